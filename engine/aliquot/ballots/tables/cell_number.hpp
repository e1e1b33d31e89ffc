#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "aliquot/ballots/election.hpp"

namespace aliquot::detail {

/// A number as people write it: "1 234,50 €" is 2469/2 with the unit "€", and "5%" is 5 with "%".
struct Quantity {
  Rational amount;
  std::string unit{};
};

/// The decimal marks that numbers prove to be in use. "1,5" and "1.234.567" prove the comma;
/// "12" and "1,234" prove nothing.
struct MarkEvidence {
  bool point = false;
  bool comma = false;

  void add(MarkEvidence more) {
    point |= more.point;
    comma |= more.comma;
  }
};

/// What a cell proves, or nothing if it is no number. It computes no value, so it is quick.
std::optional<MarkEvidence> inspect_number(std::string_view cell);

/// Reads the numbers of one file. Most can be read in one way only. For "1,234" and "1.234" it goes
/// by the mark that the user gave, or else by the one that the file's other numbers prove.
class NumberReader {
 public:
  /// `usual` is the mark of the file's format, if that has one. For want of evidence it settles a
  /// number in which it would be the decimal mark, but never makes thousands of the other.
  NumberReader(std::optional<DecimalMark> given, std::optional<DecimalMark> usual,
               const Limits& limits)
      : given_(given), usual_(usual), limits_(limits) {}

  /// Throws InputError if the evidence undoes a number that was read by the usual mark.
  void learn(MarkEvidence evidence);

  /// Throws InputError if the cell is no number or is ambiguous, or LimitError.
  Quantity read(std::string_view cell);

  /// The first number that only the usual mark settled, or empty.
  const std::string& assumed() const { return assumed_; }
  std::string assumption_warning() const;

  /// Whether anything but plain decimal points was met.
  bool has_chosen() const { return given_ || evidence_.comma || !assumed_.empty(); }

  /// The decimal mark and the reason for it, in words for people.
  std::string finding() const;

 private:
  DecimalMark settle(std::string_view cell);

  std::optional<DecimalMark> given_;
  std::optional<DecimalMark> usual_;
  Limits limits_;
  MarkEvidence evidence_;
  std::string assumed_;
};

bool is_currency(std::string_view unit);

/// Keeps the first unit in `known`, and throws InputError for one that differs from it.
void require_same_unit(std::string& known, const std::string& unit);

}  // namespace aliquot::detail
