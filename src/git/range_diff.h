#pragma once

#include "git/objects/object.h"
#include "input/commit.h"
#include "support/sides.h"

namespace swapdiff::git {

/// The commits after `base`, up to `tip`.
struct CommitRange {
  ObjectId base;
  ObjectId tip;
};

/// Asks `git range-diff` which commits of two versions of a branch belong together.
void match_commits(Sides<CommitRange> ranges, Interdiff& interdiff);

}  // namespace swapdiff::git
