"""What the audit agrees to read. A file over a limit is refused; a formula over one is listed as unread."""

TEXT_BYTES = 5_000_000
DOCX_BYTES = 100_000_000
PDF_BYTES = 200_000_000
PAGES = 2_000
PAGE_GLYPHS = 50_000
XML_BYTES = 30_000_000
XML_NESTING = 200
XML_TAGS = 2_000_000
FORMULAS = 50_000
FORMULA_CHARACTERS = 20_000
NESTING = 40
EXPONENT = 100
DIGITS = 40


class UnreadableError(Exception):
    """A formula cannot be recomputed. `reason` ends a key of the catalogue."""

    def __init__(self, reason: str = "syntax", text: str = "") -> None:
        super().__init__(reason)
        self.reason, self.text = reason, text
