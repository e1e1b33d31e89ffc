"""Where a sweep writes. What would fail or do harm after the last task is refused before any."""

import re
from pathlib import Path

from aliquot._errors import InputError
from aliquot._files import Roles, StrPath, name_of
from aliquot._sweep.table import could_be_table
from aliquot._sweep.tasks import Generated, Task


class Outputs:
    """The table, its journal and the certificates. None is an input, or another of these."""

    def __init__(self, inputs: list[StrPath], out: StrPath | None, folder: StrPath | None) -> None:
        self.roles = Roles(inputs)
        for stream, role in [("/dev/stdout", "standard output"), ("/dev/stderr", "standard error")]:
            if self.roles.of(stream) is None:
                self.roles.add(stream, role)
        self.table = None if out is None else Path(out)
        self.journal = None if self.table is None else Path(f"{self.table}.journal")
        self.folder = None if folder is None else Path(folder)
        if self.table and self.journal:
            self._claim_file(self.table, "the table")
            self._claim_file(self.journal, "the journal")
            if not could_be_table(self.table):
                raise InputError(
                    f"{name_of(self.table)}: the table would replace a file that is no sweep's "
                    "table; name another, or remove it first"
                )
        if self.folder:
            self._make_folder(self.folder)

    def certificate_of(self, task: Task) -> Path | None:
        if self.folder is None:
            return None
        source = task.source
        stem = source.family if isinstance(source, Generated) else Path(source.name).stem
        words = [re.sub(r"\W", "_", stem, flags=re.ASCII)[:80], task.variant.model, task.key[:16]]
        path = self.folder / ("-".join(filter(None, words)) + ".json")
        self.roles.claim(path, f"the certificate {path.name}")
        return path

    def _claim_file(self, path: Path, role: str) -> None:
        if path.exists() and not path.is_file():
            raise InputError(f"{name_of(path)}: {role} needs a plain file")
        self.roles.claim(path, role)

    def _make_folder(self, path: Path) -> None:
        for folder in [path, *path.parents]:
            if not folder.is_dir():
                self.roles.claim(folder, "the folder of certificates")
        try:
            path.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"{name_of(path)}: {error.strerror}") from error
