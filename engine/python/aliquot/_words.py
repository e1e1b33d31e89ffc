"""Spells keywords as the command line does, for the commands that a report shows."""

from collections.abc import Iterable, Mapping

_SINGULARS = {"ignore_columns": "ignore_column", "limits": "limit"}


def flag_of(keyword: str) -> str:
    return "--" + _SINGULARS.get(keyword, keyword).replace("_", "-")


def words_of(options: Mapping[str, object]) -> tuple[str, ...]:
    """None and False stand for an option that is not given, and True for a flag."""
    words: list[str] = []
    for keyword, value in options.items():
        if value is True:
            words.append(flag_of(keyword))
        elif value is not None and value is not False:
            for item in _items_of(value):
                words += flag_of(keyword), str(item)
    return tuple(words)


def _items_of(value: object) -> Iterable[object]:
    if isinstance(value, Mapping):
        return [f"{name}={number}" for name, number in value.items()]
    return value if isinstance(value, Iterable) and not isinstance(value, str) else [value]
