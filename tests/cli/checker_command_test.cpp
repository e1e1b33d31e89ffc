#include "support/checks.hpp"
#include "support/files.hpp"
#include "support/reading.hpp"

using namespace support;

TEST_CASE("aliquot-check tells proved, not proved and unreadable apart") {
  struct Case {
    std::string arguments;
    int exit;
    std::string message;
  };
  const Sandbox box;
  const std::string certificate = read_file(source_path("tests/saved/equilibrium-1.json"));
  box.write("c", certificate);
  box.write("g", read_file(source_path("tests/saved/game-1.json")));
  box.write("other", R"({"format": "aliquot-game", "version": 1, "alternatives": ["a"],
                         "agents": [{"values": {"a": 1}}]})");
  box.write("cut", certificate.substr(0, certificate.size() / 2));
  const std::vector<Case> cases{
      {"c", 0, "Proved"},
      {"- < c", 0, "Proved"},
      {"--game=g c", 0, "Proved"},
      {"c --game - < g", 0, "Proved"},
      {"--help", 0, "file-bytes="},
      {"--version", 0, std::string(aliquot::version())},
      {"c --game other", 1, "Not proved"},
      {"cut", 2, "cut"},
      {"", 2, "no certificate"},
      {"missing", 2, "missing: No such file"},
      {".", 2, "Is a directory"},
      {"c c", 2, "more than one certificate"},
      {"c --game g --game g", 2, "more than one game"},
      {"c --game", 2, "--game needs a value"},
      {"- --game -", 2, "only one file"},
      {"c --fast", 2, "unknown option \"--fast\""},
      {"c --limit size=1", 2, "--limit needs"},
      {"c --limit digits=-1", 2, "--limit needs"},
  };
  for (const Case& known : cases) {
    CAPTURE(known.arguments);
    const auto& [arguments, exit, message] = known;
    const Ran ran = box.run("aliquot-check " + arguments);
    CHECK(ran.exit == exit);
    check_contains(exit < 2 ? ran.out : ran.err, message);
    CHECK((exit < 2 ? ran.err : ran.out).empty());
  }
}
