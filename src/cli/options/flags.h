#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "cli/options/settings.h"

namespace swapdiff {

/// One option of the command line. Parsing, config and help are all driven by these.
struct Flag {
  /// Its spellings, separated by commas. Messages use the last.
  std::string_view names;
  /// Empty for no value, "N" for one that is required, and "[N]" for one that may follow a "=".
  /// "[]" is for one that git takes and that is refused with advice.
  std::string_view value;
  std::string_view help;
  /// Gets `no_value` where none was given. Throws BadValue.
  void (*apply)(Settings&, std::string_view value);
  /// The key in git's config that gives its default, if any.
  std::string_view config_key = {};

  static constexpr std::string_view no_value = "true";

  [[nodiscard]] bool needs_value() const { return !value.empty() && !value.starts_with('['); }
  [[nodiscard]] std::string_view first_name() const { return names.substr(0, names.find(',')); }
  [[nodiscard]] std::string_view name() const { return names.substr(names.rfind(',') + 1); }
};

/// Flags that serve the same commands.
struct FlagGroup {
  std::string_view title;
  std::span<const Command> commands;
  std::span<const Flag> flags;

  [[nodiscard]] bool serves(Command command) const;
};

[[nodiscard]] std::span<const FlagGroup> flag_groups();

}  // namespace swapdiff
