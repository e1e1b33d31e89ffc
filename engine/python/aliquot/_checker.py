"""Certificates, and the checker."""

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Protocol, runtime_checkable

from aliquot import _core
from aliquot._display import Tabular
from aliquot._files import Roles, StrPath, content_of, name_of
from aliquot._game import Game


@dataclass(frozen=True, repr=False, eq=False, kw_only=True)
class Certified(Tabular):
    """An answer that comes with a proof."""

    #: The files that the question was read from.
    _inputs: tuple[str, ...] = field(default=(), compare=False)

    @abstractmethod
    def certificate(self) -> str:
        """The proof, as JSON for `check` and aliquot-check."""

    def write_certificate(self, path: StrPath) -> None:
        """Writes the proof to a file, which appears whole or not at all."""
        _core.write_file(self._files.destination(path, "the certificate"), self.certificate())

    @cached_property
    def _files(self) -> Roles:
        return Roles(self._inputs)


@dataclass(frozen=True, repr=False, kw_only=True)
class Answer(Certified):
    """An answer that holds its proof, as the engine wrote it."""

    _certificate: str

    def certificate(self) -> str:
        return self._certificate


@dataclass(frozen=True)
class Verdict:
    """What the checker found. It is true if the claim is proved."""

    proved: bool
    message: str

    def __bool__(self) -> bool:
        return self.proved


@runtime_checkable
class HasJson(Protocol):
    """A game, a linear program or an equilibrium."""

    def to_json(self) -> str: ...


def check(
    certificate: Certified | StrPath | bytes,
    *,
    game: Game | StrPath | bytes | None = None,
    program: HasJson | StrPath | bytes | None = None,
    welfare: bool = False,
    amounts: HasJson | StrPath | bytes | None = None,
    limits: Mapping[str, int] | None = None,
) -> Verdict:
    """Runs the checker of aliquot-check, which shares no code with the solvers.

    A malformed file raises InputError; a false claim does not. Each file is a path, its content as
    bytes, or the object that it is written from.

    Args:
        game: the certificate must be about this Game and its model.
        program: the certificate must be about this LinearProgram.
        welfare: also prove that no equilibrium of its linear game has a greater welfare.
        amounts: also prove that this Equilibrium's amounts are the shares rounded, and add up.
    """
    if isinstance(certificate, Certified):
        certificate = certificate.certificate().encode()
    verdict = _core.check(
        _document(certificate, "the certificate"),
        None if game is None else _document(game, "the game"),
        None if amounts is None else _document(amounts, "the result"),
        None if program is None else _document(program, "the program"),
        bool(welfare),
        limits or {},
    )
    return Verdict(*verdict)


def _document(source: HasJson | StrPath | bytes, role: str) -> tuple[str, bytes]:
    if isinstance(source, HasJson):
        return role, source.to_json().encode()
    if isinstance(source, bytes):
        return role, source
    return name_of(source), content_of(source)
