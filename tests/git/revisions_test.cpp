#include <gmock/gmock.h>

#include "git/oracle.h"
#include "system/error.h"

namespace swapdiff::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// The branches "main" and "side" fork after two commits, and "merged" joins them.
class GitRevisions : public EachBackend {
 protected:
  GitRevisions() {
    repo.write("a.txt", "one\n");
    repo.write("dir/b.txt", "one\n1\n");
    repo.commit("First");
    repo.git({"tag", "-a", "-m", "A tag", "v1"});
    repo.write("a.txt", "two\n");
    repo.commit("Second");
    repo.git({"checkout", "-qb", "side"});
    repo.write("dir/b.txt", "side\n");
    repo.commit("On the side");
    repo.git({"checkout", "-q", "main"});
    repo.write("c.txt", "main\n");
    repo.commit("On main");
    repo.git({"checkout", "-qb", "merged"});
    repo.git({"merge", "-q", "side"});
    repo.git({"checkout", "-q", "main"});
    repo.write("a.txt", "staged\n");
    repo.git({"add", "a.txt"});
    repo.write("a.txt", "not staged\n");
  }
};
SWAPDIFF_ON_EACH_BACKEND(GitRevisions);

TEST_P(GitRevisions, EachWayToNameTwoTrees) {
  for (const Words& words :
       std::vector<Words>{{},
                          {"--cached"},
                          {"--cached", "v1"},
                          {"HEAD"},
                          {"@"},
                          {"@~1", "@^0"},
                          {"v1^0", "heads/side"},
                          {"ORIG_HEAD", "v1-1-g" + repo.id_of("side~").substr(0, 7)},
                          {"v1", "side"},
                          {"-R", "v1", "side"},
                          {"-R", "v1"},
                          {"main..side"},
                          {"main...side"},
                          {"side..."},
                          {"..side"},
                          {"side", "^main"},
                          {"side^!"},
                          {"v1^!"},
                          {"merged^-"},
                          {"merged^-2"},
                          {"merged^@"},
                          {"merged^2", "merged~2"},
                          {"v1^{tree}", "HEAD^{tree}"},
                          {"v1:dir", "side:dir"},
                          {"v1:", "side:"},
                          {"main@{1}", "@{-1}"},
                          {":/Second", "side^{/On the}"},
                          {repo.id_of("side").substr(0, 8), "main"},
                          {"v1", "side", "dir"},
                          {"a.txt", "dir"},
                          {"*.txt"}}) {
    expect_same_as_git(repo, words);
  }
}

TEST_P(GitRevisions, AMergeWithItsParentsIsComparedWithTheFirst) {
  EXPECT_THAT(name_status(compare(repo, {"merged^!"})), ElementsAre("M dir/b.txt"));
}

TEST_P(GitRevisions, Blobs) {
  const auto contents = [&](const Words& words) {
    Words result;
    for (const FilePair& pair : compare(repo, words)) {
      for (const auto& file : {pair.old_file, pair.new_file}) {
        result.push_back(file->path + '=' + std::string(file->content.view()));
      }
    }
    return result;
  };
  const std::string id = repo.id_of("v1:a.txt");
  EXPECT_THAT(contents({"v1:a.txt", "HEAD:c.txt"}), ElementsAre("a.txt=one\n", "c.txt=main\n"));
  EXPECT_THAT(contents({"v1:a.txt..:a.txt"}), ElementsAre("a.txt=one\n", "a.txt=staged\n"));
  EXPECT_THAT(contents({id, ":0:c.txt"}), ElementsAre(id + "=one\n", "c.txt=main\n"));
  EXPECT_THAT(contents({id, "a.txt"}), ElementsAre("a.txt=one\n", "a.txt=not staged\n"));
  EXPECT_THAT(contents({id, "v1:a.txt"}), ElementsAre());
  repo.write("untracked", "new\n");
  EXPECT_THAT(contents({"v1:a.txt", "untracked"}), ElementsAre("a.txt=one\n", "untracked=new\n"));
  repo.change_directory("dir");
  EXPECT_THAT(contents({"side:./b.txt", "v1:../a.txt"}),
              ElementsAre("dir/b.txt=side\n", "a.txt=one\n"));

  const EnterSandbox inside(repo);
  Repository repository(Config::load());
  EXPECT_EQ(repository.read_blob("v1:a.txt").view(), "one\n");
  EXPECT_EQ(repository.read_blob(id).view(), "one\n");
  EXPECT_THROW(static_cast<void>(repository.read_blob("v1")), Error);
  EXPECT_THROW(static_cast<void>(repository.read_blob("v1:none")), Error);
}

TEST_P(GitRevisions, WhatGitRefusesIsRefusedByName) {
  repo.write("side", "a file with the name of a branch\n");
  const std::string orphan = repo.git({"commit-tree", "-m", "Alone", "HEAD^{tree}"}).substr(0, 12);
  for (const auto& [words, reason] : std::vector<std::pair<Words, std::string>>{
           {{"nothing"}, "'nothing'"},
           {{"nothing", "--"}, "bad revision 'nothing'"},
           {{"^nothing"}, "bad revision '^nothing'"},
           {{"main..nothing"}, "'main..nothing'"},
           {{"~1"}, "'~1'"},
           {{"HEAD~99"}, "'HEAD~99'"},
           {{"side"}, "both a revision and a file"},
           {{"a.txt", "main"}, "'main'"},
           {{"HEAD:none", "HEAD:a.txt"}, "path 'none' does not exist in 'HEAD'"},
           {{"HEAD:a.txt"}, "'HEAD:a.txt'"},
           {{"HEAD:a.txt", "HEAD"}, "'HEAD:a.txt'"},
           {{"HEAD", "HEAD:a.txt"}, "'HEAD:a.txt'"},
           {{"--cached", "v1", "main"}, "--cached"},
           {{"main..." + orphan}, "no merge base"},
           {{"main...side", "v1"}, "'main...side'"},
           {{"@{upstream}"}, "upstream"},
           {{"HEAD", "--", "../elsewhere"}, "outside the repository"},
           {{"--", ":(nonsense)a"}, "'nonsense'"},
           {{"--", ""}, "empty"}}) {
    EXPECT_THAT(error_of(repo, words), HasSubstr(reason));
    Words command = {"git", "diff"};
    command.insert(command.end(), words.begin(), words.end());
    EXPECT_NE(repo.run(command).status, 0) << reason;
  }
  expect_same_as_git(repo, {"side", "--"});
}

TEST_P(GitRevisions, ATagWinsOverABranchOfTheSameName) {
  repo.git({"tag", "side", "v1^{}"});
  expect_same_as_git(repo, {"side", "main"});
}

}  // namespace
}  // namespace swapdiff::test
