#include "render/terminal/palette.h"

#include <algorithm>
#include <map>

#include "document/characters.h"
#include "system/error.h"

namespace swapdiff {
namespace {

/// In git's syntax, in the order of SyntaxColor.
using SyntaxColors = std::array<std::string_view, 5>;

struct Backgrounds {
  Sides<std::string_view> line;
  Sides<std::string_view> words;
  std::string_view moved;
};

struct Scheme {
  SyntaxColors letters;
  std::string_view on_words;
  Backgrounds indexed;
  Backgrounds direct;
};

constexpr Scheme dark_scheme{{"", "250", "222", "117", "219"},
                             "231",
                             {{"52", "22"}, {"124", "28"}, "235"},
                             {{"#42191c", "#14341d"}, {"#8e2a2e", "#23703a"}, "#1a2538"}};
constexpr Scheme light_scheme{{"", "242", "94", "26", "127"},
                              "16",
                              {{"224", "194"}, {"217", "120"}, "255"},
                              {{"#ffebe9", "#e1f9e6"}, {"#ffb9b4", "#9be6ad"}, "#edf2ff"}};
constexpr Scheme dark_orange_blue{dark_scheme.letters,
                                  dark_scheme.on_words,
                                  {{"58", "17"}, {"130", "26"}, "235"},
                                  {{"#45280a", "#0f2c52"}, {"#96540f", "#1c58ad"}, "#26262a"}};
constexpr Scheme light_orange_blue{light_scheme.letters,
                                   light_scheme.on_words,
                                   {{"223", "189"}, {"215", "111"}, "255"},
                                   {{"#ffeed9", "#dfeeff"}, {"#ffc078", "#a0ccff"}, "#f1f1f3"}};
/// These can be read on white and on black.
constexpr SyntaxColors mid_tones{"", "244", "136", "33", "133"};
constexpr SyntaxColors basic_tones{"", "dim", "yellow", "bold", "magenta"};

std::string sequence_of(std::string_view description) {
  // A log makes a palette for each commit.
  thread_local std::map<std::string, std::string, std::less<>> known;
  auto found = known.find(description);
  if (found == known.end())
    found = known.emplace(description, parse_color(description).value_or("")).first;
  return found->second;
}

std::string background_of(std::string_view color) {
  return sequence_of("normal " + std::string(color));
}

/// A background of the same hue that stands out from a line's, in git's syntax.
std::string stronger_than(Rgb color, ColorDepth depth) {
  const auto [least, most] = std::ranges::minmax(color.parts);
  const bool is_light = color.is_light();
  int index = 16;
  for (int place = 36; int& part : color.parts) {
    // Away from white or from black. A colour that is strong already goes halfway back.
    const int reach = is_light ? 255 - least : most;
    const int wanted = reach < 140 ? std::min(reach + 90, 190) : reach / 2;
    const int distance = reach == 0 ? wanted : (is_light ? 255 - part : part) * wanted / reach;
    part = is_light ? 255 - distance : distance;
    index += std::exchange(place, place / 6) * (part < 48 ? 0 : std::max((part - 35) / 40, 1));
  }
  return depth == ColorDepth::direct ? color.hex() : std::to_string(index);
}

Ink one_ink(const std::string& style) {
  Ink ink;
  ink.styles.fill(style);
  return ink;
}

Ink with_ending(Ink ink, std::string_view sequence) {
  for (std::string& style : ink.styles) style += sequence;
  return ink;
}

class Slots {
 public:
  explicit Slots(const ViewOptions& options) : options_(options) {}

  [[nodiscard]] std::optional<std::string> configured(std::string_view slot) const {
    if (options_.color_slots.empty()) return std::nullopt;
    const auto found = options_.color_slots.find(lower_case(slot));
    if (found == options_.color_slots.end()) return std::nullopt;
    std::optional<std::string> sequence = parse_color(found->second);
    if (!sequence) throw Error(bad_color_phrase(slot, found->second));
    return sequence;
  }

  [[nodiscard]] std::string style(std::string_view slot, std::string_view fallback) const {
    std::string sequence = configured(slot).value_or(std::string(fallback));
    return options_.color ? sequence : std::string();
  }

  [[nodiscard]] Palette::MoveColors move_colors(const std::string& slot) const {
    // They can be read on white and on black, and are neither red nor green.
    Palette::MoveColors colors{"\x1b[38;5;32m", "\x1b[38;5;133m", "\x1b[38;5;136m",
                               "\x1b[38;5;98m"};
    if (options_.color_depth == ColorDepth::basic)
      colors = {"\x1b[94m", "\x1b[35m", "\x1b[33m", "\x1b[95m"};
    if (options_.hues == Hues::orange_blue) {
      const bool is_basic = options_.color_depth == ColorDepth::basic;
      colors.fill(is_basic ? "\x1b[35m" : "\x1b[38;5;133m");
      colors[1] = colors[3] = is_basic ? "\x1b[36m" : "\x1b[38;5;244m";
    }
    for (std::size_t index = 0; index < colors.size(); ++index) {
      colors[index] = style(slot, colors[index]);
      if (index % 2 == 1) colors[index] = style(slot + "Alternative", colors[index]);
    }
    return colors;
  }

