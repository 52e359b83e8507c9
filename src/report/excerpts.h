#pragma once

#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// Whether a pair has lines that stand for unknown text.
[[nodiscard]] bool has_gaps(const FilePair& pair);

struct KnownPart {
  Sides<Region> regions;
  std::string_view heading;

  /// Removes the changes or stretches that lie in it from the front of a list.
  template <class Item>
  [[nodiscard]] std::span<const Item> take(std::span<const Item>& items) const {
    std::size_t count = 0;
    while (count < items.size() &&
           items[count].old_region.bytes.begin <= regions.old_side.bytes.end &&
           items[count].new_region.bytes.begin <= regions.new_side.bytes.end) {
      ++count;
    }
    return std::exchange(items, items.subspan(count)).first(count);
  }
};

/// The excerpts of a text file, or else all of it.
[[nodiscard]] std::vector<KnownPart> known_parts(const FileDiff& file);

/// Gives the lines of a file's excerpts the numbers that they have in the real file.
void number_excerpts(FileDiff& file);

/// Makes each excerpt a file of its own for a while, so that nothing is paired with unknown text
/// and no move runs through it.
class ExcerptsApart {
 public:
  ExcerptsApart(Report& report, const DiffOptions& options);

  [[nodiscard]] bool has_parts() const { return !origins_.empty(); }
  void put_together();

 private:
  struct Origin {
    FileId file{};
    Sides<Region> regions;
  };

  void shift(Move& move) const;

  Report& report_;
  std::vector<FileDiff> whole_files_;
  std::vector<Origin> origins_;  // Of each file of the report.
};

}  // namespace swapdiff
