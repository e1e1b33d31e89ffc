#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <utility>

namespace aliquot {

namespace detail {
struct Gmp;
}

/// An integer of any size, on GMP. A value below 2^62 in magnitude lives in the object, and
/// arithmetic on such values is inline, so hot loops need no separate word-sized version.
class Integer {
 public:
  Integer() = default;

  template <std::integral T>
  Integer(T value) {  // Implicit, as the built-in widenings are.
    if (std::cmp_less_equal(value, small_max) && std::cmp_greater_equal(value, -small_max)) {
      word_ = static_cast<long>(value);
    } else if constexpr (std::signed_integral<T>) {
      assign_signed(static_cast<long>(value));
    } else {
      assign_unsigned(value);
    }
  }

  Integer(const Integer& other) { *this = other; }
  Integer(Integer&& other) noexcept : word_(std::exchange(other.word_, 0)) {}

  Integer& operator=(const Integer& other) {
    if (both_small(*this, other)) {
      word_ = other.word_;
    } else {
      assign_big(other);
    }
    return *this;
  }

  Integer& operator=(Integer&& other) noexcept {
    std::swap(word_, other.word_);
    return *this;
  }

  ~Integer() {
    if (!is_small()) {
      release();
    }
  }

  bool is_zero() const { return word_ == 0; }
  int sign() const { return is_small() ? int{word_ > 0} - int{word_ < 0} : sign_big(); }

  /// The length of the magnitude in binary; 0 for zero.
  std::uint64_t bits() const;

  std::optional<std::int64_t> to_int64() const;
  std::string to_string() const;

  Integer& operator+=(const Integer& other) {
    if (both_small(*this, other) && fits(word_ + other.word_)) {
      word_ += other.word_;
    } else {
      add_big(other);
    }
    return *this;
  }

  Integer& operator-=(const Integer& other) {
    if (both_small(*this, other) && fits(word_ - other.word_)) {
      word_ -= other.word_;
    } else {
      subtract_big(other);
    }
    return *this;
  }

  Integer& operator*=(const Integer& other) {
    assign_product(*this, other);
    return *this;
  }

  friend Integer operator+(Integer a, const Integer& b) { return std::move(a += b); }
  friend Integer operator-(Integer a, const Integer& b) { return std::move(a -= b); }
  friend Integer operator-(const Integer& a) { return Integer() - a; }

  friend Integer operator*(const Integer& a, const Integer& b) {
    Integer product;
    product.assign_product(a, b);
    return product;
  }

  friend bool operator==(const Integer& a, const Integer& b) {
    return a.word_ == b.word_ || (!a.is_small() && !b.is_small() && a.compare_big(b) == 0);
  }

  friend std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
    return both_small(a, b) ? a.word_ <=> b.word_ : a.compare_big(b) <=> 0;
  }

 private:
  friend struct detail::Gmp;

  static constexpr long small_max = (1L << 62) - 1;

  /// The top bits 01 mark a pointer to a GMP integer.
  bool is_small() const { return word_ <= small_max; }
  static bool fits(long value) { return value >= -small_max && value <= small_max; }
  static bool both_small(const Integer& a, const Integer& b) {
    return a.is_small() && b.is_small();
  }

  void assign_product(const Integer& a, const Integer& b) {
    long product = 0;
    if (is_small() && both_small(a, b) && !__builtin_mul_overflow(a.word_, b.word_, &product) &&
        fits(product)) {
      word_ = product;
    } else {
      multiply_big(a, b);
    }
  }

  void assign_signed(long value);
  void assign_unsigned(unsigned long value);
  void assign_big(const Integer& other);
  void add_big(const Integer& other);
  void subtract_big(const Integer& other);
  void multiply_big(const Integer& a, const Integer& b);
  int compare_big(const Integer& other) const;
  int sign_big() const;
  void release();

  long word_ = 0;
};

Integer abs(const Integer& a);
Integer gcd(const Integer& a, const Integer& b);
Integer lcm(const Integer& a, const Integer& b);
Integer pow(const Integer& base, std::uint64_t exponent);

/// The quotient rounded down. A zero divisor throws std::invalid_argument.
Integer floor_divide(const Integer& dividend, const Integer& divisor);

/// The square root rounded down. A negative number throws std::invalid_argument.
Integer floor_sqrt(const Integer& a);

/// Times 2^bits.
Integer operator<<(const Integer& a, std::uint64_t bits);

/// Over 2^bits, rounded down.
Integer operator>>(const Integer& a, std::uint64_t bits);

std::ostream& operator<<(std::ostream& stream, const Integer& a);

namespace detail {

/// The quotient, where the divisor is known to divide the dividend.
Integer divide_exactly(const Integer& dividend, const Integer& divisor);

std::uint64_t hash_of(const Integer& a);

}  // namespace detail
}  // namespace aliquot
