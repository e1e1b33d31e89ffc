#include "aliquot/certificates/lp.hpp"

#include <stdexcept>
#include <string>

#include "aliquot/certificates/members.hpp"

namespace aliquot {
namespace {

/// The members that variables and constraints share, and the closing brace.
template <typename Item>
void end_lp_item(detail::TextBuffer& out, const Item& item) {
  if (item.lower) {
    out << ", \"lower\": " << detail::json_string(*item.lower);
  }
  if (item.upper) {
    out << ", \"upper\": " << detail::json_string(*item.upper);
  }
  if (!item.name.empty()) {
    out << ", \"name\": " << detail::json_string(item.name);
  }
  out << "}";
}

void write_program_members(detail::JsonWriter& json, const LinearProgram& program) {
  if (!program.name.empty()) {
    json.key("name").string(program.name);
  }
  json.key("sense").string(program.sense == LinearProgram::Sense::minimize ? "min" : "max");
  json.key("offset").number(program.offset);
  json.key("variables").open_array();
  for (const LinearProgram::Variable& variable : program.variables) {
    json.element().value() << "{\"cost\": " << detail::json_string(variable.cost);
    end_lp_item(json.value(), variable);
  }
  json.close();
  json.key("constraints").open_array();
  for (const LinearProgram::Constraint& constraint : program.constraints) {
    json.element().value() << "{\"terms\": {";
    std::string_view opening = "\"";
    for (const auto& [variable, coefficient] : constraint.terms) {
      json.value() << opening << std::to_string(variable)
                   << "\": " << detail::json_string(coefficient);
      opening = ", \"";
    }
    end_lp_item(json.value() << "}", constraint);
  }
  json.close();
}

void write_lp_vector(detail::JsonWriter& json, const std::vector<Rational>& numbers) {
  json.open_array();
  for (const Rational& number : numbers) {
    json.element().number(number);
  }
  json.close();
}

}  // namespace

void write_program(std::ostream& stream, const LinearProgram& program) {
  detail::require_well_formed(program);
  detail::JsonWriter json(stream);
  json.key("format").string("aliquot-program");
  json.key("version").value() << "1";
  json.key("relaxed").value() << (program.is_relaxed ? "true" : "false");
  write_program_members(json, program);
  json.close();
}

void write_certificate(std::ostream& stream, const LinearProgram& program, const LpResult& result) {
  const bool has_primal = result.outcome != LpOutcome::infeasible;
  const bool has_ray = result.outcome == LpOutcome::unbounded;
  detail::require_well_formed(program);
  if ((has_primal && result.primal.size() != program.variables.size()) ||
      (has_ray ? result.ray.size() != program.variables.size()
               : result.dual.size() != program.constraints.size())) {
    throw std::invalid_argument("the result is not one of this program");
  }
  detail::JsonWriter json(stream);
  detail::begin_certificate(json, "lp-" + std::string(name_of(result.outcome)));
  json.key("program").open_object();
  write_program_members(json, program);
  json.close();
  if (result.outcome == LpOutcome::optimal) {
    json.key("objective").number(result.objective);
  }
  if (has_primal) {
    write_lp_vector(json.key("primal"), result.primal);
  }
  write_lp_vector(json.key(has_ray ? "ray" : "dual"), has_ray ? result.ray : result.dual);
  json.close();
}

}  // namespace aliquot
