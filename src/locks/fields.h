#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "swapdiff/text.h"

// Programs write lock files one field to a line, so one reader of lines serves JSON, YAML, TOML and
// their like. It is strict: a line that could hide a second field is `odd`.
namespace swapdiff {

enum class Notation : std::uint8_t { json, toml, indented };

struct Field {
  enum class Shape : std::uint8_t { odd, scalar, opener, closer };

  Shape shape = Shape::odd;
  /// Both without quotes. The entry of a list has no key.
  std::string_view key{};
  std::string_view value{};
  /// The line of the field that holds it. A closer and a blank line lie in what they follow.
  std::optional<LineIndex> parent{};
};

/// One for each line. Nothing if brackets and indentation disagree.
[[nodiscard]] std::optional<std::vector<Field>> read_fields(const Text& text, Notation notation);

[[nodiscard]] std::string_view unquoted(std::string_view text);

}  // namespace swapdiff
