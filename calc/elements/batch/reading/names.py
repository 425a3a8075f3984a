"""What programs and people call each column."""

import re
from functools import lru_cache

from calc.analysis.forces import COMPONENTS
from calc.core.errors import InputError
from calc.core.reading import fold
from calc.core.units import Unit, parse_unit

REINFORCEMENT = ("bars", "bottom", "top", "links")
TEXTS = ("member", "group", "section", "material", "combination", "duration", "situation", *REINFORCEMENT)
NUMBERS = (
    dict.fromkeys(("length", "L_y", "L_z", "L_LT", "x"), "m") | {"beta_y": "", "beta_z": ""} | COMPONENTS
)
"""Each with a unit of its kind."""
DERIVED = ("point", "envelope", "opposite_V_y", "opposite_V_z")
"""Columns that the reader works out, and that no title names."""
OF_MEMBER = (
    "group",
    "section",
    "material",
    "length",
    "L_y",
    "L_z",
    "L_LT",
    "beta_y",
    "beta_z",
    *REINFORCEMENT,
)

_SYNONYMS = {
    "member": "barra, barras, pieza, elemento, pilar, viga, frame, bar, element, beam, column, nombre, name, "
    "unique name",
    "group": "grupo, familia, conjunto, group name",
    "section": "sección, perfil, perfil serie, sección transversal, escuadría, dimensiones, cross section, "
    "profile, section name, analysis section, anal sect, design sect, design section, section property",
    "bars": "armadura, armado",
    "bottom": "inferior, armadura inferior",
    "top": "superior, armadura superior",
    "links": "cercos, estribos",
    "material": "acero, madera, hormigón, calidad, clase resistente, grade, steel",
    "combination": "combinación, comb, combo, hipótesis, caso, caso de carga, combinación de carga, "
    "combinación de cargas, output case, case, load case, load combination, load case combo, CO, LC",
    "duration": "duración, duración de la carga, clase de duración, load duration",
    "situation": "situación, situación de proyecto, design situation",
    "length": "longitud, L, luz, long, longitud L, length L",
    "L_LT": "Lc, L LT, Lcr LT, Lk LT, pandeo lateral, longitud de pandeo lateral, lateral buckling length",
    "x": "posición, posición x, station, estación, location, location x, position, distancia, abscisa",
    "N": "axil, axial, esfuerzo axil, axil N, normal, axial force, normal force, P, Fx, Nx",
    "T": "Mt, torsor, torsión, momento torsor, torque",
    "V_z": "V, Q, cortante, esfuerzo cortante, shear",
    "M_y": "M, Mf, momento, flector, momento flector, moment, bending moment",
}
_PLAIN = {fold(word): name for name, words in _SYNONYMS.items() for word in words.split(",")}
_PLAIN |= {fold(name): name for name in (*TEXTS, "length", "x", "N", "T")}
_RANKS = {"uniquename": 1, "element": -1, "location": -1, "designsect": -1, "designsection": -1}
"""ETABS gives a datum several columns: its labels repeat on each storey, and its elements are a mesh's."""
# A plane of buckling is named by the two axes in it.
_PLANES = {"xy": "z", "xz": "y"}
_LETTERED = {
    "V": "v|q|f|cortante|cortantev|shear|shearv",
    "M": "m|momento|momentom|flector|momentoflector|moment|momentm",
    "L": "l|lk|lcr|lp|pandeo|longituddepandeo|longitudpandeo|bucklinglength",
    "beta": "beta|β|k|kcr",
}
_DESIGN = re.compile(r"^([nvmtq][yzt23]?)(?:ed|sd|d)$")
_WITH_PRINCIPAL = re.compile(r"^([vm])([yz])\1[uv]$")  # RFEM's `My / Mu`
_NUMBERED = re.compile(r"^(?:n[ou]?|numero|num|id)(?:de)?(?=barra|pieza|elemento)|(?:no|num|nr|n|id)$")
_MATTERS = re.compile(
    r"[nvmqfpt](?:[xyzuvt123]{0,2})(?:ed|sd|d|k)?(?:max|min|sup|inf|[ij\d])?$"
    r"|.*(?:moment|cortante|axil|axial|shear|tors|flector|fuerza|force|compres|tracci|pandeo|buckling)"
    r"|beta|β|lk|lcr|lef|lb(?:[yz]|sup|inf)?$|k$"
)
_STARTS_AS_FORCE = re.compile(r"[NVMQ][xyz23]?[ _,/]+(?![º°o]\b)\w")
_BRACKETED = re.compile(r"(.*?) ?[(\[{]([^()\[\]{}]*)[)\]}]")


def unit_in(text: str) -> Unit | None:
    """The unit that a cell holds, with or without brackets."""
    bare = text.strip("()[]{} ")
    try:
        return parse_unit(re.sub(r"(?i)\btonf\b", "tf", bare)) if 0 < len(bare) < 30 else None
    except InputError:
        return None


@lru_cache(maxsize=4096)
def split_header(header: str) -> tuple[str, str]:
    """The folded name and the unit as typed, from `My (kN·m)`, `My [kNm]` or `My kNm`."""
    if len(header) > 120 or header == "N/A":
        return "", ""
    if match := _BRACKETED.fullmatch(header):
        return fold(match[1]), match[2].strip()
    if not meaning(fold(header)):
        for gap in re.finditer(r"[ _/,]+(?:en |in )?", header):
            if meaning(name := fold(header[: gap.start()])) and unit_in(header[gap.end() :]):
                return name, header[gap.end() :]
    return fold(header), ""


def meaning(folded: str) -> tuple[str, str] | None:
    """A column's name, or its family (V, M, L, beta) and the file's own axis."""
    folded = _WITH_PRINCIPAL.sub(r"\1\2", _DESIGN.sub(r"\1", folded))
    if folded in _PLAIN:
        return _PLAIN[folded], ""
    for family, words in _LETTERED.items():
        match = re.fullmatch(rf"(?:{words})([yz23]|x[yz])", folded)
        if match and (match[1] not in _PLANES or family in ("L", "beta")):
            return family, _PLANES.get(match[1], match[1])
    name = _PLAIN.get(_NUMBERED.sub("", folded))
    return (name, "") if name in TEXTS else None


def rank(title: str) -> int:
    """Of two columns with one meaning, that of greater rank is read."""
    return _RANKS.get(split_header(title)[0], 0)


def matters(title: str, unit: Unit | None) -> bool:
    """Whether leaving out an unknown column could hide a force or a buckling length."""
    forces = {parse_unit(text).dim for text in COMPONENTS.values()}
    looks_so = _MATTERS.match(split_header(title)[0]) or _STARTS_AS_FORCE.match(title)
    return bool(looks_so) or (unit is not None and unit.as_weight().dim in forces)
