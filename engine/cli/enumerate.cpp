#include "aliquot/questions/enumerate.hpp"

#include <fmt/format.h>

#include "aliquot/base/strings.hpp"
#include "aliquot/certificates/all_equilibria.hpp"
#include "aliquot/certificates/members.hpp"
#include "aliquot/game/kind.hpp"
#include "cli/answer.hpp"
#include "cli/input.hpp"

namespace aliquot::cli {
namespace {

constexpr std::uint64_t default_max_count = 1'000'000;

/// Prints each distribution as soon as it is found.
class Listing {
 public:
  Listing(const Game& game, Session& session) : game_(game), session_(session) {
    if (session.format() == detail::Format::json) {
      json_.emplace(session.out()).key("model").string("convex");
      json_->key("distributions").open_array();
    } else if (session.format() == detail::Format::csv) {
      session.out() << "equilibrium,alternative,share\n";
    }
  }

  std::uint64_t count() const { return count_; }

  void add(const Distribution& distribution) {
    ++count_;
    std::ostream& out = session_.out();
    if (json_) {
      write_funded(json_->element(), game_, distribution);
      json_->value().flush();
      return;
    }
    const bool is_csv = session_.format() == detail::Format::csv;
    std::string text = is_csv ? "" : fmt::format("{}:", count_);
    for (Index x = 0; x < distribution.size(); ++x) {
      if (!distribution[x].is_zero()) {
        const std::string& id = game_.alternatives()[x];
        const std::string share = cell(distribution[x], session_);
        text += is_csv ? fmt::format("{},{},{}\n", count_, detail::csv_text(id), share)
                       : fmt::format("  {} {}", detail::printable(id), share);
      }
    }
    out << (is_csv ? text : text + '\n');
  }

  void close(bool is_complete) {
    if (json_) {
      json_->close();
      json_->key("count").value() << std::to_string(count_);
      json_->key("complete").value() << (is_complete ? "true" : "false");
      json_->close();
    } else if (session_.format() == detail::Format::table && is_complete) {
      session_.out() << fmt::format("\nThat is all: the convex model has {} {}.\n", count_,
                                    count_ == 1 ? "equilibrium" : "equilibria");
    }
  }

 private:
  const Game& game_;
  Session& session_;
  std::optional<detail::JsonWriter> json_;
  std::uint64_t count_ = 0;
};

Exit run_enumerate(const Arguments& arguments, Session& session) {
  const std::uint64_t max_count = arguments.count("--max-count").value_or(default_max_count);
  const Election election = read_input(arguments, session);
  const Game& game = election.game;
  detail::require_in_paper(election.game, *election.background.model, "this command");
  if (election.background.model != Model::convex) {
    throw InputError(
        fmt::format("the model is {}, but only convex games have a finite list of equilibria; add "
                    "--model convex",
                    to_string(*election.background.model)));
  }
  std::optional<detail::JsonWriter> certificate;
  if (std::ostream* file = session.file("--certificate")) {
    begin_all_equilibria(certificate.emplace(*file), game);
  }
  Listing listing(game, session);
  const auto add = [&](const Equilibrium& equilibrium) {
    if (listing.count() == max_count || session.is_unheard()) {
      return false;
    }
    listing.add(equilibrium.distribution);
    if (certificate) {
      write_funded(certificate->element(), game, equilibrium.distribution);
    }
    return true;
  };
  const bool is_complete = enumerate_convex(game, add, Session::control());
  listing.close(is_complete);
  if (!is_complete && !session.is_unheard()) {
    throw LimitError(fmt::format("there are more equilibria than the first {}{}; raise --max-count",
                                 max_count, certificate ? ", so there is no certificate" : ""));
  }
  if (certificate) {
    certificate->close();
    certificate->close();
  }
  return Exit::done;
}

}  // namespace

Command enumerate_command() {
  return {
      "enumerate",
      "List all equilibria of a convex game",
      "Each equilibrium is printed as it is found. The certificate proves that none is missing.\n\n"
      "Example: aliquot enumerate city.pb --model convex --max-count 10",
      {input_options(),
       {{"--max-count", "NUMBER", "Stop with exit 3 if there are more (default: 1000000)"},
        format_option(),
        certificate_option()},
       limit_options()},
      run_enumerate};
}

}  // namespace aliquot::cli
