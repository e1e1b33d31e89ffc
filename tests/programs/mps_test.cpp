#include "aliquot/programs/mps.hpp"

#include "support/checks.hpp"
#include "support/reading.hpp"

using namespace aliquot;
using namespace support;

namespace {

/// The program in brief, such as "min 0; x 1 [0,]; r 2*x [,4]", then its warnings; or the error.
std::string mps_reading(const std::string& bytes, const MpsOptions& options = {}) {
  const auto interval = [](const auto& item) {
    return " [" + (item.lower ? item.lower->to_string() : "") + ',' +
           (item.upper ? item.upper->to_string() : "") + ']';
  };
  try {
    const auto [program, warnings] = parse_mps(bytes, "in", options);
    std::string text = program.sense == LinearProgram::Sense::minimize ? "min " : "max ";
    text += program.offset.to_string();
    for (const LinearProgram::Variable& variable : program.variables) {
      text += "; " + variable.name + ' ' + variable.cost.to_string() + interval(variable);
    }
    for (const LinearProgram::Constraint& constraint : program.constraints) {
      text += "; " + constraint.name;
      for (const auto& [variable, coefficient] : constraint.terms) {
        text += ' ' + coefficient.to_string() + '*' + program.variables[variable].name;
      }
      text += interval(constraint);
    }
    for (const std::string& warning : warnings) {
      text += '\n' + warning;
    }
    return text;
  } catch (const InputError& error) {
    return error.what();
  }
}

/// A free file whose line 7 is the first of `rest`.
std::string mps_with(const std::string& rest, const std::string& type = "L") {
  return "NAME\nROWS\n N z\n " + type + " r\nCOLUMNS\n x z 1 r 2\n" + rest + "ENDATA\n";
}

}  // namespace

TEST_CASE("fixed MPS has names with spaces, blank names and exact numbers") {
  const std::string file =
      "* A comment\n"
      "NAME          TWO WORDS\n"
      "ROWS\n"
      " N  the cost\n"
      "  G row 1\n"
      "COLUMNS\n"
      "    x 1       the cost          .301\n"
      "              row 1              -1.\n"
      "\n"
      "    y         row 1           1.5D+2   $ a remark\n"
      "RHS\n"
      "              row 1             1e-1   the cost             7\n"
      "BOUNDS\n"
      " UP           x 1                  4\n"
      "ENDATA";
  for (const char* line_end : {"\n", "\r\n", "\r"}) {
    const std::string text = replaced(file, "\n", line_end);
    CHECK(mps_reading(text) == "min -7; x 1 301/1000 [0,4]; y 0 [0,]; row 1 -1*x 1 150*y [1/10,]");
    check_contains(mps_reading(replaced(text, ".301", ".3o1")), "in: line 7: ");
  }
  CHECK(parse_mps(file, "in").program.name == "TWO WORDS");
}

TEST_CASE("free MPS has long names, tabs and optional sets") {
  const std::string file = mps_with("rhs\n\tr\t4\nBOUNDS\n up set x 3\n");
  CHECK(mps_reading(replaced(file, " x", " a_long_name")) ==
        "min 0; a_long_name 1 [0,3]; r 2*a_long_name [,4]");
}

TEST_CASE("MPS ranges depend on the row's type") {
  const auto check = [](const char* type, const std::string& range, const char* sides) {
    CHECK(mps_reading(mps_with("RHS\n r 5\nRANGES\n r " + range + '\n', type)) ==
          std::string("min 0; x 1 [0,]; r 2*x ") + sides);
  };
  check("L", "2", "[3,5]");
  check("L", "-2", "[3,5]");
  check("G", "2", "[5,7]");
  check("G", "-2", "[5,7]");
  check("E", "2", "[5,7]");
  check("E", "-2", "[3,5]");
  check("E", "0", "[5,5]");
  check("E", "1e30", "[5,]");
  check_contains(mps_reading(mps_with("RHS\n r 1e30\n")), "r 2*x [,]");
  check_contains(mps_reading(mps_with("RANGES\n z 1\n")), "line 8: the range of \"z\" is left out");
}

TEST_CASE("MPS bounds") {
  const auto check = [](const std::string& lines, const char* part) {
    check_contains(mps_reading(mps_with("BOUNDS\n" + lines), {.relax = true}), part);
  };
  check(" LO x -1\n", "x 1 [-1,];");
  check(" FX b x 2\n", "x 1 [2,2];");
  check(" FR b x\n", "x 1 [,];");
  check(" MI x\n", "x 1 [,];");
  check(" UP x 3\n MI b x 0\n", "x 1 [,3];");
  check(" UP x 3\n PL x\n", "x 1 [0,];");
  check(" UP x 3\n PL x\n", "line 9: the upper bound of \"x\" replaces an earlier one");
  check(" UP x 0\n", "x 1 [0,0];");
  check(" UP x -3\n", "x 1 [,-3];");
  check(" UP x -3\n", "in: \"x\" has a negative upper bound");
  check(" UP x -3\n LO x 0\n", "x 1 [0,-3];");
  check(" LO x -Inf\n UP x 1e30\n", "x 1 [,];");
  check(" UP x 1e29\n", "x 1 [0,100000000000000000000000000000];");
  check(" BV b x\n", "x 1 [0,1];");
  check(" LI b x 2\n UI b x 5\n", "x 1 [2,5];");
  check(" UP a x 1\n UP b x 2\n", "x 1 [0,1]; r 2*x [,0]\nin: line 9: the set \"b\" is left out");
}

