#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace swapdiff {

enum class Handling : std::uint8_t {
  no_effect,
  chooses_commits,  ///< Passed to `git log`.
  chooses_files,    ///< The same, and git then lists the files too.
  refused,
};

/// Options of `git diff`, `show` and `log` that are no flags of ours.
struct GitOptions {
  /// Separated by spaces. After a name, "=" is a value, and "?" one that may be left out.
  std::string_view names;
  Handling handling = Handling::refused;
  /// What to type instead, with "{}" for the option.
  std::string_view advice = {};
};

struct GitOption {
  const GitOptions* kind = nullptr;
  bool awaits_value = false;  ///< In the next word.
};

/// The kind is null for a word that is none of them.
[[nodiscard]] GitOption find_git_option(std::string_view word);

/// Those of them that the help lists.
inline constexpr std::string_view everyday_log_options =
    "--author= --grep= --since= --until= -S= -G= --follow --all --first-parent --reverse";

}  // namespace swapdiff
