#include "aliquot/questions/decompose.hpp"

#include <fmt/format.h>

#include "aliquot/base/names.hpp"
#include "aliquot/certificates/members.hpp"
#include "aliquot/certificates/not_decomposable.hpp"
#include "aliquot/exact/decimal.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/proposals/proposals.hpp"
#include "cli/answer.hpp"
#include "cli/input.hpp"

namespace aliquot::cli {
namespace {

DecomposeMethod parse_decompose_method(std::string_view name) {
  return detail::Names<DecomposeMethod, 2>{"method", {"flow", "lp"}}.parse(name);
}

Answer profile_answer(const Game& game, const Profile& profile, const Session& session) {
  constexpr Index most_groups_shown = 200;
  const bool is_shown =
      session.format() != detail::Format::table || game.group_count() <= most_groups_shown;
  const auto table = [&, is_shown] {
    using Kind = detail::Table::Kind;
    detail::Table payments{{{"agent", Kind::number}, {"alternative"}, {"share", Kind::number}}};
    for (Index group = 0; is_shown && group < game.group_count(); ++group) {
      for (const auto& [x, amount] : profile.strategy(group)) {
        payments.rows.push_back(
            {std::to_string(group), game.alternatives()[x], cell(amount, session)});
      }
    }
    return payments;
  };
  return {is_shown ? "Each one agent of a group pays:"
                   : "The profile is long; --format csv and --format json print it.",
          table,
          [&](detail::JsonWriter& json) { write_profile(json.key("profile"), game, profile); }};
}

Answer shortfall_answer(const Game& game, const Distribution& distribution,
                        const Shortfall& shortfall, const Session& session) {
  const auto table = [&] {
    detail::Table listed{{{"unaffordable"}, {"share", detail::Table::Kind::number}}};
    for (const Index x : shortfall.alternatives) {
      listed.rows.push_back({game.alternatives()[x], cell(distribution[x], session)});
    }
    return listed;
  };
  const auto members = [&](detail::JsonWriter& json) {
    write_ids(json.key("unaffordable"), game, shortfall.alternatives);
    if (shortfall.with_unspent) {
      json.key("with_unspent").value() << "true";
    }
    json.key("needed").number(shortfall.needed);
    json.key("available").number(shortfall.available);
  };
  return {fmt::format("{} {}, but the agents who may {} hold {}.",
                      !shortfall.with_unspent ? "These alternatives need"
                      : shortfall.alternatives.empty()
                          ? "It leaves unspent"
                          : "These alternatives and what is left unspent come to",
                      detail::readable(shortfall.needed),
                      !shortfall.with_unspent          ? "pay for them"
                      : shortfall.alternatives.empty() ? "keep money"
                                                       : "pay for them or keep money",
                      detail::readable(shortfall.available)),
          table, members};
}

Exit run_decompose(const Arguments& arguments, Session& session) {
  const DecomposeOptions options{
      arguments.parsed("--method", parse_decompose_method).value_or(DecomposeMethod::flow),
      Session::control(), !arguments.has("--no-guess")};
  const Election election = read_input(arguments, session);
  const Game& game = election.game;
  const Model model = *election.background.model;
  const Distribution distribution =
      read_distribution(arguments.get("--distribution"), game, session.limits());
  const Decomposition result = decompose(game, model, distribution, options);
  if (std::ostream* file = session.file("--certificate")) {
    write_certificate(*file, game, model, distribution, result);
  }

  const auto* profile = std::get_if<Profile>(&result.answer);
  const bool yes = profile != nullptr;
  const Answer witness =
      yes ? profile_answer(game, *profile, session)
          : shortfall_answer(game, distribution, std::get<Shortfall>(result.answer), session);
  const auto members = [&](detail::JsonWriter& json) {
    json.key("model").string(to_string(model));
    json.key("decomposable").value() << (yes ? "true" : "false");
    witness.members(json);
  };
  print({fmt::format("{} equilibrium in {} has this distribution.\n{}", yes ? "Yes: an" : "No: no",
                     detail::kind_in_words(game, model), witness.sentences),
         witness.table, members, result.work},
        session);
  return yes ? Exit::done : Exit::no;
}

}  // namespace

Command decompose_command() {
  return {"decompose",
          "Can this distribution be an equilibrium? Who would pay?",
          "Exits with 0 for yes and 1 for no. Either answer has a certificate.\n\n"
          "Example: aliquot decompose city.pb --model l1 --distribution plan.csv",
          {input_options(),
           {{"--distribution", "FILE", "JSON with the key \"distribution\", or a CSV table",
             Option::Use::required},
            {"--method", "METHOD", "flow (the default), or lp: the simplex method"},
            no_guess_option(),
            format_option(),
            certificate_option(),
            stats_option()},
           limit_options()},
          run_decompose};
}

}  // namespace aliquot::cli
