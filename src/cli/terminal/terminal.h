#pragma once

#include <optional>
#include <string>

#include "cli/options/settings.h"
#include "config/config.h"
#include "render/view.h"

namespace swapdiff {

/// The shell command that pages our output, by git's rules. Absent where there is to be none.
[[nodiscard]] std::optional<std::string> choose_pager(const Settings& settings,
                                                      const Config& config);

/// `settings.view`, completed with what the terminal and the locale can show.
[[nodiscard]] ViewOptions fit_to_terminal(const Settings& settings, const Config& config,
                                          const std::optional<std::string>& pager);

/// Whether the terminal understands escape sequences.
[[nodiscard]] bool terminal_is_capable();

/// The directory that the paths of a report start from.
[[nodiscard]] std::string root_of_paths(const Settings& settings, const Config& config);

}  // namespace swapdiff
