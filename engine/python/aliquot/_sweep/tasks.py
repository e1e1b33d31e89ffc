"""What a sweep is asked to do, and what each task reports."""

import hashlib
import json
from dataclasses import KW_ONLY, asdict, dataclass, field
from functools import cached_property
from typing import Any, TypeAlias

from aliquot import _core
from aliquot._files import content_of
from aliquot._game import Game
from aliquot._numbers import natural
from aliquot._sources import ReadOptions, generate
from aliquot._words import words_of

#: Cells by column. Each is text, a number, a truth value or None.
Row: TypeAlias = dict[str, Any]

OUT_OF_MEMORY: Row = {"status": "limit", "error": "out of memory"}
#: How a task's process says so where it cannot go on: GMP and FLINT have no way back.
OUT_OF_MEMORY_STATUS = 3


@dataclass(frozen=True)
class Generated:
    """The arguments of `generate`, for a game that is made where it is solved.

    With `cloned`, the cloned game of Definition 8.1 is solved instead.
    """

    family: str
    _: KW_ONLY
    agents: int = 10
    alternatives: int = 5
    seed: int = 1
    value_bits: int = 10
    weight_bits: int | None = None
    ballot_length: int = 5
    cloned: bool = False

    def __post_init__(self) -> None:
        _core.require_family(self.family)
        object.__setattr__(self, "cloned", bool(self.cloned))
        for name, size in asdict(self).items():
            if name not in ("family", "cloned") and size is not None:
                object.__setattr__(self, name, natural(name, size))

    def _cells(self) -> Row:
        return asdict(self)

    def _identity(self) -> object:
        return asdict(self)

    def _load(self) -> Game:
        arguments = asdict(self)
        del arguments["cloned"]
        game = generate(**arguments)
        return game.cloned() if self.cloned else game


@dataclass(frozen=True)
class File:
    """A file travels with its content, since a worker may not see our disk."""

    name: str
    content: bytes = field(repr=False)
    options: ReadOptions

    def _cells(self) -> Row:
        return {"file": self.name}

    def _identity(self) -> object:
        identity = [self.name, self._digest, words_of(dict(sorted(self.options.items())))]
        if path := self.options.get("weights_file"):
            identity.append(hashlib.sha256(content_of(path)).hexdigest())
        return identity

    def _load(self) -> Game:
        return Game._of(_core.parse(self.content, self.name, self.options, False))

    @cached_property
    def _digest(self) -> str:
        return hashlib.sha256(self.content).hexdigest()


@dataclass(frozen=True)
class Variant:
    """How to solve. No model stands for the game's own."""

    model: str | None
    method: str
    guess: bool
    cap: str | None = None  #: Several are joined by spaces.
    spend_all: bool = False
    elasticity: int | None = None


@dataclass(frozen=True)
class Task:
    source: File | Generated
    variant: Variant
    time_limit: float | None
    wants_certificate: bool

    def key(self) -> str:
        """Equal for two tasks that give the same row, if neither runs out of time."""
        identity = [_core.version, self.source._identity(), asdict(self.variant)]
        return hashlib.sha256(json.dumps(identity, sort_keys=True).encode()).hexdigest()

    def cells(self) -> Row:
        return self.source._cells() | asdict(self.variant)


@dataclass(frozen=True)
class Report:
    cells: Row
    certificate: str | None = None
