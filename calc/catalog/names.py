"""From the name that someone types to the figures of a section, and the sizes of each series."""

import csv
import math
import re
import unicodedata
from functools import cache
from importlib.resources import files

from calc.catalog import geometry
from calc.core.errors import InputError, suggestion
from calc.core.reading import fold
from calc.core.texts import Texts, Words

t = Texts("calc.catalog")
Row = dict[str, str]

_PREFIXES = {
    "L": ("l", "ln", "lpn", "angular", "angle"),
    "CHS": ("chs", "ro", "tron", "tuboø", "tuboredondo", "tubocircular", "tuboredondoø"),
    "SHS": ("shs", "qro", "tcar", "tubocuadrado"),
    "RHS": ("rhs", "rro", "trec", "tuborectangular"),
    "tube": ("tubo", "tube", "#", "□"),
    "round": ("ø", "r", "rd", "redondo", "redondoø", "round"),
    "square": ("cuadrado", "cuadradillo", "square"),
    "flat": ("", "pl", "fl", "pletina", "llanta", "chapa", "flat", "plate"),
}
_KINDS = {prefix: kind for kind, prefixes in _PREFIXES.items() for prefix in prefixes}
_COLD = re.compile(r"(?:conformado)?(?:en)?frio|cold(?:-?formed)?|(?:une-?)?en10219|^cf(?=.hs)|cf$")
_HOT = re.compile(r"(?:acabado|laminado)?(?:en)?caliente|hot(?:-?finished)?|(?:une-?)?en10210|^hf(?=.hs)|hf$")
_SIZE = r"\d{1,4}(?:\.\d{1,2})?"  # three decimals would be a thousands mark
_NOTES = re.compile(r"[|;()\[\]]|,(?!\d)|\s(?=(?:UNE[ -])?EN ?\d{5}|DIN ?\d|Euronorm)", re.IGNORECASE)
_SERIES = {
    fold(name): name for name in ("IPE", "IPN", "HEA", "HEB", "HEM", "UPN", "L", "CHS", "SHS", "RHS")
} | {
    "r": "redondo",
    "redondo": "redondo",
    "redondos": "redondo",
    "pletina": "pletina",
    "pletinas": "pletina",
}
_STANDARDS = {
    "din10251": "IPN",
    "din10252": "HEB",
    "din10253": "HEA",
    "din10254": "HEM",
    "din10255": "IPE",
} | {
    "din10261": "UPN",
    "din10262": "UPE",
}
_FINISHES = {
    "frío": r"(?:une|din)?(?:en)?10219\d*|(?:conformados?)?(?:en)?frio|cold(?:formed)?|kaltgefertigt",
    "caliente": r"(?:une|din)?(?:en)?10210\d*|(?:acabados?|laminados?)?(?:en)?caliente"
    r"|hot(?:finished|formed)?|warmgefertigt",
}
_SOURCE = re.compile(
    r"(?:une|din|en|euronorm|eu|nbeea)+\d+|une|din|en|euronorm|arcelor(?:mittal)?\d*|arbed|(?:19|20)\d\d"
    r"|(?:perfil)?simple|laminados?|"
)
"""A note that says where the figures come from, and changes none of them."""
_MISSING = {
    "built_up": r"(?:[2-4]x?|doble)(?:ip[en]|he|upn|l).*",
    "thin_walled": r"(?:[cz]f?|omega)\d+[x.].*",
    "unequal": r"(?:l|ld|angular)(\d+)x(?!\1x)\d+x[\d.]+",
    "tube": r"tub[oe][\d.]+x[\d.]+",
}

_COLD_WALLS = (2, 3, 4, 5, 6, 8, 10, 12)
_COLD_SIZES = {
    "CHS": "26.9 33.7 42.4 48.3 60.3 76.1 88.9 101.6 114.3 139.7 168.3 193.7 219.1 244.5 273 323.9",
    "SHS": "30 40 50 60 70 80 90 100 120 140 150 160 180 200 250 300",
    "RHS": "50x30 60x40 80x40 80x60 100x50 100x60 100x80 120x60 120x80 140x80 150x100 160x80 180x100 "
    "200x100 200x120 200x150 250x150 300x200",
}
_ROUNDS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45, 50)
_FLAT_WIDTHS = (20, 25, 30, 40, 50, 60, 70, 80, 100, 120, 150)
_FLAT_THICKNESSES = (4, 5, 6, 8, 10, 12, 15, 20, 25, 30)


