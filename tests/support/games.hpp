#pragma once

#include <string>
#include <vector>

#include "aliquot/aliquot.hpp"
#include "statements/definition/dense.hpp"
#include "statements/definition/random.hpp"

namespace support {

using aliquot::Rational;
using statements::dense;
using statements::game_of;
using statements::Matrix;
using statements::Random;

Rational q(const std::string& text);

/// From a text such as "1/2 1/4 1/4".
std::vector<Rational> numbers(const std::string& text);

/// Of either sign, and mostly near 0 or a limit of the machine word.
aliquot::Integer awkward_integer(Random& random);

enum class Values { approvals, approvals_times_costs, small, wide, near_ties, extreme, sixty_bits };
enum class Weights { equal, small, hundred_bits };

/// Up to so many groups and alternatives, with zeros, unvalued alternatives and counts.
aliquot::Game random_game(Random& random, int groups, int alternatives, Values values,
                          Weights weights);

std::string json_of(const aliquot::Game& game, aliquot::Model model = aliquot::Model::leontief);

}  // namespace support
