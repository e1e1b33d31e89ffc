#pragma once

#include <vector>

#include "aliquot/market/smooth_market.hpp"

namespace aliquot::detail {

/// The Newton step in log prices at the market's last evaluation. It is zero if rounding defeats
/// it.
///
/// The Hessian is diag(prices) plus a graph Laplacian over the temperature: two entries of a row
/// join their alternatives with the weight money x portion x portion. A small one is factored. A
/// large one is never formed: conjugate gradients solve it in time linear in the entries for each
/// iteration.
std::vector<double> newton_step(const SmoothMarket& market, const std::vector<double>& prices,
                                double temperature);

}  // namespace aliquot::detail
