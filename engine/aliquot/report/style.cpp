#include "aliquot/report/sections.hpp"

namespace aliquot::detail::report {
namespace {

// Text has a contrast of at least 4.5 to 1, and bars of 3 to 1. No colour carries a meaning alone:
// a number or a word stands beside each bar. Bars are SVG, since browsers do not print backgrounds.
constexpr std::string_view style_rules = R"css(
:root { --ink: #1b2430; --soft: #566070; --rule: #dde1e7; --wash: #f4f6f9;
  --money: #17558f; --excess: #d9730d; --cost: #7d8796; --support: #2a9d8f; color-scheme: light; }
* { box-sizing: border-box; }
body { max-width: 62rem; margin: 0 auto; padding: 2.25rem 1.5rem; color: var(--ink);
  background: #fff; font: 1rem/1.5 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; }
h1 { margin: 0 0 1.25rem; font-size: 1.9rem; line-height: 1.2; }
h2 { margin: 2.5rem 0 .6rem; font-size: 1.35rem; }
h3 { margin: 1.6rem 0 .3rem; font-size: 1rem; }
p { margin: .7rem 0; }
section > p, dd { max-width: 47rem; }
a, summary { color: var(--money); }
bdi, pre { overflow-wrap: anywhere; }
small, .note, footer, .legend { color: var(--soft); font-size: .85rem; font-weight: 400; }
code, pre { font: .85rem/1.6 ui-monospace, Menlo, Consolas, monospace; }
code { white-space: nowrap; }
pre { padding: .8rem 1rem; background: var(--wash); white-space: pre-wrap; }
footer { margin-top: 3rem; padding-top: 1rem; border-top: 1px solid var(--rule); }
summary { padding: .7rem 0; cursor: pointer; }
.id { margin-left: .2rem; padding: 0 .3rem; background: var(--wash); font-size: .75rem; }
.kicker { margin: 0 0 .3rem; color: var(--money); font-weight: 600; }
.figures { display: flex; flex-wrap: wrap; gap: .6rem; margin: 0; padding: 0; list-style: none; }
.figures li { flex: auto; padding: .7rem 1rem; background: var(--wash); color: var(--soft);
  font-size: .85rem; overflow-wrap: anywhere; }
.figures b { display: block; color: var(--ink); font-size: 1.3rem; }
aside { margin: 1rem 0; padding: .05rem 1rem; border-left: 4px solid var(--excess);
  background: #fdf5ea; }
nav { display: flex; flex-wrap: wrap; gap: .3rem 1.1rem; font-size: .85rem; }
dl { display: grid; grid-template-columns: 13rem 1fr; gap: .5rem 1rem; }
dt { font-weight: 600; }
dt::first-letter { text-transform: uppercase; }
dd { margin: 0; }
.facts { gap: .2rem 1rem; font-size: .9rem; }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: .9rem; line-height: 1.35; }
th, td { padding: .5rem .6rem; border-bottom: 1px solid var(--rule); text-align: left;
  font-weight: 400; }
tr > :first-child { padding-left: 0; }
tr > :last-child { padding-right: 0; }
thead th, thead td { border-color: var(--ink); font-size: .8rem; font-weight: 600;
  vertical-align: bottom; }
td.n, th.n { text-align: right; font-variant-numeric: tabular-nums; }
td.n { white-space: nowrap; }
td em { display: block; color: #9a4a00; font-size: .8rem; font-style: normal; }
td em.full { color: #1b6b5f; }
td ul { margin: 0; padding: 0; list-style: none; }
td li { display: flex; justify-content: space-between; gap: 1rem; }
td li b { white-space: nowrap; }
.ballots td, .ballots tbody th { vertical-align: top; }
.ballots td { width: 41%; }
.ballots tr > * + * { padding-left: 1.5rem; }
.ballots small, .models thead small { display: block; font-size: .8rem; }
.payers .n { width: 22%; }
.payers svg { border-bottom: 1px solid var(--cost); }
.models .n { width: 12.5%; }
.models tbody th { min-width: 9rem; }
.total { background: var(--wash); }
.total > * { font-weight: 600; }
.funding .n { width: 1%; }
.chart { width: 27%; }
.bands .chart { width: 42%; }
svg { display: block; width: 100%; height: 22px; }
svg.bar { height: 8px; margin-top: 2px; }
.n svg { transform: scaleX(-1); }
.money { --colour: var(--money); }
.excess { --colour: var(--excess); }
.support { --colour: var(--support); }
.cost, .other { --colour: var(--cost); }
rect { fill: var(--colour); }
line { stroke: var(--colour); stroke-width: 4; }
.cut { stroke-dasharray: 6 3; }
.legend { display: flex; flex-wrap: wrap; gap: .2rem 1.2rem; }
.key::before { content: ""; display: inline-block; width: 1.1rem; margin-right: .4rem;
  border-top: 10px solid var(--colour); vertical-align: middle; }
.key.cost::before { border-top-width: 4px; }
@media screen and (max-width: 44rem) {
  body { padding: 1.25rem 1rem; }
  h1 { font-size: 1.5rem; }
  dl { grid-template-columns: 1fr; gap: 0; }
  dl:not(.facts) dd { margin-bottom: .6rem; }
  .facts { grid-template-columns: 2fr 3fr; }
  th, td { padding: .5rem .3rem; }
  .bands .chart { width: 25%; }
  :is(.funding, .ballots) thead { display: none; }
  :is(.funding, .ballots) tr { display: flex; flex-wrap: wrap; gap: .3rem .8rem; padding: .7rem 0;
    border-bottom: 1px solid var(--rule); }
  table:is(.funding, .ballots) tbody tr > * { width: 100%; padding: 0; border: 0; }
  :is(.funding, .ballots) tbody th { font-weight: 600; }
  table.funding tbody td.n { flex: auto; width: auto; text-align: left; }
  .funding .n svg { width: 4.5rem; transform: none; }
  .models tr { display: grid; grid-template-columns: repeat(5, 1fr); padding: .4rem 0;
    border-bottom: 1px solid var(--rule); }
  .models.six tr { grid-template-columns: repeat(6, 1fr); }
  .models tr > :first-child { grid-column: 1 / -1; }
  .models tr > * { padding: .1rem .15rem; border: 0; }
  .models .n { width: auto; }
  .models thead .n, .models thead small { font-size: .7rem; }
  [data-label]::before { content: attr(data-label); display: block; color: var(--soft);
    font-size: .75rem; }
}
@media print {
  html { font-size: 10pt; }
  body { max-width: none; padding: 0; }
  nav { display: none; }
  .scroll { overflow: visible; }
  tr, pre, aside { break-inside: avoid; }
  h2, h3, summary { break-after: avoid; }
  ::details-content { content-visibility: visible; }
}
)css";

}  // namespace

std::string_view style_sheet() { return style_rules; }

}  // namespace aliquot::detail::report
