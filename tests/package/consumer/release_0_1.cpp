// Written against release 0.1: it includes each header that was installed, and uses each name that
// was public. Every later release must build and run it as it is. Its files are made up.

#include <fstream>
#include <iostream>
#include <sstream>

#include <aliquot/aliquot.hpp>
#include <aliquot/base/control.hpp>
#include <aliquot/base/error.hpp>
#include <aliquot/base/index.hpp>
#include <aliquot/base/limits.hpp>
#include <aliquot/base/lists.hpp>
#include <aliquot/ellipsoid/ellipsoid.hpp>
#include <aliquot/ellipsoid/find_point.hpp>
#include <aliquot/ellipsoid/oracle.hpp>
#include <aliquot/exact/decimal.hpp>
#include <aliquot/exact/enclosure.hpp>
#include <aliquot/exact/integer.hpp>
#include <aliquot/exact/lattice.hpp>
#include <aliquot/exact/logarithm.hpp>
#include <aliquot/exact/rational.hpp>
#include <aliquot/game/best_response.hpp>
#include <aliquot/game/clone.hpp>
#include <aliquot/game/families.hpp>
#include <aliquot/game/game.hpp>
#include <aliquot/game/model.hpp>
#include <aliquot/game/profile.hpp>
#include <aliquot/game/sparse_rows.hpp>
#include <aliquot/game/utility.hpp>
#include <aliquot/io/certificate.hpp>
#include <aliquot/io/election.hpp>
#include <aliquot/io/game_writer.hpp>
#include <aliquot/io/level_set_certificate.hpp>
#include <aliquot/io/lp_certificate.hpp>
#include <aliquot/io/mps.hpp>
#include <aliquot/io/proposals.hpp>
#include <aliquot/lp/program.hpp>
#include <aliquot/lp/solve.hpp>
#include <aliquot/models/decompose.hpp>
#include <aliquot/models/enumerate.hpp>
#include <aliquot/models/leontief/bounds.hpp>
#include <aliquot/models/leontief/level_set.hpp>
#include <aliquot/models/solve.hpp>
#include <aliquot/models/verify.hpp>
#include <aliquot/version.hpp>

namespace {

using namespace aliquot;

int failures = 0;

void expect(bool holds, const char* what) {
  if (!holds) {
    std::cerr << "Wrong: " << what << '\n';
    ++failures;
  }
}

template <typename Failure, typename Action>
void expect_thrown(Action action) {
  try {
    action();
    expect(false, "an error");
  } catch (const Error& error) {
    expect(dynamic_cast<const Failure*>(&error) != nullptr, error.what());
  }
}

template <typename... Parts>
void expect_claim(const char* claim, const Parts&... parts) {
  std::ostringstream text;
  write_certificate(text, parts...);
  expect(text.str().find('"' + std::string(claim) + '"') != std::string::npos, claim);
}

std::string saved(const std::string& name, const std::string& text) {
  std::ofstream(name) << text;
  return name;
}

const Rational half(1, 2);

void use_games(const Game& game) {
  const Model model = Model::leontief;
  const Equilibrium found = solve(game, model, SolveOptions{.control = Control{}});
  const Distribution even{half, half};
  const Work work = found.work;
  expect(distribution_of(game, found.profile) == even && work.flows > 0, "solve");
  expect_claim("equilibrium", game, model, found);

  const Profile crossed(game, {{Entry{1, half}}, {Entry{0, half}}});
  const std::optional<Deviation> deviation = verify(game, model, crossed);
  expect(deviation && deviation->best_response == best_response(game, model, crossed, 0), "verify");
  expect_claim("not-equilibrium", game, model, crossed, deviation);

  const Distribution uneven{1, 0};
  const Decomposition parts = decompose(game, model, uneven, DecomposeOptions{});
  expect(std::get<Shortfall>(parts.answer).available == half, "decompose");
  expect_claim("not-decomposable", game, model, uneven, parts);

  std::vector<Distribution> all;
  enumerate_convex(cloned_game(game), [&](const Equilibrium& one) {
    all.push_back(one.distribution);
    return true;
  });
  expect(all.size() == 1 && all[0] == even, "enumerate_convex");
  expect_claim("all-equilibria", game, all);

  const Enclosure own = utility(game, model, 0, even, UtilityOptions{});
  expect(own.lower == half && fair_share(game, model, 0) == own, "utility");
}

void use_ellipsoids(const Game& game) {
  int steps = 0;
  const Equilibrium found = solve(
      game, Model::leontief,
      {.method = Method::ellipsoid, .on_step = [&](const EllipsoidStep& /*step*/) { ++steps; }});
  expect(steps > 0, "on_step");
  const std::variant<Point, EmptinessProof> answer = decide_level_set(game, 1, found);
  expect_claim("level-set-empty", game, Rational(1), answer);
  const Point point(4, half);
  expect_claim("level-set-cut", game, Rational(1), point, separate(game, 1, point));

  const Box box{{0}, {1}};
  expect(Ellipsoid(box).cut(Cut{{1}}), "Ellipsoid");
  const Oracle third = [](const Point& asked) -> std::optional<Cut> {
    const int side = (Rational(1, 3) - asked[0]).sign();
    return side == 0 ? std::nullopt : std::optional(Cut{{side}});
  };
  const SearchResult result = find_point(third, SoughtPoints{box, Integer(3)}, SearchOptions{});
  expect(result.point == Point{Rational(1, 3)}, "find_point");

  expect(encoding_bounds(with_natural_values(game)).encoding_length > encoding_length(half),
         "encoding_bounds");
  expect(nearest_fraction(parse_rational("0.499"), 10) == half, "nearest_fraction");
}

void use_files(const Game& game) {
  std::ostringstream text;
  write_game(text, game, Model::l1);
  const Election election = read_election(saved("game.json", text.str()), ReadOptions{});
  expect(election.background.model == Model::l1, "read_election");
  expect(read_distribution(saved("d.csv", "a,b\n1,0\n"), game)[0] == 1, "read_distribution");
  expect(read_profile(saved("p.csv", "a,b\n0.5,0\n0,0.5\n"), game).group_count() == 2,
         "read_profile");
  const std::string point = R"({"point": {"utilities": [0, 0], "distribution": {"a": 1}}})";
  expect(read_point(saved("point.json", point), game) == Point{0, 0, 1, 0}, "read_point");

  const std::string mps = "NAME\nROWS\n N c\nCOLUMNS\n x c -1\nBOUNDS\n UP b x 3\nENDATA\n";
  const LinearProgram program = parse_mps(mps, "text").program;
  const LpResult result = solve_lp(read_mps(saved("p.mps", mps)).program, LpOptions{});
  expect(result.objective == -3, "solve_lp");
  expect_claim("lp-optimal", program, result);

  expect_thrown<InputError>([] { parse_election("{", "text"); });
  expect_thrown<LimitError>(
      [] { generate(Family::dense, GenerateOptions{.limits = Limits{.agents = 1}}); });
  expect_thrown<OutputError>([&] {
    std::ofstream closed;
    write_game(closed, game, Model::l1);
  });
  expect_thrown<Stopped>([&] {
    std::stop_source source;
    source.request_stop();
    solve(game, Model::l1, {.control = {.stop = source.get_token()}});
  });
}

}  // namespace

int main() {
  const Game game({"a", "b"}, {Group{{{0, 1}}}, Group{{{1, 1}}}});
  use_games(game);
  use_ellipsoids(game);
  use_files(game);
  expect(!version().empty(), "version");
  return failures == 0 ? 0 : 1;
}
