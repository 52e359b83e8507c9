#include "view/terminal/palette.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <set>
#include <vector>

#include "system/error.h"
#include "text/characters.h"

namespace swapdiff {
namespace {

constexpr int foreground = 30;
constexpr int background = 40;

std::optional<int> whole_number(std::string_view text, int base) {
  int value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

std::optional<std::string> rgb_code(std::string_view digits, int layer) {
  if (digits.size() != 3 && digits.size() != 6) return std::nullopt;
  const std::size_t step = digits.size() / 3;
  std::string code = std::to_string(layer + 8) + ";2";
  for (std::size_t at = 0; at < digits.size(); at += step) {
    const std::optional<int> part = whole_number(digits.substr(at, step), 16);
    if (!part || digits[at] == '-') return std::nullopt;
    code += ';' + std::to_string(step == 1 ? *part * 0x11 : *part);
  }
  return code;
}

// Empty for the colour that changes nothing.
std::optional<std::string> color_code(std::string_view word, int layer) {
  constexpr std::array<std::string_view, 8> names{"black", "red",     "green", "yellow",
                                                  "blue",  "magenta", "cyan",  "white"};
  if (word == "normal" || word == "-1") return "";
  if (word == "default") return std::to_string(layer + 9);
  if (word.starts_with('#')) return rgb_code(word.substr(1), layer);
  const bool bright = word.starts_with("bright");
  const auto* name = std::find(names.begin(), names.end(), bright ? word.substr(6) : word);
  const std::optional<int> number = name == names.end()
                                        ? whole_number(word, 10)
                                        : static_cast<int>(name - names.begin()) + (bright ? 8 : 0);
  if (!number || *number < 0 || *number > 255) return std::nullopt;
  if (*number < 8) return std::to_string(layer + *number);
  if (*number < 16) return std::to_string(layer + 60 + *number - 8);
  return std::to_string(layer + 8) + ";5;" + std::to_string(*number);
}

std::optional<int> attribute_code(std::string_view word) {
  constexpr std::array<std::string_view, 10> by_code{"", "bold",    "dim", "italic", "ul", "blink",
                                                     "", "reverse", "",    "strike"};
  const bool negated = word.starts_with("no");
  if (negated) word.remove_prefix(word.starts_with("no-") ? 3 : 2);
  const auto* found = std::find(by_code.begin(), by_code.end(), word);
  if (word.empty() || found == by_code.end()) return std::nullopt;
  const auto code = static_cast<int>(found - by_code.begin());
  // One code turns off both bold and dim.
  return negated ? 20 + std::max(code, 2) : code;
}

std::optional<std::string> configured(const ViewOptions& options, std::string_view slot) {
  if (options.color_slots.empty()) return std::nullopt;
  const auto found = options.color_slots.find(lower_case(slot));
  if (found == options.color_slots.end()) return std::nullopt;
  std::optional<std::string> sequence = parse_color(found->second);
  if (!sequence) {
    throw Error("color.diff." + std::string(slot) + " is not a colour: '" + found->second + "'");
  }
  return sequence;
}

Palette::MoveColors move_colors(const ViewOptions& options, std::string_view slot,
                                std::string_view alternative_slot) {
  // Mid-tones that can be read on white and on black, and that are neither red nor green.
  Palette::MoveColors colors{"\x1b[38;5;32m", "\x1b[38;5;133m", "\x1b[38;5;136m", "\x1b[38;5;98m"};
  const std::optional<std::string> first = configured(options, slot);
  const std::optional<std::string> second = configured(options, alternative_slot);
  for (std::size_t i = 0; i < colors.size(); ++i) {
    const std::optional<std::string>& chosen = i % 2 == 1 && second ? second : first;
    if (chosen) colors[i] = *chosen;
  }
  return options.color ? colors : Palette::MoveColors{};
}

}  // namespace

std::optional<std::string> parse_color(std::string_view description) {
  std::set<int> attributes;
  std::vector<std::string> colors;
  for (std::string_view rest = trim_start(description); !rest.empty();) {
    const std::string word = lower_case(rest.substr(0, rest.find_first_of(" \t\r\n")));
    rest = trim_start(rest.substr(word.size()));
    if (const auto color = color_code(word, colors.empty() ? foreground : background)) {
      colors.push_back(*color);
    } else if (const auto attribute = word == "reset" ? 0 : attribute_code(word)) {
      attributes.insert(*attribute);
    } else {
      return std::nullopt;
    }
  }
  if (colors.size() > 2) return std::nullopt;
  std::string codes;
  for (const int attribute : attributes) codes += ';' + std::to_string(attribute);
  for (const std::string& color : colors) codes += color.empty() ? "" : ';' + color;
  return codes.empty() ? "" : "\x1b[" + codes.substr(1) + 'm';
}

Palette::Palette(const ViewOptions& options)
    : departures(move_colors(options, "oldMoved", "oldMovedAlternative")),
      arrivals(move_colors(options, "newMoved", "newMovedAlternative")) {
  const auto style = [&](std::string_view slot, std::string_view fallback) {
    std::string sequence = configured(options, slot).value_or(std::string(fallback));
    return options.color ? sequence : std::string();
  };
  context = style("context", style("plain", ""));
  meta = style("meta", "\x1b[1m");
  frag = style("frag", "\x1b[36m");
  func = style("func", "");
  commit = style("commit", "\x1b[33m");
  removed = style("old", "\x1b[31m");
  added = style("new", "\x1b[32m");
  whitespace = style("whitespace", "\x1b[41m");
  faint = style("lineNumber", "\x1b[2m");
  reversed = options.color ? "\x1b[7m" : "";
  const std::string underlined = options.color ? "\x1b[4m" : "";
  removed_quietly = removed + underlined;
  added_quietly = added + underlined;
  removed_word = style("oldHighlight", removed + reversed);
  added_word = style("newHighlight", added + reversed);
}

}  // namespace swapdiff
