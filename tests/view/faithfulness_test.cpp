// What a person sees must tell them the change: the view and the new text together give the old.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <random>

#include "view/render.h"

namespace swapdiff::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;
using Pieces = std::vector<std::string>;

std::string drawn(const std::string& before, const std::string& after, Unit unit = Unit::line,
                  const ViewOptions& options = {}) {
  return render(compare({modified("file", before, after)}, unit), options);
}

/// Makes texts that differ from one another in the smallest ways.
class Variations {
 public:
  explicit Variations(unsigned seed) : random_(seed), odd_(seed % 4 == 0) {
    const Pieces indents = seed % 2 == 0 ? Pieces{"", "  ", "    "} : Pieces{"", "\t", "\t\t"};
    const std::size_t vocabulary = seed % 3 == 0 ? 4 : 1000;
    for (std::size_t lines = 1 + below(seed % 5 == 0 ? 30 : 8); lines > 0; --lines) {
      if (below(6) == 0) pieces_.emplace_back("\n");
      pieces_.push_back(any(indents));
      for (std::size_t words = 1 + below(4); words > 0; --words) {
        pieces_.push_back(below(5) == 0 ? "," : "something" + std::to_string(below(vocabulary)));
        pieces_.emplace_back(words > 1 ? " " : "\n");
      }
    }
    after = joined(pieces_);
    for (std::size_t edits = below(5); edits > 0; --edits) rework(pieces_);
  }

  std::string after;

  /// The same large edits each time, and one or two small ones.
  std::string next_before() {
    Pieces pieces = pieces_;
    for (std::size_t edits = 1 + below(2); edits > 0; --edits) retouch(pieces);
    return joined(pieces);
  }

 private:
  std::size_t below(std::size_t limit) { return random_() % limit; }
  std::string any(const Pieces& choices) { return choices[below(choices.size())]; }

  static std::string joined(const Pieces& pieces) {
    std::string text;
    for (const std::string& piece : pieces) text += piece;
    return text;
  }

  void retouch(Pieces& pieces) {
    const Pieces usual = {"",   " ",    "  ",  "    ", "        ", "\t",
                          "\n", "\n\n", " \n", "\n ",  "other",    " other"};
    const Pieces odd = {"\u00a0", "\ufe0f", "\u200b", "\r\n", " \t", "\f"};
    std::string& piece = pieces[below(pieces.size())];
    if (below(2) == 0) piece.clear();
    piece += any(odd_ && below(3) == 0 ? odd : usual);
  }

  void rework(Pieces& pieces) {
    const bool by_lines = below(3) > 0;
    std::vector<Pieces::iterator> cuts;
    for (int count = 0; count < 3; ++count) {
      auto cut = pieces.begin() + static_cast<long>(below(pieces.size()));
      while (by_lines && cut != pieces.begin() && *(cut - 1) != "\n") --cut;
      cuts.push_back(cut);
    }
    std::sort(cuts.begin(), cuts.end());
    const std::size_t choice = below(5);
    if (choice == 0) std::fill(cuts[0], std::min(cuts[1], cuts[0] + 8), "");
    if (choice == 1) std::replace(cuts[0], cuts[1], std::string("\n"), std::string("\n  "));
    if (choice == 2) *cuts[0] += by_lines ? "a deleted line\n\tand its sequel\n" : " gone ";
    if (choice >= 3) std::rotate(cuts[0], cuts[1], cuts[2]);
  }

  std::mt19937 random_;
  bool odd_;
  Pieces pieces_;
};

/// Nobody sees spaces at the end of a row.
std::string as_seen(const std::string& view) {
  std::string seen;
  for (const std::string& line : lines_of(view)) {
    seen.append(line, 0, line.find_last_not_of(' ') + 1) += '\n';
  }
  return seen;
}

bool has_unmarked_row_without_old_number(const std::string& view) {
  return std::ranges::any_of(lines_of(view), [](const std::string& row) {
    return row.size() > 11 && row.starts_with("    ") && row[6] != ' ' &&
           row.substr(7, 4) == "    ";
  });
}

class Faithfulness : public testing::TestWithParam<Unit> {};

TEST_P(Faithfulness, TwoOldTextsNeverGiveTheSameExpandedView) {
  ViewOptions options;
  options.expand_moves = options.whole_lines = true;
  const char* more = std::getenv("SWAPDIFF_SEEDS");
  for (unsigned seed = 0; seed < (more != nullptr ? std::stoul(more) : 250); ++seed) {
    Variations texts(seed);
    options.context_lines = seed % 4;
    options.format = seed % 7 == 0 ? Format::side_by_side : Format::unified;
    options.width = seed % 7 == 0 ? 400 : 80;
    std::map<std::string, std::string> old_text_by_view;
    for (int round = 0; round < 120; ++round) {
      const std::string before = texts.next_before();
      const std::string view = as_seen(drawn(before, texts.after, GetParam(), options));
      ASSERT_EQ(old_text_by_view.emplace(view, before).first->second, before)
          << "seed " << seed << ", to " << testing::PrintToString(texts.after) << "\n"
          << view;
      ASSERT_FALSE(options.format == Format::unified && has_unmarked_row_without_old_number(view))
          << view;
    }
  }
}

