// The claims that a certificate can make. Each has a row here.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "checker/reading/json.hpp"

namespace checker {

/// Returns what was proved, in words that follow "Proved: ", or throws a Refusal. It reads all of
/// its input before it judges any, so that malformed input is never reported as a false claim.
using Prover = std::string(Json certificate, std::optional<Json> given_game);

Prover prove_equilibrium;
Prover prove_not_equilibrium;
Prover prove_not_decomposable;
Prover prove_all_equilibria;
Prover prove_level_set_member;
Prover prove_level_set_cut;
Prover prove_level_set_empty;
Prover prove_lp_optimal;
Prover prove_lp_infeasible;
Prover prove_lp_unbounded;

struct Claim {
  std::string_view name;
  Prover* prove;
};

inline constexpr std::array claims{
    Claim{"equilibrium", prove_equilibrium},
    Claim{"not-equilibrium", prove_not_equilibrium},
    Claim{"not-decomposable", prove_not_decomposable},
    Claim{"all-equilibria", prove_all_equilibria},
    Claim{"level-set-member", prove_level_set_member},
    Claim{"level-set-cut", prove_level_set_cut},
    Claim{"level-set-empty", prove_level_set_empty},
    Claim{"lp-optimal", prove_lp_optimal},
    Claim{"lp-infeasible", prove_lp_infeasible},
    Claim{"lp-unbounded", prove_lp_unbounded},
};

}  // namespace checker
