#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

class GeneratedFile : public ProgramTest {
 protected:
  void SetUp() override {
    write("deps.lock", lines("old", 5));
    commit();
  }
  void mark() { write(".gitattributes", "*.lock linguist-generated\n"); }
  [[nodiscard]] bool is_folded(const Words& arguments) const {
    const std::string shown = swapdiff(arguments).out;
    EXPECT_THAT(shown, HasSubstr("deps.lock"));
    return shown.find("fresh") == std::string::npos;
  }
};

TEST_F(GeneratedFile, FoldsToItsCountsExceptInGitsFormatsAndTheCheck) {
  mark();
  commit();
  write("deps.lock", lines("old", 5) + lines("fresh", 2));
  EXPECT_TRUE(is_folded({}));
  EXPECT_THAT(swapdiff({}).out, HasSubstr("generated, +2 -0"));
  EXPECT_THAT(swapdiff({"--format=summary"}).out, HasSubstr("0 of 2 changed lines need reading"));
  EXPECT_FALSE(is_folded({"--expand"}));
  EXPECT_EQ(swapdiff({"--check-moves-only"}).status, 1);
  expect_same_as_git({});
}

TEST_F(GeneratedFile, IsShownWhereTheSameChangeSetsTheAttribute) {
  mark();
  write("deps.lock", lines("fresh", 2));
  EXPECT_FALSE(is_folded({}));
  git({"add", "."});
  EXPECT_FALSE(is_folded({"--cached"}));
  EXPECT_FALSE(is_folded({"HEAD"}));
  commit();
  EXPECT_FALSE(is_folded({"show"}));
  EXPECT_FALSE(is_folded({"show", "--", "deps.lock"}));
  EXPECT_FALSE(is_folded({"HEAD~", "HEAD"}));
}

TEST_F(GeneratedFile, IsShownWhereAFileIsRenamedToBecomeOne) {
  mark();
  git({"mv", "deps.lock", "main.c"});
  commit();
  remove("main.c");
  write("deps.lock", lines("old", 5) + lines("fresh", 1));
  commit();
  EXPECT_FALSE(is_folded({"show"}));
}

}  // namespace
}  // namespace swapdiff::test
