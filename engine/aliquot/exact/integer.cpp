#include "aliquot/exact/integer.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <ostream>
#include <stdexcept>

#include "aliquot/exact/gmp.hpp"
#include "aliquot/exact/mpz_pool.hpp"

namespace aliquot {

using detail::Gmp;
using detail::integer_from;
using detail::MpzView;
using detail::spend_on;

namespace {

bool are_small(const Integer& a, const Integer& b) { return Gmp::is_small(a) && Gmp::is_small(b); }

/// For a small one.
mp_limb_t magnitude_of(const Integer& a) { return static_cast<mp_limb_t>(std::abs(Gmp::word(a))); }

}  // namespace

void Gmp::make_big(Integer& small) {
  const auto address = reinterpret_cast<std::uintptr_t>(MpzPool::take());
  small.word_ = static_cast<long>(address >> 2U) | (Integer::small_max + 1);
}

void Integer::release() {
  detail::MpzPool::give_back(Gmp::big(*this));
  word_ = 0;
}

void Integer::assign_signed(long value) { Gmp::assign(*this, mpz_set_si, value); }
void Integer::assign_unsigned(unsigned long value) { Gmp::assign(*this, mpz_set_ui, value); }

void Integer::assign_big(const Integer& other) {
  if (other.is_small()) {
    release();
    word_ = other.word_;
  } else {
    Gmp::assign(*this, mpz_set, Gmp::big(other));
  }
}

void Integer::add_big(const Integer& other) {
  spend_on(*this, other);
  Gmp::assign(*this, mpz_add, MpzView(*this), MpzView(other));
}

void Integer::subtract_big(const Integer& other) {
  spend_on(*this, other);
  Gmp::assign(*this, mpz_sub, MpzView(*this), MpzView(other));
}

void Integer::multiply_big(const Integer& a, const Integer& b) {
  spend_on(a, b);
  if (a.is_zero() || b.is_zero()) {
    *this = 0;
  } else if (b.is_small()) {
    Gmp::assign(*this, mpz_mul_si, MpzView(a), long{b.word_});
  } else if (a.is_small()) {
    Gmp::assign(*this, mpz_mul_si, Gmp::big(b), long{a.word_});
  } else {
    Gmp::assign(*this, mpz_mul, Gmp::big(a), Gmp::big(b));
  }
}

int Integer::compare_big(const Integer& other) const {
  if (is_small()) {
    return -other.sign_big();
  }
  return other.is_small() ? sign_big() : mpz_cmp(Gmp::big(*this), Gmp::big(other));
}

int Integer::sign_big() const { return mpz_sgn(Gmp::big(*this)); }

std::uint64_t Integer::bits() const {
  return is_small() ? static_cast<unsigned>(std::bit_width(magnitude_of(*this)))
                    : mpz_sizeinbase(Gmp::big(*this), 2);
}

std::optional<std::int64_t> Integer::to_int64() const {
  if (is_small()) {
    return word_;
  }
  const mpz_srcptr value = Gmp::big(*this);
  return mpz_fits_slong_p(value) != 0 ? std::optional(mpz_get_si(value)) : std::nullopt;
}

std::string Integer::to_string() const {
  if (is_small()) {
    return std::to_string(word_);
  }
  spend_on(*this);
  std::string text(mpz_sizeinbase(Gmp::big(*this), 10) + 2, '\0');
  mpz_get_str(text.data(), 10, Gmp::big(*this));
  text.resize(std::strlen(text.c_str()));
  return text;
}

Integer abs(const Integer& a) {
  spend_on(a);
  return Gmp::is_small(a) ? Integer(magnitude_of(a)) : integer_from(mpz_abs, Gmp::big(a));
}

Integer gcd(const Integer& a, const Integer& b) {
  spend_on(a, b);
  if (a == 1 || b == 1) {
    return 1;
  }
  if (a.is_zero() || b.is_zero()) {
    return abs(a.is_zero() ? b : a);
  }
  if (Gmp::is_small(a) || Gmp::is_small(b)) {
    const MpzView other(Gmp::is_small(a) ? b : a);
    return mpn_gcd_1(other->_mp_d, std::abs(other->_mp_size),
                     magnitude_of(Gmp::is_small(a) ? a : b));
  }
  return integer_from(mpz_gcd, Gmp::big(a), Gmp::big(b));
}

Integer lcm(const Integer& a, const Integer& b) {
  if (a.is_zero() || b.is_zero()) {
    return 0;
  }
  Integer multiple = a * detail::divide_exactly(b, gcd(a, b));
  if (multiple.sign() < 0) {
    return -multiple;
  }
  return multiple;
}

Integer pow(const Integer& base, std::uint64_t exponent) {
  spend_on(base);
  return integer_from(mpz_pow_ui, MpzView(base), exponent);
}

Integer floor_divide(const Integer& dividend, const Integer& divisor) {
  if (divisor.is_zero()) {
    throw std::invalid_argument("division by zero");
  }
  spend_on(dividend, divisor);
  if (are_small(dividend, divisor)) {
    const long above = Gmp::word(dividend);
    const long below = Gmp::word(divisor);
    return above / below - (above % below != 0 && (above < 0) != (below < 0) ? 1 : 0);
  }
  return integer_from(mpz_fdiv_q, MpzView(dividend), MpzView(divisor));
}

Integer floor_sqrt(const Integer& a) {
  if (a.sign() < 0) {
    throw std::invalid_argument("the square root of a negative number");
  }
  spend_on(a);
  return integer_from(mpz_sqrt, MpzView(a));
}

Integer operator<<(const Integer& a, std::uint64_t bits) {
  spend_on(a);
  if (Gmp::is_small(a) && bits < 62) {
    return a * (1L << bits);
  }
  return integer_from(mpz_mul_2exp, MpzView(a), bits);
}

Integer operator>>(const Integer& a, std::uint64_t bits) {
  spend_on(a);
  if (Gmp::is_small(a)) {
    return Gmp::word(a) >> std::min<std::uint64_t>(bits, 63);
  }
  return integer_from(mpz_fdiv_q_2exp, Gmp::big(a), bits);
}

std::ostream& operator<<(std::ostream& stream, const Integer& a) { return stream << a.to_string(); }

Integer detail::divide_exactly(const Integer& dividend, const Integer& divisor) {
  spend_on(dividend, divisor);
  if (divisor == 1) {
    return dividend;
  }
  if (are_small(dividend, divisor)) {
    return Gmp::word(dividend) / Gmp::word(divisor);
  }
  if (Gmp::is_small(divisor) && divisor.sign() > 0) {
    return integer_from(mpz_divexact_ui, Gmp::big(dividend), magnitude_of(divisor));
  }
  return integer_from(mpz_divexact, MpzView(dividend), MpzView(divisor));
}

std::uint64_t detail::hash_of(const Integer& a) {
  constexpr std::uint64_t prime = (std::uint64_t{1} << 61U) - 1;
  return Gmp::is_small(a) ? static_cast<std::uint64_t>(Gmp::word(a))
                          : mpz_fdiv_ui(Gmp::big(a), prime);
}

}  // namespace aliquot
