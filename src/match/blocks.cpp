#include "match/blocks.h"

#include <algorithm>

#include "document/hash.h"
#include "match/extractions.h"
#include "match/matching.h"
#include "match/rest.h"
#include "match/sliding.h"
#include "match/stray_words.h"
#include "match/symbolize.h"
#include "support/radix_sort.h"
#include "tuning.h"

namespace swapdiff {
namespace {

/// Whether two units that are alike also start with the same white space.
bool equally_indented(Sides<const Units*> units, Sides<Position> at) {
  const auto indented = [&](Side side) { return trim_end(units[side]->str(at[side])); };
  return indented(Side::old_side) == indented(Side::new_side);
}

Run first_free_part(const Pairing& pairing, Run run) {
  const auto is_free = [&](Position k) {
    return pairing.is_free(Side::old_side, run.old_begin + k) &&
           pairing.is_free(Side::new_side, run.new_begin + k);
  };
  Position begin = 0;
  while (begin < run.length && !is_free(begin)) ++begin;
  Position end = begin;
  while (end < run.length && is_free(end)) ++end;
  return {run.old_begin + begin, run.new_begin + begin, end - begin};
}

std::uint64_t count_reindented(const FileMatch& file, Run run) {
  const Sides<const Units*> units = file.both_units();
  if (!units.old_side->by_line()) return 0;
  if (units.old_side->bytes(run.old_span()).size() == units.new_side->bytes(run.new_span()).size())
    return 0;
  std::uint64_t count = 0;
  for (Position k = 0; k < run.length; ++k) {
    count += equally_indented(units, {run.old_begin + k, run.new_begin + k}) ? 0 : 1;
  }
  return count;
}

/// Whether some lines that the runs leave over differ only in the white space around them.
bool leaves_reindented_lines(const FileMatch& file, std::vector<Run> runs) {
  Sides<std::vector<TextHash>> left;
  for (const Side side : both_sides) {
    const Units& units = file.units[side];
    const auto begin = [&](Run run) { return span_of(run, side).begin; };
    radix_sort(runs, begin);
    Position at = 0;
    const auto collect_until = [&](Position end) {
      for (; at < end; ++at) {
        if (units.has_letters(at)) left[side].push_back(hash_text(units.bare(at)));
      }
    };
    for (const Run run : runs) {
      collect_until(begin(run));
      at += run.length;
    }
    collect_until(units.size());
    if (left[side].size() < tuning::fewest_reindented_lines) return false;
    std::ranges::sort(left[side]);
  }
  std::vector<TextHash> common;
  std::ranges::set_intersection(left.old_side, left.new_side, std::back_inserter(common));
  return common.size() >= tuning::fewest_reindented_lines;
}

/// Cuts out of a run each stretch that differs in indentation but is too short to be a block.
/// Such lines may have exact partners nearby.
void append_without_strays(const FileMatch& file, Run run, std::vector<Run>& runs) {
  const auto part = [&](Position begin, Position end) {
    return Run{run.old_begin + begin, run.new_begin + begin, end - begin};
  };
  const auto exact = [&](Position k) {
    return equally_indented(file.both_units(), {run.old_begin + k, run.new_begin + k});
  };
  const Units& units = file.units.old_side;
  for (Position begin = 0, end = 0; begin < run.length; begin = end) {
    std::size_t real_lines = 0;
    for (; end < run.length && (!exact(end) || (end > begin && units.blank(run.old_begin + end)));
         ++end) {
      real_lines += units.has_letters(run.old_begin + end) ? 1 : 0;
    }
    const bool inside = begin > 0 && end < run.length;
    if (inside || real_lines >= tuning::fewest_reindented_lines) append_run(runs, part(begin, end));
    for (begin = end; end < run.length && exact(end);) ++end;
    append_run(runs, part(begin, end));
  }
}

// In reindented code, a line often equals its neighbour from one level deeper, and anchors on such
// lines lead astray. Matching without indentation sees the code as unchanged.
std::vector<Run> match_reindented(const FileMatch& file, const RunWeight& weigh) {
  const Sequences bare =
      symbolize(file.units, [](const Units& units, Position at) { return units.bare(at); });
  std::vector<Run> runs;
  for (const Run run : match_blocks(bare, choose_engine(bare), weigh)) {
    append_without_strays(file, run, runs);
  }
  return runs;
}

/// Weighs a run by its length first, so that of two blocks that trade places the smaller moved.
RunWeight weight_in(const FileMatch& file, Extractions& extractions) {
  return [&](Run run) -> std::uint64_t {
    const Units& units = file.units.old_side;
    if (!units.has_letters(run.old_span()) || extractions.is_bare_signature(run)) return run.length;
    const std::uint64_t bytes = units.bytes(run.old_span()).size();
    const std::uint64_t weight = tuning::weight_of_unit * run.length -
                                 tuning::reindented_discount * count_reindented(file, run) +
                                 std::min(bytes, tuning::weight_of_unit / 2 * run.length);
    const std::uint64_t extracted = weight * extractions.extracted_units(run) / run.length;
    return weight - extracted + extracted / tuning::extracted_divisor;
  };
}

}  // namespace

void pair_blocks(FileMatch& file, Engine engine) {
  const Units& units = file.units.old_side;
  Extractions extractions(file);
  const RunWeight weigh = weight_in(file, extractions);
  std::vector<Run> runs = match_blocks(file.sequences, engine, weigh);
  const bool may_be_reindented = units.by_line() && engine == Engine::myers;
  const bool reindented = may_be_reindented && leaves_reindented_lines(file, runs);
  if (reindented) runs = match_reindented(file, weigh);

  const Chain chain = heaviest_chain(std::move(runs), weigh);
  for (const Run run : chain.staying) file.pairing.pair(run);
  const auto is_convincing = [&](Run run) {
    return units.letters(run.old_span(), tuning::convincing_run) == tuning::convincing_run;
  };
  // A short block that crosses is more likely chance than a line that stayed where it was.
  if (may_be_reindented) {
    for (const Run run : chain.crossing) {
      if (is_convincing(run)) file.pairing.pair(run);
    }
    pair_reindented(file, chain.staying);
    for (const Run run : chain.crossing) {
      if (is_convincing(run)) file.pairing.release(Side::old_side, run.old_span());
    }
  }
  if (!units.by_line() && engine == Engine::myers) release_stray_words(file, chain.staying);
  slide_changes(file);
  for (const Run run : chain.crossing) {
    const Run rest = first_free_part(file.pairing, run);
    if (units.has_letters(rest.old_span())) file.crossing.push_back(rest);
  }
  file.disturbed = reindented || !chain.crossing.empty();
}

}  // namespace swapdiff
