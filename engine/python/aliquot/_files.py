"""Paths, for the files that Python reads itself."""

import os
from pathlib import Path
from typing import TypeAlias

from aliquot._errors import InputError

StrPath: TypeAlias = str | os.PathLike[str]


def name_of(path: StrPath) -> str:
    """The path as valid text, whatever its bytes."""
    if isinstance(path, str) and "\n" in path:
        raise TypeError("a str is taken for a path; pass a file's content as bytes")
    return os.fsencode(path).decode(errors="backslashreplace")


def content_of(path: StrPath) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"{name_of(path)}: {error.strerror}") from error
