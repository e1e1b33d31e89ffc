#include "statements/harness/text.hpp"

namespace statements {

std::string text(const Vector& numbers) {
  std::string list;
  for (const Rational& number : numbers) {
    list += (list.empty() ? "" : ", ") + number.to_string();
  }
  return "(" + list + ")";
}

std::string text(const Matrix& rows) {
  std::string list;
  for (const Vector& row : rows) {
    list += (list.empty() ? "" : " ") + text(row);
  }
  return list;
}

std::string text(const Game& game) {
  Matrix values;
  Vector shares;
  for (Index agent = 0; agent < game.group_count(); ++agent) {
    values.push_back(values_of(game, agent));
    shares.push_back(game.share(agent));
  }
  return fmt::format("values {} and shares {}", text(values), text(shares));
}

std::string text(const Game& game, const Profile& profile) {
  return "the profile " + text(strategies_of(game, profile));
}

}  // namespace statements
