<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <extra-provenance>Model-translated: written by a language model, and not reviewed by a Spanish speaker.</extra-provenance>
  <context>
    <name>supersecondary</name>
    <message>
      <location filename="../processing_provider/algorithm_run.py" />
      <source>{name} is not a number.</source>
      <translation>{name} no es un número.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithm_run.py" />
      <source>The layer '{name}' cannot be opened.</source>
      <translation>No se puede abrir la capa '{name}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Bayesian updating</source>
      <translation>Actualización bayesiana</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Shows what each source of information says. The prior is kriged from the wells alone, the likelihood comes from the secondaries alone, and the update combines them. Where the two disagree, the secondaries may mislead.
The update equals cokriging with the rasters at the cell only (Markov model I). All maps are in the primary's units, or their square.</source>
      <translation>Muestra lo que dice cada fuente de información. La distribución a priori se obtiene por kriging solo de los pozos, la verosimilitud procede solo de las secundarias y la actualización las combina. Donde ambas discrepan, las secundarias pueden inducir a error.
La actualización equivale al cokriging con los rásteres solo en la celda (modelo de Markov I). Todos los mapas están en las unidades de la primaria, o en su cuadrado.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>From the wells alone.</source>
      <translation>Solo a partir de los pozos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>From the secondaries alone.</source>
      <translation>Solo a partir de las secundarias.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Prior mean</source>
      <translation>Media a priori</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Prior variance</source>
      <translation>Varianza a priori</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Likelihood mean</source>
      <translation>Media de la verosimilitud</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Likelihood variance</source>
      <translation>Varianza de la verosimilitud</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Merged correlation</source>
      <translation>Correlación combinada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Fitted variogram</source>
      <translation>Variograma ajustado</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/classify.py" />
      <source>Map classes</source>
      <translation>Cartografiar clases</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/classify.py" />
      <source>Maps facies, soil types, presence or any other classes seen at wells, with the help of rasters. Every cell gets a probability for each class, and the likeliest class.
Choose the wells, the field and the rasters; everything else is fitted. The report says how often the map is right, which classes it confuses, and whether its probabilities can be trusted.</source>
      <translation>Cartografía facies, tipos de suelo, presencia o cualquier otra clase observada en pozos, con ayuda de rásteres. Cada celda recibe una probabilidad para cada clase, y la clase más probable.
Elija los pozos, el campo y los rásteres; todo lo demás se ajusta. El informe dice con qué frecuencia acierta el mapa, qué clases confunde y si sus probabilidades son fiables.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/classify.py" />
      <source>facies,lithology,soil,presence,indicator,categories</source>
      <translation>facies,litología,suelo,presencia,indicador,categorías</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/classify.py" />
      <source>Field of classes</source>
      <translation>Campo de clases</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/classify.py" />
      <source>Words or whole numbers: 2 to 64 classes. Empty values are skipped.</source>
      <translation>Palabras o números enteros: de 2 a 64 clases. Los valores vacíos se omiten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/classify.py" />
      <source>Likeliest class</source>
      <translation>Clase más probable</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/classify.py" />
      <source>Whole numbers keep their value; words are numbered from 1, in sorted order.</source>
      <translation>Los números enteros conservan su valor; las palabras se numeran desde 1, en orden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/classify.py" />
      <source>Probabilities</source>
      <translation>Probabilidades</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/classify.py" />
      <source>One named band for each class, in sorted order. They sum to 1.</source>
      <translation>Una banda con nombre para cada clase, en orden. Suman 1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/classify.py" />
      <source>Confidence</source>
      <translation>Confianza</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/classify.py" />
      <source>The probability of the likeliest class.</source>
      <translation>La probabilidad de la clase más probable.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/classify.py" />
      <source>Share right at hidden wells</source>
      <translation>Proporción de aciertos en los pozos ocultos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/classify.py" />
      <source>Brier score at hidden wells</source>
      <translation>Puntuación de Brier en los pozos ocultos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Cokrige wells with rasters</source>
      <translation>Cokriging de pozos con rásteres</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Maps a variable measured at wells, with the help of rasters that say something about it. The rasters are merged into one super secondary variable, and the wells are cokriged with that. By default the weights come from generalized least squares, which makes it kriging with external drift.
Choose the wells, the field and the rasters; the defaults fit everything else. The report says how much the rasters helped, and whether the intervals can be trusted.
P10 is the low value: one true value in ten should fall below it. A cell that only some rasters cover uses those; a cell that none covers is nodata.
With no raster, the wells are kriged alone on a grid that is laid out round them.</source>
      <translation>Cartografía una variable medida en pozos con ayuda de rásteres que informan sobre ella. Los rásteres se combinan en una sola variable supersecundaria, y con ella se hace el cokriging de los pozos. De forma predeterminada, los pesos se obtienen por mínimos cuadrados generalizados, lo que equivale a un kriging con deriva externa.
Elija los pozos, el campo y los rásteres; con los valores predeterminados se ajusta todo lo demás. El informe indica cuánto ayudaron los rásteres y si los intervalos son fiables.
P10 es el valor bajo: uno de cada diez valores reales debería quedar por debajo. Una celda cubierta solo por algunos rásteres usa esos; una celda que ninguno cubre queda sin datos.
Sin ningún ráster, se hace el kriging de los pozos solos sobre una malla trazada a su alrededor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Contour interval</source>
      <translation>Intervalo entre isolíneas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>In the primary's units. Empty takes the round values of the map's legend.</source>
      <translation>En las unidades de la primaria. Vacío toma los valores redondos de la leyenda del mapa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Variance</source>
      <translation>Varianza</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Its variance, in the primary's units squared.</source>
      <translation>Su varianza, en las unidades de la primaria al cuadrado.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Standard deviation</source>
      <translation>Desviación estándar</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>The likely size of the error, in the primary's units.</source>
      <translation>El tamaño probable del error, en las unidades de la primaria.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Contours</source>
      <translation>Isolíneas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Lines of equal estimate, with the field 'value'. They stop at faults.</source>
      <translation>Líneas de igual estimación, con el campo 'value'. Se detienen en las fallas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Where the map is a guess</source>
      <translation>Dónde el mapa es una conjetura</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>0 supported by wells, 1 far from every well, 2 secondaries unlike those at any well, 3 both.</source>
      <translation>0 respaldado por pozos, 1 lejos de todos los pozos, 2 secundarias distintas de las de cualquier pozo, 3 ambas cosas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Super secondary</source>
      <translation>Supersecundaria</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>The merged rasters, as a score.</source>
      <translation>Los rásteres combinados, como puntuación.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Local weight</source>
      <translation>Peso local</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>The super secondary's weight in each cell. It is the same everywhere unless the map has local weights.</source>
      <translation>El peso de la supersecundaria en cada celda. Es el mismo en todas partes salvo que el mapa tenga pesos locales.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>The low value: a 10% chance of less.</source>
      <translation>El valor bajo: un 10% de probabilidad de un valor menor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>The median.</source>
      <translation>La mediana.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>The high value: a 10% chance of more.</source>
      <translation>El valor alto: un 10% de probabilidad de un valor mayor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Probability above the threshold</source>
      <translation>Probabilidad de superar el umbral</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>From 0 to 1. It needs a threshold.</source>
      <translation>De 0 a 1. Requiere un umbral.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Fitted model</source>
      <translation>Modelo ajustado</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>All that was fitted, as JSON.</source>
      <translation>Todo lo que se ajustó, en JSON.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Models (*.json)</source>
      <translation>Modelos (*.json)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Expected error</source>
      <translation>Error esperado</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/correlations.py" />
      <source>Review correlations</source>
      <translation>Revisar correlaciones</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/correlations.py" />
      <source>Correlates every pair among the primary and the secondaries, which may be rasters, fields of the wells, or both. Each correlation has a P10, P50 and P90 that allow for neighbouring wells repeating one another.
The report draws the matrix with scatterplots, lists the redundant, weak and sparsely sampled secondaries, and gives the merge weights.</source>
      <translation>Correlaciona todos los pares entre la primaria y las secundarias, que pueden ser rásteres, campos de los pozos o ambos. Cada correlación tiene P10, P50 y P90, que tienen en cuenta la redundancia entre pozos vecinos.
El informe dibuja la matriz con diagramas de dispersión, enumera las secundarias redundantes, débiles y poco muestreadas, y da los pesos de la combinación.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/correlations.py" />
      <source>Sort by correlation with the primary</source>
      <translation>Ordenar por correlación con la primaria</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/correlations.py" />
      <source>Otherwise the secondaries keep the order in which they are given.</source>
      <translation>Si no, las secundarias conservan el orden en que se indican.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/correlations.py" />
      <source>Correlations</source>
      <translation>Correlaciones</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/correlations.py" />
      <source>A row a pair. Those with the primary come first, and hold the merge weights.</source>
      <translation>Una fila por par. Los de la primaria van primero y contienen los pesos de la combinación.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/correlations.py" />
      <source>{field} correlations</source>
      <translation>Correlaciones de {field}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cosimulate.py" />
      <source>Cosimulate</source>
      <translation>Cosimular</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cosimulate.py" />
      <source>Makes equally likely maps that pass through the wells and are as rough as the real thing. The fields are simulated in order, each with the rasters and the fields before it merged into its super secondary. Put the best sampled field first.
With no secondary, or the method 'Wells only', the first field is simulated from its wells alone, and the others still follow it. The method that takes the rasters at the cell only (Markov model I) is refused, as it inflates the variance.
The trend, the error field, the trimming limits and the lowest and highest values apply to the first field only. Give variograms and bounds for several fields with semicolons between them.
'Summarize realizations' turns the result into maps, and into ranges for polygons.</source>
      <translation>Genera mapas equiprobables que respetan los pozos y son tan irregulares como la realidad. Los campos se simulan en orden, cada uno con los rásteres y los campos anteriores combinados en su supersecundaria. Ponga primero el campo mejor muestreado.
Sin secundarias, o con el método 'Solo pozos', el primer campo se simula solo a partir de sus pozos, y los demás lo siguen igualmente. No se admite el método que toma los rásteres solo en la celda (modelo de Markov I), porque infla la varianza.
La tendencia, el campo de error, los límites de recorte y los valores mínimo y máximo se aplican solo al primer campo. Separe con punto y coma los variogramas y las cotas de varios campos.
'Resumir realizaciones' convierte el resultado en mapas, y en intervalos por polígono.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cosimulate.py" />
      <source>For several fields, put semicolons between; an empty entry is fitted.</source>
      <translation>Para varios campos, sepárelos con punto y coma; una entrada vacía se ajusta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cosimulate.py" />
      <source>Primary variables, in order</source>
      <translation>Variables primarias, en orden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cosimulate.py" />
      <source>The fields to simulate. They may be measured at different wells.</source>
      <translation>Los campos que se simulan. Pueden estar medidos en pozos distintos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cosimulate.py" />
      <source>Realizations</source>
      <translation>Realizaciones</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cosimulate.py" />
      <source>How many maps of each field.</source>
      <translation>Cuántos mapas de cada campo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cosimulate.py" />
      <source>Bounds of each field</source>
      <translation>Cotas de cada campo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cosimulate.py" />
      <source>The lowest and highest possible values, in the order of the fields: 0..35; 0..; 0..1. An end or a whole entry may be empty.</source>
      <translation>Los valores mínimo y máximo posibles, en el orden de los campos: 0..35; 0..; 0..1. Puede dejarse vacío un extremo o una entrada entera.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cosimulate.py" />
      <source>One band for each field and realization, field by field.</source>
      <translation>Una banda por campo y realización, campo a campo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cosimulate.py" />
      <source>Fitted variograms</source>
      <translation>Variogramas ajustados</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cosimulate.py" />
      <source>{fields} realizations</source>
      <translation>Realizaciones de {fields}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Cross-validate</source>
      <translation>Validación cruzada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Hides wells, predicts them from the rest, and measures the errors. The table sets every method beside kriging of the wells alone and regression on the secondaries alone.
Leaving out one well at a time shows the error beside a well. Spatial blocks show it far from wells. The last choice hides wells as far from the rest as the map's cells are, and so shows the map's error. The weights and means are fitted again each time; the transforms and the variogram are not.
Coverage is the share of wells between their P10 and P90: near 0.8 is right.</source>
      <translation>Oculta pozos, los predice a partir del resto y mide los errores. La tabla pone cada método junto al kriging de los pozos solos y a la regresión sobre las secundarias solas.
Dejar fuera un pozo cada vez muestra el error junto a un pozo. Los bloques espaciales lo muestran lejos de los pozos. La última opción oculta pozos tan lejos del resto como lo están las celdas del mapa, y así muestra el error del mapa. Los pesos y las medias se ajustan de nuevo cada vez; las transformaciones y el variograma, no.
La cobertura es la fracción de pozos entre su P10 y su P90: lo correcto es cerca de 0.8.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Leave out</source>
      <translation>Excluir</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>What is hidden at a time.</source>
      <translation>Lo que se oculta cada vez.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Folds</source>
      <translation>Particiones</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>How many groups of spatial blocks.</source>
      <translation>Cuántos grupos de bloques espaciales.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Errors at the wells</source>
      <translation>Errores en los pozos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>For the chosen method: measured, estimate, error (estimate less measured), variance, p10, p90, the fold, and whether the well is a suspect.</source>
      <translation>Para el método elegido: measured, estimate, error (estimación menos medida), variance, p10, p90, el pliegue y si el pozo es sospechoso.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Methods compared</source>
      <translation>Comparación de métodos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>A row a method: rmse, bias, correlation and coverage.</source>
      <translation>Una fila por método: rmse, sesgo (bias), correlación (correlation) y cobertura (coverage).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Root mean square error</source>
      <translation>Raíz del error cuadrático medio</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Coverage of P10 to P90</source>
      <translation>Cobertura de P10 a P90</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>{field} errors</source>
      <translation>Errores de {field}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>{field} methods compared</source>
      <translation>Comparación de métodos para {field}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Create example data</source>
      <translation>Crear datos de ejemplo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Makes a small synthetic oil field: 90 wells with porosity, permeability and thickness; rasters of impedance, amplitude and depth; a class raster of facies; and the true porosity, to compare your maps with.
Next, run 'Cokrige wells with rasters' on the wells' porosity, with impedance, amplitude and depth as the secondaries.</source>
      <translation>Crea un pequeño yacimiento petrolífero sintético: 90 pozos con porosidad, permeabilidad y espesor; rásteres de impedancia, amplitud y profundidad; un ráster de clases con las facies; y la porosidad real, para comparar con ella sus mapas.
Después, ejecute 'Cokriging de pozos con rásteres' sobre la porosidad (porosity) de los pozos, con impedance, amplitude y depth como secundarias.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Folder</source>
      <translation>Carpeta</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>With faults</source>
      <translation>Con fallas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Offsets the porosity along three faults, and adds them as faults.geojson.</source>
      <translation>Desplaza la porosidad a lo largo de tres fallas y las añade como faults.geojson.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Receives wells.gpkg and five GeoTIFFs.</source>
      <translation>Recibe wells.gpkg y cinco GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Wells</source>
      <translation>Pozos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Secondary rasters</source>
      <translation>Rásteres secundarios</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Facies</source>
      <translation>Facies</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>True porosity</source>
      <translation>Porosidad real</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Faults</source>
      <translation>Fallas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Group secondaries</source>
      <translation>Agrupar secundarias</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Sorts the secondaries into clusters that correlate, are known at the same wells, and are equally smooth. You may name the groups yourself instead.
Each cluster is merged into the one variable that follows the primary best. These are written as the bands of a raster, which can be the secondaries of a cokriging, and as the fields cluster_1, cluster_2 and so on of the wells. A cluster that holds a field of the wells has no band.</source>
      <translation>Reparte las secundarias en grupos que están correlacionados, se conocen en los mismos pozos y son igual de suaves. También puede definir los grupos usted mismo.
Cada grupo se combina en la variable que mejor sigue a la primaria. Estas se escriben como bandas de un ráster, que pueden ser las secundarias de un cokriging, y como los campos cluster_1, cluster_2, etc. de los pozos. Un grupo que contiene un campo de los pozos no tiene banda.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Clusters</source>
      <translation>Grupos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>How many variables remain.</source>
      <translation>Cuántas variables quedan.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Your own groups (empty: clustered)</source>
      <translation>Sus propios grupos (vacío: automáticos)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Names with commas between them and semicolons between groups: sand, shale; depth, thickness. Put a name that holds either mark in double quotes. A variable that is not named stays on its own.</source>
      <translation>Nombres separados por comas, con punto y coma entre grupos: arena, lutita; profundidad, espesor. Ponga entre comillas dobles un nombre que contenga alguno de esos signos. Una variable que no se nombra queda sola.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Join the branches of the first tree</source>
      <translation>Unir las ramas del primer árbol</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Two branches join at their highest, lowest or mean absolute correlation.</source>
      <translation>Dos ramas se unen según su correlación absoluta máxima, mínima o media.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>By their most alike pair (single linkage)</source>
      <translation>Por su par más parecido (enlace simple)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>By their least alike pair (complete linkage)</source>
      <translation>Por su par menos parecido (enlace completo)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>By all their pairs (average linkage)</source>
      <translation>Por todos sus pares (enlace promedio)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>A row a variable: its cluster, and how well it fits there.</source>
      <translation>Una fila por variable: su grupo, y lo bien que encaja en él.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Merged raster</source>
      <translation>Ráster combinado</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>A band for each cluster of rasters.</source>
      <translation>Una banda por cada grupo de rásteres.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Wells with the merged fields</source>
      <translation>Pozos con los campos combinados</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>The input's features, with a new field for each cluster.</source>
      <translation>Los objetos de entrada, con un campo nuevo por grupo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>{field} merged clusters</source>
      <translation>Grupos combinados de {field}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>{field} clusters</source>
      <translation>Grupos de {field}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Weight of correlation</source>
      <translation>Peso de la correlación</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>How much it counts that a cluster's members correlate.</source>
      <translation>Cuánto cuenta que los miembros de un grupo estén correlacionados.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Weight of sampling</source>
      <translation>Peso del muestreo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>How much it counts that they are known at the same wells.</source>
      <translation>Cuánto cuenta que se conozcan en los mismos pozos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Weight of spatial variability</source>
      <translation>Peso de la variabilidad espacial</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>How much it counts that they are equally smooth.</source>
      <translation>Cuánto cuenta que sean igual de suaves.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Block sizes (empty: automatic)</source>
      <translation>Tamaños de bloque (vacío: automáticos)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>The sides of the squares over which smoothness is measured, such as 100 500 2000: in the grid's units, or metres if those are degrees.</source>
      <translation>Los lados de los cuadrados en los que se mide la suavidad, como 100 500 2000: en las unidades de la malla, o en metros si estas son grados.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Restarts</source>
      <translation>Reinicios</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/group.py" />
      <source>Random starts, of which the best is kept.</source>
      <translation>Inicios aleatorios, de los que se conserva el mejor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>Import a grid</source>
      <translation>Importar una malla</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>Reads a ZMAP+, IRAP (text or binary), CPS-3, GSLIB, GXF or Surfer grid, or a seismic horizon of inline, crossline, X, Y and Z, as Petrel, RMS and others export them, and writes a raster that QGIS shows in its true place. Each node becomes the centre of a cell.
The format is found from the contents. Only a GSLIB file may need the origin, the cell size and the number of columns; what you give replaces what a file says.
With an output named .zmap, .irap or .gri, it takes any raster the other way.</source>
      <translation>Lee una malla ZMAP+, IRAP (de texto o binaria), CPS-3, GSLIB, GXF o Surfer, o un horizonte sísmico con inline, crossline, X, Y y Z, como los que exportan Petrel, RMS y otros, y escribe un ráster que QGIS muestra en su posición real. Cada nodo pasa a ser el centro de una celda.
El formato se reconoce por el contenido. Solo un archivo GSLIB puede necesitar el origen, el tamaño de celda y el número de columnas; lo que indique sustituye a lo que diga el archivo.
Con una salida .zmap, .irap o .gri, convierte cualquier ráster en sentido contrario.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>Grid file</source>
      <translation>Archivo de malla</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>CRS of the coordinates</source>
      <translation>SRC de las coordenadas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>Of the centre of the lower left cell, as GSLIB's xmn and ymn.</source>
      <translation>Del centro de la celda inferior izquierda, como xmn e ymn en GSLIB.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>For a GSLIB file that does not say. Either COLUMNS or ROWS is enough.</source>
      <translation>Para un archivo GSLIB que no lo indique. Basta con COLUMNS o con ROWS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>Rows</source>
      <translation>Filas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>Cell height</source>
      <translation>Alto de celda</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>If it differs from the cell size.</source>
      <translation>Si difiere del tamaño de celda.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>Rotation</source>
      <translation>Rotación</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>In degrees anticlockwise, about the origin.</source>
      <translation>En grados, en sentido antihorario, en torno al origen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>Blank value</source>
      <translation>Valor de vacío</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>A value that means no data, if the file has its own.</source>
      <translation>Un valor que significa sin datos, si el archivo usa uno propio.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>One of these formats, or any raster that GDAL reads.</source>
      <translation>Uno de estos formatos, o cualquier ráster que lea GDAL.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>Most of these formats hold none.</source>
      <translation>La mayoría de estos formatos no guardan ninguno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>X of the origin</source>
      <translation>X del origen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>Y of the origin</source>
      <translation>Y del origen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>Cell size</source>
      <translation>Tamaño de celda</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>In the units of the coordinates.</source>
      <translation>En las unidades de las coordenadas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>Columns</source>
      <translation>Columnas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>Imported grid</source>
      <translation>Malla importada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importgrid.py" />
      <source>One band for each variable, level and realization.</source>
      <translation>Una banda por cada variable, nivel y realización.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Import wells from a table</source>
      <translation>Importar pozos de una tabla</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Reads a table of wells and writes a point layer. It takes CSV and other delimited text; XLSX, XLS and ODS; GSLIB (Geo-EAS); Petrel's well tops, well heads and points with attributes; RMS and IRAP points; and USGS RDB.
Coordinates may be decimal, degrees with minutes and seconds, or WKT points. Two pairs are checked against each other, and rows in several UTM zones are each placed in their own.
A table of readings without coordinates is joined by the wells' names to its sites: a second file, another sheet, or a table beside it.
It finds the header, the encoding, the separator, the decimal mark and the X and Y columns, and logs what it found. Where a file can be read in two ways, it stops and names the option that settles it. Rows without coordinates are kept, without a point.</source>
      <translation>Lee una tabla de pozos y escribe una capa de puntos. Admite CSV y otros textos delimitados; XLSX, XLS y ODS; GSLIB (Geo-EAS); topes de pozo, cabezas de pozo y puntos con atributos de Petrel; puntos de RMS e IRAP; y RDB del USGS.
Las coordenadas pueden ser decimales, grados con minutos y segundos, o puntos WKT. Dos pares se comprueban entre sí, y las filas en varias zonas UTM se sitúan cada una en la suya.
Una tabla de lecturas sin coordenadas se une a sus sitios por el nombre del pozo: un segundo archivo, otra hoja o una tabla contigua.
Detecta el encabezado, la codificación, el separador, el signo decimal y las columnas X e Y, y registra lo que encontró. Si un archivo puede leerse de dos maneras, se detiene e indica la opción que lo resuelve. Las filas sin coordenadas se conservan, sin punto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Table</source>
      <translation>Tabla</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>A name, or a number from 1. Empty is automatic.</source>
      <translation>Un nombre, o un número a partir de 1. Vacío: automático.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Header row</source>
      <translation>Fila del encabezado</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Counted from 1; 0 means that there is none. Empty is automatic.</source>
      <translation>Se cuenta desde 1; 0 significa que no hay. Vacío: automático.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Encoding</source>
      <translation>Codificación</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Such as utf-8 or cp1252. Empty is automatic.</source>
      <translation>Por ejemplo, utf-8 o cp1252. Vacío: automático.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Separator</source>
      <translation>Separador</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>One character, or comma, semicolon, tab or space. Empty is automatic.</source>
      <translation>Un carácter, o bien comma, semicolon, tab o space. Vacío: automático.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Decimal mark</source>
      <translation>Signo decimal</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Settles whether 1,234 is above a thousand.</source>
      <translation>Decide si 1,234 es mayor que mil.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Point, as in 1.5</source>
      <translation>Punto, como en 1.5</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Comma, as in 1,5</source>
      <translation>Coma, como en 1,5</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Words for no value</source>
      <translation>Palabras para la falta de valor</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Further words or numbers to read as empty, such as MM;-99.</source>
      <translation>Otras palabras o números que se leen como vacío, como MM;-99.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Sheet of the sites</source>
      <translation>Hoja de los sitios</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Well name column</source>
      <translation>Columna del nombre del pozo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>That of the readings. Empty is automatic.</source>
      <translation>La de las lecturas. Vacío: automático.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Well name column of the sites</source>
      <translation>Columna del nombre del pozo en los sitios</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Empty is automatic.</source>
      <translation>Vacío: automático.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>A text table or a workbook, whatever its extension.</source>
      <translation>Una tabla de texto o un libro, sea cual sea su extensión.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>If empty: the one that the table gives, else WGS 84 for longitude and latitude, else none. For rows in several UTM zones, any one of those zones.</source>
      <translation>Si está vacío: el que indique la tabla; si no, WGS 84 para longitud y latitud; si no, ninguno. Para filas en varias zonas UTM, cualquiera de esas zonas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>X column</source>
      <translation>Columna X</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Y column</source>
      <translation>Columna Y</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Sites, if the table has no coordinates</source>
      <translation>Sitios, si la tabla no tiene coordenadas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>A table or a point layer's file, with each well's name and position.</source>
      <translation>Una tabla o el archivo de una capa de puntos, con el nombre y la posición de cada pozo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>One feature a row.</source>
      <translation>Un objeto por fila.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/merge.py" />
      <source>Merge secondaries</source>
      <translation>Combinar secundarias</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/merge.py" />
      <source>Merges several secondaries into the one combination that follows the primary best: the super secondary. It is a score, with mean 0 and deviation 1 at the wells.
The log gives each secondary's weight and own correlation, and the merged correlation. Where some secondaries are missing, the weights of the rest are used.
Rasters merge into a raster. Fields of the wells, alone or with rasters, merge into a new field, which is filled also where the primary is missing.</source>
      <translation>Une varias secundarias en la combinación que mejor sigue a la primaria: la supersecundaria. Es una puntuación, con media 0 y desviación 1 en los pozos.
El registro da el peso y la correlación propia de cada secundaria, y la correlación combinada. Donde faltan algunas secundarias se usan los pesos de las restantes.
Los rásteres se combinan en un ráster. Los campos de los pozos, solos o con rásteres, se combinan en un campo nuevo, que se rellena también donde falta la primaria.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/merge.py" />
      <source>The merged raster. It is not written when fields are merged.</source>
      <translation>El ráster combinado. No se escribe cuando se combinan campos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/merge.py" />
      <source>Wells with the merged field</source>
      <translation>Pozos con el campo combinado</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/merge.py" />
      <source>The input's features, with the new field super_secondary.</source>
      <translation>Los objetos de entrada, con el nuevo campo super_secondary.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/predict.py" />
      <source>Predict at points or over polygons</source>
      <translation>Predecir en puntos o sobre polígonos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/predict.py" />
      <source>Answers 'what is at this site?' and 'how much is in this area?' with the model of 'Cokrige wells with rasters', and makes no map. The targets come back with their own fields, and with estimate, deviation, p10, p50 and p90. P10 is the low value.
For a polygon these are of its mean, and allow for neighbouring cells erring together. It also gets its total, which is the mean times the area.
If the targets have measured values that are not among the wells, name their field: the report then says how good the predictions were.</source>
      <translation>Responde a '¿qué hay en este sitio?' y '¿cuánto hay en esta área?' con el modelo de 'Cokriging de pozos con rásteres', sin hacer un mapa. Los objetivos se devuelven con sus propios campos, y con estimate, deviation, p10, p50 y p90. P10 es el valor bajo.
En un polígono se refieren a su media, y tienen en cuenta que las celdas vecinas yerran juntas. También recibe su total, que es la media por el área.
Si los objetivos tienen valores medidos que no están entre los pozos, indique su campo: el informe dirá entonces lo buenas que fueron las predicciones.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/predict.py" />
      <source>Measured values of the targets</source>
      <translation>Valores medidos de los objetivos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/predict.py" />
      <source>Predictions</source>
      <translation>Predicciones</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/predict.py" />
      <source>Targets</source>
      <translation>Objetivos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/predict.py" />
      <source>Points or polygons, in any CRS. Polygons may overlap.</source>
      <translation>Puntos o polígonos, en cualquier SRC. Los polígonos pueden solaparse.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/predict.py" />
      <source>For a blind test: they are compared with the predictions, not used.</source>
      <translation>Para una prueba ciega: se comparan con las predicciones, no se usan.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/predict.py" />
      <source>Threshold</source>
      <translation>Umbral</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/predict.py" />
      <source>Adds the probability that the value, or a polygon's mean, is above it.</source>
      <translation>Añade la probabilidad de que el valor, o la media de un polígono, lo supere.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/predict.py" />
      <source>The targets, with their predictions.</source>
      <translation>Los objetivos, con sus predicciones.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/predict.py" />
      <source>Typical error (RMSE)</source>
      <translation>Error típico (RMSE)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/predict.py" />
      <source>Bias</source>
      <translation>Sesgo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/predict.py" />
      <source>Within P10–P90</source>
      <translation>Dentro de P10–P90</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/predict.py" />
      <source>{field} at '{name}'</source>
      <translation>{field} en '{name}'</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preparewells.py" />
      <source>Prepare wells</source>
      <translation>Preparar pozos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preparewells.py" />
      <source>Shows the wells as the other algorithms see them: missing values skipped, coincident points averaged, and text read as numbers.
Each well gets the number of features averaged into it (features), its declustering weight (weight, averaging 1), the primary's normal score (score), and each secondary's value and normal score.</source>
      <translation>Muestra los pozos tal como los ven los demás algoritmos: sin los valores ausentes, con los puntos coincidentes promediados y con el texto leído como números.
Cada pozo recibe el número de objetos promediados en él (features), su peso de desagrupamiento (weight, de media 1), la puntuación normal de la primaria (score), y el valor y la puntuación normal de cada secundaria.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preparewells.py" />
      <source>Prepared wells</source>
      <translation>Pozos preparados</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preparewells.py" />
      <source>One point a well.</source>
      <translation>Un punto por pozo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preparewells.py" />
      <source>{field} wells</source>
      <translation>Pozos de {field}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rank.py" />
      <source>Rank secondaries</source>
      <translation>Ordenar secundarias</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rank.py" />
      <source>Predicts each well from the secondaries, with and without each of them, and repeats that on resampled wells. The verdict is gain if the variable helps in nine resamplings of ten, loss if it harms in nine of ten, and otherwise uncertain.
Redundant secondaries hide one another's gain, so do not drop all the uncertain ones at once: the log and the report suggest a selection.</source>
      <translation>Predice cada pozo a partir de las secundarias, con y sin cada una de ellas, y lo repite con pozos remuestreados. El veredicto es ganancia si la variable ayuda en nueve de cada diez remuestreos, pérdida si perjudica en nueve de cada diez, e incierto en otro caso.
Las secundarias redundantes se ocultan la ganancia unas a otras, así que no descarte todas las inciertas a la vez: el registro y el informe sugieren una selección.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rank.py" />
      <source>Bootstrap resamplings</source>
      <translation>Remuestreos bootstrap</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rank.py" />
      <source>More make P10 and P90 steadier.</source>
      <translation>Con más, P10 y P90 son más estables.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rank.py" />
      <source>Ranking</source>
      <translation>Clasificación</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rank.py" />
      <source>A row a variable: its verdict, and P10, P50 and P90 of its weight and gain.</source>
      <translation>Una fila por variable: su veredicto, y P10, P50 y P90 de su peso y de su ganancia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rank.py" />
      <source>Cross-validation correlation</source>
      <translation>Correlación de validación cruzada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rank.py" />
      <source>Suggested secondaries</source>
      <translation>Secundarias sugeridas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rank.py" />
      <source>{field} ranking</source>
      <translation>Clasificación para {field}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwells.py" />
      <source>Suggest where to sample next</source>
      <translation>Sugerir dónde seguir muestreando</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwells.py" />
      <source>Finds the places where new wells would lower the map's expected error most. They are chosen one after another, each allowing for those before it, so they spread out and the first few are a good plan too.
They lie inside the mask, and among the candidates if any are given.
With a threshold the aim is instead to settle which side of it the ground is on: clean or polluted, pay or not.</source>
      <translation>Busca los lugares donde nuevos pozos reducirían más el error esperado del mapa. Se eligen uno tras otro, cada uno teniendo en cuenta los anteriores, así que se reparten y los primeros son también un buen plan.
Quedan dentro de la máscara, y entre los candidatos si se indican.
Con un umbral, el fin es en cambio decidir a qué lado de él queda el terreno: limpio o contaminado, productivo o no.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwells.py" />
      <source>Candidates</source>
      <translation>Candidatos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwells.py" />
      <source>New wells</source>
      <translation>Pozos nuevos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwells.py" />
      <source>How many to suggest, up to 500.</source>
      <translation>Cuántos sugerir, hasta 500.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwells.py" />
      <source>Points to choose among. Empty allows any cell of the map.</source>
      <translation>Puntos entre los que elegir. Si se deja vacío vale cualquier celda del mapa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwells.py" />
      <source>A cut-off in the primary's units, whose two sides are to be told apart.</source>
      <translation>Un valor de corte en las unidades de la primaria, cuyos dos lados se quieren distinguir.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwells.py" />
      <source>Suggested wells</source>
      <translation>Pozos sugeridos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwells.py" />
      <source>In order of worth, with the map's expected error after each.</source>
      <translation>Por orden de valor, con el error esperado del mapa tras cada uno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwells.py" />
      <source>Expected error afterwards</source>
      <translation>Error esperado después</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwells.py" />
      <source>Where to sample {field} next</source>
      <translation>Dónde seguir muestreando {field}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/summarize.py" />
      <source>Summarize realizations</source>
      <translation>Resumir realizaciones</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/summarize.py" />
      <source>Turns realizations, the bands of a raster, into maps of their mean, variance, quantiles and probability of exceeding a threshold.
With polygons it also gives each one's P10, P50 and P90 of the mean (mean_p10 and so on), of the total, which is value times area (total_), and of the area above the threshold (above_). No variance map can give these, because neighbouring cells err together. P10 is the low value.
A cell counts by the share that a polygon covers. Areas are in the raster's units squared, or square metres on a geographic grid.</source>
      <translation>Convierte las realizaciones, que son las bandas de un ráster, en mapas de su media, varianza, cuantiles y probabilidad de superar un umbral.
Con polígonos da además, para cada uno, P10, P50 y P90 de la media (mean_p10, etc.), del total, que es valor por área (total_), y del área por encima del umbral (above_). Ningún mapa de varianza puede darlos, porque los errores de celdas vecinas están correlacionados. P10 es el valor bajo.
Una celda cuenta según la parte que cubre el polígono. Las áreas están en las unidades del ráster al cuadrado, o en metros cuadrados en una malla geográfica.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/summarize.py" />
      <source>Polygons</source>
      <translation>Polígonos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/summarize.py" />
      <source>Summary by polygon</source>
      <translation>Resumen por polígono</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/summarize.py" />
      <source>The output of 'Cosimulate', or any raster with one realization a band.</source>
      <translation>La salida de 'Cosimular', o cualquier ráster con una realización por banda.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/summarize.py" />
      <source>Primary variable</source>
      <translation>Variable primaria</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/summarize.py" />
      <source>The name of the one to summarize, if the raster holds several.</source>
      <translation>El nombre de la que se resume, si el ráster contiene varias.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/summarize.py" />
      <source>Areas to summarize as wholes. They may overlap.</source>
      <translation>Áreas que se resumen en conjunto. Pueden solaparse.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/summarize.py" />
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/summarize.py" />
      <source>The mean of the realizations.</source>
      <translation>La media de las realizaciones.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/summarize.py" />
      <source>The polygons with their figures, if any are given.</source>
      <translation>Los polígonos con sus cifras, si se indican.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/summarize.py" />
      <source>Realizations of {fields}</source>
      <translation>Realizaciones de {fields}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/summarize.py" />
      <source>{field} by polygon</source>
      <translation>{field} por polígono</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Model a trend</source>
      <translation>Modelar una tendencia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Smooths the wells with a Gaussian moving window, on the grid of any reference raster. Use it to see a regional trend. Cokriging follows one by itself, so it needs no trend made from the same wells.
The variance is split into that of the trend, that of the residual, and twice their covariance. A trend that leaves little residual is following single wells.
With a depth field there is also a vertical trend, and the two combined level by level: multiplied if no value is negative, and otherwise added.</source>
      <translation>Suaviza los pozos con una ventana móvil gaussiana, sobre la malla del ráster de referencia, si lo hay. Úselo para ver una tendencia regional. El cokriging la sigue por sí solo, así que no necesita una tendencia hecha con los mismos pozos.
