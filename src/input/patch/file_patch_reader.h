#pragma once

#include <stdexcept>

#include "input/patch/patch_input.h"

namespace swapdiff {

/// Says what is wrong with the next line of the input.
struct UnreadablePatch : std::runtime_error {
  explicit UnreadablePatch(const char* cause, bool is_in_other_form = false)
      : std::runtime_error(cause), is_other_form(is_in_other_form) {}

  /// Nothing is wrong, but git was asked for another form, such as `--word-diff`.
  bool is_other_form;
};

/// Whether the diff of a file starts here. `line` is the next one.
[[nodiscard]] bool starts_file_patch(std::string_view line, PatchInput& input);

/// Takes it, as the file with this number in its part. Throws UnreadablePatch.
[[nodiscard]] FilePatch read_file_patch(PatchInput& input, std::uint32_t number);

}  // namespace swapdiff
