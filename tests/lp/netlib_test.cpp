#include <filesystem>
#include <map>
#include <sstream>

#include "aliquot/programs/mps.hpp"
#include "lp/programs.hpp"
#include "support/files.hpp"

using namespace aliquot;
using namespace support;

namespace {

/// Half a unit in the last place of a text such as "-0.25e3".
Rational rounding_error_of(const std::string& published) {
  std::string half_unit = published.substr(published.find('.'));
  const auto exponent = std::ranges::find(half_unit, 'e');
  std::fill(half_unit.begin() + 1, exponent, '0');
  half_unit.insert(exponent, '5');
  return q(half_unit);
}

}  // namespace

TEST_CASE("Netlib's programs have their published outcomes" * doctest::test_suite("data")) {
  for (const std::filesystem::path file : data_files("netlib")) {
    if (file.extension() != ".mps") {
      continue;
    }
    CAPTURE(file);
    std::map<std::string, std::string> optima;
    std::istringstream lines(read_file(file.parent_path() / "optima.txt"));
    for (std::string name; lines >> name;) {
      lines >> optima[name];
    }
    const std::string& published = optima.at(file.stem());
    const LpResult result = certified(read_mps(file).program);
    if (published == "infeasible" || published == "unbounded") {
      CHECK(std::string(name_of(result.outcome)) == published);
    } else {
      CHECK(result.outcome == LpOutcome::optimal);
      CHECK(abs(result.objective - q(published)) <= rounding_error_of(published));
    }
  }
}
