// No view may misstate a commit: "-" is deleted, "+" is inserted, and the counts are numstat's.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <random>
#include <regex>

#include "document/characters.h"
#include "view/render.h"

namespace swapdiff::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using Lines = std::vector<std::string>;

/// Files of functions that are moved, cloned, merged and edited, some in several files alike.
class RandomCommit {
 public:
  explicit RandomCommit(unsigned seed) : random_(seed) {
    std::vector<Lines> before(3);
    for (Lines& file : before) {
      for (std::size_t count = 2 + below(3); count > 0; --count) file.push_back(fresh());
      if (below(2) == 0) file.push_back(varied(before.front().front()));
    }
    std::vector<Lines> after = before;
    for (std::size_t edits = 1 + below(4); edits > 0; --edits) edit(after);
    for (std::size_t index = 0; index < before.size(); ++index)
      texts.emplace_back(joined(before[index]), joined(after[index]));
  }

  [[nodiscard]] Report report(Unit unit) const {
    std::vector<FilePair> pairs;
    for (const auto& [before, after] : texts)
      pairs.push_back(modified(std::to_string(pairs.size()) + ".c", before, after));
    return compare(std::move(pairs), unit);
  }

  std::vector<std::pair<std::string, std::string>> texts;

 private:
  std::size_t below(std::size_t limit) { return random_() % limit; }

  std::string fresh() {
    return function("task" + std::to_string(++names_), 4 + static_cast<int>(below(12)));
  }

  static std::string joined(const Lines& parts) {
    std::string text;
    for (const std::string& part : parts) text += part;
    return text;
  }

  /// With one line left out, changed or added, or as it is.
  std::string varied(const std::string& text) {
    Lines lines = lines_of(text);
    std::string& line = lines[1 + below(2)];
    const std::size_t choice = below(4);
    for (std::string& each : lines) each += '\n';
    if (choice == 0) line.clear();
    if (choice == 1) line.insert(line.find('(') + 1, "other" + std::to_string(++names_) + ", ");
    if (choice == 2) line += "  check_number(" + std::to_string(++names_) + ");\n";
    return joined(lines);
  }

  void edit(std::vector<Lines>& files) {
    Lines& source = files[below(files.size())];
    if (source.empty()) return;
    const auto chosen = source.begin() + static_cast<std::ptrdiff_t>(below(source.size()));
    const std::string text = *chosen;
    const std::size_t choice = below(5);
    if (choice < 2) source.erase(chosen);
    if (choice == 0) return;
    const std::string arriving = choice == 4 ? fresh() : varied(text);
    for (std::size_t count = choice == 4 ? 2 : 1; count > 0; --count) {
      Lines& target = files[below(files.size())];
      target.insert(target.begin() + static_cast<std::ptrdiff_t>(below(target.size() + 1)),
                    arriving);
    }
  }

  std::mt19937 random_;
  int names_ = 0;
};

/// For the text of each line, how many more times it was inserted than deleted.
using Balance = std::map<std::string, int>;

void add(Balance& balance, char sign, std::string_view text) {
  const std::string line(trim(text));
  if (sign == '+' || sign == '-') balance[line] += sign == '+' ? 1 : -1;
  std::erase_if(balance, [](const auto& entry) { return entry.second == 0; });
}

ViewOptions in_ascii(Format format, bool expands) {
  ViewOptions options = view(format);
  options.unicode = false;
  options.width = 201;
  options.expand_moves = options.whole_lines = expands;
  return options;
}

Balance balance_of_rows(const Report& report, Format format) {
  Balance balance;
  for (const std::string& row : lines_of(render(report, in_ascii(format, true)))) {
    const auto add_cell = [&](std::size_t sign, std::size_t width) {
      if (row.size() > sign && row.front() == ' ')
        add(balance, row[sign], row.substr(sign + 1, width));
    };
    if (format == Format::unified) add_cell(9, 100);
    if (format == Format::side_by_side) add_cell(5, 90), add_cell(106, 90);
    if (format != Format::html || row.find("class=\"row changed") == row.npos) continue;
    static const std::regex cell("<code class=(old|new)[^>]*>(.*?)</code>");
    static const std::regex tag("<[^>]*>");
    for (std::sregex_iterator each(row.begin(), row.end(), cell), end; each != end; ++each)
      add(balance, (*each)[1] == "old" ? '-' : '+', std::regex_replace(each->str(2), tag, ""));
  }
  return balance;
}

/// "+4 -2", by the textbook's longest common subsequence.
std::string numstat_of(const Lines& before, const Lines& after) {
  std::vector<std::size_t> kept(after.size() + 1);
  for (const std::string& line : before) {
    const std::vector<std::size_t> above = kept;
    for (std::size_t at = 0; at < after.size(); ++at)
      kept[at + 1] = line == after[at] ? above[at] + 1 : std::max(kept[at], above[at + 1]);
  }
  return '+' + std::to_string(after.size() - kept.back()) + " -" +
         std::to_string(before.size() - kept.back());
}

