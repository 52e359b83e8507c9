#include "swapdiff/swap_insert.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "distance/truth.h"

namespace swapdiff::test {
namespace {

std::vector<Sequence> all_sequences(Symbol alphabet, std::size_t longest) {
  std::vector<Sequence> all{{}};
  for (std::size_t next = 0; all[next].size() < longest; ++next) {
    for (Symbol symbol = 0; symbol < alphabet; ++symbol) {
      all.push_back(all[next]);
      all.back().push_back(symbol);
    }
  }
  return all;
}

void expect_search_agrees(Symbol alphabet, std::size_t shorter_size, std::size_t longer_size) {
  const std::vector<Sequence> goals = all_sequences(alphabet, longer_size);
  for (const Sequence& start : all_sequences(alphabet, shorter_size)) {
    const auto distances = distances_from(start, alphabet, longer_size);
    for (const Sequence& goal : goals) {
      const Case problem{start, goal};
      const auto truth = distances.find(goal);
      for (const Method method : {Method::plain, Method::full}) {
        const auto result = swap_insert(start, goal, {}, method);
        ASSERT_EQ(result.has_value(), truth != distances.end()) << problem;
        if (!result) continue;
        const Distance& distance = result->distance;
        ASSERT_EQ(distance.swaps + distance.insertions, truth->second) << problem;
        ASSERT_TRUE(distance.optimal()) << problem;
        ASSERT_TRUE(is_matching(problem, result->matching)) << problem;
        ASSERT_EQ(crossings_by_pairs(result->matching), distance.swaps) << problem;
      }
      if (truth == distances.end()) continue;
      ASSERT_EQ(fewest_swaps(problem) + goal.size() - start.size(), truth->second) << problem;
    }
  }
}

TEST(SwapInsert, EqualsBreadthFirstSearchOnTwoSymbols) {
  expect_search_agrees(2, 6, 8);
}

TEST(SwapInsert, EqualsBreadthFirstSearchOnThreeSymbols) {
  expect_search_agrees(3, 5, 6);
}

TEST(SwapInsert, EqualsBreadthFirstSearchOnFourSymbols) {
  expect_search_agrees(4, 4, 5);
}

TEST(SwapInsert, InsertsASymbolAfterMovingItsEqualForward) {
  // The recurrence as the paper prints it gives 4 in all.
  for (const Method method : {Method::plain, Method::full}) {
    const auto result = swap_insert(letters("abc"), letters("bcba"), {}, method).value();
    EXPECT_EQ(result.distance.swaps, 2U);
    EXPECT_EQ(result.distance.insertions, 1U);
    EXPECT_EQ(result.matching, (std::vector<Position>{3, 0, 1}));
  }
}

TEST(SwapInsert, EveryBudgetGivesAMatchingAndTrueBounds) {
  CaseMaker maker(1);
  int unproven = 0;
  for (int round = 0; round < 1500; ++round) {
    const Case problem = maker.small();
    const std::uint64_t truth = fewest_swaps(problem);
    const WorkBudget budget{maker.below(2U << maker.below(18))};
    for (const Method method : {Method::plain, Method::full}) {
      const auto result = swap_insert(problem.shorter, problem.longer, budget, method).value();
      ASSERT_TRUE(is_matching(problem, result.matching)) << problem;
      ASSERT_EQ(crossings_by_pairs(result.matching), result.distance.swaps) << problem;
      ASSERT_LE(result.distance.swaps_lower_bound, truth) << problem;
      unproven += !result.distance.optimal();
    }
  }
  EXPECT_GT(unproven, 100);
}

TEST(SwapInsert, ProvesWhatThePlainDpFinds) {
  CaseMaker maker(2);
  for (int round = 0; round < 3000; ++round) {
    const Case problem =
        round % 20 == 0 ? maker.imbalanced(60, 2 + maker.below(5), 2) : maker.small();
    const Distance distance = swap_insert(problem.shorter, problem.longer).value().distance;
    ASSERT_EQ(distance.swaps, fewest_swaps(problem)) << problem;
    ASSERT_TRUE(distance.optimal()) << problem;
  }
}

TEST(SwapInsert, ProofsAgreeWhenBothSequencesAreReversed) {
  CaseMaker maker(3);
  for (int round = 0; round < 20; ++round) {
    Case problem = maker.edited_text(500, 300, 15);
    for (int moves = 0; moves < round % 4; ++moves) maker.move_block(problem.longer, 60, 200);
    const Distance forward = swap_insert(problem.shorter, problem.longer).value().distance;
    std::reverse(problem.shorter.begin(), problem.shorter.end());
    std::reverse(problem.longer.begin(), problem.longer.end());
    const Distance backward = swap_insert(problem.shorter, problem.longer).value().distance;
    ASSERT_TRUE(forward.optimal() && backward.optimal()) << problem;
    ASSERT_EQ(forward.swaps, backward.swaps) << problem;
  }
}

TEST(SwapInsert, SymbolsMayBeAnyNumbers) {
  const Sequence shorter{0xffffffff, 7, 0x80000000};
  const Sequence longer{7, 0x80000000, 7, 0xffffffff};
  EXPECT_EQ(swap_insert(shorter, longer).value().matching, (std::vector<Position>{3, 0, 1}));
}

TEST(SwapInsert, PureInsertionsNeedNoBudget) {
  const auto result = swap_insert(letters("abab"), letters("bbabbaaba"), {0}).value();
  EXPECT_EQ(result.distance.swaps, 0U);
  EXPECT_EQ(result.states, 0U);
}

TEST(SwapInsert, PermutationsNeedNoBudgetAndCountPast32Bits) {
  constexpr std::uint64_t size = 100'000;
  Sequence ascending(size);
  std::iota(ascending.begin(), ascending.end(), 0);
  const Sequence descending(ascending.rbegin(), ascending.rend());
  const auto result = swap_insert(ascending, descending, {0}).value();
  EXPECT_EQ(result.distance.swaps, size * (size - 1) / 2);
  EXPECT_TRUE(result.distance.optimal());
  EXPECT_EQ(result.states, 0U);
}

TEST(SwapInsert, KeepsRunsTogetherWithNoBudget) {
  const auto result = swap_insert(letters("XYa.b.c"), letters("..a.b.c..XY"), {0}).value();
  EXPECT_EQ(result.matching, (std::vector<Position>{9, 10, 2, 3, 4, 5, 6}));
}

}  // namespace
}  // namespace swapdiff::test
