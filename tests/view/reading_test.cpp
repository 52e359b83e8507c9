// What the views fold away as mechanical or as bulk, and that they never fold a real edit.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <map>
#include <nlohmann/json.hpp>
#include <random>
#include <regex>

#include "system/file.h"
#include "view/render.h"

namespace swapdiff::test {
namespace {

using testing::HasSubstr;
using testing::Not;

std::uint64_t lines_to_read(const Report& report) {
  return nlohmann::json::parse(render(report, view(Format::json)))["reading"]["to_read"];
}

ViewOptions expanded(Format format = Format::unified) {
  ViewOptions options = view(format);
  options.expand_moves = options.whole_lines = true;
  return options;
}

std::vector<std::string> own_sources() {
  std::vector<std::string> paths;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(SWAPDIFF_SOURCE_DIRECTORY "/src")) {
    if (entry.path().extension() == ".cpp" || entry.path().extension() == ".js")
      paths.push_back(entry.path());
  }
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(SWAPDIFF_SOURCE_DIRECTORY "/tests")) {
    if (entry.path().extension() == ".py") paths.push_back(entry.path());
  }
  std::ranges::sort(paths);
  return paths;
}

/// A real file after a rename and some reformatting, and then with one real edit too.
class PlantedEdit {
 public:
  PlantedEdit(const std::string& path, unsigned seed)
      : before(read_file(path).view()), is_python_(path.ends_with(".py")), random_(seed) {
    std::vector<std::string> lines = lines_of(renamed(before));
    const std::size_t target = pick_line(lines);
    for (std::size_t index = 0; index < lines.size(); ++index) {
      if (index != target && random_() % 8 == 0) reformat(lines[index]);
    }
    mechanical = joined(lines);
    plant(lines[target]);
    planted = lines[target].substr(lines[target].find_first_not_of(' '));
    planted = planted.substr(0, planted.find('\n'));
    after = joined(lines);
    line = std::ranges::count(
               joined({lines.begin(), lines.begin() + static_cast<std::ptrdiff_t>(target)}), '\n') +
           1;
  }

  std::string before;
  std::string mechanical;
  std::string after;
  std::string planted;  ///< The new text of the edited line.
  std::size_t line = 0;

 private:
  static std::string joined(const std::vector<std::string>& lines) {
    std::string text;
    for (const std::string& each : lines) text += each + '\n';
    return text;
  }

  std::string renamed(const std::string& text) {
    static const std::regex word("[a-z_]{4,}");
    std::map<std::string, int> counts;
    for (std::sregex_iterator at(text.begin(), text.end(), word), end; at != end; ++at)
      ++counts[at->str()];
    std::erase_if(counts, [](const auto& each) { return each.second < 4; });
    if (counts.empty()) return text;
    const std::string name =
        std::next(counts.begin(), static_cast<std::ptrdiff_t>(random_() % counts.size()))->first;
    return std::regex_replace(text, std::regex("\\b" + name + "\\b"), name + "_renamed");
  }

  /// One with a word and a space in it, and every second time one that was renamed.
  std::size_t pick_line(const std::vector<std::string>& lines) {
    static const std::regex words("[a-z] [a-z]");
    const bool wants_renamed = random_() % 2 == 0;
    std::size_t at = 0;
    for (int tries = 0; tries < 2000; ++tries) {
      at = random_() % lines.size();
      if (std::regex_search(lines[at], words) &&
          (!wants_renamed || tries > 1000 || occurrences(lines[at], "_renamed") > 0))
        break;
    }
    return at;
  }

  void reformat(std::string& text) const {
    if (text.find_first_of("\"'`#/") != std::string::npos || text.empty()) return;
    const std::size_t bracket = text.find('(');
    if (bracket != std::string::npos) text.insert(bracket + 1, "\n        ");
    if (!is_python_) text.insert(0, "  ");
  }

