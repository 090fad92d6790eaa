#!/usr/bin/python3
"""Recomputes the folders beside this script with openEMS (Debian's python3-openems).

usage: regenerate.py [CASE ...]

Each folder holds layout.csv, one pattern per port (squared magnitude = realised gain, phase
origin at the patch's centre) and the S matrix. An endless board runs into the absorber on all sides.
"""
import os
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import numpy as np

np.float, np.int, np.complex = float, int, complex  # Debian's bindings still use these aliases.
from CSXCAD import ContinuousStructure
from openEMS import openEMS

HERE = Path(__file__).resolve().parent
ANGLES = np.linspace(-90, 90, 361)
OHM, ETA, EPS0 = 50.0, 376.730313668, 8.8541878128e-12


@dataclass
class Case:
    plane: str
    ghz: float
    width: float  # Lengths in millimetres.
    length: float
    height: float
    feed: float
    permittivity: float
    loss: float
    positions: tuple  # In wavelengths.
    cell: float
    steps: int
    endless: bool = False
    layers: int = 5  # Cells across the substrate.


CASES = {
    "e-plane": Case("E", 28, 3.3, 3.3, 0.5, 0.9, 2.2, 0, (-0.5, -0.05, 0.6), 0.25, 6000),
    "e-plane-endless": Case("E", 28, 3.3, 3.3, 0.5, 0.9, 2.2, 0, (-0.5, -0.05, 0.6), 0.25, 6000, True),
    "lossy": Case("H", 10, 8.5, 6.4, 1.6, 1.8, 4.4, 0.02, (-0.45, -0.05, 0.5), 0.55, 7000),
    "lossy-endless": Case("H", 10, 8.5, 6.4, 1.6, 1.8, 4.4, 0.02, (-0.45, -0.05, 0.5), 0.55, 7000, True),
    "pair-300um": Case("H", 28, 3.3, 3.3, 0.5, 0.9, 2.2, 0, (0, 0.35), 0.3, 5000, True, 4),
    "pair-150um": Case("H", 28, 3.3, 3.3, 0.5, 0.9, 2.2, 0, (0, 0.35), 0.15, 10000, True, 8),
    "single-250um": Case("H", 28, 3.3, 3.3, 0.5, 0.9, 2.2, 0, (0,), 0.25, 6000, True, 4),
    "single-125um": Case("H", 28, 3.3, 3.3, 0.5, 0.9, 2.2, 0, (0,), 0.125, 12000, True, 8),
    "single-83um": Case("H", 28, 3.3, 3.3, 0.5, 0.9, 2.2, 0, (0,), 0.25 / 3, 18000, True, 12),
}


def subdivide(marks, cell):
    marks = np.unique(np.round(marks, 9))
    parts = [np.linspace(a, b, int(np.ceil((b - a) / cell - 1e-6)), endpoint=False) for a, b in zip(marks, marks[1:])]
    return np.r_[np.concatenate(parts), marks[-1]]


def outward(first, largest, reach):
    """Distances of growing cells that cover the reach, then nine more for the absorber."""
    cells = [min(1.3 * first, largest)]
    while sum(cells) < reach:
        cells.append(min(1.3 * cells[-1], largest))
    return np.cumsum(cells + [cells[-1]] * 9)


def thirds(centre, size, cell):
    """Lines a third of a cell inside each metal edge and two thirds outside."""
    return [centre + side * (size / 2 + shift * cell) for side in (-1, 1) for shift in (-1 / 3, 2 / 3)]


