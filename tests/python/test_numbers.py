from decimal import Decimal
from fractions import Fraction

import gmpy2
import numpy
import pytest

import aliquot


def taken(number):
    return aliquot.Game([{"a": number}]).groups[0].values["a"]


@pytest.mark.parametrize(
    ("number", "expected"),
    [
        (3, 3),
        (True, 1),
        (Fraction(1, 3), Fraction(1, 3)),
        (Decimal("0.1000000000000000000000000000001"), Fraction(10**30 + 1, 10**31)),
        (Decimal("1E+3"), 1000),
        (" 2/6 ", Fraction(1, 3)),
        ("1e-30", Fraction(1, 10**30)),
        (gmpy2.mpz(2) ** 100, 2**100),
        (gmpy2.mpq(2, 7), Fraction(2, 7)),
        (gmpy2.mpfr(0.1), Fraction(0.1)),
        (numpy.uint64(2**64 - 1), 2**64 - 1),
        (numpy.True_, 1),
        (0.1, Fraction(1, 10)),
        (0.1 + 0.2, Fraction("0.30000000000000004")),
        (1e23, 10**23),
        (numpy.float64(0.1), Fraction(1, 10)),
        (numpy.float32(0.1), Fraction(1, 10)),
        (numpy.float16(2), 2),
    ],
)
def test_numbers_are_taken_by_the_documented_rule(number, expected):
    assert taken(number) == expected
    assert type(taken(number)) is Fraction


@pytest.mark.parametrize("bits", [0, 30, 61, 62, 63, 64, 65, 127, 128, 129, 50_000])
@pytest.mark.parametrize("sign", [1, -1])
def test_integers_of_any_length_cross_both_ways(bits, sign):
    for offset in (-1, 0, 1):
        number = Fraction(sign * (2**bits + offset), 3**bits)
        program = aliquot.LinearProgram({}, {}, offset=number)
        assert aliquot.solve_lp(program).objective == number


def test_a_result_beyond_the_limit_of_str_shows_and_checks():
    long = 10**5000 + 1
    result = aliquot.solve(aliquot.Game([[long, 1]]))
    assert result.distribution == {"0": Fraction(long, long + 1), "1": Fraction(1, long + 1)}
    assert "~" in repr(result)
    assert "~" in result._repr_html_()
    assert aliquot.check(result)


@pytest.mark.parametrize(
    "number",
    [
        float("nan"),
        float("inf"),
        Decimal("NaN"),
        numpy.float32("inf"),
        gmpy2.mpfr("nan"),
        "1/0",
        -1,
    ],
)
def test_what_is_no_value_is_refused_with_its_row(number):
    with pytest.raises(aliquot.InputError, match=r"^row 1: "):
        aliquot.Game([{"a": 1}, {"a": number}])


@pytest.mark.parametrize("thing", [None, 1j, b"1", [1]])
def test_what_is_no_number_is_a_type_error(thing):
    with pytest.raises(TypeError, match="row 0: expected a number"):
        taken(thing)


def test_a_huge_exponent_is_refused_before_it_is_expanded():
    with pytest.raises(aliquot.LimitError, match="exponent"):
        taken(Decimal("1e999999999"))
