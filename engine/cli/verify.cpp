#include "aliquot/questions/verify.hpp"

#include <fmt/format.h>

#include "aliquot/certificates/equilibrium.hpp"
#include "aliquot/certificates/not_equilibrium.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/proposals/proposals.hpp"
#include "cli/answer.hpp"
#include "cli/input.hpp"

namespace aliquot::cli {
namespace {

detail::Table deviation_table(const Game& game, const Profile& profile,
                              const std::optional<Deviation>& deviation, const Session& session) {
  using Kind = detail::Table::Kind;
  detail::Table table{{{"agent", Kind::number},
                       {"alternative"},
                       {"pays", Kind::number},
                       {"best_response", Kind::number}}};
  if (!deviation) {
    return table;
  }
  std::map<Index, std::pair<Rational, Rational>> payments;
  for (const auto& [x, amount] : profile.strategy(deviation->group)) {
    payments[x].first = amount;
  }
  for (const auto& [x, amount] : deviation->best_response) {
    payments[x].second = amount;
  }
  for (const auto& [x, amounts] : payments) {
    table.rows.push_back({std::to_string(deviation->group), game.alternatives()[x],
                          cell(amounts.first, session), cell(amounts.second, session)});
  }
  return table;
}

Exit run_verify(const Arguments& arguments, Session& session) {
  const UtilityOptions options = utility_options(arguments);
  const Election election = read_input(arguments, session);
  const Game& game = election.game;
  const Model model = *election.background.model;
  const Profile profile = read_profile(arguments.get("--profile"), game, session.limits());
  const Distribution distribution = distribution_of(game, profile);
  const std::optional<Deviation> deviation =
      detail::verify_at(game, model, profile, distribution, options);
  if (std::ostream* file = session.file("--certificate"); file != nullptr && deviation) {
    write_certificate(*file, game, model, profile, deviation);
  } else if (file != nullptr) {
    detail::write_equilibrium(*file, game, model, distribution, profile);
  }

  std::string sentences =
      fmt::format("{}: the profile is {} equilibrium in {}.", deviation ? "No" : "Yes",
                  deviation ? "not an" : "an", detail::kind_in_words(game, model));
  const Rational power = deviation ? detail::power_of(game, model, deviation->group, options) : 1;
  if (deviation) {
    sentences +=
        fmt::format("\nAn agent of {} has the utility {}, and would gain {} by a best response{}.",
                    agent_label(game, deviation->group), readable(deviation->utility),
                    readable(deviation->gain), power_remark(power));
  }
  const auto members = [&](detail::JsonWriter& json) {
    json.key("model").string(to_string(model));
    json.key("equilibrium").value() << (deviation ? "false" : "true");
    if (deviation) {
      json.key("agent").value() << std::to_string(deviation->group);
      json.key("best_response").entries(game.alternatives(), deviation->best_response);
      json.key("utility").enclosure(deviation->utility);
      json.key("gain").enclosure(deviation->gain);
      write_power(json, power);
    }
  };
  print({sentences, [&] { return deviation_table(game, profile, deviation, session); }, members},
        session);
  return deviation ? Exit::no : Exit::done;
}

}  // namespace

Command verify_command() {
  return {"verify",
          "Is this profile an equilibrium? If not, who gains?",
          "Exits with 0 for yes and 1 for no. Either answer has a certificate.\n\n"
          "Example: aliquot verify city.pb --profile proof.json",
          {input_options(),
           {{"--profile", "FILE", "JSON with the key \"profile\", or a CSV table",
             Option::Use::required},
            power_option(),
            format_option(),
            certificate_option()},
           limit_options()},
          run_verify};
}

}  // namespace aliquot::cli
