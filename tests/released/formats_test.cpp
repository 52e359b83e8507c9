// What release 3e67c54 wrote. The files beside this one are its output, and must not be changed.

#include <nlohmann/json.hpp>

#include "cli/fixture.h"
#include "system/file.h"

namespace swapdiff::test {
namespace {

std::string released(const std::string& name) {
  return std::string(read_file(SWAPDIFF_SOURCE_DIRECTORY "/tests/released/" + name).view());
}

using ReleasedFormats = ProgramTest;

TEST_F(ReleasedFormats, EveryFieldOfAReportIsStillThereWithItsValue) {
  write("shop.py", released("before.txt"));
  write("list", "one entry\r\ntwo\r\n");
  commit();
  write_executable("shop.py", released("after.txt"));
  write("list", "one entry\ntwo\nthree\n");
  const auto now = nlohmann::json::parse(git({"swapdiff", "--format=json"}));
  const auto fields = nlohmann::json::parse(released("report-1.json")).flatten();
  for (const auto& field : fields.items()) {
    const nlohmann::json& value = now.at(nlohmann::json::json_pointer(field.key()));
    // Flattening makes null of an empty list.
    EXPECT_EQ(value.empty() ? nlohmann::json() : value, field.value()) << field.key();
  }
  EXPECT_GT(fields.size(), 60);
}

TEST_F(ReleasedFormats, AnInstalledHookRunsAndCanBeRemoved) {
  make_a_move();
  write_executable(".git/hooks/pre-commit", released("pre-commit-1"));
  write_executable(".git/hooks/pre-commit.before-swapdiff", "#!/bin/sh\necho earlier\n");
  git({"config", "difftool.swapdiff.cmd",
       R"(git-swapdiff --difftool -- "$LOCAL" "$REMOTE" "$MERGED")"});
  EXPECT_THAT(git({"difftool", "-y", "-t", "swapdiff"}), HasSubstr("moved from"));
  EXPECT_THAT(run({"git", "commit", "-am", "Move"}).err,
              AllOf(StartsWith("earlier"), HasSubstr("1 block moved")));
  EXPECT_THAT(git({"swapdiff", "uninstall", "--hook"}), Not(HasSubstr("Saved")));
  EXPECT_EQ(read(".git/hooks/pre-commit"), "#!/bin/sh\necho earlier\n");
  EXPECT_EQ(run({"git", "config", "difftool.swapdiff.cmd"}).status, 1);
}

TEST_F(ReleasedFormats, AnInstalledHookIsBroughtUpToDate) {
  write_executable(".git/hooks/pre-commit", released("pre-commit-1"));
  write_executable(".git/hooks/pre-commit.before-swapdiff", "#!/bin/sh\necho earlier\n");
  git({"swapdiff", "install", "--hook"});
  EXPECT_EQ(read(".git/hooks/pre-commit"), read(".git/hooks/prepare-commit-msg"));
  EXPECT_THAT(run({"git", "commit", "--allow-empty", "-m", "None"}).err, StartsWith("earlier"));
}

}  // namespace
}  // namespace swapdiff::test
