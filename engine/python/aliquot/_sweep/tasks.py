"""What a sweep is asked to do, and what each task reports."""

import hashlib
import json
from dataclasses import KW_ONLY, asdict, dataclass, field
from functools import cached_property

from aliquot import _core
from aliquot._files import content_of
from aliquot._game import MOST_CLONED_VALUES
from aliquot._numbers import natural
from aliquot._sources import ReadOptions
from aliquot._sweep.child import Order, Row, Source
from aliquot._words import words_of

OUT_OF_MEMORY: Row = {"status": "limit", "error": "out of memory"}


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

    def _source(self) -> Source:
        sizes = self.agents, self.alternatives, self.seed, self.value_bits, self.weight_bits
        source = Source(generate=(self.family, *sizes, self.ballot_length))
        if self.cloned:
            source["cloned"] = (MOST_CLONED_VALUES,)
        return source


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

    def _source(self) -> Source:
        return Source(parse=(self.content, self.name, self.options, False))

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
    audit: bool = False


@dataclass(frozen=True)
class Task:
    source: File | Generated
    variant: Variant
    time_limit: float | None
    wants_certificate: bool

    @cached_property
    def key(self) -> str:
        """Equal for two tasks that give the same row, if neither runs out of time."""
        identity = [_core.version, self.source._identity(), vars(self.variant)]
        return hashlib.sha256(json.dumps(identity, sort_keys=True).encode()).hexdigest()

    def cells(self) -> Row:
        return self.source._cells() | vars(self.variant)

    def order(self) -> Order:
        return Order(
            source=self.source._source(),
            variant=vars(self.variant),
            time_limit=self.time_limit,
            wants_certificate=self.wants_certificate,
        )


@dataclass(frozen=True)
class Report:
    cells: Row
    certificate: str | None = None
