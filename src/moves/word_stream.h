#pragma once

#include <cstddef>
#include <vector>

#include "moves/file_side.h"

namespace swapdiff {

/// The words that lie in one direction from a cut, read as far as they are asked for. It ends
/// before any text that another link has taken.
class WordStream {
 public:
  struct Word : WordWeights::Word {
    std::uint32_t step = 0;
    /// The sums up to and including this word: of worth, and of what other readings would lose.
    Points total = 0;
    Points total_forfeited = 0;
  };

  /// A line or a word, after which a link may end.
  struct Step {
    SymbolSpan span;
    std::size_t words_end = 0;
    Points worth = 0;
    int least_depth = 0;  ///< Of all steps so far.
    bool has_twin = false;
    bool is_boilerplate = false;
    bool is_stock = false;
  };

  /// `own` is the run that the seed came from, which the link takes for nothing.
  WordStream(const FileSide& here, Position cut, Direction direction, SymbolSpan own,
             bool whole_lines);

  /// Whether there are more than `count` words.
  [[nodiscard]] bool has(std::size_t count) {
    while (count >= words_.size() && read_step()) {
    }
    return count < words_.size();
  }
  [[nodiscard]] const Word& operator[](std::size_t index) const { return words_[index]; }
  [[nodiscard]] const Step& step_of(std::size_t index) const { return steps_[words_[index].step]; }
  [[nodiscard]] std::size_t words_read() const { return words_.size(); }

  /// The worth of the first `count` words, and what a link forfeits by taking them.
  [[nodiscard]] Points total(std::size_t count) const {
    return count == 0 ? 0 : words_[count - 1].total;
  }
  [[nodiscard]] Points forfeited(std::size_t count) const {
    return count == 0 ? 0 : words_[count - 1].total_forfeited;
  }
  /// `count`, rounded up to the end of a step.
  [[nodiscard]] std::size_t completed(std::size_t count) const {
    return count == 0 ? 0 : step_of(count - 1).words_end;
  }
  [[nodiscard]] Position cut_after(std::size_t count) const;

  [[nodiscard]] const FileSide& file_side() const { return here_; }

 private:
  bool read_step();
  void read_unit(Position at);

  const FileSide& here_;
  Position start_;
  Position next_;
  Direction direction_;
  SymbolSpan own_;
  bool whole_lines_;
  std::vector<Word> words_;
  std::vector<Step> steps_;
};

/// What is lost if a link takes a unit that is kept in place.
[[nodiscard]] Points forfeit_of_kept(const FileSide& here, Position at);

}  // namespace swapdiff
