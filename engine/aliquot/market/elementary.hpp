#pragma once

// Floating point for the guess. The C library picks its exp and log by the instruction set, and
// they round differently. These use only operations that IEEE 754 rounds in one way, so the guess
// is the same on every processor.

#include <span>

#include "aliquot/exact/rational.hpp"

namespace aliquot::detail {

/// For a number from -700 to 700, to about fifteen digits.
double exponential(double number);

/// Replaces each number, from -700 to 700, by its exponential to about eight digits.
void exponentiate(std::span<double> numbers);

/// Natural, of a positive number, to about fifteen digits.
double logarithm(double number);
double logarithm(const Rational& number);

/// Times 2^exponent, to about fifteen digits.
double approximately(const Rational& number, std::int64_t exponent = 0);

}  // namespace aliquot::detail
