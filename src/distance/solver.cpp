#include "distance/solver.h"

#include <algorithm>
#include <utility>

#include "distance/beam.h"
#include "distance/few_swaps.h"
#include "distance/local_search.h"
#include "distance/reduction.h"

namespace swapdiff::distance {
namespace {

/// Closes the gap of one split piece with ever better bounds and ever wider beams.
class Search {
 public:
  Search(Piece& piece, Work& work)
      : piece_(piece),
        work_(work),
        lower_(fixed_crossings(piece)),
        upper_(count_crossings(piece.best)) {}

  /// Returns the gap that is left.
  std::uint64_t run() {
    if (lower_ == upper_ || !search()) return upper_ - lower_;
    const std::uint64_t gap = solve(piece_, work_);
    return std::min(gap, count_crossings(piece_.best) - lower_);
  }

 private:
  /// Returns true if the piece changed so much that it is worth reducing again.
  bool search() {
    const auto lattice = Lattice::build(piece_, work_);
    const bool pairs =
        lattice && Relaxation::pass_steps(*lattice, Factors::pairs) < work_.left() / 12;
    if (!pairs) {
      lower_ = std::max(lower_, search_few_swaps(piece_, work_.share(2)));
      upper_ = count_crossings(piece_.best);
      if (lower_ < upper_) improve_nearby();
      if (lower_ == upper_ || !lattice) return false;
    }
    auto relaxation = Relaxation::build(*lattice, pairs ? Factors::pairs : Factors::strands, work_);
    if (!relaxation) return false;
    const std::uint64_t first_upper = upper_;
    for (std::uint32_t round = 1, width = 4;; ++round) {
      tighten(*relaxation, 1U << (round / 2));
      const std::uint64_t left = work_.left();
      if (lower_ == upper_ || !run_beam(*lattice, *relaxation, width) || lower_ == upper_) {
        return false;
      }
      Piece smaller = relaxation->surviving_piece();
      const bool much_better = !pairs && 2 * (upper_ - lower_) < first_upper - lower_;
      if (much_better || 3 * slack(smaller) < 2 * slack(piece_)) {
        piece_ = std::move(smaller);
        return true;
      }
      // A beam that the budget cuts short is of no use.
      const std::uint64_t affordable = work_.left() / (left - work_.left() + 1);
      if (affordable < 2) return false;
      width *= affordable < 4 ? 2 : 4;
    }
  }

  /// For a piece too large to bound well: solves ever wider bands around `best`, which proves
  /// nothing but often finds a better matching.
  void improve_nearby() {
    Work work = work_.share(2);
    for (std::uint32_t reach = 2; work.spend((16 + reach) * piece_.size());) {
      Piece band = band_around_best(piece_, reach);
      if (2 * slack(band) > slack(piece_)) break;
      const bool exhausted = solve(band, work) == 0;
      piece_.best = std::move(band.best);
      const std::uint64_t before = std::exchange(upper_, count_crossings(piece_.best));
      if (!exhausted) break;
      if (upper_ == before) reach *= 2;
    }
  }

  void tighten(Relaxation& relaxation, std::uint32_t sweeps) {
    for (; sweeps > 0 && whole_crossings(relaxation.bound()) < upper_; --sweeps) {
      const Cost before = relaxation.bound();
      if (!relaxation.sweep(upper_, work_.share(2))) break;
      const Cost gap = to_cost(upper_) - relaxation.bound();
      if (relaxation.bound() - before < gap / 200) break;
    }
    lower_ = std::max(lower_, whole_crossings(relaxation.bound()));
  }

  bool run_beam(const Lattice& lattice, const Relaxation& relaxation, std::uint32_t width) {
    auto result = beam_search(lattice, relaxation, upper_, width, work_);
    if (!result) return false;
    lower_ = std::max(lower_, result->lower_bound);
    if (result->better) {
      piece_.best = std::move(*result->better);
      if (lower_ < count_crossings(piece_.best)) improve_locally(piece_, work_.share(4));
      upper_ = count_crossings(piece_.best);
    }
    return true;
  }

  Piece& piece_;
  Work& work_;
  std::uint64_t lower_;
  std::uint64_t upper_;
};

}  // namespace

std::uint64_t solve(Piece& piece, Work& work) {
  std::vector<Part> parts = reduce(piece, Work(work, work.left() - work.left() / 8));
  std::uint64_t gap = 0;
  std::size_t waiting = parts.size();
  for (Part& part : parts) {
    // Most parts need far less than an equal share, so a hard one may have more.
    Work share = work.share((waiting + 6) / 4);
    --waiting;
    gap += Search(part.piece, share).run();
    part.write_back(piece.best);
  }
  return gap;
}

}  // namespace swapdiff::distance
