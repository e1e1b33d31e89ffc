// The simplex and the ellipsoid, which know nothing of games.

#include "aliquot/generators/klee_minty.hpp"
#include "python/binding/binding.hpp"

namespace aliquot::python {
namespace {

using Bound = std::optional<Rational>;
using Sense = LinearProgram::Sense;

/// A LinearProgram as plain data. A term travels as an Entry, with its variable for an alternative.
using PlainVariable = std::tuple<std::string, Rational, Bound, Bound>;
using PlainConstraint = std::tuple<std::string, std::vector<Entry>, Bound, Bound>;
using PlainProgram = std::tuple<std::string, bool, Rational, std::vector<PlainVariable>,
                                std::vector<PlainConstraint>>;

PlainProgram plain_of(const LinearProgram& program) {
  std::vector<PlainVariable> variables;
  variables.reserve(program.variables.size());
  for (const auto& [cost, lower, upper, name] : program.variables) {
    variables.emplace_back(name, cost, lower, upper);
  }
  std::vector<PlainConstraint> constraints;
  for (const auto& [terms, lower, upper, name] : program.constraints) {
    std::vector<Entry> entries;
    entries.reserve(terms.size());
    for (const auto& [variable, coefficient] : terms) {
      entries.push_back({variable, coefficient});
    }
    constraints.emplace_back(name, std::move(entries), lower, upper);
  }
  return {program.name, program.sense == Sense::maximize, program.offset, std::move(variables),
          std::move(constraints)};
}

LinearProgram program_of(const PlainProgram& plain) {
  const auto& [title, maximize, offset, variables, constraints] = plain;
  LinearProgram program{
      .sense = maximize ? Sense::maximize : Sense::minimize, .offset = offset, .name = title};
  for (const auto& [name, cost, lower, upper] : variables) {
    program.variables.push_back({cost, lower, upper, name});
  }
  for (const auto& [name, entries, lower, upper] : constraints) {
    program.constraints.push_back({{}, lower, upper, name});
    for (const auto& [variable, coefficient] : entries) {
      program.constraints.back().terms.push_back({variable, coefficient});
    }
  }
  return program;
}

auto read_program(const Path& path, bool relax, const LimitChanges& limits,
                  const std::optional<std::string>& sense) {
  const MpsFile file =
      read_mps(path, {.relax = relax,
                      .limits = limits_with(limits),
                      .sense = sense ? std::optional(detail::parse_sense(*sense)) : std::nullopt});
  return std::tuple(plain_of(file.program), file.warnings, file.program.is_relaxed);
}

std::string program_json(const PlainProgram& plain, bool is_relaxed) {
  LinearProgram program = program_of(plain);
  program.is_relaxed = is_relaxed;
  return written([&](std::ostream& stream) { write_program(stream, program); });
}

PlainProgram klee_minty(std::uint64_t dimension) {
  std::string mps =
      written([&](std::ostream& stream) { detail::write_klee_minty(stream, dimension); });
  return plain_of(parse_mps(std::move(mps), "the Klee-Minty cube").program);
}

auto solve_program(const PlainProgram& plain, bool guess, Seconds time_limit) {
  const detail::Meter limit(control_for(time_limit));
  const LinearProgram program = program_of(plain);
  const LpResult result = solve_lp(program, {.guess = guess});
  return std::tuple(certificate_of(program, result), name_of(result.outcome), result.objective,
                    result.primal, result.dual, result.ray, result.work);
}

/// What `oracle` raises passes through.
std::optional<Cut> ask_oracle(nb::handle oracle, const Point& point) {
  const nb::object question = nb::cast(point);
  auto cut = nb::cast<std::optional<std::pair<Point, Rational>>>(
      result_of(enter_python(PyObject_CallOneArg, oracle.ptr(), question.ptr())));
  return cut ? std::optional(Cut{std::move(cut->first), std::move(cut->second)}) : std::nullopt;
}

auto search(nb::handle oracle, const Point& lower, const Point& upper, const Rational& denominator,
            bool guess, Seconds time_limit) {
  const Released released;
  const auto ask = [&](const Point& point) {
    return released.with_gil([&] { return ask_oracle(oracle, point); });
  };
  const SearchResult result = find_point(ask, {{lower, upper}, floor(denominator)},
                                         {.guess = guess, .control = control_for(time_limit)});
  return std::tuple(result.point, result.equations, result.work);
}

}  // namespace

void bind_optimisers(nb::module_& module) {
  module.def("read_mps", &read_program, nb::arg(), nb::arg(), nb::arg(), nb::arg().none(),
             WithoutGil());
  module.def("program_json", &program_json, WithoutGil());
  module.def("klee_minty", &klee_minty, WithoutGil());
  module.def("solve_lp", &solve_program, WithoutGil());
  module.def("find_point", &search);
}

}  // namespace aliquot::python
