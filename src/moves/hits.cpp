#include "moves/hits.h"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "support/radix_sort.h"
#include "tuning.h"

namespace swapdiff {

void keep_supported(std::vector<Hit>& hits, Letters least_support) {
  const auto files_of = [](const Hit& hit) {
    return std::uint64_t{hit.file.new_side} << 32 | hit.file.old_side;
  };
  radix_sort(hits, files_of);
  for (auto first = hits.begin(); first != hits.end();) {
    const auto end = std::find_if(
        first, hits.end(), [&](const Hit& hit) { return files_of(hit) != files_of(*first); });
    std::ranges::sort(std::exchange(first, end), end, {}, [](const Hit& hit) {
      return std::tie(hit.line.new_side, hit.line.old_side, hit.at.new_side, hit.at.old_side);
    });
  }
  // Each hit joins the chain of the nearest one that it follows on from.
  std::vector<std::size_t> chain(hits.size());
  std::vector<Letters> evidence(hits.size());
  for (std::size_t index = 0; index < hits.size(); ++index) {
    const Hit& hit = hits[index];
    chain[index] = index;
    for (std::size_t before = index;
         before-- > index - std::min<std::size_t>(index, tuning::most_companions_tried);) {
      const Hit& other = hits[before];
      if (other.file.new_side != hit.file.new_side || other.file.old_side != hit.file.old_side ||
          other.line.new_side + tuning::furthest_companion < hit.line.new_side) {
        break;
      }
      if (other.at.new_side == hit.at.new_side ||
          hit.line.old_side - other.line.old_side > tuning::furthest_companion)
        continue;
      chain[index] = chain[before];
      break;
    }
    evidence[chain[index]] += hit.evidence;
  }
  std::size_t count = 0;
  for (std::size_t index = 0; index < hits.size(); ++index) {
    if (evidence[chain[index]] >= least_support) hits[count++] = hits[index];
  }
  hits.resize(count);
}

}  // namespace swapdiff
