#include "checker/reading/program.hpp"

#include <charconv>
#include <map>
#include <utility>

#include "checker/refusal.hpp"

namespace checker::lp {
namespace {

Interval read_interval(Json json, const std::string& noun, std::size_t position) {
  Interval interval{noun + ' ' + std::to_string(position), {}, {}};
  if (const auto name = json.find("name")) interval.owner += " (" + quote(name->string()) + ')';
  if (const auto lower = json.find("lower")) interval.lower = read_number(*lower);
  if (const auto upper = json.find("upper")) interval.upper = read_number(*upper);
  return interval;
}

std::size_t read_column(Json term, std::size_t columns) {
  const std::string_view key = term.key();
  std::size_t column = columns;  // Stays so if the key starts with no number in range.
  std::from_chars(key.data(), key.data() + key.size(), column);
  if (column >= columns || key != std::to_string(column)) {
    term.malformed("the key is not the position of a variable");
  }
  return column;
}

Program read_members(Json json) {
  if (const auto name = json.find("name")) name->string();
  const Json sense = json.at("sense");
  if (sense.string() != "min" && sense.string() != "max") sense.malformed("must be min or max");

  Program program;
  program.sense = sense.string() == "min" ? 1 : -1;
  program.offset = read_number(json.at("offset"));
  for (const Json variable : json.at("variables").elements()) {
    variable.allow_only({"name", "cost", "lower", "upper"});
    const std::size_t column = program.variables.size();
    program.costs.push_back(read_number(variable.at("cost")));
    program.variables.push_back(read_interval(variable, "variable", column));
  }
  for (const Json constraint : json.at("constraints").elements()) {
    constraint.allow_only({"name", "terms", "lower", "upper"});
    const std::size_t row = program.constraints.size();
    for (const Json term : constraint.at("terms").members()) {
      const std::size_t column = read_column(term, program.variables.size());
      program.matrix.push_back({row, column, program.numbers->read(term)});
    }
    program.constraints.push_back(read_interval(constraint, "constraint", row));
  }
  return program;
}

std::string show_end(const std::optional<Rational>& end) { return end ? show(*end) : "absent"; }

void require_same(const std::string& what, const std::optional<Rational>& certified,
                  const std::optional<Rational>& given) {
  if (certified != given) differ(what, show_end(certified), show_end(given), "program");
}

void require_same_intervals(const std::string& nouns, const std::vector<Interval>& certified,
                            const std::vector<Interval>& given) {
  require_same("the number of " + nouns, Rational(certified.size()), Rational(given.size()));
  for (std::size_t k = 0; k < given.size(); ++k) {
    require_same("the lower bound of " + given[k].owner, certified[k].lower, given[k].lower);
    require_same("the upper bound of " + given[k].owner, certified[k].upper, given[k].upper);
  }
}

void require_same_program(const Program& program, const Program& given) {
  if (program.sense != given.sense) {
    differ("the sense", program.sense == 1 ? "min" : "max", given.sense == 1 ? "min" : "max",
           "program");
  }
  require_same("the offset", program.offset, given.offset);
  require_same_intervals("variables", program.variables, given.variables);
  require_same_intervals("constraints", program.constraints, given.constraints);
  for (std::size_t k = 0; k < given.costs.size(); ++k) {
    require_same("the cost of " + given.variables[k].owner, program.costs[k], given.costs[k]);
  }
  std::map<std::pair<std::size_t, std::size_t>, std::pair<Rational, Rational>> cells;
  for (const auto& [row, column, value] : program.matrix) cells[{row, column}].first = value;
  for (const auto& [row, column, value] : given.matrix) cells[{row, column}].second = value;
  for (const auto& [cell, values] : cells) {
    if (values.first == values.second) continue;
    differ("the coefficient of " + given.variables[cell.second].owner + " in " +
               given.constraints[cell.first].owner,
           show(values.first), show(values.second), "program");
  }
}

}  // namespace

Program read_program(Json json) {
  json.allow_only({"name", "sense", "offset", "variables", "constraints"});
  return read_members(json);
}

std::string establish_subject(const Program& program, std::optional<Json> given) {
  std::string subject =
      "the certificate's linear program (variables: " + std::to_string(program.variables.size()) +
      ", constraints: " + std::to_string(program.constraints.size()) + ')';
  if (!given) return subject;
  given->require_format("aliquot-program");
  given->allow_only(
      {"format", "version", "relaxed", "name", "sense", "offset", "variables", "constraints"});
  const bool is_relaxed = given->at("relaxed").boolean();
  require_same_program(program, read_members(*given));
  return subject + ", which is the given program" +
         (is_relaxed ? ", relaxed: its integer variables are read as continuous" : "");
}

}  // namespace checker::lp
