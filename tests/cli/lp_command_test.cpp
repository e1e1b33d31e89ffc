#include "support/checks.hpp"
#include "support/files.hpp"

using namespace support;

TEST_CASE("lp prints JSON or CSV") {
  const Sandbox box;
  const Ran json = box.run("aliquot lp - --format json --stats < $EXAMPLES/bakery.mps");
  check_contains(json.out, "{\n \"outcome\": \"optimal\",\n \"objective\": \"26\",\n");
  check_contains(json.out, "\"pivots\": ");
  check_contains(json.err, "aliquot: work: pivots ");
  check_contains(box.run("aliquot lp $EXAMPLES/bakery.mps --no-guess --format csv").out,
                 "part,name,exact,decimal\noutcome,optimal,,\nobjective,,26,26.0000000000\nprimal,"
                 "bread,24/7,3.42857142857\n");
}

TEST_CASE("lp exits with 0 and a certificate that checks, whatever the outcome") {
  const Sandbox box;
  const auto check = [&](const std::string& bounds, const char* verdict, const char* proved) {
    box.write("p.mps",
              "ROWS\n N z\n G r\nCOLUMNS\n x\x1b z -1 r 1\nBOUNDS\n" + bounds + "ENDATA\n");
    const Ran ran = box.run("aliquot lp p.mps --certificate c.json && aliquot-check c.json");
    CHECK(ran.exit == 0);
    check_contains(ran.out, verdict);
    check_contains(ran.out, proved);
    CHECK((ran.out + ran.err).find('\x1b') == std::string::npos);
  };
  check(" UP x\x1b 2\n", "Optimal. The minimum is -2.", "Proved: -2 is the minimum");
  check(" UP x\x1b -2\n", "Infeasible. No point", "Proved: no point is feasible");
  check(" LO x\x1b 3\n UP x\x1b 2\n", "Infeasible. The bounds of the variable", "Proved: no point");
  check("", "Unbounded.", "Proved: the objective improves without bound");
}

TEST_CASE("lp refuses integers unless relaxed, and input past a limit") {
  const Sandbox box;
  box.write("p.mps", "ROWS\n N z\nCOLUMNS\n x z -1\nBOUNDS\n BV x\nENDATA\n");
  const Ran refused = box.run("aliquot lp p.mps --certificate c.json");
  CHECK(refused.exit == 2);
  check_contains(refused.err, "p.mps: line 6: the bound type BV");
  CHECK(box.listing() == "p.mps");

  const Ran relaxed = box.run("aliquot lp p.mps --relax");
  check_contains(relaxed.out, "The minimum is -1.");
  check_contains(relaxed.err, "warning: p.mps: line 6: integer variables are read as continuous");
  CHECK(box.run("aliquot lp p.mps --relax --limit file-bytes=10").exit == 3);
}