  /// Syntax colours on a style, unless that has a colour of its own for letters.
  [[nodiscard]] Ink on(const std::string& base, const SyntaxColors& letters) const {
    constexpr std::array slots{"", "syntaxComment", "syntaxString", "syntaxKeyword",
                               "syntaxNumber"};
    Ink ink = one_ink(base);
    for (std::size_t kind = 0; kind < slots.size() && !sets_foreground(base); ++kind) {
      ink.styles[kind] += style(slots[kind], sequence_of(letters[kind]));
    }
    return ink;
  }

 private:
  const ViewOptions& options_;
};

constexpr Sides<std::string_view> line_slots = {"old", "new"};
constexpr Sides<std::string_view> word_slots = {"oldHighlight", "newHighlight"};

const Scheme& scheme_for(const ViewOptions& options, bool is_light) {
  if (options.hues == Hues::orange_blue) return is_light ? light_orange_blue : dark_orange_blue;
  return is_light ? light_scheme : dark_scheme;
}

// Where the terminal's own background is another or unknown, a line brings both of its colours.
void give_background(const ViewOptions& options, const Backgrounds& usual, Side side,
                     ChangeInks& inks) {
  const Slots slots(options);
  const std::optional<std::string> own = slots.configured(line_slots[side]);
  if (own && sets_foreground(*own)) return;
  // The user's own background decides which letters can be read on it.
  const std::optional<Rgb> color = own ? main_color_of(*own) : std::nullopt;
  const bool is_light = color ? color->is_light() : options.theme == Theme::light;
  const Scheme& scheme = scheme_for(options, is_light);
  SyntaxColors letters = scheme.letters;
  if (options.theme != (is_light ? Theme::light : Theme::dark))
    letters.front() = is_light ? "16" : "254";
  inks.line = slots.on(own.value_or(background_of(usual.line[side])), letters);
  inks.quiet = with_ending(inks.line, "\x1b[4m");
  if (own && !color) return;
  const std::string words =
      color ? stronger_than(*color, options.color_depth) : std::string(usual.words[side]);
  inks.words =
      one_ink(slots.style(word_slots[side], background_of(words) + sequence_of(scheme.on_words)));
}

void show_changes_by_background(const ViewOptions& options, Palette& palette) {
  const Slots slots(options);
  const bool is_known = options.theme != Theme::unknown;
  const Scheme& scheme = scheme_for(options, options.theme == Theme::light);
  const Backgrounds& backgrounds =
      options.color_depth == ColorDepth::direct ? scheme.direct : scheme.indexed;
  for (const Side side : both_sides)
    give_background(options, backgrounds, side, palette.changed[side]);
  palette.unchanged = slots.on(palette.context, is_known ? scheme.letters : mid_tones);
  if (slots.configured("newMoved")) return;
  palette.moved =
      is_known ? slots.on(background_of(backgrounds.moved), scheme.letters) : palette.unchanged;
}

}  // namespace

Palette::Palette(const ViewOptions& options) : has_syntax(options.color && options.syntax) {
  const Slots slots(options);
  departures = slots.move_colors("oldMoved");
  arrivals = slots.move_colors("newMoved");
  context = slots.style("context", slots.style("plain", ""));
  meta = slots.style("meta", "\x1b[1m");
  frag = slots.style("frag", "\x1b[36m");
  func = slots.style("func", "");
  commit = slots.style("commit", "\x1b[33m");
  const bool has_red = options.hues == Hues::red_green;
  const bool is_basic = options.color_depth == ColorDepth::basic;
  removed = slots.style("old", sequence_of(has_red ? "red" : is_basic ? "yellow" : "166"));
  added = slots.style("new", sequence_of(has_red ? "green" : is_basic ? "brightblue" : "33"));
  whitespace = slots.style("whitespace", background_of(has_red ? "red" : "magenta"));
  faint = slots.style("lineNumber", "\x1b[2m");
  reversed = options.color ? "\x1b[7m" : "";
  unchanged = one_ink(context);
  for (const Side side : both_sides) {
    const std::string& line = side == Side::old_side ? removed : added;
    changed[side] = {one_ink(line), one_ink(slots.style(word_slots[side], line + reversed)),
                     one_ink(line + (options.color ? "\x1b[4m" : ""))};
  }
  if (!has_syntax) return;
  if (is_basic) {
    unchanged = slots.on(context, basic_tones);
  } else {
    show_changes_by_background(options, *this);
  }
}

}  // namespace swapdiff
