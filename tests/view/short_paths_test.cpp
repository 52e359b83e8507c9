#include "wording/short_paths.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <random>
#include <set>

#include "view/render.h"

namespace swapdiff::test {
namespace {

TEST(ShortPaths, KeepOnlyWhatTellsFilesApart) {
  const Report report =
      compare({added("src/main/java/org/Tool.java", "a"), added("src/test/java/org/Tool.java", "b"),
               added("x/a/one.c", "c"), added("x/b/one.c", "d"), added("one.c", "e"),
               renamed("old/two.c", "new/two.c", "f")});
  const ShortPaths paths(report, "…");
  EXPECT_EQ(paths.of("src/main/java/org/Tool.java"), "main/…/Tool.java");
  EXPECT_EQ(paths.of("x/b/one.c"), "b/one.c");
  EXPECT_EQ(paths.of("one.c"), "one.c");
  EXPECT_EQ(paths.of("old/two.c"), "two.c");
}

TEST(ShortPaths, NeverGiveTwoFilesOneName) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    std::mt19937 random(seed);
    std::set<std::string> paths;
    while (paths.size() < 6) {
      std::string path = "f";
      for (auto depth = random() % 5; depth > 0; --depth)
        path.insert(0, "dir" + std::to_string(random() % 4) + '/');
      paths.insert(path);
    }
    std::vector<FilePair> pairs;
    pairs.reserve(paths.size());
    for (const std::string& path : paths) pairs.push_back(added(path, ""));
    const Report report = compare(pairs);
    std::set<std::string> names;
    for (const std::string& path : paths)
      EXPECT_TRUE(names.insert(ShortPaths(report, "…").of(path)).second) << seed;
  }
}

TEST(ShortPaths, ANarrowSummaryCutsNoName) {
  const std::string directory = "plugins/core/src/main/java/org/example/build/settings/";
  const std::string block = function("createMirrorSelectorForRepository", 9);
  const Report report = compare({modified(directory + "RepositoryConfiguration.java",
                                          block + function("stays", 20), function("stays", 20)),
                                 modified(directory + "maven/DefaultMavenSettings.java",
                                          function("host", 20), function("host", 20) + block)});
  const std::string summary = render(report, view(Format::summary));
  EXPECT_THAT(summary, testing::HasSubstr("createMirrorSelectorForRepository\n"));
  EXPECT_THAT(summary, testing::HasSubstr(" from RepositoryConfiguration.java\n"));
  EXPECT_EQ(occurrences(summary, "…") + occurrences(summary, "/"), 0) << summary;
}

}  // namespace
}  // namespace swapdiff::test
