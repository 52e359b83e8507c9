#include <gtest/gtest.h>

#include <random>

#include "library/examples.h"
#include "support/sandbox.h"

namespace swapdiff::test {
namespace {

TEST(Sliding, ANewFunctionTakesItsOwnCommentOpener) {
  const auto documented = [](const std::string& name) {
    return "/**\n * About " + name + ".\n */\nvoid " + name + "() {\n}\n\n";
  };
  const std::string before = documented("one") + documented("three");
  const std::string after = documented("one") + documented("two") + documented("three");
  EXPECT_EQ(other_changes(sound_diff(before, after)), Lines{"content -+" + documented("two")});
  EXPECT_EQ(other_changes(sound_diff(after, before)), Lines{"content -" + documented("two") + "+"});
}

TEST(Sliding, ADeletionJoinsTheInsertionThatReplacesIt) {
  EXPECT_EQ(other_changes(sound_diff("top\n\n\n\nend\n", "top\n\nnew\n\nend\n")),
            Lines{"content -\n+new\n"});
}

TEST(Sliding, AnAmbiguousInsertionLandsWhereGitPutsIt) {
  const Lines pool = {"\n",         "\n",           "}\n",      "  }\n",
                      "if (x) {\n", "  if (y) {\n", "  a();\n", "    b();\n"};
  std::mt19937 random(5);
  const auto lines = [&](std::size_t most) {
    std::string text;
    for (std::size_t count = 1 + random() % most; count > 0; --count)
      text += pool[random() % pool.size()];
    return text;
  };
  const Sandbox sandbox;
  for (int round = 0; round < 80; ++round) {
    const std::string head = "start\n" + lines(4);
    const std::string repeated = lines(5);
    const std::string tail = round % 4 == 0 ? "" : lines(4);
    std::string before = head + repeated;
    std::string after = before + "  fresh();\n";
    before += tail;
    after.append(repeated).append(tail);
    sandbox.write("old", before);
    sandbox.write("new", after);
    const std::string patch = sandbox.run({"git", "diff", "--no-index", "-U0", "old", "new"}).out;
    if (patch.find("\n@@") != patch.rfind("\n@@")) continue;
    const std::vector<Range> inserted = inserted_ranges(sound_diff(before, after).files[0]);
    ASSERT_EQ(inserted.size(), 1U) << after;
    EXPECT_EQ(inserted[0].line, std::stoul(patch.substr(patch.find(" +") + 2))) << after;
  }
}

}  // namespace
}  // namespace swapdiff::test
