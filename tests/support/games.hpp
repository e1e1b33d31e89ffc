#pragma once

#include <cstdint>
#include <initializer_list>
#include <random>
#include <string>
#include <vector>

#include "aliquot/aliquot.hpp"

namespace support {

using aliquot::Rational;
using Matrix = std::vector<std::vector<Rational>>;

Rational q(const std::string& text);

/// From a text such as "1/2 1/4 1/4".
std::vector<Rational> numbers(const std::string& text);

/// A row of values for each agent; the alternatives are a, b, c, ...
aliquot::Game game_of(const Matrix& values, const std::vector<Rational>& weights = {},
                      const std::vector<std::int64_t>& counts = {});

std::vector<Rational> dense(const std::vector<aliquot::Entry>& entries, aliquot::Index size);

/// Draws the same numbers on every platform, which the standard distributions do not.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  /// From `low` to `high`, both included.
  int between(int low, int high);
  aliquot::Integer bits(unsigned count);

  /// Of either sign, and mostly near 0 or a limit of the machine word.
  aliquot::Integer awkward_integer();

 private:
  std::mt19937_64 engine_;
};

enum class Values { approvals, approvals_times_costs, small, wide, near_ties, extreme };
enum class Weights { equal, small, hundred_bits };

/// Up to so many groups and alternatives, with zeros, unvalued alternatives and counts.
aliquot::Game random_game(Random& random, int groups, int alternatives, Values values,
                          Weights weights);

std::string json_of(const aliquot::Game& game, aliquot::Model model = aliquot::Model::leontief);

}  // namespace support
