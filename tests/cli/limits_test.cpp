#include <fmt/format.h>

#include "support/checks.hpp"
#include "support/files.hpp"
#include "support/reading.hpp"

using namespace support;

namespace {

#ifdef __SANITIZE_ADDRESS__
constexpr bool can_cap_memory = false;  // ASan reserves terabytes of addresses as it starts.
#else
constexpr bool can_cap_memory = true;
#endif

Ran run_capped(const Sandbox& box, const std::string& command, int mebibytes = 1024) {
  return box.run(can_cap_memory ? fmt::format("ulimit -v {}; {}", mebibytes * 1024, command)
                                : command);
}

void check_exit_3(const Ran& ran, std::string_view message) {
  check_contains(ran.err, message);
  CHECK(ran.exit == 3);
  CHECK(ran.out.empty());
}

/// `pattern` for each number from 1 to `count`.
std::string for_each_number(int count, std::string_view pattern) {
  std::string text;
  for (int number = 1; number <= count; ++number) {
    text += fmt::format(fmt::runtime(pattern), number);
  }
  return text;
}

const std::string small_game = R"({"format": "aliquot-game", "version": 1, "model": "linear",
    "alternatives": ["a", "b"], "agents": [{"values": {"a": 77}}, {"values": {"a": 5}}]})";

std::string certificate_for(const std::string& game) {
  return R"({"format": "aliquot-certificate", "version": 1, "claim": "equilibrium", "game": )" +
         game + R"(, "distribution": {"a": "1"}, "profile": [{"a": "1/2"}, {"a": "1/2"}]})";
}

}  // namespace

TEST_CASE("both programs refuse what is past a default limit, within 1 GiB") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {replaced(small_game, "77", "1e999999999"), "exponent"},
      {replaced(small_game, "77", "\"1e-99999999999999999999999\""), "exponent"},
      {replaced(small_game, "77", '"' + std::string(1'000'001, '7') + '"'), "digits"},
      {replaced(small_game, "\"b\"", for_each_number(1'000'000, "\"{}\",") + "\"b\""),
       "alternatives"},
      {replaced(
           small_game, "\"model\"",
           "\"note\": " + std::string(100'000, '[') + std::string(100'000, ']') + ", \"model\""),
       "nesting"},
  };
  const Sandbox box;
  for (const auto& [game, limit] : cases) {
    box.write("g", game);
    box.write("c", certificate_for(game));
    check_exit_3(run_capped(box, "aliquot solve g"), "--limit " + limit);
    check_exit_3(run_capped(box, "aliquot-check c"), "--limit " + limit);
  }
  REQUIRE(box.run("truncate -s 17G huge").exit == 0);  // A hole, which takes no room on the disk.
  check_exit_3(run_capped(box, "aliquot solve huge"), "--limit file-bytes");
  check_exit_3(run_capped(box, "aliquot-check huge"), "--limit file-bytes");
}

TEST_CASE("each limit can be moved, in both programs") {
  const Sandbox box;
  const std::string game = replaced(small_game, "77", "77e2");
  box.write("g", game);
  box.write("c", certificate_for(game));
  for (const std::string limit :
       {"file-bytes", "agents", "alternatives", "digits", "exponent", "nesting"}) {
    for (const char* call : {"aliquot solve g", "cat g | aliquot solve -", "aliquot-check c",
                             "cat c | aliquot-check -"}) {
      CAPTURE(call);
      check_exit_3(run_capped(box, fmt::format("{} --limit {}=1", call, limit)),
                   "--limit " + limit);
      CHECK(run_capped(box, fmt::format("{} --limit {}=1000", call, limit)).exit == 0);
    }
  }
  box.write("g", replaced(small_game, "77", "\"1e100001\""));
  box.write("c", certificate_for(box.read("g")));
  CHECK(run_capped(box, "aliquot solve g --limit exponent=100001").exit == 0);
  CHECK(run_capped(box, "aliquot-check c --limit exponent=100001").exit == 0);
}

