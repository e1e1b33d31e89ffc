#include "aliquot/ballots/preflib/categories.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <set>

#include <fmt/format.h>

#include "aliquot/ballots/tables/cell_text.hpp"
#include "aliquot/ballots/tables/vocabulary.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/shell_word.hpp"

namespace aliquot::detail {
namespace {

bool sounds_negative(const std::string& name) {
  constexpr std::array stems{"disap",   "disag",    "disl",    "dissat", "unacc",    "unsat",
                             "reject",  "oppos",    "against", "worst",  "hate",     "conflict",
                             "insuffi", "rejet",    "dagegen", "ablehn", "schlecht", "mauvais",
                             "negati",  "terrible", "veto"};
  const std::string lower = lowercase(name) + ' ';
  for (std::size_t start = 0, end = 0; (end = lower.find_first_of(" /_-,", start)) != lower.npos;
       start = end + 1) {
    const std::string_view word = std::string_view(lower).substr(start, end - start);
    if (mark_of(word) == Mark::no ||
        is_among(word, "not never bad poor low least don't nicht pas contre contra contro") ||
        std::ranges::any_of(stems, [&](const char* stem) { return word.starts_with(stem); })) {
      return true;
    }
  }
  return false;
}

/// The number in a name such as "-1" or "3 stars", unless it is a place.
std::optional<double> score_in(const std::string& name) {
  const std::string lower = lowercase(name);
  const auto digit = std::ranges::find_if(lower, is_digit);
  const bool is_place =
      std::ranges::any_of(std::array{"rank", "choice", "place", "tier", "categ", "prio", "1st"},
                          [&](const char* word) { return lower.find(word) != lower.npos; });
  if (digit == lower.end() || is_place) {
    return std::nullopt;
  }
  return std::strtod(&*digit, nullptr) * (digit != lower.begin() && digit[-1] == '-' ? -1 : 1);
}

/// By their words, or by rising scores.
bool run_from_worst(const std::vector<std::string>& names) {
  if (names.size() < 2) {
    return false;
  }
  const std::optional<double> first = score_in(names.front());
  return sounds_negative(names.front()) || (first && first < score_in(names.back())) ||
         (mark_of(names.back()) >= Mark::yes && mark_of(names.front()) < Mark::yes);
}

PreflibRule choose_by_name(ElectionBuilder& election, const ReadOptions& options,
                           const std::vector<std::string>& names,
                           std::optional<std::uint64_t> count) {
  if (options.categories) {
    throw InputError("--category and --categories cannot both be given");
  }
  std::set<std::size_t> chosen;
  std::string chosen_names;
  for (const std::string& wanted : options.category_names) {
    const auto found = std::ranges::find(names, likeness_of(wanted), likeness_of);
    if (found == names.end()) {
      std::string known;
      for (const std::string& name : names) {
        append_listed(known, quote(name));
      }
      throw InputError(fmt::format("--category: there is no category {}; the file names {}",
                                   quote(wanted), known.empty() ? "none" : known));
    }
    chosen.insert(static_cast<std::size_t>(found - names.begin()));
    append_listed(chosen_names, quote(*found));
  }
  if (count && names.size() != count) {
    throw InputError("--category needs a CATEGORY NAME for each category");
  }
  election.add_fact("values", "1 in " + chosen_names);
  return {[chosen](std::size_t category) { return chosen.contains(category); }, count};
}

}  // namespace

PreflibRule choose_categories(ElectionBuilder& election, const ReadOptions& options,
                              const std::vector<std::string>& names,
                              std::optional<std::uint64_t> count) {
  if (!options.category_names.empty()) {
    return choose_by_name(election, options, names, count);
  }
  const std::uint64_t approving = options.categories.value_or(1);
  if (approving == 0 || approving > count.value_or(approving)) {
    throw InputError("--categories must lie between 1 and NUMBER CATEGORIES");
  }
  std::string first;
  for (std::size_t k = 0; k < approving && k < names.size(); ++k) {
    append_listed(first, quote(names[k]));
  }
  election.add_fact(
      "values", fmt::format("1 in the first {}{}{}",
                            approving == 1 ? "category" : fmt::format("{} categories", approving),
                            first.empty() ? "" : " (" + first + ")",
                            !options.categories && count > 2U ? "; --categories takes more" : ""));
  if (!options.categories && run_from_worst(names)) {
    election.background().warnings.push_back(
        fmt::format("the first category, {}, is taken to approve, but may be the worst; give "
                    "--category {} if that "
                    "one approves, or else --categories 1",
                    quote(names.front()), pasteable(names.back())));
  }
  return {[approving](std::size_t category) { return category < approving; }, count};
}

}  // namespace aliquot::detail
