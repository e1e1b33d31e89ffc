#pragma once

// How the engine's values cross into Python and back. They cross as plain data: the package in
// ../aliquot/ gives them names, and decides what else counts as a number.

#include <cstdint>
#include <utility>

#include <nanobind/nanobind.h>
#include <nanobind/stl/filesystem.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "aliquot/base/control.hpp"
#include "aliquot/exact/enclosure.hpp"
#include "aliquot/game/sparse_rows.hpp"

namespace aliquot::python {

namespace nb = nanobind;

// Each of these throws on failure.
nb::object to_python(const Rational& number);   ///< A Fraction.
nb::object to_python(const Entry& entry);       ///< (alternative, amount)
nb::object to_python(const Enclosure& bounds);  ///< (lower, upper)
nb::object to_python(const Work& work);         ///< A dict of all counters.
void assign(Rational& number, nb::handle int_or_fraction);
void assign(Entry& entry, nb::handle pair);

}  // namespace aliquot::python

namespace nanobind::detail {

/// Adapts those functions to nanobind, whose casters must not throw.
template <typename T>
struct plain_caster {
  NB_TYPE_CASTER(T, const_name("object"))

  bool from_python(handle source, std::uint32_t /*flags*/, cleanup_list* /*cleanup*/) noexcept {
    try {
      aliquot::python::assign(value, source);
      return true;
    } catch (const std::exception&) {
      return false;
    }
  }

  static handle from_cpp(const T& source, rv_policy /*policy*/,
                         cleanup_list* /*cleanup*/) noexcept {
    try {
      return aliquot::python::to_python(source).release();
    } catch (python_error& error) {
      error.restore();
    } catch (const std::bad_alloc&) {
      PyErr_NoMemory();
    }
    return {};
  }
};

template <>
struct type_caster<aliquot::Rational> : plain_caster<aliquot::Rational> {};
template <>
struct type_caster<aliquot::Entry> : plain_caster<aliquot::Entry> {};
template <>
struct type_caster<aliquot::Enclosure> : plain_caster<aliquot::Enclosure> {};
template <>
struct type_caster<aliquot::Work> : plain_caster<aliquot::Work> {};

}  // namespace nanobind::detail
