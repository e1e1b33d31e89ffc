#include "aliquot/report/report.hpp"

#include <algorithm>

#include "aliquot/base/version.hpp"
#include "aliquot/report/figures.hpp"
#include "aliquot/report/sections.hpp"
#include "aliquot/text/text_buffer.hpp"

namespace aliquot::detail {
namespace report {
namespace {

/// The policy forbids scripts and all loading, should escaping ever fail.
constexpr std::string_view page_start =
    "<!DOCTYPE html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'>\n"
    "<meta http-equiv='Content-Security-Policy' content=\"default-src 'none'; "
    "style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'\">\n"
    "<meta name='viewport' content='width=device-width, initial-scale=1'>\n";

struct Section {
  std::string_view anchor;
  std::string_view heading;
  Html body;
};

Html key_figures(const Subject& subject) {
  const Outcome& outcome = subject.outcome;
  const auto is_funded = [&](Index x) {
    return !(outcome.purse ? outcome.amount(x).is_zero() : subject.shares[x].is_zero());
  };
  Html figures;
  const auto add = [&](const Html& figure, std::string_view caption) {
    figures.add("<li><b>{}</b> {}</li>\n", figure, caption);
  };
  if (outcome.purse) {
    add(with_currency(outcome, units_text(*outcome.purse, outcome.purse->units())), "divided");
  }
  add(count_text(subject.game.agent_count()), subject.game.agent_count() == 1 ? "voter" : "voters");
  add(html("{} of {}", count_text(std::ranges::count_if(subject.ranking, is_funded)),
           count_text(subject.ranking.size())),
      outcome.purse ? "projects receive money" : "projects receive a share");
  if (subject.game.has_caps()) {
    const auto is_at_cap = [&](Index x) { return outcome.is_full(x) && is_funded(x); };
    add(count_text(std::ranges::count_if(subject.ranking, is_at_cap)),
        subject.caps_are_costs ? "fully funded" : "at their cap");
  }
  add(subject.is_mixed ? "mixed" : model_title(outcome.model), "model of what voters want");
  return html("<ul class='figures'>\n{}</ul>\n", figures);
}

Html cost_caution(const Subject& subject) {
  const Outcome& outcome = subject.outcome;
  Html caution =
      subject.game.has_caps()
          ? html(
                "<b>No project receives more than its {}.</b> Projects are taken to be divisible: "
                "one can receive too little to be carried out in full.",
                subject.caps_are_costs ? "cost" : "cap")
          : html(
                "<b>Costs do not cap funding.</b> A project can receive more than it costs, or too "
                "little to be carried out.");
  if (subject.caps_are_costs) {
    return caution;
  }
  std::int64_t costed = 0;
  std::int64_t above = 0;
  std::int64_t below = 0;
  Rational excess;
  for (const Index x : subject.ranking) {
    if (const auto& cost = outcome.election.background.costs[x]; cost && outcome.purse) {
      const Rational surplus = outcome.purse->unit() * outcome.amount(x) - *cost;
      ++costed;
      above += surplus.sign() > 0 ? 1 : 0;
      below += surplus.sign() < 0 ? 1 : 0;
      excess += std::max(surplus, Rational());
    }
  }
  if (above > 0) {
    caution.add(
        " Here {} more than the cost, by {} in all, and {} less. <code>--cap cost</code> prevents "
        "that.",
        count_text(above, "project") + (above == 1 ? " receives" : " receive"),
        with_currency(outcome, money_text(*outcome.purse, excess)),
        count_text(below) + (below == 1 ? " receives" : " receive"));
  } else if (costed > 0) {
    caution.add(" Here none receives more than it costs, and {} less.",
                count_text(below) + (below == 1 ? " receives" : " receive"));
  }
  return caution;
}

/// What became of the money that the caps left over.
Html unspent_caution(const Subject& subject) {
  const Outcome& outcome = subject.outcome;
  const std::optional<Rational>& factor = outcome.equilibrium.factor;
  Html caution;
  if (factor > 1) {
    caution.add(
        "<p><b>Each voter’s part was multiplied by {}</b>, to pass on the money of those whose "
        "projects are all full.</p>\n",
        number_text(*factor));
  }
  if (outcome.purse ? !outcome.unspent_units().is_zero() : !outcome.unspent.is_zero()) {
    caution.add(
        "<p><b>{} is not spent</b>, since {}.{}</p>\n",
        outcome.purse ? with_currency(outcome, units_text(*outcome.purse, outcome.unspent_units()))
                      : html("{} of the budget", percent_text(outcome.unspent)),
        outcome.unspent.is_zero() ? "no amount may be rounded up past a cap"
        : factor                  ? "every project on a ballot is full"
                                  : "some voters want more only of projects that are full",
        outcome.could_spend_more() ? html(" <code>--spend-all</code> passes it on to the others.")
                                   : Html());
  }
  return caution;
}

/// What a reader must know before acting on the figures.
Html cautions(const Subject& subject) {
  const Outcome& outcome = subject.outcome;
  Html all = html("<p>{}</p>\n{}", cost_caution(subject), unspent_caution(subject));
  if (!outcome.purse) {
    all.add(
        "<p><b>No budget was given</b>, so the result is in shares. "
        "<code>--budget AMOUNT</code> turns them into money.</p>\n");
  } else if (const Purse& purse = *outcome.purse; !purse.left_over().is_zero()) {
    all.add("<p><b>{} is left over</b>, since payments are whole multiples of {}.</p>\n",
            with_currency(outcome, number_text(purse.left_over())), purse.text(1));
  }
  if (const std::size_t count = outcome.election.background.warnings.size(); count > 0) {
    all.add("<p>Reading the ballots gave <a href='#reading'>{}</a>.</p>\n",
            count_text(count, "warning"));
  }
  return html("<aside>\n{}</aside>\n", all);
}

Html page_body(const Outcome& outcome, std::string_view title, const ReportOptions& options) {
  const Subject subject(outcome);
  const std::vector<Section> sections{
      {"funding", "Who gets how much", funding_section(subject)},
      {"model", "What the model assumes", assumptions_section(subject)},
      {"payments", "Who pays for what", payments_section(subject)},
      {"fairness", "Is it fair to each voter?", fairness_section(subject, options.control)},
      {"efficiency", "Could voters be better off?", efficiency_section(subject, options)},
      {"models", "The models side by side", comparison_section(subject, options)},
      {"reading", "What was read", reading_section(outcome.election, options)},
      {"checking", "How to check the result", checking_section(outcome.model, options)}};
  Html links;
  Html content;
  for (const auto& [anchor, heading, body] : sections) {
    links.add("<a href='#{}'>{}</a>\n", anchor, heading);
    content.add("<section id='{}'>\n<h2>{}</h2>\n{}</section>\n", anchor, heading, body);
  }
  return html(
      "<header>\n<p class='kicker'>How the budget is divided</p>\n<h1>{}</h1>\n{}{}"
      "<nav>\n{}</nav>\n</header>\n<main>\n{}</main>\n"
      "<footer>Written by Aliquot {}. This page runs no scripts and loads nothing.</footer>\n",
      isolated(title, 300), key_figures(subject), cautions(subject), links, content, version());
}

}  // namespace
}  // namespace report

void write_report(std::ostream& stream, const Outcome& outcome, const ReportOptions& options) {
  using namespace report;
  const std::string& description = outcome.election.background.description;
  const std::string title = !description.empty()    ? description
                            : !options.path.empty() ? options.file_name()
                                                    : "The result of the vote";
  const Html body = page_body(outcome, title, options);
  TextBuffer out(stream);
  out << page_start << html("<title>{}</title>\n", shortened(title, 300)).markup() << "<style>"
      << style_sheet() << "</style>\n</head>\n<body>\n"
      << body.markup() << "</body>\n</html>\n";
  out.flush();
}

}  // namespace aliquot::detail
