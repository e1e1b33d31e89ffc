#include "aliquot/exact/integer.hpp"

#include <cstring>
#include <ostream>
#include <stdexcept>

#include "aliquot/exact/flint.hpp"

namespace aliquot {

using detail::before_flint;
using detail::Flint;
using detail::free_caches_when_thread_ends;

namespace {

/// The result of a FLINT call that writes to its first argument.
template <typename Call, typename... Operands>
Integer integer_from(Call call, const Operands&... operands) {
  before_flint(operands...);
  Integer result;
  call(Flint::raw(result), Flint::raw(operands)...);
  return result;
}

/// Likewise for a call whose last argument is an exponent.
template <typename Call>
Integer integer_by_exponent(Call call, const Integer& a, std::uint64_t exponent) {
  before_flint(a);
  Integer result;
  call(Flint::raw(result), Flint::raw(a), exponent);
  return result;
}

}  // namespace

void Integer::assign_signed(long value) {
  free_caches_when_thread_ends();
  fmpz_set_si(&word_, value);
}

void Integer::assign_unsigned(unsigned long value) {
  free_caches_when_thread_ends();
  fmpz_set_ui(&word_, value);
}

void Integer::assign_big(const Integer& other) {
  free_caches_when_thread_ends();
  fmpz_set(&word_, &other.word_);
}

void Integer::release() {
  free_caches_when_thread_ends();
  fmpz_clear(&word_);
}

void Integer::add_big(const Integer& other) {
  before_flint(*this, other);
  fmpz_add(&word_, &word_, &other.word_);
}

void Integer::subtract_big(const Integer& other) {
  before_flint(*this, other);
  fmpz_sub(&word_, &word_, &other.word_);
}

void Integer::multiply_big(const Integer& a, const Integer& b) {
  before_flint(a, b);
  fmpz_mul(&word_, &a.word_, &b.word_);
}

int Integer::compare_big(const Integer& other) const { return fmpz_cmp(&word_, &other.word_); }
int Integer::sign_big() const { return fmpz_sgn(&word_); }

std::uint64_t Integer::bits() const { return fmpz_bits(&word_); }

std::optional<std::int64_t> Integer::to_int64() const {
  return fmpz_fits_si(&word_) != 0 ? std::optional(fmpz_get_si(&word_)) : std::nullopt;
}

std::string Integer::to_string() const {
  if (is_small()) {
    return std::to_string(word_);
  }
  before_flint(*this);
  std::string text(fmpz_sizeinbase(&word_, 10) + 2, '\0');
  fmpz_get_str(text.data(), 10, &word_);
  text.resize(std::strlen(text.c_str()));
  return text;
}

Integer abs(const Integer& a) { return integer_from(fmpz_abs, a); }

Integer gcd(const Integer& a, const Integer& b) { return integer_from(fmpz_gcd, a, b); }

Integer lcm(const Integer& a, const Integer& b) { return integer_from(fmpz_lcm, a, b); }

Integer pow(const Integer& base, std::uint64_t exponent) {
  return integer_by_exponent(fmpz_pow_ui, base, exponent);
}

Integer floor_divide(const Integer& dividend, const Integer& divisor) {
  if (divisor.is_zero()) {
    throw std::invalid_argument("division by zero");
  }
  return integer_from(fmpz_fdiv_q, dividend, divisor);
}

Integer floor_sqrt(const Integer& a) {
  if (a.sign() < 0) {
    throw std::invalid_argument("the square root of a negative number");
  }
  if (const std::optional<std::int64_t> word = a.to_int64(); word && *word > 0) {
    // FLINT would start from a root in floating point, which --no-guess promises not to use.
    const auto limb = static_cast<mp_limb_t>(*word);
    mp_limb_t root = 0;
    mpn_sqrtrem(&root, nullptr, &limb, 1);
    return root;
  }
  return a.is_zero() ? a : integer_from(fmpz_sqrt, a);
}

Integer operator<<(const Integer& a, std::uint64_t bits) {
  return integer_by_exponent(fmpz_mul_2exp, a, bits);
}

Integer operator>>(const Integer& a, std::uint64_t bits) {
  return integer_by_exponent(fmpz_fdiv_q_2exp, a, bits);
}

std::ostream& operator<<(std::ostream& stream, const Integer& a) { return stream << a.to_string(); }

Integer detail::divide_exactly(const Integer& dividend, const Integer& divisor) {
  return integer_from(fmpz_divexact, dividend, divisor);
}

std::uint64_t detail::hash_of(const Integer& a) {
  const fmpz word = *Flint::raw(a);
  constexpr std::uint64_t prime = (std::uint64_t{1} << 61U) - 1;
  return COEFF_IS_MPZ(word) ? fmpz_fdiv_ui(&word, prime) : static_cast<std::uint64_t>(word);
}

}  // namespace aliquot
