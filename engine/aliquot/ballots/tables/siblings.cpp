#include "aliquot/ballots/tables/siblings.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <map>
#include <set>
#include <utility>

namespace aliquot::detail {
namespace {

using Siblings = std::vector<const ColumnSample*>;

double real(std::size_t count) { return static_cast<double>(count); }
bool nearly_equal(double a, double b) { return std::abs(a - b) <= 1e-4 * std::max(a, b); }

/// Those that have a trait, if the others are at least two, as many, and bear the doubt out.
template <typename Trait, typename Confirm>
Siblings minority(const Siblings& all, Trait has_trait, Confirm confirms) {
  Siblings few;
  Siblings others;
  for (const ColumnSample* sample : all) {
    (has_trait(*sample) ? few : others).push_back(sample);
  }
  if (few.empty() || others.size() < std::max<std::size_t>(few.size(), 2)) {
    return {};
  }
  std::erase_if(few, [&](const ColumnSample* sample) { return !confirms(*sample, others); });
  return few;
}

template <typename Measure>
double sum_of(const Siblings& siblings, Measure measure) {
  double sum = 0;
  for (const ColumnSample* sample : siblings) {
    sum += static_cast<double>(measure(*sample));
  }
  return sum;
}

template <typename Measure>
double most_of(const Siblings& siblings, Measure measure) {
  double most = 0;
  for (const ColumnSample* sample : siblings) {
    most = std::max(most, static_cast<double>(measure(*sample)));
  }
  return most;
}

std::size_t positive_count(const ColumnSample& sample) { return sample.positive.size(); }
std::size_t filled_count(const ColumnSample& sample) { return sample.filled; }

/// For each row.
template <typename Term>
std::vector<double> row_sums(const Siblings& all, Term term) {
  std::vector<double> sums(all[0]->rows());
  for (std::size_t row = 0; row < sums.size(); ++row) {
    sums[row] = sum_of(all, [&](const ColumnSample& sample) { return term(sample, row); });
  }
  return sums;
}

double amount_at(const ColumnSample& sample, std::size_t row) {
  return std::max(sample.numbers[row], 0.0);
}
double positive_at(const ColumnSample& sample, std::size_t row) {
  return sample.numbers[row] > 0 ? 1 : 0;
}
double filled_at(const ColumnSample& sample, std::size_t row) {
  return sample.texts[row] != no_index ? 1 : 0;
}

/// Whether nearly all ballots spend one amount, and chance would not make them.
bool is_one_budget(std::vector<double> sums) {
  std::erase_if(sums, [](double sum) { return sum < 1e-9; });
  if (sums.size() < 3) {
    return false;
  }
  std::ranges::sort(sums);
  return nearly_equal(sums[sums.size() / 10], sums[sums.size() - 1 - sums.size() / 10]) &&
         (sums.size() >= 12 || sums[sums.size() / 2] >= 10);
}

Siblings summaries(const Siblings& all) {
  const std::size_t rows = all[0]->rows();
  const bool are_small = most_of(all, [](const ColumnSample& s) { return s.quantile(1); }) < 10;
  Siblings found;
  if (rows < (are_small ? 8U : 4U)) {
    return found;
  }
  for (const auto term : {amount_at, positive_at, filled_at}) {
    const std::vector<double> sums = row_sums(all, term);
    for (const ColumnSample* sample : all) {
      const auto is_sum_over = [&](double divisor) {
        std::size_t row = 0;
        while (row < rows &&
               nearly_equal(sample->numbers[row] * divisor, sums[row] - term(*sample, row))) {
          ++row;
        }
        return row == rows;
      };
      if (found.empty() && sample->quantile(1) > 1 &&
          (is_sum_over(1) ||
           (term == amount_at && sample->distinct > 2 && is_sum_over(real(all.size() - 1))))) {
        found.push_back(sample);
      }
    }
  }
  return found;
}

Siblings dates(const Siblings& all) {
  return minority(all, std::mem_fn(&ColumnSample::holds_dates),
                  [](const ColumnSample&, const Siblings&) { return true; });
}

/// Ranks the columns by their middle numbers, and looks for a gap that few numbers cross.
Siblings of_another_scale(const Siblings& all) {
  Siblings ranked = all;
  std::erase_if(ranked, [](const ColumnSample* sample) { return sample->positive.empty(); });
  std::ranges::sort(ranked, {}, [](const ColumnSample* sample) { return sample->quantile(0.5); });
  const std::size_t rows = all[0]->rows();
  const auto are_dense = [&](const Siblings& some) {
    return std::ranges::all_of(
        some, [&](const ColumnSample* sample) { return 4 * sample->positive.size() >= 3 * rows; });
  };
  double reach = 0;
  for (auto above = ranked.begin(); above != ranked.end(); ++above) {
    const auto lower = above - ranked.begin();
    const auto upper = ranked.end() - above;
    const double gap = lower == 0 ? 0 : (*above)->quantile(0.5) / reach;
    if (lower >= 2 && upper <= lower && gap > (rows >= 8 ? 2 : rows >= 3 ? 5 : 20)) {
      if (Siblings large(above, ranked.end()); are_dense(large)) {
        return large;
      }
    } else if (upper > lower && upper >= 2 && gap > 8 && rows >= 5) {
      if (Siblings small(ranked.begin(), above); are_dense(small)) {
        return small;
      }
    }
    reach = std::max(reach, (*above)->quantile(0.9));
  }
  return {};
}

/// Fractions among whole numbers, flags among amounts, bare numbers among prices, or the reverse.
Siblings of_another_kind(const Siblings& all) {
  using Sample = ColumnSample;
  for (const auto kind : {&Sample::fractions, &Sample::ones, &Sample::marks, &Sample::units}) {
    for (const bool is_of_kind : {true, false}) {
      const auto count = [&](const Sample& sample) {
        return is_of_kind ? sample.*kind : sample.positive.size() - sample.*kind;
      };
      const auto has_trait = [&](const Sample& sample) {
        return count(sample) >= 3 && 4 * count(sample) >= sample.rows() &&
               3 * count(sample) >= 2 * sample.positive.size();
      };
      const auto confirms = [&](const Sample& sample, const Siblings& others) {
        const double alike = sum_of(others, count);
        const double share = (alike + 1) / (sum_of(others, positive_count) + 2);
        const double chance = real(all.size()) * std::pow(share, real(count(sample)));
        return alike == 0 ? chance < 0.01
                          : chance < 1e-4 && share < 0.4 && sample.filled == sample.rows() &&
                                count(sample) == sample.positive.size();
      };
      if (Siblings found = minority(all, has_trait, confirms); !found.empty()) {
        return found;
      }
    }
  }
  return {};
}

Siblings full_among_sparse(const Siblings& all) {
  const double rows = real(all[0]->rows());
  for (const auto count : {filled_count, positive_count}) {
    const auto is_full = [&](const ColumnSample& sample) { return count(sample) == sample.rows(); };
    const auto confirms = [&](const ColumnSample&, const Siblings& others) {
      const double share = sum_of(others, count) / rows / real(others.size());
      return rows >= 5 && most_of(others, count) <= 0.85 * rows &&
             real(all.size()) * std::pow(share, rows) < 1e-3;
    };
    if (Siblings found = minority(all, is_full, confirms); !found.empty()) {
      return found;
    }
  }
  return {};
}

Siblings never_repeating(const Siblings& all) {
  const auto confirms = [](const ColumnSample& sample, const Siblings& others) {
    const double variety = most_of(others, std::mem_fn(&ColumnSample::distinct));
    return sample.rows() >= 10 && variety <= 0.6 * real(sample.rows());
  };
  return minority(all, std::mem_fn(&ColumnSample::never_repeats), confirms);
}

Siblings row_numbers(const Siblings& all) {
  const auto rises = [](const ColumnSample& sample) {
    return sample.rows() >= 8 && sample.fractions == 0 &&
           std::ranges::adjacent_find(sample.numbers, std::greater_equal()) == sample.numbers.end();
  };
  return minority(all, rises, [](const ColumnSample&, const Siblings&) { return true; });
}

Siblings constants(const Siblings& all) {
  const auto is_constant = [](const ColumnSample& sample) {
    return sample.is_constant() && sample.is_all_positive();
  };
  return minority(all, is_constant, [](const ColumnSample& sample, const Siblings& others) {
    return sample.rows() >= (sample.ones > 0 ? 16U : 8U) &&
           most_of(others, std::mem_fn(&ColumnSample::distinct)) > 1;
  });
}

Siblings beyond_the_budget(const Siblings& all) {
  const std::vector<double> sums = row_sums(all, amount_at);
  for (const ColumnSample* sample : all) {
    std::vector<double> rest = sums;
    std::ranges::transform(rest, sample->numbers, rest.begin(), std::minus());
    if (2 * sample->positive.size() > sample->rows() && is_one_budget(std::move(rest))) {
      return {sample};
    }
  }
  return {};
}

struct Sign {
  Siblings (*find)(const Siblings&);
  std::string_view reason;
  bool holds_within_a_budget = false;
};

constexpr std::array signs{
    Sign{summaries, "is the sum, mean or count of the others", true},
    Sign{constants, "is the same in every row", true},
    Sign{dates, "holds dates"},
    Sign{row_numbers, "rises from row to row"},
    Sign{of_another_scale, "has numbers of another scale than the others"},
    Sign{of_another_kind, "has numbers of another kind than the others"},
    Sign{full_among_sparse, "is full where the others are sparse"},
    Sign{never_repeating, "differs in every row, unlike the others"},
    Sign{beyond_the_budget, "is beyond the fixed sum of the others"},
};

/// The chance that two rows have the same cell.
double repeat_chance(const ColumnSample& sample) {
  std::map<Index, std::size_t> seen;
  std::size_t pairs = 0;
  for (const Index text : sample.texts) {
    pairs += seen[text]++;
  }
  return 2 * real(pairs) / real(sample.rows()) / real(sample.rows() - 1);
}

}  // namespace

/// One odd column can hide another, so the signs are tried again on those that remain. Columns that
/// share out one budget in every row belong together, however unlike they are.
std::vector<OddColumn> odd_columns(const std::vector<ColumnSample>& samples) {
  constexpr int most_rounds = 8;
  Siblings remaining;
  for (const ColumnSample& sample : samples) {
    remaining.push_back(&sample);
  }
  std::vector<OddColumn> odd;
  for (int round = 0; round < most_rounds && remaining.size() > 2 && samples[0].rows() > 1;
       ++round) {
    const bool share_a_budget = is_one_budget(row_sums(remaining, amount_at));
    const std::size_t known = odd.size();
    for (const auto* sign = signs.begin(); sign != signs.end() && odd.size() == known; ++sign) {
      if (!share_a_budget || sign->holds_within_a_budget) {
        for (const ColumnSample* sample : sign->find(remaining)) {
          odd.push_back({sample->column, sign->reason});
          std::erase(remaining, sample);
        }
      }
    }
    if (odd.size() == known) {
      break;
    }
  }
  std::ranges::sort(odd, {}, &OddColumn::column);
  return odd;
}

bool make_a_key(const ColumnSample& first, const ColumnSample& second) {
  const std::size_t rows = first.rows();
  std::set<std::pair<Index, Index>> pairs;
  for (std::size_t row = 0; row < rows; ++row) {
    pairs.emplace(first.texts[row], second.texts[row]);
  }
  if (rows < 2 || pairs.size() < rows) {
    return false;
  }
  const bool comes_in_runs = std::ranges::is_sorted(first.numbers) && first.distinct >= 12 &&
                             4 * first.distinct <= 3 * rows;
  return comes_in_runs ||
         repeat_chance(first) * repeat_chance(second) * real(rows) * real(rows - 1) >= 14;
}

}  // namespace aliquot::detail
