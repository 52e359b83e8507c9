#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

const std::string hook = ".git/hooks/pre-commit";

class InstallTest : public ProgramTest {
 protected:
  ProcessResult commit_a_file(const std::string& name = "new.txt") {
    write(name, lines("change", ++changes_));
    git({"add", path(name)});
    return run({"git", "commit", "--quiet", "--message=A change"});
  }

  void expect_summary_of_a_commit() {
    const ProcessResult result = commit_a_file();
    EXPECT_EQ(result.status, 0);
    EXPECT_THAT(result.out + result.err, HasSubstr("new.txt"));
  }

  void install() const { git({"swapdiff", "install", "--hook"}); }
  void uninstall() const { git({"swapdiff", "uninstall", "--hook"}); }

 private:
  int changes_ = 0;
};

TEST_F(InstallTest, CanBeRepeatedAndUndone) {
  const std::string config = read(".git/config");
  EXPECT_THAT(git({"swapdiff", "install", "--hook"}), HasSubstr("Installed the hook"));
  const std::string installed = read(".git/config");
  EXPECT_THAT(git({"swapdiff", "install", "--hook"}), HasSubstr("already installed"));
  EXPECT_EQ(read(".git/config"), installed);
  EXPECT_EQ(read(hook), check({"cat", SWAPDIFF_SOURCE_DIRECTORY "/git-hooks/pre-commit"}));

  EXPECT_THAT(git({"swapdiff", "uninstall"}), HasSubstr("--hook"));
  EXPECT_THAT(git({"swapdiff", "uninstall", "--hook"}), HasSubstr("Removed the hook"));
  EXPECT_THAT(git({"swapdiff", "uninstall", "--hook"}), HasSubstr("not installed"));
  EXPECT_EQ(read(".git/config"), config);
  EXPECT_THAT(check({"ls", "-A", ".git/hooks"}), IsEmpty());
}

TEST_F(InstallTest, KeepsTheUsersOwnCommand) {
  git({"config", "difftool.swapdiff.cmd", "my-wrapper"});
  EXPECT_THAT(git({"swapdiff", "install"}), HasSubstr("Kept"));
  EXPECT_THAT(git({"swapdiff", "uninstall"}), HasSubstr("Kept"));
  EXPECT_EQ(git({"config", "difftool.swapdiff.cmd"}), "my-wrapper\n");
}

TEST_F(InstallTest, TheHookSummarisesExactlyWhatIsCommitted) {
  install();
  expect_summary_of_a_commit();  // The first commit, with no HEAD to compare with.
  write("other.txt", "other\n");
  make_a_move();
  write("other.txt", "changed\n");
  const std::string one_path = run({"git", "commit", "--quiet", "-m", "One", "other.txt"}).err;
  EXPECT_EQ(one_path, git({"swapdiff", "--format=summary", "HEAD~", "HEAD"}));
  const std::string all = run({"git", "commit", "--quiet", "-a", "-m", "All"}).err;
  EXPECT_THAT(all, HasSubstr("moved.txt"));
  EXPECT_EQ(all, git({"swapdiff", "--format=summary", "HEAD~", "HEAD"}));
}

TEST_F(InstallTest, AFailingOrMissingProgramBlocksNoCommit) {
  install();
  git({"config", "swapdiff.unit", "nonsense"});
  EXPECT_EQ(commit_a_file().status, 0);
  const ProcessResult missing = shell(
      "mkdir ../bin; ln -s $(type -P git dirname) ../bin; PATH=../bin git commit --allow-empty -qm "
      "x");
  EXPECT_EQ(missing.status, 0);
  EXPECT_THAT(missing.err, IsEmpty());
}

TEST_F(InstallTest, AProgramOutsidePathIsCalledByItsPath) {
  check({"bash", "-c", R"(mkdir "$0" && cp "`command -v git-swapdiff`" "$0")", "../it's"});
  check({path("../it's/git-swapdiff"), "install", "--hook"});
  EXPECT_THAT(read(hook), HasSubstr(R"(/it'\''s/git-swapdiff')"));
  expect_summary_of_a_commit();
  write("new.txt", "edited\n");
  EXPECT_THAT(git({"difftool", "-y", "-t", "swapdiff"}), HasSubstr("edited"));
  uninstall();
  EXPECT_FALSE(exists(hook));
  EXPECT_THAT(read(".git/config"), Not(HasSubstr("swapdiff")));
}

