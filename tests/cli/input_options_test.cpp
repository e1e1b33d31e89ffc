#include "support/checks.hpp"
#include "support/files.hpp"

using namespace support;

TEST_CASE("the options for input reach the readers, also on standard input") {
  struct Case {
    std::string text;
    std::string options;
    std::string shown;
  };
  const std::vector<Case> cases{
      {"\xB3,b\n1,2", "--encoding cp1250", R"({"ł":"1","b":"2"})"},
      {"a:b\n1:2", "--delimiter :", R"({"a":"1","b":"2"})"},
      {"a,b\tc\n1\t2", "--delimiter tab", R"({"a,b":"1","c":"2"})"},
      {"a;b\n1.250;2", "--decimal-mark comma", R"("a":"1250")"},
      {"c,d\na,b\n1,2", "--header-line 2", R"({"a":"1","b":"2"})"},
      {"p,A\nq,3", "--layout transposed", R"({"q":"3"})"},
      {"a,b\n1,2", "--first-column agents", R"({"b":"2"})"},
      {"a,sum\n1,1", "--totals drop", R"({"a":"1"})"},
      {"a,b\n1,-2", "--negatives zero", R"({"a":"1"})"},
      {"a,b,c\n1,2,3", "--ignore-column a --ignore-column @3", R"({"b":"2"})"},
      {"a,b,c\n1,2,3", "--agent-column c --alternative-column b --value-column a", R"({"2":"1"})"},
      {"a,b\n1,2", "--weights total", R"("weight":"3")"},
      {read_file(source_path("docs/examples/town.cat")), "--categories 2", R"({"1":"1","2":"1"})"},
  };
  const Sandbox box;
  for (const auto& [text, options, shown] : cases) {
    box.write("in", text);
    const Ran ran = box.run("cat in | aliquot convert - " + options);
    INFO(ran.err);
    check_contains(ran.out, shown);
  }
}

TEST_CASE("an option for input that is wrong, or does not apply, exits with 2") {
  const Sandbox box;
  for (const std::string option :
       {"--delimiter ab", "--header-line -1", "--layout tall", "--weights equal", "--weights total",
        "--agent-column name", "--decimal-mark point", "--categories 1"}) {
    const Ran ran = box.run("aliquot info $EXAMPLES/town.json " + option);
    check_contains(ran.err, option.substr(0, option.find(' ')));
    CHECK(ran.exit == 2);
  }
}

TEST_CASE("every real table and PrefLib file solves, with an accepted certificate" *
          doctest::test_suite("data")) {
  const Sandbox box;
  for (const std::string folder : {"preflib", "tables"}) {
    for (const std::string& file : data_files(folder)) {
      std::string input = " '" + file + "'";
      if (file.find("gitcoin") != std::string::npos) {
        input += " --weights total";
      } else if (file.find("optimism-r1") != std::string::npos) {
        check_contains(box.run("aliquot info" + input).err, "--first-column agents");
        input += " --first-column agents";
        check_contains(box.run("aliquot info" + input).err, "--negatives zero");
        input += " --negatives zero";
      }
      for (const char* model : {" --model leontief", " --model l1"}) {
        const std::string call = input + model;
        std::string command = "aliquot solve --certificate c" + call;
        command.append(" && aliquot convert").append(call).append(" | aliquot-check c --game -");
        const Ran ran = box.run(command);
        INFO(call, ran.err);
        CHECK(ran.exit == 0);
      }
    }
  }
}
