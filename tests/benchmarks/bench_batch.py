"""A spreadsheet of 2,000 steel members and 50 combinations, against checking its members one by one."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from timing import Row

MEMBERS, COMBINATIONS, SAMPLE = 2000, 50, 40
PROFILES = [
    f"{series} {h}" for series in ("IPE", "HEA", "HEB") for h in (160, 180, 200, 220, 240, 300, 360, 400)
]


def write_sheet(path):
    """Columns, beams and braces, each with its own length; some of them fail."""
    rng = np.random.default_rng(0)
    kinds = {"Pilares": (1, 1, 1, 1, 1), "Vigas": (0.1, 0, 1, 1, 0), "Diagonales": (1, 0, 0, 0, 0)}
    lines = [
        "Barra;Grupo;Sección;Material;Longitud (m);Combinación;N (kN);Vy (kN);Vz (kN);My (kN·m);Mz (kN·m)"
    ]
    for number in range(MEMBERS):
        group, profile = rng.choice(list(kinds), p=(0.4, 0.45, 0.15)), rng.choice(PROFILES)
        scale = (int(profile[4:]) / 300) ** 2 * np.array(kinds[group])
        forces = rng.uniform((-300, 0, 0, -40, -4), (50, 0, 0, 40, 4), (COMBINATIONS, 5)) * scale
        length = round(rng.uniform(2, 6), 2)
        # A shear that its moment cannot account for leaves the member unchecked.
        forces[:, [2, 1]] = rng.uniform(-4, 4, (COMBINATIONS, 2)) * forces[:, 3:].round(2) / length
        start = f"B{number};{group};{profile};S275;{length:.2f}"
        lines += [f"{start};ELU {n};" + ";".join(f"{x:.2f}" for x in row) for n, row in enumerate(forces, 1)]
    path.write_text("\n".join(lines).replace(".", ","), encoding="utf-8")


def measure(path):
    """Processor seconds to read and check, peak megabytes, and processor seconds member by member."""
    import resource

    from calc.core.run import Run
    from calc.elements.batch import MemberList

    start = time.perf_counter()
    with Run():
        results = list(MemberList("Barras", path).results.values())
    seconds = time.perf_counter() - start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    start = time.perf_counter()
    for result in results[:SAMPLE]:
        assert result.member.element().verdict is result.outcome.verdict
    return seconds, peak / 1e6, (time.perf_counter() - start) * MEMBERS / SAMPLE


def rows():
    with tempfile.TemporaryDirectory() as folder:
        write_sheet(path := Path(folder, "barras.csv"))
        printed = subprocess.run([sys.executable, __file__, path], check=True, capture_output=True).stdout
    seconds, megabytes, singly = map(float, printed.split())
    baseline = f"member by member {singly:.0f} s, from {SAMPLE} of them ({singly / seconds:.0f} times)"
    yield Row("100,000 rows of steel, read and checked", f"{seconds:.1f} s", baseline, "10 s", seconds <= 10)
    yield Row("100,000 rows of steel, peak memory", f"{megabytes:.0f} MB", "", "500 MB", megabytes <= 500)


if __name__ == "__main__":
    print(*measure(sys.argv[1]))