TEST_F(InstallTest, AnEarlierHookStillRunsAndCanReject) {
  for (const std::string earlier :
       {"#!/bin/sh\ntest ! -e veto\n", "#!/bin/sh -e\ntest ! -e veto\ntrue\n", "test ! -e veto\n",
        "#!/usr/bin/env python3\nimport os\nexit(os.path.exists('veto'))\n",
        "#!/usr/bin/env bash\n[[ $(basename $0) != pre-commit || ! -e veto ]]\n",
        "#!/bin/bash\n[[ $0 != \"${BASH_SOURCE[0]}\" || ! -e veto ]]\n",
        "#!/bin/sh\n[ -n \"$BASH\" ] || exec bash \"$0\"\n[[ ! -e veto ]]\n"}) {
    SCOPED_TRACE(earlier);
    write_executable(hook, earlier);
    install();
    install();
    write("veto", "");
    EXPECT_EQ(commit_a_file().status, 1);
    remove("veto");
    expect_summary_of_a_commit();
    uninstall();
    EXPECT_EQ(read(hook), earlier);
  }
}

TEST_F(InstallTest, AnEarlierLinkOrDisabledHookComesBackAsItWas) {
  write("scripts/check", "#!/bin/sh\nexit 1\n");
  symlink(hook, "../../scripts/check");
  install();
  expect_summary_of_a_commit();
  uninstall();
  EXPECT_EQ(check({"readlink", hook}), "../../scripts/check\n");
  EXPECT_EQ(read("scripts/check"), "#!/bin/sh\nexit 1\n");
}

TEST_F(InstallTest, NoHookIsEverOverwritten) {
  write_executable(hook, "#!/bin/sh\n# first\n");
  install();
  write_executable(hook, "#!/bin/sh\n# second\n");
  uninstall();
  install();
  write_executable(hook, read(hook) + "# third\n");
  install();
  uninstall();
  EXPECT_THAT(read(hook), HasSubstr("# second"));
  EXPECT_EQ(shell("cat .git/hooks/* | grep -Ec '^# (first|second|third)$'").out, "3\n");
}

TEST_F(InstallTest, AHookThatNeedsItsNameIsLeftAlone) {
  const std::string config = read(".git/config");
  const auto expect_refusal = [&] {
    EXPECT_TRUE(failed_with(swapdiff({"install", "--hook"}), "git swapdiff --for-hook"));
    EXPECT_EQ(check({"ls", "-A", ".git/hooks"}).find("before-swapdiff"), std::string::npos);
    EXPECT_EQ(read(".git/config"), config);
    remove(hook);
  };
  for (const char* dispatcher : {"#!/bin/sh\nrun $(realpath $0).d\n",
                                 "#!/bin/bash\n. \"$(dirname \"${BASH_SOURCE[0]}\")/helper\"\n",
                                 "#!/usr/bin/env python3\nimport sys\nrun(sys.argv[0])\n"}) {
    write_executable(hook, dispatcher);
    expect_refusal();
  }
  write_executable("tools/run", "#!/bin/sh\nrun $(basename $0).d\n");
  symlink(hook, "../../tools/run");
  expect_refusal();
  check({"cp", "/bin/false", hook});
  expect_refusal();
}

TEST_F(InstallTest, SharedHooksAreOnlyTouchedWithGlobal) {
  git({"config", "--global", "core.hooksPath", "~/hooks"});
  EXPECT_TRUE(failed_with(swapdiff({"install", "--hook"}), "other repositories"));
  EXPECT_FALSE(exists("../home/hooks"));
  git({"swapdiff", "install", "--global", "--hook"});
  uninstall();
  EXPECT_TRUE(exists("../home/hooks/pre-commit"));

  git({"config", "--global", "--unset", "core.hooksPath"});
  check({"rm", "-rf", ".git/hooks"});
  symlink(".git/hooks", home() + "/hooks");
  EXPECT_TRUE(failed_with(swapdiff({"install", "--hook"}), "other repositories"));
}

TEST_F(InstallTest, GlobalKeepsATemplateFromAnyConfig) {
  write_executable("../home/template/hooks/pre-commit", "#!/bin/sh\nexit 1\n");
  write("../home/.gitconfig", "");
  const std::string setting = "[init]\ntemplateDir = ~/template\n";
  write("../system", setting);
  set_variable("GIT_CONFIG_NOSYSTEM", std::nullopt);
  set_variable("GIT_CONFIG_SYSTEM", path("../system"));
  EXPECT_TRUE(failed_with(swapdiff({"install", "--global", "--hook"}), "system"));

  write("../system", "");
  write("../home/.config/git/config", setting);
  git({"swapdiff", "install", "--global", "--hook"});
  EXPECT_THAT(read("../home/.gitconfig"), Not(HasSubstr("templateDir")));
  git({"init", "--quiet"});
  EXPECT_EQ(commit_a_file().status, 1);
}

