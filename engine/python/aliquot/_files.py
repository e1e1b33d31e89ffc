"""Paths, and the care that no output takes the place of another file of the same work."""

import os
import stat
from collections.abc import Iterable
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


def inputs_among(*sources: object) -> tuple[str, ...]:
    """Where the files are, for those sources that are paths. To the engine, "-" is a stream."""
    paths = (os.fspath(source) for source in sources if isinstance(source, str | os.PathLike))
    return tuple(os.path.realpath("/dev/stdin" if path == "-" else path) for path in paths)


class Roles:
    """What each file is to one piece of work: "an input", "the table", and so on.

    A file is known under any of its names, and before it exists. Devices and pipes keep nothing
    that could be lost, so they have no role.
    """

    def __init__(self, inputs: Iterable[StrPath] = ()) -> None:
        self._by_place: dict[str, str] = {}
        self._places_by_inode: dict[tuple[int, int], str] = {}
        for path in inputs:
            self.add(path, "an input")

    def of(self, path: StrPath) -> str | None:
        place = os.path.realpath(path)
        if place not in self._by_place and (inode := _inode_of(path)):
            other_name = self._places_by_inode.get(inode)
            if other_name and _inode_of(other_name) == inode:  # Inodes are used again.
                place = other_name
        return self._by_place.get(place)

    def add(self, path: StrPath, role: str) -> None:
        place = os.path.realpath(path)
        if inode := _inode_of(path):
            self._places_by_inode[inode] = place
        if inode or not os.access(path, os.F_OK):
            self._by_place[place] = role

    def claim(self, path: StrPath, role: str) -> None:
        """Gives an output its role, unless the file has another."""
        if (other := self.of(path)) not in (None, role):
            raise InputError(f"{name_of(path)}: {role} would replace {other}")
        self.add(path, role)

    def destination(self, path: StrPath, role: str) -> str:
        """`path` for the engine to write at once, so only a file that is there can be lost."""
        name = os.fsdecode(path)
        file = "/dev/stdout" if name == "-" else name
        inode = _inode_of(file)
        if inode is None:
            self.add(file, role)
        elif inode != _inode_of("/dev/stdout") or self.of(file) == "an input":
            self.claim(file, role)  # On standard output, one text follows another.
        return name


def _inode_of(path: StrPath) -> tuple[int, int] | None:
    """Of a plain file or a folder, if one is there."""
    try:
        status = Path(path).stat()
    except OSError:
        return None
    is_kept = stat.S_ISREG(status.st_mode) or stat.S_ISDIR(status.st_mode)
    return (status.st_dev, status.st_ino) if is_kept else None
