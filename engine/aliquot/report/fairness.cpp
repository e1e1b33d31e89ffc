#include <algorithm>
#include <array>

#include "aliquot/exact/decimal.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/report/figures.hpp"
#include "aliquot/report/sections.hpp"
#include "aliquot/report/standing.hpp"

namespace aliquot::detail::report {
namespace {

/// Band 0 holds the ratios that are not proved to be above 1. Band k + 1 begins at edge k.
constexpr std::array<std::int64_t, 11> band_edges{
    1, 2, 5, 10, 100, 1'000, 10'000, 100'000, 1'000'000, 10'000'000, 100'000'000};

std::size_t band_of(const Rational& ratio) {
  const auto is_reached = [&](std::int64_t edge) { return ratio >= edge; };
  return ratio <= 1 ? 0 : static_cast<std::size_t>(std::ranges::count_if(band_edges, is_reached));
}

std::string band_title(std::size_t band, bool is_exact) {
  if (band == 0) {
    return is_exact ? "Exactly the fair share" : "The fair share, or too near it to tell apart";
  }
  const std::string from = count_text(band_edges.at(band - 1));
  if (band == band_edges.size()) {
    return from + " times as much, or more";
  }
  return band == 1 ? "More, but less than twice as much"
                   : fmt::format("{} to {} times as much", from, count_text(band_edges.at(band)));
}

std::string_view utility_meaning(Model model) {
  switch (model) {
    case Model::linear:
      return "each project’s share of the budget times its value on the ballot, added up";
    case Model::leontief:
      return "the least ratio of a project’s share of the budget to its value on the ballot";
    case Model::cobb_douglas:
      return "a geometric mean of the projects’ shares of the budget, weighted by the ballot";
    case Model::concave:
      return "the sum of the square roots of the shares that the ballot’s projects get";
    case Model::convex:
      return "the sum of the squares of the shares that the ballot’s projects get";
    case Model::l1:
    case Model::ces:
    case Model::l2:
      break;
  }
  return "the part of the budget that is spent as in the voter’s ideal (1 less half the distance)";
}

std::string enclosure_text(const Enclosure& value) {
  if (value.is_exact()) {
    return number_text(value.lower);
  }
  const std::string lower = to_significant(value.lower, 4);
  const std::string upper = to_significant(value.upper, 4);
  return lower == upper ? "≈" + lower : fmt::format("≈{} to {}", lower, upper);
}

Html fairness_histogram(const Subject& subject, const Control& control) {
  Meter meter(control);
  std::array<std::int64_t, band_edges.size() + 1> counts{};
  std::int64_t compared = 0;
  bool ties_are_exact = true;
  for (const auto& [group, count] : affordable_sample(subject.outcome)) {
    meter.checkpoint("fair shares");
    const Standing standing = standing_of(subject.outcome, group);
    const std::size_t band = band_of(standing.least_ratio());
    ties_are_exact &= band > 0 || (standing.utility.is_exact() && standing.fair_share.is_exact());
    counts.at(band) += count;
    compared += count;
  }

  Html rows;
  for (std::size_t band = 0; band < counts.size(); ++band) {
    if (const std::int64_t count = counts.at(band); count > 0) {
      rows.add(
          "<tr><th scope='row'>{}</th><td class='chart'>{}</td><td class='n'>{}</td>"
          "<td class='n'>{}</td></tr>\n",
          band_title(band, ties_are_exact), bar_of("money", count, std::ranges::max(counts)),
          count_text(count), percent_text({count, compared}));
    }
  }
  const Html head = html(
      "<th>Utility against fair share</th><td class='chart'></td><th class='n'>Voters</th>"
      "<th class='n'>Share</th>");
  return html(
      "{}<p class='note'>{} Large multiples are usual where voters are many, since one "
      "voter alone can secure little.</p>\n",
      table_of("bands", head, rows),
      compared == subject.game.agent_count()
          ? html("Every voter is counted.")
          : html("This table counts a sample: {} of the {}, at even steps through the "
                 "ballots. The guarantee holds for all.",
                 count_text(compared), count_text(subject.game.agent_count(), "voter")));
}

Html fairness_by_ballot(const Subject& subject) {
  Html rows;
  for (const Index group : subject.featured) {
    const auto [utility, fair_share] = standing_of(subject.outcome, group);
    rows.add("<tr><th scope='row'>{}</th><td class='n'>{}</td><td class='n'>{}</td></tr>\n",
             ballot_label(subject, group), enclosure_text(utility), enclosure_text(fair_share));
  }
  return html(
      "<details><summary>The figures for the ballots shown above</summary>\n"
      "<p>Utility here is {}. Compare along a row: two voters’ utilities need not be on one "
      "scale.</p>\n{}</details>\n",
      utility_meaning(subject.outcome.model),
      table_of("standings",
               html("<th>Ballot</th><th class='n'>Utility</th><th class='n'>Fair share</th>"),
               rows));
}

}  // namespace

// The guarantee is a theorem, and does not rest on the sample: an agent's strategy is a best
// response, so it does at least as well as the one that secures her fair share.
Html fairness_section(const Subject& subject, const Control& control) {
  if (!is_in_paper(subject.game, subject.outcome.model)) {
    return html(
        "<p>Every voter’s part of the budget goes only where it serves their own ballot best{}. "
        "So <b>no voter could do better by directing it differently</b>, before amounts are "
        "rounded.</p>\n<p class='note'>A table of each voter’s guaranteed fair share needs one of "
        "the six basic models, and no caps.</p>\n",
        subject.game.has_caps() ? ", as far as the caps allow" : "");
  }
  return html(
      "<p>A voter’s <i>utility</i> is how well the result serves their ballot, by the model’s "
      "measure. Their <i>fair share</i> is the utility that they could secure with their own part "
      "of the budget, whatever the others did. <b>In a stable result every voter gets at least "
      "that</b>, before amounts are rounded. Shared interests bring more.</p>\n{}{}",
      fairness_histogram(subject, control), fairness_by_ballot(subject));
}

}  // namespace aliquot::detail::report
