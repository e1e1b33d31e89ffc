#pragma once

#include <functional>
#include <string>
#include <vector>

#include "statements/harness/trial.hpp"

namespace statements {

/// The games with at most so many agents and alternatives, natural values up to `value`, and
/// weights from 1 to `weight`. Every agent values something.
struct Range {
  int agents;
  int alternatives;
  int value;
  int weight = 1;
};

/// The games on which a general claim is checked.
class Family {
 public:
  /// Every game of `exhaustive`, up to the order of the agents, and then `draws` games of `sampled`
  /// for each unit of effort. Below the default effort, `exhaustive` stops at two alternatives.
  Family(Trial& trial, Range exhaustive, Range sampled, int draws);

  /// A failure gains the game that caused it.
  void for_each(const std::function<void(const Game&)>& check) const;

  /// "534 games (all 434 with ...; 100 drawn with ...)".
  const std::string& description() const { return description_; }

 private:
  std::vector<Game> games_;
  std::string description_;
};

/// Profiles on which to test a condition. First come those in which each agent pays in halves of
/// her share: all of them if there are at most 216, and else 40 drawn. Few of those may be
/// equilibria, so the solver's follows, and every profile that moves half of one of its payments.
std::vector<Profile> trial_profiles(Random& random, const Game& game, Model model);

}  // namespace statements