TEST(Signs, AddUpToWhatTheCommitDidInEveryView) {
  std::size_t copies = 0;
  for (unsigned seed = 0; seed < 60; ++seed) {
    const RandomCommit commit(seed);
    Balance truth;
    for (const auto& [before, after] : commit.texts) {
      for (const std::string& line : lines_of(before)) add(truth, '-', line);
      for (const std::string& line : lines_of(after)) add(truth, '+', line);
    }
    const Report report = commit.report(Unit::line);
    copies += report.copies.size();
    for (const Format format : {Format::unified, Format::side_by_side, Format::html})
      ASSERT_EQ(balance_of_rows(report, format), truth) << "seed " << seed;
  }
  EXPECT_GT(copies, 20U);
}

TEST(Counts, AreThoseOfNumstatInEveryViewAndUnit) {
  static const std::regex header(R"((\d)\.c\b[^+]*?(\+\d+) +(-\d+), +\d+ to read)");
  for (unsigned seed = 0; seed < 40; ++seed) {
    const RandomCommit commit(seed);
    Lines truth;
    for (const auto& [before, after] : commit.texts) {
      if (before != after) truth.push_back(numstat_of(lines_of(before), lines_of(after)));
    }
    const Report report = commit.report(seed % 2 == 0 ? Unit::line : Unit::word);
    for (const Format format :
         {Format::unified, Format::side_by_side, Format::html, Format::summary}) {
      Lines shown;
      for (const std::string& row : lines_of(render(report, in_ascii(format, false)))) {
        std::smatch found;
        if (row.find(" to read") != row.npos && row.find("<li") == row.npos &&
            std::regex_search(row, found, header)) {
          shown.push_back(found.str(2) + ' ' + found.str(3));
        }
      }
      // The summary has the files with most to read first.
      ASSERT_TRUE(format == Format::summary ? std::ranges::is_permutation(shown, truth)
                                            : shown == truth)
          << "seed " << seed;
    }
  }
}

TEST(Counts, ToReadAreTheRowsThatNoLinkOrFoldExplains) {
  for (unsigned seed = 0; seed < 100; ++seed) {
    const std::string shown =
        render(RandomCommit(seed).report(Unit::line), in_ascii(Format::unified, false));
    std::size_t stated = 0;
    std::size_t rows = 0;
    std::size_t blank_rows = 0;
    for (const std::string& row : lines_of(shown)) {
      if (const std::size_t end = row.find(" to read"); end != row.npos) {
        stated += std::stoul(row.substr(row.rfind(' ', end - 1)));
      } else if (row.find("but among other lines") != row.npos) {
        ++rows;
      } else if (row.size() > 9 && row.front() == ' ' &&
                 (row[8] == '?' || (is_one_of(row[9], "+-") && row[8] != '='))) {
        ++(is_blank(row.substr(10)) && row[8] != '?' ? blank_rows : rows);
      }
    }
    // A blank line beside a move has a sign, and needs no reading.
    ASSERT_GE(stated, rows) << shown;
    ASSERT_LE(stated, rows + blank_rows) << shown;
  }
}

class CopyRows : public testing::TestWithParam<Unit> {
 protected:
  const std::string model = replaced(function("model", 12), "  input += model_step_7",
                                     "  require_permission(user);\n  input += model_step_7");

  [[nodiscard]] std::string shown_for(const std::string& copy) const {
    return render(
        compare({modified("a.c", model, model + "int x;\n"), added("b.c", copy)}, GetParam()),
        in_ascii(Format::unified, false));
  }
};

TEST_P(CopyRows, ALineThatIsLeftOutIsARemarkAndNeedsReading) {
  const std::string shown = shown_for(replaced(model, "  require_permission(user);\n", ""));
  EXPECT_THAT(shown, HasSubstr("=\\ not copied: require_permission(user);"));
  EXPECT_THAT(shown, HasSubstr("b.c (added, +15 -0, 1 to read)"));
}

TEST_P(CopyRows, ALineThatDropsAWordIsShownWithItsOriginal) {
  const std::string shown = shown_for(replaced(model, "step_7(input)", "step_7()"));
  EXPECT_THAT(shown, HasSubstr("!+   input += model_step_7();"));
  EXPECT_THAT(shown, HasSubstr("the original has: input += model_step_7(input);"));
}

TEST_P(CopyRows, ADeletedTwinHasOnlyDeletedRows) {
  const std::string twin = replaced(model, "step_7(input)", "step_7(0)");
  const std::string last = function("last", 3);
  const std::string shown =
      render(compare({modified("a.c", model + last + twin, model + last)}, GetParam()),
             in_ascii(Format::unified, false));
  EXPECT_THAT(shown, HasSubstr("deleted, but similar text is at a.c:1"));
  EXPECT_THAT(shown, HasSubstr("!-   input += model_step_7(0);"));
  EXPECT_THAT(shown, HasSubstr("(+0 -16, "));
  EXPECT_THAT(shown, Not(HasSubstr("+   ")));
}

