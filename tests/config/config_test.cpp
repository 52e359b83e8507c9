#include "config/config.h"

#include <unistd.h>

#include "cli/fixture.h"
#include "system/error.h"

namespace swapdiff::test {
namespace {

class ConfigTest : public ProgramTest {
 protected:
  [[nodiscard]] std::string loaded() const {
    const EnterSandbox inside(*this);
    const Config config = Config::load();
    std::string list;
    for (const Config::Entry& entry : config.entries()) {
      list += entry.key + (entry.value ? "\n" + *entry.value : "") + '\0';
    }
    return list;
  }

  void expect_same_list() const { EXPECT_EQ(loaded(), git({"config", "--list", "--null"})); }

  /// With nothing in PATH, loading fails if it has to ask git.
  void expect_same_list_without_git() {
    const std::string expected = git({"config", "--list", "--null"});
    const auto programs = process_options().environment.at("PATH");
    set_variable("PATH", home());
    EXPECT_EQ(loaded(), expected);
    set_variable("PATH", programs);
  }
};

TEST_F(ConfigTest, ReadsEverydaySyntaxItself) {
  write("../home/.gitconfig", R"(# A comment
; Another
[Core] QuotePath = off
[diff "My \"odd\" Driver.v2"]
	textconv = "tr a b  " -x ; a comment
	bare
	empty =
	spaced =   one   two   # a comment
	quoted = "#;" \"x\" \\ \t\n\b "" end
	continued = one \
  two
[alias]
	lg-2="!f() { echo \"$1\"; }; f"
	last = no line end)");
  expect_same_list_without_git();
}

TEST_F(ConfigTest, LeavesRareSyntaxToGit) {
  for (const char* text : {"[Old.Style]\nkey = 1\n", "[a]\r\nkey = 1\r\n", "[a]\nkey = x\ty\n",
                           "\xEF\xBB\xBF[a]\nkey = 1\n"}) {
    write("../home/.gitconfig", text);
    expect_same_list();
  }
}

TEST_F(ConfigTest, NamesABrokenFile) {
  for (const char* text : {"[a\n", "[a]\nkey = \"open\n", "[a]\nkey = \\q\n", "[a]\n1key = 1\n"}) {
    write("../home/.gitconfig", text);
    EXPECT_TRUE(failed_with(run({"git-swapdiff"}), ".gitconfig")) << text;
  }
}

TEST_F(ConfigTest, LayersEveryScopeAndFollowsIncludes) {
  write("../system", "[a]\nkey = system\n");
  write("../home/.config/git/config", "[a]\nkey = xdg\n[include]\npath = more\npath = absent\n");
  write("../home/.config/git/more", "[a]\nkey = included\n[include]\npath = ~/deeper\n");
  write("../home/deeper", "[a]\nkey = deeper\n");
  write("../home/.gitconfig", "[a]\nkey = global\n");
  git({"config", "a.key", "local"});
  write("sub/folder/file", "");
  change_directory("sub/folder");
  set_variable("GIT_CONFIG_NOSYSTEM", std::nullopt);
  set_variable("GIT_CONFIG_SYSTEM", path("../system"));
  set_variable("GIT_CONFIG_COUNT", "1");
  set_variable("GIT_CONFIG_KEY_0", "A.Sub.Key");
  set_variable("GIT_CONFIG_VALUE_0", "counted");
  set_variable("GIT_CONFIG_PARAMETERS", R"('A.key'='it'\''s'\!'' 'a.bare'= 'a.empty'='')");
  expect_same_list_without_git();
  set_variable("GIT_CONFIG_GLOBAL", path("../home/deeper"));
  expect_same_list_without_git();
}

TEST_F(ConfigTest, FindsTheRepositoryAsGitDoes) {
  commit();
  git({"config", "a.key", "local"});
  git({"worktree", "add", "--quiet", "../linked"});
  git({"clone", "--quiet", "--bare", ".", "../bare"});
  for (const char* directory :
       {"../linked", "../bare", "../bare/refs", ".git/objects", "../home"}) {
    change_directory(directory);
    expect_same_list_without_git();
  }
  set_variable("GIT_DIR", "../work/.git");
  expect_same_list_without_git();
}

TEST_F(ConfigTest, StopsAtACeiling) {
  write("sub/file", "");
  change_directory("sub");
  set_variable("GIT_CEILING_DIRECTORIES", path());
  EXPECT_THAT(loaded(), IsEmpty());
}

TEST_F(ConfigTest, HonoursConditionalIncludesAndWorkTreeConfig) {
  git({"config", "extensions.worktreeConfig", "true"});
  git({"config", "--worktree", "a.tree", "yes"});
  EXPECT_THAT(loaded(), HasSubstr("a.tree"));
  git({"config", "--unset", "extensions.worktreeConfig"});
  write("../home/.gitconfig", "[includeIf \"onbranch:main\"]\npath = on-main\n");
  write("../home/on-main", "[a]\nbranch = yes\n");
  EXPECT_THAT(loaded(), HasSubstr("a.branch"));
}

TEST_F(ConfigTest, TrustsAnotherUsersRepositoryOnlyIfItIsSafe) {
  git({"config", "a.key", "local"});
  if (chown(path().c_str(), geteuid() + 1, getegid()) != 0) GTEST_SKIP() << "needs root";
  EXPECT_THAT(loaded(), Not(HasSubstr("a.key")));
  git({"config", "--global", "safe.directory", path()});
  EXPECT_THAT(loaded(), HasSubstr("a.key"));
}

TEST(ConfigValues, AreTypedAsInGit) {
  const Config config({{"a.flag", "no"},
                       {"a.flag", std::nullopt},
                       {"a.Sub.size", "2K"},
                       {"a.huge", "9999999999999g"},
                       {"a.word", "maybe"}});
  EXPECT_EQ(config.boolean("A.Flag"), true);
  EXPECT_EQ(config.integer("a.Sub.Size"), 2048);
  EXPECT_EQ(config.integer("a.sub.size"), std::nullopt);
  EXPECT_THROW((void)config.string("a.flag"), Error);
  EXPECT_THROW((void)config.integer("a.huge"), Error);
  EXPECT_THROW((void)config.boolean("a.word"), Error);
}

}  // namespace
}  // namespace swapdiff::test
