#include "aliquot/questions/audit.hpp"
#include "aliquot/report/figures.hpp"
#include "aliquot/report/sections.hpp"

namespace aliquot::detail::report {
namespace {

/// A page should not wait long for one section.
constexpr std::uint64_t largest_audited = 100'000'000;

Html pareto_paragraph(const Subject& subject, const Audit& found) {
  if (!found.dominated_by) {
    return html(
        "<p><b>No.</b> Any other division{} that serves one voter better serves another "
        "worse.</p>\n",
        subject.game.has_caps() ? " within the caps" : "");
  }
  return html(
      "<p><b>Some could, and nobody need lose.</b> Another division{} serves {} of the {} better, "
      "and none worse. It may not be stable: it can ask voters to pay for what they would not "
      "choose.</p>\n",
      subject.game.has_caps() ? " within the caps" : "",
      count_text(agents_in(subject.game, found.gainers)),
      count_text(subject.game.agent_count(), "voter"));
}

Html welfare_paragraph(const Audit& found) {
  if (found.welfare == found.greatest_welfare) {
    return html("<p>No division gives a greater sum of all voters’ utilities.</p>\n");
  }
  return html(
      "<p>The sum of all voters’ utilities is <b>{} of the greatest possible</b>. The division "
      "with the greatest sum need not be stable, and may leave some voters with nothing.</p>\n",
      percent_text(found.welfare / found.greatest_welfare));
}

}  // namespace

Html efficiency_section(const Subject& subject, const ReportOptions& options) {
  const Model model = subject.outcome.model;
  if (!has_auditable_models(subject.game, model)) {
    return html("<p>This is worked out only for the linear, Leontief and ℓ₁ models.</p>\n");
  }
  if (audit_size(subject.game) > largest_audited) {
    return html(
        "<p>This election is too large to work that out for the page. <code>aliquot audit</code> "
        "takes larger ones.</p>\n");
  }
  const Audit found =
      audit(subject.game, model, subject.outcome.equilibrium, {options.control, options.guess});
  return html(
      "{}{}<p class='note'>Both are by the model’s measure, and every voter counts once.{} "
      "<code>aliquot audit</code> gives the other divisions, and a certificate.</p>\n",
      pareto_paragraph(subject, found), welfare_paragraph(found),
      overlap_differs(subject.game, model)
          ? " For an ℓ₁ ballot, only the money that is spent as it wishes counts here: other "
            "spending is taken to be no worse than none."
          : "");
}

}  // namespace aliquot::detail::report
