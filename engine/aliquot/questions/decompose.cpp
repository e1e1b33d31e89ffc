#include "aliquot/questions/decompose.hpp"

#include <utility>

#include "aliquot/game/utility.hpp"
#include "aliquot/questions/decompose_lp.hpp"

namespace aliquot {

Decomposition decompose(const Game& game, Model model, const Distribution& distribution,
                        const DecomposeOptions& options) {
  detail::require_distribution(game, distribution);
  detail::Meter meter(options.control);
  auto answer = options.method == DecomposeMethod::flow
                    ? detail::decompose_by_flow(game, model, distribution, meter)
                    : detail::decompose_by_lp(game, model, distribution, options.guess, meter);
  return {std::move(answer), meter.work};
}

}  // namespace aliquot
