#include <gtest/gtest.h>

#include "render/terminal/palette.h"
#include "support/sandbox.h"
#include "system/error.h"
#include "view/render.h"
#include "wording/escape.h"
#include "wording/glyph.h"

namespace swapdiff::test {
namespace {

TEST(Printable, SpellsOutWhatATerminalWouldObey) {
  EXPECT_EQ(printable("a\x1b[2Jb\n\r\t\x7f"), R"(a\x1b[2Jb\n\r\t\x7f)");
  EXPECT_EQ(printable("\xc2\x9b \x9b \xe2\x80\xae \xe2\x81\xa6"), R"(\u009b \x9b \u202e \u2066)");
  EXPECT_EQ(printable("cut \xe6\x97"), R"(cut \xe6\x97)");
  EXPECT_EQ(printable("a\tb", Tabs::keep), "a\tb");
}

TEST(Printable, SpellsOutInvisibleCharactersThatOnlyHideSomething) {
  EXPECT_EQ(printable("ad\u200dmin\u200b\U000e0041"), R"(ad\u200dmin\u200b\U000e0041)");
}

TEST(Printable, LeavesRealTextAlone) {
  for (const char* text :
       {"naïve", "日本語", "e\u0301", "👩\u200d💻", "می\u200cخواهم", "1\ufe0f\u20e3"}) {
    EXPECT_EQ(printable(text), text);
  }
}

TEST(Printable, FindsEveryByteAtEveryPlaceInAWord) {
  for (int byte = 0; byte < 256; ++byte) {
    for (std::size_t at = 0; at < 17; ++at) {
      std::string text(17, 'a');
      text[at] = static_cast<char>(byte);
      EXPECT_EQ(printable(text) == text, byte >= 0x20 && byte < 0x7f) << byte << " at " << at;
    }
  }
}

TEST(DisplayWidth, CountsWhatAReaderSees) {
  EXPECT_EQ(display_width("abc"), 3);
  EXPECT_EQ(display_width("日本語"), 6);
  EXPECT_EQ(display_width("cafe\u0301"), 4);
  for (const char* wide :
       {"👍", "👍🏽", "👩\u200d👩\u200d👧", "🇯🇵", "❤\ufe0f", "\u1112\u1161\u11ab"}) {
    EXPECT_EQ(display_width(wide), 2) << wide;
  }
}

TEST(DisplayWidth, CutsBetweenCharacters) {
  EXPECT_EQ(fitting_prefix("a日本", 4), "a日");
  EXPECT_EQ(path_ending("日本語.c", 5), "語.c");
  EXPECT_EQ(path_ending("src/view/a.c", 7), "/a.c");
}

TEST(Escaping, NothingUnsafeReachesTheTerminalInAnyView) {
  const std::string nasty = "\x1b]0;x\x07\xc2\x9b\xe2\x80\xae\xff";
  const std::string block = replaced(function("moved", 3), "moved", "moved" + nasty);
  const std::vector<FilePair> pairs{
      modified("a" + nasty, block + "heading" + nasty + "\n\n\n\n\nold\n",
               "heading" + nasty + "\n\n\n\n\n" + nasty + '\n'),
      added("b" + nasty, block)};
  const Commit commit{"abcdef", {}, nasty, nasty, 0, 0, nasty + "\n\n" + nasty};
  for (const Format format :
       {Format::unified, Format::side_by_side, Format::summary, Format::patch, Format::json,
        Format::html, Format::stat, Format::name_only, Format::name_status}) {
    ViewOptions options = view(format);
    options.color = options.to_terminal = true;
    options.quote_paths = false;
    const bool plain = format == Format::patch || format == Format::stat;
    for (const Unit unit : {Unit::line, Unit::word}) {
      const Report report = plain ? compare_plainly(pairs) : compare(pairs, unit);
      std::string output = render(report, options, &commit);
      Output out([&](std::string_view text) { output += text; });
      EXPECT_FALSE(check_moves_only(report, options, out));
      out.flush();
      for (const char* unsafe : {"\x1b", "\x07", "\xc2\x9b", "\xe2\x80\xae", "\xff"}) {
        EXPECT_EQ(occurrences(without_colors(output), unsafe), 0) << output;
      }
    }
  }
}

TEST(Color, IsReadAsGitReadsIt) {
  const Sandbox sandbox;
  for (const char* color :
       {"red", "bold red", "Blue yellow", "brightred ul", "normal green", "default", "7", "9 200",
        "#ff8000 #000000", "nobold no-ul italic", "reverse dim strike blink", "normal", "-1 4"}) {
    EXPECT_EQ(parse_color(color), sandbox.git({"config", "--get-color", "", color})) << color;
  }
  for (const char* color : {"reddish", "red green blue", "256", "#12345", "bright9", "no"}) {
    EXPECT_EQ(parse_color(color), std::nullopt) << color;
    EXPECT_NE(sandbox.run({"git", "config", "--get-color", "", color}).status, 0) << color;
  }
}

TEST(Color, SettingsApplyAndABadOneNamesItsKey) {
  const Report report = compare({modified("a", "one\n", "two\n")});
  ViewOptions options;
  options.color = true;
  options.color_slots = {{"old", "bold magenta"}};
  EXPECT_NE(occurrences(render(report, options), "\x1b[1;35m-"), 0);
  options.color_slots = {{"newmoved", "pinkish"}};
  try {
    FAIL() << render(report, options);
  } catch (const Error& error) {
    EXPECT_STREQ(error.what(), "color.diff.newMoved is not a colour: 'pinkish'");
  }
}

}  // namespace
}  // namespace swapdiff::test
