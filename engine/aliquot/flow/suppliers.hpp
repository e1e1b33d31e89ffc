#pragma once

#include <numeric>
#include <span>
#include <vector>

#include "aliquot/flow/network.hpp"

namespace aliquot::detail {

/// For each sink, the sources that may ship to it, in increasing order. The lists can shrink.
class Suppliers {
 public:
  explicit Suppliers(const Network& network)
      : starts_(network.sink_count), counts_(network.sink_count) {
    const Lists& choices = network.choices;
    for (std::size_t at = 0; at < choices.item_count(); ++at) {
      ++counts_[choices.item(at)];
    }
    std::exclusive_scan(counts_.begin(), counts_.end(), starts_.begin(), std::size_t{0});
    sources_.resize(choices.item_count());
    std::vector<std::size_t> next = starts_;
    for (Index source = 0; source < choices.size(); ++source) {
      for (const Index sink : choices[source]) {
        sources_[next[sink]++] = source;
      }
    }
  }

  std::span<const Index> operator[](Index sink) const {
    return {sources_.data() + starts_[sink], counts_[sink]};
  }

  template <typename Predicate>
  void keep_if(Index sink, Predicate is_kept) {
    Index* const first = sources_.data() + starts_[sink];
    Index kept = 0;
    for (const Index source : (*this)[sink]) {
      first[kept] = source;
      kept += is_kept(source) ? 1U : 0U;
    }
    counts_[sink] = kept;
  }

 private:
  std::vector<std::size_t> starts_;
  std::vector<Index> counts_;
  std::vector<Index> sources_;
};

}  // namespace aliquot::detail
