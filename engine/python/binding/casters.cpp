#include "python/binding/casters.hpp"

#include "python/binding/gil.hpp"

namespace aliquot::python {
namespace {

// Long integers cross by halves, in O(n log n) time. Decimal text would take quadratic time in
// Python, which refuses it beyond 4300 digits.

nb::object int_of(const Integer& integer) {
  if (const auto small = integer.to_int64()) {
    return nb::int_(*small);
  }
  const std::uint64_t half = integer.bits() / 2;
  const Integer high = integer >> half;
  return (int_of(high) << nb::int_(half)) + int_of(integer - (high << half));
}

Integer integer_of(nb::handle integer) {
  if (std::int64_t small = 0; nb::try_cast(integer, small, false)) {
    return small;
  }
  const auto half = nb::cast<std::uint64_t>(integer.attr("bit_length")()) / 2;
  const nb::object high = integer >> nb::int_(half);
  return (integer_of(high) << half) + integer_of(integer - (high << nb::int_(half)));
}

/// A Fraction's terms are properties, written in Python.
Integer term_of(nb::handle fraction, const char* name) {
  return integer_of(result_of(enter_python(PyObject_GetAttrString, fraction.ptr(), name)));
}

/// The GIL guards the pointer. A static's own guard could deadlock, as an import may yield the GIL.
nb::handle fraction_type() {
  static PyObject* type = nullptr;
  if (type == nullptr) {
    type = nb::getattr(nb::module_::import_("fractions"), "Fraction").release().ptr();
  }
  return type;
}

}  // namespace

nb::object to_python(const Rational& number) {
  const nb::object terms = nb::make_tuple(int_of(number.numerator()), int_of(number.denominator()));
  return result_of(enter_python(PyObject_CallObject, fraction_type().ptr(), terms.ptr()));
}

nb::object to_python(const Entry& entry) {
  return nb::make_tuple(entry.alternative, to_python(entry.amount));
}

nb::object to_python(const Enclosure& bounds) {
  return nb::make_tuple(to_python(bounds.lower), to_python(bounds.upper));
}

nb::object to_python(const Work& work) {
  nb::dict counters;
  for (const auto& [name, count] : detail::work_counters) {
    counters[nb::cast(name)] = work.*count;
  }
  return counters;
}

void assign(Rational& number, nb::handle int_or_fraction) {
  number = nb::isinstance<nb::int_>(int_or_fraction)
               ? Rational(integer_of(int_or_fraction))
               : Rational(term_of(int_or_fraction, "numerator"),
                          term_of(int_or_fraction, "denominator"));
}

void assign(Entry& entry, nb::handle pair) {
  std::tie(entry.alternative, entry.amount) = nb::cast<std::pair<Index, Rational>>(pair);
}

}  // namespace aliquot::python