@cache
def table(file: str) -> dict[str, Row]:
    text = (files("calc.catalog") / f"{file}.csv").read_text("utf-8")
    return {row["name"]: row for row in csv.DictReader(text.splitlines())}


def tabulated() -> dict[str, Row]:
    """Every tabulated section, by name."""
    return table("rolled") | table("angles") | table("tubes")


@cache
def series() -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for name in tabulated():
        found.setdefault(name.split()[0], []).append(name)
    for kind, sizes in _COLD_SIZES.items():
        found[f"{kind} caliente"] = found[f"{kind} hot"] = found[kind]
        found[f"{kind} frío"] = found[f"{kind} en frío"] = found[f"{kind} cold"] = [
            f"{kind} {size}x{wall} frío"
            for size in sizes.split()
            for wall in _COLD_WALLS
            if 10 * wall <= float(size.split("x")[-1]) and float(size.split("x")[0]) <= 50 * wall
        ]
    found["redondo"] = found["round"] = [f"Ø{d}" for d in _ROUNDS]
    found["pletina"] = found["flat"] = [
        f"{width}x{thick}" for width in _FLAT_WIDTHS for thick in _FLAT_THICKNESSES if 2 * thick <= width
    ]
    return found


def without_number(typed: str) -> str:
    """Without the number that a program gives each of its sections. «2-UPN 200» may be two channels."""
    return re.sub(r"^\s*(?:\d+\s*:\s*|\d+\s+[-–]\s+|(?![2-4]\D)\d+[-–](?=[^\W\d]))", "", typed)


def figures_of(typed: str) -> Row:
    """Also as programs write it: with a number before it, and its series, standard or maker after."""
    if found := _named(typed):
        return found
    name, *notes = (part.strip() for part in _NOTES.split(without_number(typed)))
    stated = {_SERIES[fold(note)] for note in notes if fold(note) in _SERIES}
    finishes = []
    for note in (note for note in notes if fold(note) not in _SERIES):
        stated |= {family for standard, family in _STANDARDS.items() if re.match(standard, fold(note))}
        if finish := [word for word, pattern in _FINISHES.items() if re.fullmatch(pattern, fold(note))]:
            finishes += finish
        elif not _SOURCE.fullmatch(fold(note)):
            # Haunches, plates or a second profile make another section.
            raise InputError(t("unknown_profile", name=typed, hint=t("hint_note", note=note)))
    if len(stated) == 1 and (short := re.fullmatch(r"(he|i|u)(\d+)", fold(name))):
        name = next((f"{one} {short[2]}" for one in stated if one.startswith(short[1].upper())), name)
    found = _named(" ".join([name, *finishes]))
    if not found:
        raise InputError(t("unknown_profile", name=typed, hint=_hint(name)))
    if others := sorted(stated - {found["family"], "RHS" if found["family"] == "SHS" else ""}):
        raise InputError(t("two_series", name=typed, profile=found["name"], series=others[0]))
    return found


def _named(name: str) -> Row | None:
    key = re.sub(r"^he(\d+)([abm])$", r"he\2\1", fold(name))
    key = re.sub(r"^([iu])np", r"\1pn", key)
    key = re.sub(r"^([a-z]+)(\d+)$", r"\1 \2", key).upper()
    if key in table("rolled"):
        family = key.split()[0]
        return table("rolled")[key] | {"family": family, "shape": "channel" if family == "UPN" else "I"}
    return _by_dimensions(name)


def _hint(typed: str) -> Words:
    """What to write instead. The nearest name would be another section where the kind itself is missing."""
    if fold(typed) in map(fold, series()):
        return t("hint_series")
    text = re.sub(r"[\s-]|mm", "", typed.casefold()).translate(str.maketrans("×*·,", "xxx."))
    for key, pattern in _MISSING.items():
        if re.fullmatch(pattern, text):
            return t(f"hint_{key}")
    return suggestion(typed, tabulated())


