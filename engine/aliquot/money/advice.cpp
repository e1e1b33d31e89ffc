#include "aliquot/money/advice.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

#include <fmt/format.h>

#include "aliquot/text/text_buffer.hpp"

namespace aliquot::detail {
namespace {

class AdviceWriter {
 public:
  AdviceWriter(std::ostream& stream, const Outcome& outcome)
      : out_(stream),
        outcome_(outcome),
        strategies_(outcome.advised().profile.detail()),
        advised_(outcome.election.game.group_count()) {
    for (const std::string& id : outcome.election.game.alternatives()) {
      alternatives_.push_back(csv_text(id));
    }
    out_ << "ballot,voter,part,count,alternative," << (outcome.purse ? "amount" : "share")
         << ",note\n";
  }

  void write(const Voter& voter) {
    ++ballot_;
    if (!voter.group) {
      start_part(voter, 1, voter.count);
      write_row("", nothing(), "abstains");
      return;
    }
    const Index group = *voter.group;
    if (group >= advised_.size() ||
        voter.count > outcome_.election.game.count(group) - advised_[group]) {
      throw std::invalid_argument("the voters are not those of the game");
    }
    if (strategies_.columns[group].empty()) {
      start_part(voter, 1, voter.count);
      write_row("", nothing(), "not needed");
    } else if (outcome_.purse) {
      write_amounts(voter, group);
    } else {
      write_shares(voter, group);
    }
    advised_[group] += voter.count;
  }

  void flush() { out_.flush(); }

 private:
  void write_shares(const Voter& voter, Index group) {
    start_part(voter, 1, voter.count);
    const Lists& columns = strategies_.columns;
    for (std::size_t at = columns.start(group); at < columns.stop(group); ++at) {
      write_payment(columns.item(at), strategies_.number_at(at).to_string());
    }
  }

  /// Equal agents may round differently, so a ballot that stands for many is written in parts.
  void write_amounts(const Voter& voter, Index group) {
    for (std::int64_t done = 0, part = 1; done < voter.count; ++part) {
      const std::int64_t count =
          std::min(outcome_.ledger.value().payments_of(group, advised_[group] + done, payments_),
                   voter.count - done);
      start_part(voter, part, count);
      for (std::size_t k = 0; k < payments_.size(); ++k) {
        if (!payments_[k].is_zero()) {
          write_payment(strategies_.columns[group][k], money(payments_[k]));
        }
      }
      if (std::ranges::all_of(payments_, &Integer::is_zero)) {
        write_row("", nothing(), "rounded to nothing");
      }
      done += count;
    }
  }

  void start_part(const Voter& voter, std::int64_t part, std::int64_t count) {
    row_start_ = fmt::format("{},{},{},{},", ballot_, csv_text(voter.id), part, count);
  }

  void write_payment(Index sink, std::string_view amount) {
    const bool is_refund = sink == alternatives_.size();
    write_row(is_refund ? std::string_view() : alternatives_[sink], amount,
              is_refund ? "refund" : "");
  }

  void write_row(std::string_view alternative, std::string_view amount,
                 std::string_view note = {}) {
    out_ << row_start_ << alternative << "," << amount << "," << note << "\n";
  }

  std::string_view nothing() { return outcome_.purse ? money(0) : "0"; }

  /// The same few amounts recur throughout, so each is spelt out once.
  std::string_view money(const Integer& units) {
    const auto [entry, is_new] = spellings_.try_emplace(units);
    if (is_new) {
      entry->second = outcome_.purse->text(units);
    }
    return entry->second;
  }

  TextBuffer out_;
  const Outcome& outcome_;
  const SparseRows& strategies_;
  std::vector<std::string> alternatives_;  ///< Their ids, as CSV.
  std::vector<std::int64_t> advised_;      ///< For each group, the agents written so far.
  std::map<Integer, std::string> spellings_;
  std::uint64_t ballot_ = 0;
  std::string row_start_;
  std::vector<Integer> payments_;
};

}  // namespace

void write_advice(std::ostream& stream, const Outcome& outcome) {
  const auto& [game, background] = outcome.election;
  AdviceWriter writer(stream, outcome);
  for (const Voter& voter : background.voters) {
    writer.write(voter);
  }
  if (background.voters.empty()) {
    for (Index group = 0; group < game.group_count(); ++group) {
      writer.write({std::string(game.name(group)), game.count(group), group});
    }
  }
  writer.flush();
}

}  // namespace aliquot::detail