La varianza se reparte entre la de la tendencia, la del residuo y el doble de su covarianza. Una tendencia que deja poco residuo está siguiendo pozos aislados.
Con un campo de profundidad hay además una tendencia vertical, y las dos combinadas nivel a nivel: multiplicadas si ningún valor es negativo, y si no, sumadas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Reference grid</source>
      <translation>Malla de referencia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>A raster whose grid the trend takes.</source>
      <translation>Un ráster cuya malla adopta la tendencia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Without a reference grid, the first of these sets the grid.</source>
      <translation>Sin malla de referencia, el primero de ellos fija la malla.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Leave to the secondaries what they explain</source>
      <translation>Dejar a las secundarias lo que explican</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Smooths only what the secondary rasters leave unexplained. Choose it for a trend that will be cokriged with them.</source>
      <translation>Suaviza solo lo que los rásteres secundarios dejan sin explicar. Elíjalo para una tendencia que irá al cokriging junto con ellos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Window</source>
      <translation>Ventana</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>The Gaussian's standard deviation, in the grid's units, or metres on a geographic grid. Empty has it chosen by cross-validation.</source>
      <translation>La desviación estándar de la gaussiana, en las unidades de la malla, o en metros en una malla geográfica. Vacío: se elige por validación cruzada.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Depth field</source>
      <translation>Campo de profundidad</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Each sample's depth or level.</source>
      <translation>La profundidad o el nivel de cada muestra.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Vertical window</source>
      <translation>Ventana vertical</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>In the depth's units. Empty is automatic.</source>
      <translation>En las unidades de la profundidad. Vacío: automático.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Levels</source>
      <translation>Niveles</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Equal slices of the depth range.</source>
      <translation>Tramos iguales del intervalo de profundidades.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Trend</source>
      <translation>Tendencia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>The areal trend.</source>
      <translation>La tendencia areal.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Residuals</source>
      <translation>Residuos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>The wells, with trend and residual.</source>
      <translation>Los pozos, con tendencia (trend) y residuo (residual).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Vertical trend</source>
      <translation>Tendencia vertical</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>A row a level. It needs a depth field.</source>
      <translation>Una fila por nivel. Requiere un campo de profundidad.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Combined trend</source>
      <translation>Tendencia combinada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>A band a level. It needs a depth field.</source>
      <translation>Una banda por nivel. Requiere un campo de profundidad.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Window used</source>
      <translation>Ventana usada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Variance of the trend</source>
      <translation>Varianza de la tendencia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Variance of the residual</source>
      <translation>Varianza del residuo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Covariance of trend and residual</source>
      <translation>Covarianza entre tendencia y residuo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>{field} trend</source>
      <translation>Tendencia de {field}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>{field} trend by level</source>
      <translation>Tendencia de {field} por nivel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>{field} residuals</source>
      <translation>Residuos de {field}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Fit a variogram</source>
      <translation>Ajustar un variograma</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Measures how wells differ with distance and direction, and fits a model. With secondaries and the first method it is the variogram of the residual; otherwise that of the primary.
The fit is the one that cokriging makes by itself: a nugget and up to three structures, from short to long. A given shape, number of structures, nugget or range asks for a simpler fit. Both maximize the likelihood of the wells, so the model need not pass through the plotted points.
Its text output can be edited and given to cokriging, with the same inputs and method.</source>
      <translation>Mide cómo difieren los pozos según la distancia y la dirección, y ajusta un modelo. Con secundarias y el primer método es el variograma del residuo; si no, el de la primaria.
El ajuste es el que el cokriging hace por sí solo: una pepita y hasta tres estructuras, de corta a larga. Fijar la forma, el número de estructuras, la pepita o el alcance pide un ajuste más simple. Ambos maximizan la verosimilitud de los pozos, así que el modelo no tiene por qué pasar por los puntos dibujados.
Su salida de texto puede editarse y darse al cokriging, con las mismas entradas y el mismo método.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>For the plots and the table. Empty is automatic.</source>
      <translation>Para los gráficos y la tabla. Vacío: automático.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>How smooth the map is between nearby wells.</source>
      <translation>Cuán suave es el mapa entre pozos cercanos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Anisotropy</source>
      <translation>Anisotropía</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Whether the range may depend on the direction.</source>
      <translation>Si el alcance puede depender de la dirección.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Never: alike in all directions</source>
      <translation>Nunca: igual en todas las direcciones</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Always: longer in one direction</source>
      <translation>Siempre: más largo en una dirección</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Nested structures</source>
      <translation>Estructuras anidadas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>1 to 3, or 0 for automatic.</source>
      <translation>De 1 a 3, o 0 para automático.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Fixed nugget</source>
      <translation>Efecto pepita fijo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>As a share of the transformed primary's variance. Empty is fitted.</source>
      <translation>Como proporción de la varianza de la primaria transformada. Vacío: se ajusta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Fixed range</source>
      <translation>Alcance fijo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>The longest range. Empty is fitted.</source>
      <translation>El alcance más largo. Vacío: se ajusta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Number of lags</source>
      <translation>Número de pasos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Maximum distance</source>
      <translation>Distancia máxima</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Azimuth of the first direction</source>
      <translation>Azimut de la primera dirección</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Experimental variogram</source>
      <translation>Variograma experimental</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>A row for each direction and lag: azimuth (empty for all), distance, semivariance, pairs and model.</source>
      <translation>Una fila por dirección y paso: azimut (azimuth, vacío para todas), distancia (distance), semivarianza (semivariance), pares (pairs) y modelo (model).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>{field} variogram</source>
      <translation>Variograma de {field}</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>How do I get my data in?</source>
      <translation>¿Cómo cargo mis datos?</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>What is where? Make a map</source>
      <translation>¿Qué hay en cada lugar? Hacer un mapa</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>What is at this site, and where next?</source>
      <translation>¿Qué hay en este sitio y dónde seguir?</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Which rasters help?</source>
      <translation>¿Qué rásteres ayudan?</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>How does the model work, and is it good?</source>
      <translation>¿Cómo funciona el modelo y es bueno?</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>What might the ground look like?</source>
      <translation>¿Cómo podría ser el terreno?</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>kriging,cokriging,geostatistics,interpolation,wells</source>
      <translation>kriging,cokriging,krigeado,cokrigeado,geoestadística,interpolación,pozos</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>There is not enough memory. Use fewer secondaries or neighbours.</source>
      <translation>No hay memoria suficiente. Use menos secundarias o menos vecinos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/datum_choices.py" />
      <source>The project's datum transformation between {crs} is used.</source>
      <translation>Se usa la transformación de datum del proyecto entre {crs}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/dependencies.py" />
      <source>{library} is not installed in QGIS's Python. Run this, and restart QGIS: {command}</source>
      <translation>{library} no está instalado en el Python de QGIS. Ejecute esto y reinicie QGIS: {command}</translation>
    </message>
    <message>
      <location filename="../processing_provider/dependencies.py" />
      <source>{library} is installed, but cannot be loaded: {cause}. Usually a package from pip has replaced QGIS's own NumPy. Remove that one, or install QGIS again.</source>
      <translation>{library} está instalado, pero no se puede cargar: {cause}. Suele deberse a que un paquete de pip ha reemplazado el NumPy de QGIS. Quite ese, o vuelva a instalar QGIS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/dependencies.py" />
      <source>QGIS's Python has {library} {found}, and {needed} or later is needed. Install a newer QGIS.</source>
      <translation>El Python de QGIS tiene {library} {found}, y hace falta {needed} o posterior. Instale un QGIS más reciente.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layer_data.py" />
      <source>Feature {id} of '{name}' is not a single point. Run 'Multipart to singleparts' or 'Centroids' on the layer first.</source>
      <translation>El objeto {id} de '{name}' no es un único punto. Ejecute antes 'Multiparte a monoparte' o 'Centroides' sobre la capa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layer_data.py" />
      <source>The mask '{name}' has no polygons. Check the layer and its selection.</source>
      <translation>La máscara '{name}' no tiene polígonos. Revise la capa y su selección.</translation>
    </message>
    <message>
      <location filename="../processing_provider/line_data.py" />
      <source>'{name}' holds no lines or polygons, so it cannot be the faults.</source>
      <translation>'{name}' no contiene líneas ni polígonos, así que no puede servir de fallas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/loaded_layers.py" />
      <source>The layer '{name}' is being edited, and an output would replace it. Stop editing it, or choose another output.</source>
      <translation>La capa '{name}' se está editando, y una salida la reemplazaría. Termine la edición, o elija otra salida.</translation>
    </message>
    <message>
      <location filename="../processing_provider/model_parameters.py" />
      <source>Stored model</source>
      <translation>Modelo guardado</translation>
    </message>
    <message>
      <location filename="../processing_provider/model_parameters.py" />
      <source>The MODEL of an earlier run, applied to these wells without refitting.</source>
      <translation>La salida MODEL de una ejecución anterior, que se aplica a estos pozos sin volver a ajustarla.</translation>
    </message>
    <message>
      <location filename="../processing_provider/models.py" />
      <source>Group, then cokrige</source>
      <translation>Agrupación y cokriging</translation>
    </message>
    <message>
      <location filename="../processing_provider/models.py" />
      <source>Sorts the secondaries into clusters, merges each cluster into one variable, and cokriges with those. Use it when there are many rasters, and several say the same.</source>
      <translation>Reparte las secundarias en grupos, combina cada grupo en una variable y hace el cokriging con ellas. Úselo cuando haya muchos rásteres y varios digan lo mismo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/models.py" />
      <source>Trend, variogram, cokrige</source>
      <translation>Tendencia, variograma, cokriging</translation>
    </message>
    <message>
      <location filename="../processing_provider/models.py" />
      <source>Models the trend that the secondaries leave unexplained, fits the variogram of the rest, and cokriges with both. Use it when you need the trend as a map of its own; plain cokriging follows a trend as well, and states its error more truly.</source>
      <translation>Modela la tendencia que las secundarias dejan sin explicar, ajusta el variograma del resto y hace el cokriging con ambos. Úselo cuando necesite la tendencia como mapa aparte; el cokriging simple la sigue igual de bien y declara su error con más fidelidad.</translation>
    </message>
    <message>
      <location filename="../processing_provider/models.py" />
      <source>Models</source>
      <translation>Modelos</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Substance</source>
      <translation>Sustancia</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Which substance of a long table to take, such as Toluene. Case and odd spaces do not count.</source>
      <translation>La sustancia que se toma de una tabla larga, como Tolueno. No cuentan las mayúsculas ni los espacios sobrantes.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>The result's unit, such as mg/L. Rows in other units are converted, and empty takes the commonest. Without a column of units, it only labels.</source>
      <translation>La unidad del resultado, como mg/L. Las filas en otras unidades se convierten; vacío toma la más frecuente. Sin una columna de unidades, solo sirve de rótulo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Period</source>
      <translation>Periodo</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Takes the readings of 2023, 2023Q2, 2023-05, or 2023-04-01..2023-06-30 with both ends.</source>
      <translation>Toma las lecturas de 2023, 2023Q2, 2023-05 o 2023-04-01..2023-06-30, con ambos extremos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Depth interval</source>
      <translation>Intervalo de profundidad</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Takes each well's mean over depths such as 0..30, weighted by length. A well must cover half of it.</source>
      <translation>Toma la media de cada pozo en profundidades como 0..30, ponderada por longitud. El pozo debe cubrir la mitad.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Well name field</source>
      <translation>Campo del nombre del pozo</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Names the wells in messages and reports. Empty finds it.</source>
      <translation>Nombra los pozos en mensajes e informes. Vacío: se busca.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Substance field</source>
      <translation>Campo de la sustancia</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Holds each row's substance. Empty finds it from the substance's name.</source>
      <translation>Contiene la sustancia de cada fila. Vacío: se busca por el nombre de la sustancia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Unit field</source>
      <translation>Campo de la unidad</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Holds each row's unit. Empty finds it.</source>
      <translation>Contiene la unidad de cada fila. Vacío: se busca.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Date field</source>
      <translation>Campo de la fecha</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Dates, dates as text, years, or a spreadsheet's serial numbers. Empty finds it.</source>
      <translation>Fechas, fechas como texto, años o números de serie de una hoja de cálculo. Vacío: se busca.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Top depth field</source>
      <translation>Campo de la profundidad del techo</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Each sample's top, positive down; or its one depth. Empty finds it.</source>
      <translation>El techo de cada muestra, positivo hacia abajo, o su única profundidad. Vacío: se busca.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Bottom depth field</source>
      <translation>Campo de la profundidad de la base</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Each sample's bottom. With only a top field, samples are points.</source>
      <translation>La base de cada muestra. Con solo el campo del techo, las muestras son puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Instrument or laboratory field</source>
      <translation>Campo del instrumento o laboratorio</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Offsets between its batches are estimated, and all are brought to the largest one's level.</source>
      <translation>Se estiman los desfases entre sus lotes, y todos se llevan al nivel del mayor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Day first</source>
      <translation>Primero el día</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Month first</source>
      <translation>Primero el mes</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Order of day and month</source>
      <translation>Orden del día y el mes</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading_parameters.py" />
      <source>Settles whether 03/04/2023 is in April, where the dates cannot.</source>
      <translation>Decide si 03/04/2023 es de abril, cuando las fechas no lo aclaran.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run_destinations.py" />
      <source>Two outputs are both set to '{path}'. Give each its own file.</source>
      <translation>Dos salidas apuntan a '{path}'. Dé a cada una su propio archivo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Points in any CRS. Those at the same place are averaged.</source>
      <translation>Puntos en cualquier SRC. Los que están en el mismo lugar se promedian.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>The field to map: numbers, or numbers stored as text. Missing values are skipped. Non-detects such as &lt;0.5 and &gt;2000 count as bounds.</source>
      <translation>El campo que se va a cartografiar: números, o números guardados como texto. Los valores que faltan se omiten. Los no detectados, como &lt;0.5 y &gt;2000, cuentan como cotas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Each band is one variable. The first raster sets the output grid.</source>
      <translation>Cada banda es una variable. El primer ráster fija la malla de salida.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Secondary fields</source>
      <translation>Campos secundarios</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Fields of the wells to use as secondaries. They may be missing at some wells.</source>
      <translation>Campos de los pozos que se usan como secundarias. Pueden faltar en algunos pozos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Class rasters</source>
      <translation>Rásteres de clases</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Rasters of classes, such as facies or soil type. They enter as indicators.</source>
      <translation>Rásteres de clases, como facies o tipo de suelo. Entran como indicadores.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Direction rasters</source>
      <translation>Rásteres de direcciones</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Rasters of directions in degrees, such as aspect or azimuth. Each enters as its sine and cosine, so that 359 lies next to 1.</source>
      <translation>Rásteres de direcciones en grados, como la orientación o el acimut. Cada uno entra como su seno y su coseno, de modo que 359 queda junto a 1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>A raster whose grid the output takes, instead of the first secondary's.</source>
      <translation>Un ráster cuya malla adopta la salida, en lugar de la de la primera secundaria.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>In the units of the output's CRS, which is that of the first raster, or else of the wells: so degrees for longitude and latitude. Empty takes the raster's cells, or with no raster a round size.</source>
      <translation>En las unidades del SRC de la salida, que es el del primer ráster o, si no lo hay, el de los pozos: grados, pues, para longitud y latitud. Si se deja vacío se toman las celdas del ráster o, sin ráster, un tamaño redondo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Extent</source>
      <translation>Extensión</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>The rectangle to map. Empty takes the first raster's; with no raster the mask's, or else the wells' with a margin.</source>
      <translation>El rectángulo del mapa. Si se deja vacío se toma el del primer ráster; sin ráster, el de la máscara o el de los pozos con un margen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Mask</source>
      <translation>Máscara</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Polygons. Cells whose centres lie outside them become nodata.</source>
      <translation>Polígonos. Las celdas cuyo centro queda fuera de ellos quedan sin datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Lines, or polygons' outlines, across which values may jump.</source>
      <translation>Líneas, o contornos de polígonos, a través de las cuales los valores pueden saltar.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Fault separation (1: sealed)</source>
      <translation>Separación de las fallas (1: selladas)</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>The share of their correlation that places lose across a fault, from 0 to 1. Empty lets the wells decide.</source>
      <translation>La proporción de su correlación que los lugares pierden al cruzar una falla, de 0 a 1. Vacío deja que decidan los pozos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>A raster in the primary's units, taken off before kriging and added back after.</source>
      <translation>Un ráster en las unidades de la primaria, que se resta antes del kriging y se vuelve a sumar después.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>The first is usually the most accurate, and its intervals the most honest. The classic ones match other software's collocated cokriging: the intrinsic model, and Markov model I. The last ignores the rasters.</source>
      <translation>El primero suele ser el más exacto, y sus intervalos, los más realistas. Los clásicos equivalen al cokriging colocado de otros programas: el modelo intrínseco y el modelo de Markov I. El último ignora los rásteres.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Transform</source>
      <translation>Transformación</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Normal scores suit skewed data: each variable is bent toward them as far as the wells support. The other choice only shifts and scales them.</source>
      <translation>Las puntuaciones normales convienen a datos asimétricos: cada variable se aproxima a ellas tanto como respalden los pozos. La otra opción solo las desplaza y las escala.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>An estimated mean adds its own uncertainty to the variance.</source>
      <translation>Una media estimada añade su propia incertidumbre a la varianza.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Uncertain: estimate it</source>
      <translation>Incierta: estimarla</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Known: the wells' average, or the trend</source>
      <translation>Conocida: el promedio de los pozos, o la tendencia</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Local weights</source>
      <translation>Pesos locales</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Whether the secondaries' worth may change across the map. Automatic allows it only where the wells clearly show it.</source>
      <translation>Si el valor de las secundarias puede cambiar a lo largo del mapa. Automático lo permite solo cuando los pozos lo muestran con claridad.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Never: the same weights everywhere</source>
      <translation>Nunca: los mismos pesos en todas partes</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Always: weights change across the map</source>
      <translation>Siempre: los pesos cambian por el mapa</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Decluster the wells</source>
      <translation>Desagrupar los pozos</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Gives crowded wells less weight in histograms, means and correlations.</source>
      <translation>Da menos peso a los pozos agrupados en histogramas, medias y correlaciones.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Weight field</source>
      <translation>Campo de pesos</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Your own weights, used instead of declustering.</source>
      <translation>Sus propios pesos, que se usan en lugar del desagrupamiento.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Measurement error field</source>
      <translation>Campo del error de medición</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Each well's error, as a standard deviation in the primary's units. Empty means exact. The map need not pass through uncertain wells.</source>
      <translation>El error de cada pozo, como desviación estándar en las unidades de la primaria. Vacío significa exacto. El mapa no tiene por qué respetar los pozos inciertos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Statistics of the secondaries</source>
      <translation>Estadísticos de las secundarias</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Where the secondaries' means, deviations and mutual correlations come from.</source>
      <translation>De dónde proceden las medias, las desviaciones y las correlaciones mutuas de las secundarias.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>From the wells</source>
      <translation>De los pozos</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>From the rasters</source>
      <translation>De los rásteres</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Regularization</source>
      <translation>Regularización</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>The diagonal of the secondaries' correlation matrix: 1 is none, and more shrinks the weights. Empty is automatic.</source>
      <translation>La diagonal de la matriz de correlación de las secundarias: 1 es ninguna, y un valor mayor contrae los pesos. Vacío: automático.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Variogram (empty: fitted)</source>
      <translation>Variograma (vacío: se ajusta)</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>For example 0.1 Nug + 0.6 Sph(900, 500, 30) + 0.3 Exp(1500): the sill as a share of the transformed primary's variance, then major range, minor range and azimuth clockwise from north. Shapes are Sph, Exp, Gau and Mat. Ranges are practical ones, in the grid's units, or metres on a geographic grid. The terms Cur and Loc of a fitted variogram hold the rest of the default model: keep them to keep that model. Fau is the faults' separation.</source>
      <translation>Por ejemplo 0.1 Nug + 0.6 Sph(900, 500, 30) + 0.3 Exp(1500): la meseta como fracción de la varianza de la primaria transformada, y luego el alcance mayor, el alcance menor y el acimut en sentido horario desde el norte. Las formas son Sph, Exp, Gau y Mat. Los alcances son prácticos, en las unidades de la malla, o en metros si la malla es geográfica. Los términos Cur y Loc de un variograma ajustado contienen el resto del modelo predeterminado: consérvelos para conservar ese modelo. Fau es la separación de las fallas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Neighbours (0: automatic)</source>
      <translation>Vecinos (0: automático)</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>How many nearest wells each cell seeks; nearby cells pool theirs. Automatic uses all of up to 500 wells, and 32 beyond.</source>
      <translation>Cuántos de los pozos más cercanos busca cada celda; las celdas próximas comparten los suyos. El modo automático los usa todos hasta 500 pozos, y 32 si hay más.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Lower trimming limit</source>
      <translation>Límite inferior de recorte</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Wells with a lower primary are skipped. If empty, -999, -999.25 and -9999 are taken as missing, and a few negative numbers that stand apart as codes.</source>
      <translation>Se omiten los pozos con una primaria menor. Si está vacío, -999, -999.25 y -9999 se toman como ausentes, y unos pocos números negativos aislados, como códigos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Upper trimming limit</source>
      <translation>Límite superior de recorte</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Wells with a higher primary are skipped. If empty, 1e21 and above is missing.</source>
      <translation>Se omiten los pozos con una primaria mayor. Si está vacío, los valores de 1e21 o más se toman como ausentes.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Non-detect flag field</source>
      <translation>Campo de marcas de no detectado</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Marks the non-detects with &lt;, U, ND or 1, and values above their limit with &gt;. The limit is in the limit field, or else it is the value itself.</source>
      <translation>Marca los no detectados con &lt;, U, ND o 1, y los valores por encima de su límite con &gt;. El límite está en el campo de límites o, si no, es el propio valor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Detection limit field</source>
      <translation>Campo del límite de detección</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Each sample's limit, for ND or a flag. Without a flag field, values at or below it are non-detects too.</source>
      <translation>El límite de cada muestra, para ND o una marca. Sin campo de marcas, los valores iguales o inferiores a él también son no detectados.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Detection limit</source>
      <translation>Límite de detección</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>The same, as one number for the samples that state no limit of their own.</source>
      <translation>Lo mismo, como un solo número para las muestras que no indican un límite propio.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Keep rasters that were made from these wells</source>
      <translation>Conservar los rásteres hechos con estos pozos</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>They are otherwise left out, as they make the map seem far surer than it is.</source>
      <translation>Si no, se omiten, pues hacen que el mapa parezca mucho más seguro de lo que es.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Map only within reach of the wells</source>
      <translation>Cartografiar solo al alcance de los pozos</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>In place of a mask: the wells' outline, widened by as far as they support the map.</source>
      <translation>En lugar de una máscara: el contorno de los pozos, ampliado hasta donde respaldan el mapa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Leave out suspect wells</source>
      <translation>Excluir los pozos sospechosos</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Those whose values their neighbours and the rasters make wildly unlikely. The log names them either way.</source>
      <translation>Aquellos cuyos valores resultan sumamente improbables según sus vecinos y los rásteres. El registro los nombra en todo caso.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Lowest possible value</source>
      <translation>Valor mínimo posible</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>No result falls below it. If empty, it is 0 when no well is negative, unless the wells show zero to be no limit. The log says which.</source>
      <translation>Ningún resultado queda por debajo. Si está vacío, es 0 cuando ningún pozo es negativo, salvo que los pozos muestren que el cero no es un límite. El registro lo indica.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Highest possible value</source>
      <translation>Valor máximo posible</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>No result rises above it. If empty, it is 1 or 100 when wells reach that and none passes it.</source>
      <translation>Ningún resultado queda por encima. Si está vacío, es 1 o 100 cuando hay pozos que llegan a ese valor y ninguno lo supera.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>The cut-off, in the primary's units, for the probability map.</source>
      <translation>El valor de corte, en las unidades de la primaria, para el mapa de probabilidad.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>The same seed gives the same result.</source>
      <translation>La misma semilla da el mismo resultado.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Estimate</source>
      <translation>Estimación</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>The expected value, in the primary's units.</source>
      <translation>El valor esperado, en las unidades de la primaria.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>One self-contained HTML page.</source>
      <translation>Una única página HTML autónoma.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shared_parameters.py" />
      <source>HTML files (*.html)</source>
      <translation>Archivos HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../processing_provider/styles.py" />
      <source>'{name}' could not be styled: {cause}</source>
      <translation>No se pudo aplicar el estilo a '{name}': {cause}</translation>
    </message>
    <message>
      <location filename="../processing_provider/table_targets.py" />
      <source>there is no such layer to append to</source>
      <translation>no existe esa capa a la que añadir</translation>
    </message>
    <message>
      <location filename="../processing_provider/target_layers.py" />
      <source>'{name}' has lines. Run 'Points along geometry' or 'Buffer' on it first.</source>
      <translation>'{name}' tiene líneas. Ejecute antes 'Puntos a lo largo de geometría' o 'Buffer' sobre la capa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/vector_files.py" />
      <source>it is damaged, or of another format</source>
      <translation>está dañado, o es de otro formato</translation>
    </message>
    <message>
      <location filename="../processing_provider/vector_files.py" />
      <source>'{path}' names no vector format. Use .gpkg.</source>
      <translation>'{path}' no corresponde a ningún formato vectorial. Use .gpkg.</translation>
    </message>
    <message>
      <location filename="../processing_provider/vector_files.py" />
      <source>the file came out incomplete</source>
      <translation>el archivo quedó incompleto</translation>
    </message>
    <message>
      <location filename="../plugin/launcher.py" />
      <source>Map a variable from wells, with the help of rasters</source>
      <translation>Cartografiar una variable a partir de pozos, con ayuda de rásteres</translation>
    </message>
    <message>
      <location filename="../plugin/messages.py" />
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <location filename="../plugin/state/analysis.py" />
      <source>That is at the wells; the expected error is over the map's cells.</source>
      <translation>Eso es en los pozos; el error esperado es sobre las celdas del mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/state/analysis.py" />
      <source>That is at {count:,} of {wells:,} wells; the expected error is over the map's cells, and draws on all its wells.</source>
      <translation>Eso es en {count:,} de {wells:,} pozos; el error esperado es sobre las celdas del mapa, y se basa en todos sus pozos.</translation>
    </message>
    <message>
      <location filename="../plugin/state/cokrige_parameters.py" />
      <source>Its result will differ from the panel's: it does not use the project's datum transformation. Reproject the layers to the first raster's CRS.</source>
      <translation>Su resultado diferirá del resultado del panel: no usa la transformación de datum del proyecto. Reproyecte las capas al SRC del primer ráster.</translation>
    </message>
    <message>
      <location filename="../plugin/state/cokrige_parameters.py" />
      <source>Its result will differ from the panel's: it does not see the nodata values set in the properties of '{name}'. Export that layer to a GeoTIFF, and use that.</source>
      <translation>Su resultado diferirá del del panel: no ve los valores sin datos definidos en las propiedades de '{name}'. Exporte esa capa a GeoTIFF y use ese archivo.</translation>
    </message>
    <message>
      <location filename="../plugin/state/cokrige_parameters.py" />
      <source>{name} kept</source>
      <translation>{name} conservados</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>Making the example</source>
      <translation>Creando el ejemplo</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>Importing the table</source>
      <translation>Importando la tabla</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>Merging</source>
      <translation>Combinando</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>Cokriging</source>
      <translation>Calculando el cokriging</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>Making the mask</source>
      <translation>Creando la máscara</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>Writing the report</source>
      <translation>Escribiendo el informe</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>Saving the figure</source>
      <translation>Guardando la figura</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>The layers have changed. Try again once they are read.</source>
      <translation>Las capas han cambiado. Vuelva a intentarlo cuando se hayan leído.</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>Preparing the parameters</source>
      <translation>Preparando los parámetros</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>The run was cancelled, because its layers changed.</source>
      <translation>La ejecución se canceló porque sus capas cambiaron.</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>{count:,} rows are imported. Choose the field to map.</source>
      <translation>Se importaron {count:,} filas. Elija el campo que va a cartografiar.</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>Saved:</source>
      <translation>Guardado:</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>The dialog is filled in.</source>
      <translation>El diálogo está rellenado.</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>The command is copied.</source>
      <translation>El comando está copiado.</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>It reads the kept wells, faults, mask or ticked bands from: {list}.</source>
      <translation>Lee los pozos conservados, las fallas, la máscara o las bandas marcadas de: {list}.</translation>
    </message>
    <message>
      <location filename="../plugin/state/commands.py" />
      <source>These go when QGIS closes; to keep them, choose a folder on the Data tab.</source>
      <translation>Se borran al cerrar QGIS; para conservarlos, elija una carpeta en la pestaña Datos.</translation>
    </message>
    <message>
      <location filename="../plugin/state/field_kind.py" />
      <source>'{field}' holds only the whole numbers {codes}, and is mapped as an amount. If they are codes of classes, use 'Map classes'.</source>
      <translation>'{field}' solo contiene los números enteros {codes}, y se cartografía como una cantidad. Si son códigos de clases, use 'Cartografiar clases'.</translation>
    </message>
    <message>
      <location filename="../plugin/state/last_message.py" />
      <source>Warnings to read: {count}.</source>
      <translation>Advertencias por leer: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/state/loaded_survey.py" />
      <source>Wells left out in the panel: {count}.</source>
      <translation>Pozos excluidos en el panel: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/state/loaded_survey.py" />
      <source>{count} places that were left out hold no usable well now.</source>
      <translation>{count} lugares excluidos ya no tienen ningún pozo utilizable.</translation>
    </message>
    <message>
      <location filename="../plugin/state/near_wells.py" />
      <source>Near the wells</source>
      <translation>Cerca de los pozos</translation>
    </message>
    <message>
      <location filename="../plugin/state/outputs.py" />
      <source>The merged correlation is {value:.2f}, at {wells} wells.</source>
      <translation>La correlación combinada es {value:.2f}, en {wells} pozos.</translation>
    </message>
    <message>
      <location filename="../plugin/state/outputs.py" />
      <source>Merged {list}.</source>
      <translation>Se combinaron {list}.</translation>
    </message>
    <message>
      <location filename="../plugin/state/outputs.py" />
      <source>Cokriged {wells} wells with {list}.</source>
      <translation>Cokriging de {wells} pozos con {list}.</translation>
    </message>
    <message>
      <location filename="../plugin/state/outputs.py" />
      <source>Kriged {wells} wells alone.</source>
      <translation>Kriging de {wells} pozos, sin secundarias.</translation>
    </message>
    <message>
      <location filename="../plugin/state/preview_figures.py" />
      <source>preview</source>
      <translation>vista previa</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Untick</source>
      <translation>Desmarcar</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Treat as classes</source>
      <translation>Tratar como clases</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Treat as directions</source>
      <translation>Tratar como direcciones</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Use the suggested selection</source>
      <translation>Usar la selección sugerida</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Bring back the wells that were left out, and select them.</source>
      <translation>Recuperar los pozos excluidos y seleccionarlos.</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Restore</source>
      <translation>Restaurar</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Drop your edits, and go back to the fitted variogram.</source>
      <translation>Descartar sus cambios y volver al variograma ajustado.</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Use the fit</source>
      <translation>Usar el ajuste</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Keeps the map and its intervals from going negative.</source>
      <translation>Impide que el mapa y sus intervalos sean negativos.</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>It is never below zero</source>
      <translation>Nunca es menor que cero</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>It opens the dialog, with these choices filled in.</source>
      <translation>Abre el diálogo, rellenado con estas opciones.</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Map classes…</source>
      <translation>Cartografiar clases…</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>You can change this on the Data tab, under the field.</source>
      <translation>Puede cambiarlo en la pestaña Datos, bajo el campo.</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Map {choice}</source>
      <translation>Cartografiar {choice}</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Take the offsets off</source>
      <translation>Quitar los desfases</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Without the redundant and the harmful, these remain:</source>
      <translation>Sin las redundantes ni las perjudiciales, quedan estas:</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>That judges the secondaries by themselves, so the map's expected error may still rise. All, on Select, undoes it.</source>
      <translation>Eso juzga las secundarias por sí solas, así que el error esperado del mapa aún puede subir. Todo, en Elegir, lo deshace.</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Open in the Processing dialog…</source>
      <translation>Abrir en el diálogo de Procesos…</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Choose a mask…</source>
      <translation>Elegir máscara…</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Map only inside a layer of polygons.</source>
      <translation>Cartografiar solo dentro de una capa de polígonos.</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Adds an outline round the wells as a layer, and makes it the mask.</source>
      <translation>Añade como capa un contorno alrededor de los pozos, y lo usa como máscara.</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Map near the wells</source>
      <translation>Solo cerca de los pozos</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Select the suspect wells, and show them on the map.</source>
      <translation>Seleccionar los pozos sospechosos y mostrarlos en el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Leave the suspect wells out. Restore brings them back.</source>
      <translation>Excluir los pozos sospechosos. Restaurar los recupera.</translation>
    </message>
    <message>
      <location filename="../plugin/state/remedies.py" />
      <source>Select on the map</source>
      <translation>Seleccionar en el mapa</translation>
    </message>
    <message>
      <location filename="../plugin/state/session.py" />
      <source>Reading the layers</source>
      <translation>Leyendo las capas</translation>
    </message>
    <message>
      <location filename="../plugin/state/session.py" />
      <source>Fitting the variogram</source>
      <translation>Ajustando el variograma</translation>
    </message>
    <message>
      <location filename="../plugin/state/session.py" />
      <source>Trying your variogram</source>
      <translation>Probando su variograma</translation>
    </message>
    <message>
      <location filename="../plugin/state/session.py" />
      <source>Making the preview</source>
      <translation>Creando la vista previa</translation>
    </message>
    <message>
      <location filename="../plugin/state/session.py" />
      <source>Reviewing the secondaries</source>
      <translation>Revisando las secundarias</translation>
    </message>
    <message>
      <location filename="../plugin/state/session.py" />
      <source>Ranking the secondaries</source>
      <translation>Ordenando las secundarias</translation>
    </message>
    <message>
      <location filename="../plugin/state/sources.py" />
      <source>The layer '{name}' cannot be opened. Repair its data source, or drop it.</source>
      <translation>No se puede abrir la capa '{name}'. Repare su fuente de datos o quítela.</translation>
    </message>
    <message>
      <location filename="../plugin/state/storage.py" />
      <source>This project's panel settings come from a newer version of the plugin; update it to use them. The panel starts empty, and they stay in the project.</source>
      <translation>Los ajustes del panel de este proyecto son de una versión más reciente del complemento; actualícelo para usarlos. El panel empieza vacío y los ajustes siguen en el proyecto.</translation>
    </message>
    <message>
      <location filename="../plugin/state/storage.py" />
      <source>This project's panel settings are damaged. The panel starts empty, and they stay in the project.</source>
      <translation>Los ajustes del panel de este proyecto están dañados. El panel empieza vacío y los ajustes siguen en el proyecto.</translation>
    </message>
    <message>
      <location filename="../plugin/state/table_import.py" />
      <source>{name} wells</source>
      <translation>Pozos de {name}</translation>
    </message>
    <message>
      <location filename="../plugin/state/tasks.py" />
      <source>Unexpected error: {cause}. The message log has the details.</source>
      <translation>Error inesperado: {cause}. El registro de mensajes tiene los detalles.</translation>
    </message>
    <message>
      <location filename="../plugin/state/variable_rows.py" />
      <source>Weight in the map: {weight}. The tornado chart and Merge give the merge weight, which takes no account of the wells nearby.</source>
      <translation>Peso en el mapa: {weight}. El gráfico de tornado y Combinar dan el peso en la combinación, que no tiene en cuenta los pozos cercanos.</translation>
    </message>
    <message>
      <location filename="../plugin/state/variable_rows.py" />
      <source>It is of all its classes together: {list}.</source>
      <translation>Es el de todas sus clases juntas: {list}.</translation>
    </message>
    <message>
      <location filename="../plugin/state/variable_rows.py" />
      <source>* Its effect is curved, and this is only the straight part.</source>
      <translation>* Su efecto es curvo, y esto es solo la parte recta.</translation>
    </message>
    <message>
      <location filename="../plugin/state/variable_rows.py" />
      <source>* The weights vary across the map, and this is the average.</source>
      <translation>* Los pesos varían a lo largo del mapa, y este es el promedio.</translation>
    </message>
    <message>
      <location filename="../plugin/state/variable_rows.py" />
      <source>The map drops it, since the other ticked variables determine it.</source>
      <translation>El mapa la descarta, pues las demás variables marcadas la determinan.</translation>
    </message>
    <message>
      <location filename="../plugin/state/variable_rows.py" />
      <source>It repeats what these already say: {list}</source>
      <translation>Repite lo que ya dicen estas: {list}</translation>
    </message>
    <message>
      <location filename="../plugin/state/variable_rows.py" />
      <source>gain</source>
      <translation>ganancia</translation>
    </message>
    <message>
      <location filename="../plugin/state/variable_rows.py" />
      <source>Hidden wells are predicted better with it.</source>
      <translation>Los pozos ocultos se predicen mejor con ella.</translation>
    </message>
    <message>
      <location filename="../plugin/state/variable_rows.py" />
      <source>loss</source>
      <translation>pérdida</translation>
    </message>
    <message>
      <location filename="../plugin/state/variable_rows.py" />
      <source>Hidden wells are predicted better without it.</source>
      <translation>Los pozos ocultos se predicen mejor sin ella.</translation>
    </message>
    <message>
      <location filename="../plugin/state/variable_rows.py" />
      <source>uncertain</source>
      <translation>incierto</translation>
    </message>
    <message>
      <location filename="../plugin/state/variable_rows.py" />
      <source>The wells cannot tell whether it helps.</source>
      <translation>Los pozos no permiten saber si ayuda.</translation>
    </message>
    <message>
      <location filename="../plugin/state/variable_rows.py" />
      <source>unusable</source>
      <translation>inservible</translation>
    </message>
    <message>
      <location filename="../plugin/state/variable_rows.py" />
      <source>It is constant or missing at the wells.</source>
      <translation>Es constante o falta en los pozos.</translation>
    </message>
    <message>
      <location filename="../plugin/state/verdicts.py" />
      <source>Import the table on the Data tab.</source>
      <translation>Importe la tabla en la pestaña Datos.</translation>
    </message>
    <message>
      <location filename="../plugin/state/verdicts.py" />
      <source>Add a point layer of wells to the project, or load the example.</source>
      <translation>Añada al proyecto una capa de puntos con los pozos, o cargue el ejemplo.</translation>
    </message>
    <message>
      <location filename="../plugin/state/verdicts.py" />
      <source>Choose the wells on the Data tab.</source>
      <translation>Elija los pozos en la pestaña Datos.</translation>
    </message>
    <message>
      <location filename="../plugin/state/verdicts.py" />
      <source>Choose the field to map on the Data tab.</source>
      <translation>Elija el campo que cartografiar en la pestaña Datos.</translation>
    </message>
    <message>
      <location filename="../plugin/state/verdicts.py" />
      <source>'{field}' holds classes, not amounts. Press Map classes.</source>
      <translation>'{field}' contiene clases, no cantidades. Pulse Cartografiar clases.</translation>
    </message>
    <message>
      <location filename="../plugin/state/verdicts.py" />
      <source>The wells are mapped alone. Add to the project any rasters that may help.</source>
      <translation>Se cartografían solo los pozos. Añada al proyecto los rásteres que puedan ayudar.</translation>
    </message>
    <message>
      <location filename="../plugin/state/verdicts.py" />
      <source>The wells are mapped alone. Tick any rasters that may help, on the Data tab.</source>
      <translation>Se cartografían solo los pozos. Marque en la pestaña Datos los rásteres que puedan ayudar.</translation>
    </message>
    <message>
      <location filename="../plugin/state/verdicts.py" />
      <source>Cancelled. Press Resume to go on.</source>
      <translation>Cancelado. Pulse Reanudar para seguir.</translation>
    </message>
    <message>
      <location filename="../plugin/state/verdicts.py" />
      <source>Working…</source>
      <translation>Trabajando…</translation>
    </message>
    <message>
      <location filename="../plugin/state/verdicts.py" />
      <source>The method chosen among the options ignores the secondaries.</source>
      <translation>El método elegido en las opciones ignora las secundarias.</translation>
    </message>
    <message>
      <location filename="../plugin/state/verdicts.py" />
      <source>No usable secondary is ticked, so the wells are kriged alone.</source>
      <translation>No hay ninguna secundaria utilizable marcada, así que el kriging usa solo los pozos.</translation>
    </message>
    <message>
      <location filename="../plugin/state/verdicts.py" />
      <source>By themselves they follow the field at hidden wells with r = {value:.2f}.</source>
      <translation>Por sí solas siguen al campo en los pozos ocultos con r = {value:.2f}.</translation>
    </message>
    <message>
      <location filename="../plugin/state/verdicts.py" />
      <source>By themselves they follow the field at hidden wells with r = {value:.2f}, but the wells nearby already tell the map as much.</source>
      <translation>Por sí solas siguen al campo en los pozos ocultos con r = {value:.2f}, pero los pozos cercanos ya le dicen otro tanto al mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/state/verdicts.py" />
      <source>By themselves they follow the field at hidden wells with r = {value:.2f}, but that is in scores, where extreme values weigh less than in the error.</source>
      <translation>Por sí solas siguen al campo en los pozos ocultos con r = {value:.2f}, pero eso es en puntuaciones, donde los extremos pesan menos que en el error.</translation>
    </message>
    <message>
      <location filename="../plugin/state/why.py" />
      <source>The layer '{name}' has {value} here, as it was made with other choices. Press Cokrige to map the present ones.</source>
      <translation>La capa '{name}' tiene aquí {value}, pues se hizo con otras opciones. Pulse Cokriging para cartografiar las actuales.</translation>
    </message>
    <message>
      <location filename="../plugin/state/why.py" />
      <source>Explaining the cell</source>
      <translation>Explicando la celda</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>Help</source>
      <translation>Ayuda</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>The manual's page on this tab (F1).</source>
      <translation>La página del manual sobre esta pestaña (F1).</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>Merge</source>
      <translation>Combinar</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>Add the ticked secondaries, merged, as a layer.</source>
      <translation>Añadir como capa las secundarias marcadas, combinadas.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>Cokrige</source>
      <translation>Cokriging</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>Add the estimate and its standard deviation as layers.</source>
      <translation>Añadir como capas la estimación y su desviación estándar.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>More</source>
      <translation>Más</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>The Processing dialog, the command, figures and the report.</source>
      <translation>El diálogo de Procesos, el comando, las figuras y el informe.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>With these choices filled in. It also has trends, bounds and quantiles.</source>
      <translation>Rellenado con estas opciones. Tiene además tendencias, límites y cuantiles.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>Copy the qgis_process command</source>
      <translation>Copiar el comando de qgis_process</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>It makes the same maps from a terminal.</source>
      <translation>Crea los mismos mapas desde un terminal.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>Save this figure…</source>
      <translation>Guardar esta figura…</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>The figure in view, on white.</source>
      <translation>La figura visible, sobre blanco.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>Save the report…</source>
      <translation>Guardar el informe…</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>Notes ({count})</source>
      <translation>Notas ({count})</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>What was used, skipped and changed</source>
      <translation>Qué se usó, se omitió y se cambió</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>Save the figure</source>
      <translation>Guardar la figura</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>Save the report</source>
      <translation>Guardar el informe</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/action_bar.py" />
      <source>report</source>
      <translation>informe</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>The field to map: numbers, or the names of classes. Missing values are skipped.</source>
      <translation>El campo que se cartografía: números, o nombres de clases. Los valores ausentes se omiten.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>All</source>
      <translation>Todo</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>Try every raster but results.</source>
      <translation>Probar todos los rásteres salvo los resultados.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>None</source>
      <translation>Nada</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>Untick every raster.</source>
      <translation>Desmarcar todos los rásteres.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>Wells (points)</source>
      <translation>Pozos (puntos)</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>Field to map</source>
      <translation>Campo</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>Inputs</source>
      <translation>Entradas</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>Options</source>
      <translation>Opciones</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>Import '{name}'</source>
      <translation>Importar '{name}'</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>Choose…</source>
      <translation>Elegir…</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>Options ({count})</source>
      <translation>Opciones ({count})</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>Wells: {wells:,}. Variables: {count}.</source>
      <translation>Pozos: {wells:,}. Variables: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>Wells: {wells:,}, mapped alone until a raster is ticked.</source>
      <translation>Pozos: {wells:,}, solos hasta que marque un ráster.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/data_tab.py" />
      <source>Wells: {wells:,}. Variables: {ticked} of {count}, as on Select.</source>
      <translation>Pozos: {wells:,}. Variables: {ticked} de {count}, según Elegir.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/figure_view.py" />
      <source>Drawing</source>
      <translation>Dibujando</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/map_tab.py" />
      <source>The map, or the likely size of its error.</source>
      <translation>El mapa, o el tamaño probable de su error.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/map_tab.py" />
      <source>Predict…</source>
      <translation>Predecir…</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/map_tab.py" />
      <source>Values at points, or averages over polygons.</source>
      <translation>Valores en puntos, o promedios en polígonos.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/map_tab.py" />
      <source>Suggest wells…</source>
      <translation>Sugerir pozos…</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/map_tab.py" />
      <source>Where new wells would help the most.</source>
      <translation>Dónde ayudarían más unos pozos nuevos.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/map_tab.py" />
      <source>For a field of classes, such as facies.</source>
      <translation>Para un campo de clases, como las facies.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/map_tab.py" />
      <source>Preview of</source>
      <translation>Vista previa de</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/map_tab.py" />
      <source>Preview</source>
      <translation>Vista previa</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/map_tab.py" />
      <source>Why this value?</source>
      <translation>¿Por qué este valor?</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/map_tab.py" />
      <source>Click a place to see why it has its value.</source>
      <translation>Haga clic en un lugar para ver por qué tiene su valor.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/map_tab.py" />
      <source>Median</source>
      <translation>Mediana</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/notes_page.py" />
      <source>The log of the fit:</source>
      <translation>El registro del ajuste:</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>Only the cells inside these polygons are mapped. Wells outside still count.</source>
      <translation>Solo se cartografían las celdas dentro de estos polígonos. Los pozos de fuera siguen contando.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>The raster whose cells and CRS the maps take.</source>
      <translation>El ráster cuyas celdas y SRC toman los mapas.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>For a map without rasters, in the units of the wells' CRS.</source>
      <translation>Para un mapa sin rásteres, en las unidades del SRC de los pozos.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>The first is usually the most accurate, and its intervals the most honest. The next two are the classic collocated forms. The last ignores the secondaries.</source>
      <translation>El primero suele ser el más exacto, y sus intervalos, los más realistas. Los dos siguientes son las formas clásicas del cokriging colocado. El último ignora las secundarias.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>The field is never below zero</source>
      <translation>El campo nunca es menor que cero</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>Add contours to the map</source>
      <translation>Añadir isolíneas al mapa</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>Lines of the estimate at round values, as a layer of their own.</source>
      <translation>Líneas de la estimación en valores redondos, como capa propia.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>Adds a map of the chance that the value is above this one.</source>
      <translation>Añade un mapa de la probabilidad de que el valor supere este.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>Temporary, until QGIS closes</source>
      <translation>Temporal, hasta cerrar QGIS</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>Where the maps are written. No file is overwritten.</source>
      <translation>Dónde se escriben los mapas. No se sobrescribe ningún archivo.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>Output grid</source>
      <translation>Malla de salida</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>Output folder</source>
      <translation>Carpeta</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>No faults</source>
      <translation>Sin fallas</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>No mask</source>
      <translation>Sin máscara</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>Over the mask</source>
      <translation>Sobre la máscara</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/options_page.py" />
      <source>Round the wells</source>
      <translation>Alrededor de los pozos</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/panel.py" />
      <source>Data</source>
      <translation>Datos</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/panel.py" />
      <source>Choose the wells, the field and the rasters.</source>
      <translation>Elija los pozos, el campo y los rásteres.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/panel.py" />
      <source>Review</source>
      <translation>Revisar</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/panel.py" />
      <source>Look at the correlations, and leave out odd wells.</source>
      <translation>Mire las correlaciones y excluya los pozos anómalos.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/panel.py" />
      <source>Select</source>
      <translation>Elegir</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/panel.py" />
      <source>Tick the secondaries to use.</source>
      <translation>Marque las secundarias que usar.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/panel.py" />
      <source>Variogram</source>
      <translation>Variograma</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/panel.py" />
      <source>Check the fitted variogram, or edit it.</source>
      <translation>Compruebe el variograma ajustado, o edítelo.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/panel.py" />
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/panel.py" />
      <source>Preview the map, read its notes, and go on from it.</source>
      <translation>Vea el mapa por adelantado, lea sus notas y siga a partir de él.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/raster_list.py" />
      <source>Tick it if the values are codes of classes, such as facies or soil type.</source>
      <translation>Márquelo si los valores son códigos de clases, como facies o tipo de suelo.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/raster_list.py" />
      <source>Rasters to try</source>
      <translation>Rásteres que probar</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/raster_list.py" />
      <source>Each band becomes one secondary variable.</source>
      <translation>Cada banda es una variable secundaria.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/raster_list.py" />
      <source>Classes</source>
      <translation>Clases</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/raster_list.py" />
      <source>Directions</source>
      <translation>Direcciones</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/raster_list.py" />
      <source>Its values are directions in degrees, such as aspect.</source>
      <translation>Sus valores son direcciones en grados, como la orientación.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/raster_list.py" />
      <source>{name} ({count} bands)</source>
      <translation>{name} ({count} bandas)</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>A year, a quarter such as 2023Q2, a month such as 2023-05, or 2023-04-01..2023-06-30:</source>
      <translation>Un año, un trimestre como 2023Q2, un mes como 2023-05, o 2023-04-01..2023-06-30:</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>From top to bottom, such as 0..30:</source>
      <translation>Del techo a la base, como 0..30:</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>The substance to map.</source>
      <translation>La sustancia que se cartografía.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>Only the readings of this time are mapped.</source>
      <translation>Solo se cartografían las lecturas de este periodo.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>Each well's mean over these depths is mapped.</source>
      <translation>Se cartografía la media de cada pozo en estas profundidades.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>The map's unit. Rows in other units are converted.</source>
      <translation>La unidad del mapa. Las filas en otras unidades se convierten.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>Offsets between instruments or laboratories are taken off.</source>
      <translation>Se quitan los desfases entre instrumentos o laboratorios.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>{period} (wells: {count:,})</source>
      <translation>{period} (pozos: {count:,})</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>Other…</source>
      <translation>Otro…</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>Offsets by '{field}'</source>
      <translation>Desfases por '{field}'</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>Day or month first?</source>
      <translation>¿Primero el día o el mes?</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>All substances</source>
      <translation>Todas las sustancias</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>All dates</source>
      <translation>Todas las fechas</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>All depths</source>
      <translation>Toda profundidad</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>Commonest unit</source>
      <translation>Unidad más frecuente</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/readings_row.py" />
      <source>No offsets</source>
      <translation>Sin desfases</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>Above the diagonal: each correlation, under a bar from its P10 to its P90. On it: the number of wells. Below: the wells. Where space is short, colours show the correlation above and its uncertainty below.</source>
      <translation>Sobre la diagonal: cada correlación, bajo una barra de su P10 a su P90. En ella: el número de pozos. Debajo: los pozos. Si falta espacio, los colores muestran la correlación arriba y su incertidumbre abajo.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>One of the two variables to plot.</source>
      <translation>Una de las dos variables del gráfico.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>Plot</source>
      <translation>Graficar</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>against</source>
      <translation>frente a</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>Click or drag to select wells, here and on the map.</source>
      <translation>Pulse o arrastre para seleccionar pozos, aquí y en el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>Shift adds to the selection, and Ctrl takes from it.</source>
      <translation>Mayús añade a la selección y Ctrl quita de ella.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>Matrix</source>
      <translation>Matriz</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>Scatterplot</source>
      <translation>Dispersión</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>Select the wells whose values look like mistakes. Notes says why.</source>
      <translation>Seleccionar los pozos cuyos valores parecen errores. Las notas dicen por qué.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>Leave the selected wells out of every statistic and map. The layer is unchanged.</source>
      <translation>Excluir los pozos seleccionados de todos los estadísticos y mapas. La capa no cambia.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>Click a cell to see its scatterplot.</source>
      <translation>Pulse una celda para ver su dispersión.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>Where it is not Gaussian, look for classes or stray wells.</source>
      <translation>Donde no sea gaussiano, busque clases o pozos atípicos.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>correlations</source>
      <translation>correlaciones</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>scatterplot</source>
      <translation>dispersión</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>Selected: {selected}. Left out: {left}.</source>
      <translation>Selección: {selected}. Excluidos: {left}.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/review_tab.py" />
      <source>Select the suspect wells ({count})</source>
      <translation>Seleccionar los pozos sospechosos ({count})</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/secondary_table.py" />
      <source>Its weight in the map: how far the estimate moves, in scores, when it rises by one. It is what the variable adds to the others and to the wells nearby.</source>
      <translation>Su peso en el mapa: cuánto se mueve la estimación, en puntuaciones, cuando sube una unidad. Es lo que la variable añade a las demás y a los pozos cercanos.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/secondary_table.py" />
      <source>What it adds to the correlation with which the secondaries, by themselves, follow the field at hidden wells.</source>
      <translation>Lo que añade a la correlación con la que las secundarias, por sí solas, siguen al campo en los pozos ocultos.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/secondary_table.py" />
      <source>On the gain, from resampling the wells. Point at a verdict for its reason.</source>
      <translation>Sobre la ganancia, remuestreando los pozos. Señale un veredicto para ver su motivo.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/secondary_table.py" />
      <source>Secondary</source>
      <translation>Secundaria</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/secondary_table.py" />
      <source>Only the ticked variables are merged and cokriged.</source>
      <translation>Solo las variables marcadas entran en la combinación y el cokriging.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/secondary_table.py" />
      <source>Its own correlation with the field. A class raster's has no sign.</source>
      <translation>Su propia correlación con el campo. La de un ráster de clases no tiene signo.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/secondary_table.py" />
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/secondary_table.py" />
      <source>Gain</source>
      <translation>Ganancia</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/secondary_table.py" />
      <source>Verdict</source>
      <translation>Veredicto</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/select_tab.py" />
      <source>The correlation is of the secondaries with no well nearby. The errors are of the whole map, where a raster helps only by what the wells do not already say.</source>
      <translation>La correlación es la de las secundarias sin ningún pozo cerca. Los errores son los del mapa completo, donde un ráster solo ayuda con lo que los pozos no dicen ya.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/select_tab.py" />
      <source>Tick every variable.</source>
      <translation>Marcar todas las variables.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/select_tab.py" />
      <source>The secondaries by themselves, from P10 to P90. The table's weights, the map's, also count the wells nearby.</source>
      <translation>Las secundarias por sí solas, de P10 a P90. Los pesos de la tabla, los del mapa, cuentan también con los pozos cercanos.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/select_tab.py" />
      <source>Variables that join far to the left say much the same.</source>
      <translation>Las variables que se unen muy a la izquierda dicen casi lo mismo.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/select_tab.py" />
      <source>Weights in the map</source>
      <translation>Pesos en el mapa</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/select_tab.py" />
      <source>Tornado</source>
      <translation>Tornado</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/select_tab.py" />
      <source>Dendrogram</source>
      <translation>Dendrograma</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/select_tab.py" />
      <source>This is the suggested selection</source>
      <translation>Esta es la selección sugerida</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/select_tab.py" />
      <source>tornado</source>
      <translation>tornado</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/select_tab.py" />
      <source>A dendrogram needs two secondaries or more.</source>
      <translation>Un dendrograma necesita dos secundarias o más.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/select_tab.py" />
      <source>dendrogram</source>
      <translation>dendrograma</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/status_row.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/status_row.py" />
      <source>Stop the work. Nothing is written.</source>
      <translation>Detener el trabajo. No se escribe nada.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/status_row.py" />
      <source>Resume</source>
      <translation>Reanudar</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/status_row.py" />
      <source>Run the steps that are not done.</source>
      <translation>Ejecutar los pasos pendientes.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/status_row.py" />
      <source>The map with these choices. Click to enlarge it.</source>
      <translation>El mapa con estas opciones. Haga clic para ampliarlo.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/status_row.py" />
      <source>Retry</source>
      <translation>Reintentar</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/status_row.py" />
      <source>A step failed. Notes has the reason.</source>
      <translation>Falló un paso. El motivo está en Notas.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/status_row.py" />
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_editor.py" />
      <source>Which of the nested structures to edit.</source>
      <translation>Cuál de las estructuras anidadas editar.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_editor.py" />
      <source>How the curve rises to its sill.</source>
      <translation>Cómo sube la curva hasta su meseta.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_editor.py" />
      <source>Structure</source>
      <translation>Estructura</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_editor.py" />
      <source>Nugget</source>
      <translation>Pepita</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_editor.py" />
      <source>Noise, and detail finer than the wells show.</source>
      <translation>Ruido, y detalle más fino que el que muestran los pozos.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_editor.py" />
      <source>Sill</source>
      <translation>Meseta</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_editor.py" />
      <source>What it adds to the nugget; 1 is the field's variance.</source>
      <translation>Lo que añade al efecto pepita; 1 es la varianza del campo.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_editor.py" />
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_editor.py" />
      <source>The longer range's direction, clockwise from north.</source>
      <translation>La dirección del alcance mayor, en sentido horario desde el norte.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_editor.py" />
      <source>Range</source>
      <translation>Alcance</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_editor.py" />
      <source>The distance at which wells stop being alike.</source>
      <translation>La distancia a la que los pozos dejan de parecerse.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_editor.py" />
      <source>Minor range</source>
      <translation>Alcance menor</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_editor.py" />
      <source>The range across the azimuth.</source>
      <translation>El alcance perpendicular al azimut.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_editor.py" />
      <source>Part {number} of {count}</source>
      <translation>Parte {number} de {count}</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_tab.py" />
      <source>Points are measured (larger: more pairs of wells), and lines are the model.</source>
      <translation>Los puntos son medidos (mayores: más pares de pozos) y las líneas son el modelo.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_tab.py" />
      <source>At wells hidden as far from the rest as the map's cells are. Lower is better. The expected error below is over the map's own cells, so it differs somewhat.</source>
      <translation>En pozos ocultos tan lejos del resto como las celdas del mapa. Cuanto menor, mejor. El error esperado de abajo es sobre las propias celdas del mapa, así que difiere algo.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_tab.py" />
      <source>The model as text. Type here to nest structures, as in {example}</source>
      <translation>El modelo como texto. Escriba aquí para anidar estructuras, como en {example}</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_tab.py" />
      <source>variogram</source>
      <translation>variograma</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_tab.py" />
      <source>Typical error at a hidden well: {error}</source>
      <translation>Error típico en un pozo oculto: {error}</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/variogram_tab.py" />
      <source>Typical error at a hidden well: {error} (with the fit: {fitted})</source>
      <translation>Error típico en un pozo oculto: {error} (con el ajuste: {fitted})</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/welcome.py" />
      <source>Map a variable measured at wells, with the help of rasters that say something about it.