def _by_dimensions(typed: str) -> Row | None:
    text = "".join(c for c in unicodedata.normalize("NFKD", typed.casefold()) if not unicodedata.combining(c))
    if re.search(r"\d\s+\d", text):
        return None
    text = re.sub(r"[\s()]|mm", "", text).translate(str.maketrans("×*·,⌀∅φ", "xxx.øøø"))
    (text, cold), hot = _COLD.subn("", text), _HOT.search(text)
    match = re.fullmatch(r"([^\d.-]*)-?(\d[\d.x]*)", _HOT.sub("", text).rstrip(".-"))
    if not match or match[1] not in _KINDS or (cold and hot):
        return None
    kind, parts = _KINDS[match[1]], match[2].split("x")
    if kind == "L" and len(parts) == 1:
        parts = parts[0].split(".")  # L 50.5, as the older tables write it
    if (text.startswith("-") and not match[1]) or not all(re.fullmatch(_SIZE, part) for part in parts):
        return None
    sizes = [float(part) for part in parts]
    if min(sizes) <= 0:
        raise InputError(t("impossible", name=typed))
    if kind in ("CHS", "SHS", "RHS", "tube"):
        # A plain "tubo" is what a Spanish stockist supplies, and the weaker of the two: cold-formed.
        return _tube(typed, kind, sizes, bool(cold) or not (hot or "hs" in match[1]))
    if cold:
        return None
    return _angle(sizes) if kind == "L" else _bar(kind, sizes)


def _angle(sizes: list[float]) -> Row | None:
    if len(sizes) == 3 and sizes[0] == sizes[1]:
        sizes = sizes[1:]
    row = table("angles").get(f"L {_joined(*sizes)}")
    if row is None:
        return None
    return _rounded(geometry.angle_extras(*sizes)) | row | {"b": row["h"], "family": "L", "shape": "angle"}


def _bar(kind: str, sizes: list[float]) -> Row | None:
    h, b = max(sizes), min(sizes)
    if kind == "round" and len(sizes) == 1:
        row = _rounded(geometry.round_bar(h)) | _exact(h=h, b=h, d=h, r=h / 2)
        return row | {"name": f"Ø{h:g}", "family": "redondo", "shape": "round", "origin": "computed"}
    if (kind == "flat" and len(sizes) == 2) or (kind == "square" and len(sizes) <= 2 and h == b):
        row = _rounded(geometry.flat_bar(h, b)) | _exact(h=h, b=b, t=b)
        return row | {"name": _joined(h, b), "family": "pletina", "shape": "flat", "origin": "computed"}
    return None


def _tube(typed: str, kind: str, sizes: list[float], cold: bool) -> Row | None:
    *sides, wall = sizes
    if len(sides) not in {"CHS": (1,), "RHS": (2,)}.get(kind, (1, 2)):
        return None
    h, b = max(sides), min(sides)
    # "tubo 100x4" may be round or square.
    if (kind == "SHS" and h != b) or (len(sides) == 1 and fold(typed).startswith("tub") and kind == "tube"):
        return None
    circular = kind == "CHS"
    outer, inner = (h / 2, h / 2 - wall) if circular else geometry.corner_radii(wall, cold)
    if inner <= 0 or (not circular and b < 2 * (wall + inner)):
        raise InputError(t("impossible", name=typed))
    family = "CHS" if circular else "SHS" if h == b else "RHS"
    name = f"{family} {_joined(h, wall) if h == b else _joined(h, b, wall)}"
    if circular:
        row = _rounded(geometry.round_tube(h, wall)) | _exact(d=h) | {"shape": "chs"}
    else:
        row = _rounded(geometry.rectangular_tube(h, b, wall, outer, inner)) | {"shape": "rhs"}
    computed = {"origin": "computed" if circular else "computed_with_radii"}
    row |= computed | {"cold_formed": "1"} if cold else table("tubes").get(name, computed)
    row |= _exact(h=h, b=b, t=wall, r=outer, r_inner=inner)
    return row | {"name": f"{name} EN {10219 if cold else 10210}", "family": family}


def _joined(*sizes: float) -> str:
    return "x".join(f"{size:g}" for size in sizes)


def _exact(**sizes: float) -> Row:
    return {name: f"{size:g}" for name, size in sizes.items()}


def _rounded(figures: geometry.Figures) -> Row:
    """To four significant digits, as the tables are."""
    return {name: f"{x:.{max(0, 3 - math.floor(math.log10(x)))}f}" for name, x in figures.items()}
