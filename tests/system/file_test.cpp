#include "system/file.h"

#include "cli/fixture.h"
#include "system/error.h"

namespace swapdiff::test {
namespace {

TEST(File, ReadsSmallAndMappedFilesUpToALimit) {
  const Sandbox sandbox;
  for (const std::size_t size : {0, 1, 65'536, 1'000'000}) {
    const std::string content(size, 'x');
    sandbox.write("file", content);
    EXPECT_EQ(read_file(sandbox.path("file")).view(), content);
    EXPECT_TRUE(read_file_up_to(sandbox.path("file"), size));
    EXPECT_EQ(read_file_up_to(sandbox.path("file"), size / 2).has_value(), size == 0);
  }
  EXPECT_FALSE(read_file_up_to("/dev/zero", 100'000));
}

TEST(File, TellsAbsentFromUnreadable) {
  const Sandbox sandbox;
  EXPECT_FALSE(read_file_if_present(sandbox.path("absent")));
  EXPECT_THROW((void)read_file(sandbox.path("absent")), Error);
  EXPECT_THROW((void)read_file_if_present(sandbox.path()), Error);
}

TEST(Process, PassesMoreThanAPipeHoldsInEachDirection) {
  const std::string input = lines("input", 20'000);
  const ProcessResult result = run_process({"sh", "-c", "tee /dev/stderr; exit 3"}, input);
  EXPECT_EQ(result.status, 3);
  EXPECT_TRUE(result.out == input && result.err == input);
}

TEST(Process, SurvivesAChildThatReadsNothingOrDies) {
  EXPECT_EQ(run_process({"true"}, lines("input", 20'000)).status, 0);
  EXPECT_EQ(run_process({"sh", "-c", "kill -TERM $$"}).status, 143);
  EXPECT_THROW((void)run_process({"no-such-program-anywhere"}), Error);
}

}  // namespace
}  // namespace swapdiff::test
