#include "statements/harness/trial.hpp"

#include <algorithm>
#include <cctype>

#include "aliquot/text/output_file.hpp"
#include "statements/harness/surprise.hpp"
#include "statements/harness/text.hpp"

namespace statements {
namespace {

void save(const std::filesystem::path& path, const std::string& bytes) {
  aliquot::detail::OutputFile file(path);
  file.stream() << bytes;
  file.commit();
}

}  // namespace

Trial::Trial(std::string_view name, const Settings& settings, const CheckerProgram& checker)
    : settings_(settings), checker_(checker), file_stem_(name), random_(settings.seed, name) {
  std::ranges::transform(file_stem_, file_stem_.begin(), [](unsigned char letter) {
    return letter == ' ' ? '-' : static_cast<char>(std::tolower(letter));
  });
}

void Trial::certify_profile(bool is_equilibrium, const Game& game, Model model,
                            const Profile& profile) {
  certify(is_equilibrium ? "equilibrium" : "not-equilibrium", game, model, profile,
          verify(game, model, profile));
}

void Trial::certify_distribution(bool decomposes, const Game& game, Model model,
                                 const Distribution& distribution) {
  certify(decomposes ? "equilibrium" : "not-decomposable", game, model, distribution,
          decompose(game, model, distribution));
}

void Trial::submit(std::string_view claim, const std::string& certificate) {
  const std::string name = fmt::format("{}-{:03}-{}.json", file_stem_, ++certificates_, claim);
  save(settings_.folder / name, certificate);
  if (certificate.find(fmt::format(R"("claim": "{}")", claim)) == std::string::npos) {
    throw Surprise(
        fmt::format("expected the claim {} in {}, but the engine made another", claim, name));
  }
  if (const auto [status, message] = checker_.check(settings_.folder / name); status != 0) {
    throw Surprise(fmt::format("aliquot-check refused {} with exit {}: {}", name, status, message));
  }
}

bool is_spot_checked(int number) {
  while (number > 1 && number % 8 == 0) {
    number /= 8;
  }
  return number == 1;
}

void expect_discernment(const CheckerProgram& checker, const std::filesystem::path& folder) {
  const Game game = game_of({{1, 0}});
  const aliquot::Equilibrium wasteful{{0, 1}, profile_of(game, {{0, 1}})};
  std::ostringstream certificate;
  write_certificate(certificate, game, Model::linear, wasteful);

  struct Scratch {
    std::filesystem::path path;
    ~Scratch() {
      std::error_code ignored;
      std::filesystem::remove(path, ignored);
    }
  } const scratch{folder / "false-on-purpose.json"};
  save(scratch.path, certificate.str());
  if (const auto [status, message] = checker.check(scratch.path); status != 1) {
    throw Surprise(fmt::format("aliquot-check answered a false certificate with exit {}, not 1: {}",
                               status, message));
  }
}

}  // namespace statements
