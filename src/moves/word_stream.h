#pragma once

#include <cstddef>
#include <vector>

#include "moves/territory.h"

namespace swapdiff {

/// The words that lie in one direction from a cut, read as far as they are asked for. It ends
/// before any text that another link has taken.
class WordStream {
 public:
  struct Word : Vocabulary::Word {
    std::uint32_t piece = 0;
    /// The sums up to and including this word: of worth, and of what other readings would lose.
    Points total = 0;
    Points total_claimed = 0;
  };

  /// A line or a word, after which a link may end.
  struct Piece {
    SymbolSpan span;
    std::size_t words_end = 0;
    int least_depth = 0;  ///< Of all pieces so far.
    bool has_twin = false;
    bool is_boilerplate = false;
    bool is_stock = false;
  };

  /// The tokens of `own` do not count as claimed.
  WordStream(const Territory& territory, Position cut, Direction direction, SymbolSpan own,
             bool whole_lines);

  /// Whether there are more than `count` words.
  [[nodiscard]] bool has(std::size_t count) {
    while (count >= words_.size() && read_piece()) {
    }
    return count < words_.size();
  }
  [[nodiscard]] const Word& operator[](std::size_t index) const { return words_[index]; }
  [[nodiscard]] const Piece& piece_of(std::size_t index) const {
    return pieces_[words_[index].piece];
  }
  [[nodiscard]] std::size_t words_read() const { return words_.size(); }

  /// Each is of the first `count` words.
  [[nodiscard]] Points total(std::size_t count) const {
    return count == 0 ? 0 : words_[count - 1].total;
  }
  [[nodiscard]] Points claimed(std::size_t count) const {
    return count == 0 ? 0 : words_[count - 1].total_claimed;
  }
  /// How many words there are once the last one's piece is complete.
  [[nodiscard]] std::size_t completed(std::size_t count) const {
    return count == 0 ? 0 : piece_of(count - 1).words_end;
  }
  [[nodiscard]] Position cut_after(std::size_t count) const;

  [[nodiscard]] const Territory& territory() const { return territory_; }

 private:
  bool read_piece();
  void read_token(Position at);

  const Territory& territory_;
  Position start_;
  Position next_;
  Direction direction_;
  SymbolSpan own_;
  bool whole_lines_;
  std::vector<Word> words_;
  std::vector<Piece> pieces_;
};

/// What is lost if a link takes a token that is kept in place.
[[nodiscard]] Points claim_of_kept(const Territory& territory, Position at);

}  // namespace swapdiff
