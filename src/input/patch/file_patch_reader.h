#pragma once

#include <stdexcept>

#include "input/patch/patch_input.h"

namespace swapdiff {

/// Says what is wrong with the next line of the input.
class MalformedPatch : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Whether the diff of a file starts here. `line` is the next one.
[[nodiscard]] bool starts_file_patch(std::string_view line, PatchInput& input);

/// Takes it, as the file with this number in its part. Throws MalformedPatch.
[[nodiscard]] FilePatch read_file_patch(PatchInput& input, std::uint32_t number);

}  // namespace swapdiff
