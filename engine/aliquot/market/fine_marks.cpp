#include "aliquot/market/fine_marks.hpp"

namespace aliquot::detail {
namespace {

// A series has under 2^11 terms, and loses under 2^14 units in all. The logarithm of 2 counts up to
// 2^31 times, for the numerator and for the denominator. So these bits take all errors but the
// last.
constexpr unsigned guard_bits = 48;

constexpr unsigned head_bits = 8;
constexpr Index least_head = 1U << head_bits;

}  // namespace

Integer FineScale::mark(const Rational& number) const {
  if (gauge_.is_additive()) {
    return gauge_.part_of_budget(number, bits_);
  }
  return (guarded_log(number.numerator()) -
          (number.is_integer() ? 0 : guarded_log(number.denominator()))) >>
         guard_bits;
}

/// The number is a power of 2, times its first few bits, times a factor near 1.
Integer FineScale::guarded_log(const Integer& number) const {
  const std::uint64_t exponent = number.bits() - 1;
  const std::uint64_t places = bits_ + guard_bits;
  const Integer mantissa =
      exponent > places ? number >> (exponent - places) : number << (places - exponent);
  const Integer head = mantissa >> (places - head_bits);
  return log_of_head(2 * least_head) * exponent +
         log_of_head(static_cast<Index>(*head.to_int64())) +
         log_of_ratio(mantissa, head << (places - head_bits));
}

/// Over the least head.
const Integer& FineScale::log_of_head(Index head) const {
  head_logs_.resize(least_head + 1);
  std::optional<Integer>& known = head_logs_[head - least_head];
  if (!known) {
    known = log_of_ratio(head, least_head);
  }
  return *known;
}

/// For a ratio r from 1 to 2: the series of 2 artanh((r - 1) / (r + 1)).
Integer FineScale::log_of_ratio(const Integer& above, const Integer& below) const {
  const std::uint64_t places = bits_ + guard_bits;
  Integer power = floor_divide((above - below) << places, above + below);
  const Integer square = (power * power) >> places;
  Integer series;
  for (unsigned odd = 1; !power.is_zero(); odd += 2) {
    series += floor_divide(power, odd);
    power = (power * square) >> places;
  }
  return series << 1;
}

const Integer& FineMarks::operator[](Index k) const {
  marks_.resize(numbers_.size());
  std::optional<Integer>& known = marks_[k];
  if (!known) {
    known = scale_.mark(numbers_[k]);
  }
  return *known;
}

void FineMarks::forget(Index k) {
  if (k < marks_.size()) {
    marks_[k].reset();
  }
}

}  // namespace aliquot::detail
