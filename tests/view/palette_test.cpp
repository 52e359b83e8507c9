#include "render/terminal/palette.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "view/render.h"

namespace swapdiff::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

class Colors : public testing::Test {
 protected:
  Colors() { options.color = options.syntax = true; }

  [[nodiscard]] std::string shown() const { return render(report, options); }

  const Report report = compare(
      {modified("a.c", "int kept;\nreturn one;\n", "int kept;\nreturn two;\nint fresh;  \n")});
  ViewOptions options;
};

TEST_F(Colors, ChangesShowByABackgroundThatSuitsTheTerminal) {
  options.theme = Theme::dark;
  EXPECT_THAT(shown(), ContainsRegex("48;5;22m.\\[38;5;117mreturn"));
  options.theme = Theme::light;
  EXPECT_THAT(shown(), HasSubstr("48;5;194m"));
  options.color_depth = ColorDepth::direct;
  EXPECT_THAT(shown(), HasSubstr("48;2;"));
  EXPECT_EQ(without_colors(shown()), render(report, {}));
}

TEST_F(Colors, OnAnUnknownBackgroundEveryChangedLetterBringsBothColors) {
  const Palette palette(options);
  for (const Side side : both_sides) {
    for (const Ink& ink :
         {palette.changed[side].line, palette.changed[side].words, palette.changed[side].quiet}) {
      for (const std::string& style : ink.styles) EXPECT_THAT(style, ContainsRegex("48;5;.*38;5;"));
    }
  }
}

TEST_F(Colors, WithFewColorsChangesAreRedAndGreen) {
  options.color_depth = ColorDepth::basic;
  EXPECT_THAT(shown(), HasSubstr("\x1b[32mreturn"));
  EXPECT_THAT(shown(), HasSubstr("\x1b[1mint"));
  EXPECT_THAT(shown(), Not(HasSubstr("8;5;")));
}

TEST_F(Colors, GitsSettingsWin) {
  options.color_slots = {{"old", "bold yellow"},
                         {"new", "normal 17"},
                         {"syntaxkeyword", "201"},
                         {"whitespace", "normal blue"}};
  EXPECT_THAT(shown(), HasSubstr("\x1b[1;33mreturn"));
  EXPECT_THAT(shown(), HasSubstr("48;5;17m\x1b[38;5;201mreturn"));
  EXPECT_THAT(shown(), HasSubstr("\x1b[44m··"));
}

TEST_F(Colors, OwnBackgroundsGiveTheirHueToTheWordsAndThePage) {
  options.color_depth = ColorDepth::direct;
  options.color_slots = {{"old", "normal #503000"}, {"new", "normal #e0e8ff"}};
  const Palette palette(options);
  const auto background = [](const Ink& ink) {
    return main_color_of(ink.plain().substr(0, ink.plain().find('m'))).value().parts;
  };
  const auto [old_red, old_green, old_blue] = background(palette.changed.old_side.words);
  EXPECT_TRUE(old_red > 0x50 && old_red > old_green && old_green > old_blue);
  const auto [new_red, new_green, new_blue] = background(palette.changed.new_side.words);
  EXPECT_TRUE(new_red < 0xe0 && new_red < new_green && new_green < new_blue);
  options.format = Format::html;
  EXPECT_THAT(shown(),
              testing::AllOf(HasSubstr("--deleted: #503000"), HasSubstr("--inserted: #e0e8ff")));
}

TEST_F(Colors, OrangeAndBlueLeaveNoRedOrGreen) {
  options.hues = Hues::orange_blue;
  for (const ColorDepth depth : {ColorDepth::basic, ColorDepth::indexed, ColorDepth::direct}) {
    for (const Theme theme : {Theme::dark, Theme::light}) {
      options.color_depth = depth;
      options.theme = theme;
      const Palette palette(options);
      const auto blue_over_red = [](Style style) {
        const Rgb color = main_color_of(style.substr(0, style.find('m'))).value();
        return color.parts[2] - color.parts[0];
      };
      for (const auto ink : {&ChangeInks::line, &ChangeInks::words}) {
        EXPECT_LT(blue_over_red((palette.changed.old_side.*ink).plain()), -30);
        EXPECT_GT(blue_over_red((palette.changed.new_side.*ink).plain()), 30);
      }
    }
  }
}

TEST(Hyperlinks, EachOneEndsOnItsLineAndItsPathStaysText) {
  const std::string block = function("traveller", 9);
  const Report report = compare({deleted("a\x1b\\ b.c", block), added("dir/c.c", block)});
  for (const Format format : {Format::unified, Format::side_by_side, Format::summary}) {
    ViewOptions options = view(format);
    options.width = 44;
    options.link_format = "editor://file{path}:{line}";
    options.link_root = "/top";
    const std::string shown = render(report, options);
    EXPECT_THAT(shown, HasSubstr("\x1b]8;;editor://file/top/a%1B%5C%20b.c:1\x1b\\"));
    for (const std::string& line : lines_of(shown))
      EXPECT_EQ(occurrences(line, "\x1b]8;;editor"), occurrences(line, "\x1b]8;;\x1b\\")) << line;
  }
}

}  // namespace
}  // namespace swapdiff::test
