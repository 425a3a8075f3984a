"""Fasteners as the engineer specifies them."""

from dataclasses import KW_ONLY, dataclass
from typing import Any


@dataclass(frozen=True)
class Nail:
    """A round nail. With a `thread` length it is ringed, and its maker gives `f_ax` and `f_head`."""

    diameter: Any
    length: Any
    _: KW_ONLY
    f_u: Any = "600 MPa"
    predrilled: Any = False
    head: Any = None
    thread: Any = None
    f_ax: Any = None
    f_head: Any = None


@dataclass(frozen=True)
class Screw:
    """`diameter` is outside the thread and `core` inside it. `f_ax` and `f_head` hold at density `rho_a`."""

    diameter: Any
    length: Any
    _: KW_ONLY
    core: Any
    f_u: Any
    predrilled: Any = False
    head: Any = None
    thread: Any = None
    f_ax: Any = None
    f_head: Any = None
    rho_a: Any = None
    f_tens: Any = None


@dataclass(frozen=True)
class Bolt:
    """`Bolt("M16", "8.8")`. Its washers are three diameters across unless `washer` says more."""

    size: Any
    grade: Any
    _: KW_ONLY
    washer: Any = None
