// What must hold, on any bytes at all, of the readers of archives, workbooks and weights.
#pragma once

#include "aliquot/ballots/preflib/weights.hpp"
#include "aliquot/text/containers/workbook.hpp"
#include "fuzz/programs.hpp"

namespace fuzz {

/// Small enough that the limit is met.
inline constexpr aliquot::Limits small_files{.file_bytes = 1U << 20U};

inline bool check_archive(std::string_view bytes) {
  return succeeds([&] {
    const auto source = aliquot::detail::Source::from_bytes("in", std::string(bytes), small_files);
    aliquot::detail::ensure(source.text().size() <= 4 * small_files.file_bytes,
                            "what is unpacked and decoded is within the limit");
  });
}

/// A checksum would stop nearly every change to a real workbook, so the bytes are its XML: they
/// stand for every part of an xlsx file at once, and for the content of an ods file.
inline bool check_workbook(std::string_view bytes) {
  using aliquot::detail::Members;
  const std::string xml(bytes);
  const Members xlsx{
      {"xl/workbook.xml", xml}, {"xl/_rels/workbook.xml.rels", xml}, {"xl/part", xml}};
  const Members ods{{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"},
                    {"content.xml", xml}};
  const auto reads = [](const Members& members) {
    return succeeds([&] {
      const std::string csv = aliquot::detail::read_sheet(members, {}, small_files).csv;
      aliquot::detail::ensure(csv.size() <= small_files.file_bytes, "a sheet is within the limit");
      check_any_reader(std::string_view(csv).substr(0, 4096));
    });
  };
  const bool is_xlsx = reads(xlsx);
  return reads(ods) || is_xlsx;
}

inline bool check_weights(std::string_view bytes) {
  return succeeds([&] {
    aliquot::detail::PreflibWeights weights(
        aliquot::detail::Source::from_bytes("in", std::string(bytes), low_limits), low_limits);
    aliquot::detail::ensure(weights.take("{2, 1}", 2).size() == 2, "each voter has a weight");
    weights.take("3", 1);
    weights.require_all_taken();
  });
}

}  // namespace fuzz
