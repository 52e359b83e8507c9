#pragma once

#include <string>
#include <vector>

#include "cli/options/settings.h"
#include "config/config.h"

namespace swapdiff {

/// What the words after the program's name ask for, with config filling in what they leave open.
/// Throws Error for anything that it does not understand.
[[nodiscard]] Settings read_settings(std::vector<std::string> words, const Config& config);

/// The usage, and the flags that serve a command. `Command::compare` lists them all.
[[nodiscard]] std::string help_text(Command command);

}  // namespace swapdiff
