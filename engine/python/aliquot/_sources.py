"""Games from files, and made-up ones."""

import os
from collections.abc import Mapping, Sequence
from typing import Literal, TypedDict, Unpack

from aliquot import _core
from aliquot._errors import warn_of
from aliquot._files import StrPath, inputs_among, name_of
from aliquot._game import Game
from aliquot._numbers import natural
from aliquot._words import words_of


class ReadOptions(TypedDict, total=False):
    """The command line's options for reading. What is left out is recognised from the file."""

    values: Literal["ballot", "cost"]
    weights: Literal["total"]
    negatives: Literal["zero"]
    categories: int
    encoding: str
    delimiter: str
    decimal_mark: Literal["point", "comma"]
    header_line: int
    layout: Literal["wide", "long", "transposed"]
    first_column: Literal["agents", "values"]
    totals: Literal["drop", "keep"]
    agent_column: str
    alternative_column: str
    value_column: str
    weight_column: str
    alternative_columns: Sequence[str]
    ignore_columns: Sequence[str]
    where: Mapping[str, object] | Sequence[str]
    cell_value: Mapping[str, object] | Sequence[str]
    sheet: str
    category: Sequence[str]
    weights_file: StrPath
    limits: Mapping[str, int]
    threads: int


def read(source: StrPath | bytes, **options: Unpack[ReadOptions]) -> Game:
    """Reads Pabulib, PrefLib, a table, a workbook or a JSON game, from a path or its content."""
    if isinstance(source, bytes):
        path, election = "", _core.parse(source, "the input", options, True)
    else:
        path, election = name_of(source), _core.read(os.fspath(source), options)
    warn_of(election.warnings())
    game = Game._of(election)
    game._origin = path, words_of({**options, "threads": None})
    game._inputs = inputs_among(source, options.get("weights_file"))
    return game


def generate(
    family: str,
    *,
    agents: int = 10,
    alternatives: int = 5,
    seed: int = 1,
    value_bits: int = 10,
    weight_bits: int | None = None,
    ballot_length: int = 5,
) -> Game:
    """A made-up game of a seeded family: the one that `aliquot generate` prints."""
    election = _core.generate(
        family,
        natural("agents", agents),
        natural("alternatives", alternatives),
        natural("seed", seed),
        natural("value_bits", value_bits),
        None if weight_bits is None else natural("weight_bits", weight_bits),
        natural("ballot_length", ballot_length),
    )
    return Game._of(election)
