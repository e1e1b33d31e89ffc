#include "cli/answer.hpp"

#include <fmt/format.h>

#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"
#include "aliquot/game/kind.hpp"
#include "cli/input.hpp"

namespace aliquot::cli {

void print(const Answer& answer, Session& session) {
  session.report(answer.work);
  if (session.format() == detail::Format::json) {
    detail::JsonWriter json(session.out());
    answer.members(json);
    session.report(answer.work, json);
    json.close();
    return;
  }
  const detail::Table table = answer.table();
  if (session.format() == detail::Format::csv) {
    write_csv(session.out(), table);
  } else if (table.rows.empty()) {
    session.out() << session.preface() + answer.sentences + "\n";
  } else {
    write_aligned(session.out() << session.preface() + answer.sentences + "\n\n", table);
  }
}

std::string cell(const Rational& number, const Session& session) {
  return session.format() == detail::Format::table ? detail::readable(number) : number.to_string();
}

std::string readable(const Enclosure& bounds) {
  if (bounds.is_exact()) {
    return detail::readable(bounds.lower);
  }
  // Show only as many digits as the bounds have in common, give or take the last.
  unsigned digits = 12;
  const Rational width = bounds.upper - bounds.lower;
  while (digits > 0 && width * pow(Integer(10), digits) > abs(bounds.lower)) {
    --digits;
  }
  return digits > 0 ? '~' + detail::to_significant(bounds.lower + width / 2, digits)
                    : fmt::format("~{} to ~{}", detail::to_significant(bounds.lower, 3),
                                  detail::to_significant(bounds.upper, 3));
}

std::string agent_label(const Game& game, Index group) {
  const std::string_view name = game.name(group);
  return fmt::format("agents[{}]{}", group, name.empty() ? "" : " (" + detail::quote(name) + ")");
}

Game read_leontief_game(const Arguments& arguments, Session& session) {
  Election election = read_input(arguments, session);
  if (election.background.model != Model::leontief) {
    throw InputError("this command is about the Leontief model; use --model leontief");
  }
  detail::require_in_paper(election.game, Model::leontief, "this command");
  return std::move(election.game);
}

Option power_option() {
  return {"--power", "P", "Measure concave or convex utility with g(t) = t^P\n(default: 1/2 or 2)"};
}

UtilityOptions utility_options(const Arguments& arguments) {
  return {
      arguments.parsed("--power", [](const std::string& text) { return parse_rational(text); })};
}

std::string power_remark(const Rational& power) {
  return power == 1 ? "" : fmt::format(", with g(t) = t^({})", power.to_string());
}

void write_power(detail::JsonWriter& json, const Rational& power) {
  if (power != 1) {
    json.key("power").number(power);
  }
}

}  // namespace aliquot::cli
