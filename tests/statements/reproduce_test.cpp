#include <algorithm>
#include <string>

#include "support/checks.hpp"
#include "support/files.hpp"

using namespace support;

namespace {

/// Runs a copy of aliquot-reproduce whose checker is this script. It is on PATH, or beside the
/// copy.
Ran run_with_checker(const std::string& script, const std::string& folder = "beside") {
  const Sandbox box;
  box.write("script", "#!/bin/sh\n" + script + "\n");
  return box.run(R"sh(mkdir beside path && cp "$(command -v aliquot-reproduce)" beside &&
      export REAL="$(command -v aliquot-check)" && chmod +x script && mv script )sh" +
                 folder + R"sh(/aliquot-check &&
      PATH="$PWD/path" beside/aliquot-reproduce --statement 6.7 --out out)sh");
}

}  // namespace

TEST_CASE("aliquot-reproduce prints a row for each statement, with its kind of result") {
  const Sandbox box;
  const Ran ran = box.run("aliquot-reproduce --effort 1 --out out");
  INFO(ran.out, ran.err);
  CHECK(ran.exit == 0);
  CHECK(std::ranges::count(ran.out, '\n') == 23);

  const auto check_row = [&](std::string name, const std::string& kind) {
    name.resize(17, ' ');
    check_contains("\n" + ran.out, "\n" + name + kind);
  };
  for (const char* name :
       {"Proposition 3.4", "Proposition 4.1", "Lemma 5.2", "Theorem 5.3", "Lemma 5.4", "Lemma 5.5",
        "Lemma 5.6", "Theorem 6.2", "Corollary 6.3", "Lemma 6.4", "Corollary 6.5", "Theorem 6.6",
        "Lemma 6.8", "Lemma 7.1", "Theorem 7.4", "Theorem 7.5", "Theorem 8.3"}) {
    check_row(name, "checked on ");
  }
  for (const char* name :
       {"Example 6.1", "Example 6.7", "Example 6.9", "Example 7.2", "Proposition 7.3"}) {
    check_row(name, "proved by certificate");
  }
  check_row("Lemma 8.2", "false as printed");
  check_contains(ran.out, "(1, 2, 6, 24, 120)");
  CHECK(box.run("ls out | grep -c '^example-6.1-.*-lp-infeasible.json$'").out == "9\n");
}

TEST_CASE("a row and its certificates depend on the seed, and not on the other rows") {
  const Sandbox box;
  const std::string program = "aliquot-reproduce --effort 1 ";
  const std::string alone = box.run(program + "--statement 7.1 --out first").out;
  CHECK(alone.starts_with("Lemma 7.1 "));
  CHECK(box.run(program + "--statement 'Lemma 7.1' --statement 7.1 --out second").out == alone);
  CHECK(box.run("diff -r first second").exit == 0);
  CHECK(
      box.run(program + "--statement 7.1 --statement 6.6 --out both").out.ends_with("\n" + alone));

  const auto counts = [](const std::string& row) { return row.substr(row.find("): ")); };
  CHECK(counts(box.run(program + "--statement 7.1 --seed 2 --out other").out) != counts(alone));
}

TEST_CASE("without --out, certificates go to a new folder that is named") {
  const Sandbox box;
  const Ran ran = box.run("TMPDIR=$PWD aliquot-reproduce --statement 6.7");
  CHECK(ran.exit == 0);
  check_contains(ran.err, "/" + box.listing() + "\n");
  CHECK(box.run("ls aliquot-statements-*").out ==
        "example-6.7-001-all-equilibria.json\nexample-6.7-002-not-decomposable.json\n");
}

TEST_CASE("a row is proved for all games only if its theorem is listed, and is still tested") {
  const Sandbox box;
  box.write("list", "lemma_7_1\nlemma_8_2\ntheorem_7_4_part\n");
  const std::string call =
      "aliquot-reproduce --effort 1 --out out --statement 7.1 --statement 7.4 --statement 8.2";
  CHECK(box.run(call).out.find("for all games") == std::string::npos);
  const std::string rows = box.run(call + " --proved list").out;
  check_contains(rows, "Lemma 7.1        proved for all games; checked on ");
  check_contains(rows, "Theorem 7.4      checked on ");
  check_contains(rows, "Lemma 8.2        proved for all games, once corrected; false as printed");
}

TEST_CASE("only a working checker gives success") {
  CHECK(run_with_checker(R"(exec "$REAL" "$@")").exit == 0);
  CHECK(run_with_checker(R"(exec "$REAL" "$@")", "path").exit == 0);

  const Ran missing = run_with_checker("", ".");
  CHECK(missing.exit == 1);
  check_contains(missing.err, "cannot run aliquot-check");

  const Ran refusing = run_with_checker("echo Not proved.; exit 1");
  CHECK(refusing.exit == 1);
  check_contains(refusing.out, "SURPRISE: aliquot-check refused example-6.7-001");

  const Ran credulous = run_with_checker("exit 0");
  CHECK(credulous.exit == 1);
  check_contains(credulous.err, "answered a false certificate with exit 0");
}

TEST_CASE("aliquot-reproduce tells a wrong call") {
  const Sandbox box;
  box.write("file", "");
  for (const std::string call :
       {"--statement 9.9", "--statement 'Theorem 5.4'", "--seed -1", "--effort 0", "--effort 2x",
        "--effort", "--unknown", "5.4", "--out ''", "--out file", "--proved missing"}) {
    INFO(call);
    const Ran ran = box.run("aliquot-reproduce " + call);
    CHECK(ran.exit == 2);
    CHECK(ran.out.empty());
    CHECK(ran.err.starts_with("aliquot-reproduce: "));
  }
  CHECK(box.run("aliquot-reproduce --help").out.starts_with("Usage: "));
  CHECK(box.run("aliquot-reproduce --version").out.starts_with("aliquot-reproduce "));
}
