// Each reduction and bound alone, against the plain DP. A fault in any would be a false proof.

#include <gtest/gtest.h>

#include <algorithm>

#include "distance/beam.h"
#include "distance/few_swaps.h"
#include "distance/first_matching.h"
#include "distance/local_search.h"
#include "distance/narrowing.h"
#include "distance/reduction.h"
#include "distance/solver.h"
#include "distance/truth.h"

namespace swapdiff::test {
namespace {

using namespace distance;

constexpr std::uint64_t plenty = 1'000'000'000;

Case case_of(const Piece& piece) {
  return {piece.source_strand, piece.target_strand};
}

/// The whole problem, starting from a random matching.
Piece random_piece(CaseMaker& maker) {
  const Case problem = maker.small();
  const Instance instance(problem.shorter, problem.longer);
  Matching matching = instance.forced_matching();
  for (const Symbol symbol : instance.free_symbols) {
    const auto sources = instance.in_shorter.of(symbol);
    Sequence targets(instance.in_longer.of(symbol).begin(), instance.in_longer.of(symbol).end());
    maker.shuffle(targets);
    targets.resize(sources.size());
    std::sort(targets.begin(), targets.end());
    for (std::size_t k = 0; k < sources.size(); ++k) matching[sources[k]] = targets[k];
  }
  return whole_piece(instance, matching);
}

/// The fewest crossings between the limits, by a table over sets of matched sources that shares no
/// code with the solver.
std::uint64_t fewest_within_limits(const Piece& piece) {
  std::map<std::uint64_t, std::uint64_t> costs{{0, 0}};
  for (Position target = 0; target < piece.targets(); ++target) {
    std::map<std::uint64_t, std::uint64_t> next;
    const auto offer = [&](std::uint64_t matched, std::uint64_t cost) {
      auto& least = next.try_emplace(matched, cost).first->second;
      least = std::min(least, cost);
    };
    for (const auto& [matched, cost] : costs) {
      Position source = 0;
      std::uint64_t passed = 0;
      for (; source < piece.sources(); ++source) {
        if ((matched >> source & 1) != 0) continue;
        if (piece.source_strand[source] == piece.target_strand[target]) break;
        ++passed;
      }
      const bool waits = source < piece.sources();
      if (waits && piece.low[source] <= target) {
        offer(matched | std::uint64_t{1} << source, cost + passed);
      }
      if (!waits || piece.high[source] > target) offer(matched, cost);
    }
    costs = std::move(next);
  }
  return costs.at((std::uint64_t{1} << piece.sources()) - 1);
}

void expect_well_formed(const Piece& piece) {
  for (const Matching* matching : {&piece.low, &piece.best, &piece.high}) {
    ASSERT_TRUE(is_matching(case_of(piece), *matching));
  }
  for (Position source = 0; source < piece.sources(); ++source) {
    ASSERT_LE(piece.low[source], piece.best[source]);
    ASSERT_LE(piece.best[source], piece.high[source]);
  }
}

/// The optimum of the whole, from its `best` and the optima of its parts.
std::uint64_t optimum_from_parts(const Piece& whole, const std::vector<Part>& parts) {
  std::uint64_t crossings = crossings_by_pairs(whole.best);
  for (const Part& part : parts) {
    expect_well_formed(part.piece);
    crossings -= crossings_by_pairs(part.piece.best) - fewest_within_limits(part.piece);
  }
  return crossings;
}

/// Calls `check(piece, optimum, maker)` on random whole problems.
template <class Check>
void for_random_pieces(std::uint32_t seed, Check check) {
  CaseMaker maker(seed);
  for (int round = 0; round < 600 && !testing::Test::HasFailure(); ++round) {
    Piece piece = random_piece(maker);
    SCOPED_TRACE(case_of(piece));
    check(piece, fewest_swaps(case_of(piece)), maker);
  }
}

/// Calls `check(piece, optimum, lattice, relaxation)` on parts, with both kinds of factors.
template <class Check>
void for_random_relaxations(std::uint32_t seed, Check check) {
  for_random_pieces(seed, [&](Piece& whole, std::uint64_t, CaseMaker& maker) {
    Work work(plenty);
    if (maker.below(2) == 0) narrow(whole, work);
    for (Part& part : split(whole)) {
      const std::uint64_t optimum = fewest_within_limits(part.piece);
      if (maker.below(2) == 0) improve_locally(part.piece, Work(plenty));
      const Lattice lattice = Lattice::build(part.piece, work).value();
      for (const Factors factors : {Factors::strands, Factors::pairs}) {
        Relaxation relaxation = Relaxation::build(lattice, factors, work).value();
        for (std::uint32_t sweeps = maker.below(6); sweeps > 0; --sweeps) {
          relaxation.sweep(crossings_by_pairs(part.piece.best), Work(plenty));
        }
        check(part.piece, optimum, lattice, relaxation);
      }
    }
  });
}

TEST(Crossings, EqualACountOfAllPairs) {
  for_random_pieces(1, [](Piece& piece, std::uint64_t optimum, CaseMaker&) {
    EXPECT_EQ(count_crossings(piece.best), crossings_by_pairs(piece.best));
    EXPECT_LE(fixed_crossings(piece), optimum);
  });
}

TEST(FirstMatching, LiesWithinTheWidestLimitsAndTheyHoldAnOptimum) {
  for_random_pieces(2, [](Piece& piece, std::uint64_t optimum, CaseMaker&) {
    piece.best = first_matching(Instance(piece.source_strand, piece.target_strand));
    expect_well_formed(piece);
    EXPECT_EQ(fewest_within_limits(piece), optimum);
  });
}

TEST(LocalSearch, LeavesNoStrandThatCouldBePlacedBetter) {
  for_random_pieces(3, [](Piece& piece, std::uint64_t, CaseMaker& maker) {
    const std::uint64_t before = crossings_by_pairs(piece.best);
    EXPECT_TRUE(improve_locally(piece, Work(plenty)));
    expect_well_formed(piece);
    EXPECT_LE(crossings_by_pairs(piece.best), before);
    const Strand released = piece.source_strand[maker.below(piece.sources())];
    for (Position source = 0; source < piece.sources(); ++source) {
      if (piece.source_strand[source] == released) continue;
      piece.low[source] = piece.high[source] = piece.best[source];
    }
    EXPECT_EQ(fewest_within_limits(piece), crossings_by_pairs(piece.best));
  });
}

TEST(Narrowing, KeepsAnOptimumFromAnyStartAndWithAnyBudget) {
  std::uint64_t slack_before = 0;
  std::uint64_t slack_after = 0;
  for_random_pieces(4, [&](Piece& piece, std::uint64_t optimum, CaseMaker& maker) {
    if (maker.below(2) == 0) improve_locally(piece, Work(plenty));
    slack_before += slack(piece);
    Work work(maker.below(4) == 0 ? maker.below(5000) : plenty);
    for (int round = 0; round < 3; ++round) {
      narrow(piece, work);
      expect_well_formed(piece);
      EXPECT_EQ(fewest_within_limits(piece), optimum);
    }
    slack_after += slack(piece);
  });
  EXPECT_LT(slack_after, slack_before * 2 / 3);
}

TEST(Splitting, PartsAreIndependent) {
  int several_parts = 0;
  for_random_pieces(5, [&](Piece& piece, std::uint64_t optimum, CaseMaker&) {
    Work work(plenty);
    narrow(piece, work);
    const std::vector<Part> parts = split(piece);
    EXPECT_EQ(optimum_from_parts(piece, parts), optimum);
    several_parts += parts.size() > 1;
  });
  EXPECT_GT(several_parts, 20);
}

TEST(Reduction, LeavesAllThatIsUndecidedInItsParts) {
  for_random_pieces(6, [](Piece& piece, std::uint64_t optimum, CaseMaker& maker) {
    const std::vector<Part> parts = reduce(piece, Work(maker.below(100'000)));
    EXPECT_EQ(optimum_from_parts(piece, parts), optimum);
  });
}

TEST(Band, IsAPieceThatTheSolverSettles) {
  for_random_pieces(11, [](Piece& piece, std::uint64_t, CaseMaker& maker) {
    Piece band = band_around_best(piece, 1 + maker.below(2));
    expect_well_formed(band);
    const std::uint64_t optimum = fewest_within_limits(band);
    Work work(plenty);
    EXPECT_EQ(solve(band, work), 0U);
    EXPECT_EQ(crossings_by_pairs(band.best), optimum);
  });
}

TEST(FewSwaps, IsExactUnderItsCapAndABoundOtherwise) {
  for_random_pieces(12, [](Piece& piece, std::uint64_t optimum, CaseMaker& maker) {
    Work work(plenty);
    if (maker.below(2) == 0) narrow(piece, work);
    EXPECT_LE(search_few_swaps(piece, Work(maker.below(3000))), optimum);
    const std::uint64_t bound = search_few_swaps(piece, Work(plenty));
    expect_well_formed(piece);
    EXPECT_LE(bound, optimum);
    if (optimum > 62) return;
    EXPECT_EQ(bound, optimum);
    EXPECT_EQ(crossings_by_pairs(piece.best), optimum);
  });
}

TEST(Relaxation, IsALowerBound) {
  int tight = 0;
  for_random_relaxations(7, [&](Piece&, std::uint64_t optimum, const Lattice&, Relaxation& bound) {
    EXPECT_LE(bound.bound(), to_cost(optimum));
    tight += whole_crossings(bound.bound()) == optimum;
  });
  EXPECT_GT(tight, 300);
}

TEST(Relaxation, RulesOutNothingThatAnOptimumNeeds) {
  int shrunk = 0;
  for_random_relaxations(
      8, [&](Piece& piece, std::uint64_t optimum, const Lattice&, Relaxation& relaxation) {
        const Piece survivor = relaxation.surviving_piece();
        expect_well_formed(survivor);
        EXPECT_EQ(fewest_within_limits(survivor), optimum);
        shrunk += slack(survivor) < slack(piece);
      });
  EXPECT_GT(shrunk, 300);
}

TEST(Beam, BoundsAtAnyWidthAndIsExactWhenWide) {
  for_random_relaxations(
      9, [](Piece& piece, std::uint64_t optimum, const Lattice& lattice, Relaxation& relaxation) {
        Work work(plenty);
        for (const std::uint32_t width : {1, 3}) {
          const auto result = beam_search(lattice, relaxation, optimum + 5, width, work).value();
          EXPECT_LE(result.lower_bound, optimum);
          EXPECT_TRUE(is_matching(case_of(piece), result.better.value_or(piece.best)));
        }
        const auto found = beam_search(lattice, relaxation, optimum + 1, 1U << 20, work).value();
        EXPECT_EQ(found.lower_bound, optimum);
        EXPECT_EQ(crossings_by_pairs(found.better.value()), optimum);
        const auto refuted = beam_search(lattice, relaxation, optimum, 1U << 20, work).value();
        EXPECT_EQ(refuted.lower_bound, optimum);
        EXPECT_FALSE(refuted.better);
      });
}

TEST(Solver, TheGapCoversTheOptimumFromAnyStartAndWithAnyBudget) {
  for_random_pieces(10, [](Piece& piece, std::uint64_t optimum, CaseMaker& maker) {
    Work work(maker.below(2U << maker.below(20)));
    const std::uint64_t gap = solve(piece, work);
    EXPECT_TRUE(is_matching(case_of(piece), piece.best));
    EXPECT_LE(crossings_by_pairs(piece.best) - gap, optimum);
  });
}

}  // namespace
}  // namespace swapdiff::test
