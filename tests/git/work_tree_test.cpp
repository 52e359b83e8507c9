#include <gmock/gmock.h>

#include <random>

#include "git/oracle.h"

namespace swapdiff::test {
namespace {

using testing::ElementsAre;
using testing::EndsWith;

class GitWorkTree : public EachBackend {
 protected:
  void expect_all_views_as_git(const Words& git_only = {}) {
    expect_same_as_git(repo, {}, git_only);
    expect_same_as_git(repo, {"--cached"});
    expect_same_as_git(repo, {"HEAD"});
  }

  /// Older than the index, so that `lstat` alone can vouch for them.
  void backdate(const std::string& path) { repo.check({"touch", "-d", "2020-01-01", path}); }
};
SWAPDIFF_ON_EACH_BACKEND(GitWorkTree);

TEST_P(GitWorkTree, EachKindOfChange) {
  for (const std::string name : {"edited", "deleted", "mode", "to-link", "to-dir", "dir/to-file",
                                 "same", "emptied", "moved/away"}) {
    repo.write(name, lines_about(name));
  }
  repo.write("binary", std::string("a\0b", 3));
  repo.symlink("link", "edited");
  repo.commit();

  for (const char* name : {"deleted", "to-link", "to-dir", "dir", "link"}) repo.remove(name);
  repo.write("edited", "no newline");
  repo.write("emptied", "");
  repo.write("binary", std::string("a\0c\n+\n", 6));
  repo.write_executable("mode", lines_about("mode"));
  repo.symlink("to-link", "nowhere");
  repo.symlink("link", "same");
  repo.write("to-dir/inner", "inner\n");
  repo.write("dir", "a file now\n");
  repo.write("added", "new\n");
  repo.check({"mv", "moved", "elsewhere"});
  repo.symlink("moved", "elsewhere");
  expect_all_views_as_git();
  repo.git({"add", "--all"});
  expect_all_views_as_git();
  repo.commit();
  expect_same_as_git(repo, {"HEAD~", "HEAD"});
  expect_same_as_git(repo, {"-R", "HEAD~"});
}

TEST_P(GitWorkTree, OddNames) {
  const Words names = {"with space", "quo\"te", "new\nline", "tab\t",       "caf\xE9",
                       "-dash",      ":colon",  "st*r",      "back\\slash", "a",
                       "a.b/c",      "a-b",     "a0/c",      "diff --git a"};
  for (const std::string& name : names) repo.write(name, name + " 1\n");
  repo.commit();
  for (const std::string& name : names) repo.write(name, name + "\n@@ 2\n\\ x");
  expect_all_views_as_git();
  repo.commit();
  expect_same_as_git(repo, {"HEAD~", "HEAD"});
}

TEST_P(GitWorkTree, ATouchedFileIsNoChangeAndARestoredOneNoneFromHead) {
  repo.write("touched", "same\n");
  repo.write("restored", "first\n");
  repo.commit();
  backdate("touched");
  repo.write("restored", "second\n");
  repo.git({"add", "restored"});
  repo.write("restored", "first\n");
  EXPECT_THAT(name_status(compare(repo, {})), ElementsAre("M restored"));
  EXPECT_THAT(name_status(compare(repo, {"HEAD"}, {.read_content = false})), ElementsAre());
}

TEST_P(GitWorkTree, AnEditThatKeepsSizeAndTimeIsFoundIfTheIndexIsNoNewer) {
  repo.git({"config", "core.trustCtime", "false"});
  repo.write("file", "one\n");
  backdate("file");
  repo.commit();
  repo.write("file", "two\n");
  backdate("file");
  backdate(".git/index");
  EXPECT_THAT(name_status(compare(repo, {})), ElementsAre("M file"));
}

TEST_P(GitWorkTree, IntentToAdd) {
  repo.write("old", lines_about("old"));
  repo.write("readded", "first\n");
  repo.commit();
  repo.git({"rm", "-q", "--cached", "readded"});
  repo.check({"mv", "old", "renamed"});
  for (const char* name : {"new", "gone"}) repo.write(name, name);
  repo.write("empty", "");
  repo.git({"add", "-N", "new", "gone", "empty", "renamed", "readded"});
  expect_all_views_as_git();
  repo.remove("gone");
  repo.remove("empty");
  expect_all_views_as_git();
}

TEST_P(GitWorkTree, FilesThatGitIsToldNotToLookAt) {
  for (const char* name : {"assumed", "skipped", "assumed-gone"}) repo.write(name, "one\n");
  repo.commit();
  repo.git({"update-index", "--assume-unchanged", "assumed", "assumed-gone"});
  repo.git({"update-index", "--skip-worktree", "skipped"});
  for (const char* name : {"assumed", "skipped"}) repo.write(name, "changed\n");
  repo.remove("assumed-gone");
  expect_all_views_as_git();
}

TEST_P(GitWorkTree, FileSystemsWithoutModesOrLinks) {
  repo.write_executable("script", "one\n");
  repo.write("plain", "two\n");
  repo.symlink("link", "plain");
  repo.symlink("retargeted", "plain");
  repo.commit();
  repo.git({"config", "core.fileMode", "false"});
  repo.git({"config", "core.symlinks", "false"});
  for (const char* name : {"script", "link", "retargeted"}) repo.remove(name);
  repo.write("script", "edited\n");
  repo.write_executable("plain", "two\n");
  repo.write("link", "plain");
  repo.write("retargeted", "script");
  expect_all_views_as_git();
}

TEST_P(GitWorkTree, AConflictedFileShowsItsChangesAgainstOurs) {
  for (const char* name : {"both", "ours-deleted", "theirs-deleted"}) repo.write(name, name);
  repo.commit();
  repo.git({"checkout", "-qb", "side"});
  for (const char* name : {"both", "ours-deleted", "added"}) repo.write(name, "theirs\n");
  repo.remove("theirs-deleted");
  repo.commit();
  repo.git({"checkout", "-q", "main"});
  for (const char* name : {"both", "theirs-deleted", "added"}) repo.write(name, "ours\n");
  repo.remove("ours-deleted");
  repo.commit();
  ASSERT_NE(repo.run({"git", "merge", "side"}).status, 0);
  const auto pairs = compare(repo, {"both"});
  ASSERT_THAT(name_status(pairs), ElementsAre("U both", "M both"));
  EXPECT_EQ(pairs[1].new_file->content.view(), repo.read("both"));
  expect_all_views_as_git({"--ours"});
  EXPECT_EQ(compare(repo, {":2:both", ":3:both"}).at(0).new_file->content.view(), "theirs\n");
}

TEST_P(GitWorkTree, Submodules) {
  repo.git({"init", "-q", std::string("--object-format=") + GetParam(), "module"});
  const auto commit_inside = [&](const std::string& text) {
    repo.write("module/file", text);
    repo.git({"-C", "module", "add", "file"});
    repo.git({"-C", "module", "commit", "-qm", text});
  };
  commit_inside("one\n");
  repo.write(".gitmodules", "[submodule \"m\"]\n\tpath = module\n\turl = ./module\n");
  repo.commit();
  repo.write("module/untracked", "no change, to git\n");
  expect_all_views_as_git();
  repo.write("module/file", "dirty\n");
  expect_all_views_as_git();
  EXPECT_THAT(std::string(compare(repo, {}).at(0).new_file->content.view()), EndsWith("-dirty\n"));
  commit_inside("two\n");
  expect_all_views_as_git();
  repo.commit();
  expect_same_as_git(repo, {"HEAD~", "HEAD", "--", "module/"});
  expect_same_as_git(repo, {"HEAD~"});
  repo.git({"config", "diff.ignoreSubmodules", "all"});
  expect_same_as_git(repo, {"HEAD~", "HEAD"});
  repo.git({"config", "submodule.m.ignore", "dirty"});
  expect_same_as_git(repo, {"HEAD~", "HEAD"});
  repo.remove("module/.git");
  expect_all_views_as_git();
  repo.remove("module");
  expect_all_views_as_git();
}

TEST_P(GitWorkTree, AFilePastTheLimitIsListedOnlyIfItChanged) {
  for (const char* name : {"edited", "touched", "moved"}) repo.write(name, lines_about(name));
  repo.write("small", "one\n");
  repo.commit();
  repo.write("edited", lines_about("EDITED"));
  backdate("touched");
  repo.git({"mv", "moved", "there"});
  backdate("there");
  repo.write("small", "two\n");
  const auto pairs = compare(repo, {"HEAD"}, {.max_file_size = 100});
  ASSERT_THAT(name_status(pairs), ElementsAre("M edited", "M small", "R100 moved there"));
  EXPECT_EQ(pairs[0].content_kind, ContentKind::too_large);
  EXPECT_EQ(pairs[1].new_file->content.view(), "two\n");
}

TEST_P(GitWorkTree, RandomEditsInEachIndexVersion) {
  std::mt19937 random(1);
  const Words names = {"a", "a.b", "a-", "b"};
  repo.write("keep", "keep\n");
  repo.commit();
  for (int round = 0; round < 12; ++round) {
    for (int edit = 0; edit < 6; ++edit) {
      std::string path = names[random() % 4];
      for (auto depth = random() % 3; depth > 0; --depth) {
        if (repo.run({"test", "-f", path}).status == 0) repo.remove(path);
        path += '/' + names[random() % 4];
      }
      repo.remove(path);
      if (random() % 4 != 0) repo.write(path, std::to_string(random() % 50) + '\n');
      if (edit == 1 && round % 2 == 0) repo.commit();
      if (edit == 3) repo.git({"add", "--all"});
    }
    repo.git({"update-index", "--index-version", std::to_string(2 + round % 3)});
    expect_all_views_as_git();
    expect_same_as_git(repo, {"--cached", "HEAD~"});
  }
}

}  // namespace
}  // namespace swapdiff::test
