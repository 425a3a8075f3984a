"""Units. pint gives each one its size and dimension once; calculations then run on SI floats."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, TypeAlias

from calc.core.errors import InputError, suggestion
from calc.core.texts import t

Dimension: TypeAlias = tuple[float, ...]
Atoms: TypeAlias = tuple[tuple[str, float], ...]

_BASES = ("[length]", "[mass]", "[time]", "[temperature]", "[luminosity]", "[currency]")
BASE_UNITS = ("m", "kg", "s", "K", "lm", "EUR")
DIMENSIONLESS: Dimension = (0,) * len(_BASES)

_SIGNS = {"deg": "°", "percent": "%", "permille": "‰", "celsius": "°C", "minute": "min", "EUR": "€"}
_SIGNS |= {"inch": "in", "day": "d", "year": "a", "Mp": "t"}
_SPELLINGS = {sign.casefold(): name for name, sign in _SIGNS.items() if name != "Mp"} | {
    **dict.fromkeys(("ton", "toneladas"), "t"),
    "tn": "Mp",  # only loads are written so
    **dict.fromkeys(("grados", "degree", "degrees"), "deg"),
    **dict.fromkeys(("días", "dias"), "day"),
    **dict.fromkeys(("año", "años"), "year"),
    **dict.fromkeys(("metro", "metros", "ml"), "m"),
    **{"kgf": "kp", "tf": "Mp", "lux": "lx", "radian": "rad"},
}
_JOINED = {"knm": "kN·m", "mkn": "m·kN", "nm": "N·m", "nmm": "N·mm", "kncm": "kN·cm", "mt": "m·t"}
_JOINED |= {"kpm": "kp·m", "mkp": "m·kp", "kgm": "kg·m", "mkg": "m·kg", "kpcm": "kp·cm", "kgcm": "kg·cm"}
_MOST_POWERS = 24  # so that no unit's size overflows a float
_WEIGHTS = {"kg": "kp", "t": "Mp"}

_FROM_SUPERSCRIPT = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻º˚−", "0123456789-°°-")
_TO_SUPERSCRIPT = str.maketrans("0123456789-.", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙")
_ATOM = re.compile(r"([^\W\d_]+|°[Cc]?|[%‰€])(?:\^?(-?\d{1,2})|\^(-?\d\.\d+))?")
_THERMAL = re.compile(r"W/(m2?)[·. ]?(?:K|°C)|m2[·. ]?(?:K|°C)/W")
"""Makers print these without brackets or dots."""
_TIMES = re.compile(r"[·⋅•×*\s]+|[.-](?=[^\W\d])")


@dataclass(frozen=True, slots=True, eq=False)
class Unit:
    """Interned by `unit_of`, so units compare by identity."""

    atoms: Atoms
    factor: float
    dim: Dimension
    text: str
    has_scale: bool = False
    """Whether its dimension does not say all: see `calc.core.scales`."""

    def __str__(self) -> str:
        return self.text

    @property
    def is_angle(self) -> bool:
        return self.atoms in ((("deg", 1),), (("rad", 1),))

    def as_weight(self) -> "Unit":
        """The same unit with kg and t read as kp and Mp."""
        return unit_of(tuple((_WEIGHTS.get(name, name), power) for name, power in self.atoms))

    def spelled(self) -> list[tuple[str, float]]:
        """Each factor's printed sign and its power."""
        return [(_SIGNS.get(name, name), power) for name, power in self.atoms]


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry(Path(__file__).with_name("units.txt"))


@cache
def _names() -> dict[str, str]:
    return {name.casefold(): name for name in _registry()} | _SPELLINGS


@cache
def unit_of(atoms: Atoms) -> Unit:
    quantity = _registry().Quantity(1.0)
    for name, power in atoms:
        quantity = quantity * _registry().Quantity(1.0, name) ** power
    dim = tuple(round(quantity.dimensionality[base], 9) for base in _BASES)
    text = _spell(atoms)
    has_scale = text in ("%", "‰", "°C", "K") or any(name in ("deg", "rad") for name, _ in atoms)
    return Unit(atoms, float(quantity.to_root_units().magnitude), dim, text, has_scale)


