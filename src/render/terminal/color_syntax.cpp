#include "render/terminal/color_syntax.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <set>
#include <vector>

#include "document/characters.h"
#include "support/fields.h"
#include "system/format.h"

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

Rgb color_of_index(int index) {
  constexpr int cube = 16;
  constexpr int greys = 232;
  Rgb color{};
  for (int part = 0, place = 36; part < 3; ++part, place /= 6) {
    const int level = (index - cube) / place % 6;
    color.parts.at(part) = index < cube    ? (index >> part & 1) * (index < 8 ? 205 : 255)
                           : index < greys ? (level > 0 ? 55 + 40 * level : 0)
                                           : 8 + 10 * (index - greys);
  }
  return color;
}

}  // namespace

std::string Rgb::hex() const {
  return formatted("#{:02x}{:02x}{:02x}", parts[0], parts[1], parts[2]);
}

std::optional<Rgb> main_color_of(std::string_view sequence) {
  std::optional<Rgb> color;
  const auto next = [&] { return leading_number<int>(take_field(sequence, ';')); };
  for (take_prefix(sequence, "\x1b["); !sequence.empty();) {
    const int code = next();
    if (code < foreground || code % 10 == 9) continue;
    if (code % 10 != 8) {
      color = color_of_index(code % 10 + (code >= 90 ? 8 : 0));
    } else {
      color = next() == 5 ? color_of_index(next()) : Rgb{{next(), next(), next()}};
    }
  }
  return color;
}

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

bool sets_foreground(std::string_view sequence) {
  constexpr int reverse = 7;
  constexpr int bright = 60;
  // The foreground comes before the background.
  for (take_prefix(sequence, "\x1b["); !sequence.empty();) {
    const int code = leading_number<int>(take_field(sequence, ';'));
    if (code == reverse || code >= foreground) return code % bright < background;
  }
  return false;
}

}  // namespace swapdiff
