#include "cli/input.hpp"

#include "aliquot/base/names.hpp"

namespace aliquot::cli {
namespace {

bool parse_times_cost(std::string_view name) {
  return detail::Names<bool, 2>{"kind of values", {"ballot", "cost"}}.parse(name);
}

}  // namespace

std::vector<Option> input_options() {
  return {
      {"INPUT", "", "A Pabulib file or a JSON game; - is standard input", Option::Use::required},
      {"--model", "MODEL",
       "linear, leontief, cobb-douglas, concave, convex or l1\n"
       "(default: the file's, or else leontief)"},
      {"--values", "KIND", "ballot (the default), or cost: each value times the cost"},
  };
}

Election read_input(const Arguments& arguments, const Session& session, bool keep_voters) {
  const std::optional<Model> model = arguments.parsed("--model", parse_model);
  ReadOptions options;
  options.times_cost = arguments.parsed("--values", parse_times_cost).value_or(false);
  options.keep_voters = keep_voters;
  options.limits = session.limits();
  Election election = read_election(arguments.get("INPUT"), options);
  for (const std::string& warning : election.background.warnings) {
    Session::warn(warning);
  }
  election.background.model = model.value_or(election.background.model.value_or(Model::leontief));
  return election;
}

}  // namespace aliquot::cli
