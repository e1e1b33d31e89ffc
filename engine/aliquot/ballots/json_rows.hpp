#pragma once

#include <span>
#include <string>

#include "aliquot/game/sparse_rows.hpp"
#include "aliquot/text/text_buffer.hpp"

namespace aliquot::detail {

/// Writes the rows of a sparse matrix as objects from ids to numbers.
class JsonRows {
 public:
  JsonRows(std::span<const std::string> ids, const SparseRows& rows);

  void write(TextBuffer& out, Index row) const;

 private:
  const SparseRows& rows_;
  Fragments keys_;
  Fragments numbers_;
};

}  // namespace aliquot::detail
