<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <extra-provenance>Model-translated: written by a language model, and not reviewed by a Spanish speaker.</extra-provenance>
  <context>
    <name>supersecondary</name>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Bayesian updating</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Shows what each source of information says. The prior is kriged from the wells alone, the likelihood comes from the secondaries alone, and the update combines them. Where the two disagree, the secondaries may mislead.
The update equals cokriging with Markov model I. All maps are in the primary's units, or their square.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>From the wells alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>From the secondaries alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Prior mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Prior variance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Likelihood mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Likelihood variance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Merged correlation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/bayesianupdate.py" />
      <source>Fitted variogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Cokrige wells with rasters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Maps a variable measured at wells, with the help of rasters that say something about it. The rasters are merged into one super secondary variable, and the wells are cokriged with that.
Choose the wells, the field and the rasters; the defaults fit everything else. The report says how much the rasters helped, and whether the intervals can be trusted.
P10 is the low value: one true value in ten should fall below it. A cell that only some rasters cover uses those; a cell that none covers is nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Stored model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Models (*.json)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>The MODEL of an earlier run, applied to these wells without refitting.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Super secondary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>The merged rasters, as a score.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>The low value: a 10% chance of less.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>The median.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>The high value: a 10% chance of more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Probability above the threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>From 0 to 1. It needs a threshold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>Fitted model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/cokrige.py" />
      <source>All that was fitted, as JSON.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Cross-validate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Hides wells, predicts them from the rest, and measures the errors. The table sets every method beside kriging of the wells alone and regression on the secondaries alone.
Leaving out one well at a time shows the error near wells. Leaving out spatial blocks shows it away from them. The weights and means are fitted again each time; the transforms and the variogram are not.
Coverage is the share of wells between their P10 and P90: near 0.8 is right.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Leave out</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>What is hidden at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>One well at a time</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Spatial blocks</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Folds</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>How many groups of spatial blocks.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Errors at the wells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>For the chosen method: measured, estimate, error (estimate less measured), variance, p10, p90, and the fold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Methods compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>A row a method: rmse, bias, correlation and coverage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Root mean square error</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>Coverage of P10 to P90</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>{method}: RMSE {rmse:.4g}, coverage {coverage:.0%}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>{field} errors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crossvalidate.py" />
      <source>{field} methods compared</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Create example data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Makes a small synthetic oil field: 90 wells with porosity, permeability and thickness; rasters of impedance, amplitude and depth; a class raster of facies; and the true porosity, to compare your maps with.
Next, run 'Cokrige wells with rasters' on the wells' porosity, with impedance, amplitude and depth as the secondaries.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Receives wells.gpkg and five GeoTIFFs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Wells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Secondary rasters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>Facies</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/exampledata.py" />
      <source>True porosity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Import wells from a table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Reads a CSV, XLSX or GSLIB (Geo-EAS) table with coordinate columns, and writes a point layer.
It finds the header, the encoding, the separator, the decimal mark and the X and Y columns, and logs what it found. Where a file can be read in two ways, it stops and names the option that settles it. Rows without coordinates are kept, without a point.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>CRS of the coordinates</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>A name, or a number from 1. Empty is automatic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Sheet</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Header row</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Counted from 1; 0 means that there is none. Empty is automatic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Encoding</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Such as utf-8 or cp1252. Empty is automatic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Separator</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>One character, or comma, semicolon, tab or space. Empty is automatic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Decimal mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Settles whether 1,234 is above a thousand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Automatic</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Comma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>A CSV, XLSX or GSLIB file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>If empty: WGS 84 for longitude and latitude columns, and otherwise none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>X column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>Y column</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>One feature a row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>The columns are longitude and latitude, so WGS 84 is assumed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/importwells.py" />
      <source>No CRS was given; the wells will be taken to share the rasters'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/merge.py" />
      <source>Merge secondaries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/merge.py" />
      <source>Merges several secondaries into the one combination that follows the primary best: the super secondary. It is a score, with mean 0 and deviation 1 at the wells.
