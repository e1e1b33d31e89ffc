# The extension, from ../binding/. It takes and gives plain data, by position.

from collections.abc import Callable, Mapping, Sequence
from fractions import Fraction
from typing import Literal, TypeAlias

#: Never a PathLike, whose Python code would run outside the guard of ../binding/gil.hpp.
_Path: TypeAlias = str
_Exact: TypeAlias = int | Fraction
_Seconds: TypeAlias = float | None
_Work: TypeAlias = dict[str, int]
_Limits: TypeAlias = Mapping[str, int]
_Bounds: TypeAlias = tuple[Fraction, Fraction]
_Entries: TypeAlias = list[tuple[int, Fraction]]
_GivenEntries: TypeAlias = Sequence[tuple[int, _Exact]]
_Tastes: TypeAlias = Sequence[tuple[str | None, _Exact | None]]
_Prices: TypeAlias = list[tuple[int, Fraction | None]] | None
_Step: TypeAlias = tuple[
    Fraction | None, Fraction, Fraction, bool, bool, int, int, int, int, list[Fraction] | None
]
_Program: TypeAlias = tuple[
    str,
    bool,
    _Exact,
    Sequence[tuple[str, _Exact, _Exact | None, _Exact | None]],
    Sequence[tuple[str, _GivenEntries, _Exact | None, _Exact | None]],
]

# module.cpp

version: str
no_work: _Work

def exit_when_out_of_memory(status: int, /) -> None: ...
def parse_rational(text: str, /) -> Fraction: ...
def readable(number: _Exact, /) -> str: ...
def printable(text: str, /) -> str: ...
def quote(text: str, /) -> str: ...
def table_text(
    columns: Sequence[tuple[str, bool]], rows: Sequence[Sequence[str]], as_csv: bool, /
) -> str: ...
def write_file(path: _Path, text: str, /) -> None: ...
def require_model(name: str, /) -> None: ...
def require_method(name: str, /) -> None: ...
def require_family(name: str, /) -> None: ...

# games.cpp

class Election:
    def model(self) -> str: ...
    def alternatives(self) -> list[str]: ...
    def agent_count(self) -> int: ...
    def group_count(self) -> int: ...
    def budget(self) -> Fraction | None: ...
    def names(self) -> list[str]: ...
    def costs(self) -> list[Fraction | None]: ...
    def caps(self) -> list[Fraction | None]: ...
    def set_caps(self, caps: Sequence[_Exact | None], /) -> None: ...
    def elasticity(self) -> int | None: ...
    def under(
        self,
        model: str | None,
        elasticity: _Exact | None,
        budget: _Exact | None,
        caps: Sequence[str],
        /,
    ) -> tuple[Election, list[str]]: ...
    def settled_model(self, model: str, /) -> str: ...
    def kind(self, model: str, /) -> str: ...
    def is_in_paper(self, model: str, /) -> bool: ...
    def warnings(self) -> list[str]: ...
    def facts(self) -> list[tuple[str, str]]: ...
    def groups(
        self,
    ) -> list[tuple[_Entries, int, Fraction, Fraction, str, str | None, int | None]]: ...
    def json(self) -> str: ...
    def cloned(self, max_values: int, /) -> Election: ...

def build_matrix(
    projects: Sequence[tuple[str, str, _Exact | None]],
    ballots: Sequence[tuple[str, int, _Exact, _GivenEntries]],
    matrix: tuple[bytes, bytes, bytes, str],
    budget: _Exact | None,
    model: str,
    tastes: _Tastes,
    /,
) -> Election: ...
def build(
    projects: Sequence[tuple[str, str, _Exact | None]],
    ballots: Sequence[tuple[str, int, _Exact, _GivenEntries]],
    merge: bool,
    times_cost: bool,
    budget: _Exact | None,
    description: str,
    currency: str,
    model: str,
    tastes: _Tastes,
    /,
) -> Election: ...
def generate(
    family: str,
    agents: int,
    alternatives: int,
    seed: int,
    value_bits: int,
    weight_bits: int | None,
    ballot_length: int,
    /,
) -> Election: ...

# reading.cpp

def read(path: _Path, options: Mapping[str, object], /) -> Election: ...
def parse(
    content: bytes, name: str, options: Mapping[str, object], keep_voters: bool, /
) -> Election: ...
def require_read_options(options: Mapping[str, object], /) -> None: ...
def read_distribution(election: Election, path: _Path, /) -> list[Fraction]: ...
def read_profile(election: Election, path: _Path, /) -> list[_Entries]: ...
def read_point(election: Election, path: _Path, /) -> list[Fraction]: ...

# solving.cpp

class Equilibrium:
    def distribution(self) -> list[Fraction]: ...
    def strategies(self) -> list[_Entries]: ...
    def prices(self) -> _Prices: ...
    def factor(self) -> Fraction | None: ...
    def certificate(self, election: Election, model: str, /) -> str: ...
    def lengths(self, election: Election, /) -> list[tuple[str, int]]: ...

