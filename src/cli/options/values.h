#pragma once

#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

#include "cli/options/settings.h"
#include "config/config.h"
#include "system/error.h"
#include "system/format.h"

namespace swapdiff {

/// Thrown by each parser below. Its message says what was expected.
class BadValue : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

[[nodiscard]] bool to_boolean(std::string_view text);

/// A decimal number from `least` to 2^31 - 1.
[[nodiscard]] std::uint32_t to_count(std::string_view text, std::uint32_t least = 0);

/// A number of bytes, perhaps with a suffix k, m or g.
[[nodiscard]] std::uint64_t to_size(std::string_view text);

/// As after git's -M: "75%", or the digits after a decimal point, so that "5" is 50%.
[[nodiscard]] unsigned to_percentage(std::string_view text);

/// As in git's config, where true means "auto".
[[nodiscard]] ColorChoice to_color_choice(std::string_view text);

template <class Value>
[[nodiscard]] Value to_choice(std::string_view text,
                              std::initializer_list<std::pair<std::string_view, Value>> choices) {
  std::string names;
  for (const auto& [name, value] : choices) {
    if (name == text) return value;
    names.append(names.empty() ? "one of " : ", ").append(name);
  }
  throw BadValue(names);
}

/// Runs `parse`, and says in any complaint where the value came from.
template <class Parse>
void explain_bad_value(std::string_view value, std::string_view source, Parse parse) {
  try {
    parse();
  } catch (const BadValue& expected) {
    throw Error(formatted("bad value '{}' for {}: expected {}", value, source, expected.what()));
  }
}

template <class Parse>
void read_key(const Config& config, std::string_view key, Parse parse) {
  const Config::Entry* entry = config.find(key);
  if (entry == nullptr) return;
  const std::string value = entry->value.value_or("true");
  explain_bad_value(value, "config " + std::string(key), [&] { parse(value); });
}

}  // namespace swapdiff
