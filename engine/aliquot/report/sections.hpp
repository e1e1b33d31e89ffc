#pragma once

// The parts of the page, each without its heading.

#include <algorithm>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "aliquot/report/html.hpp"
#include "aliquot/report/report.hpp"

namespace aliquot::detail::report {

/// What several sections need.
struct Subject {
  explicit Subject(const Outcome& solved);

  const Outcome& outcome;
  const Game& game;
  const Distribution& shares;
  std::vector<Index> ranking;
  std::vector<std::int64_t> supporters;  ///< For each alternative, the agents who value it.
  std::vector<std::int64_t> payers;      ///< Those who pay for it.
  std::vector<Index> featured;           ///< The few groups that hold the most money.
  bool is_mixed;                         ///< Whether agents differ in their models.
  bool caps_are_costs;                   ///< Whether each project is capped at just its cost.
};

inline std::span<const Index> first_of(std::span<const Index> list, std::size_t at_most) {
  return list.first(std::min(list.size(), at_most));
}

/// Whose ballot it is: the group's name if it has one, and the number of its voters.
Html ballot_label(const Subject& subject, Index group);

/// As a sentence spells it: "Cobb-Douglas".
std::string_view model_title(Model model);

/// What the model takes a ballot to mean, in a few words.
std::string_view model_gist(Model model);

Html funding_section(const Subject& subject);
Html assumptions_section(const Subject& subject);
Html payments_section(const Subject& subject);
Html fairness_section(const Subject& subject, const Control& control);
Html efficiency_section(const Subject& subject, const ReportOptions& options);
Html comparison_section(const Subject& subject, const ReportOptions& options);
Html reading_section(const Election& election, const ReportOptions& options);
Html checking_section(Model model, const ReportOptions& options);

std::string_view style_sheet();

}  // namespace aliquot::detail::report
