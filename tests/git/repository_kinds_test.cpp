#include <gmock/gmock.h>
#include <unistd.h>

#include "git/oracle.h"

namespace swapdiff::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class GitRepositoryKinds : public testing::Test {
 protected:
  GitRepositoryKinds() {
    for (const std::string version : {"1", "2", "3", "4"}) {
      for (const std::string path : {"top", "in/a", "in/b", "out/a", "out/deep/b"}) {
        repo.write(path, lines_about(path) + version + '\n');
      }
      repo.commit();
    }
  }

  void clone(Words options) {
    repo.git({"config", "uploadpack.allowFilter", "true"});
    options.insert(options.begin(), {"clone", "-q"});
    options.insert(options.end(), {"file://" + repo.path(), "../clone"});
    repo.git(options);
    repo.change_directory("../clone");
  }

  /// Stages one edit and leaves another, in the work tree at `top`.
  void edit(const std::string& top = "") {
    repo.write(top + "in/a", "staged\n");
    repo.git({"add", ":/in/a"});
    repo.write(top + "in/b", "not staged\n");
  }

  void expect_history_as_git() {
    expect_same_as_git(repo, {"HEAD~", "HEAD"});
    expect_same_as_git(repo, {"HEAD~...HEAD"});
    expect_same_commits_as_git(repo, {"HEAD"});
  }

  void expect_everything_as_git() {
    expect_same_as_git(repo, {});
    expect_same_as_git(repo, {"--cached", "HEAD~"});
    expect_same_as_git(repo, {"HEAD~"});
    expect_same_as_git(repo, {"HEAD", "--", "."});
    expect_history_as_git();
  }

  ScratchRepository repo;
};

TEST_F(GitRepositoryKinds, AnOrdinaryOneIsReadWithoutStartingGit) {
  edit();
  repo.git({"repack", "-adq"});
  repo.set_variable("PATH", "/nonexistent");
  EXPECT_THAT(name_status(compare(repo, {})), ElementsAre("M in/b"));
  EXPECT_THAT(name_status(compare(repo, {"--cached"})), ElementsAre("M in/a"));
  EXPECT_EQ(compare(repo, {"HEAD~2...main"}).size(), 5U);
  EXPECT_EQ(compare(repo, {"HEAD~:top", ":top"}).size(), 1U);
  EXPECT_EQ(walk(repo, {"HEAD"}, {.ancestors = false}).size(), 1U);
}

TEST_F(GitRepositoryKinds, None) {
  repo.remove(".git");
  EXPECT_THAT(error_of(repo, {}), HasSubstr("not a git repository"));
}

TEST_F(GitRepositoryKinds, UnbornBranch) {
  repo.git({"checkout", "-q", "--orphan", "new"});
  edit();
  expect_same_as_git(repo, {});
  expect_same_as_git(repo, {"--cached"});
  repo.remove(".git/index");
  expect_same_as_git(repo, {"--cached"});
  EXPECT_THAT(error_of(repo, {"HEAD"}), HasSubstr("'HEAD'"));
}

TEST_F(GitRepositoryKinds, LinkedWorkTree) {
  repo.git({"worktree", "add", "-q", "../linked", "HEAD~"});
  repo.git({"update-ref", "refs/worktree/mark", "HEAD"});
  repo.change_directory("../linked/in");
  edit("../linked/");
  expect_everything_as_git();
  expect_same_as_git(repo, {"main-worktree/HEAD", "HEAD"});
  repo.git({"update-ref", "refs/worktree/mark", "HEAD~"});
  expect_same_as_git(repo, {"worktree/mark", "HEAD"});
}

TEST_F(GitRepositoryKinds, BareAndAWorkTreeOfIt) {
  clone({"--bare"});
  expect_history_as_git();
  expect_same_as_git(repo, {"HEAD~", "HEAD", "--", "in"});
  EXPECT_THAT(error_of(repo, {}), HasSubstr("work tree"));
  repo.git({"worktree", "add", "-q", "../linked"});
  repo.change_directory("../linked");
  edit("../linked/");
  expect_everything_as_git();
}

TEST_F(GitRepositoryKinds, FromInsideTheGitDirectory) {
  edit();
  repo.change_directory(".git/refs");
  expect_history_as_git();
  expect_same_as_git(repo, {"--cached"});
  EXPECT_THAT(error_of(repo, {}), HasSubstr("work tree"));
}

TEST_F(GitRepositoryKinds, Shallow) {
  clone({"--depth=2"});
  edit("../clone/");
  expect_everything_as_git();
  EXPECT_EQ(name_status(walk(repo, {}).back().files).front(), "A in/a");
  EXPECT_THAT(error_of(repo, {"HEAD~2"}), HasSubstr("'HEAD~2'"));
}

