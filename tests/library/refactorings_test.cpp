// Kinds of change from real histories on which a simple search for moves reads badly.

#include <gtest/gtest.h>

#include "library/examples.h"

namespace swapdiff::test {
namespace {

TEST(Refactorings, IndentingLookalikeFunctionsMovesNothing) {
  // The second function's checks, once indented, are exactly the first one's as they were.
  const std::string checks = "assert session.is_open\nassert session.user == owner\nassert ready\n";
  const std::string before = "def first():\n    with lock:\n" + indented(indented(checks)) +
                             "    finish(1)\n\ndef second():\n" + indented(checks) +
                             "    finish(2)\n";
  const Report report = sound_diff(before, "class Suite:\n" + indented(before));
  EXPECT_EQ(other_changes(report),
            (Lines{"content -+class Suite:\n", "indentation -" + before + "+" + indented(before)}));
}

TEST(Refactorings, OfTwoEqualBlocksTheReindentedOneMoved) {
  const std::string setup = "open_database(path);\nload_the_schema(path);\n";
  const std::string guard = "if (have_repository) {\n    prepare_the_error_buffer();\n";
  EXPECT_EQ(moved_texts(sound_diff(setup + guard + "}\n", guard + indented(setup) + "}\n")),
            Lines{indented(setup)});
}

TEST(Refactorings, OneBodySplitIntoTwoFunctionsIsTwoMoves) {
  const std::string copy =
      "    copy_entries(old_table);\n    copy_counters(old_table);\n    copy_locks(old_table);\n";
  const std::string release =
      "    free_entries(old_table);\n    free_counters(old_table);\n    free_locks(old_table);\n";
  const Report report =
      sound_diff(stays + "void grow() {\n" + copy + release + "}\n",
                 "void copy() {\n" + copy + "}\n\nvoid release() {\n" + release + "}\n\n" + stays +
                     "void grow() {\n    copy();\n    release();\n}\n");
  ASSERT_EQ(report.moves.size(), 2U);
  EXPECT_EQ(moved_texts(report)[0], copy);
  EXPECT_TRUE(moved_texts(report)[1].starts_with(release));
}

TEST(Refactorings, ARewrittenSignatureIsAnEditOfItsMove) {
  const std::string body = "    query_the_version(server);\n    print_the_version(server);\n}\n";
  const std::string arrived = "sds cli_version(void) {\n" + body;
  const Report report =
      sound_diff({file_pair("a.c", stays + "static char *benchmark() {\n" + body, stays),
                  file_pair("b.c", stays, stays + arrived)});
  EXPECT_EQ(moved_texts(report), Lines{arrived});
}

TEST(Refactorings, ABlockOfCommonLinesNeedsNoRareOne) {
  std::vector<std::string> rows;
  for (const char* from : {"char", "int", "long", "short", "float", "double"}) {
    for (const char* to : {"char", "int", "long", "short", "float", "double"}) {
      rows.push_back(std::string("template <>\nstruct convert<\n  ") + from + ",\n  " + to +
                     "\n> {\n  using checked = yes;\n};\n\n");
    }
  }
  const auto part = [&](std::size_t begin, std::size_t end) {
    std::string text;
    for (std::size_t row = begin; row < end; ++row) text += rows[row];
    return text;
  };
  const Report report =
      sound_diff(part(0, 36), part(0, 3) + part(6, 32) + part(3, 6) + part(32, 36));
  EXPECT_EQ(moved_texts(report), Lines{part(3, 6)});
  EXPECT_EQ(other_changes(report), Lines{});
}

TEST(Refactorings, AnEditedMoveMayStartLikeItsOldNeighbour) {
  const std::string head =
      "template <typename Stream>\ntemplate <typename Buffers>\nsize_t write(\n";
  const std::string edited = replaced(head, "size_t", "ssize_t") + function("plain");
  const Report report = sound_diff(head + function("plain") + head + stays, head + stays + edited);
  EXPECT_EQ(moved_texts(report), Lines{edited});
  EXPECT_EQ(other_changes(report), Lines{});
}

TEST(Refactorings, AReindentedMoveMayStartLikeItsNewNeighbour) {
  const std::string head = "TEMPLATE_OF_THE_CLASS\nNAME_OF_THE_CLASS::\n";
  const std::string block = head + function("swap");
  const Report report = sound_diff(function("top") + head + stays + block + "int end;\n",
                                   function("top") + indented(block) + head + stays + "int end;\n");
  EXPECT_EQ(moved_texts(report), Lines{indented(block)});
}

TEST(Refactorings, FunctionsThatStartAndEndAlikeMoveWholeBetweenFiles) {
  const auto locked = [](const std::string& name) {
    return "#ifdef WITH_LOCKING\n" +
           replaced(function(name), "}\n", "    release_the_lock(input);\n}\n#endif\n");
  };
  const auto rest = [&](const std::string& file) {
    return locked(file + "1") + locked(file + "2");
  };
  const auto changed = [&](const std::string& file, const std::string& leaves,
                           const std::string& arrives) {
    return file_pair(file, locked(file) + locked(leaves) + rest(file) + locked(file + "3"),
                     locked(file) + rest(file) + locked(arrives) + locked(file + "3"));
  };
  const Report report =
      sound_diff({changed("a", "x", "y"), changed("b", "y", "z"), changed("c", "z", "x")});
  EXPECT_EQ(moved_texts(report), (Lines{locked("y"), locked("z"), locked("x")}));
  EXPECT_EQ(other_changes(report), Lines{});
}

TEST(Refactorings, AFunctionBetweenLookalikesThatCameAndWentIsWhole) {
  const auto python = [](const std::string& name) {
    return "@registered\ndef " + name + "(items):\n    total = start_" + name + "(items)\n" +
           "    total += finish_" + name + "(items)\n    return total\n\n\n";
  };
  const Report report = sound_diff(
      {file_pair("a.py", python("one") + python("gone") + python("moved"), python("one")),
       file_pair("b.py", python("two"), python("two") + python("moved") + python("fresh"))});
  EXPECT_EQ(moved_texts(report), Lines{python("moved")});
  EXPECT_EQ(other_changes(report),
            (Lines{"content -" + python("gone") + "+", "content -+" + python("fresh")}));
}

TEST(Refactorings, ABlockMayBeMostlyACopyOfItsNeighbour) {
  const std::string shared = function("test_open");
  const std::string block = "browser = Mozilla;\n\n" + shared;
  const Report report =
      sound_diff(block + stays + shared + "int end;\n", stays + block + shared + "int end;\n");
  EXPECT_EQ(moved_texts(report), Lines{block});
  const Report before_copy =
      sound_diff("int top;\n" + block + stays + "int mid;\n" + shared + "int end;\n",
                 "int top;\n" + stays + "int mid;\n" + shared + block + "int end;\n");
  EXPECT_EQ(moved_texts(before_copy), Lines{block});
}

TEST(Refactorings, AMoveAmongRewrittenTextDoesNotStartWithABlankLine) {
  const std::string kept = function("kept");
  EXPECT_EQ(
      moved_texts(sound_diff("Gone now.\n\n" + kept + stays, stays + "Written afresh!\n\n" + kept)),
      Lines{kept});
}

}  // namespace
}  // namespace swapdiff::test