TEST_CASE("the objective of an MPS file") {
  for (const char* sense : {"OBJSENSE MAX\n", "OBJSENSE\n    MAXIMIZE\n", "OBJSENSE\nMAX\n"}) {
    CHECK(mps_reading(sense + mps_with("")) == "max 0; x 1 [0,]; r 2*x [,0]");
  }
  CHECK(mps_reading(mps_with("", "N")) ==
        "min 0; x 1 [0,]; r 2*x [,]\n"
        "in: line 4: the objective is \"z\", so \"r\" is kept as a row without sides");
  CHECK(mps_reading("OBJNAME r\n" + mps_with("", "N")) == "min 0; x 2 [0,]; z 1*x [,]");
  CHECK(mps_reading("ROWS\n E r\nENDATA") == "min 0; r [0,0]");
}

TEST_CASE("integer markers are refused unless relaxed") {
  const std::string file = mps_with(" m 'MARKER' 'INTORG'\n y r 1\n m 'MARKER' 'INTEND'\n");
  check_contains(mps_reading(file), "in: line 7: the marker INTORG declares integer variables");
  CHECK(mps_reading(file, {.relax = true}) ==
        "min 0; x 1 [0,]; y 0 [0,1]; r 2*x 1*y [,0]\n"
        "in: line 7: integer variables are read as continuous\n"
        "in: the bounds [0, 1] are taken for 1 column between integer markers with none in BOUNDS; "
        "the bound PL lifts that");
  check_contains(
      mps_reading(mps_with(" m 'MARKER' 'INTORG'\n y r 1\nBOUNDS\n PL y\n"), {.relax = true}),
      "y 0 [0,];");
}

TEST_CASE("a word with a dollar sign is a comment, unless it is a name") {
  CHECK(mps_reading("ROWS\n N z $cost\n L $r\nCOLUMNS\n x z 1 $r 2 $s 3\nENDATA") ==
        "min 0; x 1 [0,]; $r 2*x [,0]");
}

TEST_CASE("faults in an MPS file are told with their line and cause") {
  const auto check = [](const std::string& rest, const char* message) {
    check_contains(mps_reading(mps_with(rest)), message);
  };
  check(" y s 1\n", "in: line 7: the row \"s\" is not in ROWS");
  check(" x r 1\n", R"(line 7: the column "x" has a second coefficient in the row "r")");
  check(" y r 1\n x r 1\n", R"(line 8: the column "x" has a second coefficient in the row "r")");
  check(" y r 1\n v z 1\n y z 1\n v r 1\n v r 2\n", R"(line 11: the column "v" has a second)");
  check(" y r 1 z\n", "line 7: expected a column, then one or two pairs");
  check("RHS\n r 1 r 2\n", "line 8: the row \"r\" has a second right-hand side");
  check("RHS\n r -1e30\n", "line 8: the row \"r\" cannot have this infinite right-hand side");
  check("RHS\n z inf\n", "line 8: the row \"z\" cannot have this infinite right-hand side");
  check("BOUNDS\n UP y 1\n", "line 8: the column \"y\" is not in COLUMNS");
  check("BOUNDS\n LO x inf\n", "line 8: the lower bound of \"x\" cannot be +infinity");
  check("BOUNDS\n XX x 1\n", "line 8: a bound's type must be");
  check("BOUNDS\n BV x\n", "line 8: the bound type BV declares integer variables");
  check("BOUNDS\n SC x 1\n", "line 8: the bound type SC declares a semi-continuous");
  check("SOS\n", "line 7: the section SOS is not part of a linear program");
  check("QUADOBJ\n", "line 7: the section QUADOBJ is not part of a linear program");
  check("y r 1\n", "line 7: \"y r 1\" is not an MPS section");
  check("ROWS\n G r\n", "line 8: the row \"r\" is declared twice");
  check("ROWS\n X s\n", "line 8: a row's type must be");
  check("OBJSENSE UP\n", "line 7: the objective's sense must be MIN or MAX");
  check("ENDATA\n", "line 8: the text after ENDATA is left out");
  check("ENDATA\nNAME\nQSECTION z\n",
        "line 9: the section QSECTION is not part of a linear program");
  check_contains(mps_reading("OBJNAME r\n" + mps_with("")), "which is no row of type N");
  CHECK(mps_reading("") == "in: the file is empty");
  CHECK(mps_reading("ROWS\n") == "in: the file ends without ENDATA; it may be cut short");
  CHECK_THROWS_AS(parse_mps(mps_with(" y r 1e999999\n"), "in"), LimitError);
}
