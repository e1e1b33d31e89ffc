"""Failures that are no bugs. The extension raises these too, with the command line's messages."""

import warnings
from collections.abc import Iterable
from types import TracebackType


class Error(Exception):
    """The base of Aliquot's own exceptions."""


class InputError(Error, ValueError):
    """The input is malformed or ambiguous, or asks for something that cannot be done with it."""


class LimitError(Error):
    """The input is past a stated limit, or too large for the chosen method."""


class TimeLimitError(Error, TimeoutError):
    """The time limit has passed."""


class OutputError(Error, OSError):
    """A result could not be written in full."""


class InputWarning(UserWarning):
    """Something in the input was left out, or read by a guess."""


def warn_of(messages: Iterable[str]) -> None:
    """Blames the caller of the public function that calls this one."""
    for message in messages:
        warnings.warn(message, InputWarning, stacklevel=3)


class Located:
    """A context that puts a place before the message of a fault in the input."""

    def __init__(self, place: str) -> None:
        self._place = place

    def __enter__(self) -> None:
        pass

    def __exit__(
        self, kind: object, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        if isinstance(error, Error | TypeError):
            error.args = (f"{self._place}: {error}",)
