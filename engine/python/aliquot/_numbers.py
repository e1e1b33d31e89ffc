"""What counts as a number, and as an id."""

import numbers
import operator
import sys
from decimal import Decimal
from fractions import Fraction
from typing import SupportsFloat, SupportsIndex, TypeAlias

from aliquot import _core
from aliquot._errors import InputError, Located

Number: TypeAlias = SupportsFloat | str
Exact: TypeAlias = int | Fraction
Id: TypeAlias = str | SupportsIndex


def exact(number: object) -> Exact:
    """The number itself, except that a float is the shortest decimal that rounds to it."""
    if type(number) is int or type(number) is Fraction:
        return number
    if isinstance(number, numbers.Rational):
        return Fraction(int(number.numerator), int(number.denominator))
    if isinstance(number, float):
        return _core.parse_rational(repr(float(number)))
    if isinstance(number, str | Decimal):
        return _core.parse_rational(str(number).strip())
    if numpy := sys.modules.get("numpy"):
        if isinstance(number, numpy.floating):
            return _core.parse_rational(numpy.format_float_scientific(number, unique=True))
        if isinstance(number, numpy.bool_):
            return int(number)
    if (gmpy2 := sys.modules.get("gmpy2")) and isinstance(number, gmpy2.mpfr):
        return exact(gmpy2.mpq(number) if gmpy2.is_finite(number) else str(number))
    raise TypeError(f"expected a number, not {type(number).__name__}")


def exact_or_none(number: object) -> Exact | None:
    return None if number is None else exact(number)


def id_text(key: object) -> str:
    """Ids are text. An integer stands for its digits."""
    if isinstance(key, str | numbers.Integral):
        return str(key)
    raise TypeError(f"expected text or an integer as an id, not {type(key).__name__}")


def natural(name: str, number: SupportsIndex) -> int:
    """For a count or a size, which the engine holds in a machine word."""
    whole = operator.index(number)
    if not 0 <= whole < 2**64:
        raise InputError(f"{name} is not a whole number from 0 to 2^64 - 1")
    return whole


def positive(name: str, number: object) -> Exact:
    with Located(name):
        value = exact(number)
        if value <= 0:
            raise InputError(f"{_core.quote(_core.readable(value))} is not positive")
    return value
