#pragma once

#include <cstddef>
#include <vector>

#include "aliquot/base/threads.hpp"
#include "aliquot/text/row_scanner.hpp"

namespace aliquot::detail {

/// Reads the rest of `rows` in pieces, as work_ahead() does. `in_turn()` reads `rows` until next()
/// fails, and `ahead(scanner)` does the same with a scanner of its own. That one is started on a
/// guess of where a row begins, so its draft counts only if the piece before it has ended there.
template <typename Ahead, typename Adopt, typename InTurn>
void scan_in_pieces(RowScanner& rows, std::size_t piece_bytes, Ahead ahead, Adopt adopt,
                    InTurn in_turn) {
  struct Scanned {
    std::size_t start;
    decltype(ahead(rows)) draft;
    std::size_t end;
  };
  const std::vector<std::size_t> cuts = rows.cuts(piece_bytes);
  work_ahead(
      cuts.size() - 1,
      [&](std::size_t piece) {
        RowScanner own = rows.another(cuts[piece]);
        own.stop_at(cuts[piece + 1]);
        return Scanned{cuts[piece], ahead(own), own.end_offset()};
      },
      [&](Scanned& scanned) {
        const bool is_adopted = scanned.start == rows.end_offset() && adopt(scanned.draft);
        if (is_adopted) {
          rows.seek(scanned.end);
        }
        return is_adopted;
      },
      [&](std::size_t piece) {
        rows.stop_at(cuts[piece + 1]);
        in_turn();
      });
  rows.stop_at(cuts.back());
}

}  // namespace aliquot::detail
