// What must hold of a reader on any bytes at all. The fuzzers and the seeded mutations share it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>

#include "aliquot/ballots/description.hpp"
#include "aliquot/ballots/election.hpp"
#include "aliquot/ballots/game_writer.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/source.hpp"

namespace fuzz {

/// Low enough that no short input is slow, and that inputs do pass them.
inline constexpr aliquot::Limits low_limits{
    .agents = 300, .alternatives = 200, .digits = 300, .exponent = 300, .nesting = 16};

inline std::string_view text_of(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

/// A last byte below 8 is no text. It says that the two bytes before it choose options, and all
/// three are removed. So a plain file is a seed as it stands.
inline aliquot::ReadOptions take_options(std::string_view& bytes) {
  using namespace aliquot;
  ReadOptions options{.keep_voters = true, .limits = low_limits};
  while (bytes.size() >= 3 && static_cast<unsigned char>(bytes.back()) < 8) {
    const unsigned option = static_cast<unsigned char>(bytes[bytes.size() - 3]);
    const unsigned choice = static_cast<unsigned char>(bytes[bytes.size() - 2]);
    const std::string column = '@' + std::to_string(choice % 6);
    bytes.remove_suffix(3);
    switch (option % 20) {
        // clang-format off
      case 0: options.times_cost = true; break;
      case 1: options.encoding = choice % 2 == 0 ? "UTF-16" : "CP1258"; break;
      case 2: options.delimiter = ",;\t |"[choice % 5]; break;
      case 3: options.decimal_mark = static_cast<DecimalMark>(choice % 2); break;
      case 4: options.header_line = choice % 4; break;
      case 5: options.layout = static_cast<Layout>(choice % 3); break;
      case 6: options.first_column = static_cast<FirstColumn>(choice % 2); break;
      case 7: options.totals = static_cast<Totals>(choice % 2); break;
      case 8: options.agent_column = column; break;
      case 9: options.alternative_column = column; break;
      case 10: options.value_column = column; break;
      case 11: options.ignored_columns.push_back(column); break;
      case 12: options.weigh_by_total = true; break;
      case 13: options.negatives_are_zero = true; break;
      case 14: options.weight_column = choice % 2 == 0 ? column : "weight"; break;
      case 15: options.alternative_columns.push_back(choice % 2 == 0 ? column : "p*"); break;
      case 16: options.where.push_back(column + "=1"); break;
      case 17: options.cell_values.emplace_back("a=1/2"); break;
      case 18: options.category_names.emplace_back("yes"); break;
      default: options.categories = choice % 4;
        // clang-format on
    }
  }
  return options;
}

inline void ensure_printable(const std::string& message) {
  aliquot::detail::ensure(aliquot::detail::printable(message) == message,
                          "a message is safe for a terminal");
}

inline std::string json_of(const aliquot::Game& game) {
  std::ostringstream text;
  write_game(text, game, aliquot::Model::leontief, {});
  return text.str();
}

inline void ensure_sound(const aliquot::Election& election) {
  using aliquot::detail::ensure;
  const auto& [game, background] = election;
  for (const std::string& warning : background.warnings) {
    ensure_printable(warning);
  }
  ensure(!aliquot::detail::describe(election).empty(), "there is a description");
  std::int64_t agents = 0;
  for (const aliquot::Voter& voter : background.voters) {
    agents += voter.group ? voter.count : 0;
  }
  ensure(agents == game.agent_count(), "each agent is one of the voters");
  const std::string json = json_of(game);
  ensure(json_of(aliquot::parse_election(json, "copy").game) == json, "a game reads back the same");
}

/// Runs `read(bytes, options)`, and returns whether it gave an election. It must give a sound one,
/// or throw InputError or LimitError. Anything else leaves as an exception.
template <typename Read>
bool check_reading(std::string_view bytes, Read read) {
  const aliquot::ReadOptions options = take_options(bytes);
  std::optional<aliquot::Election> election;
  try {
    election = read(std::string(bytes), options);
  } catch (const aliquot::InputError& error) {
    ensure_printable(error.what());
  } catch (const aliquot::LimitError& error) {
    ensure_printable(error.what());
  }
  if (election) {
    ensure_sound(*election);
  }
  return election.has_value();
}

/// With the format recognised from the content.
inline bool check_any_reader(std::string_view bytes) {
  return check_reading(bytes, [](std::string text, const aliquot::ReadOptions& options) {
    return aliquot::parse_election(std::move(text), "in", options);
  });
}

/// With the reader of one format, whatever the bytes look like.
template <typename Reader>
bool check_reader(std::string_view bytes, Reader reader) {
  return check_reading(bytes, [&](std::string text, const aliquot::ReadOptions& options) {
    return reader(aliquot::detail::Source::from_bytes("in", std::move(text), options.limits,
                                                      options.encoding),
                  options);
  });
}

}  // namespace fuzz
