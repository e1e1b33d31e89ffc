#include "aliquot/certificates/audit.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/proposals/proposals.hpp"
#include "cli/answer.hpp"
#include "cli/input.hpp"
#include "cli/solver_options.hpp"

namespace aliquot::cli {
namespace {

Audit audit_of_call(const Arguments& arguments, const Session& session, const Game& game,
                    Model model) {
  AuditOptions options{Session::control(), !arguments.has("--no-guess")};
  options.max_size = arguments.count("--max-size").value_or(options.max_size);
  detail::require_auditable(game, model, options);
  if (!arguments.has("--distribution")) {
    return audit(game, model, solve(game, model, solve_options_from(arguments, game)), options);
  }
  for (const Option& option : choice_options()) {
    if (arguments.has(option.name)) {
      throw InputError(option.name + " chooses an equilibrium, which --distribution replaces");
    }
  }
  return audit(game, model,
               read_distribution(arguments.get("--distribution"), game, session.limits()), options);
}

/// "agents[0], agents[2] and 5 more groups".
std::string some_of(const std::vector<Index>& groups, const Game& game) {
  constexpr std::size_t most_named = 3;
  std::string list;
  for (std::size_t k = 0; k < std::min(groups.size(), most_named); ++k) {
    detail::append_listed(list, agent_label(game, groups[k]));
  }
  return groups.size() <= most_named
             ? list
             : list + " and " + detail::counted(groups.size() - most_named, "more group");
}

std::string audit_sentences(const Audit& found, const Game& game, Model model, bool is_given) {
  std::string text = fmt::format(
      "The {} is {}Pareto efficient in {}.\n", is_given ? "distribution" : "equilibrium",
      found.dominated_by ? "not " : "", detail::kind_in_words(game, model));
  if (found.dominated_by) {
    text += fmt::format("Under dominated_by nobody is worse off, and {} of {} better off: {}.\n",
                        detail::agents_in(game, found.gainers),
                        detail::counted(static_cast<std::uint64_t>(game.agent_count()), "agent"),
                        some_of(found.gainers, game));
  }
  text += fmt::format("Its welfare is {}, or {}% of the greatest, which is {} at the optimum.",
                      detail::readable(found.welfare),
                      found.welfare == found.greatest_welfare
                          ? "100"
                          : detail::to_fixed(found.welfare / found.greatest_welfare * 100, 2),
                      detail::readable(found.greatest_welfare));
  if (found.price_of_anarchy) {
    text += fmt::format("\nThe price of anarchy is {}.", detail::readable(*found.price_of_anarchy));
  }
  if (detail::overlap_differs(game, model)) {
    text +=
        "\nFor an l1 agent this counts the overlap with her peak: unlike her utility, that does "
        "not fall\nwhen unspent money goes to what she does not want.";
  }
  return text;
}

detail::Table audit_table(const Audit& found, const Game& game, const Session& session) {
  constexpr auto number = detail::Table::Kind::number;
  const bool shows_better = found.dominated_by || session.format() == detail::Format::csv;
  detail::Table table{{{"alternative"}, {"share", number}, {"optimum", number}}};
  if (shows_better) {
    table.columns.push_back({"dominated_by", number});
  }
  for (Index x = 0; x < game.alternative_count(); ++x) {
    table.rows.push_back({game.alternatives()[x], cell(found.distribution[x], session),
                          cell(found.optimum[x], session)});
    if (shows_better) {
      table.rows.back().push_back(found.dominated_by ? cell((*found.dominated_by)[x], session)
                                                     : "");
    }
  }
  return table;
}

void write_audit_members(detail::JsonWriter& json, const Audit& found, const Game& game) {
  json.key("distribution").numbers(game.alternatives(), found.distribution);
  json.key("efficient").value() << (found.dominated_by ? "false" : "true");
  if (found.dominated_by) {
    json.key("dominated_by").numbers(game.alternatives(), *found.dominated_by);
    std::string positions;
    for (const Index group : found.gainers) {
      detail::append_listed(positions, std::to_string(group));
    }
    json.key("gainers").value() << "[" << positions << "]";
  }
  json.key("welfare").number(found.welfare);
  json.key("greatest_welfare").number(found.greatest_welfare);
  json.key("optimum").numbers(game.alternatives(), found.optimum);
  if (found.price_of_anarchy) {
    json.key("price_of_anarchy").number(*found.price_of_anarchy);
  }
}

Exit run_audit(const Arguments& arguments, Session& session) {
  const Election election = read_input(arguments, session);
  const Game& game = election.game;
  const Model model = *election.background.model;
  const Audit found = audit_of_call(arguments, session, game, model);
  if (std::ostream* file = session.file("--certificate")) {
    write_certificate(*file, game, model, found);
  }
  const auto members = [&](detail::JsonWriter& json) {
    json.key("model").string(to_string(model));
    write_audit_members(json, found, game);
  };
  print({audit_sentences(found, game, model, arguments.has("--distribution")),
         [&] { return audit_table(found, game, session); }, members, found.work},
        session);
  return Exit::done;
}

}  // namespace

Command audit_command() {
  return {"audit",
          "Could everyone be better off? What does stability cost?",
          "Tests Pareto efficiency, and gives the welfare, the greatest welfare and, where it is\n"
          "known, the price of anarchy. For the linear, leontief and l1 models. Exits with 0\n"
          "whatever it finds.\n\n"
          "Example: aliquot audit city.pb --model linear --cap cost --certificate proof.json",
          {input_options(),
           {{"--distribution", "FILE", "Audit this one, not the equilibrium of solve"},
            {"--max-size", "NUMBER",
             "Refuse a larger game: m (k + m^2), for m alternatives\nand k values (default: "
             "1000000000)"},
            no_guess_option(),
            format_option(),
            certificate_option(),
            stats_option()},
           choice_options(),
           limit_options()},
          run_audit};
}

}  // namespace aliquot::cli
