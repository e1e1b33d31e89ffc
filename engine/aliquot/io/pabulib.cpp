#include "aliquot/io/pabulib.hpp"

#include <map>
#include <optional>
#include <utility>

#include <fmt/core.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/text.hpp"
#include "aliquot/exact/decimal.hpp"
#include "aliquot/io/header.hpp"
#include "aliquot/io/pabulib_ballots.hpp"
#include "aliquot/io/repeated_ids.hpp"

namespace aliquot::detail {
namespace {

enum class Section { meta, projects, votes };

std::optional<Section> section_named(std::string_view name) {
  const std::string lower = name.size() <= 8 ? lowercase(name) : "";
  if (lower == "meta") {
    return Section::meta;
  }
  if (lower == "projects") {
    return Section::projects;
  }
  return lower == "votes" ? std::optional(Section::votes) : std::nullopt;
}

/// A cost or a budget, which some tools write with a decimal comma.
Rational parse_money(std::string_view text, const Limits& limits) {
  const std::size_t comma = text.find(',');
  if (comma == std::string_view::npos || text.find_first_of(".,", comma + 1) != text.npos) {
    return parse_rational(text, limits);
  }
  if (comma <= 3 && text.size() == comma + 4 && text.front() != '0') {
    throw InputError(fmt::format(
        "the comma in {} may mark decimals or thousands; write a point, or nothing", quote(text)));
  }
  return parse_rational(std::string(text).replace(comma, 1, "."), limits);
}

class PabulibReader {
 public:
  PabulibReader(const Source& source, const ReadOptions& options)
      : text_(source.text()),
        limits_(options.limits),
        rows_(source, ';'),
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
    election_.background().currency = meta_["currency"];
    return std::move(election_).build();
  }

 private:
  /// Moves to the next row of the current section, if there is one.
  bool next_row() {
    if (!rows_.next()) {
      return false;
    }
    if (rows_.width() == 1) [[unlikely]] {
      upcoming_ = section_named(rows_.field(0));
      return !upcoming_;
    }
    return true;
  }

  Header read_header() {
    if (!next_row()) {
      throw InputError("a section has no header");
    }
    return Header(rows_);
  }

  void read_sections() {
    election_.add_fact("format", "Pabulib");
    next_row();
    while (const std::optional<Section> section = std::exchange(upcoming_, std::nullopt)) {
      if (has_votes_) {
        throw InputError("VOTES must be the last section");
      }
      if (section == Section::meta) {
        read_meta();
      } else if (section == Section::projects) {
        read_projects();
      } else {
        read_votes();
      }
    }
  }

  void read_meta() {
    while (next_row()) {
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
        election_.set_budget(located(key, [&] { return parse_money(value, limits_); }));
      } else if (key == "default_score" && !value.empty()) {
        default_score_ = located(key, [&] { return parse_money(value, limits_); });
      }
    }
  }

  void read_projects() {
    const Header header = read_header();
    const std::size_t id = header.require("project_id");
    const std::optional<std::size_t> name = header.find("name");
    const std::optional<std::size_t> cost = header.find("cost");
    while (next_row()) {
      if (rows_.width() > header.size()) {
        election_.warn("a project has more fields than the header; is there an unquoted \";\"?");
      }
      if (rows_.field(id).empty()) {
        throw InputError("a project has no project_id");
      }
      const Index project = election_.add_alternative(rows_.field(id));
      if (name) {
        election_.background().names[project] = rows_.field(*name);
      }
      if (cost && !rows_.field(*cost).empty()) {
        located("cost",
                [&] { election_.set_cost(project, parse_money(rows_.field(*cost), limits_)); });
      }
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
    const Header header = read_header();
    const std::optional<std::size_t> voter = header.find("voter_id");
    PabulibBallots ballots(election_, header, *vote_type_, default_score_, limits_);
    RepeatedIds repeats;
    reserve_room();
    while (next_row()) {
      if (rows_.width() > header.size()) {
        throw InputError(fmt::format("the row has {} fields, but the header has {}", rows_.width(),
                                     header.size()));
      }
      const std::string_view id = voter ? rows_.field(*voter) : std::string_view();
      ballots.add_values(rows_);
      election_.end_ballot(id);
      repeats.add(id);
    }
    if (const std::size_t count = repeats.count(); count > 0) {
      election_.background().warnings.push_back(
          fmt::format("a voter_id is used again in {}; each row counts as a voter of its own",
                      counted(count, "row")));
    }
  }

  /// Untouched memory costs nothing, whereas regrowth copies. Huge files are left to regrow.
  void reserve_room() {
    const std::size_t bytes = std::min<std::size_t>(text_.size() - rows_.offset(), 8U << 20U);
    election_.game().reserve(bytes / 16, bytes / 4);
  }

  std::string_view text_;
  const Limits& limits_;
  RowScanner rows_;
  ElectionBuilder election_;
  std::optional<Section> upcoming_;
  std::map<std::string, std::string> meta_;
  std::optional<VoteType> vote_type_;
  Rational default_score_;
  bool has_votes_ = false;
};

}  // namespace

bool is_pabulib(const Source& source) {
  RowScanner rows(source, ';');
  try {
    return rows.next() && rows.width() == 1 && section_named(rows.field(0));
  } catch (const InputError&) {
    return false;
  }
}

Election read_pabulib(const Source& source, const ReadOptions& options) {
  return PabulibReader(source, options).read();
}

}  // namespace aliquot::detail