TEST(VisibleSpace, OnlyThoseThatDifferAreMarked) {
  EXPECT_THAT(render(compare({modified("a", "one two three four\n", "one  two three   four\n")}),
                     view(Format::unified)),
              testing::HasSubstr("one ·two three ··four\n"));
}

TEST_P(Faithfulness, WhatLooksBlankIsSpelledWhereItIsTheChange) {
  for (const auto& [character, spelling] :
       std::map<std::string, std::string>{{"\u00a0", "\\u00a0"},
                                          {"\u2003", "\\u2003"},
                                          {"\u3164", "\\u3164"},
                                          {"\u2800", "\\u2800"},
                                          {"\ufe0f", "\\ufe0f"},
                                          {"\u034f", "\\u034f"}}) {
    for (const Format format : {Format::unified, Format::side_by_side, Format::html}) {
      for (const auto& [before, after] :
           std::map<std::string, std::string>{{"run the test\n", "run the" + character + "test\n"},
                                              {"é" + character + "\n", "é\n"},
                                              {"", "new" + character + "\n"}}) {
        EXPECT_THAT(drawn(before, after, GetParam(), view(format)), HasSubstr(spelling)) << after;
      }
    }
  }
  EXPECT_THAT(drawn("Prix\u00a0: dix euros\n", "Prix\u00a0: onze euros\n", GetParam()),
              Not(HasSubstr("\\u")));
}

TEST_P(Faithfulness, AReorderingShowsHeadingsAndTheLinesThatCrossThem) {
  const auto entries = [](const std::string& group, int step) {
    std::string text;
    for (int i = 0; i < 23; ++i)
      text += "import " + group + "_key_" + std::to_string(10 + i * step % 23) + '\n';
    return text;
  };
  const std::string crosses = "allow_shell = yes\n";
  for (const std::string heading : {"[guest]\n", "## Guests\n", "#else\n", "private:\n",
                                    "} else {\n", "<guests>\n", "Host guest\n"}) {
    std::string before = "[admin]\n" + function("first", 0) + entries("a", 5);
    std::string after = "[admin]\n" + function("first", 0) + entries("a", 1);
    before.append(crosses).append(heading).append(entries("g", 7));
    after.append(heading).append(
        replaced(entries("g", 1), "import g_key_20", crosses + "import g_key_20"));
    for (const Format format : {Format::unified, Format::side_by_side}) {
      ViewOptions options = view(format);
      options.context_lines = 0;
      const std::string shown = drawn(before, after, GetParam(), options);
      EXPECT_THAT(shown, HasSubstr("reordered lines"));
      for (const std::string& line : {crosses, heading, std::string("[admin]\n")}) {
        EXPECT_THAT(shown, HasSubstr(line.substr(0, line.size() - 1)));
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Units, Faithfulness, testing::Values(Unit::line, Unit::word),
                         [](const auto& each) {
                           return each.param == Unit::line ? "Line" : "Word";
                         });

TEST(Folds, OfAMoveKeepEachDefinitionInIt) {
  const std::string moved = function("first", 9) + function("second", 9);
  const std::string shown = drawn(moved + function("stays", 30), function("stays", 30) + moved);
  EXPECT_THAT(shown, HasSubstr("int second("));
  EXPECT_THAT(shown, Not(HasSubstr("second_step_4")));
}

TEST(WordRows, MarkIndentationBesideAChangedWord) {
  EXPECT_THAT(drawn("if ok:\n    run()\n    save()\n", "if ok:\n    run()\nstore()\n", Unit::word),
              HasSubstr("[-····save-]{+store+}()"));
}

TEST(WordRows, GiveDeletedAndUntouchedTextItsOwnOldNumber) {
  EXPECT_THAT(drawn("alpha one\nbeta two\ngamma.\nend\n",
                    "alpha uno\nbeta two\ngamma\nextra();\nend\n", Unit::word),
              ContainsRegex("2 +2 +beta two"));
  EXPECT_THAT(drawn("some words here\nand gone there\n", "some words here and there\n", Unit::word),
              ContainsRegex("\n +2 +1 +~ \\[-gone"));
}

TEST(Highlights, MarkEveryChangedWordOfAHunkThatHasAny) {
  const Report report =
      compare({modified("care.md", "Keep the lid shut. Then wipe\nthe bench.\n",
                        "Keep the lid shut\nunless condensation drips.\nThen wipe the bench.\n")});
  const FileDiff& file = report.files[0];
  ASSERT_EQ(file.new_highlights.size(), 1U);
  EXPECT_EQ(file.new_text.str(file.new_highlights[0]), "unless condensation drips");
}

}  // namespace
}  // namespace swapdiff::test
