#pragma once

#include <vector>

#include "aliquot/market/smooth_market.hpp"

namespace aliquot::detail {

/// The Newton step at the market's last evaluation, given what is spent on each alternative beyond
/// what it takes. It is zero if rounding defeats it.
///
/// The Hessian is diag(curvatures) plus a graph Laplacian over the temperature: two entries of a
/// row join their alternatives with the weight money x portion x portion. A small one is factored.
/// A large one is never formed: conjugate gradients solve it in time linear in the entries for each
/// iteration.
std::vector<double> newton_step(const SmoothMarket& market, std::vector<double> excess,
                                const std::vector<double>& curvatures, double temperature);

}  // namespace aliquot::detail
