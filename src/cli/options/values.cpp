#include "cli/options/values.h"

#include <algorithm>
#include <charconv>
#include <cstdlib>

#include "config/config.h"
#include "document/characters.h"

namespace swapdiff {

bool to_boolean(std::string_view text) {
  const auto value = parse_boolean(text);
  if (!value) throw BadValue("true or false");
  return *value;
}

std::uint32_t to_count(std::string_view text, std::uint32_t least) {
  std::int32_t number = 0;
  const char* last = text.data() + text.size();
  const auto [end, failure] = std::from_chars(text.data(), last, number);
  if (failure != std::errc() || end != last || std::cmp_less(number, least)) {
    throw BadValue("a whole number from " + std::to_string(least) + " to 2147483647");
  }
  return static_cast<std::uint32_t>(number);
}

std::uint64_t to_size(std::string_view text) {
  const auto size = parse_integer(text);
  if (!size || *size < 0) throw BadValue("a size such as 4096, 500k, 20m or 1g");
  return static_cast<std::uint64_t>(*size);
}

unsigned to_percentage(std::string_view text) {
  const bool is_percentage = text.ends_with('%');
  std::string number(text.substr(0, text.size() - (is_percentage ? 1 : 0)));
  const auto points = std::count(number.begin(), number.end(), '.');
  if (number.empty() || points > 1 ||
      number.find_first_not_of("0123456789.") != std::string::npos) {
    throw BadValue("a similarity such as 75%");
  }
  if (!is_percentage) number = (points == 0 ? "0." : "0") + number + "e2";
  return static_cast<unsigned>(std::min(std::strtod(number.c_str(), nullptr), 100.0));
}

ColorChoice to_color_choice(std::string_view text) {
  if (const auto enabled = parse_boolean(text)) {
    return *enabled ? ColorChoice::automatic : ColorChoice::never;
  }
  return to_choice<ColorChoice>(lower_case(text), {{"auto", ColorChoice::automatic},
                                                   {"always", ColorChoice::always},
                                                   {"never", ColorChoice::never}});
}

}  // namespace swapdiff
