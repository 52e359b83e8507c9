#pragma once

#include <string_view>

#include "render/output.h"

namespace swapdiff {

/// One direction of a "GIT binary patch": the whole content, deflated and in base 85.
void write_binary_literal(std::string_view content, Output& out);

}  // namespace swapdiff
