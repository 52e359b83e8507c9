#pragma once

#include <string>

#include "review/store.h"

namespace swapdiff {

/// Has the views leave out what is marked as read. Returns a sentence on how much that is.
[[nodiscard]] std::string leave_out_read(Report& report, ReviewStore& store);

}  // namespace swapdiff
