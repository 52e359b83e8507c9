#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "support/scratch_repository.h"

namespace swapdiff::test {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;
using ::testing::StartsWith;

using Words = std::vector<std::string>;

[[nodiscard]] Words operator+(Words first, const Words& second);

/// Distinct lines that all hold `name`, each long enough to count as a move.
[[nodiscard]] std::string lines(const std::string& name, int count);

/// A Python function of six lines that shares only its shape with those of other names.
[[nodiscard]] std::string step(const std::string& name, const std::string& factor = "heat");

/// Each file of some JSON reports, as "STATUS OLD-PATH NEW-PATH".
[[nodiscard]] Words files_in(const std::string& reports);
/// Each move of some JSON reports, as "FROM-PATH -> TO-PATH".
[[nodiscard]] Words moves_in(const std::string& reports);

/// Whether a run ended as errors must: status 2, no output, and one line that holds `cause`.
[[nodiscard]] ::testing::AssertionResult failed_with(const ProcessResult& result,
                                                     const std::string& cause);

/// A test that drives the built program in a new repository.
class ProgramTest : public ::testing::Test, public ScratchRepository {
 protected:
  [[nodiscard]] ProcessResult swapdiff(const Words& arguments, std::string_view input = {}) const {
    return run(Words{"git", "swapdiff"} + arguments, input);
  }
  [[nodiscard]] ProcessResult shell(const std::string& script) const {
    return run({"bash", "-c", script});
  }

  /// Expects the output and the status of `git diff` from the same arguments, in git's format.
  void expect_same_as_git(const Words& arguments) const;

  /// Commits a file, then moves its first lines to its end in the work tree.
  void make_a_move(const std::string& file = "moved.txt");
  /// Commits soup.py and oven.py, then moves `peel` from the first to the second in the work tree.
  /// On its way, "heat" becomes "heat * 77".
  void move_between_files();
};

}  // namespace swapdiff::test
