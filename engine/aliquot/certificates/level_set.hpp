#pragma once

#include <iosfwd>

#include "aliquot/models/leontief/level_set.hpp"

namespace aliquot {

/// What separate() found: the claim `level-set-member` or `level-set-cut`.
void write_certificate(std::ostream& stream, const Game& game, const Rational& z0,
                       const Point& point, const std::optional<Cut>& cut);

/// What decide_level_set() found: `level-set-member` or `level-set-empty`.
void write_certificate(std::ostream& stream, const Game& game, const Rational& z0,
                       const std::variant<Point, EmptinessProof>& answer);

namespace detail {

class JsonWriter;

/// The claim `level-set-optimum`: the point has the greatest mean, which is that of `equilibrium`.
void write_optimum(std::ostream& stream, const Game& game, const Point& point,
                   const Equilibrium& equilibrium);

/// An object with "utilities" and "distribution", as the value of a member that has been begun.
void write_point(JsonWriter& json, const Game& game, const Point& point);

}  // namespace detail
}  // namespace aliquot
