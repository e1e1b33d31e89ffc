#include "statements/options.hpp"

#include <array>
#include <charconv>
#include <fstream>
#include <iterator>
#include <limits>

#include <fmt/format.h>
#include <getopt.h>

namespace statements {
namespace {

constexpr int greatest_effort = 1000;

std::string usage() {
  return fmt::format(
      R"(Usage: aliquot-reproduce [--statement NAME]... [--seed N] [--effort N] [--out FOLDER]
                         [--proved FILE]

Reproduces the numbered statements of "Efficiently Computing Equilibria in Budget-Aggregation
Games", a row for each, and has aliquot-check check every certificate that it writes.

  --statement NAME  only this one, such as "Lemma 5.4" or 5.4; may be repeated
  --seed N          of the drawn games (default {})
  --effort N        from 1 to {} (default {}): the samples grow in proportion, and below
                    the default the exhaustive ranges shrink
  --out FOLDER      for the certificates (default: a new temporary folder)
  --proved FILE     the list of theorems that `make proofs` has checked
  -h, --help        show this text
  --version         show the version

Exit status: 0 all as expected; 1 a surprise, or no working aliquot-check; 2 wrong call;
             3 a failed write.)",
      Settings().seed, greatest_effort, default_effort);
}

[[noreturn]] void wrong_call(const std::string& cause) {
  throw aliquot::InputError(cause + "; see aliquot-reproduce --help");
}

template <typename Number>
Number whole_number(std::string_view option, std::string_view digits, Number low, Number high) {
  Number number{};
  const char* const end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, number);
  if (error != std::errc() || stop != end || number < low || number > high) {
    wrong_call(
        fmt::format("{} needs a whole number from {} to {}, not '{}'", option, low, high, digits));
  }
  return number;
}

std::string_view full_name(std::string_view given) {
  std::string numbers;
  for (const Statement& statement : all_statements) {
    const std::string_view number = statement.name.substr(statement.name.find(' ') + 1);
    if (given == statement.name || given == number) {
      return statement.name;
    }
    numbers.append(" ").append(number);
  }
  wrong_call(fmt::format("no statement is named '{}'; their numbers are{}", given, numbers));
}

std::set<std::string> words_in(const char* path) {
  std::ifstream file(path);
  std::set<std::string> words{std::istream_iterator<std::string>(file), {}};
  if (!file.eof()) {
    wrong_call(fmt::format("cannot read '{}'", path));
  }
  return words;
}

}  // namespace

Options read_options(int argc, char** argv) {
  static constexpr std::array<option, 8> known{{{"statement", required_argument, nullptr, 'n'},
                                                {"seed", required_argument, nullptr, 's'},
                                                {"effort", required_argument, nullptr, 'e'},
                                                {"out", required_argument, nullptr, 'o'},
                                                {"proved", required_argument, nullptr, 'p'},
                                                {"help", no_argument, nullptr, 'h'},
                                                {"version", no_argument, nullptr, 'v'},
                                                {}}};
  Options options;
  std::set<std::string_view> names;
  for (int at = optind, code = 0;
       (code = getopt_long(argc, argv, "+:h", known.data(), nullptr)) != -1; at = optind) {
    switch (code) {
      case 'n':
        names.insert(full_name(optarg));
        break;
      case 's':
        options.settings.seed = whole_number<std::uint64_t>(
            "--seed", optarg, 0, std::numeric_limits<std::uint64_t>::max());
        break;
      case 'e':
        options.settings.effort = whole_number("--effort", optarg, 1, greatest_effort);
        break;
      case 'o':
        options.settings.folder = optarg;
        if (options.settings.folder.empty()) {
          wrong_call("--out needs a folder");
        }
        break;
      case 'p':
        options.theorems = words_in(optarg);
        break;
      case 'h':
        options.reply = usage();
        return options;
      case 'v':
        options.reply = fmt::format("aliquot-reproduce {}", aliquot::version());
        return options;
      case ':':
        wrong_call(fmt::format("{} needs a value", argv[at]));
      default:
        wrong_call(fmt::format("unknown option '{}'", argv[at]));
    }
  }
  if (optind < argc) {
    wrong_call(fmt::format("unexpected argument '{}'", argv[optind]));
  }
  for (const Statement& statement : all_statements) {
    if (names.empty() || names.contains(statement.name)) {
      options.chosen.push_back(statement);
    }
  }
  return options;
}

}  // namespace statements