def _spell(atoms: Atoms) -> str:
    def raised(name: str, power: float) -> str:
        return _SIGNS.get(name, name) + ("" if power == 1 else f"{power:g}".translate(_TO_SUPERSCRIPT))

    above = [raised(name, power) for name, power in atoms if power > 0]
    below = [raised(name, -power) for name, power in atoms if power < 0]
    if not above or not below:
        return "·".join(raised(name, power) for name, power in atoms)
    return "·".join(above) + "/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")


NO_UNIT = Unit((), 1.0, DIMENSIONLESS, "")


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read a unit as people type it: `KN/m2`, `N/mm²`, `m·t`, `Tn`, `º`."""
    text = text.strip()
    clean = re.sub(r"\s*(\^|\*\*)\s*", "^", text.translate(_FROM_SUPERSCRIPT))
    if thermal := _THERMAL.fullmatch(clean):
        clean = f"W/({thermal[1]}·K)" if thermal[1] else "m2·K/W"
    if clean in ("", "-", "1"):
        return NO_UNIT
    atoms: list[tuple[str, float]] = []
    for index, group in enumerate(part.strip() for part in clean.split("/")):
        bracketed = group.startswith("(") and group.endswith(")")
        factors = [] if (index, group) == (0, "1") else _factors(group[1:-1] if bracketed else group, text)
        if index and len(factors) > 1 and not bracketed:
            raise InputError(t("unit_needs_brackets", unit=text))
        atoms += [(name, -power if index else power) for name, power in factors]
    if sum(max(abs(power), 1) for _, power in atoms) > _MOST_POWERS:
        raise InputError(t("unit_too_large", unit=text, power=_MOST_POWERS))
    unit = unit_of(tuple(atoms))
    return unit.as_weight() if _only_a_force_fits(unit) else unit


def _factors(group: str, whole: str) -> list[tuple[str, float]]:
    factors: list[tuple[str, float]] = []
    for piece in _TIMES.split(group.rstrip(".")):
        match = _ATOM.fullmatch(piece)
        if not match:
            raise InputError(t("unknown_unit", unit=whole, hint=""))
        word, power = match[1], float(match[2] or match[3] or 1)
        if word.casefold() in _JOINED:
            first, second = _factors(_JOINED[word.casefold()], whole)
            factors += [first, (second[0], power)]
        # Letter case is forgiven, except where it tells mega from milli or from metres.
        elif word.casefold() in _names() and word not in ("mN", "mPa", "mp", "mJ"):
            factors.append((_names()[word.casefold()], power))
        else:
            raise InputError(t("unknown_unit", unit=whole, hint=suggestion(word, _registry())))
    return factors


def _only_a_force_fits(unit: Unit) -> bool:
    """kg·m and kg/cm² are never masses in a memoria."""
    names = {name for name, _ in unit.atoms}
    if not names & _WEIGHTS.keys() or unit.dim[2] != 0:
        return False
    return unit.dim[0] > 0 or (unit.dim[0] == -2 and bool(names & {"cm", "mm"}))


@cache
def product_dim(*dims: Dimension) -> Dimension:
    return tuple(_tidy(sum(powers)) for powers in zip(*dims, strict=True))


@cache
def quotient_dim(above: Dimension, below: Dimension) -> Dimension:
    return product_dim(above, power_dim(below, -1))


@lru_cache(maxsize=1024)
def power_dim(dim: Dimension, exponent: float) -> Dimension:
    return tuple(_tidy(power * exponent) for power in dim)


def _tidy(power: float) -> float:
    """Three cube roots make a whole."""
    return round(power) if abs(power - round(power)) < 1e-7 else round(power, 9)
