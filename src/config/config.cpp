#include "config/config.h"

#include <algorithm>
#include <cerrno>
#include <cstdlib>

#include "document/characters.h"
#include "system/environment.h"
#include "system/error.h"

namespace swapdiff {
namespace {

template <class Value>
Value require(std::optional<Value> parsed, const std::string& text, std::string_view key,
              std::string_view type) {
  if (!parsed) {
    throw Error("bad " + std::string(type) + " '" + text + "' for config " + std::string(key));
  }
  return *parsed;
}

}  // namespace

std::optional<bool> parse_boolean(std::string_view text) {
  const std::string word = lower_case(text);
  if (word == "true" || word == "yes" || word == "on") return true;
  if (word == "false" || word == "no" || word == "off" || word.empty()) return false;
  if (const auto number = parse_integer(word)) return *number != 0;
  return std::nullopt;
}

bool environment_flag(const char* name) {
  return parse_boolean(environment_variable(name).value_or("")).value_or(false);
}

std::optional<std::int64_t> parse_integer(std::string_view text) {
  const std::string digits = lower_case(text);
  char* end = nullptr;
  errno = 0;
  std::int64_t number = std::strtoll(digits.c_str(), &end, 0);
  if (errno != 0 || end == digits.c_str()) return std::nullopt;

  const std::string_view suffix = end;
  if (suffix.empty()) return number;
  const std::size_t power = std::string_view("kmg").find(suffix);
  if (suffix.size() > 1 || power == std::string_view::npos) return std::nullopt;
  const std::int64_t factor = std::int64_t{1} << (10 * (power + 1));
  if (__builtin_mul_overflow(number, factor, &number)) return std::nullopt;
  return number;
}

std::string canonical_key(std::string_view key) {
  const std::size_t first_dot = key.find('.');
  if (first_dot == std::string_view::npos) return lower_case(key);
  const std::size_t last_dot = key.rfind('.');
  return lower_case(key.substr(0, first_dot))
      .append(key.substr(first_dot, last_dot - first_dot))
      .append(lower_case(key.substr(last_dot)));
}

const Config::Entry* Config::find(std::string_view key) const {
  const std::string wanted = canonical_key(key);
  const auto found = std::find_if(entries_.rbegin(), entries_.rend(),
                                  [&](const Entry& entry) { return entry.key == wanted; });
  return found != entries_.rend() ? &*found : nullptr;
}

bool Config::is(std::string_view key, std::string_view word) const {
  const Entry* entry = find(key);
  return entry != nullptr && entry->value && lower_case(*entry->value) == word;
}

std::optional<std::string> Config::string(std::string_view key) const {
  const Entry* entry = find(key);
  if (entry == nullptr) return std::nullopt;
  if (!entry->value) throw Error("missing value for config " + std::string(key));
  return entry->value;
}

std::optional<bool> Config::boolean(std::string_view key) const {
  const Entry* entry = find(key);
  if (entry == nullptr) return std::nullopt;
  if (!entry->value) return true;
  return require(parse_boolean(*entry->value), *entry->value, key, "boolean");
}

std::optional<std::int64_t> Config::integer(std::string_view key) const {
  const auto text = string(key);
  if (!text) return std::nullopt;
  return require(parse_integer(*text), *text, key, "number");
}

}  // namespace swapdiff
