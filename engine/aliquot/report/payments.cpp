#include <algorithm>
#include <functional>

#include "aliquot/report/figures.hpp"
#include "aliquot/report/sections.hpp"

namespace aliquot::detail::report {
namespace {

constexpr std::size_t most_paid_projects = 10;
constexpr std::size_t most_entries = 4;

/// The largest entries, each as a project and a figure.
template <typename Figure>
Html entry_list(const Outcome& outcome, std::vector<Entry> entries, Figure figure) {
  std::ranges::stable_sort(entries, std::greater(), &Entry::amount);
  Html items = entries.empty() ? html("<li>nothing</li>") : Html();
  for (std::size_t k = 0; k < std::min(entries.size(), most_entries); ++k) {
    items.add("<li>{} <b>{}</b></li>", project_name(outcome, entries[k].alternative, 60),
              figure(entries[k].amount));
  }
  if (entries.size() > most_entries) {
    items.add("<li><small>and {} more</small></li>", count_text(entries.size() - most_entries));
  }
  return html("<ul>{}</ul>", items);
}

Html payments_opening(const Subject& subject) {
  const Game& game = subject.game;
  const auto portion = [&](const Rational& share) {
    const std::string text =
        portion_text(subject.outcome, share * subject.outcome.equilibrium.factor.value_or(1));
    return subject.outcome.purse ? with_currency(subject.outcome, text) : Html(text);
  };
  Index poorest = 0;
  Index richest = 0;
  std::int64_t single_minded = 0;
  for (Index group = 0; group < game.group_count(); ++group) {
    const Integer& money = game.detail().money_each(group);
    poorest = money < game.detail().money_each(poorest) ? group : poorest;
    richest = money > game.detail().money_each(richest) ? group : richest;
    if (subject.outcome.equilibrium.profile.detail().columns[group].size() == 1) {
      single_minded += game.count(group);
    }
  }
  return html(
      "<p>{} Voters who {}: {} of {}. A supporter need not pay for a "
      "project, if their money does more for them elsewhere.</p>\n",
      poorest == richest
          ? html("Each voter directs {} of the budget.", portion(game.share(0)))
          : html("Voters have unequal weights: each directs between {} and {} of the budget.",
                 portion(game.share(poorest)), portion(game.share(richest))),
      game.has_caps() ? "pay for just one project" : "put it all on one project",
      count_text(single_minded), count_text(game.agent_count()));
}

Html payments_by_project(const Subject& subject) {
  const Outcome& outcome = subject.outcome;
  Html rows;
  for (const Index x : first_of(subject.ranking, most_paid_projects)) {
    const std::int64_t payers = subject.payers[x];
    if (payers > 0) {
      rows.add(
          "<tr><th scope='row'>{}</th><td class='n'>{} of {}{}</td><td class='n'>{}</td></tr>\n",
          project_label(outcome, x), count_text(payers), count_text(subject.supporters[x]),
          bar_of("support", payers, subject.supporters[x]),
          portion_text(outcome, subject.shares[x] / payers));
    }
  }
  return html(
      "<h3>{}</h3>\n{}",
      subject.ranking.size() > most_paid_projects ? "The best funded projects" : "By project",
      table_of("payers",
               html("<th>Project</th><th class='n'>Supporters who pay</th>"
                    "<th class='n'>Average payment{}</th>",
                    outcome.purse ? currency_note(outcome) : Html()),
               rows));
}

Html payments_by_ballot(const Subject& subject) {
  const Outcome& outcome = subject.outcome;
  const auto portion = [&](const Rational& share) { return portion_text(outcome, share); };
  Html rows;
  for (const Index group : subject.featured) {
    rows.add(
        "<tr><th scope='row'>{}</th><td data-label='Values'>{}</td>"
        "<td data-label='Each voter pays'>{}</td></tr>\n",
        ballot_label(subject, group), entry_list(outcome, subject.game.values(group), number_text),
        entry_list(outcome, outcome.equilibrium.profile.strategy(group), portion));
  }
  const Index groups = subject.game.group_count();
  return html("<h3>{}</h3>\n{}",
              groups == subject.featured.size()
                  ? html("By ballot")
                  : html("The {} ballots that direct the most money, of {}",
                         count_text(subject.featured.size()), count_text(groups)),
              table_of("ballots",
                       html("<th>Ballot</th><th>Values</th><th>Each voter pays{}</th>",
                            outcome.purse ? currency_note(outcome) : Html()),
                       rows));
}

}  // namespace

Html payments_section(const Subject& subject) {
  return html(
      "{}{}{}<p class='note'>≈ marks a rounded figure. There may be other stable ways to share the "
      "same totals among the voters. <code>--advice FILE.csv</code> lists every voter’s "
      "payments.</p>\n",
      payments_opening(subject), payments_by_project(subject), payments_by_ballot(subject));
}

}  // namespace aliquot::detail::report
