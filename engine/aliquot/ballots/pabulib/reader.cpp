#include "aliquot/ballots/pabulib/reader.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include <fmt/format.h>

#include "aliquot/ballots/pabulib/sections.hpp"
#include "aliquot/ballots/pabulib/votes.hpp"
#include "aliquot/ballots/tables/cell_number.hpp"
#include "aliquot/ballots/tables/frame.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/header.hpp"

namespace aliquot::detail {
namespace {

using Section = PabulibSection;

/// Moves to the name of the first section, and returns that. Only META may have a title above it:
/// the other two names are themselves likely titles of a table.
std::optional<Section> find_first_section(RowScanner& rows) {
  constexpr int most_title_rows = 5;
  for (int row = 0; row <= most_title_rows && rows.next(); ++row) {
    const auto section = section_begun_by(rows);
    if (section == Section::meta || (section == Section::projects && row == 0)) {
      return section;
    }
  }
  return std::nullopt;
}

/// The delimiter with which the text begins as a Pabulib file. A spreadsheet may have changed it.
std::optional<char> pabulib_delimiter(const Source& source) {
  std::optional<char> fallback;
  for (const char delimiter : {';', '\t', ',', '|'}) {
    try {
      RowScanner rows(source, delimiter);
      const std::optional<Section> section = find_first_section(rows);
      const bool has_row = section && rows.next();
      if (section == Section::meta) {
        if (has_row && rows.width() > 1) {
          return delimiter;
        }
        fallback = fallback.value_or(delimiter);
      } else if (has_row && Header(rows).find("project_id") && Header(rows).find("cost")) {
        return delimiter;
      }
    } catch (const InputError&) {
      continue;  // Quotation marks make sense only with the right delimiter.
    }
  }
  return fallback;
}

class PabulibReader {
 public:
  PabulibReader(const Source& source, const ReadOptions& options)
      : text_(source.text()),
        options_(options),
        delimiter_(options.delimiter.value_or(pabulib_delimiter(source).value_or(';'))),
        rows_(source, delimiter_),
        amounts_(options.decimal_mark, DecimalMark::point, options.limits),
        election_(options, [this] { return rows_.place(); }) {}

  Election read() && {
    located([this] { return rows_.place(); }, [this] { read_sections(); });
    if (!has_votes_) {
      throw InputError("there is no VOTES section");
    }
    election_.compare_count("projects", meta_["num_projects"],
                            election_.game().alternative_count());
    election_.compare_count("votes", meta_["num_votes"], election_.voter_count());
    election_.background().description = meta_["description"];
    election_.background().currency = meta_["currency"].empty() ? currency_ : meta_["currency"];
    if (amounts_.has_chosen()) {
      election_.add_fact("decimal mark", amounts_.finding());
    }
    if (!amounts_.assumed().empty()) {
      election_.background().warnings.push_back(amounts_.assumption_warning());
    }
    return std::move(election_).build();
  }

 private:
  /// Moves to the next row of the current section, if there is one.
  bool next_row() {
    if (!rows_.next()) {
      return false;
    }
    upcoming_ = section_begun_by(rows_);
    return !upcoming_;
  }

  Header read_header() {
    if (!next_row()) {
      throw InputError("a section has no header");
    }
    return Header(rows_);
  }

  void read_sections() {
    election_.add_fact("format", "Pabulib");
    if (delimiter_ != ';') {
      election_.add_fact("delimiter", delimiter_name(delimiter_));
    }
    upcoming_ = find_first_section(rows_);
    if (!upcoming_) {
      throw InputError("with this --delimiter, no section begins");
    }
    if (text_.find_first_not_of(" \t\r\n") < rows_.offset()) {
      election_.add_fact("skipped", "what stands above " + rows_.place());
    }
    while (const std::optional<Section> section = std::exchange(upcoming_, std::nullopt)) {
      if (section == Section::meta) {
        read_meta();
      } else if (section == Section::projects) {
        read_projects();
      } else {
        read_votes();
      }
    }
  }

  /// A cost, the budget or a score.
  Rational read_amount(std::string_view text) {
    amounts_.learn(inspect_number(text).value_or(MarkEvidence()));
    Quantity quantity = amounts_.read(text);
    if (is_currency(quantity.unit)) {
      require_same_unit(currency_, quantity.unit);
    }
    return std::move(quantity.amount);
  }