TEST_F(GitRepositoryKinds, Alternates) {
  repo.git({"clone", "-q", "--shared", ".", "../clone"});
  repo.change_directory("../clone");
  edit("../clone/");
  expect_everything_as_git();
  repo.remove("../clone/.git/objects/info/alternates");
  repo.set_variable("GIT_ALTERNATE_OBJECT_DIRECTORIES", repo.path(".git/objects"));
  expect_everything_as_git();
}

TEST_F(GitRepositoryKinds, ReplacedObjects) {
  repo.git({"replace", "--graft", "HEAD", "HEAD~3"});
  expect_history_as_git();
  repo.git({"pack-refs", "--all"});
  repo.remove(".git/refs/replace");
  expect_history_as_git();
  repo.set_variable("GIT_NO_REPLACE_OBJECTS", "1");
  expect_history_as_git();
}

TEST_F(GitRepositoryKinds, Grafts) {
  repo.write(".git/info/grafts", repo.id_of("HEAD") + ' ' + repo.id_of("HEAD~3") + '\n');
  expect_history_as_git();
}

TEST_F(GitRepositoryKinds, NamedByTheEnvironment) {
  repo.check({"mv", ".git", "../store"});
  repo.set_variable("GIT_DIR", "../store");
  edit();
  expect_everything_as_git();
  repo.change_directory("in");
  repo.set_variable("GIT_DIR", "../../store");
  repo.set_variable("GIT_WORK_TREE", "..");
  expect_everything_as_git();
  repo.change_directory("../home");
  repo.set_variable("GIT_DIR", "../store");
  repo.set_variable("GIT_WORK_TREE", std::nullopt);
  repo.git({"config", "core.worktree", repo.path()});
  expect_everything_as_git();
}

TEST_F(GitRepositoryKinds, AnotherIndex) {
  repo.check({"cp", ".git/index", ".git/other"});
  repo.set_variable("GIT_INDEX_FILE", ".git/other");
  repo.change_directory("in");
  edit();
  expect_everything_as_git();
}

TEST_F(GitRepositoryKinds, SplitIndex) {
  repo.git({"update-index", "--split-index"});
  edit();
  expect_everything_as_git();
}

TEST_F(GitRepositoryKinds, SparseCheckoutAndSparseIndex) {
  for (const char* index : {"--no-sparse-index", "--sparse-index"}) {
    repo.git({"sparse-checkout", "set", "--cone", index, "in"});
    edit();
    expect_everything_as_git();
    EXPECT_EQ(compare(repo, {"HEAD~:out/a", ":out/a"}).size(), 1U);
  }
}

TEST_F(GitRepositoryKinds, PartialCloneFetchesWhatAComparisonLacksAtOnce) {
  clone({"--filter=blob:none"});
  const auto packs = [&] {
    return std::stoi(repo.check({"sh", "-c", "ls .git/objects/pack/*.pack | wc -l"}));
  };
  const int before = packs();
  EXPECT_EQ(compare(repo, {"HEAD~3", "HEAD~2"}).size(), 5U);
  EXPECT_EQ(packs(), before + 1);
  edit("../clone/");
  expect_everything_as_git();
}

TEST_F(GitRepositoryKinds, LargeFileStorage) {
  if (repo.run({"git", "lfs", "install", "--local"}).status != 0) GTEST_SKIP() << "needs git-lfs";
  repo.git({"lfs", "track", "*.big"});
  for (const char* name : {"edited.big", "touched.big"}) repo.write(name, lines_about(name, 500));
  repo.commit();
  repo.write("edited.big", lines_about("edited", 500));
  repo.check({"touch", "-d", "2020-01-01", "touched.big"});
  // The limit is for the pointer that git compares, not for the file.
  const auto pairs = compare(repo, {}, {.max_file_size = 1000});
  ASSERT_THAT(name_status(pairs), ElementsAre("M edited.big"));
  EXPECT_THAT(std::string(pairs[0].new_file->content.view()), HasSubstr("oid sha256:"));
  expect_everything_as_git();
}

TEST_F(GitRepositoryKinds, Extensions) {
  repo.git({"config", "core.repositoryFormatVersion", "1"});
  repo.git({"config", "extensions.preciousObjects", "true"});
  edit();
  expect_everything_as_git();
  repo.git({"config", "extensions.fromTheFuture", "true"});
  EXPECT_THAT(error_of(repo, {}), HasSubstr("fromthefuture"));
}

TEST_F(GitRepositoryKinds, AnotherUsersIsReadOnlyIfDeclaredSafe) {
  if (geteuid() != 0) GTEST_SKIP() << "only root can give a directory away";
  edit();
  repo.check({"chown", "-R", "12345", "."});
  EXPECT_THAT(error_of(repo, {}), HasSubstr("dubious ownership"));
  repo.git({"config", "--global", "safe.directory", repo.path()});
  expect_everything_as_git();
}

}  // namespace
}  // namespace swapdiff::test
