#include "aliquot/certificates/audit.hpp"

#include "aliquot/certificates/members.hpp"
#include "aliquot/game/ideals.hpp"

namespace aliquot {
namespace detail {
namespace {

/// Leaves out those that the model and the distribution determine.
void write_slopes(JsonWriter& json, const Game& game, Model model, const SparseRows& slopes,
                  const Distribution& distribution) {
  require_fit(slopes.columns.size() == game.group_count());
  const CellNumbers peaks = peaks_of(game);
  SparseRows listed{{}, {}, slopes.numbers};
  for (Index group = 0; group < game.group_count(); ++group) {
    const Model hers = game.model(group, model);
    for (std::size_t at = slopes.columns.start(group); at < slopes.columns.stop(group); ++at) {
      const Index x = slopes.columns.item(at);
      if (hers == Model::leontief ||
          (hers == Model::l1 &&
           distribution[x] == peaks.at(game.detail().values.position_of(group, x)))) {
        listed.push(x, slopes.number_ids[at]);
      }
    }
    listed.columns.close();
  }
  write_rows(json, game, listed);
}

}  // namespace
}  // namespace detail

void write_certificate(std::ostream& stream, const Game& game, Model model, const Audit& audit) {
  const auto& [profile, above_floors, overall, worst_profile] = audit.detail;
  detail::JsonWriter json(stream);
  begin_certificate(json, "audit", game, model);
  write_funded(json.key("distribution"), game, audit.distribution);
  if (profile) {
    write_profile(json.key("profile"), game, *profile);
  }
  json.key("welfare").number(audit.welfare);
  if (audit.dominated_by) {
    write_funded(json.key("dominated_by"), game, *audit.dominated_by);
  }
  json.key("weights").numbers(above_floors.weights);
  detail::write_slopes(json.key("slopes"), game, model, above_floors.slopes,
                       audit.dominated_by.value_or(audit.distribution));
  write_funded(json.key("optimum"), game, audit.optimum);
  json.key("greatest_welfare").number(audit.greatest_welfare);
  detail::write_slopes(json.key("optimum_slopes"), game, model, overall.slopes, audit.optimum);
  if (worst_profile && audit.price_of_anarchy) {
    write_profile(json.key("worst_profile"), game, *worst_profile);
    json.key("price_of_anarchy").number(*audit.price_of_anarchy);
  }
  json.close();
}

}  // namespace aliquot
