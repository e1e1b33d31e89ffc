// Files of ballots, and files of what users put forward about a game.

#include "aliquot/base/names.hpp"
#include "aliquot/base/strings.hpp"
#include "python/binding/binding.hpp"

namespace aliquot::python {
namespace {

/// The keywords of aliquot.read(), each taken once. None stands for one that was not given.
class Keywords {
 public:
  explicit Keywords(const nb::dict& given) : rest_(given.attr("copy")()) {}

  template <typename T>
  std::optional<T> take(const char* name) {
    const nb::object given = rest_.attr("pop")(name, nb::none());
    std::optional<T> value;
    if (!given.is_none() && !nb::try_cast(given, value.emplace())) {
      throw nb::type_error((std::string(name) + " cannot be " + nb::repr(given).c_str()).c_str());
    }
    return value;
  }

  template <typename Enum, std::size_t count>
  std::optional<Enum> choose(const char* name, const std::array<std::string_view, count>& choices) {
    const std::optional<std::string> text = take<std::string>(name);
    return text ? std::optional(detail::Names<Enum, count>{name, choices}.parse(*text))
                : std::nullopt;
  }

  /// For a repeatable option: one text, several, or a dict for those of the form KEY=VALUE.
  std::vector<std::string> take_all(const char* name) {
    const nb::object given = rest_.attr("get")(name);
    if (nb::isinstance<nb::str>(given)) {
      return {*take<std::string>(name)};
    }
    std::vector<std::string> texts;
    if (!nb::isinstance<nb::dict>(given)) {
      return take<std::vector<std::string>>(name).value_or(texts);
    }
    for (const auto [key, value] : nb::cast<nb::dict>(rest_.attr("pop")(name))) {
      texts.push_back(std::string(nb::str(key).c_str()) + '=' + nb::str(value).c_str());
    }
    return texts;
  }

  void require_all_taken() const {
    if (nb::len(rest_) != 0) {
      const nb::str name = nb::repr(*rest_.begin());
      throw nb::type_error((std::string(name.c_str()) + " is no option for reading").c_str());
    }
  }

 private:
  nb::object rest_;
};

std::optional<char> delimiter_of(const std::optional<std::string>& text) {
  if (!text) {
    return std::nullopt;
  }
  if (*text == "tab" || *text == "\t") {
    return '\t';
  }
  if (text->size() != 1 || text->front() < ' ' || text->front() > '~' || *text == "\"") {
    throw InputError(detail::quote(*text) + " is neither tab nor one character such as ; or |");
  }
  return text->front();
}

struct Reading {
  ReadOptions options;
  std::size_t threads;
};

Reading reading_from(const nb::dict& keywords, bool keep_voters) {
  using Texts = std::vector<std::string>;
  Keywords given(keywords);
  ReadOptions options{
      .times_cost = given.choose<bool, 2>("values", {"ballot", "cost"}).value_or(false),
      .keep_voters = keep_voters,
      .limits = limits_with(given.take<LimitChanges>("limits").value_or(LimitChanges())),
      .encoding = given.take<std::string>("encoding").value_or(""),
      .delimiter = delimiter_of(given.take<std::string>("delimiter")),
      .decimal_mark = given.choose<DecimalMark, 2>("decimal_mark", {"point", "comma"}),
      .header_line = given.take<std::uint64_t>("header_line"),
      .layout = given.choose<Layout, 3>("layout", {"wide", "long", "transposed"}),
      .first_column = given.choose<FirstColumn, 2>("first_column", {"agents", "values"}),
      .totals = given.choose<Totals, 2>("totals", {"drop", "keep"}),
      .agent_column = given.take<std::string>("agent_column"),
      .alternative_column = given.take<std::string>("alternative_column"),
      .value_column = given.take<std::string>("value_column"),
      .ignored_columns = given.take<Texts>("ignore_columns").value_or(Texts()),
      .weigh_by_total = given.choose<bool, 1>("weights", {"total"}).has_value(),
      .negatives_are_zero = given.choose<bool, 1>("negatives", {"zero"}).has_value(),
      .categories = given.take<std::uint64_t>("categories"),
      .weight_column = given.take<std::string>("weight_column"),
      .alternative_columns = given.take_all("alternative_columns"),
      .where = given.take_all("where"),
      .cell_values = given.take_all("cell_value"),
      .sheet = given.take<std::string>("sheet"),
      .category_names = given.take_all("category"),
      .weights_file = given.take<Path>("weights_file"),
  };
  const std::size_t threads = given.take<std::size_t>("threads").value_or(1);
  given.require_all_taken();
  return {std::move(options), threads};
}

/// As on the command line, a game that names no model is in the Leontief one.
Election with_model(Election election) {
  election.background.model = election.background.model.value_or(Model::leontief);
  return election;
}

Election read_file(const Path& path, const nb::dict& keywords) {
  const auto [options, count] = reading_from(keywords, true);
  const Threads threads(count);
  const Released released;
  return with_model(read_election(path, options));
}

Election read_bytes(const nb::bytes& content, const std::string& name, const nb::dict& keywords,
                    bool keep_voters) {
  const auto [options, count] = reading_from(keywords, keep_voters);
  const Threads threads(count);
  std::string bytes(content.c_str(), content.size());
  const Released released;
  return with_model(parse_election(std::move(bytes), name, options));
}

}  // namespace

void bind_reading(nb::module_& module) {
  module.def("read", &read_file);
  module.def("parse", &read_bytes);
  module.def("require_read_options",
             [](const nb::dict& keywords) { reading_from(keywords, false); });
  module.def(
      "read_distribution",
      [](const Election& e, const Path& path) { return read_distribution(path, e.game); },
      WithoutGil());
  module.def(
      "read_profile",
      [](const Election& e, const Path& path) { return strategies_of(read_profile(path, e.game)); },
      WithoutGil());
  module.def(
      "read_point", [](const Election& e, const Path& path) { return read_point(path, e.game); },
      WithoutGil());
}

}  // namespace aliquot::python
