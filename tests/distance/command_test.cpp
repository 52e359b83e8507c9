// `git swapdiff distance`, run as a user runs it.

#include <gmock/gmock.h>

#include "distance/cases.h"
#include "support/scratch_repository.h"

namespace swapdiff::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;
using Words = std::vector<std::string>;

Words command(Words arguments) {
  arguments.insert(arguments.begin(), {"git", "swapdiff", "distance"});
  return arguments;
}

std::string of_strings(const std::string& from, const std::string& to, Words flags = {}) {
  flags.insert(flags.end(), {"--strings", "--", from, to});
  return Sandbox().check(command(flags));
}

void expect_error(const Sandbox& sandbox, const Words& arguments, const std::string& cause) {
  const ProcessResult result = sandbox.run(command(arguments));
  EXPECT_EQ(result.status, 2);
  EXPECT_EQ(result.out, "");
  EXPECT_THAT(result.err, HasSubstr(cause));
}

TEST(DistanceCommand, PrintsTheMatchingAndTheScript) {
  EXPECT_EQ(of_strings("abc", "bcba", {"--matching", "--script"}),
            "distance 3: 2 swaps, 1 insertion\n"
            "matching 3 0 1\n"
            "swap 0 \"a\" \"b\"\n"
            "swap 1 \"a\" \"c\"\n"
            "insert 2 \"b\"\n");
}

TEST(DistanceCommand, MirrorsInJson) {
  EXPECT_EQ(of_strings("bcba", "abc", {"--format=json", "--matching", "--script"}),
            R"({"version":1,"unit":"char","engine":"swap-delete","distance":3,)"
            R"("distance_lower_bound":3,"swaps":2,"swaps_lower_bound":2,"insertions":0,)"
            R"("deletions":1,"optimal":true,"infinite":false,"matching":[1,2,null,0],"script":[)"
            R"({"op":"delete","at":2,"symbol":"b"},{"op":"swap","at":1},{"op":"swap","at":0}]})"
            "\n");
}

TEST(DistanceCommand, SaysWhyADistanceIsInfinite) {
  EXPECT_EQ(of_strings("abcc", "abcd", {"--script"}),
            "distance infinite\n"
            "\"c\" would have to be deleted: 2 in OLD, 1 in NEW\n"
            "\"d\" would have to be inserted: 0 in OLD, 1 in NEW\n");
  const std::string json = of_strings("abcc", "abcd", {"--format=json", "--matching"});
  EXPECT_THAT(json, HasSubstr(R"("distance":null)"));
  EXPECT_THAT(json, HasSubstr(R"("old_surplus":{"symbol":"c","position":2,"old_count":2,)"));
  EXPECT_THAT(json, HasSubstr(R"("matching":null)"));
}

TEST(DistanceCommand, PointsOutAMissingLineEnd) {
  EXPECT_THAT(of_strings("a\nb", "b\na", {"--unit=line"}), HasSubstr("NEW does not end in one"));
}

TEST(DistanceCommand, CountsInEachUnit) {
  EXPECT_THAT(of_strings("é日", "日é"), StartsWith("distance 1:"));
  EXPECT_THAT(of_strings("f(a, b)", "f(b,   a)", {"--unit=word"}), StartsWith("distance 3:"));
  EXPECT_THAT(of_strings("ab\ncd\n", "cd\nab\n", {"--unit=line"}), StartsWith("distance 1:"));
  EXPECT_THAT(of_strings("", ""), StartsWith("distance 0:"));
}

TEST(DistanceCommand, WeighsExactly) {
  EXPECT_THAT(of_strings("abc", "bcba", {"--swap-cost=50", "--insert-cost=0"}),
              StartsWith("distance 100:"));
  EXPECT_THAT(of_strings("abc", "bcba", {"--swap-cost=0.1", "--insert-cost=.05"}),
              StartsWith("distance 0.25:"));
}

TEST(DistanceCommand, ExplainsTheWork) {
  EXPECT_THAT(of_strings("abc", "bcba", {"--explain", "--plain", "--format=json"}),
              HasSubstr(R"("explain":{"n":3,"m":4,"d":3,"effective_alphabet":1,"g":1,)"
                        R"("table_bound":32,"table_bound_log10":1.505,"states":6})"));
}

TEST(DistanceCommand, SaysAtMostUntilTheEffortSuffices) {
  const Case problem = CaseMaker(1).imbalanced(100, 8, 3);
  const auto spelled = [](const Sequence& symbols) {
    std::string text;
    for (const Symbol symbol : symbols) text += static_cast<char>('a' + symbol);
    return text;
  };
  const auto run = [&](const std::string& effort) {
    return of_strings(spelled(problem.shorter), spelled(problem.longer), {"--effort=" + effort});
  };
  EXPECT_THAT(run("0.00001"), StartsWith("distance at most "));
  EXPECT_THAT(run("1"), Not(HasSubstr("at most")));
}

TEST(DistanceCommand, KeepsControlCharactersOutOfTheTerminal) {
  for (const std::string format : {"--format=text", "--format=json"}) {
    const std::string out = of_strings("a", "a\x1b\xff", {"--script", format});
    EXPECT_THAT(out, HasSubstr("insert"));
    EXPECT_EQ(out.find_first_of("\x1b\xff"), std::string::npos);
  }
}

TEST(DistanceCommand, ReadsFilesBlobsAndStandardInput) {
  ScratchRepository repository;
  repository.write("list", "a\nb\nc\n");
  repository.commit();
  repository.write("list", "b\nc\nb\na\n");
  EXPECT_THAT(repository.check(command({"HEAD:list", "list"})), StartsWith("distance 3:"));
  EXPECT_THAT(repository.check(command({"-", repository.id_of("HEAD:list")}), "b\na\nc\n"),
              StartsWith("distance 1:"));
  expect_error(repository, {"HEAD:absent", "list"}, "absent");
  expect_error(repository, {"HEAD", "list"}, "not a blob");
}

TEST(DistanceCommand, NamesTheCauseOfAnError) {
  const Sandbox sandbox;
  expect_error(sandbox, {"abc", "bcba"}, "no such file 'abc'");
  expect_error(sandbox, {"-", "-"}, "standard input");
  expect_error(sandbox, {"--strings", "a", "b", "--effort=lots"}, "--effort");
  expect_error(sandbox, {"--strings", "a", "b", "--swap-cost=-1"}, "--swap-cost");
  expect_error(sandbox, {"--strings", "a", "b", "--insert-cost=99999999999999999999"}, "too large");
  expect_error(sandbox, {"--strings", "abc", "bca", "--swap-cost=9999999999999999999"}, "64 bits");
}

}  // namespace
}  // namespace swapdiff::test
