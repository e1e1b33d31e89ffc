// A linear program, how it is read, and whether it is the given one.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "checker/reading/json.hpp"
#include "checker/reading/number.hpp"
#include "checker/reading/number_pool.hpp"

namespace checker::lp {

using Vector = std::vector<Rational>;

/// Where a variable, or the sum of a constraint's terms, must lie. An absent end is infinite.
struct Interval {
  std::string owner;  ///< What messages call it.
  std::optional<Rational> lower;
  std::optional<Rational> upper;
};

struct Coefficient {
  std::size_t row;
  std::size_t column;
  const Rational& value;  ///< In the pool of its program.
};

struct Program {
  int sense = 1;  ///< 1 to minimise, −1 to maximise.
  Rational offset;
  Vector costs;
  std::vector<Interval> variables;
  std::vector<Interval> constraints;
  std::vector<Coefficient> matrix;
  std::unique_ptr<NumberPool> numbers = std::make_unique<NumberPool>();
};

/// The program of a certificate.
Program read_program(Json json);

/// Rejects the certificate unless its program is the `given` one, if any. Returns the words for the
/// program that end a verdict.
std::string establish_subject(const Program& program, std::optional<Json> given);

}  // namespace checker::lp