Add a point layer and some rasters to the project, or try it on a small synthetic oil field.</source>
      <translation>Cartografíe una variable medida en pozos, con ayuda de rásteres que informan sobre ella.

Añada al proyecto una capa de puntos y algunos rásteres, o pruebe con un pequeño yacimiento sintético.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/welcome.py" />
      <source>Load the example field</source>
      <translation>Cargar el yacimiento de ejemplo</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/welcome.py" />
      <source>Adds 90 wells and five rasters as temporary layers, and fills in the panel.</source>
      <translation>Añade 90 pozos y cinco rásteres como capas temporales, y rellena el panel.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/welcome.py" />
      <source>Makes wells of it. Readings without coordinates are joined to their sites, if those are in the project too.</source>
      <translation>La convierte en pozos. Las lecturas sin coordenadas se unen a sus sitios, si también están en el proyecto.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/welcome.py" />
      <source>Import wells from a table…</source>
      <translation>Importar pozos de una tabla…</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/welcome.py" />
      <source>From a CSV file or a workbook, with any options that it needs.</source>
      <translation>De un archivo CSV o un libro, con las opciones que necesite.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_page.py" />
      <source>The middle of the view</source>
      <translation>El centro de la vista</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_page.py" />
      <source>Type x and y in the project's CRS, or nothing, and press Enter. Ctrl and an arrow, in the table, moves by one cell.</source>
      <translation>Escriba x e y en el SRC del proyecto, o nada, y pulse Intro. Ctrl y una flecha, en la tabla, avanza una celda.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_page.py" />
      <source>Pick a cell on the map</source>
      <translation>Elegir una celda en el mapa</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_page.py" />
      <source>Zoom to the cell and its wells</source>
      <translation>Acercar a la celda y sus pozos</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_page.py" />
      <source>Copy the answer as text</source>
      <translation>Copiar la respuesta como texto</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_page.py" />
      <source>Place</source>
      <translation>Lugar</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_page.py" />
      <source>Type two numbers, x and then y, such as 512300, 4810250.</source>
      <translation>Escriba dos números, x y luego y, como 512300, 4810250.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_page.py" />
      <source>Click a cell on the map, to see how much of its value comes from the mean, from each raster and from the nearby wells.</source>
      <translation>Haga clic en una celda del mapa para ver cuánto de su valor procede de la media, de cada ráster y de los pozos cercanos.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_table.py" />
      <source>Part</source>
      <translation>Parte</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_table.py" />
      <source>The parts add up to the estimate.</source>
      <translation>Las partes suman la estimación.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_table.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_table.py" />
      <source>A raster's value in this cell, or what a well measured.</source>
      <translation>El valor de un ráster en esta celda, o lo que midió un pozo.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_table.py" />
      <source>Adds</source>
      <translation>Aporta</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_table.py" />
      <source>In the field's units. Orange raises the estimate; blue lowers it.</source>
      <translation>En las unidades del campo. El naranja sube la estimación; el azul la baja.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_table.py" />
      <source>It adds its weight times how far it lies above or below what the other parts give at its own place. Press Enter or double-click to bring it into view.</source>
      <translation>Aporta su peso por lo que queda por encima o por debajo de lo que dan las demás partes en su propio lugar. Pulse Intro o haga doble clic para traerlo a la vista.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_table.py" />
      <source>Its standard deviation is {value}.</source>
      <translation>Su desviación estándar es {value}.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_table.py" />
      <source>Where every cell starts: far from the wells, with every raster at its middle.</source>
      <translation>De donde parte cada celda: lejos de los pozos, con todos los rásteres en su valor central.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_table.py" />
      <source>What this raster's value here says of the field, given the other rasters.</source>
      <translation>Lo que el valor de este ráster aquí dice del campo, dados los demás rásteres.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_table.py" />
      <source>The correction for what the other parts miss at the wells around the cell.</source>
      <translation>La corrección por lo que las demás partes yerran en los pozos que rodean la celda.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_table.py" />
      <source>The estimate is the average of all that the cell could hold. A long tail or a bound pulls that average to one side, the more so the less sure the cell is.</source>
      <translation>La estimación es el promedio de todo lo que la celda podría valer. Una cola larga o una cota desplaza ese promedio hacia un lado, tanto más cuanto más incierta es la celda.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/why_table.py" />
      <source>How much of a well's departure carries over to this cell. The weights need not total 100%: far from wells they fade, and the mean and the rasters are left. A well behind a nearer one may get a negative weight, which is dashed on the map.</source>
      <translation>Cuánto de la diferencia de un pozo pasa a esta celda. Los pesos no tienen por qué sumar el 100%: lejos de los pozos se desvanecen, y quedan la media y los rásteres. Un pozo situado tras otro más cercano puede recibir un peso negativo, que en el mapa va a trazos.</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>Give at least one secondary raster, or a reference grid.</source>
      <translation>Indique al menos un ráster secundario, o una malla de referencia.</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>'{name}' has no field '{field}'. Its fields are: {list}</source>
      <translation>'{name}' no tiene el campo '{field}'. Sus campos son: {list}</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>'{name}' has a CRS in degrees, but its Y runs from {south:.7g} to {north:.7g}. Assign it the right CRS.</source>
      <translation>'{name}' tiene un SRC en grados, pero su Y va de {south:.7g} a {north:.7g}. Asígnele el SRC correcto.</translation>
    </message>
    <message>
      <location filename="../engine/errors.py" />
      <source>'{path}' is an input, and would be overwritten. Choose another output.</source>
      <translation>'{path}' es una entrada y se sobrescribiría. Elija otra salida.</translation>
    </message>
    <message>
      <location filename="../engine/feedback.py" />
      <source>Cancelled. Nothing was written.</source>
      <translation>Cancelado. No se escribió nada.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/bounds.py" />
      <source>Wells reach {value:g} and none passes it, so no result does. UPPER_BOUND changes that.</source>
      <translation>Hay pozos que llegan a {value:g} y ninguno lo supera, así que ningún resultado lo hace. UPPER_BOUND cambia eso.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/bounds.py" />
      <source>Every value of '{field}' lies outside the bounds. Check them, and their units.</source>
      <translation>Todos los valores de '{field}' quedan fuera de las cotas. Revise las cotas y sus unidades.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/bounds.py" />
      <source>{count} wells lie outside the bounds. Check their values, or widen LOWER_BOUND and UPPER_BOUND.</source>
      <translation>{count} pozos quedan fuera de las cotas. Compruebe sus valores, o amplíe LOWER_BOUND y UPPER_BOUND.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/bounds.py" />
      <source>No well is negative, so no result is. LOWER_BOUND changes that.</source>
      <translation>Ningún pozo es negativo, así que ningún resultado lo es. LOWER_BOUND permite cambiarlo.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/bounds.py" />
      <source>Zero is taken as the lower bound, and it holds up {share:.0%} of the map. If '{field}' can be negative, set LOWER_BOUND far below zero.</source>
      <translation>Se toma el cero como límite inferior, y sostiene el {share:.0%} del mapa. Si '{field}' puede ser negativo, fije LOWER_BOUND muy por debajo de cero.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/bounds.py" />
      <source>No well is negative, but {share:.0%} of the map is: the wells show no sign of a bound at zero. If '{field}' cannot be negative, set LOWER_BOUND to 0.</source>
      <translation>Ningún pozo es negativo, pero el {share:.0%} del mapa sí: los pozos no dan señal de un límite en cero. Si '{field}' no puede ser negativo, fije LOWER_BOUND en 0.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/class_model.py" />
      <source>Class '{name}', variogram: {text}</source>
      <translation>Clase '{name}', variograma: {text}</translation>
    </message>
    <message>
      <location filename="../engine/fitting/class_model.py" />
      <source>The wells show that the errors' size changes across the map, and it allows for that.</source>
      <translation>Los pozos muestran que el tamaño de los errores cambia por el mapa, y este lo tiene en cuenta.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/classic/variogram_fit.py" />
      <source>The fixed nugget {value} is out of range. Give it as a share of the primary's variance, from 0 to 1.</source>
      <translation>El efecto pepita fijo {value} está fuera de rango. Indíquelo como proporción de la varianza de la primaria, de 0 a 1.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/classic/variogram_fit.py" />
      <source>The fixed range must be greater than zero.</source>
      <translation>El alcance fijo debe ser mayor que cero.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/classic/variogram_fit.py" />
      <source>A variogram can be fitted with one to three structures.</source>
      <translation>Un variograma puede ajustarse con entre una y tres estructuras.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/default_model.py" />
      <source>'{name}': the wells show a curved response, which the map follows.</source>
      <translation>'{name}': los pozos muestran una respuesta curva, que el mapa sigue.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/diagnostics.py" />
      <source>With only {count} wells, the fit and its intervals are rough guesses. Add wells, or use the map only as a sketch.</source>
      <translation>Con solo {count} pozos, el ajuste y sus intervalos son aproximaciones burdas. Añada pozos, o use el mapa solo como un boceto.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/diagnostics.py" />
      <source>At the wells' spacing the variogram is nearly pure nugget: even neighbours say little about each other, so a well shapes the map only close to itself. Closer wells, or rasters that follow the field, would help.</source>
      <translation>A la separación de los pozos, el variograma es casi efecto pepita puro: ni los vecinos dicen mucho unos de otros, así que un pozo solo influye en el mapa cerca de sí mismo. Ayudarían pozos más próximos, o rásteres que sigan al campo.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/diagnostics.py" />
      <source>'{name}' is unlike the data that the model was fitted to. Check its units.</source>
      <translation>'{name}' no se parece a los datos con los que se ajustó el modelo. Revise sus unidades.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/diagnostics.py" />
      <source>These are unlike the data that the model was fitted to: {list}. Check their units.</source>
      <translation>Estos no se parecen a los datos con que se ajustó el modelo: {list}. Compruebe sus unidades.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/diagnostics.py" />
      <source>{count} secondaries are too many for {wells} wells: some weights may be chance. Aim for ten wells each; 'Rank secondaries' shows which to leave out.</source>
      <translation>{count} secundarias son demasiadas para {wells} pozos: algunos pesos pueden deberse al azar. Procure tener diez pozos por cada una; 'Ordenar secundarias' muestra cuáles excluir.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/diagnostics.py" />
      <source>'{name}' goes well outside the range seen at the wells ({low:.4g} to {high:.4g}) in {share:.0%} of the cells. The map extrapolates there. Leave that raster out, or keep to the wells' ground with a MASK.</source>
      <translation>'{name}' se sale mucho del intervalo observado en los pozos (de {low:.4g} a {high:.4g}) en el {share:.0%} de las celdas. Ahí el mapa extrapola. Excluya ese ráster, o limítese al terreno de los pozos con MASK.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/diagnostics.py" />
      <source>These go well outside the range seen at the wells, in this share of the cells: {list}. The map extrapolates there. Leave those rasters out, or keep to the wells' ground with a MASK.</source>
      <translation>Estos se salen mucho del intervalo observado en los pozos, en esta parte de las celdas: {list}. Ahí el mapa extrapola. Excluya esos rásteres, o limítese al terreno de los pozos con MASK.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/diagnostics.py" />
      <source>The variogram is too smooth for wells this close together, so its nugget is raised to {nugget:.3g} to keep the map stable. Give it a nugget of your own to choose how much.</source>
      <translation>El variograma es demasiado suave para pozos tan próximos, así que su efecto pepita se eleva a {nugget:.3g} para mantener estable el mapa. Indique su propio efecto pepita para elegir cuánto.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/fault_separation.py" />
      <source>The variogram has a Fau term, so it was fitted with faults. Give FAULTS, or take that term out.</source>
      <translation>El variograma tiene un término Fau, así que se ajustó con fallas. Indique FAULTS o quite ese término.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/fault_separation.py" />
      <source>The model was fitted with the faults '{name}' ({count} lines). Give them as FAULTS, or fit a new model.</source>
      <translation>El modelo se ajustó con las fallas '{name}' ({count} líneas). Indíquelas como FAULTS o ajuste un modelo nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/fault_separation.py" />
      <source>The model was fitted without faults. Leave FAULTS empty, or fit a new model.</source>
      <translation>El modelo se ajustó sin fallas. Deje FAULTS vacío o ajuste un modelo nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/fault_separation.py" />
      <source>The faults on this map ({count} lines) are not those that the model was fitted with ('{name}', {before} lines). They take its separation all the same. If that is not meant, fit a new model.</source>
      <translation>Las fallas de este mapa ({count} líneas) no son aquellas con que se ajustó el modelo ('{name}', {before} líneas). Aun así toman su separación. Si no es lo que busca, ajuste un modelo nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/fault_separation.py" />
      <source>The stored model's separation replaces FAULT_SEPARATION. If that is not meant, fit a new model.</source>
      <translation>La separación del modelo guardado sustituye a FAULT_SEPARATION. Si no es lo que busca, ajuste un modelo nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/fault_separation.py" />
      <source>FAULT_SEPARATION has no effect, as there are no FAULTS on the map. Give FAULTS, or leave it empty.</source>
      <translation>FAULT_SEPARATION no tiene efecto, porque no hay FAULTS en el mapa. Indique FAULTS, o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/fault_separation.py" />
      <source>Faults: places lose {share:.0%} of their correlation across a trace, as given.</source>
      <translation>Fallas: los lugares pierden el {share:.0%} de su correlación al cruzar una traza, según lo indicado.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/fault_separation.py" />
      <source>The wells fit better without the faults' given separation. Leave it out to have the wells decide.</source>
      <translation>Los pozos se ajustan mejor sin la separación indicada para las fallas. Omítala para que decidan los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/fault_separation.py" />
      <source>Faults: the wells show no jump across the traces, so the map ignores them.</source>
      <translation>Fallas: los pozos no muestran ningún salto a través de las trazas, así que el mapa las ignora.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/fault_separation.py" />
      <source>Faults: the wells show that values jump across the traces. Places lose {share:.0%} of their correlation across one.</source>
      <translation>Fallas: los pozos muestran que los valores saltan a través de las trazas. Los lugares pierden el {share:.0%} de su correlación al cruzar una.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/fault_separation.py" />
      <source>Faults: the wells can hardly tell whether values jump across the traces. Places are taken to lose {share:.0%} of their correlation across one; set FAULT_SEPARATION if you know better.</source>
      <translation>Fallas: los pozos apenas permiten saber si los valores saltan a través de las trazas. Se supone que los lugares pierden el {share:.0%} de su correlación al cruzar una; indique FAULT_SEPARATION si lo sabe mejor.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/fit.py" />
      <source>No secondary is left, so the wells are kriged alone. Give rasters that cover the wells, and vary among them.</source>
      <translation>No queda ninguna secundaria, así que se hace kriging solo con los pozos. Indique rásteres que cubran los pozos y varíen entre ellos.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/fit.py" />
      <source>LOCAL_WEIGHTS needs the default model: the first METHOD, an estimated MEAN, no REGULARIZATION, and a VARIOGRAM that is empty or ends in a Cur term.</source>
      <translation>LOCAL_WEIGHTS necesita el modelo predeterminado: el primer METHOD, MEAN estimada, sin REGULARIZATION, y un VARIOGRAM vacío o que termine en un término Cur.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/fit.py" />
      <source>Variogram: {text}</source>
      <translation>Variograma: {text}</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/scoring.py" />
      <source>The correlations come from the {count} wells that every secondary covers.</source>
      <translation>Las correlaciones proceden de los {count} pozos cubiertos por todas las secundarias.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/scoring.py" />
      <source>The correlations contradict one another, as they come from different wells or cells. They are repaired; the largest change is {change:.3f}. Rasters that cover all the wells avoid this.</source>
      <translation>Las correlaciones se contradicen, porque proceden de pozos o celdas distintos. Se corrigen; el mayor cambio es {change:.3f}. Esto se evita con rásteres que cubran todos los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/scoring.py" />
      <source>The secondaries are collinear at the wells, so REGULARIZATION is raised to {value:.3f}. Leave out those that repeat others.</source>
      <translation>Las secundarias son colineales en los pozos, así que REGULARIZATION se eleva a {value:.3f}. Excluya las que repiten a otras.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/scoring.py" />
      <source>'{name}': merge weight {weight:.4f}, correlation {correlation:.4f}</source>
      <translation>'{name}': peso en la combinación {weight:.4f}, correlación {correlation:.4f}</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/scoring.py" />
      <source>Super secondary: correlation {correlation:.4f} (diagonal {diagonal:.3f})</source>
      <translation>Supersecundaria: correlación {correlation:.4f} (diagonal {diagonal:.3f})</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/usable_secondaries.py" />
      <source>'{name}' is dropped: it was made from these same wells, so it adds nothing and would hide the map's errors. If it was not, tick KEEP_EARLIER_MAPS.</source>
      <translation>Se descarta '{name}': se hizo con estos mismos pozos, así que no aporta nada y ocultaría los errores del mapa. Si no fue así, marque KEEP_EARLIER_MAPS.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/usable_secondaries.py" />
      <source>'{name}' is dropped: it has values at only {count} wells. Check its extent and CRS, or leave it out.</source>
      <translation>Se descarta '{name}': solo tiene valores en {count} pozos. Compruebe su extensión y su SRC, o exclúyala.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/usable_secondaries.py" />
      <source>These are dropped, as they have values at too few wells: {list}. Check their extent and CRS, or leave them out.</source>
      <translation>Se descartan estas, pues tienen valores en muy pocos pozos: {list}. Compruebe su extensión y su SRC, o exclúyalas.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/usable_secondaries.py" />
      <source>'{name}' is dropped: it is constant at the wells. You can leave it out.</source>
      <translation>Se descarta '{name}': es constante en los pozos. Puede excluirla.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/usable_secondaries.py" />
      <source>These are dropped, as they are constant at the wells: {list}. You can leave them out.</source>
      <translation>Se descartan estas, pues son constantes en los pozos: {list}. Puede excluirlas.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/usable_secondaries.py" />
      <source>'{name}' is dropped: it is redundant, as the other secondaries determine it. You can leave it out.</source>
      <translation>Se descarta '{name}': es redundante, pues las demás secundarias la determinan. Puede excluirla.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/usable_secondaries.py" />
      <source>These are dropped as redundant, since the other secondaries determine them: {list}. You can leave them out.</source>
      <translation>Se descartan estas por redundantes, pues las demás secundarias las determinan: {list}. Puede excluirlas.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/usable_secondaries.py" />
      <source>'{name}' has too many classes; the limit is {limit} at the wells. If it is continuous, give it as a secondary instead.</source>
      <translation>'{name}' tiene demasiadas clases; el límite es {limit} en los pozos. Si es continuo, indíquelo como secundaria.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/usable_secondaries.py" />
      <source>'{name}': no well lies in the classes {list} ({share:.1%} of the cells), which therefore count as average. Sample them, or join them to similar classes.</source>
      <translation>'{name}': ningún pozo cae en las clases {list} ({share:.1%} de las celdas), que por tanto cuentan como el promedio. Muestréelas, o únalas a clases parecidas.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/scores/usable_secondaries.py" />
      <source>These have classes in which no well lies, and which therefore count as average: {list}. Sample those, or join them to similar classes.</source>
      <translation>Estos tienen clases en las que no cae ningún pozo, y que por tanto cuentan como el promedio: {list}. Muestréelas, o únalas a clases parecidas.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/settings.py" />
      <source>FAULT_SEPARATION must be from 0 (no effect) to 1 (sealed), or left empty.</source>
      <translation>FAULT_SEPARATION debe estar entre 0 (sin efecto) y 1 (sellada), o quedar vacío.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/settings.py" />
      <source>REGULARIZATION is the correlation matrix's diagonal, so it must be 1 or more, not {value:g}. Try 1.02, or leave it empty.</source>
      <translation>REGULARIZATION es la diagonal de la matriz de correlación, así que debe ser 1 o mayor, no {value:g}. Pruebe con 1.02, o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/settings.py" />
      <source>MAX_NEIGHBORS must be 0 (automatic) or more.</source>
      <translation>MAX_NEIGHBORS debe ser 0 (automático) o mayor.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/settings.py" />
      <source>LOWER_BOUND must be less than UPPER_BOUND.</source>
      <translation>LOWER_BOUND debe ser menor que UPPER_BOUND.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/storage/model_reader.py" />
      <source>it is some other kind of file</source>
      <translation>es otro tipo de archivo</translation>
    </message>
    <message>
      <location filename="../engine/fitting/storage/model_reader.py" />
      <source>The model file '{path}' has format version {version}, and this release reads up to {known}. Update the plugin.</source>
      <translation>El archivo de modelo '{path}' tiene la versión de formato {version}, y esta versión lee hasta la {known}. Actualice el complemento.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/storage/model_reader.py" />
      <source>{key} is missing</source>
      <translation>falta {key}</translation>
    </message>
    <message>
      <location filename="../engine/fitting/storage/model_reader.py" />
      <source>The model file '{path}' cannot be read: {cause}. Use a file written as the MODEL output.</source>
      <translation>No se puede leer el archivo de modelo '{path}': {cause}. Use un archivo escrito como salida MODEL.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/storage/model_reader.py" />
      <source>'{key}' holds impossible values</source>
      <translation>'{key}' contiene valores imposibles</translation>
    </message>
    <message>
      <location filename="../engine/fitting/storage/stored_model.py" />
      <source>Give a TREND if, and only if, the model was fitted with one.</source>
      <translation>Indique TREND si, y solo si, el modelo se ajustó con una tendencia.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/storage/stored_model.py" />
      <source>The model was fitted in {fitted}, and the wells are in {unit}. Set UNIT to {fitted}.</source>
      <translation>El modelo se ajustó en {fitted}, y los pozos están en {unit}. Ponga {fitted} en UNIT.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/storage/stored_model.py" />
      <source>The model was fitted to '{fitted}', and is applied to '{field}'. Unless they are the same quantity, fit a new model.</source>
      <translation>El modelo se ajustó a '{fitted}' y se aplica a '{field}'. Salvo que sean la misma magnitud, ajuste un modelo nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/storage/stored_model.py" />
      <source>The model was fitted in another CRS; check its ranges' units.</source>
      <translation>El modelo se ajustó en otro SRC; revise las unidades de sus alcances.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/storage/stored_model.py" />
      <source>The stored model is applied; its method and variogram replace those given.</source>
      <translation>Se aplica el modelo guardado; su método y su variograma sustituyen a los indicados.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/storage/stored_model.py" />
      <source>The rasters are matched to the model's by their order: {pairs}. If that is wrong, reorder them.</source>
      <translation>Los rásteres se emparejan con los del modelo por su orden: {pairs}. Si no es correcto, reordénelos.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/storage/stored_model.py" />
      <source>The model needs the rasters {needed}, but was given {given}.</source>
      <translation>El modelo necesita los rásteres {needed}, pero recibió {given}.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/storage/stored_model.py" />
      <source>Give '{name}' as the model has it: under SECONDARIES or under CATEGORICAL.</source>
      <translation>Indique '{name}' como figura en el modelo: en SECONDARIES o en CATEGORICAL.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/drift_coefficients.py" />
      <source>'{name}': weight in the map {weight:.4f}</source>
      <translation>'{name}': peso en el mapa {weight:.4f}</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/local_weight_map.py" />
      <source>The rasters help about equally everywhere (weight {high:.2f}).</source>
      <translation>Los rásteres ayudan casi por igual en todas partes (peso {high:.2f}).</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/local_weight_map.py" />
      <source>The rasters help most in the {best} (weight {high:.2f}); in the {worst} their relation is reversed ({low:.2f}).</source>
      <translation>Los rásteres ayudan más en el {best} (peso {high:.2f}); en el {worst} su relación se invierte ({low:.2f}).</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/local_weight_map.py" />
      <source>The rasters help most in the {best} (weight {high:.2f}), and hardly at all in the {worst} ({low:.2f}).</source>
      <translation>Los rásteres ayudan más en el {best} (peso {high:.2f}) y casi nada en el {worst} ({low:.2f}).</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/local_weight_map.py" />
      <source>The rasters help most in the {best} (weight {high:.2f}), and least in the {worst} ({low:.2f}).</source>
      <translation>Los rásteres ayudan más en el {best} (peso {high:.2f}) y menos en el {worst} ({low:.2f}).</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/local_weight_map.py" />
      <source>south-west</source>
      <translation>suroeste</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/local_weight_map.py" />
      <source>south</source>
      <translation>sur</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/local_weight_map.py" />
      <source>south-east</source>
      <translation>sureste</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/local_weight_map.py" />
      <source>west</source>
      <translation>oeste</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/local_weight_map.py" />
      <source>middle</source>
      <translation>centro</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/local_weight_map.py" />
      <source>east</source>
      <translation>este</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/local_weight_map.py" />
      <source>north-west</source>
      <translation>noroeste</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/local_weight_map.py" />
      <source>north</source>
      <translation>norte</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/local_weight_map.py" />
      <source>north-east</source>
      <translation>noreste</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/variogram_check.py" />
      <source>Use 1 to {limit} lags, and a maximum distance above zero.</source>
      <translation>Use de 1 a {limit} pasos, y una distancia máxima mayor que cero.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/summaries/variogram_check.py" />
      <source>The experimental variogram uses a random sample of the pairs.</source>
      <translation>El variograma experimental usa una muestra aleatoria de los pares.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/trend.py" />
      <source>A window must be greater than zero, or left empty.</source>
      <translation>Una ventana debe ser mayor que cero, o dejarse vacía.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/trend.py" />
      <source>Use 1 to {limit} levels.</source>
      <translation>Use de 1 a {limit} niveles.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/trend.py" />
      <source>Every sample has the same depth. Choose another depth field.</source>
      <translation>Todas las muestras tienen la misma profundidad. Elija otro campo de profundidad.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/trend.py" />
      <source>Vertical window: {window:.5g}</source>
      <translation>Ventana vertical: {window:.5g}</translation>
    </message>
    <message>
      <location filename="../engine/fitting/trend.py" />
      <source>Variance {total:.4g}: trend {own:.0%}, residual {left:.0%}, covariance {shared:.0%}</source>
      <translation>Varianza {total:.4g}: tendencia {own:.0%}, residuo {left:.0%}, covarianza {shared:.0%}</translation>
    </message>
    <message>
      <location filename="../engine/fitting/trend.py" />
      <source>The trend takes most of the variance. If it follows single wells, cokriging will understate the uncertainty: use a wider window.</source>
      <translation>La tendencia absorbe la mayor parte de la varianza. Si sigue pozos individuales, el cokriging subestimará la incertidumbre: use una ventana más ancha.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/trend.py" />
      <source>Faults: the trend runs on across the traces.</source>
      <translation>Fallas: la tendencia continúa a través de las trazas.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/trend.py" />
      <source>Faults: a well loses {share:.0%} of its weight in the trend across a trace.</source>
      <translation>Fallas: un pozo pierde el {share:.0%} de su peso en la tendencia al cruzar una traza.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/trend.py" />
      <source>BEYOND_SECONDARIES is for an areal trend. Leave the depth field empty.</source>
      <translation>BEYOND_SECONDARIES es para una tendencia areal. Deje vacío el campo de profundidad.</translation>
    </message>
    <message>
      <location filename="../engine/fitting/trend.py" />
      <source>Trend window: {window:.5g}</source>
      <translation>Ventana de la tendencia: {window:.5g}</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/cps3.py" />
      <source>a comment gives it a rotation of {angle:g}°, which programs differ on. It is not applied; 'Import a grid' (importgrid) takes it as ROTATION</source>
      <translation>un comentario le da una rotación de {angle:g}°, que cada programa interpreta a su manera. No se aplica; 'Importar una malla' (importgrid) la acepta como ROTATION</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/cps3.py" />
      <source>its limits, spacing and numbers of rows and columns disagree</source>
      <translation>sus límites, su espaciado y sus números de filas y columnas no concuerdan</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/cps3.py" />
      <source>its limits and its spacing disagree; the spacing is used</source>
      <translation>sus límites y su espaciado no concuerdan; se usa el espaciado</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/export.py" />
      <source>this format cannot hold these bands on this grid</source>
      <translation>este formato no admite estas bandas en esta malla</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/grid_file.py" />
      <source>it has {word} where a number belongs</source>
      <translation>tiene {word} donde debería haber un número</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/grid_file.py" />
      <source>its header is incomplete</source>
      <translation>su cabecera está incompleta</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/gslib.py" />
      <source>its header gives no usable numbers of rows and columns</source>
      <translation>su cabecera no da números de filas y columnas utilizables</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/gslib.py" />
      <source>it has {count} levels, and each becomes a band</source>
      <translation>tiene {count} niveles, y cada uno pasa a ser una banda</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/gxf.py" />
      <source>its #GTYPE or #SENSE is not one that the format has</source>
      <translation>su #GTYPE o su #SENSE no existe en el formato</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/gxf.py" />
      <source>its origin is taken as the bottom left node, though it is stored from another</source>
      <translation>su origen se toma como el nodo inferior izquierdo, aunque está guardado a partir de otro</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/gxf.py" />
      <source>its coordinates are in {unit}, so it needs a CRS in that unit</source>
      <translation>sus coordenadas están en {unit}, así que necesita un SRC en esa unidad</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/gxf.py" />
      <source>its ##XMAX and ##YMAX do not fit its origin and rotation; check where it lies</source>
      <translation>sus ##XMAX y ##YMAX no concuerdan con su origen y su rotación; compruebe dónde queda</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/gxf.py" />
      <source>its compressed values are garbled</source>
      <translation>sus valores comprimidos están corruptos</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/horizon.py" />
      <source>its rows do not all have {count} values</source>
      <translation>no todas sus filas tienen {count} valores</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/horizon.py" />
      <source>it has several values for one trace, where one horizon has one</source>
      <translation>tiene varios valores para una traza, cuando un horizonte tiene uno solo</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/horizon.py" />
      <source>its X and Y do not lie on an even grid of its inlines and crosslines</source>
      <translation>sus X e Y no forman una malla regular de sus inlines y crosslines</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/irap.py" />
      <source>it breaks off at byte {byte:,}</source>
      <translation>se interrumpe en el byte {byte:,}</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/irap.py" />
      <source>it is rotated about a point other than its first node, which programs differ on</source>
      <translation>está rotado en torno a un punto distinto de su primer nodo, algo que no todos los programas leen igual</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/irap.py" />
      <source>IRAP text takes values from 9999900 up as blank; binary (.gri) does not</source>
      <translation>IRAP de texto toma como vacíos los valores a partir de 9999900; el binario (.gri) no</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/irap.py" />
      <source>IRAP binary rounds the origin, which moves the grid by {shift:.2g}. Text (.irap) keeps its place.</source>
      <translation>IRAP binario redondea el origen, lo que desplaza la malla en {shift:.2g}. El de texto (.irap) conserva su posición.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/nodes.py" />
      <source>its header gives no usable origin and spacing</source>
      <translation>su cabecera no da un origen y un espaciado utilizables</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/nodes.py" />
      <source>its header gives {count:,.0f} values, and the limit is {limit:,}</source>
      <translation>su cabecera indica {count:,.0f} valores, y el límite es {limit:,}</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/nodes.py" />
      <source>it holds {found:,} values where its header calls for {count:,}</source>
      <translation>contiene {found:,} valores cuando su cabecera pide {count:,}</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/placement.py" />
      <source>CELL_SIZE, CELL_HEIGHT, COLUMNS and ROWS must be above zero.</source>
      <translation>CELL_SIZE, CELL_HEIGHT, COLUMNS y ROWS deben ser mayores que cero.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/placement.py" />
      <source>X_ORIGIN, Y_ORIGIN and ROTATION must be finite numbers.</source>
      <translation>X_ORIGIN, Y_ORIGIN y ROTATION deben ser números finitos.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/reading.py" />
      <source>it is larger than the limit of {limit:,} bytes</source>
      <translation>supera el límite de {limit:,} bytes</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/reading.py" />
      <source>'{name}' cannot be read as {format}: {cause}. Copy or export it again.</source>
      <translation>'{name}' no se puede leer como {format}: {cause}. Cópielo o expórtelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/reading.py" />
      <source>These are read by their format: {list}.</source>
      <translation>Estos se leen según su formato: {list}.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/reading.py" />
      <source>'{name}' is read as {format}.</source>
      <translation>'{name}' se lee como {format}.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/reading.py" />
      <source>Compare its place with a layer that you trust.</source>
      <translation>Compare su posición con una capa de confianza.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/reading.py" />
      <source>'{name}' is a GSLIB file that does not say where its cells lie. Run 'Import a grid' (importgrid) on it with {parameters}, and use the result.</source>
      <translation>'{name}' es un archivo GSLIB que no indica dónde están sus celdas. Ejecute sobre él 'Importar una malla' (importgrid) con {parameters}, y use el resultado.</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/writing.py" />
      <source>ZMAP+ holds no rotated grid, nor a single row or column; .irap does</source>
      <translation>ZMAP+ no admite una malla rotada, ni una sola fila o columna; .irap sí</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/zmap.py" />
      <source>values without a decimal point are given {count} decimals, as its header says</source>
      <translation>los valores sin punto decimal reciben {count} decimales, como indica su cabecera</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/zmap.py" />
      <source>GDAL wrote it, and its limits are taken as the cells' outer edges</source>
      <translation>lo escribió GDAL, y sus límites se toman como los bordes exteriores de las celdas</translation>
    </message>
    <message>
      <location filename="../engine/io/grid_formats/zmap.py" />
      <source>GDAL wrote it, so it may lie up to half a cell out of place</source>
      <translation>lo escribió GDAL, así que puede estar desplazado hasta media celda</translation>
    </message>
    <message>
      <location filename="../engine/io/ground_areas.py" />
      <source>Areas are those on the ground: {low:.3g} to {high:.3g} times those on this map.</source>
      <translation>Las áreas son las del terreno: de {low:.3g} a {high:.3g} veces las de este mapa.</translation>
    </message>
    <message>
      <location filename="../engine/io/missing_crs.py" />
      <source>'{name}' has no CRS, and is taken to be in {crs}. If it is not, assign its own.</source>
      <translation>'{name}' no tiene SRC, y se supone que está en {crs}. Si no es así, asígnele el suyo.</translation>
    </message>
    <message>
      <location filename="../engine/io/missing_crs.py" />
      <source>These have no CRS, and are taken to be in the one shown: {list}. If they are not, assign their own.</source>
      <translation>Estos no tienen SRC, y se supone que están en el indicado: {list}. Si no es así, asígneles el suyo.</translation>
    </message>
    <message>
      <location filename="../engine/io/numbers.py" />
      <source>The decimal mark (DECIMAL) must be "." or ",", not "{mark}".</source>
      <translation>El signo decimal (DECIMAL) debe ser "." o ",", no "{mark}".</translation>
    </message>
    <message>
      <location filename="../engine/io/numbers.py" />
      <source>"{name}" holds values that are not numbers, such as {examples}. Replace them with numbers, leave them empty, or choose another field.</source>
      <translation>"{name}" contiene valores que no son números, como {examples}. Sustitúyalos por números, déjelos vacíos o elija otro campo.</translation>
    </message>
    <message>
      <location filename="../engine/io/numbers.py" />
      <source>"{name}" mixes decimal points ("{point}") and decimal commas ("{comma}"). Write all its values with the same decimal mark.</source>
      <translation>"{name}" mezcla puntos decimales ("{point}") y comas decimales ("{comma}"). Escriba todos sus valores con el mismo signo decimal.</translation>
    </message>
    <message>
      <location filename="../engine/io/numbers.py" />
      <source>"{name}" holds "{value}", which is no number with "{mark}" as the decimal mark. Correct the value, or change DECIMAL.</source>
      <translation>"{name}" contiene "{value}", que no es un número con "{mark}" como signo decimal. Corrija el valor o cambie DECIMAL.</translation>
    </message>
    <message>
      <location filename="../engine/io/numbers.py" />
      <source>In "{name}", the comma of "{value}" may be a decimal mark or a thousands mark. Convert the field to numbers, or import the table with the importwells algorithm and set its DECIMAL.</source>
      <translation>En "{name}", la coma de "{value}" puede ser un signo decimal o un separador de miles. Convierta el campo a números, o importe la tabla con el algoritmo importwells e indique su DECIMAL.</translation>
    </message>
    <message>
      <location filename="../engine/io/numbers.py" />
      <source>"{name}" was read with decimal commas: "{value}" is {number}.</source>
      <translation>"{name}" se leyó con comas decimales: "{value}" es {number}.</translation>
    </message>
    <message>
      <location filename="../engine/io/numbers.py" />
      <source>"{name}" was read with decimal points: "{value}" is {number}.</source>
      <translation>"{name}" se leyó con puntos decimales: "{value}" es {number}.</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/containers.py" />
      <source>'{path}' holds other layers ({list}) that would be lost. Use a new file.</source>
      <translation>'{path}' contiene otras capas ({list}) que se perderían. Use un archivo nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/containers.py" />
      <source>'{path}' may hold other data, and cannot be read to find out ({cause}). Use a new file, or delete this one first.</source>
      <translation>'{path}' puede contener otros datos, y no se puede leer para averiguarlo ({cause}). Use un archivo nuevo, o borre antes este.</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/partial_folders.py" />
      <source>A run was stopped while it replaced its outputs. The earlier files are in '{path}'. Take back any that you need, and delete that folder.</source>
      <translation>Una ejecución se detuvo mientras reemplazaba sus salidas. Los archivos anteriores están en '{path}'. Recupere los que necesite y borre esa carpeta.</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/partial_folders.py" />
      <source>'{path}' holds the unfinished files of another run. Delete it if none is going.</source>
      <translation>'{path}' contiene los archivos sin terminar de otra ejecución. Bórrela si no hay ninguna en curso.</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/partial_folders.py" />
      <source>These hold the unfinished files of other runs: {list}. Delete them if none is going.</source>
      <translation>Estas carpetas contienen archivos sin terminar de otras ejecuciones: {list}. Bórrelas si no hay ninguna en marcha.</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/partial_folders.py" />
      <source>Removed '{path}', the unfinished files of a run that was stopped.</source>
      <translation>Se eliminó '{path}', los archivos sin terminar de una ejecución que se detuvo.</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/raster_check.py" />
      <source>'{name}' is written without its CRS, which this format could not hold. Write a GeoTIFF to keep it.</source>
      <translation>'{name}' se escribe sin su SRC, que este formato no pudo guardar. Escriba un GeoTIFF para conservarlo.</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/raster_check.py" />
      <source>These are written without their CRS, which their format could not hold: {list}. Write GeoTIFFs to keep it.</source>
      <translation>Estos se escriben sin su SRC, que su formato no pudo guardar: {list}. Escríbalos como GeoTIFF para conservarlo.</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/raster_copy.py" />
      <source>'{name}' has no data in any cell.</source>
      <translation>'{name}' no tiene datos en ninguna celda.</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/raster_output.py" />
      <source>'{path}' names no raster format that holds real numbers. Use .tif.</source>
      <translation>'{path}' no corresponde a ningún formato ráster que admita números reales. Use .tif.</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/raster_output.py" />
      <source>it needs up to {size:,.0f} MB</source>
      <translation>necesita hasta {size:,.0f} MB</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/staging.py" />
      <source>the disk is full</source>
      <translation>el disco está lleno</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/staging.py" />
      <source>Cannot write '{path}': {cause}. Check that the folder can be written to and that the disk has room. Earlier files are unchanged.</source>
      <translation>No se puede escribir '{path}': {cause}. Compruebe que se puede escribir en la carpeta y que hay espacio en el disco. Los archivos anteriores no han cambiado.</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/staging.py" />
      <source>'{path}' is open in QGIS or in another program, and cannot be replaced ({cause}). Remove its layer or close it there, or choose another file. Earlier files are unchanged.</source>
      <translation>'{path}' está abierto en QGIS o en otro programa, y no se puede reemplazar ({cause}). Quite su capa o ciérrelo allí, o elija otro archivo. Los archivos anteriores no han cambiado.</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/staging.py" />
      <source>it is a folder</source>
      <translation>es una carpeta</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/staging.py" />
      <source>it is read-only</source>
      <translation>es de solo lectura</translation>
    </message>
    <message>
      <location filename="../engine/io/outputs/staging.py" />
      <source>Writing '{path}' would replace {file} of '{owner}'. Use another name.</source>
      <translation>Escribir '{path}' reemplazaría {file}, que es parte de '{owner}'. Use otro nombre.</translation>
    </message>
    <message>
      <location filename="../engine/io/polygons.py" />
      <source>'{name}' has a polygon whose longitudes leap across the 180° or 0° meridian. It is taken to cross it, the short way round. If it goes the long way, add vertices along its edges.</source>
      <translation>'{name}' tiene un polígono cuyas longitudes saltan el meridiano de 180° o de 0°. Se supone que lo cruza, por el camino más corto. Si va por el camino largo, añada vértices a lo largo de sus lados.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/backend.py" />
      <source>Reading rasters needs rasterio {version} or later: pip install -U rasterio</source>
      <translation>Para leer rásteres hace falta rasterio {version} o posterior: pip install -U rasterio</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/class_hint.py" />
      <source>'{name}' holds only the whole numbers {codes}, and looks like classes. It is taken as a quantity, in which their order and size count. If they are only names, treat it as classes (CATEGORICAL).</source>
      <translation>'{name}' solo contiene los números enteros {codes}, y parece de clases. Se toma como una cantidad, en la que cuentan su orden y su tamaño. Si solo son nombres, trátelo como clases (CATEGORICAL).</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/class_hint.py" />
      <source>These hold only a few whole numbers, and look like classes: {list}. They are taken as quantities, in which the numbers' order and size count. If those are only names, treat them as classes (CATEGORICAL).</source>
      <translation>Estos solo contienen unos pocos números enteros, y parecen de clases: {list}. Se toman como cantidades, en las que cuentan el orden y el tamaño de los números. Si solo son nombres, trátelos como clases (CATEGORICAL).</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/directions.py" />
      <source>'{name}' is given as directions, but runs from {low:.6g} to {high:.6g}. Convert it to degrees, or give it as a secondary.</source>
      <translation>'{name}' se indicó como direcciones, pero va de {low:.6g} a {high:.6g}. Conviértalo a grados, o indíquelo como secundaria.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/directions.py" />
      <source>'{name}' stays within 2π, so its directions are taken as radians. If they are not, convert them to degrees.</source>
      <translation>'{name}' no pasa de 2π, así que sus direcciones se toman como radianes. Si no lo son, conviértalas a grados.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/directions.py" />
      <source>These stay within 2π, so their directions are taken as radians: {list}. If they are not, convert them to degrees.</source>
      <translation>Estos no pasan de 2π, así que sus direcciones se toman como radianes: {list}. Si no lo son, conviértalas a grados.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/directions.py" />
      <source>'{name}' spans only {span:g} degrees. If it numbers sectors, give it as classes.</source>
      <translation>'{name}' abarca solo {span:g} grados. Si numera sectores, indíquelo como clases.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/directions.py" />
      <source>These span only a few degrees: {list}. If they number sectors, give them as classes.</source>
      <translation>Estos solo abarcan unos pocos grados: {list}. Si numeran sectores, indíquelos como clases.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/directions.py" />
      <source>'{name}': cells of {value:g} are taken as flat, with no direction.</source>
      <translation>'{name}': las celdas con {value:g} se toman como llanas, sin dirección.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/directions.py" />
      <source>Cells of these values are taken as flat, with no direction: {list}.</source>
      <translation>Las celdas con estos valores se toman como llanas, sin dirección: {list}.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/directions.py" />
      <source>'{name}' looks like directions, such as aspect, in which the highest values lie next to the lowest. If so, give it as CIRCULAR and not as a secondary.</source>
      <translation>'{name}' parece contener direcciones, como la orientación, en las que los valores más altos quedan junto a los más bajos. Si es así, indíquelo como CIRCULAR y no como secundaria.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/directions.py" />
      <source>These look like directions, such as aspect, in which the highest values lie next to the lowest: {list}. If so, give them as CIRCULAR and not as secondaries.</source>
      <translation>Estos parecen direcciones, como la orientación, en las que los valores más altos están junto a los más bajos: {list}. Si es así, indíquelos en CIRCULAR y no como secundarias.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/shared_reading.py" />
      <source>they find other files, values or positions</source>
      <translation>encuentran otros archivos, valores o posiciones</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/shared_reading.py" />
      <source>The workers cannot read the rasters as this run does ({cause}), so it reads for them, which is slower.</source>
      <translation>Los procesos auxiliares no pueden leer los rásteres igual que esta ejecución ({cause}), así que ella los lee en su lugar, lo cual es más lento.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/shared_reading.py" />
      <source>Give paths that mean the same files on every machine.</source>
      <translation>Indique rutas que designen los mismos archivos en todas las máquinas.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/source.py" />
      <source>'{name}' has no raster file behind it (a web map or tile service). Export it to a GeoTIFF, and use that.</source>
      <translation>'{name}' no procede de un archivo ráster (es un mapa web o un servicio de teselas). Expórtelo a GeoTIFF y use ese archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/source.py" />
      <source>The raster '{name}' cannot be opened: {cause}</source>
      <translation>No se puede abrir el ráster '{name}': {cause}</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/source.py" />
      <source>'{name}' has no CRS, but its axes are longitude and latitude: WGS 84 is assumed.</source>
      <translation>'{name}' no tiene SRC, pero sus ejes son longitud y latitud: se supone WGS 84.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/source.py" />
      <source>These have no CRS, but their axes are longitude and latitude, so WGS 84 is assumed: {list}.</source>
      <translation>Estos no tienen SRC, pero sus ejes son longitud y latitud, así que se supone WGS 84: {list}.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/source.py" />
      <source>'{name}' is a ZMAP+ or GXF grid in a VRT, archive or open dataset. GDAL reads it, and may misplace it. Give the grid's own file instead.</source>
      <translation>'{name}' es una malla ZMAP+ o GXF dentro de un VRT, un archivo comprimido o un conjunto de datos abierto. La lee GDAL, y puede situarla mal. Indique el propio archivo de la malla.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/source.py" />
      <source>These are ZMAP+ or GXF grids in a VRT, archive or open dataset: {list}. GDAL reads them, and may misplace them. Give the grids' own files instead.</source>
      <translation>Estas son mallas ZMAP+ o GXF dentro de un VRT, un archivo comprimido o un conjunto de datos abierto: {list}. Las lee GDAL, que puede situarlas mal. Indique en su lugar los archivos de las propias mallas.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/source.py" />
      <source>'{name}' has no bands of its own. Choose one of its sublayers: {list}</source>
      <translation>'{name}' no tiene bandas propias. Elija una de sus subcapas: {list}</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/source.py" />
      <source>'{name}' holds complex numbers. Convert it to amplitude or phase first.</source>
      <translation>'{name}' contiene números complejos. Conviértalo antes a amplitud o fase.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/source.py" />
      <source>'{name}' is not georeferenced. Georeference or warp it first.</source>
      <translation>'{name}' no está georreferenciado. Georreferéncielo o reproyéctelo antes.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/source.py" />
      <source>'{name}': cells of {value} are taken as nodata. If they are data, change them slightly in the raster calculator.</source>
      <translation>'{name}': las celdas con {value} se toman como sin datos. Si son datos, cámbielas ligeramente en la calculadora ráster.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/source.py" />
      <source>Cells of these values are taken as nodata: {list}. If they are data, change them slightly in the raster calculator.</source>
      <translation>Las celdas con estos valores se toman como sin datos: {list}. Si son datos, cámbielas ligeramente en la calculadora ráster.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/source.py" />
      <source>'{name}' has cells of {value}, far from all its other values. They are taken as data; if they mean no data, set that in the layer's properties or in the file.</source>
      <translation>'{name}' tiene celdas con {value}, lejos de todos sus demás valores. Se toman como datos; si significan sin datos, defínalo en las propiedades de la capa o en el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/source.py" />
      <source>These have cells far from all their other values: {list}. They are taken as data; if they mean no data, set that in the layers' properties or in the files.</source>
      <translation>Estos tienen celdas muy alejadas de todos sus demás valores: {list}. Se toman como datos; si significan sin datos, indíquelo en las propiedades de las capas o en los archivos.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/source.py" />
      <source>The raster '{name}' is damaged or unreadable near row {row}: {cause}. Copy or export it again.</source>
      <translation>El ráster '{name}' está dañado o es ilegible cerca de la fila {row}: {cause}. Vuelva a copiarlo o exportarlo.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/stack.py" />
      <source>The rasters have {count} bands; the limit is {limit}. Use fewer.</source>
      <translation>Los rásteres tienen {count} bandas; el límite es {limit}. Use menos.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/stack.py" />
      <source>The trend '{name}' has {count} bands. Extract the one to use.</source>
      <translation>La tendencia '{name}' tiene {count} bandas. Extraiga la que quiera usar.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/stack.py" />
      <source>The grid of '{name}' is too large: {width:,} x {height:,} cells, and the limit is {limit:,}. Check its extent and cell size, or give a coarser reference grid.</source>
      <translation>La malla de '{name}' es demasiado grande: {width:,} x {height:,} celdas, y el límite es {limit:,}. Revise su extensión y su tamaño de celda, o indique una malla de referencia más gruesa.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/stack.py" />
      <source>The grid is geographic: distances and ranges are metres on the ground.</source>
      <translation>La malla es geográfica: las distancias y los alcances son metros sobre el terreno.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/stack.py" />
      <source>'{name}' or the output grid has no CRS; they are taken to share one. If they do not, assign each its own.</source>
      <translation>'{name}' o la malla de salida no tiene SRC; se supone que comparten el mismo. Si no es así, asigne a cada uno el suyo.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/stack.py" />
      <source>The output grid or these have no CRS, and all are taken to share one: {list}. If they do not, assign each its own.</source>
      <translation>La malla de salida o estos no tienen SRC, y se supone que todos comparten el mismo: {list}. Si no es así, asigne a cada uno el suyo.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/stack.py" />
      <source>These are reprojected onto the output grid: {list}.</source>
      <translation>Estos se reproyectan a la malla de salida: {list}.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/stack.py" />
      <source>'{name}' is reprojected onto the output grid.</source>
      <translation>'{name}' se reproyecta a la malla de salida.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/stack.py" />
      <source>These are resampled onto the output grid: {list}.</source>
      <translation>Estos se remuestrean a la malla de salida: {list}.</translation>
    </message>
    <message>
      <location filename="../engine/io/rasters/stack.py" />
      <source>'{name}' is resampled onto the output grid.</source>
      <translation>'{name}' se remuestrea a la malla de salida.</translation>
    </message>
    <message>
      <location filename="../engine/io/reprojection.py" />
      <source>'{name}' cannot be brought into the output's CRS: {cause}</source>
      <translation>'{name}' no se puede llevar al SRC de la salida: {cause}</translation>
    </message>
    <message>
      <location filename="../engine/io/table_crs.py" />
      <source>The columns are longitude and latitude, so WGS 84 is assumed. If their datum is another, set CRS.</source>
      <translation>Las columnas son longitud y latitud, así que se supone WGS 84. Si su datum es otro, indique CRS.</translation>
    </message>
    <message>
      <location filename="../engine/io/table_crs.py" />
      <source>The CRS is in degrees, but Y is no latitude. Check CRS and the columns.</source>
      <translation>El SRC está en grados, pero Y no es una latitud. Revise CRS y las columnas.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>End markers</source>
      <translation>Marcas de fin</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>Comments, rules and repeated headers</source>
      <translation>Comentarios, líneas divisorias y encabezados repetidos</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>Units under the header</source>
      <translation>Unidades bajo el encabezado</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>Totals and notes below the table</source>
      <translation>Totales y notas al pie de la tabla</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>Line {line} ("{text}") begins like a comment or a total but has the columns of a well. Such lines were kept; delete those that are not wells.</source>
      <translation>La línea {line} ("{text}") empieza como un comentario o un total, pero tiene las columnas de un pozo. Esas líneas se conservaron; borre las que no sean pozos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>There are no rows under the header. Check the file and HEADER_ROW.</source>
      <translation>No hay filas bajo el encabezado. Revise el archivo y HEADER_ROW.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>{what}: {count} skipped, from line {line} ("{text}").</source>
      <translation>{what}: se omitieron {count}, a partir de la línea {line} ("{text}").</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>Line {line} ("{text}") has {count} values for {width} columns. Put quotes around values that hold the separator and write NA for missing ones, or set SEPARATOR and HEADER_ROW.</source>
      <translation>La línea {line} ("{text}") tiene {count} valores para {width} columnas. Ponga entre comillas los valores que contengan el separador y escriba NA en los ausentes, o indique SEPARATOR y HEADER_ROW.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>Rows with more or fewer cells than the header's {width}: {count}, from line {line} ("{text}"). They were filled from the left; check that no value slipped.</source>
      <translation>Filas con más o menos celdas que las {width} del encabezado: {count}, a partir de la línea {line} ("{text}"). Se rellenaron desde la izquierda; compruebe que ningún valor se haya desplazado.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/choice.py" />
      <source>Several columns may be the coordinate: {columns}. Set {option}.</source>
      <translation>Varias columnas pueden ser la coordenada: {columns}. Indique {option}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/choice.py" />
      <source>In this CRS, {first} lie about {km:,.0f} km from {second}. Correct CRS, or set X_FIELD and Y_FIELD to the pair that is right.</source>
      <translation>En este SRC, {first} quedan a unos {km:,.0f} km de {second}. Corrija CRS, o indique en X_FIELD e Y_FIELD el par correcto.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/choice.py" />
      <source>{first} are a mirror image of {second}. If they count west or south, add W or S to the column's name.</source>
      <translation>{first} son una imagen especular de {second}. Si cuentan hacia el oeste o el sur, añada W o S al nombre de la columna.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/choice.py" />
      <source>{first} are in several UTM zones, as {second} show.</source>
      <translation>{first} están en varias zonas UTM, como muestran {second}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/choice.py" />
      <source>"{name}" runs north, as {second} show, so it was taken as Y. If that is wrong, set X_FIELD and Y_FIELD.</source>
      <translation>"{name}" crece hacia el norte, como muestran {second}, así que se tomó como Y. Si no es correcto, indique X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/choice.py" />
      <source>{first} do not describe the same places as {second}. {used} were used; check CRS, X_FIELD and Y_FIELD.</source>
      <translation>{first} no describen los mismos lugares que {second}. Se usaron {used}; revise CRS, X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/choice.py" />
      <source>Rows where {first} and {second} disagree: {count}, from line {line}, by up to {metres:,.0f} m. Check those wells.</source>
      <translation>Filas en las que {first} y {second} no concuerdan: {count}, a partir de la línea {line}, hasta en {metres:,.0f} m. Revise esos pozos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/choice.py" />
      <source>Rows that have {other} but not {used}: {count}. Fill those in, or set X_FIELD and Y_FIELD.</source>
      <translation>Filas que tienen {other} pero no {used}: {count}. Complételas, o indique X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/choice.py" />
      <source>{other} also look like coordinates. To use them in place of {used}, set X_FIELD and Y_FIELD.</source>
      <translation>{other} también parecen coordenadas. Para usarlas en lugar de {used}, indique X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>Column {number} repeats the name "{name}" and became "{unique}".</source>
      <translation>La columna {number} repite el nombre "{name}" y pasó a llamarse "{unique}".</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>{count} more columns were numbered likewise.</source>
      <translation>Otras {count} columnas se numeraron del mismo modo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>"{name}" holds non-detects, so it is text, with decimal points.</source>
      <translation>"{name}" contiene no detectados, así que es texto, con punto decimal.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>These hold non-detects, so they are text, with decimal points: {list}.</source>
      <translation>Estas columnas contienen no detectados, así que son texto, con punto decimal: {list}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>Decimal mark: "{mark}".</source>
      <translation>Signo decimal: "{mark}".</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>These columns were kept as text: {list}. Correct those cells to have numbers, or list their words in MISSING.</source>
      <translation>Estas columnas se conservaron como texto: {list}. Corrija esas celdas para tener números, o indique sus palabras en MISSING.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>{flaw} The column was kept as text. Correct that cell to have numbers, or list its word in MISSING.</source>
      <translation>{flaw} La columna se conservó como texto. Corrija esa celda para tener números, o indique su palabra en MISSING.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>Line {line} has "{value}" in the coordinate column "{name}". Replace it with a decimal number or leave it empty, or set X_FIELD, Y_FIELD or HEADER_ROW.</source>
      <translation>La línea {line} tiene "{value}" en la columna de coordenadas "{name}". Sustitúyalo por un número decimal o déjelo vacío, o indique X_FIELD, Y_FIELD o HEADER_ROW.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>Line {line} has "{value}" in "{name}", which is not a number.</source>
      <translation>La línea {line} tiene "{value}" en "{name}", que no es un número.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>"{name}" has a decimal point on line {line} ("{value}") and a decimal comma on line {other_line} ("{other}"). Write all its values with the same mark.</source>
      <translation>"{name}" tiene un punto decimal en la línea {line} ("{value}") y una coma decimal en la línea {other_line} ("{other}"). Escriba todos sus valores con el mismo signo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>Line {line} has "{value}" in "{name}", which is no number with "{mark}" as the decimal mark. Correct the value, or change DECIMAL.</source>
      <translation>La línea {line} tiene "{value}" en "{name}", que no es un número con "{mark}" como signo decimal. Corrija el valor o cambie DECIMAL.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>Line {line} has "{value}" in "{name}", whose mark may be a decimal mark or a thousands mark. Set DECIMAL.</source>
      <translation>La línea {line} tiene "{value}" en "{name}", cuyo signo puede ser decimal o un separador de miles. Indique DECIMAL.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>"{value}" in "{name}" (line {line}) was read as {number:.15g}. If that is wrong, set DECIMAL.</source>
      <translation>"{value}" en "{name}" (línea {line}) se leyó como {number:.15g}. Si no es correcto, indique DECIMAL.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>"{x}" and "{y}"</source>
      <translation>"{x}" y "{y}"</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>No pair of columns is named like X and Y. The columns are {columns}. Set X_FIELD and Y_FIELD, or HEADER_ROW and SEPARATOR if these are not the columns.</source>
      <translation>Ningún par de columnas tiene nombres de X e Y. Las columnas son {columns}. Indique X_FIELD e Y_FIELD, o HEADER_ROW y SEPARATOR si estas no son las columnas.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>There is no column "{name}". Set {option} to one of {columns}.</source>
      <translation>No existe la columna "{name}". Indique en {option} una de estas: {columns}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>X_FIELD and Y_FIELD are both "{name}". Choose two columns.</source>
      <translation>X_FIELD e Y_FIELD son ambos "{name}". Elija dos columnas.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>Encoding: {encoding}.</source>
      <translation>Codificación: {encoding}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>The file is a web page or XML, whatever its extension. Open it in a spreadsheet program and save it as XLSX or CSV.</source>
      <translation>El archivo es una página web o XML, sea cual sea su extensión. Ábralo en un programa de hojas de cálculo y guárdelo como XLSX o CSV.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>Line {line} has a run of {count} zero bytes, so the file is damaged and rows may be lost. Export or copy it again.</source>
      <translation>La línea {line} tiene una serie de {count} bytes nulos, así que el archivo está dañado y pueden faltar filas. Expórtelo o cópielo de nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>The file ends in {count} zero bytes, so its last rows may be lost. Check them, or export it again.</source>
      <translation>El archivo termina en {count} bytes nulos, así que pueden faltar sus últimas filas. Revíselas, o expórtelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>The file is neither text nor a workbook. Save the table as CSV or XLSX, or open the file in QGIS as a layer.</source>
      <translation>El archivo no es texto ni un libro. Guarde la tabla como CSV o XLSX, o abra el archivo en QGIS como capa.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>Line {line} ("{text}") is not valid {encoding}. Set ENCODING to the encoding of the file, such as cp1252, cp1251 or gbk, or save the file as UTF-8.</source>
      <translation>La línea {line} ("{text}") no es {encoding} válido. Indique en ENCODING la codificación del archivo, como cp1252, cp1251 o gbk, o guarde el archivo como UTF-8.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>"{encoding}" is not a known encoding. Set ENCODING to a name such as utf-8, utf-16 or cp1252, or leave it empty.</source>
      <translation>"{encoding}" no es una codificación conocida. Indique en ENCODING un nombre como utf-8, utf-16 o cp1252, o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>The file is not UTF-8 and was read as Western European (cp1252). If line {line} should not read "{text}", set ENCODING.</source>
      <translation>El archivo no es UTF-8 y se leyó como europeo occidental (cp1252). Si la línea {line} no debería decir "{text}", indique ENCODING.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>SEPARATOR must be one character, or comma, semicolon, tab or space, not "{text}".</source>
      <translation>SEPARATOR debe ser un carácter, o bien comma, semicolon, tab o space, no "{text}".</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>tabs</source>
      <translation>tabuladores</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>spaces</source>
      <translation>espacios</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>two or more spaces</source>
      <translation>dos o más espacios</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>Separator: {name}.</source>
      <translation>Separador: {name}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>Line {line} ("{text}") opens a quote that runs on over other rows. Close the quote or remove it.</source>
      <translation>La línea {line} ("{text}") abre unas comillas que se extienden a otras filas. Ciérrelas o elimínelas.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/gslib.py" />
      <source>Format: GSLIB with {count} variables.</source>
      <translation>Formato: GSLIB con {count} variables.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/gslib.py" />
      <source>Each record of {count} values was joined from {span} lines. Check that no value slipped to another column.</source>
      <translation>Cada registro de {count} valores se formó uniendo {span} líneas. Compruebe que ningún valor pasó a otra columna.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/gslib.py" />
      <source>The GSLIB header declares {count} variables, but line {line} ("{text}") has {found} values. Correct the count or the values, or set SEPARATOR.</source>
      <translation>El encabezado GSLIB declara {count} variables, pero la línea {line} ("{text}") tiene {found} valores. Corrija el número o los valores, o indique SEPARATOR.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/header.py" />
      <source>The file is empty. Export the table again.</source>
      <translation>El archivo está vacío. Vuelva a exportar la tabla.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/header.py" />
      <source>The table has no header. Its columns are field_1, field_2 and so on.</source>
      <translation>La tabla no tiene encabezado. Sus columnas son field_1, field_2, etc.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/header.py" />
      <source>Header: line {line}.</source>
      <translation>Encabezado: línea {line}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/header.py" />
      <source>Lines skipped above the table: {count}, from line {line} ("{text}").</source>
      <translation>Líneas omitidas encima de la tabla: {count}, a partir de la línea {line} ("{text}").</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/header.py" />
      <source>No row holds two numbers to serve as coordinates; line {line} reads "{text}". Check that the table has wells with decimal coordinates, or set SEPARATOR and HEADER_ROW.</source>
      <translation>Ninguna fila contiene dos números que sirvan de coordenadas; la línea {line} dice "{text}". Compruebe que la tabla tiene pozos con coordenadas decimales, o indique SEPARATOR y HEADER_ROW.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/header.py" />
      <source>Line {line} is empty or outside the table. Set HEADER_ROW to the line of the column names, counting from 1, or to 0 if there is none.</source>
      <translation>La línea {line} está vacía o fuera de la tabla. Indique en HEADER_ROW la línea de los nombres de columna, contando desde 1, o 0 si no la hay.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/ods.py" />
      <source>The workbook has a password. Save it without one.</source>
      <translation>El libro tiene contraseña. Guárdelo sin ella.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/petrel.py" />
      <source>The header that begins on line {line} has no END HEADER. Export the file again.</source>
      <translation>El encabezado que empieza en la línea {line} no tiene END HEADER. Vuelva a exportar el archivo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/petrel.py" />
      <source>Format: Petrel, with {count} columns.</source>
      <translation>Formato: Petrel, con {count} columnas.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/petrel.py" />
      <source>Values marked as undefined, and left empty: {count}.</source>
      <translation>Valores marcados como indefinidos, que quedaron vacíos: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/petrel.py" />
      <source>The file describes its CRS as "{text}".</source>
      <translation>El archivo describe su SRC como "{text}".</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/petrel.py" />
      <source>Unit of X and Y: {unit}.</source>
      <translation>Unidad de X e Y: {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>The columns are longitude and latitude, so they were projected into CRS. Leave CRS empty to keep the degrees.</source>
      <translation>Las columnas son longitud y latitud, así que se proyectaron al SRC indicado en CRS. Deje CRS vacío para conservar los grados.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>The columns are longitude and latitude, so WGS 84 is assumed. If not, add a column Datum.</source>
      <translation>Las columnas son longitud y latitud, así que se supone WGS 84. Si no es así, añada una columna Datum.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>The table gives its CRS: {crs}.</source>
      <translation>La tabla indica su SRC: {crs}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>The table gives its CRS as {crs}, but CRS was used. Leave CRS empty to use the table's.</source>
      <translation>La tabla indica {crs} como su SRC, pero se usó CRS. Deje CRS vacío para usar el de la tabla.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>The rows are in {count} zones or CRSs. Each was placed by its own and brought into {crs}; the columns keep their values. Set CRS to choose another.</source>
      <translation>Las filas están en {count} zonas o SRC. Cada una se situó según el suyo y se llevó a {crs}; las columnas conservan sus valores. Indique CRS para elegir otro.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>the given CRS</source>
      <translation>su SRC indicado</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>The table's {crs} is not a known CRS. Choose the right one as CRS.</source>
      <translation>El código {crs} de la tabla no es un SRC conocido. Elija el correcto en CRS.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>{name} may hold UTM zones ({zones}), but CRS was used for every row. If it does, set CRS to one of those zones.</source>
      <translation>{name} puede contener zonas UTM ({zones}), pero se usó CRS para todas las filas. Si es así, indique en CRS una de esas zonas.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>{name} gives UTM zone {zones}.</source>
      <translation>{name} indica la zona UTM {zones}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>{name} puts the rows in several UTM zones ({zones}). Set CRS to one of those zones, with the right datum and hemisphere, and each row will be placed in its own. If these are not UTM zones, rename the column.</source>
      <translation>{name} sitúa las filas en varias zonas UTM ({zones}). Indique en CRS una de esas zonas, con el datum y el hemisferio correctos, y cada fila se situará en la suya. Si no son zonas UTM, cambie el nombre de la columna.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>{name} may hold UTM zones ({zones}), but the eastings are those of one field. Rename the column: to UTM_zone if it does, or else to Unit.</source>
      <translation>{name} puede contener zonas UTM ({zones}), pero las coordenadas este son las de un solo campo. Cambie el nombre de la columna: a UTM_zone si las contiene, o si no a Unidad.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/placing.py" />
      <source>The table names no datum for its zones, so WGS 84 is assumed. If their datum is another, set CRS.</source>
      <translation>La tabla no indica el datum de sus zonas, así que se supone WGS 84. Si su datum es otro, indique CRS.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>X_FIELD is a latitude and Y_FIELD a longitude. They may be swapped. If so, exchange them.</source>
      <translation>X_FIELD es una latitud e Y_FIELD una longitud. Pueden estar intercambiados. Si es así, inviértalos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>Line {line} has "{value}" in "{name}", which is no angle in degrees, minutes and seconds. Correct it or leave it empty.</source>
      <translation>La línea {line} tiene "{value}" en "{name}", que no es un ángulo en grados, minutos y segundos. Corríjalo o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>Degrees were composed from {columns}.</source>
      <translation>Los grados se compusieron a partir de {columns}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>Empty seconds in "{name}", from line {line}, were taken as 0. Fill them in where they are known.</source>
      <translation>Los segundos vacíos de "{name}", a partir de la línea {line}, se tomaron como 0. Complételos donde se conozcan.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>Empty seconds were taken as 0 in {list}. Fill them in where they are known.</source>
      <translation>Los segundos vacíos se tomaron como 0 en {list}. Complételos donde se conozcan.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>These are named like degrees, minutes and seconds, but were read as decimal degrees: {list}. If 38.1530 stands for 38 15 30, write it with spaces.</source>
      <translation>Estas columnas tienen nombre de grados, minutos y segundos, pero se leyeron como grados decimales: {list}. Si 38.1530 significa 38 15 30, escríbalo con espacios.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>"{name}" is named like degrees, minutes and seconds, but was read as decimal degrees. If 38.1530 stands for 38 15 30, write it with spaces.</source>
      <translation>"{name}" tiene nombre de grados, minutos y segundos, pero se leyó como grados decimales. Si 38.1530 significa 38 15 30, escríbalo con espacios.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>Line {line} has "{value}" in "{name}", which is not DDMMSS. Correct it.</source>
      <translation>La línea {line} tiene "{value}" en "{name}", que no es GGMMSS. Corríjalo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>"{name}" was read as DDMMSS.</source>
      <translation>"{name}" se leyó como GGMMSS.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>"{name}" counts west or south: its signs were changed.</source>
      <translation>"{name}" cuenta hacia el oeste o el sur: se cambiaron sus signos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>These have no signs or hemisphere letters, so they were taken as north or east: {list}. Add W or S to their names if that is wrong.</source>
      <translation>Estas columnas no tienen signos ni letras de hemisferio, así que se tomaron como norte o este: {list}. Añada W o S a sus nombres si no es correcto.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>"{name}" has no signs or hemisphere letters, so it was taken as north or east. Add W or S to its name if that is wrong.</source>
      <translation>"{name}" no tiene signos ni letras de hemisferio, así que se tomó como norte o este. Añada W o S a su nombre si no es así.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>The O in "{name}" was read as west. Write E if it means east.</source>
      <translation>La O de "{name}" se leyó como oeste. Escriba E si significa este.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>Line {line} has "{value}" in "{name}", with a letter of the other axis. Correct it, or swap X_FIELD and Y_FIELD.</source>
      <translation>La línea {line} tiene "{value}" en "{name}", con una letra del otro eje. Corríjalo, o intercambie X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>Line {line} has "{value}" in "{name}", whose sign and hemisphere disagree. Remove one.</source>
      <translation>La línea {line} tiene "{value}" en "{name}", cuyo signo y hemisferio se contradicen. Quite uno de los dos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>Line {line} has "{value}" in "{name}", without the hemisphere that other rows have. Add its letter.</source>
      <translation>La línea {line} tiene "{value}" en "{name}", sin el hemisferio que tienen otras filas. Añada su letra.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/positions.py" />
      <source>Line {line} has "{value}" in "{name}", which is not one point. Correct it or leave it empty, or set X_FIELD and Y_FIELD.</source>
      <translation>La línea {line} tiene "{value}" en "{name}", que no es un único punto. Corríjalo o déjelo vacío, o indique X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/rdb.py" />
      <source>Format: USGS RDB.</source>
      <translation>Formato: RDB del USGS.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/reference_systems.py" />
      <source>"{crs}" is not a known CRS. Correct it.</source>
      <translation>"{crs}" no es un SRC conocido. Corríjalo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/rms.py" />
      <source>This is RMS's internal format, whose coordinates are shifted. Export the points from RMS as text, with or without attributes.</source>
      <translation>Este es el formato interno de RMS, cuyas coordenadas están desplazadas. Exporte los puntos desde RMS como texto, con o sin atributos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/rms.py" />
      <source>Format: RMS points, with {count} attributes.</source>
      <translation>Formato: puntos de RMS, con {count} atributos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/rms.py" />
      <source>Format: IRAP points.</source>
      <translation>Formato: puntos de IRAP.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/rows.py" />
      <source>The table has more than {limit:,} cells. Remove the rows and columns that you do not need.</source>
      <translation>La tabla tiene más de {limit:,} celdas. Elimine las filas y columnas que no necesite.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/sheets.py" />
      <source>A sheet unpacks to more than {limit} MB. Save the wells alone as CSV or XLSX.</source>
      <translation>Una hoja ocupa más de {limit} MB al descomprimirse. Guarde solo los pozos como CSV o XLSX.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/side_by_side.py" />
      <source>The sheet holds two tables side by side: readings by "{name}", and their sites.</source>
      <translation>La hoja contiene dos tablas contiguas: las lecturas por "{name}" y sus sitios.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/side_by_side.py" />
      <source>The sheet seems to hold two tables side by side, which share no names of wells. It was read row by row, so values may lie at the wrong wells. Save each table by itself, and give the positions as SITES.</source>
      <translation>La hoja parece contener dos tablas contiguas que no comparten nombres de pozos. Se leyó fila por fila, así que los valores pueden estar en pozos equivocados. Guarde cada tabla por separado y dé las posiciones como SITES.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/site_join.py" />
      <source>No column of the readings holds the names of the sites, whose columns are {columns}. Set ID_FIELD and SITES_ID_FIELD to the wells' names in each.</source>
      <translation>Ninguna columna de las lecturas contiene los nombres de los sitios, cuyas columnas son {columns}. Indique en ID_FIELD y SITES_ID_FIELD los nombres de los pozos de cada tabla.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/site_join.py" />
      <source>Readings are joined to sites by "{name}" and "{other}".</source>
      <translation>Las lecturas se unen a los sitios por "{name}" y "{other}".</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/site_join.py" />
      <source>{count} sites have no readings: {list}.</source>
      <translation>{count} sitios no tienen lecturas: {list}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/site_join.py" />
      <source>{count} readings are of wells that are not among the sites: {list}. They were kept, without a position. Add those wells, or correct their names.</source>
      <translation>{count} lecturas son de pozos que no están entre los sitios: {list}. Se conservaron, sin posición. Añada esos pozos o corrija sus nombres.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/site_join.py" />
      <source>{count} readings are of names that several sites share: {list}. They were kept, without a position. Give each site its own name.</source>
      <translation>{count} lecturas tienen nombres que comparten varios sitios: {list}. Se conservaron, sin posición. Dé a cada sitio un nombre propio.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/site_join.py" />
      <source>These sites are listed more than once, at one place: {list}. Their first rows were used.</source>
      <translation>Estos sitios figuran más de una vez, en un mismo lugar: {list}. Se usó su primera fila.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table_file.py" />
      <source>The file is larger than {limit} MB. Remove the rows and columns that you do not need.</source>
      <translation>El archivo ocupa más de {limit} MB. Elimine las filas y columnas que no necesite.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table_file.py" />
      <source>The file cannot be read ({cause}). Check its path and permissions.</source>
      <translation>No se puede leer el archivo ({cause}). Revise su ruta y sus permisos.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/table_file.py" />
      <source>{count} cells hold a word of MISSING, and were read as empty.</source>
      <translation>{count} celdas contienen una palabra de MISSING y se leyeron como vacías.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/well_import.py" />
      <source>Read {rows} rows of {count} columns.</source>
      <translation>Se leyeron {rows} filas de {count} columnas.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/well_import.py" />
      <source>{file}: {message}</source>
      <translation>{file}: {message}</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/well_import.py" />
      <source>These sheets name the same wells: {sheets}. To join one's readings to the positions, set SHEET to it.</source>
      <translation>Estas hojas nombran los mismos pozos: {sheets}. Para unir las lecturas de una a las posiciones, indíquela en SHEET.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/well_import.py" />
      <source>Several sheets may hold the readings: {sheets}. Set SHEET.</source>
      <translation>Varias hojas pueden contener las lecturas: {sheets}. Indique SHEET.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/well_table.py" />
      <source>Coordinates: X is "{x}", Y is "{y}".</source>
      <translation>Coordenadas: X es "{x}", Y es "{y}".</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/well_table.py" />
      <source>{columns} show that the CRS is {crs}.</source>
      <translation>{columns} muestran que el SRC es {crs}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/well_table.py" />
      <source>The CRS of {first} is not known, so the wells are placed by {second}. To use the former, set CRS.</source>
      <translation>No se conoce el SRC de {first}, así que los pozos se sitúan por {second}. Para usar las primeras, indique CRS.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/well_table.py" />
      <source>{columns} were taken as X and Y for want of better names. If they are not, set X_FIELD and Y_FIELD.</source>
      <translation>{columns} se tomaron como X e Y a falta de mejores nombres. Si no lo son, indique X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/well_table.py" />
      <source>{columns} look like a UTM northing and easting, in that order. If so, exchange them with X_FIELD and Y_FIELD.</source>
      <translation>{columns} parecen coordenadas UTM norte y este, en ese orden. Si es así, intercámbielas con X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/well_table.py" />
      <source>Line {line} has longitude {x:.10g} and latitude {y:.10g}, which cannot be degrees. Check the CRS, DECIMAL, and whether the columns are swapped.</source>
      <translation>La línea {line} tiene longitud {x:.10g} y latitud {y:.10g}, que no pueden ser grados. Revise el SRC, DECIMAL y si las columnas están intercambiadas.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/well_table.py" />
      <source>{columns} hold whole degrees only. If other columns have the minutes and seconds, name them like Lat_min and Lat_sec.</source>
      <translation>{columns} solo contienen grados enteros. Si otras columnas tienen los minutos y los segundos, llámelas como Lat_min y Lat_seg.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/well_table.py" />
      <source>No row has numbers in both "{x}" and "{y}". Set X_FIELD and Y_FIELD.</source>
      <translation>Ninguna fila tiene números a la vez en "{x}" y en "{y}". Indique X_FIELD e Y_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/well_table.py" />
      <source>Rows without coordinates: {count}, from line {line}. They were kept, without a position. Fill those in to map them.</source>
      <translation>Filas sin coordenadas: {count}, a partir de la línea {line}. Se conservaron, sin posición. Complételas para llevarlas al mapa.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/workbook.py" />
      <source>Sheet: "{name}".</source>
      <translation>Hoja: "{name}".</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/workbook.py" />
      <source>Formulas without a saved result, such as the one on line {line}, were read as empty. Open the workbook in a spreadsheet program and save it again.</source>
      <translation>Las fórmulas sin resultado guardado, como la de la línea {line}, se leyeron como vacías. Abra el libro en un programa de hojas de cálculo y vuelva a guardarlo.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/workbook.py" />
      <source>The file is damaged, or is not an XLSX, ODS or XLS workbook ({cause}). Save the table again as XLSX or CSV.</source>
      <translation>El archivo está dañado, o no es un libro XLSX, ODS o XLS ({cause}). Vuelva a guardar la tabla como XLSX o CSV.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/workbook.py" />
      <source>There is no sheet "{name}". Set SHEET to one of {sheets}.</source>
      <translation>No existe la hoja "{name}". Indique en SHEET una de estas: {sheets}.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/workbook.py" />
      <source>Several sheets may hold the wells: {sheets}. Set SHEET.</source>
      <translation>Varias hojas pueden contener los pozos: {sheets}. Indique SHEET.</translation>
    </message>
    <message>
      <location filename="../engine/io/tables/xls.py" />
      <source>it has a run of zero bytes</source>
      <translation>tiene una serie de bytes nulos</translation>
    </message>
    <message>
      <location filename="../engine/jobs/bayesianupdate.py" />
      <source>Bayesian updating has one correlation for the whole map, so LOCAL_WEIGHTS cannot be 'Always'. For local weights, run 'Cokrige wells with rasters'.</source>
      <translation>La actualización bayesiana tiene una sola correlación para todo el mapa, así que LOCAL_WEIGHTS no puede ser 'Siempre'. Para usar pesos locales, ejecute el cokriging de pozos con rásteres.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/correlations.py" />
      <source>'{name}' is redundant with: {list}</source>
      <translation>'{name}' es redundante con: {list}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/cosimulate.py" />
      <source>Give OUTPUT a file for the realizations.</source>
      <translation>Indique en OUTPUT un archivo para las realizaciones.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/cosimulate.py" />
      <source>a (lowest, highest) for each field</source>
      <translation>un (mínimo, máximo) por cada campo</translation>
    </message>
    <message>
      <location filename="../engine/jobs/crossvalidate.py" />
      <source>{method}: RMSE {rmse:.4g}, coverage {coverage:.0%}</source>
      <translation>{method}: RMSE {rmse:.4g}, cobertura {coverage:.0%}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/exampledata.py" />
      <source>'{path}' exists and is no example data. Choose an empty folder.</source>
      <translation>'{path}' ya existe y no son datos de ejemplo. Elija una carpeta vacía.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/group.py" />
      <source>Clusters that hold a field of the wells have no band, only a field. Give a raster of that field to map them.</source>
      <translation>Los grupos que contienen un campo de los pozos no tienen banda, solo un campo. Indique un ráster de ese campo para llevarlos al mapa.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/group.py" />
      <source>{cluster}: {list}</source>
      <translation>{cluster}: {list}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importgrid.py" />
      <source>The grid has {width:,} x {height:,} cells, and covers {extent}.</source>
      <translation>La malla tiene {width:,} x {height:,} celdas, y cubre {extent}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importgrid.py" />
      <source>No CRS was given; the grid will be taken to share that of the other data. If that is wrong, set CRS.</source>
      <translation>No se indicó un SRC; se supondrá que la malla comparte el de los demás datos. Si no es correcto, indique CRS.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importwells.py" />
      <source>This format takes coordinates for WGS 84 unless it has a CRS. Give CRS.</source>
      <translation>Este formato toma las coordenadas por WGS 84 si no tiene SRC. Indique CRS.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/importwells.py" />
      <source>No CRS was given; the wells will be taken to share the rasters'. If that is wrong, set CRS.</source>
      <translation>No se indicó un SRC; se supondrá que los pozos están en el de los rásteres. Si no es correcto, indique CRS.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/merge.py" />
      <source>Fields merge into a new field, not a raster: set the output OUTPUT_WELLS.</source>
      <translation>Los campos se combinan en un campo nuevo, no en un ráster: indique la salida OUTPUT_WELLS.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/merge.py" />
      <source>There is no secondary to merge: give rasters or fields that vary at the wells.</source>
      <translation>No hay secundarias que combinar: indique rásteres o campos que varíen entre los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/merge.py" />
      <source>Fields are merged, so no raster is written. Merge rasters alone to get one.</source>
      <translation>Se combinan campos, así que no se escribe ningún ráster. Combine solo rásteres para obtener uno.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/rank.py" />
      <source>'{name}': {verdict} (P10 {low:.4f}, P90 {high:.4f})</source>
      <translation>'{name}': {verdict} (P10 {low:.4f}, P90 {high:.4f})</translation>
    </message>
    <message>
      <location filename="../engine/jobs/rank.py" />
      <source>Suggested selection: {list}</source>
      <translation>Selección sugerida: {list}</translation>
    </message>
    <message>
      <location filename="../engine/jobs/suggestwells.py" />
      <source>COUNT must be from 1 to {limit}.</source>
      <translation>COUNT debe estar entre 1 y {limit}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/suggestwells.py" />
      <source>With {count} more wells the expected error falls from {now:.4g} to {then:.4g}.</source>
      <translation>Con {count} pozos más, el error esperado baja de {now:.4g} a {then:.4g}.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/summarize.py" />
      <source>'{name}' has no polygons. Check the layer and its selection.</source>
      <translation>'{name}' no tiene polígonos. Revise la capa y su selección.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/summarize.py" />
      <source>There are no POLYGONS, so OUTPUT is not written. Give some to get their totals.</source>
      <translation>No hay POLYGONS, así que no se escribe OUTPUT. Indique algunos para obtener sus totales.</translation>
    </message>
    <message>
      <location filename="../engine/jobs/trend.py" />
      <source>The vertical and combined trends need a depth field.</source>
      <translation>Las tendencias vertical y combinada requieren un campo de profundidad.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/grid/patch_solver.py" />
      <source>MAX_NEIGHBORS of {count} needs systems of more than {limit} wells. Use 0 (automatic) or at most {most}.</source>
      <translation>Un MAX_NEIGHBORS de {count} requiere sistemas de más de {limit} pozos. Use 0 (automático) o como máximo {most}.</translation>
    </message>
    <message>
      <location filename="../engine/kriging/methods.py" />
      <source>Wells and rasters (recommended)</source>
      <translation>Pozos y rásteres (recomendado)</translation>
    </message>
    <message>
      <location filename="../engine/kriging/methods.py" />
      <source>Classic: rasters at cell and wells</source>
      <translation>Clásico: rásteres en celda y pozos</translation>
    </message>
    <message>
      <location filename="../engine/kriging/methods.py" />
      <source>Classic: rasters at the cell only</source>
      <translation>Clásico: rásteres solo en la celda</translation>
    </message>
    <message>
      <location filename="../engine/kriging/methods.py" />
      <source>Wells only</source>
      <translation>Solo pozos</translation>
    </message>
    <message>
      <location filename="../engine/manual/links.py" />
      <source>tutorial.md</source>
      <translation>start.es.md</translation>
    </message>
    <message>
      <location filename="../engine/mapping/at_points.py" />
      <source>No point of '{name}' lies on the map. Points: {points}. Map: {map}. Check their CRS, the mask and the rasters' nodata.</source>
      <translation>Ningún punto de '{name}' queda sobre el mapa. Puntos: {points}. Mapa: {map}. Compruebe su SRC, la máscara y las celdas sin datos de los rásteres.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/at_points.py" />
      <source>'{name}': {count} points lie outside the trend's data or every secondary's. Check their place, or give rasters that cover them.</source>
      <translation>'{name}': {count} puntos quedan fuera de los datos de la tendencia o de todas las secundarias. Compruebe su posición, o indique rásteres que los cubran.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/at_points.py" />
      <source>'{name}': {count} points lack some secondaries, and use the others.</source>
      <translation>'{name}': a {count} puntos les faltan algunas secundarias, y usan las demás.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/at_points.py" />
      <source>'{name}': {count} points lie farther from the wells than the survey is wide. Their values are extrapolation; check their coordinates and CRS.</source>
      <translation>'{name}': {count} puntos distan de los pozos más que el ancho del muestreo. Sus valores son extrapolación; compruebe sus coordenadas y su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/bayesian_update.py" />
      <source>Bayesian updating needs at least one usable secondary.</source>
      <translation>La actualización bayesiana requiere al menos una secundaria utilizable.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/blind_test.py" />
      <source>{count} targets lie on wells that the model used, and stay out of the test. To test them, take them out of INPUT.</source>
      <translation>{count} objetivos están sobre pozos que usó el modelo, y quedan fuera de la prueba. Para probarlos, quítelos de INPUT.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/blind_test.py" />
      <source>There is no blind test: no predicted target has a new measured value. Give targets that are measured, and not among the wells.</source>
      <translation>No hay prueba ciega: ningún objetivo predicho tiene un valor medido nuevo. Indique objetivos medidos que no estén entre los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/blind_test.py" />
      <source>Blind test of {count:,} targets: RMSE {rmse:.4g}, bias {bias:.3g}, {coverage:.0%} between P10 and P90.</source>
      <translation>Prueba ciega de {count:,} objetivos: RMSE {rmse:.4g}, sesgo {bias:.3g}, {coverage:.0%} entre P10 y P90.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/class_maps.py" />
      <source>{field} likeliest class</source>
      <translation>{field} clase más probable</translation>
    </message>
    <message>
      <location filename="../engine/mapping/class_maps.py" />
      <source>{field} probabilities</source>
      <translation>{field} probabilidades</translation>
    </message>
    <message>
      <location filename="../engine/mapping/class_maps.py" />
      <source>{field} confidence</source>
      <translation>{field} confianza</translation>
    </message>
    <message>
      <location filename="../engine/mapping/coarse_map.py" />
      <source>No cell of the grid has data. Check that it overlaps the mask and the rasters.</source>
      <translation>Ninguna celda de la malla tiene datos. Compruebe que se solapa con la máscara y los rásteres.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/contours.py" />
      <source>The contours follow the median (P50), not the estimate.</source>
      <translation>Las isolíneas siguen la mediana (P50), no la estimación.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/contours.py" />
      <source>CONTOUR_INTERVAL must be above zero.</source>
      <translation>CONTOUR_INTERVAL debe ser mayor que cero.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/contours.py" />
      <source>A CONTOUR_INTERVAL of {interval:g} gives over {most} levels between {low:.4g} and {high:.4g}. Raise it, or leave it empty.</source>
      <translation>Un CONTOUR_INTERVAL de {interval:g} da más de {most} niveles entre {low:.4g} y {high:.4g}. Auméntelo o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/contours.py" />
      <source>The map is large, so its contours follow one cell in {step}, each way.</source>
      <translation>El mapa es grande, así que sus isolíneas siguen una celda de cada {step}, en cada sentido.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/contours.py" />
      <source>Contours are at: {list}</source>
      <translation>Las isolíneas están en: {list}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/contours.py" />
      <source>The map crosses no contour. Try a smaller CONTOUR_INTERVAL.</source>
      <translation>El mapa no cruza ninguna isolínea. Pruebe con un CONTOUR_INTERVAL menor.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/estimates.py" />
      <source>PROBABILITY needs a THRESHOLD: the value to be exceeded.</source>
      <translation>PROBABILITY requiere un THRESHOLD: el valor que debe superarse.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/estimates.py" />
      <source>Kriging is local: {patches} overlapping patches of about {wells} wells.</source>
      <translation>El kriging es local: {patches} zonas solapadas de unos {wells} pozos.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/estimates.py" />
      <source>There is no secondary, so the super secondary is all nodata. Add a raster.</source>
      <translation>No hay ninguna secundaria, así que toda la supersecundaria queda sin datos. Añada un ráster.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/estimates.py" />
      <source>The map has no local weights, so LOCAL_WEIGHT is the same everywhere.</source>
      <translation>El mapa no tiene pesos locales, así que LOCAL_WEIGHT es igual en todas partes.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explainer.py" />
      <source>That place is off the map, which spans {extent} in its own CRS.</source>
      <translation>Ese lugar queda fuera del mapa, que abarca {extent} en su propio SRC.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explainer.py" />
      <source>The map has no value there: the cell lies outside the mask.</source>
      <translation>El mapa no tiene valor ahí: la celda queda fuera de la máscara.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explainer.py" />
      <source>'{name}' has changed since the map was made. Make the map again.</source>
      <translation>'{name}' ha cambiado desde que se hizo el mapa. Vuelva a hacer el mapa.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explainer.py" />
      <source>The map has no value there: no secondary has data in the cell.</source>
      <translation>El mapa no tiene valor ahí: ninguna secundaria tiene datos en la celda.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explainer.py" />
      <source>The map has no value there: the trend has no data in the cell.</source>
      <translation>El mapa no tiene valor ahí: la tendencia no tiene datos en la celda.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explainer.py" />
      <source>Typical value</source>
      <translation>Valor típico</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explainer.py" />
      <source>Nearby wells</source>
      <translation>Pozos cercanos</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explainer.py" />
      <source>Bounds</source>
      <translation>Cotas</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explainer.py" />
      <source>Skew</source>
      <translation>Asimetría</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explainer.py" />
      <source>The nearest well is {nearest} away, and wells check the map only to {reach}.</source>
      <translation>El pozo más cercano está a {nearest}, y los pozos solo comprueban el mapa hasta {reach}.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explainer.py" />
      <source>Every well within {reach} lies across a fault.</source>
      <translation>Todos los pozos a menos de {reach} están al otro lado de una falla.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explainer.py" />
      <source>Its rasters are unlike those at any well: {list}.</source>
      <translation>Sus rásteres no se parecen a los de ningún pozo: {list}.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explainer.py" />
      <source>No well has its combination of the rasters' values.</source>
      <translation>Ningún pozo tiene su combinación de valores de los rásteres.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explainer.py" />
      <source>'{name}' is {value}, against {low} to {high} at the wells</source>
      <translation>'{name}' vale {value}, frente a {low} a {high} en los pozos</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explanation.py" />
      <source>Suspect well {id}</source>
      <translation>Pozo sospechoso {id}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explanation.py" />
      <source>Well {id}</source>
      <translation>Pozo {id}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explanation.py" />
      <source>{field} is about {estimate} here; 80% likely between {low} and {high}.</source>
      <translation>{field} vale aquí cerca de {estimate}; entre {low} y {high} con un 80% de probabilidad.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explanation.py" />
      <source>This cell is a guess.</source>
      <translation>Esta celda es una conjetura.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explanation.py" />
      <source>This cell is no guess: wells lie near it, and on similar ground.</source>
      <translation>Esta celda no es una conjetura: hay pozos cerca, y en terreno parecido.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explanation.py" />
      <source>This cell is no guess: wells lie near it.</source>
      <translation>Esta celda no es una conjetura: hay pozos cerca.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explanation.py" />
      <source>{count} other rasters</source>
      <translation>Otros {count} rásteres</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explanation.py" />
      <source>Other wells ({count:,})</source>
      <translation>Otros pozos ({count:,})</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explanation.py" />
      <source>Of the whole map: {verdict}</source>
      <translation>Sobre todo el mapa: {verdict}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explanation.py" />
      <source>{well}: {value}, {distance} away, weight {weight:.0%}, adds {amount}</source>
      <translation>{well}: {value}, a {distance}, peso {weight:.0%}, aporta {amount}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/explanation.py" />
      <source>no data</source>
      <translation>sin datos</translation>
    </message>
    <message>
      <location filename="../engine/mapping/over_polygons.py" />
      <source>'{name}' has {count:,} polygons; the limit is {limit:,}. Select fewer.</source>
      <translation>'{name}' tiene {count:,} polígonos; el límite es {limit:,}. Seleccione menos.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/over_polygons.py" />
      <source>No polygon of '{name}' lies on the map. Polygons: {polygons}. Map: {map}. Check their CRS, the mask and the rasters' nodata.</source>
      <translation>Ningún polígono de '{name}' queda sobre el mapa. Polígonos: {polygons}. Mapa: {map}. Compruebe su SRC, la máscara y las celdas sin datos de los rásteres.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/over_polygons.py" />
      <source>{count} of {total} polygons lie outside the map's data, and get no values. Check their place, or give rasters that cover them.</source>
      <translation>{count} de {total} polígonos quedan fuera de los datos del mapa, y no reciben valores. Compruebe su posición, o indique rásteres que los cubran.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/over_polygons.py" />
      <source>{count} polygons lie partly outside the map's data, by up to {share:.0%} of their area. Their means and totals are of the rest: see the field data_share.</source>
      <translation>{count} polígonos quedan en parte fuera de los datos del mapa, hasta en un {share:.0%} de su área. Sus medias y totales son del resto: vea el campo data_share.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/over_polygons.py" />
      <source>{count} polygons are smaller than a cell. Each takes the mean of the cells under it, and its own area for the total. A smaller CELL_SIZE follows them better.</source>
      <translation>{count} polígonos son menores que una celda. Cada uno toma la media de las celdas que tiene debajo, y su propia área para el total. Un CELL_SIZE menor los sigue mejor.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/over_polygons.py" />
      <source>{count} polygons overlap. Each is answered on its own, so a sum of their totals counts some ground twice. Dissolve them for a grand total.</source>
      <translation>{count} polígonos se solapan. Cada uno se calcula por separado, así que la suma de sus totales cuenta dos veces parte del terreno. Disuélvalos para obtener un total general.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/predictions.py" />
      <source>{count:,} targets are far from every well, or have secondaries unlike those at any well: see the field guess.</source>
      <translation>{count:,} objetivos están lejos de todos los pozos, o tienen secundarias distintas de las de cualquier pozo: vea el campo guess.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/predictions.py" />
      <source>'{name}': {count:,} of {total:,} targets have a prediction.</source>
      <translation>'{name}': {count:,} de {total:,} objetivos tienen predicción.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/predictions.py" />
      <source>{count} targets are non-detects. They err only by as much as the estimate passes their limit, which flatters the blind test. Filter them out to test the measured values alone.</source>
      <translation>{count} objetivos son no detectados. Su error es solo lo que la estimación rebasa su límite, lo que favorece a la prueba ciega. Fíltrelos para probar solo los valores medidos.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>Map of {field}</source>
      <translation>Mapa de {field}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>{field} contours</source>
      <translation>Isolíneas de {field}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>{field} estimate</source>
      <translation>Estimación de {field}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>{field} standard deviation</source>
      <translation>Desviación estándar de {field}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>{field} variance</source>
      <translation>Varianza de {field}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>Where {field} is a guess</source>
      <translation>Dónde {field} es una conjetura</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>{field} super secondary</source>
      <translation>Supersecundaria de {field}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>{field} local weight</source>
      <translation>Peso local de {field}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>Probability of {field} above {threshold:g}</source>
      <translation>Probabilidad de que {field} supere {threshold:g}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>{field} prior mean</source>
      <translation>Media a priori de {field}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>{field} prior variance</source>
      <translation>Varianza a priori de {field}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>{field} likelihood mean</source>
      <translation>Media de la verosimilitud de {field}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>{field} likelihood variance</source>
      <translation>Varianza de la verosimilitud de {field}</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>Supported by wells</source>
      <translation>Con respaldo de pozos</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>Far from every well</source>
      <translation>Lejos de todo pozo</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>Unlike any well</source>
      <translation>Distinto de todo pozo</translation>
    </message>
    <message>
      <location filename="../engine/mapping/products.py" />
      <source>Far and unlike</source>
      <translation>Lejos y distinto</translation>
    </message>
    <message>
      <location filename="../engine/mapping/suggestions.py" />
      <source>All the map is already sure to lie on one side or the other of {threshold:g}. Give a THRESHOLD among the wells' values, or none.</source>
      <translation>Ya es seguro a qué lado de {threshold:g} queda todo el mapa. Indique un THRESHOLD entre los valores de los pozos, o ninguno.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/suggestions.py" />
      <source>Every place to choose from already has a well.</source>
      <translation>Todos los lugares entre los que elegir tienen ya un pozo.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/suggestions.py" />
      <source>Only {count} places can be suggested, as there are no more to choose from. Offer more places, or lower COUNT.</source>
      <translation>Solo se pueden sugerir {count} lugares, pues no hay más entre los que elegir. Ofrezca más lugares, o reduzca COUNT.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/suggestions.py" />
      <source>{count} candidates repeat another or lie on a well, and are left out.</source>
      <translation>{count} candidatos repiten otro o están sobre un pozo, y se omiten.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/suggestions.py" />
      <source>Of candidates close together only the most doubtful is weighed: {count:,} in all.</source>
      <translation>De los candidatos próximos entre sí solo se evalúa el más dudoso: {count:,} en total.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/tile_writing.py" />
      <source>{count:,} cells are nodata: outside the mask, the trend or every secondary.</source>
      <translation>{count:,} celdas quedan sin datos: están fuera de la máscara, de la tendencia o de todas las secundarias.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/tile_writing.py" />
      <source>{count:,} cells lack some secondaries, and use the weights of the rest.</source>
      <translation>A {count:,} celdas les faltan algunas secundarias, y usan los pesos de las restantes.</translation>
    </message>
    <message>
      <location filename="../engine/mapping/trend_maps.py" />
      <source>{field} trend at {depth:.6g}</source>
      <translation>Tendencia de {field} a {depth:.6g}</translation>
    </message>
    <message>
      <location filename="../engine/parallel/dispatch.py" />
      <source>This run uses one core, because its worker processes could not start or have stopped ({cause}). That makes it slower, and changes no result.</source>
      <translation>Esta ejecución usa un solo núcleo, porque sus procesos auxiliares no pudieron iniciarse o se detuvieron ({cause}). Eso la hace más lenta, y no cambia ningún resultado.</translation>
    </message>
    <message>
      <location filename="../engine/parallel/executors.py" />
      <source>The executor failed, and nothing was written: {cause}. Check that its workers are running, have memory to spare, and have this version of supersecondary installed.</source>
      <translation>El ejecutor falló, y no se escribió nada: {cause}. Compruebe que sus procesos estén en marcha, tengan memoria de sobra y tengan instalada esta versión de supersecondary.</translation>
    </message>
    <message>
      <location filename="../engine/parallel/pool.py" />
      <source>no Python in {folder}</source>
      <translation>no hay Python en {folder}</translation>
    </message>
    <message>
      <location filename="../engine/parallel/pool.py" />
      <source>exit code {code}</source>
      <translation>código de salida {code}</translation>
    </message>
    <message>
      <location filename="../engine/python/checks.py" />
      <source>`{name}` must be {expected}, not {value}.</source>
      <translation>`{name}` debe ser {expected}, no {value}.</translation>
    </message>
    <message>
      <location filename="../engine/python/checks.py" />
      <source>a number</source>
      <translation>un número</translation>
    </message>
    <message>
      <location filename="../engine/python/checks.py" />
      <source>a whole number from {least}</source>
      <translation>un número entero a partir de {least}</translation>
    </message>
    <message>
      <location filename="../engine/python/checks.py" />
      <source>True or False</source>
      <translation>True o False</translation>
    </message>
    <message>
      <location filename="../engine/python/checks.py" />
      <source>text</source>
      <translation>texto</translation>
    </message>
    <message>
      <location filename="../engine/python/checks.py" />
      <source>a name or a list of names</source>
      <translation>un nombre o una lista de nombres</translation>
    </message>
    <message>
      <location filename="../engine/python/checks.py" />
      <source>a path</source>
      <translation>una ruta</translation>
    </message>
    <message>
      <location filename="../engine/python/checks.py" />
      <source>one of {list}</source>
      <translation>uno de {list}</translation>
    </message>
    <message>
      <location filename="../engine/python/checks.py" />
      <source>a CRS, such as 4326 or "EPSG:32631"</source>
      <translation>un SRC, como 4326 o "EPSG:32631"</translation>
    </message>
    <message>
      <location filename="../engine/python/data_arrays.py" />
      <source>'{name}' must hold real numbers along x, y and at most one more dimension. Its dimensions are: {list}</source>
      <translation>'{name}' debe contener números reales en x, y y como mucho una dimensión más. Sus dimensiones son: {list}</translation>
    </message>
    <message>
      <location filename="../engine/python/function.py" />
      <source>{function}() takes by position, once each, only: {list}</source>
      <translation>{function}() solo admite por posición, una vez cada uno: {list}</translation>
    </message>
    <message>
      <location filename="../engine/python/function.py" />
      <source>{function}() has no argument `{name}`. It takes: {list}</source>
      <translation>{function}() no tiene el argumento `{name}`. Admite: {list}</translation>
    </message>
    <message>
      <location filename="../engine/python/function.py" />
      <source>{function}() has no argument `{name}`. Did you mean `{list}`?</source>
      <translation>{function}() no tiene el argumento `{name}`. ¿Quiso decir `{list}`?</translation>
    </message>
    <message>
      <location filename="../engine/python/function.py" />
      <source>{function}() needs `{name}`.</source>
      <translation>{function}() necesita `{name}`.</translation>
    </message>
    <message>
      <location filename="../engine/python/grids.py" />
      <source>a grid, an Affine, GDAL's six numbers, or the centres (x, y)</source>
      <translation>una malla, un Affine, los seis números de GDAL, o los centros (x, y)</translation>
    </message>
    <message>
      <location filename="../engine/python/grids.py" />
      <source>The values have {values} rows and columns, but `grid` has {grid}.</source>
      <translation>Los valores tienen {values} filas y columnas, pero `grid` tiene {grid}.</translation>
    </message>
    <message>
      <location filename="../engine/python/grids.py" />
      <source>'{name}' needs two or more evenly spaced coordinates along X and Y. Resample it.</source>
      <translation>'{name}' necesita dos o más coordenadas equiespaciadas en X y en Y. Remuestréelo.</translation>
    </message>
    <message>
      <location filename="../engine/python/lines.py" />
      <source>a file, a GeoDataFrame or lists of (x, y)</source>
      <translation>un archivo, un GeoDataFrame o listas de (x, y)</translation>
    </message>
    <message>
      <location filename="../engine/python/map.py" />
      <source>numbers in two or three dimensions</source>
      <translation>números en dos o tres dimensiones</translation>
    </message>
    <message>
      <location filename="../engine/python/map.py" />
      <source>one name for each band</source>
      <translation>un nombre por banda</translation>
    </message>
    <message>
      <location filename="../engine/python/map.py" />
      <source>The maps would take {size:,.1f} GB of memory, and the limit is {limit:,.0f} GB. Write them to files with `outputs`, and read the part that you need.</source>
      <translation>Los mapas ocuparían {size:,.1f} GB de memoria, y el límite es {limit:,.0f} GB. Escríbalos en archivos con `outputs`, y lea la parte que necesite.</translation>
    </message>
    <message>
      <location filename="../engine/python/options.py" />
      <source>a Feedback</source>
      <translation>un Feedback</translation>
    </message>
    <message>
      <location filename="../engine/python/options.py" />
      <source>an executor of concurrent.futures</source>
      <translation>un ejecutor de concurrent.futures</translation>
    </message>
    <message>
      <location filename="../engine/python/options.py" />
      <source>(west, south, east, north)</source>
      <translation>(oeste, sur, este, norte)</translation>
    </message>
    <message>
      <location filename="../engine/python/options.py" />
      <source>text, or a pair of ends</source>
      <translation>un texto o un par de extremos</translation>
    </message>
    <message>
      <location filename="../engine/python/options.py" />
      <source>a file, a DataFrame or a dict of columns</source>
      <translation>un archivo, un DataFrame o un dict de columnas</translation>
    </message>
    <message>
      <location filename="../engine/python/output_paths.py" />
      <source>`{name}`: '{path}' is not on a disk. Give a file, or none to keep the result in memory.</source>
      <translation>`{name}`: '{path}' no está en un disco. Indique un archivo, o ninguno para conservar el resultado en memoria.</translation>
    </message>
    <message>
      <location filename="../engine/python/output_paths.py" />
      <source>a path, or a dict of paths by output</source>
      <translation>una ruta, o un dict de rutas por salida</translation>
    </message>
    <message>
      <location filename="../engine/python/output_paths.py" />
      <source>`outputs` names '{name}'. The outputs must be among: {list}</source>
      <translation>`outputs` nombra '{name}'. Las salidas deben estar entre: {list}</translation>
    </message>
    <message>
      <location filename="../engine/python/rasters.py" />
      <source>`{name}` is not open for reading.</source>
      <translation>`{name}` no está abierto para lectura.</translation>
    </message>
    <message>
      <location filename="../engine/python/rasters.py" />
      <source>a path, an open rasterio dataset, a DataArray, or a Map(values, grid)</source>
      <translation>una ruta, un dataset abierto de rasterio, un DataArray o un Map(values, grid)</translation>
    </message>
    <message>
      <location filename="../engine/python/rasters.py" />
      <source>its dataset is closed. Keep it open, or give its path.</source>
      <translation>su conjunto de datos está cerrado. Manténgalo abierto, o indique su ruta.</translation>
    </message>
    <message>
      <location filename="../engine/python/results.py" />
      <source>`{name}` was not made. Name it in `outputs`, and give what it needs.</source>
      <translation>`{name}` no se generó. Nómbrelo en `outputs`, e indique lo que necesita.</translation>
    </message>
    <message>
      <location filename="../engine/python/table.py" />
      <source>This table has no shapes. Use to_pandas().</source>
      <translation>Esta tabla no tiene geometrías. Use to_pandas().</translation>
    </message>
    <message>
      <location filename="../engine/python/vector_files.py" />
      <source>Choose a layer for `{name}`, as in '{path}|layername=...', among: {list}</source>
      <translation>Elija una capa para `{name}`, como en '{path}|layername=...', entre: {list}</translation>
    </message>
    <message>
      <location filename="../engine/python/vector_files.py" />
      <source>`{name}`: '{path}' cannot be opened: {cause}</source>
      <translation>`{name}`: no se puede abrir '{path}': {cause}</translation>
    </message>
    <message>
      <location filename="../engine/python/vector_files.py" />
      <source>'{path}' needs shapes, and this table has none. Use .csv or .gpkg.</source>
      <translation>'{path}' necesita geometrías, y esta tabla no tiene. Use .csv o .gpkg.</translation>
    </message>
    <message>
      <location filename="../engine/python/vector_libraries.py" />
      <source>Vector files need pyogrio. Install it: pip install pyogrio</source>
      <translation>Los archivos vectoriales necesitan pyogrio. Instálelo: pip install pyogrio</translation>
    </message>
    <message>
      <location filename="../engine/python/wells.py" />
      <source>'{name}' has a CRS of its own, and `crs` names another. Leave `crs` out.</source>
      <translation>'{name}' tiene su propio SRC, y `crs` indica otro. Omita `crs`.</translation>
    </message>
    <message>
      <location filename="../engine/python/wells.py" />
      <source>a file of polygons or a GeoDataFrame</source>
      <translation>un archivo de polígonos o un GeoDataFrame</translation>
    </message>
    <message>
      <location filename="../engine/python/wells.py" />
      <source>The columns of `{name}` must be equally long lists.</source>
      <translation>Las columnas de `{name}` deben ser listas de igual longitud.</translation>
    </message>
    <message>
      <location filename="../engine/python/wells.py" />
      <source>x, y and values must be equally long lists, and x and y must be numbers.</source>
      <translation>x, y y values deben ser listas de igual longitud, y x e y deben ser números.</translation>
    </message>
    <message>
      <location filename="../engine/python/wells.py" />
      <source>'{name}' holds shapes other than points, lines and polygons. Convert them.</source>
      <translation>'{name}' contiene geometrías que no son puntos, líneas ni polígonos. Conviértalas.</translation>
    </message>
    <message>
      <location filename="../engine/python/wells.py" />
      <source>Row {row} of '{name}' is not a single point. Explode it, or take centroids.</source>
      <translation>La fila {row} de '{name}' no es un único punto. Sepárela en partes, o use los centroides.</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Variogram of {field}</source>
      <translation>Variograma de {field}</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>What it shows</source>
      <translation>Qué muestra</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>How much two wells differ, by the distance between them.</source>
      <translation>Cuánto difieren dos pozos, según la distancia entre ellos.</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Wells tell about their surroundings up to a distance of {range}.</source>
      <translation>Los pozos informan sobre su entorno hasta una distancia de {range}.</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>{share:.0%} of the variation is nugget: noise, or detail finer than the wells show.</source>
      <translation>El {share:.0%} de la variación es efecto pepita: ruido, o detalle más fino que el que muestran los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Cross-validation of {field}</source>
      <translation>Validación cruzada de {field}</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Predicted less measured</source>
      <translation>Predicho menos medido</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>The error at each hidden well: red was predicted too high, and blue too low.</source>
      <translation>El error en cada pozo oculto: en rojo se predijo de más, y en azul de menos.</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Trend window: {window}</source>
      <translation>Ventana de la tendencia: {window}</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>The areal trend. Away from the wells it only carries on the nearest ones, so its shapes there mean nothing.</source>
      <translation>La tendencia areal. Lejos de los pozos solo prolonga los más cercanos, así que sus formas allí no significan nada.</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>The trend leaves {share:.0%} of the wells' variance unexplained.</source>
      <translation>La tendencia deja sin explicar el {share:.0%} de la varianza de los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>It is a smooth average of the wells: it shows the broad pattern, and does not pass through them. For the value at a place, use 'Cokrige wells with rasters'.</source>
      <translation>Es un promedio suave de los pozos: muestra el patrón general y no pasa por ellos. Para el valor en un lugar, use 'Cokriging de pozos con rásteres'.</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Residual</source>
      <translation>Residuo</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Twice their covariance</source>
      <translation>El doble de su covarianza</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Share</source>
      <translation>Proporción</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>The samples, and the vertical trend.</source>
      <translation>Las muestras y la tendencia vertical.</translation>
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Depth</source>
      <translation>Profundidad</translation>
    </message>
    <message>
      <location filename="../engine/report/bars.py" />
      <source>These are the {shown} longest of {count} bars.</source>
      <translation>Estas son las {shown} barras más largas de {count}.</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Wells: {wells:,} from '{name}'. Classes: {classes}. Secondaries: {count}.</source>
      <translation>Pozos: {wells:,} de '{name}'. Clases: {classes}. Secundarias: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Dots are wells.</source>
      <translation>Los puntos son pozos.</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Probability of the likeliest class</source>
      <translation>Probabilidad de la clase más probable</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Maps</source>
      <translation>Mapas</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Where it is pale, another class is nearly as likely.</source>
      <translation>Donde el color es pálido, otra clase es casi igual de probable.</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Class</source>
      <translation>Clase</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Code</source>
      <translation>Código</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Likeliest in</source>
      <translation>La más probable en</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Expected share of the cells</source>
      <translation>Proporción esperada de las celdas</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>For areas, use the expected share, which sums the probabilities: a map of the likeliest class shrinks the rare ones.</source>
      <translation>Para las áreas, use la proporción esperada, que suma las probabilidades: el mapa de la clase más probable reduce las clases raras.</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Cross-validation</source>
      <translation>Validación cruzada</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Wells were hidden with their neighbours, so that they lay as far from the other wells as the mapped cells do. The Brier score of their probabilities is {score:.3f}: 0 is perfect, and the classes' overall shares would score {plain:.3f}.</source>
      <translation>Los pozos se ocultaron con sus vecinos, para que quedaran tan lejos de los demás pozos como las celdas del mapa. La puntuación de Brier de sus probabilidades es {score:.3f}: 0 es perfecta, y las proporciones globales de las clases darían {plain:.3f}.</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Confusion matrix: hidden wells by their true class (rows) and the likeliest (columns).</source>
      <translation>Matriz de confusión: pozos ocultos por su clase verdadera (filas) y la más probable (columnas).</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>True class</source>
      <translation>Clase verdadera</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Found</source>
      <translation>Acertados</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Reliability: how often a class was the true one, against the probability that it was given. Honest probabilities lie near the line. Larger dots stand for more wells.</source>
      <translation>Fiabilidad: con qué frecuencia una clase fue la verdadera, frente a la probabilidad que se le dio. Las probabilidades honestas quedan cerca de la línea. Los puntos mayores representan más pozos.</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Probability claimed</source>
      <translation>Probabilidad nominal</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Share that came true</source>
      <translation>Proporción que se cumplió</translation>
    </message>
    <message>
      <location filename="../engine/report/classes.py" />
      <source>Reliability</source>
      <translation>Fiabilidad</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Wells: {wells:,} from '{name}'. Secondaries: {count}. Method: {method}.</source>
      <translation>Pozos: {wells:,} de '{name}'. Secundarias: {count}. Método: {method}.</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Four fifths of the map lie between {low} and {high}.</source>
      <translation>Cuatro quintas partes del mapa están entre {low} y {high}.</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>This is the median: the true value is as likely above as below.</source>
      <translation>Esta es la mediana: es igual de probable que el valor real esté por encima o por debajo.</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>The colours' steps are uneven, to show skewed values.</source>
      <translation>Los pasos de color son desiguales, para mostrar valores asimétricos.</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Where it is hatched, the map is a guess.</source>
      <translation>Donde está rayado, el mapa es una conjetura.</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Red rings are suspect wells.</source>
      <translation>Los anillos rojos son pozos sospechosos.</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Black lines are faults.</source>
      <translation>Las líneas negras son fallas.</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Thin lines are contours.</source>
      <translation>Las líneas finas son isolíneas.</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>A guess on {share:.0%} of the map</source>
      <translation>Conjetura en el {share:.0%} del mapa</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Dots are wells. The standard deviation is the likely size of the error, in the estimate's units.</source>
      <translation>Los puntos son pozos. La desviación estándar es el tamaño probable del error, en las unidades de la estimación.</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Weights of the secondaries</source>
      <translation>Pesos de las secundarias</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Merged, the secondaries correlate with {field} at {correlation:.2f}. That is at the wells that set their weights; at hidden wells, expect less. A weight can be small, or of the other sign, where another secondary already says the same.</source>
      <translation>Combinadas, las secundarias tienen una correlación de {correlation:.2f} con {field}. Eso es en los pozos que fijaron sus pesos; en pozos ocultos, espere menos. Un peso puede ser pequeño, o de signo contrario, cuando otra secundaria ya dice lo mismo.</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Own correlation</source>
      <translation>Correlación propia</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Merge weight</source>
      <translation>Peso en la combinación</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Weight in the map</source>
      <translation>Peso en el mapa</translation>
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>The map's own weights also allow for nearby wells repeating one another, and are shrunk where the evidence is thin.</source>
      <translation>Los pesos del mapa tienen en cuenta además la redundancia entre pozos cercanos, y se contraen cuando hay poca evidencia.</translation>
    </message>
    <message>
      <location filename="../engine/report/dendrogram.py" />
      <source>Single linkage</source>
      <translation>Enlace simple</translation>
    </message>
    <message>
      <location filename="../engine/report/dendrogram.py" />
      <source>Complete linkage</source>
      <translation>Enlace completo</translation>
    </message>
    <message>
      <location filename="../engine/report/dendrogram.py" />
      <source>Average linkage</source>
      <translation>Enlace promedio</translation>
    </message>
    <message>
      <location filename="../engine/report/dendrogram.py" />
      <source>Absolute correlation at which they join</source>
      <translation>Correlación absoluta a la que se unen</translation>
    </message>
    <message>
      <location filename="../engine/report/dendrogram.py" />
      <source>Absolute correlation</source>
      <translation>Correlación absoluta</translation>
    </message>
    <message>
      <location filename="../engine/report/geology.py" />
      <source>Where the rasters help</source>
      <translation>Dónde ayudan los rásteres</translation>
    </message>
    <message>
      <location filename="../engine/report/geology.py" />
      <source>How many standard deviations {field} rises with one of the super secondary. Near zero the rasters say little; below zero their relation is reversed.</source>
      <translation>Cuántas desviaciones estándar sube {field} por cada una de la supersecundaria. Cerca de cero los rásteres dicen poco; por debajo de cero su relación se invierte.</translation>
    </message>
    <message>
      <location filename="../engine/report/manual_help.py" />
      <source>From the manual: {title}</source>
      <translation>Del manual: {title}</translation>
    </message>
    <message>
      <location filename="../engine/report/manual_help.py" />
      <source>Open the manual here (on the computer that made this report)</source>
      <translation>Abrir el manual aquí (en el equipo que generó este informe)</translation>
    </message>
    <message>
      <location filename="../engine/report/matrix.py" />
      <source>possibly not Gaussian</source>
      <translation>posiblemente no gaussiana</translation>
    </message>
    <message>
      <location filename="../engine/report/matrix.py" />
      <source>probably not Gaussian</source>
      <translation>probablemente no gaussiana</translation>
    </message>
    <message>
      <location filename="../engine/report/matrix.py" />
      <source>clearly not Gaussian</source>
      <translation>claramente no gaussiana</translation>
    </message>
    <message>
      <location filename="../engine/report/matrix.py" />
      <source>r (×: sign unsure)</source>
      <translation>r (×: signo dudoso)</translation>
    </message>
    <message>
      <location filename="../engine/report/matrix.py" />
      <source>± uncertainty</source>
      <translation>± incertidumbre</translation>
    </message>
    <message>
      <location filename="../engine/report/matrix.py" />
      <source>r = {value:.2f} (P10 {low:.2f}, P90 {high:.2f})</source>
      <translation>r = {value:.2f} (P10 {low:.2f}, P90 {high:.2f})</translation>
    </message>
    <message>
      <location filename="../engine/report/matrix.py" />
      <source>Too few shared wells</source>
      <translation>Muy pocos pozos en común</translation>
    </message>
    <message>
      <location filename="../engine/report/matrix.py" />
      <source>{wells:,} wells, worth {effective:,.0f} independent ones</source>
      <translation>{wells:,} pozos, equivalentes a {effective:,.0f} independientes</translation>
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>How far to trust it</source>
      <translation>Cuánto fiarse</translation>
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>trust.md#the-verdict</source>
      <translation>start.es.md#cuánto-fiarse-del-mapa</translation>
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>Repeat this run</source>
      <translation>Repetir esta ejecución</translation>
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>Selections, temporary layers and settings made in a layer's properties are not part of the command: save such layers to files first.</source>
      <translation>Las selecciones, las capas temporales y los ajustes hechos en las propiedades de una capa no forman parte del comando: guarde antes esas capas en archivos.</translation>
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>For the specialist</source>
      <translation>Para el especialista</translation>
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>en</source>
      <translation>es</translation>
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>What to check</source>
      <translation>Qué revisar</translation>
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>The run found nothing more to check.</source>
      <translation>La ejecución no encontró nada más que revisar.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>Blind test</source>
      <translation>Prueba ciega</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>Left: each target's measured value against its prediction. Right: the same with P10 to P90, in order; one dot in five should miss its bar, and those are orange.</source>
      <translation>Izquierda: el valor medido de cada objetivo frente a su predicción. Derecha: lo mismo con P10 a P90, en orden; uno de cada cinco puntos debería quedar fuera de su barra, y esos van en naranja.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>Row {row}: {estimate}, likely between {p10} and {p90}</source>
      <translation>Fila {row}: {estimate}, probablemente entre {p10} y {p90}</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>Four true values in five fall in such a range.</source>
      <translation>Cuatro de cada cinco valores reales caen en un intervalo así.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>{count:,} predictions run from {low} to {high}.</source>
      <translation>{count:,} predicciones van de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>The likely size of their error is typically {deviation}.</source>
      <translation>El tamaño probable de su error suele ser {deviation}.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>Of the whole map that the same model gives:</source>
      <translation>Del mapa completo que da el mismo modelo:</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>These are the first {shown} of {count:,} rows. The output layer has all.</source>
      <translation>Estas son las primeras {shown} de {count:,} filas. La capa de salida las tiene todas.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>The typical error (RMSE) at {count:,} targets is {rmse}, where {stated} was expected, and the bias is {bias}. {coverage:.0%} fell between their P10 and P90, where 80% should.</source>
      <translation>El error típico (RMSE) en {count:,} objetivos es {rmse}, cuando se esperaba {stated}, y el sesgo es {bias}. El {coverage:.0%} quedó entre su P10 y su P90, cuando debería ser el 80%.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>The blind test has too few targets to judge the intervals.</source>
      <translation>La prueba ciega tiene muy pocos objetivos para juzgar los intervalos.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>The blind test shows larger errors than were stated.</source>
      <translation>La prueba ciega muestra errores mayores que los declarados.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>The blind test shows smaller errors than were stated.</source>
      <translation>La prueba ciega muestra errores menores que los declarados.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>The blind test bears the predictions out.</source>
      <translation>La prueba ciega confirma las predicciones.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>The deviation is the likely size of the estimate's error. One true value in ten should fall below p10, and one in ten above p90.</source>
      <translation>La desviación es el tamaño probable del error de la estimación. Uno de cada diez valores reales debería quedar por debajo de p10, y uno de cada diez por encima de p90.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>The probability is that of exceeding {threshold:g}.</source>
      <translation>La probabilidad es la de superar {threshold:g}.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>These are of each polygon's mean, which is surer than any one place in it. A total is the mean times data_area, in the grid's units squared, or square metres on a geographic grid. Totals may be added; their deviations and P10s may not.</source>
      <translation>Se refieren a la media de cada polígono, que es más segura que cualquier lugar de él. Un total es la media por data_area, en unidades de la malla al cuadrado, o en metros cuadrados en una malla geográfica. Los totales pueden sumarse; sus desviaciones y sus P10, no.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>Means are in {unit}, and totals in {total_unit}.</source>
      <translation>Las medias están en {unit}, y los totales en {total_unit}.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>Each polygon's mean, with P10 to P90.</source>
      <translation>La media de cada polígono, con P10 a P90.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>Coloured dots are the targets, and crosses the wells.</source>
      <translation>Los puntos de color son los objetivos, y las cruces los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>Row</source>
      <translation>Fila</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>Predicted</source>
      <translation>Predicho</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>Measured</source>
      <translation>Medido</translation>
    </message>
    <message>
      <location filename="../engine/report/predictions.py" />
      <source>Targets, by their prediction</source>
      <translation>Objetivos, según su predicción</translation>
    </message>
    <message>
      <location filename="../engine/report/responses.py" />
      <source>How {field} follows each secondary while the others stay at their average. The band is P10 to P90 of the line. Dots are wells, less what the other secondaries explain. The line is mostly learnt from how neighbouring wells differ, and leaves differences between regions to the wells. So it need not follow the dots, nor have the sign of the plain correlation.</source>
      <translation>Cómo sigue {field} a cada secundaria mientras las demás se mantienen en su media. La banda va del P10 al P90 de la línea. Los puntos son pozos, menos lo que explican las demás secundarias. La línea se aprende sobre todo de cómo difieren los pozos vecinos, y deja a los pozos las diferencias entre regiones. Por eso no tiene por qué seguir los puntos, ni tener el signo de la correlación simple.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Correlations with {field}</source>
      <translation>Correlaciones con {field}</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>How closely each secondary follows the primary. Lines run from P10 to P90.</source>
      <translation>Cuánto sigue cada secundaria a la primaria. Las líneas van de P10 a P90.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Correlation</source>
      <translation>Correlación</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Merged, the secondaries correlate {value:.2f} with {field}.</source>
      <translation>Combinadas, las secundarias tienen una correlación de {value:.2f} con {field}.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>The best alone is '{name}', at {value}. The merged figure flatters, as the same wells set the weights; 'Rank secondaries' gives the cross-validated one.</source>
      <translation>La mejor por sí sola es '{name}', con {value}. La cifra combinada es optimista, porque los mismos pozos fijan los pesos; 'Ordenar secundarias' da la de validación cruzada.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>'Group secondaries' can merge them.</source>
      <translation>'Agrupar secundarias' puede combinarlas.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Weak (under {limit}, or of unsure sign):</source>
      <translation>Débiles (menos de {limit}, o de signo dudoso):</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Known at under half the wells:</source>
      <translation>Conocidas en menos de la mitad de los pozos:</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Look in their scatterplots for stray wells, or for two populations to map apart. A mere bend needs nothing: the default map follows it, though a merge does not.</source>
      <translation>Busque en sus diagramas de dispersión pozos anómalos, o dos poblaciones que cartografiar por separado. Una simple curvatura no requiere nada: el mapa predeterminado la sigue, aunque una combinación no.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Not Gaussian with the primary: the wells form no even, oval cloud.</source>
      <translation>No gaussianas con la primaria: los pozos no forman una nube ovalada y regular.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Correlation matrix</source>
      <translation>Matriz de correlación</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Above the diagonal: the correlation, under a bar from its P10 to its P90 on a track from −1 to 1, with P50 marked. On it: the number of wells. Below: the wells' scores.</source>
      <translation>Sobre la diagonal: la correlación, bajo una barra que va de su P10 a su P90 en una escala de −1 a 1, con P50 marcado. En la diagonal: el número de pozos. Debajo: las puntuaciones de los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>A marked plot is no even, oval cloud, so its one correlation tells only part of the story. Between two secondaries that seldom matters.</source>
      <translation>Un diagrama marcado no es una nube ovalada y regular, así que su correlación solo cuenta una parte. Entre dos secundarias eso rara vez importa.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Above the diagonal: the correlation. Below: half the width of its P10 to P90. The output table has every pair, and any name that does not fit here.</source>
      <translation>Sobre la diagonal: la correlación. Debajo: la mitad de la amplitud de P10 a P90. La tabla de salida contiene todos los pares, y los nombres que no caben aquí.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Each secondary with the primary</source>
      <translation>Cada secundaria con la primaria</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Independent wells</source>
      <translation>Pozos independientes</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>The weights solve the correlation matrix with a diagonal of {diagonal:.3f}.</source>
      <translation>Los pesos resuelven la matriz de correlación con una diagonal de {diagonal:.3f}.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Secondaries ranked for {field}</source>
      <translation>Secundarias ordenadas para {field}</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>What each secondary adds to the others, at hidden wells: to the right it helps, and to the left it harms. Lines run from P10 to P90.</source>
      <translation>Lo que cada secundaria añade a las demás, en pozos ocultos: hacia la derecha ayuda, y hacia la izquierda perjudica. Las líneas van de P10 a P90.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Gain in correlation</source>
      <translation>Ganancia de correlación</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Together they predict hidden wells with a correlation of {value:.2f}.</source>
      <translation>Juntas predicen los pozos ocultos con una correlación de {value:.2f}.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Likely to help: {list}</source>
      <translation>Probablemente ayudan: {list}</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Uncertain: {list}</source>
      <translation>Inciertas: {list}</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Likely to harm: {list}</source>
      <translation>Probablemente perjudican: {list}</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Each hides the others' gain, so do not drop them all at once.</source>
      <translation>Cada una oculta la ganancia de las demás, así que no las descarte todas a la vez.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Weight, and loss or gain</source>
      <translation>Peso, y pérdida o ganancia</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Boxes run from P10 to P90 of {count:,} resamplings of {wells:,} wells in {blocks:,} blocks, with a line at P50. A gain is the cross-validation correlation with the variable less that without it.</source>
      <translation>Las cajas van de P10 a P90 de {count:,} remuestreos de {wells:,} pozos en {blocks:,} bloques, con una línea en P50. La ganancia es la correlación de validación cruzada con la variable menos la que se obtiene sin ella.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Secondaries that repeat one another share their weight, so a weight may be far smaller than that secondary's own correlation, or of the other sign.</source>
      <translation>Las secundarias que se repiten entre sí comparten su peso, así que un peso puede ser mucho menor que la correlación propia de esa secundaria, o de signo contrario.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Weight P10</source>
      <translation>Peso P10</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Gain P10</source>
      <translation>Ganancia P10</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Secondaries grouped for {field}</source>
      <translation>Secundarias agrupadas para {field}</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>How closely each cluster follows the primary, at hidden wells.</source>
      <translation>Cuánto sigue cada grupo a la primaria, en pozos ocultos.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>{cluster} (correlation {value:.2f}; at hidden wells {hidden:.2f}): {list}</source>
      <translation>{cluster} (correlación {value:.2f}; en pozos ocultos {hidden:.2f}): {list}</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Each cluster is merged into one variable.</source>
      <translation>Cada grupo se combina en una variable.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Correlated more with another cluster than with their own:</source>
      <translation>Más correlacionadas con otro grupo que con el suyo:</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>The secondaries' correlations, with each cluster outlined.</source>
      <translation>Las correlaciones de las secundarias, con cada grupo enmarcado.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Dendrograms</source>
      <translation>Dendrogramas</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>From the correlations alone. The number after a name is its cluster.</source>
      <translation>Solo a partir de las correlaciones. El número que sigue a un nombre es su grupo.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Wells: {wells:,} from '{name}'. Secondaries: {count}.</source>
      <translation>Pozos: {wells:,} de '{name}'. Secundarias: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Linked by correlations of {limit} or more: {list}</source>
      <translation>Unidas por correlaciones de {limit} o más: {list}</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>'{name}' follows exactly from: {list}</source>
      <translation>'{name}' se deduce exactamente de: {list}</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Some secondaries are redundant.</source>
      <translation>Algunas secundarias son redundantes.</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Cluster</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Wells rejected</source>
      <translation>Pozos rechazados</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Without it</source>
      <translation>Sin ella</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Spatial score</source>
      <translation>Puntuación espacial</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>|r| to {cluster}</source>
      <translation>|r| con {cluster}</translation>
    </message>
    <message>
      <location filename="../engine/report/selection.py" />
      <source>Rejected wells lack a member of the cluster; there the merged variable rests on the other members. The spatial score sums block over point variance for blocks of {sizes}: higher is smoother. |r| is the mean absolute correlation with a cluster's members. The distances to the clusters' centres sum to {scatter:.3g}.</source>
      <translation>A los pozos rechazados les falta un miembro del grupo; en ellos la variable combinada se basa en los demás miembros. La puntuación espacial suma el cociente entre la varianza de bloque y la puntual para bloques de {sizes}: cuanto mayor, más suave. |r| es la correlación absoluta media con los miembros de un grupo. Las distancias a los centros de los grupos suman {scatter:.3g}.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Realizations: {count:,}. Seed: {seed}. Wells from '{name}'. Method: {method}.</source>
      <translation>Realizaciones: {count:,}. Semilla: {seed}. Pozos de '{name}'. Método: {method}.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>{field}: wells outside the bounds are missed, by up to {miss:.3g}.</source>
      <translation>{field}: los pozos fuera de las cotas no se respetan, con diferencias de hasta {miss:.3g}.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>{field}: the mean is {made:.4g}, and {wanted:.4g} at the wells.</source>
      <translation>{field}: la media es {made:.4g}, y {wanted:.4g} en los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>{field}: the deviation is {made:.4g}, and {wanted:.4g} at the wells.</source>
      <translation>{field}: la desviación es {made:.4g}, y {wanted:.4g} en los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>{field}: the variogram is {ratio:.2g} times as high as the wells'.</source>
      <translation>{field}: el variograma es {ratio:.2g} veces el de los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>{first} and {second} correlate at {made:.2f}, and {wanted:.2f} at the wells.</source>
      <translation>{first} y {second} tienen una correlación de {made:.2f}, y de {wanted:.2f} en los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>That is expected where the wells sample the area unevenly, or the realizations are few. Otherwise check the variogram, the transform and the bounds.</source>
      <translation>Es de esperar cuando los pozos muestrean la zona de forma desigual, o hay pocas realizaciones. Si no es así, revise el variograma, la transformación y las cotas.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Some statistics differ from the wells'.</source>
      <translation>Algunos estadísticos difieren de los de los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Their means, deviations, variograms and correlations are near the wells'.</source>
      <translation>Sus medias, desviaciones, variogramas y correlaciones se aproximan a los de los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>The realizations reproduce the wells.</source>
      <translation>Las realizaciones reproducen los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Realization {number}</source>
      <translation>Realización {number}</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Mean of {count:,}</source>
      <translation>Media de {count:,}</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>One of many equally likely maps of {field}. Its details are chance: only what most realizations share is known.</source>
      <translation>Uno de muchos mapas igualmente probables de {field}. Sus detalles son azar: solo se conoce lo que comparte la mayoría de las realizaciones.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Dots are wells. Realizations differ most where there are few.</source>
      <translation>Los puntos son pozos. Las realizaciones difieren más donde hay pocos.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Blue lines are the first realizations. The wells' histogram is weighted as in the fit. Variograms are of scores, in all directions. The lines are of the whole map, so they rightly part from the wells where those sample it unevenly.</source>
      <translation>Las líneas azules son las primeras realizaciones. El histograma de los pozos se pondera como en el ajuste. Los variogramas son de las puntuaciones, en todas las direcciones. Las líneas son de todo el mapa, así que es correcto que se aparten de los pozos si estos lo muestrean de forma desigual.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Deviation</source>
      <translation>Desviación</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>{outside:.1%} of the simulated values lie beyond the wells' range, and {held:.1%} are held at a bound. The model's variogram is {variogram}.</source>
      <translation>El {outside:.1%} de los valores simulados queda fuera del intervalo de los pozos, y el {held:.1%} se limita a una cota. El variograma del modelo es {variogram}.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>The wells are not typical of the area: by the secondaries, the average cell scores {shift:+.2f} deviations from the average well. The realizations follow the secondaries, so their histogram is shifted that way.</source>
      <translation>Los pozos no son representativos de la zona: según las secundarias, la celda media está a {shift:+.2f} desviaciones del pozo medio. Las realizaciones siguen a las secundarias, así que su histograma se desplaza en ese sentido.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Share below</source>
      <translation>Proporción acumulada</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Cumulative histogram</source>
      <translation>Histograma acumulado</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Variogram of the residual</source>
      <translation>Variograma del residuo</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Semivariance</source>
      <translation>Semivarianza</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>A cell that holds exact wells has their mean value in every realization. Wells with a measurement error, or outside the mapped cells, only shape the cells around them.</source>
      <translation>Una celda que contiene pozos exactos toma su valor medio en todas las realizaciones. Los pozos con error de medición, o fuera de las celdas del mapa, solo condicionan las celdas que los rodean.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Primary</source>
      <translation>Primaria</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Alone in a cell</source>
      <translation>Solos en una celda</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Sharing a cell</source>
      <translation>Comparten celda</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Other wells</source>
      <translation>Otros pozos</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Largest difference</source>
      <translation>Diferencia máxima</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Of scores: at the wells that hold both variables, and over the cells of the first realizations. The two differ where the wells are not typical of the area.</source>
      <translation>De las puntuaciones: en los pozos que tienen ambas variables, y en las celdas de las primeras realizaciones. Difieren cuando los pozos no son representativos de la zona.</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Variables</source>
      <translation>Variables</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Lowest</source>
      <translation>Mínima</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>Highest</source>
      <translation>Máxima</translation>
    </message>
    <message>
      <location filename="../engine/report/simulation.py" />
      <source>{first} and {second}</source>
      <translation>{first} y {second}</translation>
    </message>
    <message>
      <location filename="../engine/report/suggestions.py" />
      <source>Chance of the wrong side</source>
      <translation>Probabilidad del lado erróneo</translation>
    </message>
    <message>
      <location filename="../engine/report/suggestions.py" />
      <source>{name}: now</source>
      <translation>{name}: ahora</translation>
    </message>
    <message>
      <location filename="../engine/report/suggestions.py" />
      <source>{name}: afterwards</source>
      <translation>{name}: después</translation>
    </message>
    <message>
      <location filename="../engine/report/suggestions.py" />
      <source>Rings are the suggestions, in order of worth, and crosses the wells.</source>
      <translation>Los círculos son las sugerencias, por orden de valor, y las cruces los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/report/suggestions.py" />
      <source>They go where they cut the error most, so in a skewed field they crowd where values are high.</source>
      <translation>Van donde más reducen el error, así que en un campo asimétrico se agrupan donde los valores son altos.</translation>
    </message>
    <message>
      <location filename="../engine/report/suggestions.py" />
      <source>What each further well gains. Where the curve flattens, more add little.</source>
      <translation>Lo que aporta cada pozo adicional. Donde la curva se aplana, más pozos añaden poco.</translation>
    </message>
    <message>
      <location filename="../engine/report/suggestions.py" />
      <source>The gains are those to expect if the model holds and the new wells are measured as the old ones were. Their values will change the picture, so run this again with them.</source>
      <translation>Las mejoras son las que cabe esperar si el modelo es válido y los pozos nuevos se miden como los anteriores. Sus valores cambiarán el panorama, así que repita el cálculo con ellos.</translation>
    </message>
    <message>
      <location filename="../engine/report/suggestions.py" />
      <source>The map's expected error would fall from {now} to {then}.</source>
      <translation>El error esperado del mapa bajaría de {now} a {then}.</translation>
    </message>
    <message>
      <location filename="../engine/report/suggestions.py" />
      <source>{count} more wells would cut the error by {gain:.1%}.</source>
      <translation>{count} pozos más reducirían el error un {gain:.1%}.</translation>
    </message>
    <message>
      <location filename="../engine/report/suggestions.py" />
      <source>{count} more wells would cut the ground that is put on the wrong side of {threshold:g} from {now:.1%} of the map to {then:.1%}.</source>
      <translation>{count} pozos más reducirían el terreno situado en el lado erróneo de {threshold:g} del {now:.1%} del mapa al {then:.1%}.</translation>
    </message>
    <message>
      <location filename="../engine/report/suggestions.py" />
      <source>On the wrong side (%)</source>
      <translation>En el lado erróneo (%)</translation>
    </message>
    <message>
      <location filename="../engine/report/suggestions.py" />
      <source>Further wells</source>
      <translation>Pozos adicionales</translation>
    </message>
    <message>
      <location filename="../engine/report/tornado.py" />
      <source>redundant</source>
      <translation>redundante</translation>
    </message>
    <message>
      <location filename="../engine/report/tornado.py" />
      <source>Merge weight
◇ own correlation</source>
      <translation>Peso al combinar
◇ su correlación</translation>
    </message>
    <message>
      <location filename="../engine/report/tornado.py" />
      <source>Loss or gain in
cross-validation</source>
      <translation>Pérdida o ganancia en
validación cruzada</translation>
    </message>
    <message>
      <location filename="../engine/report/tornado.py" />
      <source>The {shown} of {count} with the largest loss or gain</source>
      <translation>Las {shown} de {count} con mayor pérdida o ganancia</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>P10 to P90 is the range that should hold four true values in five.</source>
      <translation>De P10 a P90 va el intervalo que debería contener cuatro de cada cinco valores reales.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>These errors differ because they are of different places: the whole map, beside the wells, and the wells that were hidden. For the map, use the expected error.</source>
      <translation>Estos errores difieren porque son de lugares distintos: todo el mapa, junto a los pozos y los pozos que se ocultaron. Para el mapa, use el error esperado.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>The intervals in each part of the map</source>
      <translation>Los intervalos en cada parte del mapa</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Hidden wells</source>
      <translation>Pozos ocultos</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Beyond chance</source>
      <translation>Más allá del azar</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>too few wells to tell</source>
      <translation>muy pocos pozos para saberlo</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>too narrow</source>
      <translation>demasiado estrechos</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Suspect wells</source>
      <translation>Pozos sospechosos</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Their neighbours and the secondaries make these values wildly unlikely.</source>
      <translation>Sus vecinos y las secundarias hacen que estos valores sean sumamente improbables.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Well</source>
      <translation>Pozo</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Expected</source>
      <translation>Esperado</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>In the map</source>
      <translation>En el mapa</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>used</source>
      <translation>usado</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>left out</source>
      <translation>excluido</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Leave-one-out: each well was hidden in turn and predicted from the others. This is the error beside a well; between wells it is larger.</source>
      <translation>Dejando uno fuera: cada pozo se ocultó por turno y se predijo a partir de los demás. Este es el error junto a un pozo; entre pozos es mayor.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Blocks of wells were hidden in {count} folds, and predicted from the others.</source>
      <translation>Se ocultaron bloques de pozos en {count} particiones, y se predijeron a partir de los demás.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>{wells} wells on the map were hidden in turn, each with the neighbours that leave it as far from the rest as the map's cells are from wells: typically {distance}. They are worth about {count:.0f} independent checks.</source>
      <translation>Se ocultaron por turno {wells} pozos del mapa, cada uno con los vecinos que lo dejan tan lejos del resto como las celdas del mapa lo están de los pozos: típicamente {distance}. Equivalen a unas {count:.0f} comprobaciones independientes.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>These figures are in the field's own units. The correlations of the panel and of 'Rank secondaries' are in scores, where extreme values weigh less.</source>
      <translation>Estas cifras están en las unidades del propio campo. Las correlaciones del panel y de 'Ordenar secundarias' están en puntuaciones, donde los valores extremos pesan menos.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Left: predictions of hidden wells. They rightly vary less than the measurements, as the best guess of an unsure value lies toward the middle. Middle: their errors. Right: how often intervals of each width held the measured value. Chance explains the grey band; below it they are too narrow, and above it wider than need be.</source>
      <translation>Izquierda: predicciones de los pozos ocultos. Es correcto que varíen menos que las medidas, pues la mejor conjetura de un valor incierto queda hacia el centro. Centro: sus errores. Derecha: con qué frecuencia los intervalos de cada amplitud contuvieron el valor medido. El azar explica la banda gris; por debajo son demasiado estrechos, y por encima más anchos de lo necesario.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>{count} of the hidden wells are non-detects, and {right} of those were predicted on the right side of their limit. In the figures below, each takes a value within its bounds, drawn from its prediction; the plot of predictions shows them in orange, at their limit.</source>
      <translation>{count} de los pozos ocultos son no detectados, y {right} de ellos se predijeron del lado correcto de su límite. En las cifras siguientes, cada uno toma un valor dentro de sus cotas, extraído de su predicción; el gráfico de predicciones los muestra en naranja, en su límite.</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Errors</source>
      <translation>Errores</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Share of wells held</source>
      <translation>Proporción de pozos contenidos</translation>
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Accuracy of the intervals</source>
      <translation>Exactitud de los intervalos</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>All directions</source>
      <translation>Todas las direcciones</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>By direction</source>
      <translation>Por dirección</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>East</source>
      <translation>Este</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>North</source>
      <translation>Norte</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>Variogram map</source>
      <translation>Mapa variográfico</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>The points rightly lie below the line: fitting the secondaries took up some of their variance. The band allows for that.</source>
      <translation>Es correcto que los puntos queden bajo la línea: el ajuste de las secundarias absorbió parte de su varianza. La banda lo tiene en cuenta.</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>The line need not meet the points: chance alone moves them within the band.</source>
      <translation>La línea no tiene por qué tocar los puntos: el azar basta para moverlos dentro de la banda.</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>The line is fitted to how each well follows its neighbours, not to these points. Its test is the error at hidden wells.</source>
      <translation>La línea se ajusta a cómo cada pozo sigue a sus vecinos, no a estos puntos. Su prueba es el error en los pozos ocultos.</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>Many points lie outside the band, so this variogram may not suit these wells. Its test is the error at hidden wells.</source>
      <translation>Muchos puntos quedan fuera de la banda: este variograma puede no convenir a estos pozos. Su prueba es el error en los pozos ocultos.</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>Pairs of wells</source>
      <translation>Pares de pozos</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>Chance</source>
      <translation>Azar</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>Semivariance of the residual</source>
      <translation>Semivarianza del residuo</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>Distance ({unit})</source>
      <translation>Distancia ({unit})</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>Ranges are in {unit}.</source>
      <translation>Los alcances están en {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>How much pairs of wells differ, by their distance. Points are measured (larger: more pairs) and lines are the model; 1 is the primary's whole variance. If the model is right, about nine points in ten fall in the band. Azimuths are clockwise from north.</source>
      <translation>Cuánto difieren los pares de pozos según su distancia. Los puntos son experimentales (más grandes: más pares) y las líneas son el modelo; 1 es la varianza total de la primaria. Si el modelo es correcto, unos nueve de cada diez puntos caen en la banda. Los azimuts van en sentido horario desde el norte.</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>The residual is what the secondaries leave unexplained.</source>
      <translation>El residuo es lo que las secundarias dejan sin explicar.</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>Points pass 1 where the field drifts across the map, or wells crowd where it varies most.</source>
      <translation>Los puntos pasan de 1 si el campo tiene una deriva a lo largo del mapa, o si los pozos se concentran donde más varía.</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>Pairs of wells across a fault are left out of the points, and the lines describe the ground between faults.</source>
      <translation>Los pares de pozos separados por una falla no entran en los puntos, y las líneas describen el terreno entre fallas.</translation>
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>The map shows the same by direction: dark is alike.</source>
      <translation>El mapa muestra lo mismo por dirección: oscuro es parecido.</translation>
    </message>
    <message>
      <location filename="../engine/selection/grouping.py" />
      <source>CLUSTERS and RESTARTS must be 1 or more.</source>
      <translation>CLUSTERS y RESTARTS deben ser 1 o más.</translation>
    </message>
    <message>
      <location filename="../engine/selection/grouping.py" />
      <source>The linkage must be single, complete or average.</source>
      <translation>El enlace debe ser simple (single), completo (complete) o promedio (average).</translation>
    </message>
    <message>
      <location filename="../engine/selection/grouping.py" />
      <source>The three weights must be zero or more, and not all zero.</source>
      <translation>Los tres pesos deben ser cero o mayores, y no todos cero.</translation>
    </message>
    <message>
      <location filename="../engine/selection/grouping.py" />
      <source>Give up to {limit} block sizes, each above zero, or none.</source>
      <translation>Indique hasta {limit} tamaños de bloque, todos mayores que cero, o ninguno.</translation>
    </message>
    <message>
      <location filename="../engine/selection/grouping.py" />
      <source>CLUSTERS is lowered to {count}, the number of usable secondaries. Ask for fewer, or give more secondaries.</source>
      <translation>CLUSTERS se reduce a {count}, el número de secundarias utilizables. Pida menos, o indique más secundarias.</translation>
    </message>
    <message>
      <location filename="../engine/selection/pairwise.py" />
      <source>There is no secondary to compare: give rasters or fields that vary at the wells.</source>
      <translation>No hay secundarias que comparar: indique rásteres o campos que varíen entre los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/selection/ranking.py" />
      <source>REALIZATIONS must be from {fewest} to {most:,}.</source>
      <translation>REALIZATIONS debe estar entre {fewest} y {most:,}.</translation>
    </message>
    <message>
      <location filename="../engine/selection/typed_groups.py" />
      <source>Cannot read the block sizes '{text}'. Write them like 100 500 2000.</source>
      <translation>No se pueden leer los tamaños de bloque '{text}'. Escríbalos así: 100 500 2000.</translation>
    </message>
    <message>
      <location filename="../engine/selection/typed_groups.py" />
      <source>GROUPS puts '{name}' in two groups. Keep it in one.</source>
      <translation>GROUPS pone '{name}' en dos grupos. Déjela en uno.</translation>
    </message>
    <message>
      <location filename="../engine/selection/typed_groups.py" />
      <source>GROUPS names '{name}', which is not among the secondaries: {list}</source>
      <translation>GROUPS nombra '{name}', que no está entre las secundarias: {list}</translation>
    </message>
    <message>
      <location filename="../engine/simulation/band_names.py" />
      <source>'{name}' has no realizations of '{primary}'. Its bands name: {list}</source>
      <translation>'{name}' no tiene realizaciones de '{primary}'. Sus bandas nombran: {list}</translation>
    </message>
    <message>
      <location filename="../engine/simulation/band_names.py" />
      <source>'{name}' holds realizations of several primaries. Set PRIMARY to one of: {list}</source>
      <translation>'{name}' contiene realizaciones de varias primarias. Indique en PRIMARY una de estas: {list}</translation>
    </message>
    <message>
      <location filename="../engine/simulation/band_names.py" />
      <source>All bands of '{name}' are taken as realizations of one variable, though their names differ. If they are several, set PRIMARY to one of: {list}</source>
      <translation>Todas las bandas de '{name}' se toman como realizaciones de una variable, aunque sus nombres difieren. Si son varias, indique en PRIMARY una de estas: {list}</translation>
    </message>
    <message>
      <location filename="../engine/simulation/cell_statistics.py" />
      <source>{field} mean</source>
      <translation>Media de {field}</translation>
    </message>
    <message>
      <location filename="../engine/simulation/cell_statistics.py" />
      <source>'{field}': {count} realizations.</source>
      <translation>'{field}': {count} realizaciones.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/cell_statistics.py" />
      <source>With only {count} realizations, variances, P10 and P90 are rough. Aim for 100.</source>
      <translation>Con solo {count} realizaciones, las varianzas, P10 y P90 son poco precisos. Procure llegar a 100.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/cosimulation.py" />
      <source>REALIZATIONS must be from 1 to {limit:,}: a file holds {bands:,} bands.</source>
      <translation>REALIZATIONS debe estar entre 1 y {limit:,}: un archivo admite {bands:,} bandas.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/cosimulation.py" />
      <source>SEED must be 0 or more.</source>
      <translation>SEED debe ser 0 o mayor.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/hierarchy.py" />
      <source>Markov model I (METHOD 2) cannot be simulated, because it inflates the variance of the realizations. Use an intrinsic method: 0 or 1.</source>
      <translation>El modelo de Markov I (METHOD 2) no se puede simular, porque infla la varianza de las realizaciones. Use un método intrínseco: 0 o 1.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/hierarchy.py" />
      <source>The wells of '{field}' lie too far from those of '{earlier}' to show how the two are related, so '{earlier}' is not among its secondaries. Measure both at some wells to link them.</source>
      <translation>Los pozos de '{field}' están demasiado lejos de los de '{earlier}' para mostrar cómo se relacionan, así que '{earlier}' no figura entre sus secundarias. Mida ambos en algunos pozos para vincularlos.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/hierarchy.py" />
      <source>Their wells lie too far apart to show how they are related, so these are not linked: {list}. Measure both at some wells to link them.</source>
      <translation>Sus pozos están demasiado lejos entre sí para mostrar cómo se relacionan, así que estos no se vinculan: {list}. Mida ambos en algunos pozos para vincularlos.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/hierarchy.py" />
      <source>'{earlier}' was not measured at {count} wells of '{field}'. Its estimate stands in for it in the fit, and its simulated value in each realization. Near those wells the two come out less correlated than they are.</source>
      <translation>'{earlier}' no se midió en {count} pozos de '{field}'. En su lugar se usa su estimación en el ajuste, y su valor simulado en cada realización. Cerca de esos pozos, ambas resultan menos correlacionadas de lo que están.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/hierarchy.py" />
      <source>Without the errors of those estimates, the variogram is: {text}</source>
      <translation>Sin los errores de esas estimaciones, el variograma es: {text}</translation>
    </message>
    <message>
      <location filename="../engine/simulation/polygon_totals.py" />
      <source>With {count:,} realizations the limit is {limit:,} polygons. Select fewer.</source>
      <translation>Con {count:,} realizaciones el límite es de {limit:,} polígonos. Seleccione menos.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/polygon_totals.py" />
      <source>{count} of {total} polygons lie outside the realizations' data, and get no values. Check their place.</source>
      <translation>{count} de {total} polígonos quedan fuera de los datos de las realizaciones, y no reciben valores. Compruebe su posición.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/polygon_totals.py" />
      <source>{count} polygons are partly nodata; their figures are of the rest. See the field data_share.</source>
      <translation>{count} polígonos están en parte sin datos; sus cifras corresponden al resto. Vea el campo data_share.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/polygon_totals.py" />
      <source>{count} of {total} polygons have no data over much of their area, up to {share:.0%} of it, so their totals are too low. See the field data_share.</source>
      <translation>{count} de {total} polígonos no tienen datos en buena parte de su área, hasta el {share:.0%}, así que sus totales son demasiado bajos. Vea el campo data_share.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/primaries.py" />
      <source>Choose 1 to {limit} fields.</source>
      <translation>Elija de 1 a {limit} campos.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/primaries.py" />
      <source>'{field}' is listed twice in FIELDS.</source>
      <translation>'{field}' aparece dos veces en FIELDS.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/primaries.py" />
      <source>These apply to the first field, '{field}', and to no other: {list}. If they are meant for another, list that one first.</source>
      <translation>Lo siguiente se aplica al primer campo, '{field}', y a ningún otro: {list}. Si es para otro, ponga ese primero.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/primaries.py" />
      <source>{name} has more entries than the {count} fields. Give at most one a field.</source>
      <translation>{name} tiene más entradas que los {count} campos. Indique como máximo una por campo.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/primaries.py" />
      <source>The first field has bounds twice. Leave its entry in BOUNDS empty.</source>
      <translation>El primer campo tiene las cotas por duplicado. Deje vacía su entrada en BOUNDS.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/primaries.py" />
      <source>BOUNDS cannot use '{text}'. Write the lower first, like 0..1, 0.. or ..100.</source>
      <translation>BOUNDS no admite '{text}'. Escriba primero la cota inferior, como en 0..1, 0.. o ..100.</translation>
    </message>
    <message>
      <location filename="../engine/simulation/random_fields.py" />
      <source>The grid of {width:,} x {height:,} cells is too large to simulate: the limit is {cells:,} cells, and {side:,} on a side. Give a coarser or smaller reference grid.</source>
      <translation>La malla de {width:,} x {height:,} celdas es demasiado grande para simular: el límite es de {cells:,} celdas, y {side:,} por lado. Indique una malla de referencia más gruesa o más pequeña.</translation>
    </message>
    <message>
      <location filename="../engine/survey/classes.py" />
      <source>'{field}': {count} values of {codes} are taken as missing. If they are a class, give it another name.</source>
      <translation>'{field}': {count} valores de {codes} se toman como ausentes. Si son una clase, dele otro nombre.</translation>
    </message>
    <message>
      <location filename="../engine/survey/classes.py" />
      <source>'{field}': {list} differ only in case, and are taken as different classes. If they are one, spell them alike.</source>
      <translation>'{field}': {list} solo difieren en mayúsculas y minúsculas, y se toman como clases distintas. Si son una sola, escríbalas igual.</translation>
    </message>
    <message>
      <location filename="../engine/survey/classes.py" />
      <source>{count} wells hold samples of several classes, and count for each in proportion.</source>
      <translation>{count} pozos tienen muestras de varias clases, y cuentan para cada una en proporción.</translation>
    </message>
    <message>
      <location filename="../engine/survey/classes.py" />
      <source>These classes have fewer than {fewest} wells: {list}. Their probabilities are rough, and they will seldom be the likeliest. Consider joining them to similar classes.</source>
      <translation>Estas clases tienen menos de {fewest} pozos: {list}. Sus probabilidades son aproximadas, y rara vez serán la más probable. Considere unirlas a clases parecidas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/classes.py" />
      <source>Class '{name}': code {code}, at {count} wells.</source>
      <translation>Clase '{name}': código {code}, en {count} pozos.</translation>
    </message>
    <message>
      <location filename="../engine/survey/classes.py" />
      <source>'{field}' is '{name}' at every well, so there is nothing to tell apart. To map presence, add the places where it is absent.</source>
      <translation>'{field}' es '{name}' en todos los pozos, así que no hay nada que distinguir. Para cartografiar la presencia, añada los lugares donde está ausente.</translation>
    </message>
    <message>
      <location filename="../engine/survey/classes.py" />
      <source>'{field}' has {count:,} different values among {features:,} features, such as {list}. At most {limit} classes can be mapped, with two wells each on average. Join similar classes; or, if these are measurements, use 'Cokrige wells with rasters'.</source>
      <translation>'{field}' tiene {count:,} valores distintos en {features:,} objetos, como {list}. Se pueden cartografiar como máximo {limit} clases, con dos pozos cada una en promedio. Una las clases parecidas; o, si son mediciones, use 'Cokriging de pozos con rásteres'.</translation>
    </message>
    <message>
      <location filename="../engine/survey/cleaning.py" />
      <source>'{name}' has {count:,} points; the limit is {limit:,}. Thin or filter it.</source>
      <translation>'{name}' tiene {count:,} puntos; el límite es {limit:,}. Reduzca su número o filtre la capa.</translation>
    </message>
    <message>
      <location filename="../engine/survey/cleaning.py" />
      <source>If that is wrong, convert the text to numbers in the layer.</source>
      <translation>Si no es correcto, convierta el texto en números en la capa.</translation>
    </message>
    <message>
      <location filename="../engine/survey/cleaning.py" />
      <source>The decimal mark was guessed in {list}.</source>
      <translation>El separador decimal se supuso en {list}.</translation>
    </message>
    <message>
      <location filename="../engine/survey/cleaning.py" />
      <source>'{field}': {count} numbers were read from text.</source>
      <translation>'{field}': se leyeron {count} números a partir de texto.</translation>
    </message>
    <message>
      <location filename="../engine/survey/cleaning.py" />
      <source>Numbers were read from text in {list}.</source>
      <translation>Se leyeron números a partir de texto en {list}.</translation>
    </message>
    <message>
      <location filename="../engine/survey/cleaning.py" />
      <source>'{field}': {count} features have no value.</source>
      <translation>'{field}': {count} objetos no tienen valor.</translation>
    </message>
    <message>
      <location filename="../engine/survey/cleaning.py" />
      <source>Some features have no value in {list}.</source>
      <translation>Algunos objetos no tienen valor en {list}.</translation>
    </message>
    <message>
      <location filename="../engine/survey/cleaning.py" />
      <source>'{field}': {count} values of {codes} are taken as missing. If they are data, change them slightly.</source>
      <translation>'{field}': {count} valores de {codes} se toman como ausentes. Si son datos, cámbielos ligeramente.</translation>
    </message>
    <message>
      <location filename="../engine/survey/cleaning.py" />
      <source>These values are taken as missing: {list}. If they are data, change them slightly.</source>
      <translation>Estos valores se toman como ausentes: {list}. Si son datos, cámbielos ligeramente.</translation>
    </message>
    <message>
      <location filename="../engine/survey/cleaning.py" />
      <source>TRIM_MIN must be less than TRIM_MAX.</source>
      <translation>TRIM_MIN debe ser menor que TRIM_MAX.</translation>
    </message>
    <message>
      <location filename="../engine/survey/cleaning.py" />
      <source>'{field}': {count} values outside the trimming limits are skipped.</source>
      <translation>'{field}': se omiten {count} valores fuera de los límites de recorte.</translation>
    </message>
    <message>
      <location filename="../engine/survey/cleaning.py" />
      <source>'{field}' holds {value:g}, but weights and errors cannot be negative.</source>
      <translation>'{field}' contiene {value:g}, pero los pesos y los errores no pueden ser negativos.</translation>
    </message>
    <message>
      <location filename="../engine/survey/distance_units.py" />
      <source>map units</source>
      <translation>unidades del mapa</translation>
    </message>
    <message>
      <location filename="../engine/survey/earlier_maps.py" />
      <source>'{name}' was made from these same wells, so it already knows each hidden one. The true errors are far larger than stated. Untick KEEP_EARLIER_MAPS.</source>
      <translation>'{name}' se hizo con estos mismos pozos, así que ya conoce cada pozo oculto. Los errores reales son mucho mayores que los indicados. Desmarque KEEP_EARLIER_MAPS.</translation>
    </message>
    <message>
      <location filename="../engine/survey/earlier_maps.py" />
      <source>Do not rely on this map: one of its rasters was made from its wells.</source>
      <translation>No confíe en este mapa: uno de sus rásteres se hizo con sus pozos.</translation>
    </message>
    <message>
      <location filename="../engine/survey/fault_traces.py" />
      <source>'{name}' has no lines or polygons, so no faults are used. Check its selection.</source>
      <translation>'{name}' no tiene líneas ni polígonos, así que no se usan fallas. Revise su selección.</translation>
    </message>
    <message>
      <location filename="../engine/survey/fault_traces.py" />
      <source>The faults '{name}' lie off the map, so none is used. Faults: {faults}. Wells: {wells}. Check the layer's CRS.</source>
      <translation>Las fallas '{name}' quedan fuera del mapa, así que no se usa ninguna. Fallas: {faults}. Pozos: {wells}. Revise el SRC de la capa.</translation>
    </message>
    <message>
      <location filename="../engine/survey/fault_traces.py" />
      <source>'{name}': {count} lines lie off the map.</source>
      <translation>'{name}': {count} líneas quedan fuera del mapa.</translation>
    </message>
    <message>
      <location filename="../engine/survey/fault_traces.py" />
      <source>'{name}': {count} fault traces.</source>
      <translation>'{name}': {count} trazas de falla.</translation>
    </message>
    <message>
      <location filename="../engine/survey/fault_traces.py" />
      <source>'{name}' is taken as a shore. Spits that part its two sides: {count}.</source>
      <translation>'{name}' se toma como una orilla. Lenguas de tierra que separan sus dos lados: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/survey/fault_traces.py" />
      <source>'{name}' parts no wells from one another: they all lie on one side of its outlines, which have no spit. Draw a line where the values jump, or give it as the MASK.</source>
      <translation>'{name}' no separa unos pozos de otros: todos quedan a un lado de sus contornos, que no tienen lenguas de tierra. Dibuje una línea donde saltan los valores, o déla como MASK.</translation>
    </message>
    <message>
      <location filename="../engine/survey/fault_traces.py" />
      <source>'{name}' has {count:,} lines with {vertices:,} vertices; the limits are {lines:,} and {limit:,}. Select the faults that matter, merge their pieces, or simplify them.</source>
      <translation>'{name}' tiene {count:,} líneas con {vertices:,} vértices; los límites son {lines:,} y {limit:,}. Seleccione las fallas que importan, una sus tramos o simplifíquelas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/fault_traces.py" />
      <source>'{name}': {count} lines are skipped, as they have no length or cannot be brought into the output's CRS. Check their geometry.</source>
      <translation>'{name}': se omiten {count} líneas, porque no tienen longitud o no pueden llevarse al SRC de la salida. Compruebe su geometría.</translation>
    </message>
    <message>
      <location filename="../engine/survey/fault_traces.py" />
      <source>{count} wells lie on a fault's trace, the first at {x:.8g}, {y:.8g}. Each counts for one side only, which may be the wrong one: move it to its own side, or leave it out.</source>
      <translation>{count} pozos están sobre la traza de una falla, el primero en {x:.8g}, {y:.8g}. Cada uno cuenta para un solo lado, que puede ser el equivocado: muévalo a su lado o exclúyalo.</translation>
    </message>
    <message>
      <location filename="../engine/survey/inputs.py" />
      <source>EXTENT is empty: its X runs from {0:g} to {2:g}, and Y from {1:g} to {3:g}.</source>
      <translation>EXTENT está vacía: su X va de {0:g} a {2:g}, y su Y de {1:g} a {3:g}.</translation>
    </message>
    <message>
      <location filename="../engine/survey/inputs.py" />
      <source>Give a MASK or tick CLIP_TO_WELLS, but not both.</source>
      <translation>Dé una MASK o marque CLIP_TO_WELLS, pero no ambas cosas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/inputs.py" />
      <source>CELL_SIZE must be greater than zero, or left empty.</source>
      <translation>CELL_SIZE debe ser mayor que cero o quedar vacío.</translation>
    </message>
    <message>
      <location filename="../engine/survey/lab_flags.py" />
      <source>In '{field}', yes, true or 1 is read as a non-detect.</source>
      <translation>En '{field}', sí, true o 1 se lee como no detectado.</translation>
    </message>
    <message>
      <location filename="../engine/survey/lab_flags.py" />
      <source>In '{field}', no, false or 0 is read as a non-detect.</source>
      <translation>En '{field}', no, false o 0 se lee como no detectado.</translation>
    </message>
    <message>
      <location filename="../engine/survey/lab_flags.py" />
      <source>The flags {list} in '{field}' are not known, so their values count as measured. Write &lt; or U for a non-detect, and &gt; for a value above its limit.</source>
      <translation>Las marcas {list} de '{field}' no se conocen, así que sus valores cuentan como medidos. Escriba &lt; o U para un no detectado, y &gt; para un valor por encima de su límite.</translation>
    </message>
    <message>
      <location filename="../engine/survey/loading.py" />
      <source>'{field}' is the primary; take it out of the secondary fields.</source>
      <translation>'{field}' es la primaria; quítela de los campos secundarios.</translation>
    </message>
    <message>
      <location filename="../engine/survey/loading.py" />
      <source>'{field}': {wells} wells are used, from {features} features.</source>
      <translation>'{field}': se usan {wells} pozos, procedentes de {features} objetos.</translation>
    </message>
    <message>
      <location filename="../engine/survey/loading.py" />
      <source>The mask '{name}' lies outside the grid. Mask: {mask}. Grid: {grid}. Check its CRS and its selection.</source>
      <translation>La máscara '{name}' queda fuera de la malla. Máscara: {mask}. Malla: {grid}. Revise su SRC y su selección.</translation>
    </message>
    <message>
      <location filename="../engine/survey/loading.py" />
      <source>{count} wells lie outside every secondary's data. They stay out of the correlations, but still shape the map. If the rasters should cover them, check their coordinates.</source>
      <translation>{count} pozos quedan fuera de los datos de todas las secundarias. No entran en las correlaciones, pero sí condicionan el mapa. Si los rásteres deberían cubrirlos, compruebe sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/loading.py" />
      <source>{count} wells lie on rasters beyond the first one, whose grid the output takes. To map them too, give a larger reference grid.</source>
      <translation>{count} pozos están sobre rásteres fuera del primero, cuya malla toma la salida. Para cartografiarlos también, indique una malla de referencia mayor.</translation>
    </message>
    <message>
      <location filename="../engine/survey/loading.py" />
      <source>The wells lie outside the data of the trend '{name}'. Check its extent and CRS.</source>
      <translation>Los pozos quedan fuera de los datos de la tendencia '{name}'. Revise su extensión y su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/survey/loading.py" />
      <source>{count} wells lie outside the trend's data, and are skipped. Give a trend that covers them.</source>
      <translation>{count} pozos quedan fuera de los datos de la tendencia y se omiten. Indique una tendencia que los cubra.</translation>
    </message>
    <message>
      <location filename="../engine/survey/misplaced.py" />
      <source>nowhere in that CRS</source>
      <translation>en ningún lugar de ese SRC</translation>
    </message>
    <message>
      <location filename="../engine/survey/misplaced.py" />
      <source>They lie within the extent, but on cells without data. Check the nodata.</source>
      <translation>Están dentro de la extensión, pero en celdas sin datos. Revise el valor de sin datos.</translation>
    </message>
    <message>
      <location filename="../engine/survey/misplaced.py" />
      <source>X and Y seem to be swapped. Run 'Swap X and Y coordinates' on the wells.</source>
      <translation>X e Y parecen estar intercambiadas. Ejecute 'Intercambiar coordenadas X e Y' sobre los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/survey/misplaced.py" />
      <source>They look like longitude and latitude. Assign EPSG:4326 to the wells.</source>
      <translation>Parecen longitud y latitud. Asigne EPSG:4326 a los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/survey/misplaced.py" />
      <source>The wells have no CRS. Assign the one that their coordinates are in.</source>
      <translation>Los pozos no tienen SRC. Asígneles aquel en el que están sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/misplaced.py" />
      <source>The rasters have no CRS. Assign the one that their coordinates are in.</source>
      <translation>Los rásteres no tienen SRC. Asígneles aquel en el que están sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/misplaced.py" />
      <source>The wells' CRS seems to be wrong: their numbers fit the rasters' CRS.</source>
      <translation>El SRC de los pozos parece incorrecto: sus números encajan en el SRC de los rásteres.</translation>
    </message>
    <message>
      <location filename="../engine/survey/misplaced.py" />
      <source>Check the CRS of both, and that they are of the same area.</source>
      <translation>Revise el SRC de ambos, y que sean de la misma zona.</translation>
    </message>
    <message>
      <location filename="../engine/survey/misplaced.py" />
      <source>All wells of '{name}' lie outside the rasters' data. Wells: {wells}. Rasters: {rasters}. {cause}</source>
      <translation>Todos los pozos de '{name}' quedan fuera de los datos de los rásteres. Pozos: {wells}. Rásteres: {rasters}. {cause}</translation>
    </message>
    <message>
      <location filename="../engine/survey/non_detects.py" />
      <source>'{field}': {count} values at or below their limit are taken as non-detects. If they were measured, lower the limit.</source>
      <translation>'{field}': {count} valores iguales o inferiores a su límite se toman como no detectados. Si se midieron, baje el límite.</translation>
    </message>
    <message>
      <location filename="../engine/survey/non_detects.py" />
      <source>Only {count} wells have a measured '{field}'. The map shows where it passes the limit, but values beyond the limit are extrapolated from those few. Rely on the probability of passing the limit, not on the values.</source>
      <translation>Solo {count} pozos tienen un valor medido de '{field}'. El mapa muestra dónde cruza el límite, pero los valores más allá del límite se extrapolan de esos pocos. Fíese de la probabilidad de cruzar el límite, no de los valores.</translation>
    </message>
    <message>
      <location filename="../engine/survey/non_detects.py" />
      <source>{count} below a limit ({limits})</source>
      <translation>{count} por debajo de un límite ({limits})</translation>
    </message>
    <message>
      <location filename="../engine/survey/non_detects.py" />
      <source>{count} above a limit ({limits})</source>
      <translation>{count} por encima de un límite ({limits})</translation>
    </message>
    <message>
      <location filename="../engine/survey/non_detects.py" />
      <source>{count} with samples of several kinds</source>
      <translation>{count} con muestras de varios tipos</translation>
    </message>
    <message>
      <location filename="../engine/survey/non_detects.py" />
      <source>'{field}': {count} of {wells} wells are non-detects, and count as bounds: {list}.</source>
      <translation>'{field}': {count} de {wells} pozos son no detectados, y cuentan como cotas: {list}.</translation>
    </message>
    <message>
      <location filename="../engine/survey/non_detects.py" />
      <source>'{field}' is a secondary, so its {count} non-detects are given the mean value beyond their limit, or skipped if they state none. If they are many, leave it out.</source>
      <translation>'{field}' es una secundaria, así que sus {count} no detectados reciben el valor medio más allá de su límite, o se omiten si no indican ninguno. Si son muchos, exclúyala.</translation>
    </message>
    <message>
      <location filename="../engine/survey/non_detects.py" />
      <source>These are secondaries, so their non-detects are given the mean value beyond their limit, or skipped if they state none: {list}. If those are many, leave them out.</source>
      <translation>Estas son secundarias, así que sus no detectados reciben el valor medio más allá de su límite, o se omiten si no indican ninguno: {list}. Si son muchos, exclúyalas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/non_detects.py" />
      <source>The values that '{field}' seems to mark as non-detects are higher than the rest. Write &lt; in it for non-detects, and &gt; for values above their limit.</source>
      <translation>Los valores que '{field}' parece marcar como no detectados son más altos que el resto. Escriba en él &lt; para los no detectados, y &gt; para los valores por encima de su límite.</translation>
    </message>
    <message>
      <location filename="../engine/survey/non_detects.py" />
      <source>'{field}' has {count} non-detects with no limit. Give DETECTION_LIMIT, or a LIMIT_FIELD, or write each with its limit, like &lt;0.5.</source>
      <translation>'{field}' tiene {count} no detectados sin límite. Indique DETECTION_LIMIT o un LIMIT_FIELD, o escriba cada uno con su límite, como &lt;0.5.</translation>
    </message>
    <message>
      <location filename="../engine/survey/non_detects.py" />
      <source>'{field}' has {count} values above a limit that is not stated. Write each with its limit, like &gt;2000.</source>
      <translation>'{field}' tiene {count} valores por encima de un límite que no se indica. Escriba cada uno con su límite, como &gt;2000.</translation>
    </message>
    <message>
      <location filename="../engine/survey/non_detects.py" />
      <source>"{name}" holds values that are not numbers, such as {examples}. Replace them with numbers, leave them empty, or choose another field. If they are classes, use 'Map classes' (classify).</source>
      <translation>"{name}" contiene valores que no son números, como {examples}. Sustitúyalos por números, déjelos vacíos o elija otro campo. Si son clases, use 'Cartografiar clases' (classify).</translation>
    </message>
    <message>
      <location filename="../engine/survey/output_grid.py" />
      <source>Output grid: {width:,} x {height:,} cells of {size:.6g}, over {extent}.</source>
      <translation>Malla de salida: {width:,} x {height:,} celdas de {size:.6g}, sobre {extent}.</translation>
    </message>
    <message>
      <location filename="../engine/survey/output_grid.py" />
      <source>EXTENT lies outside the rasters. EXTENT: {extent}. Rasters: {rasters}.</source>
      <translation>EXTENT queda fuera de los rásteres. EXTENT: {extent}. Rásteres: {rasters}.</translation>
    </message>
    <message>
      <location filename="../engine/survey/output_grid.py" />
      <source>'{name}' lies far from the wells. It spans {area}, and the wells {wells}. Check the CRS of both.</source>
      <translation>'{name}' queda lejos de los pozos. Abarca {area}, y los pozos {wells}. Compruebe el SRC de ambos.</translation>
    </message>
    <message>
      <location filename="../engine/survey/output_grid.py" />
      <source>'{name}' has no points. If it is a table, run 'Import wells from a table' first.</source>
      <translation>'{name}' no tiene puntos. Si es una tabla, ejecute antes 'Importar pozos de una tabla'.</translation>
    </message>
    <message>
      <location filename="../engine/survey/output_grid.py" />
      <source>{count} wells lie far from all the others, at {where}, and off the map. Check their coordinates, or give an EXTENT.</source>
      <translation>{count} pozos quedan lejos de todos los demás, en {where}, y fuera del mapa. Compruebe sus coordenadas o indique una EXTENT.</translation>
    </message>
    <message>
      <location filename="../engine/survey/output_grid.py" />
      <source>'{name}' covers no ground in the output's CRS. Check its coordinates and CRS.</source>
      <translation>'{name}' no cubre terreno en el SRC de la salida. Compruebe sus coordenadas y su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/survey/output_grid.py" />
      <source>The output grid would have {width:,} x {height:,} cells, and the limit is {limit:,}. Give a larger CELL_SIZE or a smaller EXTENT.</source>
      <translation>La malla de salida tendría {width:,} x {height:,} celdas, y el límite es {limit:,}. Indique un CELL_SIZE mayor o una EXTENT menor.</translation>
    </message>
    <message>
      <location filename="../engine/survey/output_grid.py" />
      <source>A CELL_SIZE of {size:g} leaves next to no cells. Give a smaller one.</source>
      <translation>Un CELL_SIZE de {size:g} apenas deja celdas. Indique uno menor.</translation>
    </message>
    <message>
      <location filename="../engine/survey/output_grid.py" />
      <source>A CELL_SIZE of {size:g} leaves next to no cells: it is in degrees here. For cells of {size:g} m, give {degrees:.2g}.</source>
      <translation>Un CELL_SIZE de {size:g} apenas deja celdas: aquí va en grados. Para celdas de {size:g} m, indique {degrees:.2g}.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/averaging_caveats.py" />
      <source>The rows are of different things: '{field}' holds {list}, and they are averaged into one value a well. Choose one with VARIABLE, or set BATCH_FIELD if they measure the same.</source>
      <translation>Las filas son de cosas distintas: '{field}' contiene {list}, y se promedian en un solo valor por pozo. Elija una con VARIABLE, o indique BATCH_FIELD si miden lo mismo.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/averaging_caveats.py" />
      <source>Do not rely on this map: it mixes several substances.</source>
      <translation>No se fíe de este mapa: mezcla varias sustancias.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/averaging_caveats.py" />
      <source>At {count} wells, readings of different dates are averaged: '{field}' spans {range}. Choose a time with PERIOD.</source>
      <translation>En {count} pozos se promedian lecturas de distintas fechas: '{field}' abarca {range}. Elija un periodo con PERIOD.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/averaging_caveats.py" />
      <source>This map averages over dates, and is of no one time.</source>
      <translation>Este mapa promedia fechas y no es de ningún momento concreto.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/averaging_caveats.py" />
      <source>At {count} wells, readings of different depths are averaged: {fields} spans {range}. Choose a layer with INTERVAL.</source>
      <translation>En {count} pozos se promedian lecturas de distintas profundidades: {fields} abarca {range}. Elija una capa con INTERVAL.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/averaging_caveats.py" />
      <source>This map averages over depths, and is of no one layer.</source>
      <translation>Este mapa promedia profundidades y no es de ninguna capa concreta.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/examination.py" />
      <source>{features} coincident features are averaged into {wells} wells.</source>
      <translation>{features} objetos coincidentes se promedian en {wells} pozos.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/hidden_lows.py" />
      <source>'{field}': {count} values of {list} are taken as non-detects, with -5 standing for under a detection limit of 5. If they are missing set TRIM_MIN to 0, and if they are true set it below them.</source>
      <translation>'{field}': {count} valores de {list} se toman como no detectados, de modo que -5 significa bajo un límite de detección de 5. Si son ausentes, ponga TRIM_MIN en 0; si son reales, póngalo por debajo de ellos.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/hidden_lows.py" />
      <source>'{field}': {count} negative values ({list}) stand apart from the rest, and are taken as codes for missing. Write a non-detect like &lt;5, and if they are true set TRIM_MIN below them.</source>
      <translation>'{field}': {count} valores negativos ({list}) quedan aparte del resto y se toman como códigos de ausencia. Escriba un no detectado como &lt;5; si son reales, ponga TRIM_MIN por debajo de ellos.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/hidden_lows.py" />
      <source>Do not rely on this map: it misses the non-detects.</source>
      <translation>No se fíe de este mapa: le faltan los no detectados.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/hidden_lows.py" />
      <source>'{field}' is empty in {count} rows where '{column}' says "{word}". They are taken as non-detects.</source>
      <translation>'{field}' está vacío en {count} filas en las que '{column}' dice "{word}". Se toman como no detectados.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/hidden_lows.py" />
      <source>Their limits are those in '{limits}'; if not, set LIMIT_FIELD.</source>
      <translation>Sus límites son los de '{limits}'; si no es así, indique LIMIT_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/hidden_lows.py" />
      <source>'{field}' is empty in {count} rows where '{column}' says "{word}". They are left out, so the map is too high. Set FLAG_FIELD to it, and give LIMIT_FIELD or DETECTION_LIMIT.</source>
      <translation>'{field}' está vacío en {count} filas en las que '{column}' dice "{word}". Se excluyen, así que el mapa queda demasiado alto. Indique esa columna en FLAG_FIELD, y dé LIMIT_FIELD o DETECTION_LIMIT.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/hidden_lows.py" />
      <source>'{column}' marks {count} values of '{field}' with "{word}", but they count as measured. If they are non-detects, set FLAG_FIELD to it.</source>
      <translation>'{column}' marca {count} valores de '{field}' con "{word}", pero cuentan como medidos. Si son no detectados, indique esa columna en FLAG_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/hidden_lows.py" />
      <source>'{field}' is empty in {count} rows where '{column}' says "{word}", and they are left out. If they are non-detects, write ND there and set FLAG_FIELD.</source>
      <translation>'{field}' está vacío en {count} filas en las que '{column}' dice "{word}", y se excluyen. Si son no detectados, escriba ahí ND e indique FLAG_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/interval_means.py" />
      <source>INTERVAL needs depths, and no column of '{name}' seems to hold any. Set TOP_FIELD, and BOTTOM_FIELD if there is one.</source>
      <translation>INTERVAL necesita profundidades, y ninguna columna de '{name}' parece contenerlas. Indique TOP_FIELD, y BOTTOM_FIELD si lo hay.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/interval_means.py" />
      <source>{count} rows have no depth in {fields}, and are left out. Fill it in to use them.</source>
      <translation>{count} filas no tienen profundidad en {fields}, y se excluyen. Complétela para usarlas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/interval_means.py" />
      <source>Only {count} wells cover at least half of INTERVAL {interval}. The depths in {fields} span {range}.</source>
      <translation>Solo {count} pozos cubren al menos la mitad de INTERVAL {interval}. Las profundidades de {fields} abarcan {range}.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/interval_means.py" />
      <source>Each well is its mean over {interval}, by {fields}.</source>
      <translation>Cada pozo es su media en {interval}, según {fields}.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/interval_means.py" />
      <source>{count} wells cover less than half of INTERVAL {interval}, and are left out: {list}. Choose a shorter one to use them.</source>
      <translation>{count} pozos cubren menos de la mitad de INTERVAL {interval}, y se excluyen: {list}. Elija uno más corto para usarlos.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/intervals.py" />
      <source>INTERVAL '{text}' is not understood. Write it like 0..30, the top first.</source>
      <translation>No se entiende INTERVAL '{text}'. Escríbalo como 0..30, con el techo primero.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/intervals.py" />
      <source>TOP_FIELD and BOTTOM_FIELD must hold numbers. Check {list}.</source>
      <translation>TOP_FIELD y BOTTOM_FIELD deben contener números. Revise {list}.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/periods.py" />
      <source>PERIOD '{text}' is not understood. Write it like 2023, 2023Q2, 2023-05 or 2023-04-01..2023-06-30, the earlier date first.</source>
      <translation>No se entiende PERIOD '{text}'. Escríbalo como 2023, 2023Q2, 2023-05 o 2023-04-01..2023-06-30, con la fecha más antigua primero.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/periods.py" />
      <source>PERIOD needs dates, and no column of '{name}' seems to hold any. Set DATE_FIELD.</source>
      <translation>PERIOD necesita fechas, y ninguna columna de '{name}' parece contenerlas. Indique DATE_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/periods.py" />
      <source>In '{field}', day and month could be either way round: "{value}" is {first} or {second}. Which comes first? Set DATE_ORDER.</source>
      <translation>En '{field}', el día y el mes pueden ir en cualquier orden: "{value}" es {first} o {second}. ¿Cuál va primero? Indique DATE_ORDER.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/periods.py" />
      <source>No reading lies within PERIOD {period}. The dates in '{field}' span {range}.</source>
      <translation>Ninguna lectura cae dentro de PERIOD {period}. Las fechas de '{field}' abarcan {range}.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/periods.py" />
      <source>{count} rows are left out, as '{field}' does not say whether they lie in PERIOD. Give them full dates to use them.</source>
      <translation>Se excluyen {count} filas, porque '{field}' no dice si caen en PERIOD. Deles fechas completas para usarlas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/periods.py" />
      <source>PERIOD goes by '{field}', and '{other}' would give other rows. If that is the day of the reading, set DATE_FIELD.</source>
      <translation>PERIOD se rige por '{field}', y '{other}' daría otras filas. Si ese es el día de la lectura, indique DATE_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/periods.py" />
      <source>{count} rows lie in {period}, by '{field}'.</source>
      <translation>{count} filas caen en {period}, según '{field}'.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/periods.py" />
      <source>'{field}' holds no dates, but values such as "{value}". Choose another DATE_FIELD.</source>
      <translation>'{field}' no contiene fechas, sino valores como "{value}". Elija otro DATE_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/row_selection.py" />
      <source>{count} rows have '{name}' in '{field}'.</source>
      <translation>{count} filas tienen '{name}' en '{field}'.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/row_units.py" />
      <source>{count} rows in {list} are converted to {unit}, as '{field}' states their units.</source>
      <translation>{count} filas en {list} se convierten a {unit}, ya que '{field}' indica sus unidades.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/row_units.py" />
      <source>A litre is taken to weigh a kilogram.</source>
      <translation>Se supone que un litro pesa un kilogramo.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/row_units.py" />
      <source>Set UNIT to choose another.</source>
      <translation>Indique UNIT para elegir otra.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/row_units.py" />
      <source>{count} rows are left out, as '{field}' gives them no unit and the others have several. Fill it in to use them.</source>
      <translation>Se excluyen {count} filas, porque '{field}' no les da unidad y las demás tienen varias. Complétela para usarlas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/row_units.py" />
      <source>'{field}' has rows in {list}, which cannot be converted to {unit}.</source>
      <translation>'{field}' tiene filas en {list}, que no pueden convertirse a {unit}.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/row_units.py" />
      <source>Choose another UNIT, or correct or filter out those rows.</source>
      <translation>Elija otra UNIT, o corrija o filtre esas filas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/row_units.py" />
      <source>Choose one substance with VARIABLE, or correct or filter out those rows.</source>
      <translation>Elija una sustancia con VARIABLE, o corrija o filtre esas filas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/row_units.py" />
      <source>Do not rely on this map: it mixes units.</source>
      <translation>No se fíe de este mapa: mezcla unidades.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/variables.py" />
      <source>VARIABLE '{name}' could be {list}. Spell it as the table does.</source>
      <translation>VARIABLE '{name}' podría ser {list}. Escríbala como en la tabla.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/variables.py" />
      <source>'{name}' occurs in several columns: {list}. Set VARIABLE_FIELD to one of them.</source>
      <translation>'{name}' aparece en varias columnas: {list}. Indique una en VARIABLE_FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/variables.py" />
      <source>No row of '{table}' has the VARIABLE '{name}'.</source>
      <translation>Ninguna fila de '{table}' tiene la VARIABLE '{name}'.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/variables.py" />
      <source>Did you mean one of these? {list}</source>
      <translation>¿Quiso decir una de estas? {list}</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/variables.py" />
      <source>Check its spelling, or leave VARIABLE empty.</source>
      <translation>Revise cómo se escribe, o deje VARIABLE vacía.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/well_names.py" />
      <source>Choose another FIELD.</source>
      <translation>Elija otro FIELD.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/well_names.py" />
      <source>'{field}' holds the points' own coordinates.</source>
      <translation>'{field}' contiene las coordenadas de los propios puntos.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/well_names.py" />
      <source>'{field}' seems to hold identifiers, not measurements: it numbers the rows.</source>
      <translation>'{field}' parece contener identificadores, no medidas: numera las filas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/well_names.py" />
      <source>Do not rely on this map: its field measures nothing.</source>
      <translation>No se fíe de este mapa: su campo no mide nada.</translation>
    </message>
    <message>
      <location filename="../engine/survey/readings/well_readings.py" />
      <source>BATCH_FIELD '{field}' has {count:,} different values; the limit is {limit}. Choose another field.</source>
      <translation>BATCH_FIELD '{field}' tiene {count:,} valores distintos; el límite es {limit}. Elija otro campo.</translation>
    </message>
    <message>
      <location filename="../engine/survey/reduction.py" />
      <source>'{field}' gives no weight for {count} wells. Fill it in, or filter them out.</source>
      <translation>'{field}' no da peso a {count} pozos. Complételo, o exclúyalos con un filtro.</translation>
    </message>
    <message>
      <location filename="../engine/survey/region.py" />
      <source>The map reaches over 3,000 km from its centre, where distances are distorted. Give a MASK, or map it in parts.</source>
      <translation>El mapa llega a más de 3000 km de su centro, donde las distancias se distorsionan. Indique MASK, o cartografíelo por partes.</translation>
    </message>
    <message>
      <location filename="../engine/survey/region.py" />
      <source>The map reaches over 3,000 km from its wells, and far from them it is extrapolation. Give a MASK or a smaller reference grid.</source>
      <translation>El mapa llega a más de 3000 km de sus pozos, y lejos de ellos es extrapolación. Indique una MASK o una malla de referencia más pequeña.</translation>
    </message>
    <message>
      <location filename="../engine/survey/region.py" />
      <source>The rasters' statistics come from the survey's part of them: {width:,} x {height:,} cells.</source>
      <translation>Las estadísticas de los rásteres proceden de la parte que cubre el estudio: {width:,} x {height:,} celdas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/row_places.py" />
      <source>{count} features have no geometry.</source>
      <translation>{count} objetos no tienen geometría.</translation>
    </message>
    <message>
      <location filename="../engine/survey/row_places.py" />
      <source>{count} features cannot be brought into the rasters' CRS, and are skipped. Check their coordinates.</source>
      <translation>{count} objetos no se pueden llevar al SRC de los rásteres y se omiten. Compruebe sus coordenadas.</translation>
    </message>
    <message>
      <location filename="../engine/survey/site_values.py" />
      <source>'{name}': {count} points have no geometry, or none in the output's CRS. Check their coordinates and CRS.</source>
      <translation>'{name}': {count} puntos no tienen geometría, o no la tienen en el SRC de la salida. Compruebe sus coordenadas y su SRC.</translation>
    </message>
    <message>
      <location filename="../engine/survey/site_values.py" />
      <source>'{name}': {count} points lie outside the mask. Widen it to include them.</source>
      <translation>'{name}': {count} puntos quedan fuera de la máscara. Amplíela para incluirlos.</translation>
    </message>
    <message>
      <location filename="../engine/survey/site_values.py" />
      <source>'{name}' has no points or polygons. Check the layer and its selection.</source>
      <translation>'{name}' no tiene puntos ni polígonos. Compruebe la capa y su selección.</translation>
    </message>
    <message>
      <location filename="../engine/survey/survey.py" />
      <source>'{field}' is {value:g} at every well of '{name}', so there is nothing to map. Choose another field.</source>
      <translation>'{field}' vale {value:g} en todos los pozos de '{name}', así que no hay nada que cartografiar. Elija otro campo.</translation>
    </message>
    <message>
      <location filename="../engine/survey/survey.py" />
      <source>Too few different wells have a weight above zero.</source>
      <translation>Hay muy pocos pozos distintos con un peso mayor que cero.</translation>
    </message>
    <message>
      <location filename="../engine/survey/survey.py" />
      <source>'{field}' has {count} non-detects and only {different} different measured values, too few to show how it varies. To map where it is detected, make a field of yes and no, and use 'Map classes' (classify).</source>
      <translation>'{field}' tiene {count} no detectados y solo {different} valores medidos distintos, muy pocos para mostrar cómo varía. Para cartografiar dónde se detecta, cree un campo de sí y no, y use 'Cartografiar clases' (classify).</translation>
    </message>
    <message>
      <location filename="../engine/survey/survey.py" />
      <source>'{name}' has only {count} usable wells with a value of '{field}'; at least {fewest} are needed. Check the field, the selection and the trimming limits.</source>
      <translation>'{name}' solo tiene {count} pozos utilizables con un valor de '{field}'; se necesitan al menos {fewest}. Revise el campo, la selección y los límites de recorte.</translation>
    </message>
    <message>
      <location filename="../engine/survey/tiles.py" />
      <source>'{name}' is a field of the wells, so it cannot be used in a raster.</source>
      <translation>'{name}' es un campo de los pozos, así que no se puede usar en un ráster.</translation>
    </message>
    <message>
      <location filename="../engine/survey/well_columns.py" />
      <source>Mean of '{field}': {plain:.6g} as sampled, {weighted:.6g} with the weights.</source>
      <translation>Media de '{field}': {plain:.6g} sin ponderar, {weighted:.6g} con los pesos.</translation>
    </message>
    <message>
      <location filename="../engine/text/choices.py" />
      <source>Allow for skewed data (normal scores)</source>
      <translation>Admitir datos asimétricos (puntuaciones normales)</translation>
    </message>
    <message>
      <location filename="../engine/text/choices.py" />
      <source>Keep relations straight (linear)</source>
      <translation>Mantener rectas las relaciones (lineal)</translation>
    </message>
    <message>
      <location filename="../engine/text/choices.py" />
      <source>Fairly rough (spherical)</source>
      <translation>Algo rugoso (esférico)</translation>
    </message>
    <message>
      <location filename="../engine/text/choices.py" />
      <source>Rough (exponential)</source>
      <translation>Rugoso (exponencial)</translation>
    </message>
    <message>
      <location filename="../engine/text/choices.py" />
      <source>Very smooth (Gaussian)</source>
      <translation>Muy suave (gaussiano)</translation>
    </message>
    <message>
      <location filename="../engine/text/choices.py" />
      <source>Smooth (Matérn)</source>
      <translation>Suave (Matérn)</translation>
    </message>
    <message>
      <location filename="../engine/text/choices.py" />
      <source>One well at a time: the error beside a well</source>
      <translation>Un pozo cada vez: el error junto a un pozo</translation>
    </message>
    <message>
      <location filename="../engine/text/choices.py" />
      <source>Blocks of wells: the error far from wells</source>
      <translation>Bloques de pozos: el error lejos de los pozos</translation>
    </message>
    <message>
      <location filename="../engine/text/choices.py" />
      <source>Wells at the map's distances: the map's error</source>
      <translation>Pozos a las distancias del mapa: el error del mapa</translation>
    </message>
    <message>
      <location filename="../engine/text/notes.py" />
      <source>How far to trust it:</source>
      <translation>Hasta dónde fiarse:</translation>
    </message>
    <message>
      <location filename="../engine/text/notes.py" />
      <source>Other warnings to read above: {count}.</source>
      <translation>Otros avisos que leer más arriba: {count}.</translation>
    </message>
    <message>
      <location filename="../engine/text/wording.py" />
      <source>1,000</source>
      <translation>1 000</translation>
    </message>
    <message>
      <location filename="../engine/text/wording.py" />
      <source>{list} and {count} more</source>
      <translation>{list} y {count} más</translation>
    </message>
    <message>
      <location filename="../engine/validation/batches.py" />
      <source>BATCH_FIELD '{field}' has one batch among the measured rows, so nothing is taken off.</source>
      <translation>BATCH_FIELD '{field}' tiene un solo lote entre las filas medidas, así que no se quita nada.</translation>
    </message>
    <message>
      <location filename="../engine/validation/batches.py" />
      <source>By '{field}', readings are brought to the level of '{reference}'. These offsets are taken off: {list}.</source>
      <translation>Según '{field}', las lecturas se llevan al nivel de '{reference}'. Se quitan estos desfases: {list}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/batches.py" />
      <source>Some batches of '{field}' have too few wells near the others to show their offsets, whose error the map's intervals leave out. Measure some wells in both.</source>
      <translation>Algunos lotes de '{field}' tienen muy pocos pozos cerca de los demás para mostrar sus desfases, cuyo error no entra en los intervalos del mapa. Mida algunos pozos en ambos.</translation>
    </message>
    <message>
      <location filename="../engine/validation/batches.py" />
      <source>Neighbouring readings disagree by '{field}': beside '{reference}' there are offsets of {list}. Set BATCH_FIELD to take them off if these are instruments, laboratories or surveys, or choose one with VARIABLE.</source>
      <translation>Las lecturas vecinas discrepan según '{field}': respecto a '{reference}' hay desfases de {list}. Indique BATCH_FIELD para quitarlos si son instrumentos, laboratorios o campañas, o elija uno con VARIABLE.</translation>
    </message>
    <message>
      <location filename="../engine/validation/batches.py" />
      <source>This map may show offsets between instruments or sources, rather than the ground.</source>
      <translation>Este mapa puede mostrar desfases entre instrumentos o fuentes, en lugar del terreno.</translation>
    </message>
    <message>
      <location filename="../engine/validation/class_validation.py" />
      <source>{share:.0%} of the map is a guess.</source>
      <translation>El {share:.0%} del mapa es una conjetura.</translation>
    </message>
    <message>
      <location filename="../engine/validation/class_validation.py" />
      <source>It is far from every well, or its secondaries are unlike those at any well. No hidden well checks it, and it may hold classes that no well has met. Add wells there, or leave it out with a MASK.</source>
      <translation>Está lejos de todos los pozos, o sus secundarias no se parecen a las de ningún pozo. Ningún pozo oculto lo comprueba, y puede tener clases que ningún pozo ha encontrado. Añada pozos allí, o exclúyalo con MASK.</translation>
    </message>
    <message>
      <location filename="../engine/validation/class_validation.py" />
      <source>The likeliest class was right at {right:.0%} of {count} hidden wells. Always naming the commonest class would be right at {commonest:.0%}.</source>
      <translation>La clase más probable acertó en el {right:.0%} de {count} pozos ocultos. Nombrar siempre la clase más común acertaría en el {commonest:.0%}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/class_validation.py" />
      <source>The map predicts little.</source>
      <translation>El mapa predice poco.</translation>
    </message>
    <message>
      <location filename="../engine/validation/class_validation.py" />
      <source>Expect the right class in about {right:.0%} of the map.</source>
      <translation>Cabe esperar la clase correcta en cerca del {right:.0%} del mapa.</translation>
    </message>
    <message>
      <location filename="../engine/validation/class_validation.py" />
      <source>At hidden wells they claimed {claimed:.0%} for the likeliest class, which was right at {right:.0%}.</source>
      <translation>En los pozos ocultos daban un {claimed:.0%} a la clase más probable, que acertó en el {right:.0%}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/class_validation.py" />
      <source>There are too few wells to check the probabilities.</source>
      <translation>Hay muy pocos pozos para comprobar las probabilidades.</translation>
    </message>
    <message>
      <location filename="../engine/validation/class_validation.py" />
      <source>The probabilities can be trusted.</source>
      <translation>Las probabilidades son fiables.</translation>
    </message>
    <message>
      <location filename="../engine/validation/class_validation.py" />
      <source>The probabilities are surer than they should be.</source>
      <translation>Las probabilidades son más seguras de lo que deberían.</translation>
    </message>
    <message>
      <location filename="../engine/validation/class_validation.py" />
      <source>The probabilities are on the cautious side.</source>
      <translation>Las probabilidades son más bien prudentes.</translation>
    </message>
    <message>
      <location filename="../engine/validation/cross_validation.py" />
      <source>Secondaries only</source>
      <translation>Solo secundarias</translation>
    </message>
    <message>
      <location filename="../engine/validation/cross_validation.py" />
      <source>{wells} wells cannot be split into {count} folds. Use leave-one-out.</source>
      <translation>{wells} pozos no se pueden dividir en {count} particiones. Excluya un pozo cada vez.</translation>
    </message>
    <message>
      <location filename="../engine/validation/outliers.py" />
      <source>well {id} has {value} where about {expected:.4g} is expected</source>
      <translation>el pozo {id} tiene {value} donde se espera cerca de {expected:.4g}</translation>
    </message>
    <message>
      <location filename="../engine/validation/outliers.py" />
      <source>'{field}': suspect wells are left out ({count}): {list}. Correct their values to use them.</source>
      <translation>'{field}': se excluyen los pozos sospechosos ({count}): {list}. Corrija sus valores para usarlos.</translation>
    </message>
    <message>
      <location filename="../engine/validation/outliers.py" />
      <source>'{field}': suspect wells ({count}): {list}. A missing-value code or a slipped decimal point distorts the map.</source>
      <translation>'{field}': pozos sospechosos ({count}): {list}. Un código de valor ausente o una coma decimal corrida distorsiona el mapa.</translation>
    </message>
    <message>
      <location filename="../engine/validation/outliers.py" />
      <source>Correct the values, or set DROP_SUSPECTS to leave them out.</source>
      <translation>Corrija los valores, o active DROP_SUSPECTS para excluirlos.</translation>
    </message>
    <message>
      <location filename="../engine/validation/outliers.py" />
      <source>If {value:g} stands for a non-detect, keep those wells and give DETECTION_LIMIT.</source>
      <translation>Si {value:g} representa un valor no detectado, conserve esos pozos e indique DETECTION_LIMIT.</translation>
    </message>
    <message>
      <location filename="../engine/validation/parts.py" />
      <source>in the north-west</source>
      <translation>en el noroeste</translation>
    </message>
    <message>
      <location filename="../engine/validation/parts.py" />
      <source>in the north-east</source>
      <translation>en el noreste</translation>
    </message>
    <message>
      <location filename="../engine/validation/parts.py" />
      <source>in the south-west</source>
      <translation>en el suroeste</translation>
    </message>
    <message>
      <location filename="../engine/validation/parts.py" />
      <source>in the south-east</source>
      <translation>en el sureste</translation>
    </message>
    <message>
      <location filename="../engine/validation/parts.py" />
      <source>where the map is low</source>
      <translation>donde el mapa es bajo</translation>
    </message>
    <message>
      <location filename="../engine/validation/parts.py" />
      <source>where the map is middling</source>
      <translation>donde el mapa es intermedio</translation>
    </message>
    <message>
      <location filename="../engine/validation/parts.py" />
      <source>where the map is high</source>
      <translation>donde el mapa es alto</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>At hidden wells it is hardly closer than the wells' average would be.</source>
      <translation>En los pozos ocultos apenas se acerca más que el promedio de los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>It needs closer wells, or rasters that follow the field.</source>
      <translation>Necesita pozos más próximos, o rásteres que sigan al campo.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>No well can check a total, whose range rests on the fitted variogram.</source>
      <translation>Ningún pozo puede comprobar un total, cuyo intervalo descansa en el variograma ajustado.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>No well can check a total. Much of it lies in a few extreme places that wells may have missed; its range allows for that, but only roughly.</source>
      <translation>Ningún pozo puede comprobar un total. Buena parte está en unos pocos lugares extremos que los pozos pueden haber pasado por alto; su intervalo lo tiene en cuenta, pero solo de forma aproximada.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>No well can check a total. This model takes the extremes of these skewed values as known, so its range is too narrow: fit the default model.</source>
      <translation>Ningún pozo puede comprobar un total. Este modelo da por conocidos los extremos de estos valores asimétricos, así que su intervalo es demasiado estrecho: ajuste el modelo predeterminado.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The intervals hold at points; those of totals rest on the model.</source>
      <translation>Los intervalos se cumplen en los puntos; los de los totales descansan en el modelo.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>A typical cell most likely holds about {median}, but its estimate is {mean}, as a mean counts the small chance of a very high value. To see where values are high, use the median (P50), and the probability above a THRESHOLD. Use the estimate for totals.</source>
      <translation>Una celda típica tiene probablemente cerca de {median}, pero su estimación es {mean}, pues la media cuenta la pequeña probabilidad de un valor muy alto. Para ver dónde son altos los valores, use la mediana (P50) y la probabilidad de superar un THRESHOLD. Use la estimación para los totales.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The estimate is far above the median.</source>
      <translation>La estimación está muy por encima de la mediana.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>Non-detects: {count} of {wells} wells.</source>
      <translation>No detectados: {count} de {wells} pozos.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>They count as bounds. Hidden wells check on which side of a limit the map lies, but not how far past it: that is extrapolated from the measured values.</source>
      <translation>Cuentan como cotas. Los pozos ocultos comprueban de qué lado de un límite queda el mapa, pero no cuánto lo rebasa: eso se extrapola de los valores medidos.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>Expected error: {error}.</source>
      <translation>Error esperado: {error}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>That is the root mean square over the map, in the units of '{field}'. Beside a well (leave-one-out) it is {near}.</source>
      <translation>Es la media cuadrática sobre el mapa, en las unidades de '{field}'. Junto a un pozo (dejando uno fuera) es {near}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The standard deviation is mostly about {typical}: hidden wells say otherwise.</source>
      <translation>La desviación estándar es casi siempre cercana a {typical}: los pozos ocultos dicen otra cosa.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The standard deviation is mostly about {typical}, and far more in places.</source>
      <translation>La desviación estándar es casi siempre cercana a {typical}, y mucho mayor en algunos lugares.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>Hidden as far from the rest as the map's cells are, they make only about {count:.0f} independent checks.</source>
      <translation>Ocultos tan lejos del resto como lo están las celdas del mapa, solo dan unas {count:.0f} comprobaciones independientes.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>{share:.0%} of the map is over {distance} from every well.</source>
      <translation>El {share:.0%} del mapa está a más de {distance} de todos los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>On {share:.0%} of the map the secondaries are unlike those at any well.</source>
      <translation>En el {share:.0%} del mapa las secundarias son distintas de las de cualquier pozo.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>{share:.0%} is merely the grid's rectangle beyond the wells, which CLIP_TO_WELLS leaves out.</source>
      <translation>El {share:.0%} es solo el rectángulo de la malla más allá de los pozos, que CLIP_TO_WELLS deja fuera.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>{coverage:.0%} of {count} hidden wells fell between their P10 and P90, where 80% should.</source>
      <translation>El {coverage:.0%} de {count} pozos ocultos quedó entre sus P10 y P90, cuando debería ser el 80%.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>More do where values rest on a bound, such as zero.</source>
      <translation>Son más donde los valores descansan en un límite, como el cero.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>Correct them or leave them out, and run it again.</source>
      <translation>Corríjalos o exclúyalos, y ejecute de nuevo.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>Do not rely on this map: it rests on suspect wells.</source>
      <translation>No se fíe de este mapa: se apoya en pozos sospechosos.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The error may be larger than stated. Add wells, or map less with a MASK.</source>
      <translation>El error puede ser mayor que el indicado. Añada pozos, o cartografíe menos con una MASK.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>These wells cannot check this map.</source>
      <translation>Estos pozos no pueden comprobar este mapa.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>Leave VARIOGRAM empty to have it fitted.</source>
      <translation>Deje VARIOGRAM vacío para que se ajuste.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>Allow for wider ones, and look for wrong values or missing FAULTS.</source>
      <translation>Cuente con intervalos más anchos, y busque valores erróneos o FAULTS que falten.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The intervals are too narrow: the map is less sure than it says.</source>
      <translation>Los intervalos son demasiado estrechos: el mapa es menos seguro de lo que indica.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>But only {coverage:.0%} of the {count} there did. Allow for wider ones there.</source>
      <translation>Pero allí solo lo hizo el {coverage:.0%} de {count}. Cuente allí con intervalos más amplios.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The intervals are too narrow {part}.</source>
      <translation>Los intervalos son demasiado estrechos {part}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>'Cross-validate' shows at which wells: check their values.</source>
      <translation>'Validación cruzada' muestra en qué pozos: compruebe sus valores.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The intervals mostly hold, but some errors are far larger than they suggest.</source>
      <translation>Los intervalos suelen cumplirse, pero algunos errores son mucho mayores de lo que sugieren.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The intervals hold where wells can check them, but {share:.0%} of the map is a guess.</source>
      <translation>Los intervalos se cumplen donde los pozos pueden comprobarlos, pero el {share:.0%} del mapa es una conjetura.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The GUESS output shows where. Add wells there, or leave it out with a MASK.</source>
      <translation>La salida GUESS muestra dónde. Añada pozos allí, o excluya esa parte con MASK.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>Each was predicted along its own line. Across the lines the errors may be larger: add wells between them.</source>
      <translation>Cada uno se predijo a lo largo de su propia línea. Entre las líneas los errores pueden ser mayores: añada pozos entre ellas.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The intervals hold along the survey's lines; between them is unchecked.</source>
      <translation>Los intervalos se cumplen a lo largo de las líneas de muestreo; entre ellas no se han comprobado.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>If the trend was made from these wells, the true errors are larger.</source>
      <translation>Si la tendencia se hizo con estos pozos, los errores reales son mayores.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The intervals hold if the trend is exact.</source>
      <translation>Los intervalos se cumplen si la tendencia es exacta.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The intervals hold where values are measured, and are assumed past the limits.</source>
      <translation>Los intervalos se cumplen donde hay valores medidos, y son supuestos más allá de los límites.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The intervals are on the wide side.</source>
      <translation>Los intervalos son más bien amplios.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The intervals can be trusted.</source>
      <translation>Los intervalos son fiables.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The typical error at a hidden well is {error}.</source>
      <translation>El error típico en un pozo oculto es {error}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>With the secondaries ({method}) it would be {error}.</source>
      <translation>Con las secundarias ({method}) sería {error}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>This map uses the wells alone.</source>
      <translation>Este mapa usa solo los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The typical error at a hidden well is {error}, against {alone} from the wells alone.</source>
      <translation>El error típico en un pozo oculto es {error}, frente a {alone} con solo los pozos.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The secondaries cut the error by {gain:.0%}.</source>
      <translation>Las secundarias redujeron el error un {gain:.0%}.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The secondaries made little difference.</source>
      <translation>Las secundarias apenas influyeron.</translation>
    </message>
    <message>
      <location filename="../engine/validation/verdict.py" />
      <source>The secondaries raised the error by {loss:.0%}.</source>
      <translation>Las secundarias aumentaron el error un {loss:.0%}.</translation>
    </message>
    <message>
      <location filename="../engine/variography/variogram.py" />
      <source>cannot read '{part}'</source>
      <translation>no se puede leer '{part}'</translation>
    </message>
    <message>
      <location filename="../engine/variography/variogram.py" />
      <source>the sill {sill} is not zero or more</source>
      <translation>la meseta {sill} no es mayor o igual que cero</translation>
    </message>
    <message>
      <location filename="../engine/variography/variogram.py" />
      <source>Fau takes one share from 0 to 1</source>
      <translation>Fau admite una sola proporción de 0 a 1</translation>
    </message>
    <message>
      <location filename="../engine/variography/variogram.py" />
      <source>its sills sum to zero</source>
      <translation>sus mesetas suman cero</translation>
    </message>
    <message>
      <location filename="../engine/variography/variogram.py" />
      <source>'{shape}' is not one of Nug, Sph, Exp, Gau and Mat</source>
      <translation>'{shape}' no es Nug, Sph, Exp, Gau ni Mat</translation>
    </message>
    <message>
      <location filename="../engine/variography/variogram.py" />
      <source>{shape}({text}) needs a positive range, or a major range, a minor range no longer than it, and an azimuth</source>
      <translation>{shape}({text}) requiere un alcance positivo, o bien un alcance mayor, un alcance menor que no lo supere y un azimut</translation>
    </message>
    <message>
      <location filename="../engine/variography/variogram.py" />
      <source>The variogram cannot be used: {cause}. Write it with decimal points, like 0.1 Nug + 0.9 Sph(900, 500, 30), or leave it empty to have it fitted.</source>
      <translation>No se puede usar el variograma: {cause}. Escríbalo con puntos decimales, como 0.1 Nug + 0.9 Sph(900, 500, 30), o déjelo vacío para que se ajuste.</translation>
    </message>
  </context>
</TS>
