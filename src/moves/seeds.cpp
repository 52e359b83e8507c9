#include "moves/seeds.h"

#include <algorithm>
#include <utility>

#include "moves/repeated_lines.h"
#include "support/parallel.h"

namespace swapdiff {
namespace {

Link link_of(FileIndex file, Run run) {
  return {{file, file}, {run.old_span(), run.new_span()}};
}

/// The score's verdict on an equal run with nothing changed beside it, which takes no search.
bool is_cleanly_cut(const Link& run, const FileSide& olds, const SearchOptions& search) {
  Coverage& coverage = *olds.coverage;
  const Units& units = *olds.units;
  if (search.only_rearranges && !search.min_size) return true;
  const auto is_alone = [&](Side side) {
    return coverage.surroundings(side, run.span[side].begin, Direction::backward) ==
               Surroundings::alone &&
           coverage.surroundings(side, run.span[side].end, Direction::forward) ==
               Surroundings::alone &&
           (search.only_rearranges || !coverage.is_renumbered(side, run.span[side]));
  };
  if (!std::ranges::all_of(both_sides, is_alone)) return false;
  const CleanCut clean_cut = clean_cut_of(run, {}, olds, search);
  const Letters least = least_letters(clean_cut, search);
  return clean_cut != CleanCut::none && units.letters(run.span.old_side, least) == least;
}

bool could_slide(const Link& run, Sides<const Units*> units) {
  return std::ranges::any_of(both_directions, [&](Direction direction) {
    const Sides<Position> at = {beyond(run.span.old_side, direction),
                                beyond(run.span.new_side, direction)};
    const auto exists = [&](Side side) { return at[side] < units[side]->size(); };
    return std::ranges::all_of(both_sides, exists) && alike(units, at);
  });
}

/// The ends of a run may belong to its neighbours, but its middle does not.
Seed seed_in(FileIndex file, Run run, const Units& olds) {
  Position k = (run.length - 1) / 2;
  while (!olds.has_letters(run.old_begin + k)) k = (k + 1) % run.length;
  return {{file, file}, {run.old_begin + k, run.new_begin + k}, std::nullopt, run};
}

const Units& whole_text(FileMatch& file, Side side) {
  const Units& window = file.units[side];
  if (!file.whole_text[side].has_text()) {
    file.whole_text[side] = Units(window.text(), {0, window.text().line_count()},
                                  window.by_line() ? Unit::line : Unit::word);
  }
  return file.whole_text[side];
}

}  // namespace

// A run that was cut and pasted cleanly needs a search only if its cuts could lie elsewhere, which
// spares a shuffled list all of it.
CrossingRuns sort_crossing_runs(FileMatches& files, std::vector<Coverage>& coverage,
                                const SearchOptions& search, unsigned jobs) {
  std::vector<std::vector<Link>> reordered(files.size());
  std::vector<std::vector<Seed>> seeds(files.size());
  parallel_for(jobs, files.size(), [&](std::size_t index) {
    const auto file = static_cast<FileIndex>(index);
    const Units& olds = files[file].units.old_side;
    std::vector<Run> doubtful;
    for (const Run run : std::exchange(files[file].crossing, {})) {
      const Link link = link_of(file, run);
      const auto is_number = [&](Side side) {
        return coverage[file].is_list_number(side, link.span[side]);
      };
      if (std::ranges::all_of(both_sides, is_number)) {
        for (const Side side : both_sides) coverage[file].set(Use::changed, side, link.span[side]);
      } else if (is_cleanly_cut(link,
                                {file, Side::old_side, &olds, &coverage[file],
                                 &files[file].documents.old_side->outline()},
                                search)) {
        reordered[file].push_back(link);
        if (could_slide(link, files[file].both_units()))
          seeds[file].push_back(seed_in(file, run, olds));
      } else {
        doubtful.push_back(run);
      }
    }
    for (const Run run : doubtful) {
      for (const Side side : both_sides) coverage[file].set(Use::changed, side, span_of(run, side));
      if (!coverage[file].is_renumbered(Side::old_side, run.old_span()))
        seeds[file].push_back(seed_in(file, run, olds));
    }
  });
  return {concatenated(reordered), concatenated(seeds)};
}

void break_up(const Link& run, const FileMatch& file, Coverage& coverage,
              std::vector<Seed>& seeds) {
  for (Position k = 0; k < run.span.old_side.size(); ++k) {
    const Seed seed = {run.file, {run.span.old_side.begin + k, run.span.new_side.begin + k}};
    bool is_free = true;
    for (const Side side : both_sides) {
      if (coverage.use(side, seed.at[side]) == Use::reordered)
        coverage.set(Use::changed, side, only(seed.at[side]));
      is_free = is_free && coverage.use(side, seed.at[side]) != Use::taken;
    }
    if (is_free && file.units.old_side.has_letters(seed.at.old_side)) seeds.push_back(seed);
  }
}

std::vector<Seed> seeds_of_copies(FileMatches& files, const std::vector<Coverage>& coverage,
                                  const std::vector<Seed>& seeds_of_moves, unsigned jobs) {
  Sides<std::vector<Hit>> repeats;
  for (const Side side : both_sides) repeats[side] = repeated_lines(files, coverage, side, jobs);
  std::vector<Seed> seeds;
  for (const CopyRole role : {CopyRole::added, CopyRole::removed}) {
    const Side own = role == CopyRole::added ? Side::new_side : Side::old_side;
    const Side model = opposite(own);
    for (const Seed& seed : seeds_of_moves) {
      const auto use = [&](Side side) {
        return coverage[seed.file[side]].use(side, seed.at[side]);
      };
      const auto line = [&](Side side) {
        return files[seed.file[side]].units[side].line(seed.at[side]);
      };
      if (use(own) == Use::changed && use(model) == Use::taken)
        repeats[own].push_back({seed.file, {line(Side::old_side), line(Side::new_side)}, {}});
    }
    for (const Hit& repeat : repeats[own]) {
      Seed& seed = seeds.emplace_back(Seed{repeat.file, {}, role});
      seed.at[own] = files[repeat.file[own]].units[own].first_from(repeat.line[own]);
      seed.at[model] = whole_text(files[repeat.file[model]], model).first_from(repeat.line[model]);
    }
  }
  return seeds;
}

}  // namespace swapdiff
