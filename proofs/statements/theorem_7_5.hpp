#pragma once

#include "aliquot/lp/program.hpp"
#include "statements/definition/dense.hpp"

namespace statements {

/// The program in the proof of Theorem 7.5, constraint for constraint, with shares in place of 1/n.
aliquot::LinearProgram l1_payment_program(const Game& game, const Distribution& distribution);

}  // namespace statements
