// Whatever git is told to print, swapdiff reads the same changes or admits that it cannot.

#include <nlohmann/json.hpp>
#include <random>
#include <set>
#include <sstream>

#include "cli/fixture.h"
#include "support/fields.h"
#include "system/format.h"

namespace swapdiff::test {
namespace {

/// Each is "COMMIT PATH +INSERTED -DELETED".
using Counts = std::multiset<std::string>;

Words alternatives(std::string_view text) {
  Words words;
  while (!text.empty()) words.emplace_back(take_field(text, '|'));
  return words;
}

/// One option or setting is drawn from each group, or none.
const std::vector<Words> readable_groups = {
    alternatives("--graph|--graph|--graph --left-right|--left-right|--cherry-mark"),
    alternatives("--color|--color|--color --color-moved|--color --ws-error-highlight=all"),
    alternatives(
        "--oneline|--pretty=fuller|--pretty=raw|--pretty=email|--format=%H|--format='%h %s'|"
        "--parents|--decorate|--source|--abbrev-commit|--format='- %s'|--format='--- %an'|"
        "--format='+ %an'|--format='* %s'|--pretty=reference|--pretty=format:%h"),
    alternatives("-U0|-U1|-U9|-W|--inter-hunk-context=9"),
    alternatives(
        "--stat|--numstat|--raw|--summary|--compact-summary|--dirstat|--binary|--full-index"),
    alternatives("-z|--no-prefix|--src-prefix=x/y/|--abbrev=9|--log-size")};
const Words output_settings = alternatives(
    "color.diff.meta=normal|color.diff.new=normal|color.diff.old=normal|color.diff.context=blue|"
    "color.diff.frag=normal|color.diff.whitespace=normal|color.diff.new='bold 33 #102030'|"
    "diff.wsErrorHighlight=all|core.whitespace=tab-in-indent|core.whitespace=cr-at-eol|"
    "core.whitespace=indent-with-non-tab|diff.suppressBlankEmpty=true|diff.noPrefix=true|"
    "core.quotePath=false|log.graphColors=red,blue");
/// These decide what has changed, so the truth needs them too.
const Words diff_choices =
    alternatives("-w|-m|--first-parent|--first-parent --boundary|--no-renames|-C|-R");
const Words unreadable_forms = alternatives(
    "--word-diff|--color-words|--word-diff=porcelain|--line-prefix=ab|--line-prefix=' x '|"
    "--output-indicator-new='>'|--name-only|--name-status");

class GitOutputTest : public ProgramTest {
 protected:
  void SetUp() override {
    edit("first");
    git({"branch", "left"});
    git({"branch", "right"});
    edit("list\n\n* one point\n- another\n* commit 1234567\n  * 89abcde nested");
    git({"checkout", "-q", "left"});
    edit("- a dash\n\ndiff --git a/q b/q\nindex 1..2\nmore", "left/");
    git({"checkout", "-q", "right"});
    edit("* a star", "right/");
    edit("+1\n\nTry diff --stat, as the\nindex has no mode for it", "right/");
    git({"checkout", "-q", "main"});
    git({"merge", "-q", "left", "right", "-m", "octopus"});
    git({"mv", "plain", "zebra é"});
    write("zebra é", read("zebra é").insert(0, " "));
    commit("a rename with a space");
  }

  /// Writes lines that a colourer or a reader of patches could take for something else.
  void edit(const std::string& message, const std::string& directory = {}) {
    const Words shapes = {"w{}\n",   "w{} \n",  " \tw{}\n", "\tw{}\t\n", "         w{}\n",
                          "- w{}\n", "w{}\r\n", "++ w{}\n", "| * w{}\n", "a\x1b[31mw{}\x1b[m b\n"};
    for (const std::string name : {"plain", "a b"}) {
      std::string text;
      const std::string before = exists(directory + name) ? read(directory + name) : "";
      const auto fresh = [&] { return formatted(fmt::runtime(pick(shapes)), ++serial_); };
      for (std::string_view rest = before; !rest.empty();) {
        const std::string line = std::string(take_field(rest, '\n')) + '\n';
        text += random_() % 8 == 0 ? fresh() : line;
      }
      for (int count = before.empty() ? 30 : 2; count > 0; --count) text += fresh();
      if (name == "plain")
        text += '\n';
      else
        text.pop_back();
      write(directory + name, text);
    }
    write(directory + "data", std::string(1, '\0') + message);
    commit(message);
  }

  const std::string& pick(const Words& words) { return words[random_() % words.size()]; }

  std::string draw_command(const std::string& choice) {
    std::string command =
        "git -c " + pick(output_settings) + " -c " + pick(output_settings) + " log -p " + choice;
    for (const Words& group : readable_groups) {
      if (random_() % 3 != 0) command += ' ' + pick(group);
    }
    return command;
  }

