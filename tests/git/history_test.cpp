#include <gmock/gmock.h>

#include <random>

#include "git/oracle.h"
#include "support/parallel.h"
#include "system/error.h"

namespace swapdiff::test {
namespace {

using testing::ElementsAre;

/// Commits tagged c1 to c`count`, with merges, several roots, equal dates and clocks that go back.
void import_random_history(const Sandbox& repo, std::mt19937& random, unsigned count) {
  std::string stream;
  for (unsigned number = 1; number <= count; ++number) {
    const auto time = 1'600'000'000 + number / 2 * 10 - (random() % 6 == 0 ? random() % 200 : 0);
    stream += "commit refs/tags/c" + std::to_string(number) + "\nmark :" + std::to_string(number) +
              "\ncommitter Test <test@example.com> " + std::to_string(time) + " +0000\ndata <<.\n" +
              std::to_string(number) + "\n.\n";
    const std::size_t parents = number == 1 || random() % 20 == 0 ? 0 : 1 + random() % 5 / 2;
    for (unsigned parent = 0, last = number; parent < parents && last > 1; ++parent) {
      last -= 1 + static_cast<unsigned>(random() % std::min(last - 1, 4U));
      stream += (parent == 0 ? "from :" : "merge :") + std::to_string(last) + '\n';
    }
    stream += std::string("M 100644 inline ") + "abc"[random() % 3] + "/file\ndata 1\n" +
              "xyz"[random() % 3] + '\n';
  }
  repo.git({"fast-import", "--quiet"}, stream);
}

class GitHistory : public EachBackend {};
SWAPDIFF_ON_EACH_BACKEND(GitHistory);

TEST_P(GitHistory, RandomHistoriesAreWalkedAsByRevList) {
  constexpr unsigned count = 60;
  std::mt19937 random(7);
  import_random_history(repo, random, count);
  const auto any = [&] { return "c" + std::to_string(1 + random() % count); };
  for (int round = 0; round < 10; ++round) {
    for (Words words : std::vector<Words>{{any()},
                                          {any(), any()},
                                          {any() + ".." + any()},
                                          {any() + "..." + any()},
                                          {"c60", "^" + any(), any(), "^" + any()},
                                          {any() + "^!"}}) {
      expect_same_commits_as_git(repo, words);
      words.insert(words.end(), {"--", round % 2 == 0 ? "a" : ":!b"});
      expect_same_commits_as_git(repo, words);
    }
  }
}

TEST_P(GitHistory, ReadersGiveTheSameOnAnyThread) {
  std::mt19937 random(8);
  import_random_history(repo, random, 60);
  const std::vector<Logged> expected = walk(repo, {"c60"});
  const EnterSandbox inside(repo);
  Repository repository(Config::load());
  std::vector<ChangeReader> readers;
  repository.walk({{"c60"}, std::nullopt}, {}, {},
                  [&](const Commit&, ChangeReader read) { readers.push_back(std::move(read)); });
  ASSERT_EQ(readers.size(), expected.size());
  parallel_for(4, readers.size(), [&](std::size_t number) {
    EXPECT_EQ(name_status(readers[number]().pairs), name_status(expected[number].files));
  });
}

TEST_P(GitHistory, RootsAndMerges) {
  repo.write("root", "root\n");
  repo.commit();
  repo.git({"checkout", "-qb", "side"});
  repo.write("side", "side\n");
  repo.commit();
  repo.git({"checkout", "-q", "main"});
  repo.write("main", "main\n");
  repo.commit();
  repo.git({"merge", "-q", "--no-commit", "side"});
  repo.commit();
  const auto files = [&](const Words& words, const HistoryOptions& history) {
    std::vector<Words> result;
    for (const Logged& entry : walk(repo, words, history))
      result.push_back(name_status(entry.files));
    return result;
  };
  using Lists = std::vector<Words>;
  const HistoryOptions show{.ancestors = false, .merges = true, .max_count = {}};
  EXPECT_EQ(files({}, {}), (Lists{{}, {"A main"}, {"A side"}, {"A root"}}));
  EXPECT_EQ(files({}, {.merges = false, .max_count = 2}), (Lists{{"A main"}, {"A side"}}));
  EXPECT_EQ(files({}, {.max_count = 0}), Lists());
  EXPECT_EQ(files({}, show), (Lists{{"A side"}}));
  EXPECT_EQ(files({"HEAD~2", "HEAD~", "HEAD~2"}, show), (Lists{{"A root"}, {"A main"}}));
  EXPECT_EQ(files({"HEAD~2..HEAD~"}, show), (Lists{{"A main"}}));
  EXPECT_EQ(files({"HEAD~", "--", "root"}, show), Lists());
}

TEST_P(GitHistory, ACommitIsDescribedInUtf8) {
  repo.write("file", "one\n");
  const std::string parent = repo.commit();
  repo.git({"-c", "i18n.commitEncoding=ISO-8859-1", "commit", "--allow-empty", "-qm",
            "Caf\xE9\n\nauthor of this body", "--date=1500000000 -0330",
            "--author=T\xE9st <test@example.com>"});
  const Commit commit = walk(repo, {}).at(0).commit;
  EXPECT_EQ(commit.id, repo.id_of("HEAD"));
  EXPECT_THAT(commit.parents, ElementsAre(parent));
  EXPECT_EQ(commit.author_name, "T\xC3\xA9st");
  EXPECT_EQ(commit.author_email, "test@example.com");
  EXPECT_EQ(commit.author_time, 1500000000);
  EXPECT_EQ(commit.author_offset_minutes, -210);
  EXPECT_EQ(commit.message, "Caf\xC3\xA9\n\nauthor of this body\n");
}

TEST_P(GitHistory, OnlyCommitsHaveAHistory) {
  EXPECT_THROW(static_cast<void>(walk(repo, {})), Error);
  repo.write("file", "one\n");
  repo.commit();
  EXPECT_THROW(static_cast<void>(walk(repo, {"HEAD:file"})), Error);
}

}  // namespace
}  // namespace swapdiff::test
