// No view may hide a change. Each word of the random files is unique, so what was deleted and
// inserted is known without asking the report.

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <random>
#include <regex>
#include <set>

#include "view/render.h"
#include "wording/glyph.h"

namespace swapdiff::test {
namespace {

using Lines = std::vector<std::string>;

std::set<std::string> words_in(const std::string& text) {
  std::set<std::string> words;
  for (std::size_t at = 0; (at = text.find("word", at)) != std::string::npos; ++at) {
    words.insert(text.substr(at, text.find_first_not_of("0123456789", at + 4) + 1 - at));
  }
  return words;
}

class RandomChange {
 public:
  explicit RandomChange(unsigned seed) : random_(seed) {
    std::vector<Lines> before(1 + below(3));
    for (Lines& file : before) file = new_lines(below(60));
    std::vector<Lines> after = before;
    for (std::size_t edits = 1 + below(8); edits > 0; --edits) edit(after);
    for (std::size_t i = 0; i < before.size(); ++i) {
      pairs.push_back(modified("file" + std::to_string(i), joined(before[i], old_words),
                               joined(after[i], new_words)));
    }
  }

  std::vector<FilePair> pairs;
  std::set<std::string> old_words;
  std::set<std::string> new_words;

 private:
  std::size_t below(std::size_t limit) { return random_() % limit; }
  std::string new_word() { return "word" + std::to_string(next_word_++) + 'x'; }

  Lines new_lines(std::size_t count) {
    Lines lines(count);
    for (std::string& line : lines) {
      if (below(8) == 0) continue;
      line = std::string(2 * below(3), ' ') + new_word();
      for (std::size_t words = below(50) == 0 ? 250 : below(5); words > 0; --words)
        line += ' ' + new_word();
    }
    return lines;
  }

  void edit(std::vector<Lines>& files) {
    Lines& source = files[below(files.size())];
    const std::size_t begin = below(source.size() + 1);
    const auto first = source.begin() + static_cast<std::ptrdiff_t>(begin);
    const auto last =
        first + static_cast<std::ptrdiff_t>(std::min(below(25), source.size() - begin));
    Lines block(first, last);
    const auto gap = source.erase(first, last);
    rework(block);
    const bool moves = below(2) == 0;
    Lines& target = moves ? files[below(files.size())] : source;
    target.insert(
        moves ? target.begin() + static_cast<std::ptrdiff_t>(below(target.size() + 1)) : gap,
        block.begin(), block.end());
  }

  void rework(Lines& block) {
    if (below(6) == 0) block = new_lines(below(4));
    if (below(6) == 0) std::shuffle(block.begin(), block.end(), random_);
    const bool indent = below(5) == 0;
    for (std::size_t i = 0; i < block.size(); ++i) {
      std::string& line = block[i];
      if (indent) line.insert(0, "\t");
      const std::size_t space = line.find(' ', below(line.size() + 1));
      const std::size_t choice = below(40);
      if (choice == 0) line = new_lines(1).front();
      if (space == std::string::npos) continue;
      if (choice == 1) line.insert(space, ' ' + new_word());
      if (choice == 2) line.erase(space, line.find(' ', space + 1) - space);
      if (choice == 3) line[space] = '\n';
      if (choice == 4 && i > 0)
        block[i - 1] += std::exchange(line, line.substr(0, space)).substr(space);
    }
  }

  std::string joined(const Lines& lines, std::set<std::string>& words) {
    const std::string end = below(8) == 0 ? "\r\n" : "\n";
    std::string text;
    for (const std::string& line : lines) text += line + end;
    if (below(6) == 0) text.resize(text.size() - std::min(text.size(), end.size()));
    words.merge(words_in(text));
    return text;
  }

