#pragma once

#include "statements/harness/compare.hpp"

namespace statements {

/// Lemma 6.4 for any weights: she pays for one approved alternative, which leads each other that
/// she approves by at least her share.
bool leads_by_her_share(const Position& agent);

}  // namespace statements
