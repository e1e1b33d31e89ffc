"""Exact Nash equilibria of budget-aggregation games, with independently checked certificates.

    game = aliquot.read("city.pb")
    result = aliquot.solve(game, model="leontief")
    result.distribution                   # project id -> fractions.Fraction
    result.write_certificate("city.json")

The names in `__all__` are the public interface. Whatever begins with an underscore may change.
"""

from aliquot import _core
from aliquot._audit import Audit, audit
from aliquot._checker import Verdict, check
from aliquot._dynamics import Dynamics, Round, dynamics
from aliquot._ellipsoid import Cut, Search, find_point
from aliquot._errors import Error, InputError, InputWarning, LimitError, OutputError, TimeLimitError
from aliquot._game import Game, Group
from aliquot._level_set import Emptiness, LevelPoint, Separation, is_empty, separate
from aliquot._lp import (
    Constraint,
    LinearProgram,
    LpSolution,
    Variable,
    klee_minty,
    read_mps,
    solve_lp,
)
from aliquot._pabutools import from_pabutools
from aliquot._questions import (
    Decomposition,
    Enclosure,
    Enumeration,
    Utilities,
    Verification,
    decompose,
    enumerate_convex,
    utilities,
    verify,
)
from aliquot._solve import EllipsoidStep, Equilibrium, lengths, solve
from aliquot._sources import ReadOptions, generate, read
from aliquot._sweep.run import sweep
from aliquot._sweep.table import SweepTable
from aliquot._sweep.tasks import Generated

__version__: str = _core.version

__all__ = [
    "Audit",
    "Constraint",
    "Cut",
    "Decomposition",
    "Dynamics",
    "EllipsoidStep",
    "Emptiness",
    "Enclosure",
    "Enumeration",
    "Equilibrium",
    "Error",
    "Game",
    "Generated",
    "Group",
    "InputError",
    "InputWarning",
    "LevelPoint",
    "LimitError",
    "LinearProgram",
    "LpSolution",
    "OutputError",
    "ReadOptions",
    "Round",
    "Search",
    "Separation",
    "SweepTable",
    "TimeLimitError",
    "Utilities",
    "Variable",
    "Verdict",
    "Verification",
    "audit",
    "check",
    "decompose",
    "dynamics",
    "enumerate_convex",
    "find_point",
    "from_pabutools",
    "generate",
    "is_empty",
    "klee_minty",
    "lengths",
    "read",
    "read_mps",
    "separate",
    "solve",
    "solve_lp",
    "sweep",
    "utilities",
    "verify",
]
