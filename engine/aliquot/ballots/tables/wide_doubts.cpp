// Warns of columns that are read as alternatives, but may be none.

#include <algorithm>

#include <fmt/format.h>

#include "aliquot/ballots/tables/layouts.hpp"
#include "aliquot/ballots/tables/siblings.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/shell_word.hpp"

namespace aliquot::detail {
namespace {

constexpr std::string_view way_to_keep = "--alternative-columns '*' keeps things as they are";

class WideDoubts {
 public:
  WideDoubts(TableReading& reading, const WideColumns& columns)
      : reading_(reading), table_(reading.table()), columns_(columns) {}

  void raise() && {
    constexpr std::size_t plain_series = 16;
    const std::vector<std::size_t>& all = columns_.alternatives;
    std::vector<std::size_t> alike = patterned_columns(table_, all);
    if (alike.size() == all.size() && all.size() > plain_series) {
      return;
    }
    std::vector<OddColumn> odd;
    std::vector<std::size_t> sampled;
    for (const std::size_t column : all) {
      const bool is_outside = !alike.empty() && !std::ranges::binary_search(alike, column);
      if (is_outside) {
        odd.push_back({column, "has a title unlike the others"});
      }
      if (is_outside || alike.empty() || alike.size() == all.size()) {
        sampled.push_back(column);
      }
    }
    samples_ = sample_columns(table_, sampled);
    if (odd.empty() && (doubt_key() || doubt_choice())) {
      return;
    }
    odd = odd.empty() ? odd_columns(samples_) : odd;
    odd = odd.empty() ? titled_as_weights() : odd;
    if (!odd.empty()) {
      warn_of(odd);
    }
  }

 private:
  /// Where the cells show nothing, a title may: by its word, or by being in lower case as that of
  /// the agents is, beside names that are not.
  std::vector<OddColumn> titled_as_weights() const {
    const auto is_lower = [&](std::size_t column) {
      const std::string& title = table_.columns()[column].title;
      return !title.empty() && title.front() >= 'a' && title.front() <= 'z';
    };
    const bool has_one_lower = columns_.agent && is_lower(*columns_.agent) && samples_.size() > 2 &&
                               std::ranges::count_if(columns_.alternatives, is_lower) == 1;
    for (const ColumnSample& sample : samples_) {
      if (samples_.size() > 1 && sample.is_all_positive() && sample.could_be_weights() &&
          (may_title_weights(table_.columns()[sample.column].title) ||
           (has_one_lower && is_lower(sample.column)))) {
        return {{sample.column, "has a title unlike the others"}};
      }
    }
    return {};
  }

  std::string word(const ColumnSample& sample) const { return table_.column_word(sample.column); }
  Role role(const ColumnSample& sample) const { return table_.columns()[sample.column].role; }

  /// A long table of nothing but numbers, such as users, films and ratings.
  bool doubt_key() {
    constexpr std::size_t most_columns = 5;
    if (samples_.size() > most_columns || columns_.agent) {
      return false;
    }
    for (auto agent = samples_.begin(); agent != samples_.end(); ++agent) {
      for (auto other = agent + 1; other != samples_.end(); ++other) {
        if (agent->holds_codes() && other->holds_codes() && make_a_key(*agent, *other)) {
          reading_.warn(fmt::format(
              "{} and {} are read as alternatives, but no two rows agree in both; if they name an "
              "agent and an alternative, give --agent-column {} --alternative-column {}; {}",
              table_.column_name(agent->column), table_.column_name(other->column), word(*agent),
              word(*other), way_to_keep));
          return true;
        }
      }
    }
    return false;
  }

  /// One choice in each row, by its number, and perhaps a stake beside it.
  bool doubt_choice() {
    std::vector<const ColumnSample*> live;
    for (const ColumnSample& sample : samples_) {
      if (!sample.positive.empty() && !sample.holds_dates()) {
        live.push_back(&sample);
      }
    }
    for (const ColumnSample* choice : live) {
      const auto stake = std::ranges::find_if(live, [&](const ColumnSample* other) {
        return other != choice && other->could_be_weights() &&
               (other->quantile(0.5) > 4 * choice->quantile(1) ||
                2 * other->fractions > other->rows() || role(*choice) == Role::alternative);
      });
      const bool is_alone = live.size() == (stake == live.end() ? 1 : 2) && choice->rows() >= 4 &&
                            choice->distinct < choice->rows() && columns_.agent;
      const bool is_titled =
          role(*choice) == Role::alternative && live.size() <= 4 && choice->is_all_positive();
      if (choice->holds_codes() && (is_alone || is_titled)) {
        reading_.warn(fmt::format(
            "{} is read as an alternative, but may number the one that each row chose; if so, give "
            "--alternative-column {}{}; {}",
            table_.column_name(choice->column), word(*choice),
            stake == live.end() || columns_.weight
                ? ""
                : fmt::format(" --weight-column {} to weigh by {}", word(**stake),
                              table_.column_name((*stake)->column)),
            way_to_keep));
        return true;
      }
    }
    return false;
  }

