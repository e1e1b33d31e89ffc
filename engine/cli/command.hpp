#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "aliquot/base/error.hpp"
#include "aliquot/exact/rational.hpp"

namespace aliquot::cli {

enum class Exit { done = 0, no = 1, bad_input = 2, limit = 3, bug = 4 };

struct Option {
  enum class Use { optional, required, repeatable };

  std::string name;         ///< "--model", or "INPUT" for a positional argument.
  std::string placeholder;  ///< "NAME"; empty for a flag or a positional argument.
  std::string help;
  Use use = Use::optional;
};

/// What a command was called with, by the names of its options.
class Arguments {
 public:
  void set(const std::string& name, std::vector<std::string> values) {
    values_[name] = std::move(values);
  }

  bool has(const std::string& name) const { return values_.contains(name); }

  /// For an option that is there.
  const std::string& get(const std::string& name) const { return values_.at(name).back(); }

  std::vector<std::string> all(const std::string& name) const {
    return has(name) ? values_.at(name) : std::vector<std::string>();
  }

  /// What `parse` makes of the option, if it is there. An Error is located at the option.
  template <typename Parse>
  auto parsed(const std::string& name, Parse parse) const -> std::optional<decltype(parse(name))> {
    if (!has(name)) {
      return std::nullopt;
    }
    return detail::located(name, [&] { return parse(get(name)); });
  }

  std::optional<std::uint64_t> count(const std::string& name) const;
  std::optional<Rational> positive(const std::string& name) const;

 private:
  std::map<std::string, std::vector<std::string>> values_;
};

class Session;

/// A subcommand, described without CLI11, which is slow to compile and so stays in one file.
struct Command {
  std::string name;
  std::string summary;
  std::string details;                       ///< Printed below the options.
  std::vector<std::vector<Option>> options;  ///< Its own, and sets that it shares.
  Exit (*run)(const Arguments& arguments, Session& session);
  /// Instead of `run`: replaces this process by another program, which parses the call itself.
  void (*hand_over)(std::span<const char* const> call) = nullptr;
};

Command solve_command();
Command lp_command();
Command info_command();
Command convert_command();
Command verify_command();
Command decompose_command();
Command enumerate_command();
Command utilities_command();
Command audit_command();
Command dynamics_command();
Command clone_command();
Command is_empty_command();
Command separate_command();
Command generate_command();
Command lengths_command();
Command sweep_command();

}  // namespace aliquot::cli
