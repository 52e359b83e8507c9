#pragma once

#include <vector>

#include "moves/coverage.h"
#include "moves/link.h"
#include "moves/score.h"

// Where the search for links starts.
namespace swapdiff {

struct CrossingRuns {
  /// Those that were plainly cut and pasted. They are moves unless a better link cuts into them.
  std::vector<Link> reordered;
  std::vector<Seed> seeds;
};

/// Takes the equal runs that cross what stays out of the files, and notes their use in the
/// coverage.
[[nodiscard]] CrossingRuns sort_crossing_runs(FileMatches& files, std::vector<Coverage>& coverage,
                                              const SearchOptions& search, unsigned jobs);

/// Frees what is left of a reordered run that a link has cut into, and makes seeds of it.
void break_up(const Link& run, const FileMatch& file, Coverage& coverage, std::vector<Seed>& seeds);

/// Changed lines that repeat a line of the other side, or are like one that has moved.
[[nodiscard]] std::vector<Seed> seeds_of_copies(FileMatches& files,
                                                const std::vector<Coverage>& coverage,
                                                const std::vector<Seed>& seeds_of_moves,
                                                unsigned jobs);

}  // namespace swapdiff
