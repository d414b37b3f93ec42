"""What a column's name hints at. A hint only ever adds to what the column's values show."""

from __future__ import annotations

import re

from .name_matching import folded


def _pattern(stems: str, words: str = "") -> re.Pattern[str]:
    """Stems count anywhere in a name, and words only whole."""
    return re.compile("|".join([*stems.split(), *(rf"\b{word}\b" for word in words.split())]))


WELL = _pattern(
    "well hole bore station site pozo sondeo estacion sitio puits forage brunnen messstelle poco "
    "pozzo location locality скважин 井",
    "bhid bh uwi api pit plot loc point punto gauge profile perfil",
)
NAME = _pattern("name nombre nome naam bezeichnung label назван 名", "nom")
NUMBER = _pattern(
    "objectid codigo numero nummer", "f?id oid gid pk no nr num number code index key row"
)
SUBSTANCE = _pattern(
    "analyt analit constituent characteristic substanc sustancia compound compuesto determinand "
    "paramet chemical contamina pollutant stoff вещество",
    "element elemento variable param",
)
UNIT = _pattern("unit unidad einheit eenheid enhet единиц 单位", "uom")
DATE = _pattern("date fecha datum sampled дата 日期", "data dato time day dia jour tag when dt")
YEAR, MONTH = (
    _pattern("", "year yr ano anio annee jahr jaar anno год"),
    _pattern("", "month mes mois monat maand mese"),
)
DAY = _pattern("", "day dia jour tag dag giorno")
DEPTH = _pattern("depth profund profond tiefe diepte djup глубин 深", "md tvd tvdss prof")
TOP = _pattern("upper superior oben", "top from desde de von van start ini")
BOTTOM = _pattern("bottom lower inferior unten", "bot base to hasta a bis tot end fin")
WATER = _pattern("water agua wasser nappe", "eau")
LIMIT = _pattern("limit grenz предел", "lod loq lor mdl mrl pql dl rl ld lq bg")
FLAG = _pattern("flag qualif remark cens detect calific", "q qual cd sign")
BATCH = _pattern(
    "instrument machine maquina labor device sensor survey batch campa method metodo operator "
    "harvester combine gerat equip appareil vessel contractor vintage source fuente",
    "lab labo run crew",
)
GROUND = _pattern(
    "facies lith litho soil suelo boden land geol formation formacion aquifer acuifero class "
    "clase zon rock roca gestein veget cover strat horizon unit crop cultivo treat",
    "sol type tipo",
)


def words_in(name: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)
    return re.findall(r"[^\W\d_]+|\d+", folded(spaced))


def hints(pattern: re.Pattern[str], name: str) -> bool:
    return pattern.search(" ".join(words_in(name))) is not None
