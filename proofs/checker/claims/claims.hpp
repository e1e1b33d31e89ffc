// The claims that a certificate can make. Each has a row here.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "checker/reading/json.hpp"

namespace checker {

/// What the caller wants proved besides the claim. A Prover gets only what fits its row below.
struct Given {
  std::optional<Json> game;
  std::optional<Json> program;
  std::optional<Json> amounts;
  bool welfare;
};

/// A key of a certificate that version 1 does not have.
inline std::optional<Json> find_in_version_2(Json certificate, std::string_view key) {
  const std::optional<Json> member = certificate.find(key);
  if (member && certificate.at("version").positive_integer() == 1) {
    member->malformed("this key needs version 2");
  }
  return member;
}

/// Returns what was proved, in words that follow "Proved: ", or throws a Refusal. It reads all of
/// its input before it judges any, so that malformed input is never reported as a false claim.
using Prover = std::string(Json certificate, const Given& given);

Prover prove_equilibrium;
Prover prove_not_equilibrium;
Prover prove_not_decomposable;
Prover prove_all_equilibria;
Prover prove_utilities;
Prover prove_audit;
Prover prove_cycle;
Prover prove_level_set_member;
Prover prove_level_set_cut;
Prover prove_level_set_empty;
Prover prove_level_set_optimum;
Prover prove_lp_optimal;
Prover prove_lp_infeasible;
Prover prove_lp_unbounded;

/// --game fits the first two, --welfare and --amounts the first, and --program the last.
enum class Topic { equilibrium, game, program };

struct Claim {
  std::string_view name;
  Prover* prove;
  Topic topic = Topic::game;
};

inline constexpr std::array claims{
    Claim{"equilibrium", prove_equilibrium, Topic::equilibrium},
    Claim{"not-equilibrium", prove_not_equilibrium},
    Claim{"not-decomposable", prove_not_decomposable},
    Claim{"all-equilibria", prove_all_equilibria},
    Claim{"utilities", prove_utilities},
    Claim{"audit", prove_audit},
    Claim{"cycle", prove_cycle},
    Claim{"level-set-member", prove_level_set_member},
    Claim{"level-set-cut", prove_level_set_cut},
    Claim{"level-set-empty", prove_level_set_empty},
    Claim{"level-set-optimum", prove_level_set_optimum},
    Claim{"lp-optimal", prove_lp_optimal, Topic::program},
    Claim{"lp-infeasible", prove_lp_infeasible, Topic::program},
    Claim{"lp-unbounded", prove_lp_unbounded, Topic::program},
};

}  // namespace checker
