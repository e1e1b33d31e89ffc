#include "aliquot/ballots/description.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "aliquot/exact/decimal.hpp"

namespace aliquot::detail {

std::vector<Fact> describe(const Election& election) {
  const auto& [game, background] = election;
  const Lists& ballots = game.detail().values.columns;
  const std::vector<bool> valued = valued_alternatives(game);

  std::vector<Fact> facts = background.facts;
  const auto add = [&](std::string subject, std::string finding) {
    if (!finding.empty()) {
      facts.push_back({std::move(subject), std::move(finding)});
    }
  };
  add("description", background.description);
  add("model", std::string(background.model ? to_string(*background.model) : ""));
  if (const Index own = game.detail().groups_with_model; own > 0) {
    add("groups with a model of their own", std::to_string(own));
  }
  if (const std::optional<unsigned> elasticity = game.detail().elasticity) {
    add("elasticity", std::to_string(*elasticity));
  }
  add("agents", std::to_string(game.agent_count()));
  add("groups", std::to_string(game.group_count()));
  add("weights", all_equal(game.detail().weight_ids) ? "equal" : "unequal");
  add("alternatives", std::to_string(game.alternative_count()));
  add("unvalued alternatives", std::to_string(std::count(valued.begin(), valued.end(), false)));
  if (const Caps& caps = game.detail().caps; game.has_caps()) {
    add("capped alternatives",
        std::to_string(std::ssize(caps) - std::count(caps.begin(), caps.end(), std::nullopt)));
  }
  add("positive values", std::to_string(ballots.item_count()));
  add("budget", background.budget ? to_exact_text(*background.budget) : "");
  add("currency", background.currency);
  return facts;
}

std::string describe_roles(const Background& background) {
  std::string roles;
  std::string left_out;
  for (const auto& [subject, finding] : background.facts) {
    if (subject == "left out") {
      left_out = "Left out: " + finding + ".\n";
    } else if (subject == "agents from") {
      roles = "Agents from " + finding;
    } else if (!roles.empty() && (subject.ends_with(" from") || subject == "weighted by")) {
      roles.append("; ").append(subject).append(" ").append(finding);
    } else if (!roles.empty() && (subject == "values" || subject == "rows kept")) {
      roles.append("; ").append(subject).append(": ").append(finding);
    }
  }
  return roles.empty() ? "" : roles + ".\n" + left_out;
}

}  // namespace aliquot::detail
