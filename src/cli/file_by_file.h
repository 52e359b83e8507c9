#pragma once

#include "cli/plan.h"
#include "config/config.h"
#include "input/file_set.h"

namespace swapdiff {

/// Git hands a difftool or an external diff one file at a time. This learns the comparison from
/// that git's command line, makes it too, and adds its other files as hidden ones. Where anything
/// is in doubt it adds none, and once in git's run a remark.
void add_rest_of_change(const Config& config, const Plan& plan, FileSet& files);

}  // namespace swapdiff
