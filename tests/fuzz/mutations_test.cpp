// A quick, seeded stand-in for the fuzzers: it damages the examples and checks the same properties.
#include "fuzz/checking.hpp"
#include "fuzz/containers.hpp"
#include "fuzz/programs.hpp"
#include "fuzz/reading.hpp"
#include "support/checks.hpp"
#include "support/files.hpp"
#include "support/games.hpp"

using namespace support;

namespace {

std::string mutated(std::string text, Random& random) {
  const std::vector<std::string> words{"\"",
                                       ",",
                                       ";",
                                       "\n",
                                       "\r",
                                       "{",
                                       "}",
                                       "#",
                                       ":",
                                       "0",
                                       "-",
                                       "%",
                                       "Total",
                                       "1,234",
                                       "1e999",
                                       "\xE9",
                                       "\xCC\x81",
                                       "\x1B",
                                       "99999999999999999999",
                                       {'\0'}};
  const auto below = [&](std::size_t bound) {
    return static_cast<std::size_t>(random.between(0, static_cast<int>(bound) - 1));
  };
  for (int changes = random.between(1, 3); changes > 0; --changes) {
    const std::size_t at = below(text.size() + 1);
    switch (random.between(0, 3)) {
      case 0:
        text.erase(at, 1 + below(12));
        break;
      case 1:
        text.insert(at, words[below(words.size())]);
        break;
      case 2:
        text.insert(at, text.substr(below(text.size() + 1), below(30)));
        break;
      default:  // Sets an option; see take_options().
        text += {static_cast<char>(below(20)), static_cast<char>(below(6)), '\1'};
    }
  }
  return text;
}

constexpr int mutation_rounds = 400;

}  // namespace

TEST_CASE("a damaged example is read soundly or refused") {
  for (const std::string name :
       {"town.json", "town.pb", "town.cat", "town.toi", "ballots.csv", "donations.csv"}) {
    const std::string example = read_file(source_path("docs/examples/" + name));
    Random random(1);
    int read = 0;
    for (int round = 0; round < mutation_rounds; ++round) {
      const std::string text = mutated(example, random);
      CAPTURE(text);
      read += fuzz::check_any_reader(text) ? 1 : 0;
    }
    CAPTURE(name);
    CHECK((read > 0 && read < mutation_rounds));
  }
}

TEST_CASE("a damaged program or proposal is read soundly or refused") {
  const std::string program = read_file(source_path("tests/saved/program-1.mps"));
  const std::string table = "agent,alternative,share\n0,a,1/4\n0,b,25%\nx,b,0.25\n";
  Random random(1);
  int programs = 0;
  int profiles = 0;
  for (int round = 0; round < mutation_rounds; ++round) {
    programs += fuzz::check_mps(mutated(program, random)) ? 1 : 0;
    profiles += fuzz::check_proposals(mutated(table, random)) ? 1 : 0;
  }
  CHECK((programs > 0 && programs < mutation_rounds));
  CHECK((profiles > 0 && profiles < mutation_rounds));
}

TEST_CASE("a damaged archive, workbook, export or file of weights is read soundly or refused") {
  const std::vector<std::pair<std::string, bool (*)(std::string_view)>> cases{
      {"fuzz/seeds/ballots.zip", fuzz::check_archive},
      {"fuzz/seeds/ballots.tar", fuzz::check_archive},
      {"fuzz/seeds/ballots.zst", fuzz::check_archive},
      {"ballots/faults/ballots.csv.gz", fuzz::check_archive},
      {"fuzz/seeds/xlsx.xml", fuzz::check_workbook},
      {"fuzz/seeds/ods.xml", fuzz::check_workbook},
      {"ballots/faults/stakes.dat", fuzz::check_weights},
      {"ballots/faults/stake-column.csv", fuzz::check_any_reader},
      {"ballots/faults/date-as-alternative.csv", fuzz::check_any_reader},
      {"ballots/faults/semicolon-in-title.pb", fuzz::check_any_reader},
      {"ballots/faults/sequence-numbers.mps", fuzz::check_mps},
  };
  for (const auto& known : cases) {
    const std::string path = known.first;
    const auto check = known.second;
    const std::string example = read_file(source_path("tests/" + path));
    CAPTURE(path);
    CHECK(check(example));
    Random random(1);
    int read = 0;
    for (int round = 0; round < mutation_rounds; ++round) {
      read += check(mutated(example, random)) ? 1 : 0;
    }
    CHECK(read < mutation_rounds);
  }
}

TEST_CASE("a damaged certificate gets a verdict") {
  const auto saved = [](const std::string& name, const std::string& version = "1") {
    return read_file(source_path("tests/saved/" + name + "-" + version + ".json"));
  };
  for (const std::string& files :
       {saved("equilibrium"), saved("utilities"), saved("utilities-power"),
        saved("level-set-optimum"), saved("equilibrium") + std::string(3, '\0') + saved("result"),
        saved("equilibrium", "2") + '\0' + saved("game", "2") + std::string(2, '\0') +
            saved("result", "2"),
        saved("not-equilibrium", "2"), saved("not-decomposable", "2"),
        read_file(source_path("tests/fuzz/seeds/audit.json")),
        read_file(source_path("tests/fuzz/seeds/cycle.json")),
        saved("lp-optimal") + std::string(4, '\0') + saved("program")}) {
    Random random(1);
    int proved = 0;
    for (int round = 0; round < mutation_rounds; ++round) {
      const std::string text = mutated(files, random);
      CAPTURE(text);
      proved += fuzz::check_checker(text) == checker::Outcome::proved ? 1 : 0;
    }
    CHECK((proved > 0 && proved < mutation_rounds));
  }
}
