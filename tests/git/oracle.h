#pragma once

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "git/repository.h"
#include "support/scratch_repository.h"

namespace swapdiff::test {

using Words = std::vector<std::string>;

/// What Repository gives for the words after `git diff`, in the sandbox's directory. Of the flags
/// it knows --cached, -R, -C, -MN%, -lN and --no-renames.
[[nodiscard]] std::vector<FilePair> compare(const Sandbox& sandbox, const Words& words,
                                            SourceOptions options = {});

struct Logged {
  Commit commit;
  std::vector<FilePair> files;
};

[[nodiscard]] std::vector<Logged> walk(const Sandbox& sandbox, const Words& words,
                                       const HistoryOptions& history = {});

/// A line for each pair, such as "M a.txt" or "R075 old new".
[[nodiscard]] Words name_status(const std::vector<FilePair>& pairs);

/// Checks statuses, paths, modes and ids against `git diff --raw`, and each content against its id.
void expect_same_as_git(const Sandbox& sandbox, const Words& words, const Words& git_only = {});

/// Checks the commits and their order against `git rev-list`.
void expect_same_commits_as_git(const Sandbox& sandbox, const Words& words);

/// The message of the Error that a comparison throws, or "no error".
[[nodiscard]] std::string error_of(const Sandbox& sandbox, const Words& words);

/// `count` lines that no other topic has.
[[nodiscard]] std::string lines_about(const std::string& topic, int count = 20);

/// Runs a test on both backends: libgit2 does not read a SHA-256 repository.
class EachBackend : public testing::TestWithParam<const char*> {
 protected:
  ScratchRepository repo{{std::string("--object-format=") + GetParam()}};
};

#define SWAPDIFF_ON_EACH_BACKEND(suite)                                \
  INSTANTIATE_TEST_SUITE_P(, suite, testing::Values("sha1", "sha256"), \
                           [](const auto& each) { return std::string(each.param); })

}  // namespace swapdiff::test