  std::mt19937 random_;
  int next_word_ = 0;
};

// The lines, or words, that the report says were deleted or inserted in earnest.
std::set<std::string> changed_words(const Report& report) {
  std::set<std::string> words;
  const auto add = [&](const FileDiff& from, const FileDiff& to,
                       const std::vector<Change>& changes) {
    for (const Change& change : changes) {
      if (change.kind != ChangeKind::content) continue;
      words.merge(words_in(std::string(from.old_text.str(change.old_region.bytes))));
      words.merge(words_in(std::string(to.new_text.str(change.new_region.bytes))));
    }
  };
  for (const FileDiff& file : report.files) add(file, file, file.changes);
  for (const Move& move : report.moves) {
    add(report.file(move.from.file), report.file(move.to.file), move.edits);
  }
  return words;
}

void expect_shown(const std::set<std::string>& words, const std::string& output) {
  // In a page, a highlight may end inside a word.
  std::string text = output;
  for (const std::string_view tag : {"<del>", "</del>", "<ins>", "</ins>"}) {
    for (std::size_t at = 0; (at = text.find(tag, at)) != std::string::npos;)
      text.erase(at, tag.size());
  }
  const std::set<std::string> shown = words_in(text);
  for (const std::string& word : words)
    ASSERT_TRUE(shown.contains(word)) << word << " is not in\n" << output;
}

class Completeness : public testing::TestWithParam<Unit> {};

TEST_P(Completeness, EveryDeletedAndInsertedWordIsShown) {
  for (unsigned seed = 0; seed < 200 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const RandomChange change(seed);
    const Report report = compare(change.pairs, GetParam());
    std::set<std::string> one_sided;
    std::ranges::set_symmetric_difference(change.old_words, change.new_words,
                                          std::inserter(one_sided, one_sided.end()));
    std::set<std::string> words = changed_words(report);
    words.insert(one_sided.begin(), one_sided.end());
    for (const Format format : {Format::unified, Format::side_by_side, Format::html}) {
      ViewOptions options = view(format);
      options.width = format == Format::side_by_side ? 20'000 : 80;
      options.context_lines = seed % 4;
      options.whole_lines = true;
      expect_shown(words, render(report, options));
      // What is left out of a long line, or folded as layout, is on both sides.
      options.whole_lines = false;
      expect_shown(one_sided, render(report, options));
    }
    expect_shown(changed_words(compare_plainly(change.pairs)),
                 render(compare_plainly(change.pairs), view(Format::patch)));
    Output ignored([](std::string_view /*text*/) {});
    EXPECT_TRUE(words.empty() || !check_moves_only(report, {}, ignored));
    EXPECT_TRUE(words.empty() ||
                occurrences(render(report, view(Format::summary)), "only moves") == 0);
  }
}

/// From each move that a banner "#N WORDS" or "#N-#M WORDS" stands for, to its N.
std::multimap<std::size_t, std::size_t> first_numbers(const std::string& view,
                                                      const std::string& words) {
  static const std::regex banner(R"(#(\d+)(-#(\d+))? (moved \w+))");
  std::multimap<std::size_t, std::size_t> firsts;
  for (std::sregex_iterator at(view.begin(), view.end(), banner), end; at != end; ++at) {
    const std::smatch& match = *at;
    if (match[4] != words) continue;
    const std::size_t first = std::stoul(match[1]);
    for (std::size_t number = first; number <= std::stoul(match[match[3].matched ? 3 : 1]);
         ++number)
      firsts.emplace(number, first);
  }
  return firsts;
}

TEST_P(Completeness, BothEndsOfEveryMoveAreShownOnce) {
  for (unsigned seed = 0; seed < 200 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Report report = compare(RandomChange(seed).pairs, GetParam());
    ViewOptions options;
    options.expand_moves = options.whole_lines = true;
    const std::string unified = render(report, options);
    const std::string folded = render(report, {});
    const std::string page = render(report, view(Format::html));
    const auto departures = first_numbers(folded, "moved to");
    const auto arrivals = first_numbers(folded, "moved from");
    EXPECT_EQ(occurrences(unified, "reordered"), report.reorderings.size());
    for (std::size_t i = 0; i < report.moves.size(); ++i) {
      const Move& move = report.moves[i];
      const std::size_t expected = move.reordering ? 0 : 1;
      // Pieces that share a banner may have left from several places.
      EXPECT_EQ(departures.contains(i + 1), !move.reordering);
      ASSERT_EQ(arrivals.count(i + 1), expected);
      const std::size_t number = move.reordering ? i + 1 : arrivals.find(i + 1)->second;
      EXPECT_EQ(occurrences(page, "id=\"move-" + std::to_string(number) + '-'), 2 * expected);
      const std::string moved(report.file(move.to.file).new_text.str(move.to.region.bytes));
      expect_shown(words_in(moved), unified);
    }
  }
}

TEST_P(Completeness, ViewsFitTheScreenAndColorChangesNoText) {
  for (unsigned seed = 0; seed < 60 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Report report = compare(RandomChange(seed).pairs, GetParam());
    for (const Format format : {Format::unified, Format::side_by_side, Format::summary}) {
      ViewOptions options = view(format);
      options.width = 40 + 3 * seed;
      options.unicode = seed % 2 == 0;
      const std::string plain = render(report, options);
      options.color = true;
      EXPECT_EQ(without_colors(render(report, options)), plain);
      EXPECT_TRUE(options.unicode || std::all_of(plain.begin(), plain.end(),
                                                 [](unsigned char c) { return c < 0x80; }));
      if (format == Format::unified) continue;
      for (const std::string& line : lines_of(plain))
        EXPECT_LE(display_width(line), options.width) << line;
    }
  }
}

// Text made of few pieces, most of them invisible, so that every odd case occurs often.
std::vector<FilePair> messy_pairs(std::mt19937& random) {
  const std::vector<std::string> pieces{"\n", "\n", "\r\n", "\r", " ",  " ",    "\t",          "\f",
                                        "a",  "bb", "ccc",  "(",  "日", "\xe9", "\xef\xbb\xbf"};
  std::vector<std::string> text(random() % 40);
  for (std::string& piece : text) piece = pieces[random() % pieces.size()];
  const std::string before = std::accumulate(text.begin(), text.end(), std::string());
  for (std::size_t edits = 1 + random() % 3; edits > 0 && !text.empty(); --edits) {
    const auto at = text.begin() + static_cast<std::ptrdiff_t>(random() % text.size());
    const std::size_t choice = random() % 4;
    if (choice == 0) std::rotate(text.begin(), at, text.end());
    if (choice == 1) at->clear();
    if (choice >= 2) *at += pieces[random() % pieces.size()];
  }
  return {modified("file", before, std::accumulate(text.begin(), text.end(), std::string()))};
}

TEST_P(Completeness, AChangeOfInvisibleCharactersIsMarkedOrStated) {
  for (unsigned seed = 0; seed < 5000 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    DiffOptions options;
    options.unit = GetParam();
    options.min_move_size = 1 + seed % 8;
    options.ignore_space = static_cast<IgnoreSpace>(seed % 3 == 0 ? random() % 5 : 0);
    options.ignore_blank_lines = seed % 7 == 0;
    const Report report = diff(messy_pairs(random), options);
    for (const Format format : {Format::unified, Format::side_by_side}) {
      const std::string output = render(report, view(format));
      const std::string body = output.substr(output.find('\n') + 1);
      const bool tells = body.find_first_of("+-~#") != std::string::npos ||
                         occurrences(body, "changed from") + occurrences(body, "reordered") +
                                 occurrences(body, "layout") >
                             0;
      EXPECT_EQ(tells, differs(report.files.front())) << output;
      EXPECT_EQ(output.find_first_of("\r\t\f"), std::string::npos) << output;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Units, Completeness, testing::Values(Unit::line, Unit::word),
                         [](const auto& each) {
                           return each.param == Unit::line ? "Line" : "Word";
                         });

}  // namespace
}  // namespace swapdiff::test
