#include "input/renames.h"

#include <gmock/gmock.h>

#include <random>

#include "git/oracle.h"

namespace swapdiff::test {
namespace {

using testing::ElementsAre;

/// A variation on one of a few texts, so that many files are partly alike and some are equal.
std::string random_file(std::mt19937& random) {
  const std::string topic = std::string(1 + random() % 2 * 70, "pqr"[random() % 3]);
  const std::string end = random() % 8 == 0 ? "\r\n" : "\n";
  std::string text = random() % 10 == 0 ? std::string(1, '\0') : "";
  const auto edits = random() % 4;
  for (int line = 0; line < 12; ++line) {
    text += random() % 8 < edits ? std::to_string(random()) : topic + std::to_string(line);
    text += end;
  }
  return random() % 15 == 0 ? "" : text;
}

TEST(GitRenames, RandomFilesArePairedAsByGit) {
  ScratchRepository repo;
  std::mt19937 random(3);
  for (int round = 0; round < 12; ++round) {
    for (const char* directory : {"0", "1", "2"}) repo.remove(directory);
    for (int file = 0; file < 14; ++file) {
      repo.write(std::to_string(random() % 3) + '/' + std::to_string(random() % 16),
                 random_file(random));
    }
    repo.commit();
    if (round == 0) continue;
    for (const char* flag : {"-M50%", "-M20%", "-M90%", "-M100%", "-C", "-l3", "-R"}) {
      std::string ours;
      for (const std::string& line : name_status(
               compare(repo, {flag, "HEAD~", "HEAD"}, {.read_content = false, .jobs = 2}))) {
        ours += line + '\n';
      }
      std::string theirs = repo.git({"diff", "--name-status", flag, "HEAD~", "HEAD"});
      std::replace(theirs.begin(), theirs.end(), '\t', ' ');
      EXPECT_EQ(ours, theirs) << flag << " in round " << round;
    }
  }
}

TEST(GitRenames, LinksPairOnlyWithEqualLinks) {
  ScratchRepository repo;
  repo.symlink("link", "target");
  repo.write("file", "other");
  repo.write("script", lines_about("script"));
  repo.commit();
  for (const char* name : {"link", "file", "script"}) repo.remove(name);
  repo.write("a-file", "target");
  repo.symlink("b-link", "target");
  repo.symlink("c-link", "other");
  repo.write_executable("run", lines_about("script"));
  repo.commit();
  expect_same_as_git(repo, {"HEAD~", "HEAD"});
  expect_same_as_git(repo, {"--no-renames", "HEAD~", "HEAD"});
}

TEST(GitRenames, FilesWithoutIdsArePairedByContentUnlessUnread) {
  const auto pair = [](const std::string& path, const std::string& content, bool added) {
    FilePair result;
    auto& side = added ? result.new_file : result.old_file;
    side = FileVersion{path, Bytes(content), FileMode::regular, ""};
    result.status = added ? FileStatus::added : FileStatus::deleted;
    if (content.empty()) result.content_kind = ContentKind::too_large;
    return result;
  };
  std::vector<FilePair> pairs = {pair("a", "same", false), pair("b", "", false),
                                 pair("c", "", true), pair("d", "same", true)};
  detect_renames(pairs, {});
  EXPECT_THAT(name_status(pairs), ElementsAre("D b", "A c", "R100 a d"));
}

}  // namespace
}  // namespace swapdiff::test
