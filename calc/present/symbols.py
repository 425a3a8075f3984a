"""Symbols as people type them (`sigma*`, `M_y,Ed`, `beta_A^2`, `lambda_bar`), and units, in LaTeX."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from calc.core.units import Unit

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
)
_GREEK = {
    name: unicodedata.lookup(f"greek small letter {name.replace('mbd', 'md')}") for name in _NAMES.split()
}
_GREEK |= {
    name.title(): _GREEK[name].upper()
    for name in ["gamma", "delta", "theta", "lambda", "xi", "pi", "sigma", "phi", "psi", "omega"]
}
_GREEK |= {"phi": "ϕ", "varphi": "φ", "varepsilon": "ε"}
_COMMAND = {letter: name for name, letter in _GREEK.items()}
_SYMBOL = re.compile(r"([^_^*']+)([*']*)(?:_([^^*']+))?([*']*)(?:\^([^_]+))?(?:_([^^]+))?")
_TEXT_ESCAPES = str.maketrans(
    {c: f"\\{c}" for c in "{}%&#_$"}
    | {"\\": "\\textbackslash ", "^": "\\textasciicircum ", "~": "\\textasciitilde ", "\n": " "}
    | {"`": "ˋ"}  # pandoc has no way to write this one
)
_FROM_SUPERSCRIPT = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙", "0123456789-.")


class Parts(NamedTuple):
    base: str
    below: str
    above: str
    barred: bool


@lru_cache(maxsize=2048)
def split_symbol(symbol: str) -> Parts:
    """With Greek names turned into letters."""
    match = _SYMBOL.fullmatch(re.sub(r"\\(?=[A-Za-z])|(?<=[_^])\{|\}(?=$|[_^*])", "", symbol))
    if not match:
        return Parts(symbol, "", "", False)
    base, early, below, late, above, after = (part or "" for part in match.groups())
    words = [word for word in re.split(r"[_,]", below or after) if word]
    if base == "Delta" and words[:1] and words[0] in _GREEK:  # an increment: Delta_epsilon is Δε
        base += _GREEK[words.pop(0)]
    barred = "bar" in words[:1]
    below = ",".join(_GREEK.get(word, word) for word in words[barred:])
    if base.startswith("Delta") and len(base) == 6:
        base = "Δ" + base[5]
    return Parts(_GREEK.get(base, base), below, early + late + above, barred)


def text_tex(text: str) -> str:
    # An escape swallows the plain space that follows it.
    escaped = re.sub(r"(\\text[a-z]+ |\\\W|\\_) ", r"\1\\ ", text.translate(_TEXT_ESCAPES))
    return f"\\text{{{escaped}}}"


def _word(word: str) -> str:
    """One letter is a variable; a longer word is upright."""
    if word in _COMMAND:
        return f"\\{_COMMAND[word]} "
    if len(word) == 2 and word[0] == "Δ":
        return "\\Delta " + _word(word[1])
    if word.isascii() and (word.isdigit() or (len(word) == 1 and word.isalpha())):
        return word
    return text_tex(word)


@lru_cache(maxsize=2048)
def symbol_tex(symbol: str) -> tuple[str, float, bool]:
    """The LaTeX, its width in ems, and whether it already has a superscript."""
    base, below, above, barred = split_symbol(symbol)
    tex = f"\\bar{{{_word(base)}}}" if barred else _word(base)
    if below:
        # A comma in mathematics is followed by a space, which would split "y,Ed".
        tex += f"_{{{text_tex(below) if ',' in below else _word(below)}}}"
    if above:
        marks = {"*": "*", "'": "\\prime "}
        tex += "^{" + "".join(marks.get(p) or _word(p) for p in re.findall(r"[*']|[^*']+", above)) + "}"
    return tex, 0.25 + 0.65 * len(base) + 0.45 * max(len(below), len(above)), bool(above)


@lru_cache(maxsize=256)
def unit_tex(unit: Unit) -> tuple[str, float]:
    """What follows the number, with its space, and its width."""
    if not unit.text:
        return "", 0.0
    if unit.text == "°":
        return "{}^{\\circ}", 0.5  # as text, Typst would set it apart from its number
    # Typst would leave a space after a power, so one in the middle of a unit stays in its text.
    pieces = re.split(r"(?![²³][/·])([⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙]+)", unit.text)
    tex = "".join(
        f"^{{{piece.translate(_FROM_SUPERSCRIPT)}}}" if index % 2 else text_tex(piece)
        for index, piece in enumerate(pieces)
        if piece
    )
    return "\\," + tex, 0.2 + 0.62 * len(unit.text)