  [[nodiscard]] Counts counts_of_git(const std::string& choice, bool with_commits) const {
    const std::string listed = shell("git log -z --numstat --format=%h " + choice).out;
    Counts counts;
    std::string commit;
    for (std::string_view rest = listed; !rest.empty();) {
      std::string_view record = take_field(rest, '\0');
      take_prefix(record, "\n");
      if (record.find('\t') == record.npos) {
        if (with_commits) commit = record;
        continue;
      }
      const auto inserted = leading_number<int>(take_field(record, '\t'));
      const auto deleted = leading_number<int>(take_field(record, '\t'));
      if (record.empty()) {
        take_field(rest, '\0');
        record = take_field(rest, '\0');
      }
      counts.insert(formatted("{} {} +{} -{}", commit, record, inserted, deleted));
    }
    return counts;
  }

  static Counts counts_in(const std::string& reports, bool with_commits) {
    const auto lines_in = [](const nlohmann::json& ranges) {
      int sum = 0;
      for (const auto& range : ranges) sum += range["count"].get<int>();
      return sum;
    };
    Counts counts;
    std::istringstream stream(reports);
    for (std::string line; getline(stream, line);) {
      const auto report = nlohmann::json::parse(line);
      for (const auto& file : report["files"]) {
        counts.insert(
            formatted("{} {} +{} -{}", with_commits ? report.value("commit", "").substr(0, 7) : "",
                      file[file["new_path"].is_null() ? "old_path" : "new_path"].get<std::string>(),
                      lines_in(file["inserted"]), lines_in(file["deleted"])));
      }
    }
    return counts;
  }

  /// Every second time without the blobs.
  ProcessResult read_in(const Words& flags, const std::string& log) {
    return run(
        Words{"env", "-C", random_() % 2 == 0 ? home() : path(), "git-swapdiff", "--stdin"} + flags,
        log);
  }

  void expect_checks_to_fail(const std::string& log) {
    EXPECT_EQ(read_in({"--check-moves-only"}, log).status, 1);
    EXPECT_EQ(read_in({"--quiet"}, log).status, 1);
  }

  std::mt19937 random_{22U + static_cast<unsigned>(GTEST_FLAG_GET(random_seed))};
  int serial_ = 0;
};

TEST_F(GitOutputTest, FilesAndLinesAgreeWithNumstat) {
  for (int round = 0; round < 70 && !HasFailure(); ++round) {
    const std::string choice = random_() % 2 == 0 ? pick(diff_choices) : "";
    const std::string command = draw_command(choice);
    // A mail does not set its message apart from its diff.
    const std::string range = command.find("email") == command.npos ? " main" : " right --";
    SCOPED_TRACE(command + range);
    const std::string log = shell(command + range).out;
    const bool has_ids =
        command.find(" --format='") == command.npos || command.find("%h") != command.npos;
    const ProcessResult report = read_in({"--format=json", "--no-moves"}, log);
    EXPECT_EQ(report.err, "");
    EXPECT_EQ(counts_in(report.out, has_ids), counts_of_git(choice + range, has_ids));
    if (round % 5 == 0) expect_checks_to_fail(log);
  }
}

TEST_F(GitOutputTest, OtherFormsPassWholeAndFailTheChecks) {
  for (std::size_t round = 0; round < 3 * unreadable_forms.size() && !HasFailure(); ++round) {
    const std::string command =
        draw_command("") + ' ' + unreadable_forms[round % unreadable_forms.size()] + " -1 right --";
    SCOPED_TRACE(command);
    const std::string log = shell(command).out;
    ASSERT_THAT(log, HasSubstr("plain"));
    const ProcessResult shown = read_in({}, log);
    EXPECT_EQ(shown.out, log);
    EXPECT_EQ(shown.err, "");
    expect_checks_to_fail(log);
  }
}

TEST_F(GitOutputTest, NoColorSettingChangesTheContent) {
  const std::string plain = git({"log", "-p", "--format="});
  const Words flags = {"env", "-C", home(), "git-swapdiff", "--stdin", "--format=patch"};
  const std::string expected = check(flags, plain);
  for (const std::string& setting : output_settings) {
    for (const std::string highlight : {"all", "none"}) {
      const std::string command =
          formatted("git -c {} log -p --format= --color --color-moved --ws-error-highlight={}",
                    setting, highlight);
      EXPECT_EQ(check(flags, shell(command).out), expected) << command;
    }
  }
}

TEST_F(GitOutputTest, TheColorsOfDiffAreReadToo) {
  const std::string command = "diff -u left/plain right/plain --color=";
  EXPECT_EQ(shell(command + "always | git swapdiff --stdin").out,
            shell(command + "never | git swapdiff --stdin").out);
}

}  // namespace
}  // namespace swapdiff::test
