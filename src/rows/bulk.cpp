#include "rows/bulk.h"

#include <algorithm>

#include "document/characters.h"
#include "document/encoded_data.h"

namespace swapdiff {
namespace {

/// The bytes that stay on each side of a mark, and at the start of a line that has none.
constexpr std::size_t beside_mark = 40;
constexpr std::size_t start_of_line = 120;

Piece with_text(Piece piece, std::string_view text) {
  piece.text = text;
  return piece;
}

}  // namespace

void cut_unmarked_text(std::vector<Piece>& pieces) {
  const auto is_marked = [](const Piece& piece) { return piece.mark != Mark::none; };
  std::vector<Piece> kept;
  for (auto first = pieces.begin(); first != pieces.end();) {
    const auto end = std::find_if(first, pieces.end(), is_marked);
    if (end == first) {
      kept.push_back(*first++);
      continue;
    }
    // Unmarked pieces follow each other in their line.
    const std::string_view all(first->text.begin(), std::prev(end)->text.end());
    const std::size_t head = first != pieces.begin() ? beside_mark
                             : end == pieces.end()   ? start_of_line
                                                     : 0;
    const std::size_t tail = end != pieces.end() ? beside_mark : 0;
    if (all.size() > head + tail + beside_mark) {
      const std::size_t from = character_start(all, head);
      const std::size_t to = character_start(all, all.size() - tail);
      kept.insert(
          kept.end(),
          {{all.substr(0, from)}, {all.substr(from, to - from), Mark::cut}, {all.substr(to)}});
    } else {
      kept.insert(kept.end(), first, end);
    }
    first = end;
  }
  pieces = std::move(kept);
}

void name_encoded_data(std::vector<Piece>& pieces) {
  constexpr std::size_t shown = 16;
  const auto may_hold_data = [](const Piece& piece) {
    return piece.text.size() >= least_encoded_size && piece.mark < Mark::departure;
  };
  if (std::ranges::none_of(pieces, may_hold_data)) return;
  std::vector<Piece> named;
  for (Piece piece : pieces) {
    for (std::size_t at = 0; may_hold_data(piece) && at < piece.text.size();) {
      const std::string_view run = piece.text.substr(at, encoded_run(piece.text.substr(at)));
      if (!is_encoded_data(run)) {
        at += run.size() + 1;
        continue;
      }
      named.push_back(with_text(piece, piece.text.substr(0, at + shown)));
      named.push_back(with_text(piece, run));
      named.back().is_encoded = true;
      piece.text.remove_prefix(std::exchange(at, 0) + run.size());
    }
    named.push_back(piece);
  }
  pieces = std::move(named);
}

}  // namespace swapdiff
