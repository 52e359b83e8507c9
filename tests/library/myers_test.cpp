#include "swapdiff/myers.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace swapdiff {
namespace {

using Sequence = std::vector<Symbol>;

Sequence random_sequence(std::mt19937& random, std::size_t size, Symbol alphabet) {
  Sequence sequence(size);
  // Far apart, since symbols may be any integers.
  for (Symbol& symbol : sequence) symbol = static_cast<Symbol>(random() % alphabet) * 0x1000193U;
  return sequence;
}

std::size_t quadratic_lcs(const Sequence& one, const Sequence& other) {
  std::vector<std::size_t> row(other.size() + 1);
  for (const Symbol symbol : one) {
    const std::vector<std::size_t> above = row;
    for (std::size_t j = 1; j <= other.size(); ++j) {
      row[j] = symbol == other[j - 1] ? above[j - 1] + 1 : std::max(above[j], row[j - 1]);
    }
  }
  return row.back();
}

std::size_t checked_length(const MyersResult& result, const Sequence& one, const Sequence& other) {
  std::size_t length = 0;
  swapdiff::Run previous;
  for (const swapdiff::Run run : result.runs) {
    EXPECT_GE(run.old_begin, previous.old_span().end);
    EXPECT_GE(run.new_begin, previous.new_span().end);
    for (Position k = 0; k < run.length; ++k) {
      EXPECT_EQ(one.at(run.old_begin + k), other.at(run.new_begin + k));
    }
    length += run.length;
    previous = run;
  }
  return length;
}

TEST(Myers, EqualsTheQuadraticLcs) {
  std::mt19937 random(1);
  for (int round = 0; round < 4000; ++round) {
    const auto alphabet = static_cast<Symbol>(1 + random() % 12);
    const Sequence one = random_sequence(random, random() % (round % 20 == 0 ? 200 : 16), alphabet);
    const Sequence other =
        random_sequence(random, random() % (round % 30 == 0 ? 200 : 16), alphabet);
    const MyersResult result = myers(one, other);
    ASSERT_TRUE(result.minimal);
    ASSERT_EQ(checked_length(result, one, other), quadratic_lcs(one, other)) << "round " << round;
  }
}

TEST(Myers, PastItsBudgetStaysValidAndSaysSo) {
  std::mt19937 random(2);
  for (const std::size_t other_size : {100, 900, 2000}) {
    const Sequence one = random_sequence(random, 900, 6);
    const Sequence other = random_sequence(random, other_size, 6);
    const MyersResult result = myers(one, other, {1});
    EXPECT_FALSE(result.minimal);
    EXPECT_GE(checked_length(result, one, other) * 10, quadratic_lcs(one, other) * 7);
  }
}

}  // namespace
}  // namespace swapdiff
