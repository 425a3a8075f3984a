"""A bracing cable from a catalogue."""

from typing import Any

from calc.elements.products.catalogue import product_of, t
from calc.elements.steel_joints import Brace


class Cable(Brace):
    """A `Brace` whose breaking load, and the efficiency of its ends, come from the catalogue."""

    def __init__(
        self,
        name: str,
        *,
        product: Any,
        length: Any = None,
        bay: Any = None,
        force: Any = None,
        forces: Any = None,
        columns: object = None,
        chords: object = None,
        count: object = None,
        span: object = None,
        deflection: object = None,
    ) -> None:
        self.product = product_of(product, "cable")
        listed = {"breaking_load": self.product.figure("breaking", "F_min")}
        if (efficiency := self.product.figure("efficiency", "k_e")) is not None:
            listed["efficiency"] = efficiency
        super().__init__(
            name,
            length=length,
            bay=bay,
            force=force,
            forces=forces,
            columns=columns,
            chords=chords,
            count=count,
            span=span,
            deflection=deflection,
            **listed,
        )
        self.description = t("cable_is", name=self.product.name, source=self.product.source)