class Outcome:
    def amounts(self) -> list[tuple[str, bool]]: ...
    def unspent(self) -> Fraction: ...
    def unspent_amount(self) -> str: ...
    def ranking(self) -> list[int]: ...
    def table(self) -> str: ...
    def csv(self) -> str: ...
    def json(self) -> str: ...
    def warning(self) -> str | None: ...
    def write_advice(self, path: _Path, /) -> None: ...
    def report(
        self, input: str, reading: Sequence[str], solving: Sequence[str], guess: bool, /
    ) -> str: ...

def require_unit(unit: _Exact, /) -> None: ...
def solve(
    election: Election,
    model: str,
    method: str,
    guess: bool,
    welfare: bool,
    alternative_order: Sequence[int],
    group_order: Sequence[int],
    order_free: bool,
    spend_all: bool,
    rounds_folder: _Path | None,
    time_limit: _Seconds,
    threads: int,
    /,
) -> tuple[Equilibrium, _Work, list[_Step]]: ...
def equilibrium_of(
    election: Election,
    strategies: Sequence[_GivenEntries],
    prices: _Prices,
    factor: Fraction | None,
    /,
) -> Equilibrium: ...
def outcome_of(
    election: Election,
    equilibrium: Equilibrium,
    model: str,
    budget: _Exact | None,
    unit: _Exact,
    for_advice: bool,
    /,
) -> Outcome: ...

# questions.cpp. The text that comes first is the certificate.

def verify(
    election: Election, model: str, strategies: Sequence[_GivenEntries], power: _Exact | None, /
) -> tuple[str, tuple[int, _Entries, _Bounds, _Bounds] | None]: ...
def decompose(
    election: Election,
    model: str,
    amounts: Sequence[_Exact],
    by_lp: bool,
    guess: bool,
    time_limit: _Seconds,
    /,
) -> tuple[
    str, list[_Entries] | None, tuple[list[int], Fraction, Fraction, bool] | None, _Work
]: ...
def enumerate_convex(
    election: Election, max_count: int, time_limit: _Seconds, /
) -> tuple[str | None, list[_Entries]]: ...
def utilities(
    election: Election,
    model: str,
    at: Equilibrium | Sequence[_Exact],
    power: _Exact | None,
    time_limit: _Seconds,
    /,
) -> tuple[str, list[tuple[_Bounds, _Bounds]]]: ...

class Audit:
    distribution: list[Fraction]
    welfare: Fraction
    dominated_by: list[Fraction] | None
    gainers: list[int]
    optimum: list[Fraction]
    greatest_welfare: Fraction
    price_of_anarchy: Fraction | None
    work: _Work

max_audit_size: int

def agents_in(election: Election, groups: Sequence[int], /) -> int: ...
def require_auditable(election: Election, model: str, max_size: int, /) -> None: ...
def audit(
    election: Election,
    model: str,
    at: Equilibrium | Sequence[_Exact],
    guess: bool,
    max_size: int,
    time_limit: _Seconds,
    /,
) -> tuple[str, Audit]: ...
def dynamics(
    election: Election,
    model: str,
    rounds: int,
    start: Sequence[_GivenEntries] | None,
    max_bits: int | None,
    time_limit: _Seconds,
    /,
) -> tuple[
    str,
    Literal["equilibrium", "cycle", "running"],
    list[tuple[list[Fraction], int, int, Fraction | None]],
    list[_Entries],
    int,
    bool,
]: ...
def decide_level_set(
    election: Election, z0: _Exact, optimum: Equilibrium, time_limit: _Seconds, /
) -> tuple[str, list[Fraction] | None]: ...
def separate(
    election: Election, z0: _Exact, point: Sequence[_Exact], /
) -> tuple[str, list[Fraction] | None]: ...

# optimisers.cpp

def read_mps(
    path: _Path, relax: bool, limits: _Limits, sense: str | None, /
) -> tuple[_Program, list[str], bool]: ...
def program_json(program: _Program, is_relaxed: bool, /) -> str: ...
def klee_minty(dimension: int, /) -> _Program: ...
def solve_lp(
    program: _Program, guess: bool, time_limit: _Seconds, /
) -> tuple[
    str,
    Literal["optimal", "infeasible", "unbounded"],
    Fraction,
    list[Fraction],
    list[Fraction],
    list[Fraction],
    _Work,
]: ...
def find_point(
    oracle: Callable[[list[Fraction]], tuple[Sequence[_Exact], _Exact] | None],
    lower: Sequence[_Exact],
    upper: Sequence[_Exact],
    denominator: int,
    guess: bool,
    time_limit: _Seconds,
    /,
) -> tuple[list[Fraction] | None, int, _Work]: ...

# checker.cpp

def check(
    certificate: tuple[str, bytes],
    game: tuple[str, bytes] | None,
    amounts: tuple[str, bytes] | None,
    program: tuple[str, bytes] | None,
    welfare: bool,
    limits: _Limits,
    /,
) -> tuple[bool, str]: ...
