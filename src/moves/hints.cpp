#include "moves/hints.h"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "support/radix_sort.h"

namespace swapdiff {

void keep_supported(std::vector<Hint>& hints, Letters least_support) {
  constexpr LineIndex furthest_companion = 6;
  const auto files_of = [](const Hint& hint) {
    return std::uint64_t{hint.file.new_side} << 32 | hint.file.old_side;
  };
  radix_sort(hints, files_of);
  for (auto first = hints.begin(); first != hints.end();) {
    const auto end = std::find_if(
        first, hints.end(), [&](const Hint& hint) { return files_of(hint) != files_of(*first); });
    std::ranges::sort(std::exchange(first, end), end, {}, [](const Hint& hint) {
      return std::tie(hint.line.new_side, hint.line.old_side, hint.at.new_side, hint.at.old_side);
    });
  }
  // Each hint joins the chain of the nearest one that it follows on from.
  std::vector<std::size_t> chain(hints.size());
  std::vector<Letters> evidence(hints.size());
  for (std::size_t index = 0; index < hints.size(); ++index) {
    constexpr std::size_t most_tried = 32;
    const Hint& hint = hints[index];
    chain[index] = index;
    for (std::size_t before = index; before-- > index - std::min(index, most_tried);) {
      const Hint& other = hints[before];
      if (other.file.new_side != hint.file.new_side || other.file.old_side != hint.file.old_side ||
          other.line.new_side + furthest_companion < hint.line.new_side) {
        break;
      }
      if (other.at.new_side == hint.at.new_side ||
          hint.line.old_side - other.line.old_side > furthest_companion)
        continue;
      chain[index] = chain[before];
      break;
    }
    evidence[chain[index]] += hint.evidence;
  }
  std::size_t count = 0;
  for (std::size_t index = 0; index < hints.size(); ++index) {
    if (evidence[chain[index]] >= least_support) hints[count++] = hints[index];
  }
  hints.resize(count);
}

}  // namespace swapdiff
