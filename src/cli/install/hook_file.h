#pragma once

#include <string>
#include <vector>

namespace swapdiff {

// Each returns what it changed, as sentences, and never overwrites a hook that is not ours.

/// Throws an Error that gives a reason not to install the hook, and the line to add by hand.
[[noreturn]] void refuse_hook(const std::string& reason);

/// Does so if the hook that is in a directory might stop working behind ours.
void check_earlier_hook(const std::string& directory);

/// Whether shell text is the program as `install` writes it: its bare name or one quoted path.
[[nodiscard]] bool is_program_word(std::string text);

/// Puts the pre-commit hook into a directory, where it runs the hook that was there before it.
/// `program` is how a shell is to call git-swapdiff.
[[nodiscard]] std::vector<std::string> install_hook(const std::string& directory,
                                                    const std::string& program);

/// Removes the hook, and puts the earlier one back.
[[nodiscard]] std::vector<std::string> uninstall_hook(const std::string& directory);

[[nodiscard]] bool is_hook_installed(const std::string& directory);

}  // namespace swapdiff
