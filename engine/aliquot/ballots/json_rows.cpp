#include "aliquot/ballots/json_rows.hpp"

#include "aliquot/text/json_writer.hpp"

namespace aliquot::detail {

JsonRows::JsonRows(std::span<const std::string> ids, const SparseRows& rows) : rows_(rows) {
  for (const std::string& id : ids) {
    keys_.add(json_string(id) + ':');
  }
  for (const Rational& number : rows.numbers) {
    numbers_.add(json_string(number));
  }
}

void JsonRows::write(TextBuffer& out, Index row) const {
  const std::span<const Index> columns = rows_.columns[row];
  const std::span<const Index> ids = rows_.number_ids_of(row);
  const std::size_t most = 1 + columns.size() * (2 * Fragments::block + 1);
  if (keys_.are_short() && numbers_.are_short() && most <= TextBuffer::capacity) {
    out.write_in_place(most, [columns, ids, copy_key = keys_.block_copier(),
                              copy_number = numbers_.block_copier()](char* next) {
      for (std::size_t k = 0; k < columns.size(); ++k) {
        *next++ = k == 0 ? '{' : ',';
        next = copy_number(ids[k], copy_key(columns[k], next));
      }
      return next;
    });
  } else {
    for (std::size_t k = 0; k < columns.size(); ++k) {
      out << (k == 0 ? "{" : ",") << keys_[columns[k]] << numbers_[ids[k]];
    }
  }
  out << (columns.empty() ? "{}" : "}");
}

}  // namespace aliquot::detail
