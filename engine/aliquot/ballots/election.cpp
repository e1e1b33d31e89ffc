#include "aliquot/ballots/election.hpp"

#include <array>
#include <string_view>
#include <utility>

#include <fmt/format.h>

#include "aliquot/ballots/game_reader.hpp"
#include "aliquot/ballots/pabulib/reader.hpp"
#include "aliquot/ballots/preflib/reader.hpp"
#include "aliquot/ballots/read_source.hpp"
#include "aliquot/ballots/tables/table_reader.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/foreign_text.hpp"
#include "aliquot/text/json_reader.hpp"
#include "aliquot/text/source.hpp"

namespace aliquot {
namespace {

enum class InputFormat { json, pabulib, preflib, table };

/// "[Draft] ballots" is a title, and "[id]" a column.
bool opens_with_bracketed_word(std::string_view text) {
  const std::string head = detail::lowercase(text.substr(0, 2));
  return head >= "[a" && head <= "[z";
}

InputFormat format_of(const detail::Source& source) {
  const std::size_t first = source.text().find_first_not_of(" \t\r\n");
  if (first == std::string_view::npos) {
    throw InputError("the file is empty");
  }
  detail::refuse_foreign_text(source);
  const std::string_view head = source.text().substr(first, 2);
  if ((head == "//" || head == "/*") &&
      source.text().find("\"aliquot-game\"") != std::string_view::npos) {
    throw InputError(source.line_at(first) + ": JSON allows no comments; remove this one");
  }
  if (!source.sheet() && detail::is_json(source) && !opens_with_bracketed_word(source.text())) {
    return InputFormat::json;
  }
  return detail::is_pabulib(source)   ? InputFormat::pabulib
         : detail::is_preflib(source) ? InputFormat::preflib
                                      : InputFormat::table;
}

void refuse_idle_options(InputFormat format, const ReadOptions& options) {
  const auto check = [&](std::string_view option, bool is_given, bool applies) {
    constexpr std::array formats{"a JSON game", "a Pabulib file", "a PrefLib file", "a table"};
    if (is_given && !applies) {
      throw InputError(fmt::format("{} does not apply to {}", option,
                                   formats.at(static_cast<std::size_t>(format))));
    }
  };
  const bool is_table = format == InputFormat::table;
  const bool is_delimited = is_table || format == InputFormat::pabulib;
  check("--values cost", options.times_cost, !is_table && format != InputFormat::preflib);
  check("--delimiter", options.delimiter.has_value(), is_delimited);
  check("--decimal-mark", options.decimal_mark.has_value(), is_delimited);
  check("--header-line", options.header_line.has_value(), is_table);
  check("--layout", options.layout.has_value(), is_table);
  check("--first-column", options.first_column.has_value(), is_table);
  check("--totals", options.totals.has_value(), is_table);
  check("--agent-column", options.agent_column.has_value(), is_table);
  check("--alternative-column", options.alternative_column.has_value(), is_table);
  check("--value-column", options.value_column.has_value(), is_table);
  check("--ignore-column", !options.ignored_columns.empty(), is_delimited);
  check("--weights", options.weigh_by_total, is_table);
  check("--negatives", options.negatives_are_zero, is_delimited);
  check("--categories", options.categories.has_value(), format == InputFormat::preflib);
  check("--weight-column", options.weight_column.has_value(), is_delimited);
  check("--alternative-columns", !options.alternative_columns.empty(), is_table);
  check("--where", !options.where.empty(), is_table);
  check("--cell-value", !options.cell_values.empty(), is_table);
  check("--category", !options.category_names.empty(), format == InputFormat::preflib);
  check("--weights-file", options.weights_file.has_value(), format == InputFormat::preflib);
}

Election read_by_content(const detail::Source& source, const ReadOptions& options) {
  constexpr std::array readers{detail::read_game_json, detail::read_pabulib, detail::read_preflib,
                               detail::read_table};
  const InputFormat format = format_of(source);
  refuse_idle_options(format, options);
  return readers.at(static_cast<std::size_t>(format))(source, options);
}

}  // namespace

Election detail::read_source(const Source& source, const ReadOptions& options) {
  Election election =
      detail::located(source.name(), [&] { return read_by_content(source, options); });
  Background& background = election.background;
  const bool is_guess = source.encoding_is_guess();
  background.facts.insert(background.facts.begin() + 1,  // After the format.
                          {"encoding", source.encoding() + (is_guess ? " (a guess)" : "")});
  if (source.sheet()) {
    background.facts[1] = {"sheet", detail::quote(*source.sheet())};
  }
  if (!source.packing().empty()) {
    background.facts.insert(background.facts.begin() + 1, {"unpacked from", source.packing()});
  }
  if (is_guess) {
    background.warnings.insert(
        background.warnings.begin(),
        fmt::format("the encoding is taken to be {}; if names look wrong, set it with --encoding",
                    source.encoding()));
  }
  for (std::string& warning : background.warnings) {
    warning.insert(0, source.name() + ": ");
  }
  return election;
}

Election read_election(const std::string& path, const ReadOptions& options) {
  return read_source(
      detail::Source::from_file(path, options.limits, options.encoding, options.sheet), options);
}

Election parse_election(std::string bytes, const std::string& name, const ReadOptions& options) {
  return read_source(detail::Source::from_bytes(name, std::move(bytes), options.limits,
                                                options.encoding, options.sheet),
                     options);
}

}  // namespace aliquot
