#include "aliquot/certificates/rounds.hpp"

#include <sstream>

#include <fmt/format.h>

#include "aliquot/certificates/level_set.hpp"
#include "aliquot/certificates/members.hpp"
#include "aliquot/models/leontief/ellipsoid_method.hpp"
#include "aliquot/text/output_folder.hpp"

namespace aliquot {

/// A search that finds nothing shows only that S(z0) has no short point, and leaves no witness. But
/// the optimum is short, and lies in S(z0) if any point does. So the set is empty, and the optimum
/// that the same run ends at gives the multipliers that prove it.
void write_certificate(std::ostream& stream, const Game& game, Model model,
                       const EllipsoidStep& step, const Equilibrium& equilibrium) {
  const Game searched = detail::searched_game(game, model == Model::concave);
  if (!step.z0) {
    detail::require_fit(step.point.has_value());
    detail::write_optimum(stream, searched, *step.point, equilibrium);
  } else if (step.point) {
    write_certificate(stream, searched, *step.z0, *step.point, std::nullopt);
  } else {
    write_certificate(stream, searched, *step.z0, detail::bound_on_mean(searched, equilibrium));
  }
}

void detail::write_rounds(OutputFolder& folder, const Game& game, Model model,
                          const std::vector<EllipsoidStep>& steps, const Equilibrium& equilibrium) {
  const std::size_t digits = std::to_string(steps.size()).size();
  for (std::size_t k = 0; k < steps.size(); ++k) {
    std::ostringstream text;
    text.exceptions(std::ios::badbit);
    write_certificate(text, game, model, steps[k], equilibrium);
    folder.add(fmt::format("round-{:0{}}.json", k + 1, digits), std::move(text).str());
  }
}

}  // namespace aliquot