The log gives each secondary's weight and own correlation, and the merged correlation. Where some secondaries are missing, the weights of the rest are used.
Rasters merge into a raster. Fields of the wells, alone or with rasters, merge into a new field, which is filled also where the primary is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/merge.py" />
      <source>The merged raster. It is not written when fields are merged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/merge.py" />
      <source>Wells with the merged field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/merge.py" />
      <source>The input's features, with the new field super_secondary.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/merge.py" />
      <source>Fields merge into a new field, not a raster: set the output OUTPUT_WELLS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preparewells.py" />
      <source>Prepare wells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preparewells.py" />
      <source>Shows the wells as the other algorithms see them: missing values skipped, coincident points averaged, and text read as numbers.
Each well gets the number of features averaged into it (features), its declustering weight (weight, averaging 1), the primary's normal score (score), and each secondary's value and normal score.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preparewells.py" />
      <source>Prepared wells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preparewells.py" />
      <source>One point a well.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/preparewells.py" />
      <source>{field} wells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Model a trend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Smooths the wells with a Gaussian moving window, on the grid of a reference raster. Give the result to cokriging as its trend when the mean changes across the map in a way that no secondary explains.
The variance is split into that of the trend, that of the residual, and twice their covariance. A trend that leaves little residual is following single wells.
With a depth field there is also a vertical trend, and the two combined level by level: multiplied if no value is negative, and otherwise added.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Reference grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>A raster whose grid the trend takes.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Without a reference grid, the first of these sets the grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Window</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>The Gaussian's standard deviation, in the grid's units, or metres on a geographic grid. Empty has it chosen by cross-validation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Depth field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Each sample's depth or level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Vertical window</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>In the depth's units. Empty is automatic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Levels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Equal slices of the depth range.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Trend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>The areal trend.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>The wells, with trend and residual.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Vertical trend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>A row a level. It needs a depth field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Combined trend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>A band a level. It needs a depth field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Window used</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Variance of the trend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Variance of the residual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>Covariance of trend and residual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>The vertical and combined trends need a depth field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>{field} trend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>{field} trend by level</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trend.py" />
      <source>{field} residuals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Fit a variogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Measures how wells differ with distance and direction, and fits a model. With secondaries and the first method it is the variogram of the residual; otherwise that of the primary.