  void warn_of(const std::vector<OddColumn>& odd) {
    constexpr std::size_t most_named = 12;
    std::string findings;
    for (std::size_t k = 0; k < std::min(odd.size(), most_named); ++k) {
      const bool ends_run =
          k + 1 == std::min(odd.size(), most_named) || odd[k + 1].reason != odd[k].reason;
      const bool is_run = k > 0 && odd[k - 1].reason == odd[k].reason;
      append_listed(findings, table_.column_name(odd[k].column));
      if (ends_run) {
        findings.append(is_run ? " (each " : " (it ").append(odd[k].reason) += ')';
      }
    }
    if (odd.size() > most_named) {
      findings += fmt::format(" and {} more", odd.size() - most_named);
    }
    reading_.warn(fmt::format("{} {}; {}", findings,
                              odd.size() == 1 ? "is read as an alternative, but may be none"
                                              : "are read as alternatives, but may be none",
                              advice_on(odd)));
  }

  std::string advice_on(std::vector<OddColumn> odd) const {
    std::vector<const ColumnSample*> stakes;
    for (const ColumnSample& sample : samples_) {
      if (std::ranges::binary_search(odd, sample.column, {}, &OddColumn::column) &&
          sample.could_be_weights() && !columns_.weight && !reading_.options().weigh_by_total) {
        stakes.push_back(&sample);
      }
    }
    std::string advice = fmt::format("to leave {} out, give {}; ", odd.size() == 1 ? "it" : "them",
                                     options_without(odd));
    if (stakes.size() == 1) {
      std::erase_if(odd, [&](const OddColumn& one) { return one.column == stakes[0]->column; });
      advice.insert(
          0,
          fmt::format("if {} holds the agents' weights, give --weight-column {}{}; ",
                      odd.empty() ? "it" : table_.column_name(stakes[0]->column), word(*stakes[0]),
                      odd.empty() ? "" : ' ' + options_without(odd, stakes[0]->column)));
    } else if (!stakes.empty()) {
      advice += "if one holds the agents' weights, name it with --weight-column; ";
    }
    return advice.append(way_to_keep);
  }

  /// A glob for the other alternatives if one fits and is shorter, or else each odd column by name.
  std::string options_without(const std::vector<OddColumn>& odd,
                              std::optional<std::size_t> weight = {}) const {
    std::vector<std::size_t> kept = columns_.alternatives;
    std::erase_if(kept, [&](std::size_t column) {
      return column == weight || std::ranges::binary_search(odd, column, {}, &OddColumn::column);
    });
    std::string stem = table_.columns()[kept.front()].title;
    for (const std::size_t column : kept) {
      stem.erase(std::ranges::mismatch(stem, table_.columns()[column].title).in1, stem.end());
    }
    stem.resize(std::min(valid_utf8_prefix(stem), stem.find_first_of("[\\")));
    const std::string glob = stem.empty() ? "[0-9]*" : stem + '*';
    if (odd.size() > 1 && !glob.starts_with('-') && columns_matching(reading_, glob) == kept) {
      return "--alternative-columns " + pasteable(glob);
    }
    constexpr std::size_t most_named = 40;
    if (odd.size() > most_named) {
      return "--alternative-columns GLOB for the others";
    }
    std::string options;
    for (const OddColumn& one : odd) {
      options += " --ignore-column " + table_.column_word(one.column);
    }
    return options.substr(1);
  }

  TableReading& reading_;
  DelimitedTable& table_;
  const WideColumns& columns_;
  std::vector<ColumnSample> samples_;
};

}  // namespace

void raise_doubts(TableReading& reading, const WideColumns& columns) {
  WideDoubts(reading, columns).raise();
}

}  // namespace aliquot::detail