def run(case, driven, folder):
    hertz = case.ghz * 1e9
    wl = 299.792458 / case.ghz
    centres = np.array(case.positions) * wl
    sx, sy, fx, fy = (case.width, case.length, 0, -case.feed) if case.plane == "H" else (case.length, case.width, -case.feed, 0)
    board = np.array([[centres[0] - wl / 2, -wl / 2], [centres[-1] + wl / 2, wl / 2]])
    fine = 0.6 * case.cell
    x = subdivide([*board[:, 0], *(centres + fx), *(v for c in centres for v in thirds(c, sx, fine))], case.cell)
    y = subdivide([*board[:, 1], fy, *thirds(0, sy, fine)], case.cell)
    z = np.linspace(0, case.height, case.layers + 1)
    side = outward(case.cell, wl / 18, wl / 3)
    x, y = (np.r_[v[0] - side[::-1], v, v[-1] + side] for v in (x, y))
    below = [] if case.endless else -outward(z[1], wl / 18, wl / 4)[::-1]
    z = np.r_[below, z, case.height + outward(z[1], wl / 18, wl / 3)]
    if case.endless:
        board = np.array([[x[0], y[0]], [x[-1], y[-1]]])

    model = ContinuousStructure()
    fdtd = openEMS(NrTS=case.steps, EndCriteria=1e-5)
    fdtd.SetCSX(model)
    fdtd.SetGaussExcite(hertz, hertz / 4)
    fdtd.SetBoundaryCond(["PML_8"] * 4 + ["PEC" if case.endless else "PML_8", "PML_8"])
    model.GetGrid().SetDeltaUnit(1e-3)
    for axis, lines in zip("xyz", (x, y, z)):
        model.GetGrid().SetLines(axis, lines)
    kappa = 2 * np.pi * hertz * EPS0 * case.permittivity * case.loss
    model.AddMaterial("slab", epsilon=case.permittivity, kappa=kappa).AddBox([*board[0], 0], [*board[1], case.height])
    copper = model.AddMetal("copper")
    copper.AddBox([*board[0], 0], [*board[1], 0], priority=10)
    ports = []
    for n, c in enumerate(centres):
        copper.AddBox([c - sx / 2, -sy / 2, case.height], [c + sx / 2, sy / 2, case.height], priority=10)
        pin = [x[abs(x - c - fx).argmin()], y[abs(y - fy).argmin()]]
        ports.append(fdtd.AddLumpedPort(n + 1, OHM, [*pin, 0], [*pin, case.height], "z", float(n == driven), priority=5))
    box = fdtd.CreateNF2FFBox(frequency=[hertz])
    fdtd.Run(folder, numThreads=1)
    os.chdir(HERE)

    for port in ports:
        port.CalcPort(folder, np.array([hertz]))
    incident = ports[driven].uf_inc[0]
    far = box.CalcNF2FF(folder, hertz, ANGLES, [0.0])
    field = (far.E_phi if case.plane == "H" else far.E_theta)[0][:, 0]
    path_wl = 1000 / wl - np.sin(np.radians(ANGLES)) * case.positions[driven]
    path_wl -= np.cos(np.radians(ANGLES)) * case.height / wl
    field = field * np.exp(2j * np.pi * path_wl) / incident * np.sqrt(4 * np.pi * OHM / ETA)
    return field, [port.uf_ref[0] / incident for port in ports]


def write(name):
    case, out = CASES[name], HERE / name
    out.mkdir(exist_ok=True)
    rows = [f"{n + 1},{x:.4f},{x * 299.792458 / case.ghz:.5f}\n" for n, x in enumerate(case.positions)]
    (out / "layout.csv").write_text("element,x_wl,x_mm\n" + "".join(rows))
    columns = []
    for port in range(len(case.positions)):
        with tempfile.TemporaryDirectory() as folder:
            field, column = run(case, port, folder)
        rows = [f"{a:g},{f.real:.6g},{f.imag:.6g}\n" for a, f in zip(ANGLES, field)]
        (out / f"port_{port + 1:02}.csv").write_text("angle_deg,re,im\n" + "".join(rows))
        columns.append(column)
    rows = [" ".join(f"{s.real:.5f} {s.imag:.5f}" for s in row) for row in zip(*columns)]
    (out / f"array.s{len(rows)}p").write_text(f"# GHz S RI R {OHM:g}\n{case.ghz:g} " + "\n   ".join(rows) + "\n")


if __name__ == "__main__":
    for chosen in sys.argv[1:] or CASES:
        write(chosen)
