// Syntax, ambiguity and limits.
#include <random>
#include <utility>
#include <vector>

#include "checker/samples.hpp"

namespace checker::samples {
namespace {

void expect_edits(Outcome outcome, const std::vector<Edit>& edits) {
  expect_after(base_certificate(), outcome, edits);
}

/// A lone agent who pays `number`: the verdict shows how it was read.
Verdict paying(const std::string& number, const Limits& limits = {}) {
  const std::string lone = game("linear", "{'values':{'a':1}}");
  return verdict_on(certificate(lone, "'a':1", "{'a':" + number + "}"), limits);
}

}  // namespace

TEST_SUITE("checker") {
  TEST_CASE("numbers are read exactly") {
    // clang-format off
    const std::vector<std::pair<std::string, std::string>> readings{
      {"3", "3"}, {"'+3'", "3"}, {"'-3'", "-3"}, {"-3", "-3"}, {"-0", "0"}, {"'0/5'", "0"},
      {"'010'", "10"}, {"'09/012'", "3/4"}, {"'-2/4'", "-1/2"}, {"0.1", "1/10"}, {"'.5'", "1/2"},
      {"'2.'", "2"}, {"'2.e1'", "20"}, {"25E-2", "1/4"}, {"'1.25e+01'", "25/2"},
      {"18446744073709551616", "18446744073709551616"},
      {"'99999999999999999999999999999999999999'", "99999999999999999999999999999999999999"},
      {"0.30000000000000000000001", "30000000000000000000001/100000000000000000000000"},
      {"1e400", "1" + std::string(99, '0') + "[201 more]" + std::string(100, '0')},
      {"1e-5000", "1/1" + std::string(99, '0') + "[4801 more]" + std::string(100, '0')}};
    // clang-format on
    for (const auto& [text, value] : readings) {
      expect(paying(text), Outcome::not_proved, " " + value + ", ");
    }
  }

  TEST_CASE("what is not a number is malformed") {
    for (const std::string text :
         {"",      ".",     "-",     "+-1", "--1",  "1/",  "/2",    "1/-2",
          "1/2/3", "1.5/2", "1/2e3", "1e",  "e5",   ".e5", "1e1.5", "1e+-2",
          "1.2.3", " 1",    "1 ",    "1,5", "0x10", "inf", "nan",   "½"}) {
      expect(paying("'" + text + "'"), Outcome::malformed, "$.profile[0].a: '" + text + "' is not");
    }
    for (const std::string text : {"true", "null", "[1]", "{}"}) {
      expect(paying(text), Outcome::malformed, "expected a number");
    }
    expect(paying("'1/00'"), Outcome::malformed, "the denominator is zero");
    expect(paying("1e5000"), Outcome::malformed, "put it in quotation marks");
  }

  TEST_CASE("malformed and ambiguous certificates are refused with place and cause") {
    // clang-format off
    expect_edits(Outcome::malformed, {
      {"aliquot-certificate", "other", "cert.json: $.format: expected 'aliquot-certificate'"},
      {"aliquot-game", "other", "$.game.format: expected 'aliquot-game'"},
      {"1,'claim'", "3,'claim'", "$.version: only versions 1 and 2"},
      {"1,'claim'", "'1','claim'", "$.version: expected a JSON integer"},
      {"1,'model'", "3,'model'", "$.game.version: only versions 1 and 2"},
      {"'equilibrium'", "'optimum'", "$.claim: unknown claim 'optimum'"},
      {"'leontief'", "'Leontief'", "$.game.model: unknown model"},
      {"'model':'leontief',", "", "$.game: missing key 'model'"},
      {"'claim'", "'extra':1,'claim'", "$: unknown key 'extra'"},
      {"'model'", "'extra':1,'model'", "$.game: unknown key 'extra'"},
      {"'weight'", "'wieght'", "$.game.agents[1]: unknown key 'wieght'"},
      {"'claim'", "'profile':[],'claim'", "$: duplicate key 'profile'"},
      {"'c':'1/8'", "'\\u0062':'1/8'", "$.profile[1]: duplicate key 'b'"},
      {"'model'", "'names':[0,{'x':1,'y':2,'x':1}],'model'", "$.game.names[1]: duplicate key 'x'"},
      {"'d']", "'a']", "$.game.alternatives: duplicate alternative 'a'"},
      {"'d']", "4]", "$.game.alternatives[3]: expected a string"},
      {"'a':'2'", "'z':0", "$.game.agents[0].values: unknown alternative 'z'"},
      {"'c':'1/4'", "'z':0", "$.distribution: unknown alternative 'z'"},
      {"'c':'1/8'", "'z':0", "$.profile[1]: unknown alternative 'z'"},
      {"'a':'2'", "'a':-2", "$.game.agents[0].values.a: a value cannot be negative"},
      {"'a':'2','b':'1'", "'a':0", "$.game.agents[0]: an agent in a certificate needs a positive"},
      {"'weight':'1/2'", "'weight':0", "weight: a weight must be positive"},
      {"'weight':'1/2'", "'weight':-1", "weight: a weight must be positive"},
      {"'first'", "1", "name: expected a string"},
      {"{'a':'1/2'},", "", "$.profile: expected one strategy for each entry"},
      {"{'a':'1/2'},", "{'a':'1/2'},{},", "so 2, not 3"},
      {"{'a':'1/2'},", "[],", "$.profile[0]: expected an object"},
      {"['a','b','c','d']", "{}", "alternatives: expected an array"},
      {"'claim':", "\n\n'claim' ", "cert.json: parse error at line 3"},
      {"'first'", "'\xff'", "\\xff"},
    });
    // clang-format on
    for (const std::string count : {"0", "-1", "2.0", "2e0", "'2'", "9223372036854775808"}) {
      expect_edits(Outcome::malformed, {{"'count':2", "'count':" + count, "count: expected a"}});
    }
    expect(verdict_on(certificate(game("l1", ""), "", "")), Outcome::malformed, "needs an agent");
    expect(verdict_on("[]"), Outcome::malformed, "$: expected an object");
  }

  TEST_CASE("a certificate is one whole JSON text") {
    const std::string text = base_certificate();
    expect(verdict_on("\xEF\xBB\xBF" + text + "\r\n"), Outcome::proved, "Proved");
    expect(verdict_on(text + "{}"), Outcome::malformed, "expected end of input");
    expect(verdict_on(text + '\n' + '\0' + "x"), Outcome::malformed, "line 2: a zero byte");
    for (std::size_t length = 0; length < text.size(); ++length) {
      CHECK(verdict_on(text.substr(0, length)).outcome == Outcome::malformed);
    }
  }

  TEST_CASE("the scanner reads what nlohmann's parser reads, and nothing else") {
    // The scanner knows no byte order mark, and so leaves all of such a text to the parser.
    const std::string text =
        edit(base_certificate(), "'model'",
             R"('names':[{},[ ],true,null,0,10,-1.5e+3,'é\\\'',{'\u00e9':1,'è':2}],'m\u006fdel')");
    const std::string bytes = "{}[],:\"\\ \t\n\f\x7f\xc3\xa8\xa9" + std::string("019-+.eEu");
    std::mt19937 random(1);
    int proved = 0;
    for (int round = 0; round < 3000; ++round) {
      std::string changed = text;
      const std::size_t position = random() % text.size();
      const std::size_t removed = random() % 2;
      const std::size_t added = random() % 2;
      changed.replace(position, removed, added, bytes[random() % bytes.size()]);
      const Verdict scanned = verdict_on(changed);
      const Verdict parsed = verdict_on("\xEF\xBB\xBF" + changed);
      const auto before_column = [](const Verdict& verdict) {
        return verdict.sentence.substr(0, verdict.sentence.find(", column"));
      };
      INFO(changed);
      CHECK(before_column(scanned) == before_column(parsed));
      if (scanned.outcome == Outcome::proved) ++proved;
    }
    CHECK(proved > 500);
  }

  TEST_CASE("names of any length, and nesting of any depth, are read") {
    for (const std::size_t size : {63U, 64U, 254U, 255U, 256U, 70'000U}) {
      const std::string name = "'" + std::string(size, 'x') + "'";
      const std::string nested = std::string(size, '[') + name + std::string(size, ']');
      std::string names = "'names':{" + name;
      names.append(":").append(nested).append("},'model'");
      expect(verdict_on(edit(base_certificate(), "'model'", names), {.nesting = size + 3}),
             Outcome::proved, "Proved");
    }
  }

  TEST_CASE("key order and descriptive keys do not matter") {
    const std::string reversed = json(
        "{'profile':[{'':1}],'distribution':{'':1},'game':{'agents':[{'values':{'':1},'count':1}],"
        "'alternatives':[''],'model':'l1','version':1,'format':'aliquot-game','budget':'5',"
        "'description':'made up','currency':'EUR','names':{'':'x'},'costs':{'':2}},"
        "'claim':'equilibrium','version':1,'format':'aliquot-certificate'}");
    expect(verdict_on(reversed), Outcome::proved, "1 agent and 1 alternative,");
  }

  TEST_CASE("messages carry no control codes") {
    // clang-format off
    expect_edits(Outcome::malformed, {
      {"equilibrium", R"(\u001b[2J\n\u007f\u0000)", R"('\x1b[2J\x0a\x7f\x00')"},
      {"equilibrium", R"(\u009b\u202e)", R"('\xc2\x9b\xe2\x80\xae')"},
      {"equilibrium", "Kraków 公園 🌳", "'Kraków 公園 🌳'"},
    });
    // clang-format on
    expect(check({"a\tb", "?"}), Outcome::malformed, "a\\x09b: ");
  }

  TEST_CASE("each limit admits its own value and refuses the next") {
    struct Bound {
      std::string name;
      std::uint64_t Limits::*limit;
      std::uint64_t needed;
    };
    const std::string text = edit(base_certificate(), "'a':'2'", "'a':'2000.0e-3'");
    const std::vector<Bound> bounds{{"file-bytes", &Limits::file_bytes, text.size()},
                                    {"agents", &Limits::agents, 2},
                                    {"alternatives", &Limits::alternatives, 4},
                                    {"digits", &Limits::digits, 5},
                                    {"exponent", &Limits::exponent, 3},
                                    {"nesting", &Limits::nesting, 5}};
    for (const auto& [name, limit, needed] : bounds) {
      Limits limits;
      limits.*limit = needed;
      expect(verdict_on(text, limits), Outcome::proved, "Proved");
      limits.*limit = needed - 1;
      expect(verdict_on(text, limits), Outcome::over_limit, "--limit " + name + "=");
    }
  }

  TEST_CASE("enormous input is refused under the default limits") {
    for (const std::string text :
         {"1e999999999", "'1e999999999'", "1e-999999999", "'1e18446744073709551617'"}) {
      expect(paying(text), Outcome::over_limit, "$.profile[0].a: over the limit of 100000;");
    }
    expect(paying("'1/" + std::string(1'000'001, '7') + "'"), Outcome::over_limit, "digits");
    expect(verdict_on(std::string(100'000, '[')), Outcome::over_limit, "nesting");
  }
}

}  // namespace checker::samples
