"""Members and their forces, from a CSV or XLSX file as people save it.

    rows = read_members("barras.csv", columns={"M_y": "Flector"}, axes="y", compression="negativa")
    rows.has("M_z"), rows["N"], rows["member"], rows.line, rows.place(7, "section")

`Members` has one entry for each row of the file, in its order; an envelope's rows become several, and mode
shapes and response spectra are left out.
`rows[name]` is a numpy array, or None for a column that the file lacks.

- Text (`str`, "" where blank): member, group, section, material, combination, duration, situation,
  and the reinforcement: bars, bottom, top, links.
  `duration` and `situation` hold the English keys of `Case`.
- Lengths in m (NaN where blank): length, L_y and L_z (buckling about the strong and the weak axis), L_LT
  (lateral buckling) and x (position of the section). Factors on the length: beta_y, beta_z.
- Forces in N and N·m, never blank: N, V_y, V_z, T, M_y, M_z; y is the strong axis and tension is positive.
- Worked out: point (the name of a node or end), envelope (whether the row comes from one) and, there,
  opposite_V_y and opposite_V_z (the shear's other extreme).

`member` and one force are always there. What describes a member is the same in all its rows. `rows.notes` are
sentences for the memoria: the axes and sign taken, and whatever was not read.
"""

from calc.elements.batch.reading.members import read_members
from calc.elements.batch.reading.table import Members

__all__ = ["Members", "read_members"]
