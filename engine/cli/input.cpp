#include "cli/input.hpp"

#include "aliquot/ballots/description.hpp"
#include "aliquot/ballots/read_source.hpp"
#include "aliquot/ballots/terms.hpp"
#include "aliquot/base/names.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"

namespace aliquot::cli {
namespace {

bool parse_times_cost(std::string_view name) {
  return detail::Names<bool, 2>{"kind of values", {"ballot", "cost"}}.parse(name);
}

char parse_delimiter(const std::string& text) {
  if (text == "tab" || text == "\\t" || text == "\t") {
    return '\t';
  }
  if (text.size() != 1 || text[0] < ' ' || text[0] > '~' || text[0] == '"') {
    throw InputError(detail::quote(text) + " is neither tab nor one character such as ; or |");
  }
  return text[0];
}

std::uint64_t parse_whole_number(const std::string& text) {
  if (const auto number = detail::parse_count(text)) {
    return *number;
  }
  throw InputError(detail::quote(text) + " is not a whole number");
}

template <typename Enum, std::size_t count>
std::optional<Enum> chosen(const Arguments& arguments, const std::string& option,
                           const detail::Names<Enum, count>& names) {
  return arguments.parsed(option, [&](const std::string& name) { return names.parse(name); });
}

ReadOptions read_options_from(const Arguments& arguments) {
  using detail::Names;
  const auto text = [&](const std::string& option) {
    return arguments.parsed(option, [](const std::string& given) { return given; });
  };
  return {
      .times_cost = arguments.parsed("--values", parse_times_cost).value_or(false),
      .encoding = text("--encoding").value_or(""),
      .delimiter = arguments.parsed("--delimiter", parse_delimiter),
      .decimal_mark =
          chosen(arguments, "--decimal-mark", Names<DecimalMark, 2>{"mark", {"point", "comma"}}),
      .header_line = arguments.parsed("--header-line", parse_whole_number),
      .layout =
          chosen(arguments, "--layout", Names<Layout, 3>{"layout", {"wide", "long", "transposed"}}),
      .first_column = chosen(arguments, "--first-column",
                             Names<FirstColumn, 2>{"content", {"agents", "values"}}),
      .totals = chosen(arguments, "--totals", Names<Totals, 2>{"treatment", {"drop", "keep"}}),
      .agent_column = text("--agent-column"),
      .alternative_column = text("--alternative-column"),
      .value_column = text("--value-column"),
      .ignored_columns = arguments.all("--ignore-column"),
      .weigh_by_total =
          chosen(arguments, "--weights", Names<bool, 1>{"kind of weights", {"total"}}).has_value(),
      .negatives_are_zero =
          chosen(arguments, "--negatives", Names<bool, 1>{"treatment", {"zero"}}).has_value(),
      .categories = arguments.parsed("--categories", parse_whole_number),
      .weight_column = text("--weight-column"),
      .alternative_columns = arguments.all("--alternative-columns"),
      .where = arguments.all("--where"),
      .cell_values = arguments.all("--cell-value"),
      .sheet = text("--sheet"),
      .category_names = arguments.all("--category"),
      .weights_file = text("--weights-file"),
  };
}

}  // namespace

std::vector<Option> input_options() {
  return {
      {"INPUT", "",
       "CSV, xlsx, ods, Pabulib, PrefLib or a JSON game,\nalso compressed; - is standard input",
       Option::Use::required},
      {"--model", "MODEL",
       "linear, leontief, cobb-douglas, concave, ces, convex,\n"
       "l1 or l2 (default: the file's, or else leontief)"},
      {"--elasticity", "K", "For ces: a whole number from 2 to 1000"},
      {"--cap", "CAP",
       "The most that a project may get: cost, an amount,\nor a percentage such as 10%",
       Option::Use::repeatable},
      {"--budget", "AMOUNT",
       "The money to divide, and that caps are parts of\n(default: the file's)"},
      {"--values", "KIND", "ballot (the default), or cost: each value times the cost"},
      {"--weights", "total", "Weigh each agent of a table by her sum, as for donors"},
      {"--negatives", "zero", "Read negative values as 0"},
      {"--categories", "NUMBER", "How many of PrefLib's first categories approve (1)"},
      {"--category", "NAME", "A PrefLib category that approves", Option::Use::repeatable},
      {"--weights-file", "FILE", "PrefLib's .dat file of weights"},
      {"--sheet", "NAME", "Of a workbook"},
      {"--encoding", "NAME", "The text's encoding, such as windows-1250"},
      {"--delimiter", "CHAR", "What separates cells: a character, or tab"},
      {"--decimal-mark", "MARK", "point or comma"},
      {"--header-line", "NUMBER", "The line of a table's header, or 0 for none"},
      {"--layout", "LAYOUT", "A table's: wide, long or transposed"},
      {"--first-column", "KIND", "What it holds in a wide table: agents or values"},
      {"--totals", "WHAT", "drop or keep a row or column that looks like totals"},
      {"--agent-column", "COLUMN", "By title, or by position as in @2"},
      {"--alternative-column", "COLUMN", "The same, in a long table"},
      {"--value-column", "COLUMN", "The same, in a long table"},
      {"--weight-column", "COLUMN", "The agents' weights, in a table or in Pabulib"},
      {"--alternative-columns", "GLOB", "Just these are a wide table's alternatives",
       Option::Use::repeatable},
      {"--ignore-column", "COLUMN", "Leave a column out", Option::Use::repeatable},
      {"--where", "COLUMN=VALUE", "Keep just these rows", Option::Use::repeatable},
      {"--cell-value", "WORD=NUMBER", "What a word in a cell means", Option::Use::repeatable},
  };
}

Election read_input(const Arguments& arguments, Session& session, bool keep_voters,
                    const detail::Source* loaded) {
  const detail::Terms terms{
      .model = arguments.parsed("--model", parse_model),
      .elasticity = arguments.parsed("--elasticity",
                                     [](const std::string& text) { return parse_rational(text); }),
      .budget = arguments.positive("--budget"),
      .caps = arguments.all("--cap")};
  ReadOptions options = read_options_from(arguments);
  options.keep_voters = keep_voters;
  options.limits = session.limits();
  Election election = loaded != nullptr ? read_source(*loaded, options)
                                        : read_election(arguments.get("INPUT"), options);
  for (const std::string& warning : election.background.warnings) {
    Session::warn(warning);
  }
  session.set_preface(detail::describe_roles(election.background));
  for (const std::string& warning : impose(terms, election)) {
    Session::warn(warning);
    election.background.warnings.push_back(warning);
  }
  return election;
}

}  // namespace aliquot::cli
