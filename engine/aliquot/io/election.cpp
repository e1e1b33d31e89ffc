#include "aliquot/io/election.hpp"

#include <utility>

#include "aliquot/base/error.hpp"
#include "aliquot/io/game_reader.hpp"
#include "aliquot/io/json_reader.hpp"
#include "aliquot/io/pabulib.hpp"
#include "aliquot/io/source.hpp"

namespace aliquot {
namespace {

Election read_by_content(const detail::Source& source, const ReadOptions& options) {
  const std::size_t first = source.text().find_first_not_of(" \t\r\n");
  if (first == std::string_view::npos) {
    throw InputError("the file is empty");
  }
  if (detail::is_json(source)) {
    return detail::read_game_json(source, options);
  }
  if (detail::is_pabulib(source)) {
    return detail::read_pabulib(source, options);
  }
  throw InputError(source.line_at(first) + ": this begins neither a JSON game nor a Pabulib file");
}

Election read_source(const detail::Source& source, const ReadOptions& options) {
  Election election =
      detail::located(source.name(), [&] { return read_by_content(source, options); });
  for (std::string& warning : election.background.warnings) {
    warning.insert(0, source.name() + ": ");
  }
  return election;
}

}  // namespace

Election read_election(const std::string& path, const ReadOptions& options) {
  return read_source(detail::Source::from_file(path, options.limits), options);
}

Election parse_election(std::string bytes, const std::string& name, const ReadOptions& options) {
  return read_source(detail::Source::from_bytes(name, std::move(bytes), options.limits), options);
}

}  // namespace aliquot
