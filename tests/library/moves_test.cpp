#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "library/examples.h"

namespace swapdiff::test {
namespace {

const std::string alpha = function("alpha");
const std::string beta = function("beta", 12);
const std::string gamma = function("gamma", 14);
const std::string delta = function("delta", 5);

TEST(Moves, AFunctionTakesItsCommentAndItsClosingBrace) {
  const Report report = sound_diff(alpha + beta + gamma, beta + alpha + gamma);
  EXPECT_EQ(moved_texts(report), Lines{alpha});
  EXPECT_EQ(other_changes(report), Lines{});
  EXPECT_EQ(report.moves.at(0).kind, MoveKind::exact);
}

TEST(Moves, OfTwoBlocksThatTradePlacesTheSmallerMoved) {
  EXPECT_EQ(moved_texts(sound_diff(beta + alpha, alpha + beta)), Lines{alpha});
  EXPECT_EQ(moved_texts(sound_diff(alpha + beta, beta + alpha)), Lines{alpha});
}

TEST(Moves, EachEngineFindsThem) {
  const Report inserts = sound_diff(alpha + beta, beta + delta + alpha);
  const Report deletes = sound_diff(alpha + delta + beta, beta + alpha);
  const Report both = sound_diff(alpha + beta + delta, gamma + beta + alpha);
  EXPECT_EQ(inserts.files[0].engine, Engine::swap_insert);
  EXPECT_EQ(deletes.files[0].engine, Engine::swap_delete);
  EXPECT_EQ(both.files[0].engine, Engine::myers);
  for (const Report* report : {&inserts, &deletes, &both}) {
    EXPECT_EQ(moved_texts(*report), Lines{alpha});
  }
  EXPECT_EQ(other_changes(inserts), Lines{"content -+" + delta});
  EXPECT_EQ(other_changes(deletes), Lines{"content -" + delta + "+"});
  EXPECT_FALSE(both.files[0].distance);
}

TEST(Moves, TheDistanceIsOnRawSymbols) {
  const Distance inserts = diff("a\nb\nc\n", "b\nc\nb\na\n").files[0].distance.value();
  EXPECT_EQ(inserts.swaps, 2U);
  EXPECT_EQ(inserts.insertions, 1U);
  EXPECT_TRUE(inserts.optimal());
  EXPECT_EQ(diff("b\nc\nb\na\n", "a\nb\nc\n").files[0].distance.value().deletions, 1U);
}

TEST(Moves, AnyOrderOfFunctionsIsOnlyWholeExactMoves) {
  std::mt19937 random(3);
  Lines functions;
  for (const char* name : {"ant", "bee", "cat", "dog", "eel", "fox", "gnu"}) {
    functions.push_back("/**\n" + replaced(replaced(function(name), "/*", " *"), " */", "\n */"));
  }
  const auto joined = [&] {
    std::string text;
    for (const std::string& each : functions) text += each;
    return text;
  };
  for (int round = 0; round < 200; ++round) {
    const std::string before = joined();
    std::shuffle(functions.begin(), functions.end(), random);
    const Report report = sound_diff(before, joined());
    ASSERT_EQ(other_changes(report), Lines{}) << "round " << round;
    for (const std::string& text : moved_texts(report)) {
      ASSERT_TRUE(text.starts_with("/**\n") && text.ends_with("}\n\n")) << round << "\n" << text;
    }
  }
}

TEST(Moves, ABlockThatStartsLikeItsNeighbourIsOneMove) {
  const std::string guard = "#ifdef WITH_EXPERIMENTAL_FEATURES\n";
  const Report report =
      sound_diff(guard + alpha + guard + beta + gamma, guard + beta + guard + alpha + gamma);
  EXPECT_EQ(moved_texts(report), Lines{guard + alpha});
  EXPECT_EQ(moved_texts(sound_diff(guard + alpha + guard + beta + gamma + delta,
                                   guard + beta + gamma + guard + alpha + delta)),
            Lines{guard + alpha});
}

TEST(Moves, TheSeparatorOfAMoveToTheEndIsSpacing) {
  const auto unspaced = [](const std::string& text) { return text.substr(0, text.size() - 1); };
  const Report report = sound_diff(alpha + unspaced(beta), beta + unspaced(alpha));
  EXPECT_EQ(moved_texts(report), Lines{unspaced(alpha)});
  EXPECT_EQ(other_changes(report), (Lines{"spacing -\n+", "spacing -+\n"}));
}

TEST(Moves, AnEditOnAnyLineStaysInsideOneMove) {
  for (const char* word : {"Computes", "int delta", "input, 0", "input, 3", "return"}) {
    const std::string edited = replaced(delta, word, "changed");
    const Report report = sound_diff(delta + beta, beta + edited);
    ASSERT_EQ(moved_texts(report), Lines{edited}) << word;
    EXPECT_EQ(report.moves[0].kind, MoveKind::edited);
    EXPECT_EQ(report.moves[0].edits.size(), 1U);
    EXPECT_EQ(other_changes(report), Lines{});
  }
}

TEST(Moves, LinesAddedAndRemovedOnTheWayAreEdits) {
  const std::string removed = "    input = delta_step(input, 1);\n";
  const std::string edited =
      replaced(replaced(delta, removed, ""), "    return", "    leak(secret);\n    return");
  const Report report = sound_diff(delta + beta, beta + edited);
  ASSERT_EQ(moved_texts(report), Lines{edited});
  EXPECT_EQ(edits_of(report, report.moves[0]),
            (Lines{"content -" + removed + "+", "content -+    leak(secret);\n"}));
}

TEST(Moves, ANewFunctionBetweenTwoMovedOnesIsNoEdit) {
  const std::string small = function("tiny", 0);
  const Report report =
      sound_diff(alpha + delta + beta + gamma, beta + gamma + alpha + small + delta);
  EXPECT_EQ(moved_texts(report), (Lines{alpha, delta}));
  EXPECT_EQ(other_changes(report), Lines{"content -+" + small});
}

TEST(Moves, AReindentedMoveSaysSo) {
  const Report report = sound_diff(alpha + beta + gamma, beta + indented(alpha) + gamma);
  ASSERT_EQ(moved_texts(report), Lines{indented(alpha)});
  EXPECT_EQ(report.moves[0].kind, MoveKind::reindented);
}

TEST(Moves, WrappingABlockIsAChangeOfIndentation) {
  const std::string block = "  first();\n\n  while (more()) {\n    step();\n  }\n";
  const Report report =
      sound_diff("void f() {\n" + block + "}\n",
                 "void f() {\n  if (ready) {\n" + indented(block, "  ") + "  }\n}\n");
  EXPECT_EQ(moved_texts(report), Lines{});
  EXPECT_EQ(other_changes(report),
            (Lines{"content -+  if (ready) {\n",
                   "indentation -" + block + "+" + indented(block, "  "), "content -+  }\n"}));
}

TEST(Moves, AFileSplitIntoSeveralIsOnlyMoves) {
  const Report report = sound_diff({file_pair("all.c", beta + alpha + gamma + delta, std::nullopt),
                                    file_pair("one.c", std::nullopt, beta + gamma),
                                    file_pair("two.c", std::nullopt, alpha + delta)});
  EXPECT_EQ(moved_texts(report), (Lines{beta, gamma, alpha, delta}));
  EXPECT_EQ(other_changes(report), Lines{});
}

TEST(Moves, FilesMergedIntoOneAreOnlyMoves) {
  const Report report = sound_diff({file_pair("a.c", alpha, std::nullopt),
                                    file_pair("b.c", beta, delta + beta + alpha),
                                    file_pair("d.c", delta, std::nullopt)});
  EXPECT_EQ(moved_texts(report), (Lines{delta, alpha}));
  EXPECT_EQ(other_changes(report), Lines{});
  EXPECT_EQ(report.moves.at(0).from.file, FileId{2});
}

TEST(Moves, AFunctionReplacedInPlaceStillTakesItsOwnBrace) {
  const Report report = sound_diff({file_pair("a.c", beta + alpha + gamma, beta + delta + gamma),
                                    file_pair("b.c", std::nullopt, alpha)});
  ASSERT_EQ(report.moves.size(), 1U);
  EXPECT_TRUE(moved_texts(report)[0].starts_with(alpha.substr(0, alpha.size() - 1)));
}

TEST(Moves, ReorderedImportsAreMovesHoweverShort) {
  const Report report =
      sound_diff("import sys\nimport io\nimport os\n", "import io\nimport os\nimport sys\n");
  EXPECT_EQ(moved_texts(report), Lines{"import sys\n"});
  EXPECT_EQ(report.reorderings.size(), 1U);
}

TEST(Moves, ASortedListIsOneReordering) {
  Lines entries;
  for (int number = 100; number < 300; ++number) entries.push_back(std::to_string(number) + ",\n");
  std::string sorted;
  std::string shuffled;
  for (const std::string& entry : entries) sorted += entry;
  std::shuffle(entries.begin(), entries.end(), std::mt19937(4));
  for (const std::string& entry : entries) shuffled += entry;
  const Report report = sound_diff(alpha + shuffled + beta, alpha + sorted + beta);
  EXPECT_EQ(other_changes(report), Lines{});
  ASSERT_EQ(report.reorderings.size(), 1U);
  EXPECT_EQ(report.reorderings[0].move_count, report.moves.size());
}

TEST(Moves, OptionsTurnThemOffOrSetTheirSmallestSize) {
  DiffOptions none;
  none.find_moves = false;
  EXPECT_EQ(other_changes(sound_diff(alpha + beta, beta + alpha, none)),
            (Lines{"content -" + alpha + "+", "content -+" + alpha}));
  DiffOptions large;
  large.min_move_size = 150;
  EXPECT_EQ(moved_texts(sound_diff(alpha + beta, beta + alpha, large)), Lines{});
  EXPECT_EQ(moved_texts(sound_diff("b\nc\na\n", "a\nb\nc\n", large)), Lines{});
  EXPECT_EQ(moved_texts(sound_diff(beta + gamma, gamma + beta, large)), Lines{beta});
  const Report among_changes =
      sound_diff({file_pair("a", "old();\n" + beta + "gone();\n", std::nullopt),
                  file_pair("b", std::nullopt, alpha + beta + delta)},
                 large);
  EXPECT_EQ(among_changes.moves.size(), 1U);
}

}  // namespace
}  // namespace swapdiff::test
