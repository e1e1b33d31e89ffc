#pragma once

#include <optional>
#include <span>
#include <vector>

#include "aliquot/market/gauge.hpp"

namespace aliquot::detail {

/// The gauge's marks in units of 2^-bits, and with natural logarithms. They too are found with
/// integers alone, and are off by less than fixed_log_error units.
class FineScale {
 public:
  static constexpr unsigned most_bits = 1U << 12U;

  FineScale(const Gauge& gauge, unsigned bits) : gauge_(gauge), bits_(bits) {}

  Integer mark(const Rational& number) const;

 private:
  Integer guarded_log(const Integer& number) const;
  const Integer& log_of_head(Index head) const;
  Integer log_of_ratio(const Integer& above, const Integer& below) const;

  const Gauge& gauge_;
  unsigned bits_;
  mutable std::vector<std::optional<Integer>> head_logs_;
};

/// The fine marks of some numbers, each found when it is first needed.
class FineMarks {
 public:
  FineMarks(const FineScale& scale, const std::vector<Rational>& numbers)
      : scale_(scale), numbers_(numbers) {}

  const Integer& operator[](Index k) const;

  // For numbers that have changed.
  void forget(Index k);
  void forget_all() { marks_.clear(); }

 private:
  const FineScale& scale_;
  const std::vector<Rational>& numbers_;
  mutable std::vector<std::optional<Integer>> marks_;
};

}  // namespace aliquot::detail
