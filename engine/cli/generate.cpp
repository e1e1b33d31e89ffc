#include <fmt/format.h>

#include "aliquot/ballots/game_writer.hpp"
#include "aliquot/generators/families.hpp"
#include "aliquot/generators/klee_minty.hpp"
#include "cli/session.hpp"

namespace aliquot::cli {
namespace {

Exit run_generate(const Arguments& arguments, Session& session) {
  GenerateOptions options{.weight_bits = arguments.count("--weight-bits"),
                          .limits = session.limits()};
  for (const auto& [name, setting] :
       {std::pair("--agents", &options.agents), std::pair("--alternatives", &options.alternatives),
        std::pair("--seed", &options.seed), std::pair("--value-bits", &options.value_bits),
        std::pair("--ballot-length", &options.ballot_length)}) {
    *setting = arguments.count(name).value_or(*setting);
  }
  const bool is_program = arguments.get("FAMILY") == "klee-minty";
  if (arguments.has("--format") && (is_program || session.format() == detail::Format::table)) {
    throw InputError("--format: a game is written as json or csv, and a program only as MPS");
  }
  if (session.format() == detail::Format::csv && arguments.has("--model")) {
    throw InputError("--model: a table names no model; give it when you solve the table");
  }
  if (is_program) {
    detail::write_klee_minty(session.out(), options.alternatives);
    return Exit::done;
  }
  const Family family = parse_family(arguments.get("FAMILY"));
  const Model model = arguments.parsed("--model", parse_model).value_or(Model::leontief);
  if (session.format() == detail::Format::csv) {
    detail::write_long_table(session.out(), generate(family, options));
    return Exit::done;
  }
  write_game(session.out(), generate(family, options), model,
             {.description = fmt::format("A made-up game of the family {}, from the seed {}",
                                         to_string(family), options.seed)});
  return Exit::done;
}

}  // namespace

Command generate_command() {
  return {"generate",
          "Print a made-up game of a seeded family",
          "Families:\n"
          "  sparse        random values for a few alternatives\n"
          "  dense         random values for all alternatives\n"
          "  approvals     approval ballots, with some alternatives far more popular\n"
          "  ranked        the same with rankings\n"
          "  chain         with one agent fewer than alternatives, close to Lemma 5.4's bound\n"
          "  near-ties     values that differ only in their last two bits\n"
          "  long-weights  sparse, with weights of 100 bits\n"
          "  ratings       marks from 1 to 5 for a few alternatives, as in an online market\n"
          "  klee-minty    a linear program in MPS, with --alternatives dimensions\n\n"
          "Example: aliquot generate sparse --agents 1000 --alternatives 50 --seed 7 > game.json",
          {{{"FAMILY", "", "See below", Option::Use::required},
            {"--agents", "N", "Default: 10"},
            {"--alternatives", "M", "Default: 5"},
            {"--seed", "S", "Default: 1"},
            {"--value-bits", "BITS", "Values go up to 2^BITS (default: 10)"},
            {"--weight-bits", "BITS", "Weights go up to 2^BITS (default: equal weights)"},
            {"--ballot-length", "K", "Alternatives on a ballot (default: 5)"},
            {"--format", "FORMAT", "json (the default), or csv for a long table"},
            {"--model", "MODEL", "The model that the game names (default: leontief)"}},
           limit_options()},
          run_generate};
}

}  // namespace aliquot::cli
