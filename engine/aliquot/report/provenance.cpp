// Where the result comes from: what was read, and how to check it.

#include <algorithm>
#include <array>
#include <utility>

#include "aliquot/ballots/description.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/report/figures.hpp"
#include "aliquot/report/sections.hpp"
#include "aliquot/text/shell_word.hpp"

namespace aliquot::detail::report {
namespace {

constexpr std::size_t most_warnings = 20;
constexpr std::size_t longest_finding = 500;

/// The subject of a fact in the report's words, where `aliquot info` uses the field's.
std::string_view plain_subject(std::string_view subject) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 5> plain{
      {{"agents", "voters"},
       {"groups", "groups of like ballots"},
       {"alternatives", "projects"},
       {"unvalued alternatives", "projects on no ballot"},
       {"positive values", "entries on those ballots"}}};
  for (const auto& [term, words] : plain) {
    if (subject == term) {
      return words;
    }
  }
  return subject;
}

std::string shell_words(const std::vector<std::string>& words) {
  std::string line;
  for (const std::string& word : words) {
    line += ' ' + shell_word(word);
  }
  return line;
}

}  // namespace

Html reading_section(const Election& election, const ReportOptions& options) {
  Html facts;
  if (!options.path.empty()) {
    facts.add("<dt>file</dt><dd>{}</dd>\n", isolated(options.file_name()));
  }
  for (const auto& [subject, finding] : describe(election)) {
    if (subject != "model") {
      facts.add("<dt>{}</dt><dd>{}</dd>\n", plain_subject(subject),
                isolated(finding, longest_finding));
    }
  }
  Html section = html("<dl class='facts'>\n{}</dl>\n", facts);

  const std::vector<std::string>& warnings = election.background.warnings;
  if (warnings.empty()) {
    return section.add("<p>Reading gave no warnings.</p>\n");
  }
  section.add("<h3>Warnings</h3>\n<ul>\n");
  for (std::size_t k = 0; k < std::min(warnings.size(), most_warnings); ++k) {
    const std::string place = options.path + ": ";
    const std::string warning =
        warnings[k].substr(warnings[k].starts_with(place) ? place.size() : 0);
    section.add("<li>{}</li>\n", isolated(warning, longest_finding));
  }
  if (warnings.size() > most_warnings) {
    section.add("<li>and {} more</li>\n", count_text(warnings.size() - most_warnings));
  }
  return section.add("</ul>\n");
}

Html checking_section(Model model, const ReportOptions& options) {
  const std::string name = options.file_name();
  std::vector<std::string> words{name.empty()            ? "FILE"
                                 : name.starts_with('-') ? "./" + name
                                                         : name};
  words.insert(words.end(), options.reading_words.begin(), options.reading_words.end());
  if (std::ranges::count(words, "--model") == 0) {
    words.insert(words.end(), {"--model", std::string(to_string(model))});
  }
  return html(
      "<p>You need not trust the program that wrote this page. It can write a <i>certificate</i>: "
      "a file with the ballots and every voter’s payments, as exact fractions. A second program, "
      "which shares no code with it, tests that no voter could do better. With the file of "
      "ballots at hand, run:</p>\n"
      "<pre>aliquot solve{0}{1} --certificate proof.json\naliquot convert{0} &gt; game.json\n"
      "aliquot-check proof.json --game game.json</pre>\n"
      "<p>The first command prints the shares, which should be those on this page. The answer to "
      "the last should begin with <b>Proved</b>.</p>\n"
      "<p class='note'>That proves that the exact shares are stable, for the ballots in "
      "<code>game.json</code>. It does not cover how the file was read, the rounding to money, the "
      "other divisions and models, or whether the model suits your voters.</p>\n",
      shell_words(words), shell_words(options.solving_words));
}

}  // namespace aliquot::detail::report
