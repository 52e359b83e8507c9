#include <gtest/gtest.h>

#include <functional>

#include "library/examples.h"

namespace swapdiff::test {
namespace {

using namespace std::string_literals;

const std::string unmoved = function("first") + function("second", 12) + "int last;\n";
const std::string reordered = function("second", 12) + function("first") + "int last;\n";

std::vector<LineSpan> move_lines(const Report& report) {
  std::vector<LineSpan> lines;
  for (const Move& move : report.moves) {
    lines.insert(lines.end(), {move.from.region.lines, move.to.region.lines});
  }
  return lines;
}

Lines conversions(const Report& report) {
  Lines lines;
  for (const Conversion& each : report.files[0].conversions)
    lines.push_back(each.from + ">" + each.to);
  for (const Change& change : report.files[0].changes) {
    if (change.kind != ChangeKind::form) lines.emplace_back("and more");
  }
  return lines;
}

TEST(Forms, EveryWayToSaveAFileGivesTheSameMoves) {
  const std::vector<std::function<std::string(const std::string&)>> forms = {
      [](const std::string& text) { return replaced(text, "\n", "\r\n"); },
      [](const std::string& text) { return replaced(text, "\n", "\r"); },
      [](const std::string& text) {
        return replaced(text.substr(0, 150), "\n", "\r\n") + text.substr(150);
      },
      [](const std::string& text) { return text.substr(0, text.size() - 1); },
      [](const std::string& text) { return "\xEF\xBB\xBF" + text; },
      [](const std::string& text) { return to_utf16(text, Encoding::utf16le); },
      [](const std::string& text) { return to_utf16(text, Encoding::utf16be); },
      [](const std::string& text) { return replaced(text, "Computes", "Calcul\xE9"); }};
  for (const DiffOptions& options : {DiffOptions(), by_word()}) {
    const std::vector<LineSpan> clean = move_lines(sound_diff(unmoved, reordered, options));
    ASSERT_EQ(clean.size(), 2U);
    for (std::size_t form = 0; form < forms.size(); ++form) {
      EXPECT_EQ(move_lines(sound_diff(forms[form](unmoved), forms[form](reordered), options)),
                clean)
          << "form " << form;
    }
  }
}

TEST(Forms, AConversionAloneIsNamed) {
  for (const DiffOptions& options : {DiffOptions(), by_word()}) {
    const auto between = [&](const std::string& one, const std::string& other) {
      return conversions(sound_diff(one, other, options));
    };
    EXPECT_EQ(between(unmoved, replaced(unmoved, "\n", "\r\n")), Lines{"LF>CRLF"});
    EXPECT_EQ(between("a\nb\nc\n", "a\r\nb\r\nc\n").front(), "LF>mixed");
    EXPECT_EQ(between("\xEF\xBB\xBF" + unmoved, unmoved), Lines{"BOM>no BOM"});
    EXPECT_EQ(between(to_utf16(unmoved, Encoding::utf16le), unmoved), Lines{"UTF-16LE>UTF-8"});
    EXPECT_EQ(between("un caf\xE9\n", "un café\n"), Lines{"Windows-1252>UTF-8"});
    EXPECT_EQ(between("мир\n", "\xEC\xE8\xF0\n"), Lines{"UTF-8>Windows-1251"});
  }
}

TEST(Forms, AConversionDoesNotHideAnEdit) {
  EXPECT_EQ(other_changes(sound_diff("a\nb\nc\n", "a\r\nB\r\nc")),
            (Lines{"form -a\n+a\r\n", "content -b\nc\n+B\r\nc"}));
  EXPECT_EQ(conversions(sound_diff("caf\xE9 1\n", "café 2\n")), Lines{"and more"});
}

TEST(Forms, BinaryAndOversizedFilesDifferWithoutDetail) {
  DiffOptions options;
  options.max_file_size = 100;
  const Report report =
      diff({file_pair("binary", "a\0b"s, "a\0c"s), file_pair("large", unmoved, reordered),
            file_pair("small", "a\n", "b\n")},
           options);
  EXPECT_EQ(report.files[0].pair.content_kind, ContentKind::binary);
  EXPECT_EQ(report.files[1].pair.content_kind, ContentKind::too_large);
  EXPECT_TRUE(differs(report.files[0]) && differs(report.files[1]));
  EXPECT_EQ(other_changes(report), Lines{"content -a\n+b\n"});
}

TEST(Ignoring, EachLevelOfWhiteSpaceIncludesThoseBeforeIt) {
  const Lines variants = {"a b\n", "a b\r\n", "a b \n", "a \t b\n", " ab\n"};
  for (DiffOptions options : {DiffOptions(), by_word()}) {
    for (std::size_t level = 0; level < variants.size(); ++level) {
      options.ignore_space = static_cast<IgnoreSpace>(level);
      // By word, "ab" is another word whatever is ignored.
      for (std::size_t variant = 0; variant < (options.unit == Unit::line ? 5 : 4); ++variant) {
        EXPECT_EQ(differs(diff(variants[0], variants[variant], options).files[0]), variant > level)
            << level << " " << variant;
      }
    }
  }
}

TEST(Ignoring, BlankLines) {
  DiffOptions options;
  options.ignore_blank_lines = true;
  EXPECT_FALSE(differs(diff("a\nb\n", "a\n\n\nb\n", options).files[0]));
  EXPECT_EQ(other_changes(diff("a\nb\n", "a\n\nb\nc\n", options)),
            (Lines{"ignored -+\n", "content -+c\n"}));
  EXPECT_TRUE(differs(diff("a\nb\n", "a\n \t\nb\n", options).files[0]));
  options.ignore_space = IgnoreSpace::at_eol;
  EXPECT_FALSE(differs(diff("a\nb\n", "a\n \t\nb\n", options).files[0]));
}

}  // namespace
}  // namespace swapdiff::test
