// What must hold, on any bytes at all, of the readers of linear programs and of proposals.
#pragma once

#include "aliquot/aliquot.hpp"
#include "fuzz/reading.hpp"

namespace fuzz {

/// Returns whether `read` succeeds. It may fail only as bad input does.
template <typename Read>
bool succeeds(Read read) {
  try {
    read();
    return true;
  } catch (const aliquot::InputError& error) {
    ensure_printable(error.what());
  } catch (const aliquot::LimitError& error) {
    ensure_printable(error.what());
  }
  return false;
}

/// What is read must be a program that the simplex method takes.
inline bool check_mps(std::string_view bytes) {
  return succeeds([&] {
    const aliquot::MpsFile file = aliquot::parse_mps(
        std::string(bytes), "in", {.relax = bytes.size() % 2 == 0, .limits = low_limits});
    for (const std::string& warning : file.warnings) {
      ensure_printable(warning);
    }
    aliquot::solve_lp(file.program);
  });
}

/// What is read must be fit to ask about. Returns whether it is a profile.
inline bool check_proposals(std::string_view bytes) {
  using namespace aliquot;
  static const Game game({"a", "b"}, {{.values = {{0, 1}, {1, 2}}, .weight = 2},
                                      {.values = {{1, 1}}, .count = 2, .name = "x"}});
  const auto source = [&] {
    return detail::Source::from_bytes("in", std::string(bytes), low_limits);
  };
  succeeds([&] { decompose(game, Model::l1, distribution_from(source(), game, low_limits)); });
  return succeeds([&] { verify(game, Model::leontief, profile_from(source(), game, low_limits)); });
}

}  // namespace fuzz
