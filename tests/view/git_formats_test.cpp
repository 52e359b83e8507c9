// The formats that git also has, against real git.

#include <gtest/gtest.h>

#include <random>

#include "support/scratch_repository.h"
#include "view/render.h"

namespace swapdiff::test {
namespace {

std::string noise(std::size_t size, unsigned seed) {
  std::mt19937 random(seed);
  std::string bytes(size, '\0');
  for (std::size_t i = 1; i < size; ++i) bytes[i] = static_cast<char>(random());
  return bytes;
}

class GitFormats : public testing::Test {
 protected:
  GitFormats() {
    const std::string code = function("first", 12) + function("second", 12);
    repo.write("code.c", code);
    repo.write("with space.txt", "no end");
    repo.write("caf\xc3\xa9 \"q\"\t.txt", "one\r\ntwo\r\n\x1b[31m\n");
    repo.write("gone.txt", "goodbye\n");
    repo.write("run.sh", "ls\n");
    repo.write("becomes_link", "text\n");
    repo.write("image.bin", noise(300, 1));
    repo.write("src/old/name.c", function("renamed", 30));
    repo.write("a/very/long/path/that/does/not/fit/in/the/stat/view/at/all/same.c", "same\n");
    repo.commit();
    repo.write("code.c", replaced(replaced(code, "first_step_2", "new"), "second_step_9", "newer"));
    repo.write("with space.txt", "no end\nstill none");
    repo.write("caf\xc3\xa9 \"q\"\t.txt", "one\r\n2\r\n\x1b[32m\n");
    repo.remove("gone.txt");
    repo.write_executable("run.sh", "ls\n");
    repo.remove("becomes_link");
    repo.symlink("becomes_link", "code.c");
    repo.write("image.bin", noise(500, 2));
    repo.remove("src/old/name.c");
    repo.write("src/new/name.c", function("renamed", 30));
    repo.write("a/very/long/path/that/does/not/fit/in/the/stat/view/at/all/same.c",
               function("big", 90));
    repo.write("empty", "");
    repo.commit("A subject\n\nAnd a body,\n\n  indented.");
  }

  void expect_as_git(const std::vector<std::string>& options,
                     const std::vector<std::string>& ours_only = {}) {
    std::vector<std::string> arguments{"diff", "HEAD~", "HEAD"};
    arguments.insert(arguments.end(), options.begin(), options.end());
    const std::string expected = repo.git(arguments);
    arguments.front() = "swapdiff";
    arguments.insert(arguments.end(), ours_only.begin(), ours_only.end());
    EXPECT_EQ(repo.git(arguments), expected);
  }

  ScratchRepository repo;
};

TEST_F(GitFormats, PatchIsTheSame) {
  for (const char* option : {"-U0", "-U3", "-U11", "-R"})
    expect_as_git({option}, {"--format=patch"});
}

TEST_F(GitFormats, ListsAreTheSame) {
  for (const char* quote : {"true", "false"}) {
    repo.git({"config", "core.quotePath", quote});
    for (const char* list : {"--stat", "--name-only", "--name-status"}) expect_as_git({list});
  }
}

TEST_F(GitFormats, CommitHeaderIsTheSame) {
  EXPECT_EQ(repo.git({"swapdiff", "show", "--format=patch"}), repo.git({"show"}) + '\n');
}

TEST_F(GitFormats, IgnoredChangesAreTheSame) {
  const std::string code = function("only", 40);
  repo.write("code.c", code);
  repo.commit();
  std::string edited = replaced(code, "step_20", "changed");
  for (const char* line :
       {"  input += only_step_3(", "  input += only_step_19(", "  input += only_step_35("}) {
    edited = replaced(edited, line, '\n' + std::string(line));
  }
  repo.write("code.c", replaced(edited, "+= only_step_21", "+=   only_step_21"));
  repo.commit();
  for (const char* ignore : {"--ignore-blank-lines", "-b", "-w"})
    expect_as_git({ignore}, {"--format=patch"});
}

TEST_F(GitFormats, BinaryPatchAppliesBothWays) {
  const std::string patch = repo.git({"swapdiff", "--format=patch", "--binary", "HEAD~", "HEAD"});
  // In a repository without the objects, `git apply` must take the content from the patch.
  ScratchRepository other;
  other.check({"tar", "-x"}, repo.git({"archive", "HEAD~"}));
  other.commit();
  other.git({"apply", "--index"}, patch);
  EXPECT_EQ(other.git({"write-tree"}), repo.id_of("HEAD^{tree}") + '\n');
  other.git({"apply", "--index", "-R", "--include=image.bin"}, patch);
  EXPECT_EQ(other.read("image.bin"), noise(300, 1));
}

TEST_F(GitFormats, AFileThatIsTooLargeStopsGitApply) {
  FilePair pair = modified("run.sh", "", "");
  pair.content_kind = ContentKind::too_large;
  const std::string patch =
      render(compare_plainly({pair, added("new", "text\n")}), view(Format::patch));
  EXPECT_EQ(occurrences(patch, "differs, too large"), 1);
  EXPECT_NE(repo.run({"git", "apply"}, patch).status, 0);
}

}  // namespace
}  // namespace swapdiff::test