The fit is the one that cokriging makes by itself. It picks the shape, and takes anisotropy or a second structure only when the wells support it. It maximizes the likelihood of the wells, so it need not pass through the plotted points.
Its text output can be edited and given to cokriging, with the same inputs and method.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>For the plots and the table. Empty is automatic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Shape</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Gaussian and Matérn give smoother maps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Spherical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Exponential</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Gaussian</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Matérn 3/2</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Anisotropy</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Whether the range may depend on the direction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Never</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Always</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Nested structures</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>1 to 3, or 0 for automatic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Fixed nugget</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>As a share of the transformed primary's variance. Empty is fitted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Fixed range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>The longest range. Empty is fitted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Number of lags</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Maximum distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Azimuth of the first direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>Experimental variogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>A row for each direction and lag: azimuth (empty for all), distance, semivariance, pairs and model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/algorithms/variogram.py" />
      <source>{field} variogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Mapping</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Analysis</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Choosing secondaries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Simulation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>kriging,cokriging,geostatistics,interpolation,wells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>There is not enough memory. Use fewer secondaries or neighbours.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/call.py" />
      <source>{name} is not a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/call.py" />
      <source>The layer '{name}' cannot be opened.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/dependencies.py" />
      <source>{library} is not installed in QGIS's Python. Run this, and restart QGIS: {command}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/layers.py" />
      <source>'{name}' has no field '{field}'. Its fields are: {list}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/layers.py" />
      <source>Feature {id} of '{name}' is not a single point. Run 'Multipart to singleparts' or 'Centroids' on the layer first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/layers.py" />
      <source>The mask '{name}' has no polygons. Check the layer and its selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/models.py" />
      <source>Trend, variogram, cokrige</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/models.py" />
      <source>Models a trend, fits the variogram of what the trend and the secondaries leave, and cokriges with both. Use it when the mean changes across the map in a way that no secondary explains.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/models.py" />
      <source>Models</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Points in any CRS. Those at the same place are averaged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Primary variable</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>The field to map: numbers, or numbers stored as text. Missing values are skipped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Each band is one variable. The first raster sets the output grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Secondary fields</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Fields of the wells to use as secondaries. They may be missing at some wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Class rasters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Rasters of classes, such as facies or soil type. They enter as indicators.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>A raster whose grid the output takes, instead of the first secondary's.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Mask</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Polygons. Cells whose centres lie outside them become nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>A raster in the primary's units, taken off before kriging and added back after.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>The first is usually the most accurate, and its intervals the most honest. The next two are the classic collocated forms. The last ignores the secondaries.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Transform</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Normal scores suit skewed data: each variable is bent toward them as far as the wells support. Standardizing keeps every relation linear.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Normal scores</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Standardize</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>An estimated mean adds its own uncertainty to the variance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Estimated</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Known: the declustered mean, or the trend</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Decluster the wells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Gives crowded wells less weight in histograms, means and correlations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Weight field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Your own weights, used instead of declustering.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Measurement error field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Each well's error, as a standard deviation in the primary's units. Empty means exact. The map need not pass through uncertain wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Statistics of the secondaries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Where the secondaries' means, deviations and mutual correlations come from.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>From the wells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>From the rasters</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Regularization</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>The diagonal of the secondaries' correlation matrix: 1 is none, and more shrinks the weights. Empty is automatic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Variogram (empty: fitted)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>For example 0.1 Nug + 0.6 Sph(900, 500, 30) + 0.3 Exp(1500): the sill as a share of the transformed primary's variance, then major range, minor range and azimuth clockwise from north. Shapes are Sph, Exp, Gau and Mat. Ranges are practical ones, in the grid's units, or metres on a geographic grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Neighbours (0: automatic)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>How many nearest wells each cell seeks; nearby cells pool theirs. Automatic uses all of up to 500 wells, and 32 beyond.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Lower trimming limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Wells with a lower primary are skipped. If empty, -999, -999.25 and -9999 are taken as missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Upper trimming limit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Wells with a higher primary are skipped. If empty, 1e21 and above is missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Lowest possible value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>No result falls below it. If empty, it is 0 when normal scores are used and no well is negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Highest possible value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>No result rises above it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Threshold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>The cut-off, in the primary's units, for the probability map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Random seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>The same seed gives the same result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Estimate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>The expected value, in the primary's units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Variance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Its variance, in the primary's units squared.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>One self-contained HTML page.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/reading.py" />
      <source>Give at least one secondary raster, or a reference grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/styles.py" />
      <source>'{name}' could not be styled: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/tables.py" />
      <source>'{path}' is an input, and would be overwritten. Choose another output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/tables.py" />
      <source>'{path}' names no vector format. Use .gpkg.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../processing_provider/tables.py" />
      <source>the file came out incomplete</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/api.py" />
      <source>The outputs must be among: {list}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/api.py" />
      <source>The method must be 0, 1, 2 or 3.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/api.py" />
      <source>x, y and values must be equally long lists, and x and y must be numbers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/feedback.py" />
      <source>Cancelled. Nothing was written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/alignment.py" />
      <source>'{name}' cannot be brought into the output's CRS: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/backend.py" />
      <source>Reading rasters needs rasterio. Install it: pip install rasterio</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/model_file.py" />
      <source>it is some other kind of file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/model_file.py" />
      <source>The model file '{path}' has format version {version}, and this release reads up to {known}. Update the plugin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/model_file.py" />
      <source>{key} is missing</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/model_file.py" />
      <source>The model file '{path}' cannot be read: {cause}. Use a file written as the MODEL output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/model_file.py" />
      <source>'{key}' holds impossible values</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/numbers.py" />
      <source>The decimal mark (DECIMAL) must be "." or ",", not "{mark}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/numbers.py" />
      <source>"{name}" holds values that are not numbers, such as {examples}. Replace them with numbers, leave them empty, or choose another field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/numbers.py" />
      <source>"{name}" mixes decimal points ("{point}") and decimal commas ("{comma}"). Write all its values with the same decimal mark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/numbers.py" />
      <source>"{name}" holds "{value}", which is no number with "{mark}" as the decimal mark. Correct the value, or change DECIMAL.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/numbers.py" />
      <source>In "{name}", the comma of "{value}" may be a decimal mark or a thousands mark. Convert the field to numbers, or import the table with the importwells algorithm and set its DECIMAL.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/numbers.py" />
      <source>"{name}" was read with decimal commas: "{value}" is {number}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/numbers.py" />
      <source>"{name}" was read with decimal points: "{value}" is {number}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/output.py" />
      <source>'{path}' names no raster format that holds real numbers. Use .tif.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/output.py" />
      <source>it needs up to {size:,.0f} MB</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/output.py" />
      <source>this format cannot hold these bands on this grid</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/source.py" />
      <source>'{name}' has no raster file behind it (a web map or tile service). Export it to a GeoTIFF, and use that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/source.py" />
      <source>The raster '{name}' cannot be opened: {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/source.py" />
      <source>'{name}' has no bands of its own. Choose one of its sublayers: {list}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/source.py" />
      <source>'{name}' holds complex numbers. Convert it to amplitude or phase first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/source.py" />
      <source>'{name}' is not georeferenced. Georeference or warp it first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/source.py" />
      <source>The raster '{name}' is damaged or unreadable near row {row}: {cause}. Copy or export it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/source.py" />
      <source>'{name}': cells of {value} are taken as nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>The rasters have {count} bands; the limit is {limit}. Use fewer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>The trend '{name}' has {count} bands. Extract the one to use.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>The grid of '{name}' is too large: {width:,} x {height:,} cells, and the limit is {limit:,}. Check its extent and cell size, or give a coarser reference grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>'{name}' has a CRS in degrees, but its Y runs from {south:.7g} to {north:.7g}. Assign it the right CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>The grid is geographic: distances and ranges are metres on the ground.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>The grid reaches over 3,000 km from its centre, where distances are distorted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>'{name}' or the output grid has no CRS; they are taken to share one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>'{name}' is reprojected onto the output grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/stack.py" />
      <source>'{name}' is resampled onto the output grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>Cannot write '{path}': {cause}. Check that the folder can be written to and that the disk has room. Earlier files are unchanged.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>it is a folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>it is read-only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/staging.py" />
      <source>Two outputs are both set to '{path}'. Give each its own file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>Comments, rules and repeated headers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>Units under the header</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>Totals and notes below the table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>There are no rows under the header. Check the file and HEADER_ROW.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>Line {line} ("{text}") begins like a comment or a total but has the columns of a well. Such lines were kept; delete those that are not wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>{what}: {count} skipped, from line {line} ("{text}").</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>Line {line} ("{text}") has {count} values for {width} columns. Put quotes around values that hold the separator and write NA for missing ones, or set SEPARATOR and HEADER_ROW.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/body.py" />
      <source>Rows with more or fewer cells than the header's {width}: {count}, from line {line} ("{text}"). They were filled from the left; check that no value slipped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>Column {number} repeats the name "{name}" and became "{unique}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>Decimal mark: "{mark}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>{flaw} The column was kept as text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>Line {line} has "{value}" in the coordinate column "{name}". Replace it with a decimal number or leave it empty, or set X_FIELD, Y_FIELD or HEADER_ROW.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>Line {line} has "{value}" in "{name}", which is not a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>"{name}" has a decimal point on line {line} ("{value}") and a decimal comma on line {other_line} ("{other}"). Write all its values with the same mark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>Line {line} has "{value}" in "{name}", which is no number with "{mark}" as the decimal mark. Correct the value, or change DECIMAL.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>Line {line} has "{value}" in "{name}", whose mark may be a decimal mark or a thousands mark. Set DECIMAL.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/columns.py" />
      <source>"{value}" in "{name}" (line {line}) was read as {number:.15g}. If that is wrong, set DECIMAL.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>There is no column "{name}". Set {option} to one of {columns}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>No pair of columns is named like X and Y. The columns are {columns}. Set X_FIELD and Y_FIELD, or HEADER_ROW and SEPARATOR if these are not the columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>Several columns may be the coordinate: {columns}. Set {option}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>X_FIELD and Y_FIELD are both "{name}". Choose two columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>Coordinates: X is "{x}", Y is "{y}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>X_FIELD is a latitude and Y_FIELD a longitude. They may be swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/coordinates.py" />
      <source>"{other_x}" and "{other_y}" also look like coordinates. To use them in place of "{x}" and "{y}", set X_FIELD and Y_FIELD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>Encoding: {encoding}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>The file is neither text nor an XLSX workbook. Save the table as CSV or XLSX, or open the file in QGIS as a layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>Line {line} ("{text}") is not valid {encoding}. Set ENCODING to the encoding of the file, such as cp1252, cp1251 or gbk, or save the file as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>"{encoding}" is not a known encoding. Set ENCODING to a name such as utf-8, utf-16 or cp1252, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/decoding.py" />
      <source>The file is not UTF-8 and was read as Western European (cp1252). If line {line} should not read "{text}", set ENCODING.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>SEPARATOR must be one character, or comma, semicolon, tab or space, not "{text}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>tabs</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>spaces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>two or more spaces</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>Separator: {name}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/delimited.py" />
      <source>Line {line} ("{text}") opens a quote that runs on over other rows. Close the quote or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/gslib.py" />
      <source>Format: GSLIB with {count} variables.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/gslib.py" />
      <source>Each record of {count} values was joined from {span} lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/gslib.py" />
      <source>The GSLIB header declares {count} variables, but line {line} ("{text}") has {found} values. Correct the count or the values, or set SEPARATOR.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/header.py" />
      <source>The file is empty. Export the table again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/header.py" />
      <source>The table has no header. Its columns are field_1, field_2 and so on.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/header.py" />
      <source>Header: line {line}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/header.py" />
      <source>Lines skipped above the table: {count}, from line {line} ("{text}").</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/header.py" />
      <source>No row holds two numbers to serve as coordinates; line {line} reads "{text}". Check that the table has wells with decimal coordinates, or set SEPARATOR and HEADER_ROW.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/header.py" />
      <source>Line {line} is empty or outside the table. Set HEADER_ROW to the line of the column names, counting from 1, or to 0 if there is none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/rows.py" />
      <source>The table has more than {limit:,} cells. Remove the rows and columns that you do not need.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/xlsx.py" />
      <source>The file is damaged, or is an archive other than an XLSX workbook ({cause}). Save the table again as XLSX or CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/xlsx.py" />
      <source>Sheet: "{name}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/xlsx.py" />
      <source>Formulas without a saved result, such as the one on line {line}, were read as empty. Open the workbook in a spreadsheet program and save it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/xlsx.py" />
      <source>There is no sheet "{name}". Set SHEET to one of {sheets}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/xlsx.py" />
      <source>Several sheets may hold the wells: {sheets}. Set SHEET.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/io/tables/xlsx.py" />
      <source>A sheet unpacks to more than {limit} MB. Save the wells alone as CSV or XLSX.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/bayesianupdate.py" />
      <source>Bayesian updating needs at least one usable secondary.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/cautions.py" />
      <source>With only {count} wells, the fit and its intervals are rough guesses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/cautions.py" />
      <source>The variogram is nearly pure nugget: even neighbouring wells say little about each other, so the map follows the secondaries or the mean, not the wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/cautions.py" />
      <source>{count} secondaries are too many for {wells} wells: some weights may be chance. Aim for ten wells each; 'Rank secondaries' shows which to leave out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/cautions.py" />
      <source>'{name}' goes well outside the range seen at the wells ({low:.4g} to {high:.4g}) in {share:.0%} of the cells. The map extrapolates there.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/cleaning.py" />
      <source>'{name}' has {count:,} points; the limit is {limit:,}. Thin or filter it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/cleaning.py" />
      <source>'{field}': {count} numbers were read from text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/cleaning.py" />
      <source>'{field}': {count} features have no value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/cleaning.py" />
      <source>'{field}': {count} values of {codes} are taken as missing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/cleaning.py" />
      <source>'{field}': {count} values outside the trimming limits are skipped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/cleaning.py" />
      <source>TRIM_MIN must be less than TRIM_MAX.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/cleaning.py" />
      <source>'{field}' holds {value:g}, but weights and errors cannot be negative.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/cokrige.py" />
      <source>PROBABILITY needs a THRESHOLD: the value to be exceeded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/cokrige.py" />
      <source>Kriging is local: {patches} overlapping patches of about {wells} wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/cokrige.py" />
      <source>There is no secondary, so the super secondary is all nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/crossvalidate.py" />
      <source>Secondaries only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/crossvalidate.py" />
      <source>{wells} wells cannot be split into {count} folds. Use leave-one-out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/fitting.py" />
      <source>No secondary is left, so the wells are kriged alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/fitting.py" />
      <source>Variogram: {text}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/fitting.py" />
      <source>The variogram is too smooth for wells this close together, so its nugget is raised to {nugget:.3g} to keep the map stable.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/fitting.py" />
      <source>No well is negative, so no result is. LOWER_BOUND changes that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/fitting.py" />
      <source>Every value of '{field}' lies outside the bounds. Check them, and their units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/fitting.py" />
      <source>{count} wells lie outside the bounds.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/fitting.py" />
      <source>Give a TREND if, and only if, the model was fitted with one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/fitting.py" />
      <source>The model was fitted to '{fitted}', and is applied to '{field}'.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/fitting.py" />
      <source>The model was fitted in another CRS; check its ranges' units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/fitting.py" />
      <source>The stored model is applied; its method and variogram replace those given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/fitting.py" />
      <source>The rasters are matched to the model's by their order: {pairs}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/fitting.py" />
      <source>The model needs the rasters {needed}, but was given {given}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/fitting.py" />
      <source>Give '{name}' as the model has it: under SECONDARIES or under CATEGORICAL.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/importwells.py" />
      <source>{file}: {message}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/importwells.py" />
      <source>Read {rows} rows of {count} columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/importwells.py" />
      <source>The file is larger than {limit} MB. Remove the rows and columns that you do not need.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/importwells.py" />
      <source>The file cannot be read ({cause}). Check its path and permissions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/importwells.py" />
      <source>This is an old XLS workbook, or one with a password. Save it as XLSX or CSV, without a password.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/importwells.py" />
      <source>No row has numbers in both "{x}" and "{y}". Set X_FIELD and Y_FIELD.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/importwells.py" />
      <source>Rows without coordinates: {count}, from line {line}. They were kept, without a position.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/importwells.py" />
      <source>Line {line} has longitude {x:.10g} and latitude {y:.10g}, which cannot be degrees. Check the CRS, DECIMAL, and whether the columns are swapped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/inputs.py" />
      <source>REGULARIZATION is the correlation matrix's diagonal, so it must be 1 or more, not {value:g}. Try 1.02, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/inputs.py" />
      <source>MAX_NEIGHBORS must be 0 (automatic) or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/inputs.py" />
      <source>LOWER_BOUND must be less than UPPER_BOUND.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/labels.py" />
      <source>Intrinsic, residual variogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/labels.py" />
      <source>Intrinsic, primary's variogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/labels.py" />
      <source>Markov model I</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/labels.py" />
      <source>Wells only</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/labels.py" />
      <source>{field} estimate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/labels.py" />
      <source>{field} variance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/labels.py" />
      <source>{field} super secondary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/labels.py" />
      <source>Probability of {field} above {threshold:g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/labels.py" />
      <source>{field} prior mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/labels.py" />
      <source>{field} prior variance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/labels.py" />
      <source>{field} likelihood mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/labels.py" />
      <source>{field} likelihood variance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/loading.py" />
      <source>'{field}' is the primary; take it out of the secondary fields.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/loading.py" />
      <source>'{field}': {wells} wells are used, from {features} features.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/loading.py" />
      <source>The mask '{name}' lies outside the grid. Mask: {mask}. Grid: {grid}. Check its CRS and its selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/loading.py" />
      <source>{count} features have no geometry.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/loading.py" />
      <source>{count} features cannot be brought into the rasters' CRS, and are skipped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/loading.py" />
      <source>{features} coincident features are averaged into {wells} wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/loading.py" />
      <source>'{field}' gives no weight for {count} wells. Fill it in, or filter them out.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/loading.py" />
      <source>{count} wells lie outside every secondary's data. They stay out of the correlations, but still shape the map.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/loading.py" />
      <source>The wells lie outside the data of the trend '{name}'. Check its extent and CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/loading.py" />
      <source>{count} wells lie outside the trend's data, and are skipped.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/merge.py" />
      <source>There is no secondary to merge: give rasters or fields that vary at the wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/misplaced.py" />
      <source>nowhere in that CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/misplaced.py" />
      <source>They lie within the extent, but on cells without data. Check the nodata.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/misplaced.py" />
      <source>X and Y seem to be swapped. Run 'Swap X and Y coordinates' on the wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/misplaced.py" />
      <source>They look like longitude and latitude. Assign EPSG:4326 to the wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/misplaced.py" />
      <source>The wells have no CRS. Assign the one that their coordinates are in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/misplaced.py" />
      <source>The rasters have no CRS. Assign the one that their coordinates are in.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/misplaced.py" />
      <source>The wells' CRS seems to be wrong: their numbers fit the rasters' CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/misplaced.py" />
      <source>Check the CRS of both, and that they are of the same area.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/misplaced.py" />
      <source>All wells of '{name}' lie outside the rasters' data. Wells: {wells}. Rasters: {rasters}. {cause}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/preparewells.py" />
      <source>Mean of '{field}': {plain:.6g} as sampled, {weighted:.6g} with the weights.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/scoring.py" />
      <source>The correlations come from the {count} wells that every secondary covers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/scoring.py" />
      <source>The correlations contradict one another, as they come from different wells or cells. They are repaired; the largest change is {change:.3f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/scoring.py" />
      <source>The secondaries are collinear at the wells, so REGULARIZATION is raised to {value:.3f}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/scoring.py" />
      <source>'{name}': weight {weight:.4f}, correlation {correlation:.4f}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/scoring.py" />
      <source>Super secondary: correlation {correlation:.4f} (diagonal {diagonal:.3f})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/screening.py" />
      <source>'{name}' is dropped: it has values at only {count} wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/screening.py" />
      <source>'{name}' is dropped: it is constant at the wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/screening.py" />
      <source>'{name}' is dropped: it is redundant, as the other secondaries determine it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/screening.py" />
      <source>'{name}' has too many classes; the limit is {limit} at the wells. If it is continuous, give it as a secondary instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/screening.py" />
      <source>'{name}': no well lies in the classes {list} ({share:.1%} of the cells), which therefore count as average.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/survey.py" />
      <source>'{field}' is {value:g} at every well of '{name}', so there is nothing to map. Choose another field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/survey.py" />
      <source>Too few different wells have a weight above zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/survey.py" />
      <source>'{name}' has only {count} usable wells with a value of '{field}'; at least {fewest} are needed. Check the field, the selection and the trimming limits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/tiles.py" />
      <source>'{name}' is a field of the wells, so it cannot be used in a raster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/tiles.py" />
      <source>No cell of the grid has data. Check that it overlaps the mask and the rasters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/tiles.py" />
      <source>{count:,} cells are nodata: outside the mask, the trend or every secondary.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/tiles.py" />
      <source>{count:,} cells lack some secondaries, and use the weights of the rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/trend.py" />
      <source>A window must be greater than zero, or left empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/trend.py" />
      <source>Use 1 to {limit} levels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/trend.py" />
      <source>Trend window: {window:.5g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/trend.py" />
      <source>Every sample has the same depth. Choose another depth field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/trend.py" />
      <source>Vertical window: {window:.5g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/trend.py" />
      <source>Variance {total:.4g}: trend {own:.0%}, residual {left:.0%}, covariance {shared:.0%}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/trend.py" />
      <source>The trend takes most of the variance. If it follows single wells, cokriging will understate the uncertainty: use a wider window.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/trend.py" />
      <source>{field} trend at {depth:.6g}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/variogram.py" />
      <source>Use 1 to {limit} lags, and a maximum distance above zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/jobs/variogram.py" />
      <source>The experimental variogram uses a random sample of the pairs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Variogram of {field}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Wells tell about their surroundings up to a distance of {range}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>{share:.0%} of the variation is nugget: noise, or detail finer than the wells show.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Cross-validation of {field}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Residual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Twice their covariance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Total</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Share</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>The samples, and the vertical trend.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/analysis.py" />
      <source>Depth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Wells: {wells:,} from '{name}'. Secondaries: {count}. Method: {method}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Map of {field}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Standard deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Maps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Dots are wells. The standard deviation is the likely size of the error, in the estimate's units.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Weights of the secondaries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Merged, the secondaries correlate with {field} at {correlation:.2f}. A weight can be small, or of the other sign, where another secondary already says the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Secondary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Own correlation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Merge weight</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>Weight in the map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/cokriging.py" />
      <source>The map's own weights also allow for nearby wells repeating one another, and are shrunk where the evidence is thin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>What to look at:</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>What was used, skipped and changed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>Repeat this run</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/page.py" />
      <source>Selections, temporary layers and settings made in a layer's properties are not part of the command: save such layers to files first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>At hidden wells it is hardly closer than the wells' average would be.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>The map predicts little.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>The typical error at a hidden well is {error}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>With the secondaries ({method}) it would be {error}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>This map uses the wells alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>The typical error at a hidden well is {error}, against {alone} from the wells alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>The secondaries cut the error by {gain:.0%}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>The secondaries made little difference.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>The secondaries raised the error by {loss:.0%}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>{coverage:.0%} of {count} hidden wells fell between their P10 and P90, where 80% should.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>There are too few wells to check the intervals.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>The intervals can be trusted.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>The intervals are too narrow: the map is less sure than it says.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>The intervals are on the wide side.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Cross-validation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Each well was hidden in turn and predicted from the others. Far from any well, errors are larger than these.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Blocks of wells were hidden in {count} folds, and predicted from the others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Typical error (RMSE)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Bias</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Correlation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Within P10–P90</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Left: predictions of hidden wells. Middle: their errors. Right: how often intervals of each width held the measured value; below the band they are too narrow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Predicted</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Predicted less measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Errors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Probability claimed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Share of wells held</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/validation.py" />
      <source>Accuracy of the intervals</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>East</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>North</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>Variogram map</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>Semivariance of the residual</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>Semivariance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>Distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>All directions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>Variogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/report/variograms.py" />
      <source>How much pairs of wells differ, by their distance. Points are measured (larger: more pairs) and lines are the model; 1 is the primary's whole variance. Azimuths are clockwise from north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/spatial/fitting.py" />
      <source>The fixed nugget {value} is out of range. Give it as a share of the primary's variance, from 0 to 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/spatial/fitting.py" />
      <source>The fixed range must be greater than zero.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/spatial/fitting.py" />
      <source>A variogram can be fitted with one to three structures.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/spatial/gridding.py" />
      <source>MAX_NEIGHBORS of {count} needs systems of more than {limit} wells. Use 0 (automatic) or at most {most}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/spatial/variogram.py" />
      <source>cannot read '{part}'</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/spatial/variogram.py" />
      <source>the sill {sill} is not zero or more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/spatial/variogram.py" />
      <source>its sills sum to zero</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/spatial/variogram.py" />
      <source>'{shape}' is not one of Nug, Sph, Exp, Gau and Mat</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/spatial/variogram.py" />
      <source>{shape}({text}) needs a positive range, or a major range, a minor range no longer than it, and an azimuth</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../engine/spatial/variogram.py" />
      <source>The variogram cannot be used: {cause}. Write it with decimal points, like 0.1 Nug + 0.9 Sph(900, 500, 30), or leave it empty to have it fitted.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