INSTANTIATE_TEST_SUITE_P(Units, CopyRows, testing::Values(Unit::line, Unit::word));

TEST(Repeats, AreShownOnceAndNamedInEachFile) {
  const std::string guard = "  if (is_suspended(account))\n    return refuse(\"suspended\");\n";
  std::vector<FilePair> pairs;
  for (const std::string name : {"north", "south", "west"}) {
    const std::string text = function(name, 3);
    pairs.push_back(modified(name + ".c", text, replaced(text, "{\n", "{\n" + guard)));
  }
  const Report report = compare(pairs);
  for (const Format format : {Format::unified, Format::side_by_side}) {
    const std::string shown = render(report, in_ascii(format, false));
    EXPECT_EQ(occurrences(shown, "is_suspended"), 1U);
    EXPECT_THAT(shown, HasSubstr("the same change is made at south.c:2, west.c:2"));
    EXPECT_EQ(occurrences(shown, "+2 -0 at line 2, the same as at north.c:2"), 2U);
    EXPECT_EQ(occurrences(render(report, in_ascii(format, true)), "is_suspended"), 3U);
  }
  EXPECT_THAT(render(report, view(Format::summary)), HasSubstr("4 of 6 changed lines"));

  const std::string west = function("west", 3);
  pairs.back() =
      modified("west.c", west, replaced(west, "{\n", "{\n" + replaced(guard, "(is", "(!is")));
  EXPECT_THAT(render(compare(pairs), view(Format::unified)), HasSubstr("!is_suspended"));
}

TEST(Repeats, NeedNoReadingAmongLikeLinesAndShowTheirOwnContextElsewhere) {
  const std::string guard = "  if (is_suspended(account))\n    return refuse(account);\n";
  const std::string body = "  open(account);\n  pay_out(account);\n  close(account);\n}\n";
  const auto guarded = [&](const std::string& name, const std::string& next) {
    const std::string text = "int " + name + "(void) {\n" + body;
    return modified(name + ".c", text, replaced(text, next, guard + next));
  };
  const std::string shown = render(
      compare({guarded("a", "  pay_out"), guarded("b", "  pay_out"), guarded("c", "  close")}),
      in_ascii(Format::unified, false));
  const std::string second = shown.substr(shown.find("== b.c"));
  EXPECT_THAT(second.substr(0, second.find("== c.c")),
              testing::AllOf(HasSubstr("0 to read"), Not(HasSubstr("account"))));
  EXPECT_THAT(second.substr(second.find("== c.c")),
              testing::MatchesRegex(".*1 to read.*pay_out.*but among other lines.*close.*"));
}

TEST(Repeats, ThatChangeAValueDoNotFold) {
  std::vector<FilePair> pairs;
  for (const std::string name : {"a.go", "b.go"}) {
    pairs.push_back(modified(name, "start()\nconfig.VerifyPeer = true\nstop()\n",
                             "start()\nconfig.VerifyPeer = false\nstop()\n"));
  }
  EXPECT_EQ(occurrences(render(compare(pairs), {}), "VerifyPeer = false"), 2U);
}

TEST(Conflicts, AreShownWholeThoughOneSideIsOldAndTheOtherLikeIt) {
  const std::string ours = function("settle", 20);
  const std::string theirs = replaced(ours, "step_9", "step_nine");
  const Report report = compare(
      {modified("a.c", ours, "<<<<<<< HEAD\n" + ours + "=======\n" + theirs + ">>>>>>> topic\n")});
  for (const Format format : {Format::unified, Format::side_by_side}) {
    const std::string shown = render(report, in_ascii(format, false));
    for (int step = 10; step <= 20; ++step)
      EXPECT_GE(occurrences(shown, "step_" + std::to_string(step)), 2U) << shown;
  }
}

TEST(Hops, HaveOneBannerThatSaysWhereTheLineWas) {
  const std::string shown =
      render(compare({modified("a.c", "open(door);\nenter(room);\nlook(around);\nlock(safe);\n",
                               "lock(safe);\nopen(door);\nenter(room);\nlook(around);\n")}),
             in_ascii(Format::unified, false));
  EXPECT_THAT(shown,
              HasSubstr(">> reordered: 1 line moved up from line 4\n  4   1 ?  lock(safe);"));
  EXPECT_THAT(shown, Not(HasSubstr("<<")));
}

TEST(ByWord, AWordThatChangesPlaceNeedsReading) {
  const Report report = compare({modified("a.py", "a = not ready\nb = start()\nc = closed\n",
                                          "a = ready\nb = start()\nc = not closed\n")},
                                Unit::word);
  EXPECT_THAT(render(report, view(Format::summary)), HasSubstr("2 of 4 changed lines need"));
}

}  // namespace
}  // namespace swapdiff::test
