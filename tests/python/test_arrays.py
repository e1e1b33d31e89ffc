"""Arrays, sparse matrices and long DataFrames give the games that lists and dicts do."""

import numpy
import pandas
import pytest
import scipy.sparse

import aliquot


@pytest.mark.parametrize("dtype", ["bool", "uint8", "int64", "uint64", "float32", "float64"])
def test_an_array_is_its_rows(dtype):
    rng = numpy.random.default_rng(1)
    array = (rng.random((60, 20)) * 99 * (rng.random((60, 20)) < 0.7)).astype(dtype)
    options = {"alternatives": range(5, 25), "weights": range(1, 61), "budget": 9, "costs": {5: 2}}
    expected = aliquot.Game(list(array), **options)
    for form in (
        array,
        numpy.asfortranarray(array),
        scipy.sparse.coo_array(array),
        scipy.sparse.csc_matrix(array),
    ):
        assert aliquot.Game(form, **options) == expected
    assert aliquot.Game(array) == aliquot.Game(list(array))


def test_faults_in_an_array_name_their_row():
    for number, message in ((-1, "row 1: the value"), (numpy.nan, "row 1: .* is not a number")):
        with pytest.raises(aliquot.InputError, match=message):
            aliquot.Game(numpy.array([[1, 2], [number, 1]]))
    with pytest.raises(aliquot.InputError, match="each of 1 alternatives, not 2"):
        aliquot.Game(numpy.ones((1, 2)), alternatives=["a"])


def test_a_long_frame_is_recognised_or_described():
    frame = pandas.DataFrame(
        {"donor": ["A", "B", "A", "A"], "project": list("pqqp"), "amount": [0.1, 2, 3, 0.2]}
    )
    values = {"A": {"p": "0.3", "q": 3}, "B": {"q": 2}}
    assert aliquot.Game(frame) == aliquot.Game(values)
    frame = frame.set_axis(["x", "y", "z"], axis=1).assign(w=[2, 5, 2, 2])
    named = {"agent_column": "x", "alternative_column": "y", "value_column": "z"}
    assert aliquot.Game(frame, **named, weight_column="w") == aliquot.Game(values, weights=[2, 5])
    with pytest.raises(aliquot.InputError, match="--alternative-column"):
        aliquot.Game(frame)


def test_a_frame_of_numbers_is_long_only_by_its_titles():
    rows = [[1, 10, 4.5], [1, 20, 2], [2, 10, 5]]
    ratings = pandas.DataFrame(rows, columns=["userId", "movieId", "rating"])
    assert aliquot.Game(ratings) == aliquot.Game({1: {10: 4.5, 20: 2}, 2: {10: 5}})
    assert aliquot.Game(pandas.DataFrame(rows, columns=list("abc"))).alternatives == ("a", "b", "c")
