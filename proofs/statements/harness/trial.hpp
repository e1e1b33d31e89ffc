#pragma once

#include <cstdint>
#include <filesystem>
#include <sstream>
#include <string>
#include <string_view>

#include "aliquot/aliquot.hpp"
#include "statements/definition/dense.hpp"
#include "statements/definition/random.hpp"
#include "statements/harness/checker_program.hpp"

namespace statements {

inline constexpr int default_effort = 10;

struct Settings {
  std::uint64_t seed = 1;
  int effort = default_effort;
  std::filesystem::path folder{};
};

/// The test of one statement: its random numbers and its certificates.
class Trial {
 public:
  Trial(std::string_view name, const Settings& settings, const CheckerProgram& checker);

  const Settings& settings() const { return settings_; }
  Random& random() { return random_; }
  int certificates() const { return certificates_; }

  /// Writes what aliquot::write_certificate makes of `parts`. It is a Surprise unless that makes
  /// the given claim, and aliquot-check proves it.
  template <typename... Parts>
  void certify(std::string_view claim, const Parts&... parts) {
    std::ostringstream certificate;
    aliquot::write_certificate(certificate, parts...);
    submit(claim, certificate.str());
  }

  /// Certifies that the profile is an equilibrium, or that it is none.
  void certify_profile(bool is_equilibrium, const Game& game, Model model, const Profile& profile);

  /// Certifies that some equilibrium has this distribution, or that none has.
  void certify_distribution(bool decomposes, const Game& game, Model model,
                            const Distribution& distribution);

 private:
  void submit(std::string_view claim, const std::string& certificate);

  const Settings& settings_;
  const CheckerProgram& checker_;
  std::string file_stem_;
  Random random_;
  int certificates_ = 0;
};

/// Whether the case with this number, counted from 1, gets a certificate. A process for each would
/// take too long, so the powers of 8 do.
bool is_spot_checked(int number);

/// A checker that accepts anything proves nothing. It is a Surprise unless this one refuses a false
/// certificate, which is then removed from the folder.
void expect_discernment(const CheckerProgram& checker, const std::filesystem::path& folder);

}  // namespace statements
