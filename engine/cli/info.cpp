#include <algorithm>

#include "aliquot/ballots/description.hpp"
#include "aliquot/text/json_writer.hpp"
#include "cli/input.hpp"

namespace aliquot::cli {
namespace {

void print_facts_json(const std::vector<Fact>& facts, const Background& background,
                      std::ostream& stream) {
  detail::JsonWriter json(stream);
  for (auto [subject, finding] : facts) {
    std::ranges::replace(subject, ' ', '_');
    json.key(subject).string(finding);
  }
  json.key("warnings").open_array();
  for (const std::string& warning : background.warnings) {
    json.element().string(warning);
  }
  json.close();
  json.close();
}

Exit run_info(const Arguments& arguments, Session& session) {
  const Election election = read_input(arguments, session);
  const std::vector<Fact> facts = detail::describe(election);
  detail::Table table{{{""}, {""}}};
  for (const auto& [subject, finding] : facts) {
    table.rows.push_back({subject, finding});
  }
  if (session.format() == detail::Format::table) {
    write_aligned(session.out(), table);
  } else if (session.format() == detail::Format::csv) {
    table.columns = {{"subject"}, {"finding"}};
    write_csv(session.out(), table);
  } else {
    print_facts_json(facts, election.background, session.out());
  }
  return Exit::done;
}

}  // namespace

Command info_command() {
  return {"info",
          "Show what was read from a file, and how",
          "Example: aliquot info city.pb",
          {input_options(), {format_option()}, limit_options()},
          run_info};
}

}  // namespace aliquot::cli
