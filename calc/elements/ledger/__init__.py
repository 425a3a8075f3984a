"""Who carries each action and who checks each bar and support, over a whole memoria."""

from calc.elements.ledger.book import close_ledger as close_ledger

__all__: list[str] = []  # nothing here is for a report, so the site gives it no page
