"""One-way pushes of pipe piers, in Pierwise and in CalculiX, on one core; and the choice of a solver."""

import json
import os
import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path

import numba
import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu
from threadpoolctl import threadpool_limits

import pierwise
from benchmarks import calculix
from benchmarks.measuring import machine, one_core, show
from pierwise.engine import solver
from pierwise.engine.shells.band import Band
from pierwise.engine.shells.surface import Surface
from pierwise.engine.shells.ties import Ties
from pierwise.engine.sparsity import plan_elimination
from pierwise.structures.shells.mesh import pier_mesh
from pierwise.structures.shells.reading import shell_pier
from pierwise.verification.pipe_buckling import column, reference_piers, runs_of

# CalculiX takes steps of this share of δ95 and stops just past it, since it is told where that is.
THEIR_STEP = 0.1


def seconds_of(work):
    return min(timeit.repeat(work, number=1, repeat=3))


def whole_command(given, path):
    """Its seconds and its megabytes, with its plot and its files."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "study.json").write_text(
            json.dumps({"structures": [{"id": "P", "column": given}]})
        )
        words = [sys.executable, "-m", "pierwise", "buckling", "study.json", "--path", path]
        started, quiet = (
            time.perf_counter(),
            dict.fromkeys(["stdout", "stderr"], subprocess.DEVNULL),
        )
        with subprocess.Popen(words, cwd=folder, **quiet) as process:
            _, status, usage = os.wait4(process.pid, 0)
        assert status == 0
        return time.perf_counter() - started, usage.ru_maxrss / 1024


def pushes():
    for name, (given, *_) in reference_piers().items():
        (run,), ours = runs_of(given), seconds_of(lambda given=given: runs_of(given))
        *_, theirs = calculix.drive(given, [1.1 * run.delta95_m], THEIR_STEP * run.delta95_m)
        command, megabytes = whole_command(given, "monotonic")
        show(
            name,
            f"{ours:.2f} against {theirs:.0f} s: **{theirs / ours:.0f}×**; "
            f"the command {command:.1f} s, {megabytes:.0f} MB",
            "10×; 1 GB",
        )


def solvers():
    """One factorisation of the whole pipe of UP75-40."""
    study = pierwise.load_study({"structures": [{"id": "P", "column": column(1.17, 6.45)}]})
    shell = pier_mesh(shell_pier(study.structures[0].column, 0.0), 0.0, stays_in_plane=False).shell
    band = Band(parts := [Surface(shell), Ties(shell)], shell.held)
    for part in parts:
        part.forces(shell.positions, shell.axes)
    rows = band.assemble().copy()
    banded = seconds_of(lambda: (band.assemble(), band.factorise())) - seconds_of(band.assemble)
    show("LAPACK's band", f"{1000 * banded:.0f} ms")

    lower = sparse.dia_array((rows.T, -np.arange(rows.shape[1])), shape=(len(rows),) * 2).tocsc()
    matrix = (lower + sparse.tril(lower, -1).T).tocsc()
    symmetric = {
        "permc_spec": "MMD_AT_PLUS_A",
        "diag_pivot_thresh": 0,
        "options": {"SymmetricMode": True},
    }
    show("SuperLU", f"{1000 * seconds_of(lambda: splu(matrix, **symmetric)):.0f} ms")

    joined = {
        (int(a), int(b)) for corners in shell.corners for a in corners for b in corners if a < b
    }
    joined |= {(tie.hub, int(tie.node)) for tie in shell.ties}
    sparsity = plan_elimination(tuple(joined), (False,) * len(shell.positions), ())
    equations, factorise = (
        solver.new_equations(sparsity),
        numba.njit(lambda own: solver.factorise(own)),
    )
    equations.linear.array[sparsity.diagonals.array] = np.eye(6)[..., None]
    in_lanes = seconds_of(lambda: (equations.stale.array.fill(1), factorise(equations)))
    show("Our lanes, for up to eight", f"{1000 * in_lanes:.0f} ms")


def main():
    with one_core(), threadpool_limits(1, "blas"):
        print(f"{machine()}\n\n| Measure | Result | Target |\n|---|---|---|")
        pushes()
        cyclic = column(1.17, 6.45, law="two_surface")
        runs_of(cyclic)
        for path in ("cyclic", "spiral"):
            show(
                f"UP75-40, two-surface, {path}",
                "{:.0f} s, {:.0f} MB".format(*whole_command(cyclic, path)),
            )
        solvers()  # Last, since a command's memory counts that of its parent.


if __name__ == "__main__":
    main()
