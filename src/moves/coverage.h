#pragma once

#include <algorithm>
#include <bitset>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "alignment/alignment.h"
#include "match/file_match.h"

namespace swapdiff {

enum class Use : std::uint8_t {
  changed,
  kept,       ///< Paired in place, and not by chance in the middle of a rewrite.
  reordered,  ///< Part of an equal run that was cut and pasted with no other change beside it.
  taken,      ///< By a move or a copy.
};

/// What lies beside one end of a block, from the best sign of a real cut to the worst.
enum class Surroundings : std::uint8_t {
  alone,     ///< Nothing else changed here, so the author cut here.
  replaced,  ///< The block ends with its change, but the other side changed here too.
  embedded,  ///< The changed text goes on.
};

/// A changed line that is much like one of those that replace it.
struct EditInPlace {
  Position partner = 0;
  /// The percentage of their bytes that the two lines share.
  unsigned percent = 0;
  /// Whether each of its first words is still there.
  using Words = std::bitset<128>;
  Words kept;
};

/// What already explains each line or word of one file. A link competes with that: one that takes
/// a line which is kept, or edited where it stands, forfeits what that reading saved.
class Coverage {
 public:
  Coverage(const FileMatch& file, AlignmentCache& alignments);

  /// A position outside the sequence is kept.
  [[nodiscard]] Use use(Side side, Position at) const {
    return at < uses_[side].size() ? uses_[side][at] : Use::kept;
  }
  [[nodiscard]] bool has_changes(Side side) const {
    return std::ranges::find(uses_[side], Use::changed) != uses_[side].end();
  }
  [[nodiscard]] bool all_are(Use wanted, Side side, SymbolSpan span) const;
  void set(Use use, Side side, SymbolSpan span);

  /// How a changed line was edited where it stands, or null.
  [[nodiscard]] const EditInPlace* edit_at(Side side, Position at);
  /// By word: whether a run is the "2." that starts an entry, which belongs to its place.
  [[nodiscard]] bool is_list_number(Side side, SymbolSpan span) const;
  /// Whether only numbers changed where a run stood, as when the labels of a list shift.
  [[nodiscard]] bool is_renumbered(Side side, SymbolSpan span) const;

  /// A changed line has a twin if exactly one changed line on the other side, in any file, is
  /// equal.
  [[nodiscard]] bool has_twin(Side side, Position at) const {
    return at < twins_[side].size() && twins_[side][at];
  }
  void set_twin(Side side, Position at) { twins_[side][at] = true; }

  [[nodiscard]] bool is_explained(Side side, Position at);
  /// What a span that ends at `cut` has beyond it.
  [[nodiscard]] Surroundings surroundings(Side side, Position cut, Direction direction);

  /// The changed text on the other side that stands where a unit does.
  [[nodiscard]] std::string_view replacement(Side side, Position at) const;
  /// Whether that text newly calls a function.
  [[nodiscard]] bool is_replaced_by_call(Side side, Position at, std::string_view name) const;

  /// Whether a link within this file goes past anything that stays or is edited in place.
  [[nodiscard]] bool crosses_something(Sides<SymbolSpan> spans);
  /// Whether a link within this file looks like an import, an argument or an entry of a list that
  /// changes places. `alone` says that nothing else changed at its ends.
  [[nodiscard]] bool reorders_entries(Sides<SymbolSpan> spans, bool alone);

 private:
  struct Hunk {
    Sides<SymbolSpan> span;
    /// One for each line, or null until the hunk is aligned.
    std::unique_ptr<Sides<std::vector<EditInPlace>>> edits{};
  };

  [[nodiscard]] bool is_island(Run run) const;
  [[nodiscard]] std::size_t hunk_at(Side side, Position at) const;
  void align_in_place(Hunk& hunk);
  [[nodiscard]] std::optional<Position> partner(Side side, Position at);
  [[nodiscard]] Position past_filler(Side side, Position at, Direction direction) const;
  [[nodiscard]] bool has_unique_unit(Sides<SymbolSpan> spans);
  [[nodiscard]] bool within_one_paragraph(SymbolSpan old_span);

  const FileMatch* file_;
  AlignmentCache* alignments_;
  Sides<std::vector<Use>> uses_;
  std::vector<Hunk> hunks_;  // Between the kept runs.
  Sides<std::size_t> last_asked_;
  Sides<std::vector<bool>> twins_;
  std::vector<Sides<std::uint8_t>> symbol_counts_;
  std::optional<std::vector<LineIndex>> blank_lines_;
};

}  // namespace swapdiff