  void read_meta() {
    while (next_row()) {
      if (delimiter_ != ';' && rows_.field(0).find(';') != std::string_view::npos) {
        throw InputError(
            "a spreadsheet has split this file at its commas and saved it, which can alter votes; "
            "use the original, or import that with \";\" as the separator");
      }
      const std::string key = Header::normalised(rows_.field(0));
      std::string value(rows_.field(1));
      for (std::size_t column = 2; column < rows_.width(); ++column) {
        value.append("; ").append(rows_.field(column));
      }
      const auto [known, is_new] = meta_.emplace(key, value);
      if (!is_new && known->second != value &&
          (key == "vote_type" || key == "budget" || key == "default_score")) {
        throw InputError(fmt::format("{} is given twice, with different values", key));
      }
      if (key == "vote_type") {
        vote_type_ = parse_vote_type(lowercase(value));
      } else if (key == "budget" && !value.empty()) {
        election_.set_budget(located(key, [&] { return read_amount(value); }));
      } else if (key == "default_score" && !value.empty()) {
        default_score_ = located(key, [&] { return read_amount(value); });
      }
    }
  }

  void read_projects() {
    const Header header = read_header();
    const std::size_t id = header.require("project_id");
    const std::optional<std::size_t> name = header.find("name");
    const std::optional<std::size_t> cost = header.find("cost");
    while (next_row()) {
      const std::vector<std::string> fields = project_fields(header.size(), name, cost);
      if (fields[id].empty()) {
        throw InputError("a project has no project_id");
      }
      const Index project = election_.add_alternative(fields[id]);
      if (name) {
        election_.background().names[project] = fields[*name];
      }
      if (cost && !fields[*cost].empty()) {
        located("cost", [&] { election_.set_cost(project, read_amount(fields[*cost])); });
      }
    }
  }

  /// Some platforms never quote titles. One with the delimiter in it is joined again if it comes
  /// last, or has pushed the cost along.
  std::vector<std::string> project_fields(std::size_t titles, std::optional<std::size_t> name,
                                          std::optional<std::size_t> cost) {
    std::vector<std::string> fields(rows_.fields().begin(), rows_.fields().end());
    fields.resize(std::max(fields.size(), titles));
    if (name) {
      refuse_swallowed_rows(fields[*name], titles);
    }
    if (rows_.width() <= titles) {
      return fields;
    }
    election_.warn(
        fmt::format("a project has more fields than the header; is there an unquoted \"{}\"?",
                    printable({&delimiter_, 1})));
    const std::size_t spare = rows_.width() - titles;
    if (name && (*name + 1 == titles || (cost > name && !inspect_number(fields[*cost]) &&
                                         inspect_number(fields[*cost + spare])))) {
      const auto title = fields.begin() + static_cast<std::ptrdiff_t>(*name);
      const auto end = title + 1 + static_cast<std::ptrdiff_t>(spare);
      std::for_each(title + 1, end,
                    [&](const std::string& piece) { *title += delimiter_ + (' ' + piece); });
      fields.erase(title + 1, end);
    }
    return fields;
  }

  void refuse_swallowed_rows(std::string_view title, std::size_t titles) const {
    if (title.find_first_of("\r\n") != std::string_view::npos &&
        std::cmp_greater_equal(std::ranges::count(title, delimiter_) + 1, titles)) {
      throw InputError(
          fmt::format("the title {} opens with a quotation mark (\") that closes only in a later "
                      "project; remove the mark",
                      quote(title.substr(0, title.find(delimiter_)))));
    }
  }

  void read_votes() {
    has_votes_ = true;
    if (!vote_type_) {
      throw InputError("no META section with a vote_type comes before VOTES");
    }
    if (election_.game().alternative_count() == 0) {
      throw InputError("no PROJECTS section with a project comes before VOTES");
    }
    const VotesFormat format{read_header(), *vote_type_, default_score_, meta_["scoring_fn"],
                             [this](std::string_view text) { return read_amount(text); }};
    read_pabulib_votes(rows_, format, election_, options_);
  }

  std::string_view text_;
  const ReadOptions& options_;
  char delimiter_;
  RowScanner rows_;
  NumberReader amounts_;
  ElectionBuilder election_;
  std::optional<Section> upcoming_;
  std::map<std::string, std::string> meta_;
  std::optional<VoteType> vote_type_;
  std::string currency_;
  Rational default_score_;
  bool has_votes_ = false;
};

}  // namespace

bool is_pabulib(const Source& source) { return pabulib_delimiter(source).has_value(); }

Election read_pabulib(const Source& source, const ReadOptions& options) {
  return PabulibReader(source, options).read();
}

}  // namespace aliquot::detail
