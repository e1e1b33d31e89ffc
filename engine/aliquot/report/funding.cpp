#include <algorithm>
#include <span>

#include "aliquot/report/figures.hpp"
#include "aliquot/report/sections.hpp"

namespace aliquot::detail::report {
namespace {

constexpr std::size_t most_in_view = 20;
constexpr std::size_t most_listed = 500;

/// A row for each project: what it receives, over what it costs, beside its support.
class FundingChart {
 public:
  explicit FundingChart(const Subject& subject)
      : subject_(subject),
        outcome_(subject.outcome),
        costs_(outcome_.election.background.costs),
        has_costs_(std::ranges::any_of(costs_, [](auto& cost) { return cost.has_value(); })),
        most_support_(std::ranges::max(subject.supporters)) {
    // The scale takes in the costs, but one vast cost must not flatten every other bar.
    const Rational most = received(subject.ranking.front());
    scale_ = most;
    for (const Index x : first_of(subject.ranking, most_in_view)) {
      if (draws_cost(x)) {
        scale_ = std::max(scale_, std::min(*costs_[x], most * 2));
      }
    }
  }

  Html legend() const {
    Html keys = html("<span class='key money'>Receives</span>");
    if (has_costs_ && outcome_.purse) {
      if (!subject_.caps_are_costs) {
        keys.add("<span class='key excess'>Part above the cost</span>");
      }
      keys.add("<span class='key cost'>Cost (dashed if off the scale)</span>");
    }
    return html("<p class='legend'>{}<span class='key support'>Supporters</span></p>\n", keys);
  }

  Html table(std::span<const Index> projects) const {
    Html head = html("<th>Project</th><th class='chart'>Funding</th>");
    if (outcome_.purse) {
      head.add("<th class='n'>Receives{}</th>", currency_note(outcome_));
    }
    head.add("<th class='n'>Share</th>");
    if (has_costs_) {
      head.add("<th class='n'>Cost{}</th>", currency_note(outcome_));
    }
    head.add("<th class='n'>Supporters</th>");
    Html rows;
    for (const Index x : projects) {
      rows.add("<tr>{}</tr>\n", row(x));
    }
    return table_of("funding", head, rows);
  }

 private:
  Rational received(Index x) const {
    return outcome_.purse ? outcome_.purse->unit() * outcome_.amount(x) : subject_.shares[x];
  }

  bool draws_cost(Index x) const { return outcome_.purse && costs_[x]; }

  Html remark(Index x) const {
    if (outcome_.exceeds_cost(x)) {
      return html("<em>above cost</em>");
    }
    if (!outcome_.is_full(x)) {
      return {};
    }
    const bool has_its_cost = draws_cost(x) && received(x) + outcome_.purse->unit() > *costs_[x];
    return html("<em class='full'>{}</em>", has_its_cost ? "fully funded" : "at its cap");
  }

  Html row(Index x) const {
    Html cells = html("<th scope='row'>{}</th><td class='chart'>{}</td>",
                      project_label(outcome_, x), bars(x));
    if (outcome_.purse) {
      cells.add("<td class='n' data-label='Receives'><b>{}</b>{}</td>",
                units_text(*outcome_.purse, outcome_.amount(x)), remark(x));
    }
    cells.add("<td class='n' data-label='Share'>{}{}</td>", percent_text(subject_.shares[x]),
              outcome_.purse ? Html() : remark(x));
    if (has_costs_) {
      cells.add("<td class='n' data-label='Cost'>{}</td>",
                costs_[x] ? number_text(*costs_[x]) : "not given");
    }
    return cells.add("<td class='n' data-label='Supporters'>{}{}</td>",
                     count_text(subject_.supporters[x]),
                     bar_of("support", subject_.supporters[x], most_support_));
  }

  Html bars(Index x) const {
    const auto rectangle = [&](std::string_view kind, const Rational& amount) {
      return html("<rect class='{}' width='{}' height='14'/>", kind, length_of(amount, scale_));
    };
    Html shapes = outcome_.exceeds_cost(x) ? html("{}{}", rectangle("excess", received(x)),
                                                  rectangle("money", *costs_[x]))
                                           : rectangle("money", received(x));
    if (draws_cost(x)) {
      shapes.add("<line class='{}' x2='{}' y1='19' y2='19'/>",
                 *costs_[x] > scale_ ? "cost cut" : "cost", length_of(*costs_[x], scale_));
    }
    return html("<svg aria-hidden='true'>{}</svg>", shapes);
  }

  const Subject& subject_;
  const Outcome& outcome_;
  const std::vector<std::optional<Rational>>& costs_;
  bool has_costs_;
  std::int64_t most_support_;
  Rational scale_;  ///< What a bar of full length stands for.
};

/// What the projects receive together.
Html joint_funding(const Subject& subject, std::span<const Index> projects) {
  const Outcome& outcome = subject.outcome;
  Integer units;
  std::vector<Rational> shares;
  for (const Index x : projects) {
    units += outcome.purse ? outcome.amount(x) : 0;
    shares.push_back(subject.shares[x]);
  }
  return outcome.purse ? with_currency(outcome, units_text(*outcome.purse, units))
                       : html("{} of the budget", percent_text(sum(shares)));
}

/// Equal amounts look like a mistake, unless the reader is told why they arise.
Html tie_explanation(const Subject& subject) {
  const Model model = subject.outcome.model;
  const auto tied = std::ranges::count(subject.shares, subject.shares[subject.ranking.front()]);
  if (tied < 3 || subject.is_mixed || subject.outcome.is_full(subject.ranking.front()) ||
      model == Model::linear || model == Model::convex || model == Model::l1) {
    return {};
  }
  return html(
      "<p>The first {} projects have equal shares. That is usual in this model: voters turn to "
      "whichever of their projects is behind, which levels them.</p>\n",
      count_text(tied));
}

}  // namespace

Html funding_section(const Subject& subject) {
  const FundingChart chart(subject);
  const std::span<const Index> ranking = subject.ranking;
  const std::size_t listed = std::min(ranking.size(), most_listed);
  const std::size_t in_view = std::min(listed, most_in_view);

  Html section =
      html("{}{}{}", tie_explanation(subject), chart.legend(), chart.table(ranking.first(in_view)));
  if (listed > in_view) {
    const std::span<const Index> next = ranking.subspan(in_view, listed - in_view);
    section.add("<details><summary>{} more, with {} in all</summary>\n{}</details>\n",
                count_text(next.size()), joint_funding(subject, next), chart.table(next));
  }
  if (ranking.size() > listed) {
    section.add(
        "<p>Not listed: the {} with the least funding, {} in all. "
        "<code>--format csv</code> lists every project.</p>\n",
        count_text(ranking.size() - listed, "project"),
        joint_funding(subject, ranking.subspan(listed)));
  }
  section.add("<p class='note'>A supporter is a voter whose ballot gives the project any value.");
  if (const std::optional<Purse>& purse = subject.outcome.purse) {
    section.add(
        " Each amount is within {} of its exact value, and together{} they make exactly the sum "
        "divided.",
        with_currency(subject.outcome, purse->text(1)),
        subject.game.has_caps() ? " with what is not spent" : "");
  }
  return section.add("</p>\n");
}

}  // namespace aliquot::detail::report