  void plant(std::string& text) {
    static const std::regex space_in_string(R"(^[^"'/#]*"[a-z]+ )");
    static const std::regex word("[a-z]+");
    std::smatch match;
    const auto kind = random_() % 5;
    const std::size_t start = text.find_first_not_of(' ');
    if (kind <= 1 && std::regex_search(text, match, space_in_string)) {
      text.insert(match.length(), " ");
    } else if (kind == 2 && text[start] != '/' && text[start] != '#') {
      text.insert(start, is_python_ ? "# " : "// ");
    } else if (kind == 3) {
      text.insert(start, "planted();\n");
    } else if (std::regex_search(text, match, word)) {
      text.insert(match.position() + match.length(), "9");
    }
  }

  bool is_python_;
  std::mt19937 random_;
};

/// Whether the row of a new line has the sign of a change.
bool shows_as_changed(const std::string& view, std::size_t line) {
  const std::regex row("^ *\\d* +" + std::to_string(line) + " [ !][+~].*");
  return std::ranges::any_of(lines_of(view),
                             [&](const std::string& each) { return std::regex_match(each, row); });
}

class Folding : public testing::TestWithParam<Unit> {};

TEST_P(Folding, OneRealEditAmongMechanicalOnesIsShownAndCounted) {
  const std::vector<std::string> paths = own_sources();
  std::uint64_t folds = 0;
  for (unsigned seed = 0; seed < 150 && !HasFailure(); ++seed) {
    const std::string& path = paths[seed * 37 % paths.size()];
    const PlantedEdit edit(path, seed);
    SCOPED_TRACE(path + ':' + std::to_string(edit.line) + ": " + edit.planted);
    const Report without = compare({modified(path, edit.before, edit.mechanical)}, GetParam());
    const Report with = compare({modified(path, edit.before, edit.after)}, GetParam());
    folds += with.files[0].reading.mechanical.size();
    EXPECT_TRUE(shows_as_changed(render(with, {}), edit.line)) << render(with, {});
    const bool was_to_read = shows_as_changed(render(without, {}), edit.line);
    EXPECT_GE(lines_to_read(with), was_to_read ? 1 : lines_to_read(without) + 1)
        << render(with, {});
  }
  EXPECT_GT(folds, 1000);
}

/// Text in which each "@" is a place where a space has meaning.
struct Sample {
  std::string path;
  std::string line;
};

const std::vector<Sample> samples = {
    {"a.c", "  log_N(\"one,@ two@\", 'x', first,second); /* N */\n"},
    {"a.cpp", "  log_N(R\"x(a@\"@,b)x\", first,second,wi@dth);\n"},
    {"A.java", "  log_N(\"a\\\"@,@b\", first,second +@+ third);\n"},
    {"a.kt", "  log_N(\"${join(\",@\")}@\", first,second)\n"},
    {"a.go", "  log_N(`a\\@`, \"@\", first,second)\n"},
    {"a.rs", "  log_N(r#\"a\"@,@\"#, &'a first,second);\n"},
    {"a.ts", "  log_N(`${join(`,@`)}`, /[/],@b/, first,second);\n"},
    {"a.jsx", "  log_N(<p>one,@two {\"@\"}</p>, first,second);\n"},
    {"a.py", "log_N(f\"{',@'.join(a)}@\", r@'b', first,second)\n"},
    {"a.json", "  [\"log_N,@\", \"\\\\\", \"@\", 1,2],\n"},
    {"a.css", "  p@.log_N@:hover { content: \",@\"; font: first,second; }\n"},
};

/// Twenty such lines, spaced anew or not. One place in one line may get `planted`.
std::string sample_text(const Sample& sample, bool respaced, int target = -1, std::size_t place = 0,
                        const std::string& planted = "") {
  std::string text = "\n";
  for (int number = 0; number < 20; ++number) {
    std::string line = replaced(sample.line, "N", std::to_string(number));
    if (respaced) line.insert(line.rfind(',', line.size() - 3) + 1, " ");
    for (std::size_t seen = 0, at = 0; (at = line.find('@')) != std::string::npos; ++seen)
      line.replace(at, 1, number == target && seen == place ? planted : "");
    text += line;
  }
  return text;
}

TEST_P(Folding, AWordOrASpacePlantedInAFoldedLineIsShown) {
  std::mt19937 random(18);
  for (int round = 0; round < 330 && !HasFailure(); ++round) {
    const Sample& sample = samples[round % samples.size()];
    // By word, a move shows all white space that changed inside it.
    const bool moves = random() % 2 == 0 && GetParam() == Unit::line;
    const auto compare_with = [&](const std::string& after) {
      const std::string before = sample_text(sample, false);
      return moves ? compare({modified(sample.path, before, ""), added("to/" + sample.path, after)},
                             GetParam())
                   : compare({modified(sample.path, before, after)}, GetParam());
    };
    const int target = static_cast<int>(random() % 20);
    const std::string after =
        sample_text(sample, true, target, random() % occurrences(sample.line, "@"),
                    random() % 3 == 0 ? "word" : " ");
    SCOPED_TRACE(sample.path + after);
    const Report without = compare_with(sample_text(sample, true));
    const Report with = compare_with(after);
    ASSERT_FALSE(shows_as_changed(render(without, {}), target + 2)) << render(without, {});
    EXPECT_TRUE(shows_as_changed(render(with, {}), target + 2)) << render(with, {});
    EXPECT_GT(lines_to_read(with), lines_to_read(without)) << render(with, {});
  }
}

/// The lines to read when a block goes to another file, and `from` becomes `to` in each line of it.
std::uint64_t to_read_after_move(const std::string& path, const std::string& block,
                                 const std::string& from, const std::string& to, Unit unit) {
  const Report report =
      compare({deleted(path, block),
               added("to/" + path,
                     std::regex_replace('\n' + block, std::regex('\n' + from + "(?=.)"), '\n' + to)
                         .substr(1))},
              unit);
  EXPECT_EQ(report.moves.size(), 1) << path;
  return lines_to_read(report);
}

TEST_P(Folding, IndentationThatHasMeaningNeedsReadingInsideAMove) {
  const std::string code = "def greet(visitor, host):\n    message = compose(visitor, host)\n";
  const std::string text = "    return \"\"\"\nDear visitor,\nwelcome to the hive\"\"\"\n";
  const std::string recipe =
      "install: program manual\n\tmkdir -p $(prefix)/bin\n\tcp program $(prefix)/bin\n";
  EXPECT_EQ(to_read_after_move("a.py", code + "    return message\n", "", "    ", GetParam()), 0);
  EXPECT_EQ(to_read_after_move("a.py", code + text, "", "    ", GetParam()), 2);
  EXPECT_EQ(to_read_after_move("Makefile", recipe, "\t", "    ", GetParam()), 3)
      << "two lines, and the place of the rule";
}

TEST_P(Folding, ALineThatAloneGainsACarriageReturnIsShown) {
  const Report report = compare(
      {modified("a.sh", "set -e\ncd build\nmake\n", "set -e\ncd build\r\nmake\n")}, GetParam());
  EXPECT_TRUE(shows_as_changed(render(report, {}), 2)) << render(report, {});
  EXPECT_GT(lines_to_read(report), 0);
}

TEST(SideBySide, PutsEachLineBesideTheOneThatItBecame) {
  const Report report = compare({modified("a.c", "obsolete();\ntotal = weigh(frame, 1);\n",
                                          "total = weigh(frame, 2);\nannounce = true;\n")});
  ViewOptions options = view(Format::side_by_side);
  options.width = 120;
  EXPECT_THAT(lines_of(render(report, options)),
              testing::Contains(testing::AllOf(HasSubstr("frame, 1"), HasSubstr("frame, 2"))));
}

Report renaming_with_one_real_edit(Unit unit) {
  std::string before;
  std::string after;
  for (int number = 10; number < 30; ++number) {
    const std::string rest =
        "(frame_" + std::to_string(number) + ");\n" + function("other" + std::to_string(number), 4);
    before += "weigh" + rest;
    after += (number == 29 ? "weigh" : "weigh_grams") +
             (number == 20 ? replaced(rest, "frame", "comb") : rest);
  }
  return compare({modified("hive.c", before, after)}, unit);
}

TEST_P(Folding, AReplacementIsStatedOnceInEveryViewAndExpandShowsAllPlaces) {
  const Report report = renaming_with_one_real_edit(GetParam());
  for (const Format format : {Format::unified, Format::side_by_side}) {
    ViewOptions options = view(format);
    options.width = 200;
    const std::string shown = render(report, options);
    EXPECT_EQ(occurrences(shown, "weigh → weigh_grams, 19 times"), 1) << shown;
    EXPECT_THAT(shown, HasSubstr("weigh → weigh_grams at lines 9, 17, 25"));
    EXPECT_THAT(shown, HasSubstr("comb_20"));
    EXPECT_THAT(shown, Not(HasSubstr("frame_15")));
    EXPECT_THAT(render(report, expanded(format)), HasSubstr("frame_15"));
  }
  EXPECT_THAT(render(report, view(Format::html)), HasSubstr("weigh → weigh_grams at lines 9, 17"));
  const std::string summary = render(report, view(Format::summary));
  EXPECT_THAT(summary, HasSubstr("weigh → weigh_grams, 19 times"));
  EXPECT_THAT(summary, HasSubstr("4 of 38 changed lines need reading"));
}

TEST_P(Folding, TheRealEditStandsOutFromTheReplacement) {
  ViewOptions options;
  options.color = true;
  options.color_slots["newhighlight"] = "201";
  const std::string shown = render(renaming_with_one_real_edit(GetParam()), options);
  EXPECT_THAT(shown, HasSubstr("38;5;201mcomb_20"));
  EXPECT_EQ(occurrences(shown, "38;5;201m"), 1);
}

TEST_P(Folding, AVeryLongLineShowsTheSurroundingsOfEachChange) {
  std::string line;
  for (int number = 0; number < 3000; ++number)
    line += "{\"key\":\"item " + std::to_string(number) + "\"},";
  const std::string after =
      replaced(replaced(replaced(line, "item 500\"", "CHANGED\""), "item 1500\"", "item  1500\""),
               "{\"key\":\"item 2500\"},", "");
  const Report report = compare({modified("a.js", line + '\n', after + '\n')}, GetParam());
  for (const Format format : {Format::unified, Format::side_by_side, Format::html}) {
    ViewOptions options = view(format);
    options.width = 4000;
    const std::string shown = render(report, options);
    for (const char* part : {"CHANGED", "1500", "2500"}) EXPECT_THAT(shown, HasSubstr(part));
    // A page also holds the whole line, for copying.
    EXPECT_THAT(shown.substr(0, shown.find("<template data-text")), Not(HasSubstr("item 1000")));
  }
  EXPECT_THAT(render(report, expanded()), HasSubstr("item 1000"));
}

std::string base64(unsigned seed, std::size_t size) {
  constexpr std::string_view alphabet =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::mt19937 random(seed);
  std::string data(size, ' ');
  for (char& byte : data) byte = alphabet[random() % alphabet.size()];
  return data;
}

TEST_P(Folding, HighlightsInVeryLongLinesKeepApartAndInTheirLine) {
  const std::array<std::string, 8> pieces = {"<li>", "key", " ", "  ", "\n", "=", "value", "\""};
  for (unsigned seed = 0; seed < 300; ++seed) {
    std::mt19937 random(seed);
    std::string before = std::string(2100, 'x') + ' ';
    std::string after = before;
    for (int count = 0; count < 60; ++count) {
      const std::string& piece = pieces.at(random() % pieces.size());
      if (random() % 8 != 0) before += piece;
      if (random() % 8 != 0) after += piece;
    }
    const Report report = compare({modified("a.html", before, after)}, GetParam());
    ByteOffset done = 0;
    for (const ByteSpan bytes : report.files[0].new_highlights) {
      ASSERT_LE(std::exchange(done, bytes.end), bytes.begin) << "seed " << seed;
      ASSERT_EQ(report.files[0].new_text.region(bytes).lines.size(), 1U) << "seed " << seed;
    }
  }
}

TEST_P(Folding, EncodedDataIsNamedWithItsSize) {
  const auto cell = [](const std::string& data) {
    return "{\n \"image/png\": \"" + data + "\",\n}\n";
  };
  std::string block;
  for (unsigned line = 0; line < 20; ++line) block += base64(line + 9, 64) + '\n';
  const Report report = compare(
      {modified("a.ipynb", cell(base64(1, 9000)), cell(base64(2, 7000))), added("key.pem", block)},
      GetParam());
  for (const Format format : {Format::unified, Format::html}) {
    const std::string shown = render(report, view(format));
    for (const char* part : {"encoded data, 9000 bytes", "encoded data, 7000 bytes",
                             "19 more lines of encoded data"}) {
      EXPECT_THAT(shown, HasSubstr(part));
    }
  }
  EXPECT_LT(render(report, {}).size(), 1500);
  EXPECT_THAT(render(report, expanded()), HasSubstr(base64(2, 7000)));
}

TEST(FoldingByWord, UnderIgnoreAllSpaceALineBreakIsWhiteSpace) {
  DiffOptions options;
  options.unit = Unit::word;
  options.ignore_space = IgnoreSpace::all;
  EXPECT_FALSE(
      differs(diff("report(one, two);\n", "report(\n  one,\n  two\n);\n", options).files[0]));
}

INSTANTIATE_TEST_SUITE_P(Units, Folding, testing::Values(Unit::line, Unit::word),
                         [](const auto& each) {
                           return each.param == Unit::line ? "Line" : "Word";
                         });

}  // namespace
}  // namespace swapdiff::test
