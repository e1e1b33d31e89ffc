// The checker. It is handed texts, and nothing of the engine's.

#include "checker/checker.hpp"

#include <chrono>
#include <future>
#include <thread>

#include "python/binding/binding.hpp"

namespace aliquot::python {
namespace {

struct Document {
  std::string name;
  std::string text;

  checker::Source source() const { return {name, text}; }
};

using NamedBytes = std::pair<std::string, nb::bytes>;

Document copy_of(const NamedBytes& given) {
  return {given.first, std::string(given.second.c_str(), given.second.size())};
}

/// The checker has no hook for stopping, which keeps it small. So it runs on a thread that owns all
/// it uses, while this one watches for Ctrl-C. An abandoned check runs out in the background.
checker::Verdict check_interruptibly(Document certificate, std::optional<Document> game,
                                     const checker::Limits& limits) {
  std::packaged_task<checker::Verdict()> task(
      [certificate = std::move(certificate), game = std::move(game), limits] {
        return checker::check(certificate.source(),
                              game ? std::optional(game->source()) : std::nullopt, limits);
      });
  std::future<checker::Verdict> verdict = task.get_future();
  std::thread(std::move(task)).detach();
  const Released released;
  while (verdict.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready) {
    detail::checkpoint_innermost();
  }
  return verdict.get();
}

std::pair<bool, std::string> check_documents(const NamedBytes& certificate,
                                             const std::optional<NamedBytes>& game,
                                             const LimitChanges& changes) {
  const auto [file_bytes, agents, alternatives, digits, exponent, nesting] = limits_with(changes);
  const auto [outcome, sentence] =
      check_interruptibly(copy_of(certificate), game ? std::optional(copy_of(*game)) : std::nullopt,
                          {file_bytes, agents, alternatives, digits, exponent, nesting});
  if (outcome == checker::Outcome::malformed) {
    throw InputError(sentence);
  }
  if (outcome == checker::Outcome::over_limit) {
    throw LimitError(sentence);
  }
  return {outcome == checker::Outcome::proved, sentence};
}

}  // namespace

void bind_checker(nb::module_& module) { module.def("check", &check_documents); }

}  // namespace aliquot::python
