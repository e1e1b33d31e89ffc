#include "aliquot/programs/lp_result.hpp"

#include <ostream>
#include <span>
#include <string>

#include <fmt/format.h>

#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"
#include "aliquot/text/table.hpp"

namespace aliquot::detail {
namespace {

constexpr unsigned lp_decimal_digits = 12;

/// One vector of a witness.
struct WitnessPart {
  std::string key;      ///< In JSON and CSV.
  std::string subject;  ///< The titles of its two columns in a table.
  std::string quantity;
  std::vector<std::string> names;
  std::span<const Rational> numbers;
};

std::vector<WitnessPart> witness_parts(const LinearProgram& program, const LpResult& result) {
  const auto names_of = [](const auto& items) {
    std::vector<std::string> names;
    names.reserve(items.size());
    for (const auto& item : items) {
      names.push_back(item.name);
    }
    return names;
  };
  const std::vector<std::string> columns = names_of(program.variables);
  const std::vector<std::string> rows = names_of(program.constraints);
  if (result.outcome == LpOutcome::infeasible) {
    return {{"dual", "constraint", "multiplier", rows, result.dual}};
  }
  return {{"primal", "variable", "value", columns, result.primal},
          result.outcome == LpOutcome::optimal
              ? WitnessPart{"dual", "constraint", "price", rows, result.dual}
              : WitnessPart{"ray", "variable", "ray", columns, result.ray}};
}

std::string why_infeasible(const LinearProgram& program) {
  std::string crossed;
  const auto find_crossed = [&](const auto& items, std::string_view noun) {
    for (const auto& item : items) {
      if (crossed.empty() && item.lower && item.upper && *item.lower > *item.upper) {
        crossed = fmt::format("The bounds of the {} {} cross.", noun, quote(item.name));
      }
    }
  };
  find_crossed(program.variables, "variable");
  find_crossed(program.constraints, "constraint");
  return crossed.empty() ? "No point within the bounds meets this sum of constraints." : crossed;
}

std::string lp_verdict(const LinearProgram& program, const LpResult& result) {
  const bool minimizes = program.sense == LinearProgram::Sense::minimize;
  if (result.outcome == LpOutcome::infeasible) {
    return "Infeasible. " + why_infeasible(program);
  }
  if (result.outcome == LpOutcome::unbounded) {
    return fmt::format("Unbounded. From this point the objective {} for ever along the ray.",
                       minimizes ? "falls" : "rises");
  }
  const Rational& optimum = result.objective;
  return fmt::format(
      "Optimal. The {} is {}{}.", minimizes ? "minimum" : "maximum", optimum.to_string(),
      optimum.is_integer() ? "" : ", about " + to_significant(optimum, lp_decimal_digits));
}

}  // namespace

void write_lp_table(std::ostream& stream, const LinearProgram& program, const LpResult& result) {
  stream << lp_verdict(program, result) << '\n';
  for (const WitnessPart& part : witness_parts(program, result)) {
    Table table{{{part.subject}, {part.quantity, Table::Kind::number}}};
    for (std::size_t k = 0; k < part.numbers.size(); ++k) {
      if (!part.numbers[k].is_zero()) {
        table.rows.push_back({part.names[k], readable(part.numbers[k])});
      }
    }
    if (const std::size_t zeros = part.numbers.size() - table.rows.size(); zeros != 0) {
      table.rows.push_back(
          {table.rows.empty() ? "(all)" : '(' + counted(zeros, "other") + ')', "0"});
    }
    if (!table.rows.empty()) {
      write_aligned(stream << '\n', table);
    }
  }
}

void write_lp_csv(std::ostream& stream, const LinearProgram& program, const LpResult& result) {
  Table table{
      {{"part"}, {"name"}, {"exact", Table::Kind::number}, {"decimal", Table::Kind::number}}};
  const auto add = [&](const std::string& part, const std::string& name, const Rational& number) {
    table.rows.push_back(
        {part, name, number.to_string(), to_significant(number, lp_decimal_digits)});
  };
  table.rows.push_back({"outcome", std::string(name_of(result.outcome)), "", ""});
  if (result.outcome == LpOutcome::optimal) {
    add("objective", "", result.objective);
  }
  for (const WitnessPart& part : witness_parts(program, result)) {
    for (std::size_t k = 0; k < part.numbers.size(); ++k) {
      add(part.key, part.names[k], part.numbers[k]);
    }
  }
  write_csv(stream, table);
}

void write_lp_members(JsonWriter& json, const LinearProgram& program, const LpResult& result) {
  json.key("outcome").string(name_of(result.outcome));
  if (result.outcome == LpOutcome::optimal) {
    json.key("objective").number(result.objective);
  }
  for (const WitnessPart& part : witness_parts(program, result)) {
    json.key(part.key).open_object();
    for (std::size_t k = 0; k < part.numbers.size(); ++k) {
      json.key(part.names[k]).number(part.numbers[k]);
    }
    json.close();
  }
}

}  // namespace aliquot::detail
