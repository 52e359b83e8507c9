#include "distance/reduction.h"

#include <algorithm>
#include <map>

#include "distance/beam.h"
#include "distance/few_swaps.h"
#include "distance/local_search.h"
#include "distance/narrowing.h"

namespace swapdiff::distance {
namespace {

constexpr std::uint64_t split_steps_per_position = 8;

using BySize = std::multimap<std::uint64_t, Part>;

void enqueue(std::vector<Part> parts, BySize& queue) {
  for (Part& part : parts) {
    const std::uint64_t size = part.piece.size();
    queue.emplace(size, std::move(part));
  }
}

/// Splits a part, keeping the origins in terms of the whole.
std::vector<Part> split_further(const Part& part) {
  std::vector<Part> parts = split(part.piece);
  for (Part& smaller : parts) {
    for (Position& source : smaller.source_origin) source = part.source_origin[source];
    for (Position& target : smaller.target_origin) target = part.target_origin[target];
  }
  return parts;
}

void try_narrow_beam(Piece& piece, Work work) {
  constexpr std::uint32_t width = 2;
  const auto lattice = Lattice::build(piece, work);
  if (!lattice) return;
  const auto relaxation = Relaxation::build(*lattice, Factors::strands, work);
  if (!relaxation) return;
  auto result = beam_search(*lattice, *relaxation, count_crossings(piece.best), width, work);
  if (result && result->better) piece.best = std::move(*result->better);
}

/// Narrowing is quick and sharp only around a good matching. Where local search is slow to settle,
/// it began far from one, and another kind of search often ends closer.
void polish(Piece& piece, Work& work) {
  const std::uint64_t patience = std::max(work.left() / 12, 64 * piece.size());
  if (improve_locally(piece, Work(work, patience))) return;
  const std::uint64_t lower_bound = search_few_swaps(piece, work.share(3));
  if (lower_bound == count_crossings(piece.best)) {
    piece.low = piece.high = piece.best;
    return;
  }
  try_narrow_beam(piece, work.share(2));
  improve_locally(piece, work.share(2));
}

}  // namespace

std::vector<Part> reduce(Piece& whole, Work work) {
  // The smallest goes first, so that a hopeless part cannot starve the others.
  BySize pending;
  BySize left_over;
  work.settle(split_steps_per_position * whole.size());
  enqueue(split(whole), pending);
  while (!pending.empty()) {
    auto entry = pending.extract(pending.begin());
    Part& part = entry.mapped();
    const std::uint64_t slack_before = slack(part.piece);
    polish(part.piece, work);
    part.write_back(whole.best);
    const bool finished = narrow(part.piece, work);
    const std::uint64_t gained = slack_before - slack(part.piece);
    if (gained == 0) {
      left_over.insert(std::move(entry));
      continue;
    }
    work.settle(split_steps_per_position * part.piece.size());
    enqueue(split_further(part), finished && gained > slack_before / 32 ? pending : left_over);
  }
  std::vector<Part> parts;
  for (auto& entry : left_over) parts.push_back(std::move(entry.second));
  return parts;
}

}  // namespace swapdiff::distance
