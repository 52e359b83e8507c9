#include "moves/seeds.h"

#include <algorithm>
#include <utility>

#include "moves/repeated_lines.h"

namespace swapdiff {
namespace {

Link link_of(FileIndex file, Run run) {
  return {{file, file}, {run.old_span(), run.new_span()}};
}

bool is_plain(const Link& run, const Tokens& olds, Claims& claims, const Terms& terms) {
  if (terms.only_rearranges && !terms.min_size) return true;
  const auto is_alone = [&](Side side) {
    return claims.setting(side, run.span[side].begin, Direction::backward) == Setting::alone &&
           claims.setting(side, run.span[side].end, Direction::forward) == Setting::alone &&
           (terms.only_rearranges || !claims.is_renumbered(side, run.span[side]));
  };
  return std::ranges::all_of(both_sides, is_alone) &&
         is_plain_to_see(run.span, olds.letters(run.span.old_side, smallest_move(terms)), true,
                         terms, claims);
}

bool could_slide(const Link& run, Sides<const Tokens*> tokens) {
  return std::ranges::any_of(both_directions, [&](Direction direction) {
    const Sides<Position> at = {beyond(run.span.old_side, direction),
                                beyond(run.span.new_side, direction)};
    const auto exists = [&](Side side) { return at[side] < tokens[side]->size(); };
    return std::ranges::all_of(both_sides, exists) && alike(tokens, at);
  });
}

/// The ends of a run may belong to its neighbours, but its middle does not.
Seed seed_in(FileIndex file, Run run, const Tokens& olds) {
  Position k = (run.length - 1) / 2;
  while (!olds.has_letters(run.old_begin + k)) k = (k + 1) % run.length;
  return {{file, file}, {run.old_begin + k, run.new_begin + k}, std::nullopt, run};
}

const Tokens& whole_text(Alignment& file, Side side) {
  const Tokens& window = file.tokens[side];
  if (!file.whole_text[side].has_text()) {
    file.whole_text[side] = Tokens(window.text(), {0, window.text().line_count()},
                                   window.by_line() ? Unit::line : Unit::word);
  }
  return file.whole_text[side];
}

}  // namespace

// A run that was cut and pasted cleanly needs a search only if its cuts could lie elsewhere, which
// spares a shuffled list all of it.
CrossingRuns sort_crossing_runs(Alignments& files, std::vector<Claims>& claims,
                                const Terms& terms) {
  CrossingRuns sorted;
  for (FileIndex file = 0; file < files.size(); ++file) {
    const Tokens& olds = files[file].tokens.old_side;
    std::vector<Run> doubtful;
    for (const Run run : std::exchange(files[file].crossing, {})) {
      const Link link = link_of(file, run);
      if (is_plain(link, olds, claims[file], terms)) {
        sorted.reordered.push_back(link);
        if (could_slide(link, files[file].both_tokens()))
          sorted.seeds.push_back(seed_in(file, run, olds));
      } else {
        doubtful.push_back(run);
      }
    }
    for (const Run run : doubtful) {
      for (const Side side : both_sides) claims[file].set(Use::changed, side, span_of(run, side));
      if (!claims[file].is_renumbered(Side::old_side, run.old_span()))
        sorted.seeds.push_back(seed_in(file, run, olds));
    }
  }
  return sorted;
}

void break_up(const Link& run, const Alignment& file, Claims& claims, std::vector<Seed>& seeds) {
  for (Position k = 0; k < run.span.old_side.size(); ++k) {
    const Seed seed = {run.file, {run.span.old_side.begin + k, run.span.new_side.begin + k}};
    bool is_free = true;
    for (const Side side : both_sides) {
      if (claims.use(side, seed.at[side]) == Use::reordered)
        claims.set(Use::changed, side, only(seed.at[side]));
      is_free = is_free && claims.use(side, seed.at[side]) != Use::taken;
    }
    if (is_free && file.tokens.old_side.has_letters(seed.at.old_side)) seeds.push_back(seed);
  }
}

std::vector<Seed> seeds_of_copies(Alignments& files, const std::vector<Claims>& claims,
                                  const std::vector<Seed>& seeds_of_moves, unsigned jobs) {
  Sides<std::vector<Hint>> repeats;
  for (const Side side : both_sides) repeats[side] = repeated_lines(files, claims, side, jobs);
  std::vector<Seed> seeds;
  for (const CopyRole role : {CopyRole::added, CopyRole::removed}) {
    const Side own = role == CopyRole::added ? Side::new_side : Side::old_side;
    const Side model = opposite(own);
    for (const Seed& seed : seeds_of_moves) {
      const auto use = [&](Side side) { return claims[seed.file[side]].use(side, seed.at[side]); };
      const auto line = [&](Side side) {
        return files[seed.file[side]].tokens[side].line(seed.at[side]);
      };
      if (use(own) == Use::changed && use(model) == Use::taken)
        repeats[own].push_back({seed.file, {line(Side::old_side), line(Side::new_side)}, {}});
    }
    for (const Hint& repeat : repeats[own]) {
      Seed& seed = seeds.emplace_back(Seed{repeat.file, {}, role});
      seed.at[own] = files[repeat.file[own]].tokens[own].first_from(repeat.line[own]);
      seed.at[model] = whole_text(files[repeat.file[model]], model).first_from(repeat.line[model]);
    }
  }
  return seeds;
}

}  // namespace swapdiff
