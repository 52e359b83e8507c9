#include "distance/reduction.h"

#include <algorithm>

#include "distance/beam.h"
#include "distance/local_search.h"
#include "distance/narrowing.h"

namespace swapdiff::distance {
namespace {

constexpr std::uint64_t split_steps_per_position = 8;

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
  const auto relaxation = Relaxation::build(*lattice, Relaxation::Factors::strands, work);
  if (!relaxation) return;
  auto result = beam_search(*lattice, *relaxation, count_crossings(piece.best), width, work);
  if (result && result->better) piece.best = std::move(*result->better);
}

/// Narrowing is quick and sharp only around a good matching. Where local search is slow to settle,
/// it began far from one, and a beam often begins closer.
void polish(Piece& piece, Work& work) {
  if (improve_locally(piece, work.share(12))) return;
  try_narrow_beam(piece, work.share(2));
  improve_locally(piece, work.share(2));
}

}  // namespace

std::vector<Part> reduce(Piece& whole, Work work) {
  work.settle(split_steps_per_position * whole.size());
  std::vector<Part> pending = split(whole);
  std::vector<Part> left_over;
  while (!pending.empty()) {
    Part part = std::move(pending.back());
    pending.pop_back();
    const std::uint64_t slack_before = slack(part.piece);
    polish(part.piece, work);
    part.write_back(whole.best);
    const bool finished = narrow(part.piece, work);
    const std::uint64_t gained = slack_before - slack(part.piece);
    if (gained == 0) {
      left_over.push_back(std::move(part));
      continue;
    }
    work.settle(split_steps_per_position * part.piece.size());
    auto& queue = finished && gained > slack_before / 32 ? pending : left_over;
    for (Part& smaller : split_further(part)) queue.push_back(std::move(smaller));
  }
  std::stable_sort(left_over.begin(), left_over.end(), [](const Part& left, const Part& right) {
    return left.piece.size() < right.piece.size();
  });
  return left_over;
}

}  // namespace swapdiff::distance
