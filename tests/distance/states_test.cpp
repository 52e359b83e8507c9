// How the work grows, counted in states so that it is the same on every machine.

#include <gtest/gtest.h>

#include "distance/cases.h"
#include "swapdiff/correction.h"

namespace swapdiff::test {
namespace {

SwapInsertResult solved(const Case& problem, Method method) {
  auto result = swap_insert(problem.shorter, problem.longer, {}, method).value();
  EXPECT_TRUE(result.distance.optimal());
  return result;
}

TEST(States, StayWithinThePapersBoundAsGAndDVary) {
  CaseMaker maker(1);
  for (std::uint32_t d = 2; d <= 6; ++d) {
    for (std::uint32_t g = 0; g <= 4; ++g) {
      const Case problem = maker.imbalanced(60, d, g);
      const Difficulty difficulty = measure_difficulty(problem.shorter, problem.longer);
      ASSERT_EQ(difficulty.alphabet_size, d);
      ASSERT_EQ(difficulty.imbalance, g);
      std::uint64_t layer_bound = 1;
      for (std::uint32_t symbol = 0; symbol < d; ++symbol) layer_bound *= g + 1;
      const std::uint64_t states = solved(problem, Method::plain).states;
      EXPECT_LE(states, difficulty.table_bound.value()) << "d " << d << ", g " << g;
      EXPECT_LE(states, problem.longer.size() * layer_bound) << "d " << d << ", g " << g;
      EXPECT_EQ(states > 0, g > 0);
      EXPECT_LE(solved(problem, Method::full).states, difficulty.table_bound.value());
    }
  }
}

TEST(States, GrowWithGAndD) {
  const auto states = [](std::uint32_t d, std::uint32_t g) {
    return solved(CaseMaker(2).imbalanced(120, d, g), Method::plain).states;
  };
  EXPECT_GT(states(4, 4), 4 * states(4, 1));
  EXPECT_GT(states(6, 2), 4 * states(3, 2));
}

TEST(States, StayFewWhenOneSideHasFewOfEachSymbol) {
  // Here g is the count in the shorter sequence, however many are inserted.
  Case problem{letters("cba"), letters("")};
  for (const Symbol symbol : letters("abc"))
    problem.longer.resize(problem.longer.size() + 500, symbol);
  EXPECT_LE(solved(problem, Method::plain).states, problem.longer.size() * 8);
}

TEST(States, PruningSavesMostOfThem) {
  const Case problem = CaseMaker(3).imbalanced(90, 6, 4);
  const SwapInsertResult plain = solved(problem, Method::plain);
  const SwapInsertResult full = solved(problem, Method::full);
  EXPECT_EQ(full.distance.swaps, plain.distance.swaps);
  EXPECT_LT(20 * full.states, plain.states);
}

TEST(States, ASmallDistanceTakesLinearWorkHoweverLargeTheTable) {
  for (const std::uint32_t size : {2'000, 20'000, 200'000}) {
    const Case problem = CaseMaker(size).edited_text(size, 200, 30);
    ASSERT_GT(measure_difficulty(problem.shorter, problem.longer).table_bound_log10, 20);
    const auto result = swap_insert(problem.shorter, problem.longer, {size * 1500}).value();
    EXPECT_TRUE(result.distance.optimal()) << size;
    EXPECT_LT(result.states, 2'000U) << size;
  }
}

TEST(States, FewSwapsAreProvenAmongManyInsertionsOfFewSymbols) {
  // No symbol is forced or rare here, so nothing anchors the matching.
  for (const std::uint32_t d : {2, 4, 26}) {
    CaseMaker maker(d);
    Case problem{maker.imbalanced(50'000, d, 0).shorter, {}};
    problem.longer = problem.shorter;
    for (int swap = 0; swap < 10; ++swap) maker.move_block(problem.longer, 1, 1);
    for (int insertion = 0; insertion < 200; ++insertion) {
      maker.insert(problem.longer, {maker.below(d)});
    }
    const SwapInsertResult result = solved(problem, Method::full);
    EXPECT_LE(result.distance.swaps, 10U);
    EXPECT_LT(result.states, 20 * problem.longer.size());
  }
}

}  // namespace
}  // namespace swapdiff::test
