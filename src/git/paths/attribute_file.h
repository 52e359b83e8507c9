#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "git/paths/glob.h"

namespace swapdiff::git {

struct AttributeValue {
  enum class State : std::uint8_t { unspecified, set, unset, text };

  State state = State::unspecified;
  std::string text;

  /// Set, or given a value.
  [[nodiscard]] bool enabled() const { return state == State::set || state == State::text; }

  friend bool operator==(const AttributeValue&, const AttributeValue&) = default;
};

struct Assignment {
  std::string name;
  AttributeValue value;
};

/// Reads words of the forms "name", "-name", "!name" and "name=text". The last, which wins, comes
/// first.
[[nodiscard]] std::vector<Assignment> parse_assignments(std::string_view words);

/// One gitattributes file.
struct AttributeFile {
  struct Rule {
    Glob pattern;
    /// A pattern with no slash is for a file's name, at any depth.
    bool by_name;
    std::vector<Assignment> assignments;
  };
  struct Macro {
    std::string name;
    std::vector<Assignment> assignments;
  };

  std::vector<Rule> rules;  ///< The last line, which wins, comes first.
  std::vector<Macro> macros;
};

[[nodiscard]] AttributeFile parse_attribute_file(std::string_view text, bool ignore_case);

}  // namespace swapdiff::git
