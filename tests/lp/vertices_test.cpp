// The simplex method against its slow twin, which tries every vertex.
#include <algorithm>
#include <map>
#include <numeric>

#include "lp/programs.hpp"

using namespace aliquot;
using namespace support;

namespace {

/// Each row holds coefficients and, last, a number that their sum must not exceed. Variables with
/// an infinite bound are confined to ±box, so that a feasible program has a vertex.
Matrix half_spaces(const LinearProgram& program, const Rational& box) {
  Matrix rows;
  const auto add = [&](std::vector<Rational> row, int sign, const std::optional<Rational>& side) {
    if (side) {
      row.push_back(*side);
      for (Rational& number : row) {
        number *= sign;
      }
      rows.push_back(row);
    }
  };
  for (std::size_t k = 0; k < program.variables.size(); ++k) {
    std::vector<Rational> row(program.variables.size());
    row[k] = 1;
    add(row, -1, program.variables[k].lower.value_or(-box));
    add(row, 1, program.variables[k].upper.value_or(box));
  }
  for (const LinearProgram::Constraint& constraint : program.constraints) {
    std::vector<Rational> row(program.variables.size());
    for (const auto& [variable, coefficient] : constraint.terms) {
      row[variable] = coefficient;
    }
    add(row, -1, constraint.lower);
    add(row, 1, constraint.upper);
  }
  return rows;
}

/// The one point at which all of these rows are tight, if there is just one.
std::optional<std::vector<Rational>> meeting_point(Matrix rows) {
  const std::size_t size = rows.size();
  for (std::size_t k = 0; k < size; ++k) {
    for (std::size_t i = k + 1; i < size && rows[k][k].is_zero(); ++i) {
      std::swap(rows[k], rows[i]);
    }
    if (rows[k][k].is_zero()) {
      return std::nullopt;
    }
    for (std::size_t i = 0; i < size; ++i) {
      const Rational factor = rows[i][k] / rows[k][k];
      for (std::size_t j = k; i != k && j <= size; ++j) {
        rows[i][j] -= factor * rows[k][j];
      }
    }
  }
  std::vector<Rational> point;
  point.reserve(size);
  for (std::size_t k = 0; k < size; ++k) {
    point.push_back(rows[k][size] / rows[k][k]);
  }
  return point;
}

/// Appends each vertex at which the rows `tight`, and others from `first` on, meet.
void list_vertices(const Matrix& rows, Matrix tight, std::size_t first, Matrix& vertices) {
  if (tight.size() + 1 < rows.front().size()) {
    tight.emplace_back();
    for (std::size_t k = first; k < rows.size(); ++k) {
      tight.back() = rows[k];
      list_vertices(rows, tight, k + 1, vertices);
    }
  } else if (const auto point = meeting_point(tight)) {
    if (std::ranges::all_of(rows, [&](const std::vector<Rational>& row) {
          return std::inner_product(point->begin(), point->end(), row.begin(), Rational()) <=
                 row.back();
        })) {
      vertices.push_back(*point);
    }
  }
}

std::optional<Rational> best_vertex(const LinearProgram& program, const Rational& box) {
  Matrix vertices;
  list_vertices(half_spaces(program, box), {}, 0, vertices);
  std::optional<Rational> best;
  for (const std::vector<Rational>& vertex : vertices) {
    Rational value = program.offset;
    for (std::size_t k = 0; k < vertex.size(); ++k) {
      value += program.variables[k].cost * vertex[k];
    }
    if (!best || (value < *best) == (program.sense == LinearProgram::Sense::minimize)) {
      best = value;
    }
  }
  return best;
}

/// Every kind of bound and side occurs, and most pass through one point, so ties abound.
LinearProgram degenerate_program(Random& random, int columns, int rows) {
  const auto end = [&](const Rational& centre, int sign) -> std::optional<Rational> {
    const int kind = random.between(0, 4);
    return kind < 2 ? std::nullopt : std::optional(centre + (kind == 2 ? sign : 0));
  };
  LinearProgram program{.sense = static_cast<LinearProgram::Sense>(random.between(0, 1)),
                        .offset = random.between(-1, 1)};
  std::vector<Rational> centre;
  for (int k = 0; k < columns; ++k) {
    const Rational& here = centre.emplace_back(random.between(-1, 1));
    program.variables.push_back({random.between(-2, 2), end(here, -1), end(here, 1)});
  }
  for (int k = 0; k < rows; ++k) {
    std::vector<Rational> row;
    Rational level = random.between(0, 2 * rows) == 0 ? 2 : 0;
    for (const Rational& coordinate : centre) {
      level += coordinate * row.emplace_back(random.between(0, 2) == 0 ? 0 : random.between(-2, 2));
    }
    const std::optional<Rational> lower = end(level, -1);
    constrain(program, lower, row, end(level, 1));
  }
  return program;
}

}  // namespace

TEST_CASE("small degenerate programs agree with vertex enumeration") {
  Random random(1);
  std::map<LpOutcome, int> seen;
  for (int round = 0; round < 400; ++round) {
    CAPTURE(round);
    const LinearProgram program = degenerate_program(random, 1 + round % 3, round % 5);
    // By Cramer's rule the smaller box holds every vertex, so only a ray gains from the larger.
    const std::optional<Rational> best = best_vertex(program, 1000);
    const LpOutcome expected = !best                                ? LpOutcome::infeasible
                               : best == best_vertex(program, 2000) ? LpOutcome::optimal
                                                                    : LpOutcome::unbounded;
    ++seen[expected];
    for (const LpResult& result : {certified(program), certified_by_bland(program)}) {
      CHECK(result.outcome == expected);
      CHECK(result.objective == (expected == LpOutcome::optimal ? *best : 0));
    }
  }
  CHECK(seen[LpOutcome::optimal] > 20);
  CHECK(seen[LpOutcome::infeasible] > 20);
  CHECK(seen[LpOutcome::unbounded] > 20);
}

TEST_CASE("larger degenerate programs are certified, from any start, singular or not") {
  Random random(2);
  for (int round = 0; round < 150; ++round) {
    CAPTURE(round);
    const LinearProgram program = degenerate_program(random, 5 + round % 23, 5 + round % 17);
    const LpResult devex = certified(program);
    std::vector<detail::Status> start;
    start.reserve(program.variables.size());
    for (std::size_t k = 0; k < program.variables.size(); ++k) {
      start.push_back(static_cast<detail::Status>(random.between(1, 3)));
    }
    start.resize(start.size() + program.constraints.size(), detail::Status::basic);
    for (detail::Status& status : start) {
      const int other = random.between(0, static_cast<int>(start.size()) - 1);
      std::swap(status, start[static_cast<std::size_t>(other)]);
    }
    const LpResult bland = certified_by_bland(program, start);
    CHECK(devex.outcome == bland.outcome);
    CHECK(devex.objective == bland.objective);
  }
}