TEST_CASE("the limits hold in every format") {
  const Sandbox box;
  for (const std::string name : {"town.pb", "town.cat", "ballots.csv", "donations.csv"}) {
    for (const std::string limit : {"agents", "alternatives"}) {
      check_exit_3(
          run_capped(box, fmt::format("aliquot info $EXAMPLES/{} --limit {}=2", name, limit)),
          "--limit " + limit);
    }
  }
  const std::string town = read_file(source_path("docs/examples/town.pb"));
  const std::string most = "9223372036854775807";
  const std::vector<std::pair<std::string, std::string>> cases{
      {"a,b\n1,1e999999999", "--limit exponent"},
      {"donor,project,amount\nA,p,$1e999999999", "--limit exponent"},
      {"a;b\n1;0," + std::string(1'000'001, '7'), "--limit digits"},
      {for_each_number(1'100'000, "a{},") + "\n1", "--limit alternatives"},
      {"count,a\n1e30,1", "2^63"},
      {replaced(town, "60000", "1e999999999"), "--limit exponent"},
      {replaced(town, "7,3", "7,1e999999999"), "--limit exponent"},
      {"# NUMBER ALTERNATIVES: 99999999999999999999999\n1: 1", "--limit alternatives"},
      {"4000000000\n1,a\n", "--limit alternatives"},
      {"# NUMBER ALTERNATIVES: 2\n" + most + "0: 1", "2^63"},
      {"# NUMBER ALTERNATIVES: 2\n" + most + ": 1\n1: 2", "2^63"},
      {"# NUMBER ALTERNATIVES: 2\n" + for_each_number(3, most + ": {{}}\n"), "2^63"},
  };
  for (const auto& [text, message] : cases) {
    box.write("in", text);
    check_exit_3(run_capped(box, "aliquot solve in"), message);
  }
}

TEST_CASE("a huge count costs no memory") {
  const Sandbox box;
  box.write("in", "# NUMBER ALTERNATIVES: 2\n3000000000000000000: 1\n1000000000000000000: 2\n");
  check_contains(run_capped(box, "aliquot solve in --certificate c && aliquot-check c").out, "3/4");
}

TEST_CASE("running out of memory exits with 3, and leaves an existing file as it was" *
          doctest::skip(!can_cap_memory)) {
  // A low cap shows the same as a high one, sooner.
  constexpr int mebibytes = 128;
  const Sandbox box;
  box.write("c", "earlier");
  box.write("numbers", "a,b\n" + for_each_number(30'000, "1,{}e100000\n"));
  box.write("scores",
            "META\nkey;value\nvote_type;scoring\ndefault_score;1\nPROJECTS\nproject_id\n" +
                for_each_number(20'000, "{}\n") + "VOTES\nvote;points\n" +
                for_each_number(20'000, "{};2\n"));
  for (const char* call :
       {"aliquot solve numbers", "aliquot solve scores", "yes 1,2 | aliquot solve -"}) {
    CAPTURE(call);
    check_exit_3(run_capped(box, fmt::format("{} --certificate c", call), mebibytes),
                 "out of memory");
    CHECK(box.read("c") == "earlier");
    CHECK(box.listing() == "c numbers scores");
  }
  check_exit_3(run_capped(box, "yes ' ' | aliquot-check -", mebibytes), "out of memory");
}

TEST_CASE("a full disk exits with 3, and leaves an existing file as it was") {
  const Sandbox box;
  box.write("c", "earlier");
  box.write("in", "a,b\n" + for_each_number(500, "1,{}\n"));
  box.write("proof", certificate_for(small_game));
  for (const std::string& command : std::vector<std::string>{
           "aliquot solve in --certificate c > /dev/full",
           "aliquot solve in --certificate /dev/full",
           "ulimit -f 1; aliquot solve in --certificate c",
           "ulimit -f 1; aliquot convert in > ../big",
           "aliquot info in > /dev/full",
           "aliquot --help > /dev/full",
           "aliquot-check proof > /dev/full",
       }) {
    CAPTURE(command);
    const Ran ran = run_capped(box, command);
    check_contains(ran.err, "cannot");
    CHECK(ran.exit == 3);
    CHECK(box.read("c") == "earlier");
    CHECK(box.listing() == "c in proof");
  }
  CHECK(box.run("(ulimit -f 0; aliquot-check proof > ../big); exit $?").exit == 3);
}