TEST_F(InstallTest, AnEditOfTheProgramLineIsNotLost) {
  install();
  check({"sed", "-i", "s/^program=.*/&; my-linter/", hook});
  install();
  uninstall();
  EXPECT_THAT(read(hook + ".saved-1"), HasSubstr("my-linter"));
}

TEST_F(InstallTest, HonoursHooksPathFromASubfolder) {
  git({"config", "core.hooksPath", "team/hooks"});
  write("sub/file", "");
  change_directory("sub");
  install();
  EXPECT_TRUE(exists("team/hooks/pre-commit"));
  expect_summary_of_a_commit();
}

TEST_F(InstallTest, WorksFromALinkedWorkTree) {
  commit();
  git({"worktree", "add", "--quiet", "../linked"});
  change_directory("../linked");
  install();
  EXPECT_TRUE(exists(hook));
  EXPECT_THAT(commit_a_file("../linked/there.txt").err, HasSubstr("there.txt"));
}

TEST_F(InstallTest, GlobalUsesTheTemplateAndLeavesNoTrace) {
  change_directory("../home");
  git({"swapdiff", "install", "--global", "--hook"});
  EXPECT_THAT(read("../home/.gitconfig"), Not(HasSubstr("hooksPath")));
  change_directory("");
  git({"init", "--quiet"});
  expect_summary_of_a_commit();
  git({"swapdiff", "uninstall", "--global", "--hook"});
  EXPECT_THAT(read("../home/.gitconfig"), IsEmpty());
}

TEST_F(InstallTest, GlobalUsesAGlobalHooksPath) {
  git({"config", "--global", "core.hooksPath", "relative"});
  EXPECT_TRUE(failed_with(swapdiff({"install", "--global", "--hook"}), "relative"));
  git({"config", "--global", "core.hooksPath", "~/hooks"});
  git({"swapdiff", "install", "--global", "--hook"});
  expect_summary_of_a_commit();
}

TEST_F(InstallTest, AnEarlierHookForTheMessageGetsTheSameCare) {
  const std::string second = ".git/hooks/prepare-commit-msg";
  const std::string earlier = "#!/bin/sh\necho \"Via $(basename $0) $2\" >>$1; test ! -e veto\n";
  write_executable(second, earlier);
  install();
  expect_summary_of_a_commit();
  EXPECT_THAT(git({"log", "--format=%B"}), HasSubstr("Via prepare-commit-msg message"));
  write("veto", "");
  EXPECT_EQ(commit_a_file().status, 1);
  uninstall();
  EXPECT_EQ(read(second), earlier);

  const std::string dispatcher = "#!/bin/sh\nrun $(realpath $0).d\n";
  write_executable(second, dispatcher);
  EXPECT_THAT(git({"swapdiff", "install", "--hook"}), HasSubstr(R"(--for-hook="$1")"));
  EXPECT_EQ(read(second), dispatcher);
  EXPECT_TRUE(exists(hook));
}

class PreCommitTest : public InstallTest {
 protected:
  void SetUp() override {
    if (shell("command -v pre-commit").status != 0) GTEST_SKIP() << "pre-commit is not installed";
    set_variable("PRE_COMMIT_HOME", home() + "/cache");
  }
};

TEST_F(PreCommitTest, RunsTheSummaryFromOurRepository) {
  ScratchRepository ours;
  const std::string source = SWAPDIFF_SOURCE_DIRECTORY;
  ours.check({"cp", "-r", source + "/git-hooks", source + "/.pre-commit-hooks.yaml", "."});
  write(".pre-commit-config.yaml", "repos:\n- repo: " + ours.path() + "\n  rev: " + ours.commit() +
                                       "\n  hooks:\n  - id: swapdiff-summary\n");
  commit();
  const ProcessResult loaded = run({"pre-commit", "install", "--install-hooks"});
  EXPECT_THAT(loaded.out + loaded.err, Not(HasSubstr("WARNING")));
  expect_summary_of_a_commit();
}

TEST_F(PreCommitTest, CanBeReinstalledOverOurHook) {
  write(".pre-commit-config.yaml", "repos: []\n");
  commit();
  check({"pre-commit", "install"});
  install();
  expect_summary_of_a_commit();
  check({"pre-commit", "install"});
  expect_summary_of_a_commit();
}

}  // namespace
}  // namespace swapdiff::test
