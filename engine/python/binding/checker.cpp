// The checker. It is handed texts, and nothing of the engine's.

#include "checker/checker.hpp"

#include <array>
#include <chrono>
#include <future>
#include <thread>

#include "python/binding/binding.hpp"

namespace aliquot::python {
namespace {

struct Document {
  std::string name;
  std::string text;
};

using NamedBytes = std::pair<std::string, nb::bytes>;

/// The certificate, and the files of --game, --amounts and --program.
using Documents = std::array<std::optional<Document>, 4>;

std::optional<Document> copy_of(const std::optional<NamedBytes>& given) {
  if (!given) {
    return std::nullopt;
  }
  return Document{given->first, std::string(given->second.c_str(), given->second.size())};
}

std::optional<checker::Source> source_of(const std::optional<Document>& document) {
  return document ? std::optional(checker::Source{document->name, document->text}) : std::nullopt;
}

/// The checker has no hook for stopping, which keeps it small. So it runs on a thread that owns all
/// it uses, while this one watches for Ctrl-C. An abandoned check runs out in the background.
checker::Verdict check_interruptibly(Documents documents, bool welfare,
                                     const checker::Limits& limits) {
  std::packaged_task<checker::Verdict()> task([documents = std::move(documents), welfare, limits] {
    const auto& [certificate, game, amounts, program] = documents;
    return checker::check(*source_of(certificate), source_of(game), limits,
                          {welfare, source_of(amounts), source_of(program)});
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
                                             const std::optional<NamedBytes>& amounts,
                                             const std::optional<NamedBytes>& program, bool welfare,
                                             const LimitChanges& changes) {
  const auto [file_bytes, agents, alternatives, digits, exponent, nesting] = limits_with(changes);
  const auto [outcome, sentence] =
      check_interruptibly({copy_of(certificate), copy_of(game), copy_of(amounts), copy_of(program)},
                          welfare, {file_bytes, agents, alternatives, digits, exponent, nesting});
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
