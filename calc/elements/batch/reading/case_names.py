"""What a case's name, its type and its column's title tell of it."""

import re
import unicodedata
from enum import IntEnum

from calc.core.reading import fold


class Kind(IntEnum):
    """Where the cells of a row disagree, the last prevails."""

    UNKNOWN = 0
    BARE = 1
    """One action, or a combination for service: not design forces."""
    SPECTRUM = 2
    COMBINATION = 3
    MODE = 4


_CASE_TITLE = re.compile(
    r"(?:nombre(?:del?)?(?:la)?|nom(?:del?|du)?)?(?:"
    r"hipotesis?(?:simples?|decargas?|decarrega)?|hip|hipotesia|hypothese|(?:casos?|estados?)decargas?"
    r"|cas(?:os)?de(?:carrega|charges?)|karga(?:kasua?|hipotesia?)|load(?:ing)?(?:cases?|pattern|pat)"
    r"|lastfall|lc|lf|accion(?:es)?|accio|actions?|ekintza|einwirkung)(?:name|no|nr|num|id)?"
)
_COMBINATION_TITLE = re.compile(r"(?:load|last|karga)?(?:comb|konb|komb)(?!.*(?:cas|hip)).*|co|lk")
_EITHER_TITLE = re.compile(
    r"(?:nombre(?:del?)?|nomdu|output|load)?(?:casos?|case?|kasua?|cargas?|load|loading|charge|fall)"
    r"(?:name|no|nr|o?comb.*)?"
)
_TYPE_TITLE = re.compile(
    r"(?:case|load|loadcase|step|analysis)?type(?:decas)?|tip(?:o|us)(?:de)?(?:caso?|carga|hipotesis|paso)?"
    r"|(?:kasu)?mota|(?:lastfall)?(?:typ|art)"
)
_MODE_TITLE = re.compile(r"mod[eo](?:no|nr|num|number|shape)?|eigenform")

_COMBINED = re.compile(
    r"\b(?:elu|e l u|uls|gzt|ame|eluf?[a-z]|\w*(?:comb|konb|komb)\w*|cmb|co|lk|ek|rc|env\w*|udstl|udcon|dstl"
    r"|dcon|str|geo|equ|mayorad\w+|factored|ultim\w+|persistente?|dominante?)\b|^[cu] \d+$"
)
_FACTOR = re.compile(
    r"(?<![\d.,])(?:1[.,](?:35|33|[2-6])|0[.,][89])0?\s*[·*x×(]?\s*(?!(?i:k[npg]|[tm]\b))[^\W\d]|^\d+ ?\(C\)"
)
_SERVICE = re.compile(r"\b(?:els|e l s|sls|gzg|zme|servicio|service\w*|caracteristica|characteristic)\b")
_MODE = re.compile(
    r"(?:\d+ )?(?:(?:analisis |analyse |caso |case )?(?:modal(?:e|a|analyse)?|ritz"
    r"|eigen(?:form|mode|value)?|buckling|buck)"
    r"(?: case| analysis| eigen| ritz| modes?| shape)*"
    r"|(?:vibration |forma )?(?:mod[eo]s?|modua?|modal|knickfigur|knickform)"
    r"(?: shape| propio| propre| de| vibracion?| pandeo| flambement| vinclament)*)(?: \d+)*"
)
_SPECTRUM = re.compile(r"spe[ck]tr|\b(?:rs[xyz]?|spec[xyz]?|cqc|srss)\b")
_ACTION = re.compile(
    r"\b(?:peso|pesopropio|muertas?|permanent\w*|sobrecarga\w*|uso|nieve|viento|sismo|termic\w+|temperatur\w*"
    r"|tabiqueria|solado|cerramientos?|empujes?|mantenimiento|pretensado|retraccion|variables?"
    r"|s?dead\w*|superdead|live\w*|self|selfweight|imposed|snow|wind\w*|seismic|quake|earthquake|thermal"
    r"|berezko|pisua?|iraunkorra?k?|gainkarga|erabilera|elurra?|haizea?|lurrikara|sismoa"
    r"|pes|sobrecarrega|neu|vent|sisme|poids|exploitation|neige|seisme"
    r"|eigengewicht|eigenlast|standige?|nutzlast\w*|verkehrslast|ausbaulast|schnee\w*|erdbeben"
    r"|(?:viento|sismo|vent)[xy])\b"
    r"|^(?:\d+ )?(?:pp|cm|cp|cv|sc|scu|su|sw|dl|sdl|ll|wl|sl|eq[xy]?|lc|cc|lf|perm|expl"
    r"|g|gk|q[a-gk]?|w[xyk]?)(?: \d+| [a-hxy]| [a-z]+ \d+)*$|^[vn] (?:\d+ )?(?:h \d+|ei|r \d+|[xy](?: exc)?)$"
)
_INITIAL = re.compile(r"(?:[dlsnvet]|lr|[esv][xy]|h|hip|hipotesis|load case)(?: \d+)?")
"""They may as well number combinations, so a column titled so is believed."""
_TYPES = {
    Kind.MODE: re.compile(r"linmod(?:al|eigen|ritz)|(?:lin)?buckling|modal(?:eigen|ritz)?|mod[eo]|pandeo"),
    Kind.SPECTRUM: re.compile(r".*(?:respspec|spe[ck]tr).*"),
    Kind.COMBINATION: re.compile(r"(?:load|last|linear)?(?:comb|konb|komb).*|envelope|envolvente"),
    Kind.BARE: re.compile(r"lin(?:static|ear|mod|dir|mov|multi|steady).*|estatic[oa]lineal|casosimple"),
}


def title_kind(title: str) -> Kind | None:
    """None unless the column names cases."""
    for kind, pattern in (
        (Kind.BARE, _CASE_TITLE),
        (Kind.UNKNOWN, _EITHER_TITLE),
        (Kind.COMBINATION, _COMBINATION_TITLE),
    ):
        if pattern.fullmatch(fold(title)):
            return kind
    return None


def kind_of_name(name: str, title: Kind | None) -> Kind:
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().casefold()
    words = " ".join(re.findall(r"[a-z]+|\d+", plain))
    if _SERVICE.search(words):
        return Kind.BARE
    if _COMBINED.search(words) or _FACTOR.search(name):
        return Kind.COMBINATION
    if _MODE.fullmatch(words):
        return Kind.MODE
    if re.search(r"\w\s*\+\s*\w{2}|^\w+\s*\+\s*[GQWS]", name) and not re.search(r"\+[XY]|\+exc", name):
        return Kind.UNKNOWN  # a sum, whose factors are not shown
    if _SPECTRUM.search(words):
        return Kind.SPECTRUM
    if _ACTION.search(words) or (title not in (None, Kind.COMBINATION) and _INITIAL.fullmatch(words)):
        return Kind.BARE
    return Kind.UNKNOWN


def is_type_title(title: str) -> bool:
    return bool(_TYPE_TITLE.fullmatch(fold(title)) or _MODE_TITLE.fullmatch(fold(title)))


def kind_of_type(cell: str, title: str) -> Kind:
    folded = fold(cell)
    if _MODE_TITLE.fullmatch(fold(title)):
        return Kind.MODE if folded.isdigit() and int(folded) else Kind.UNKNOWN
    for kind, pattern in _TYPES.items():
        if pattern.fullmatch(folded):
            return kind
    return Kind.BARE if _CASE_TITLE.fullmatch(folded) else Kind.UNKNOWN
