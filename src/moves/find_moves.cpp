#include "moves/find_moves.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <queue>
#include <set>
#include <span>

#include "moves/occurrences.h"
#include "moves/score.h"
#include "moves/seeds.h"
#include "moves/similar_lines.h"
#include "moves/unite.h"
#include "support/parallel.h"
#include "support/radix_sort.h"
#include "support/with_key.h"
#include "tuning.h"

namespace swapdiff {
namespace {

/// Whether both sides have the same unpaired lines or words, going by the sum of their hashes.
bool only_rearranges(const FileMatches& files, unsigned jobs) {
  std::atomic<std::uint64_t> balance = 0;
  parallel_for(jobs, files.size(), [&](std::size_t index) {
    const FileMatch& file = files[index];
    Sides<std::uint64_t> sums;
    for (const Side side : both_sides) {
      for (Position at = 0; at < file.pairing.size(side); ++at) {
        if (file.pairing.is_free(side, at) && !file.units[side].blank(at))
          sums[side] += hash_text(file.units[side].bare(at));
      }
    }
    balance += sums.new_side - sums.old_side;
  });
  return balance == 0;
}

/// Takes the best link first. Any other is scored again when its turn comes, since an earlier link
/// may have taken some of its text.
class LinkChooser {
 public:
  LinkChooser(FileMatches& files, std::vector<AlignmentCache>& alignments,
              const DiffOptions& options, unsigned jobs)
      : files_(files),
        search_{options.min_move_size, only_rearranges(files, jobs)},
        unit_(options.unit),
        jobs_(jobs),
        states_(files.size()) {
    coverage_.reserve(files.size());
    for (FileIndex file = 0; file < files.size(); ++file)
      coverage_.emplace_back(files[file], alignments[file]);
  }

  std::vector<Link> run() && {
    auto [reordered, seeds] = sort_crossing_runs(files_, coverage_, search_, jobs_);
    grant_steps();
    for (const Hit& hit : similar_lines(files_, coverage_, unit_, jobs_))
      seeds.push_back({hit.file, hit.at});
    choose(seeds);
    choose(take_intact(std::move(reordered)));
    if (search_.only_rearranges) return std::move(links_);
    bridge_passages(links_, files_, coverage_);
    for (const Link& link : links_) take(link);
    choose(seeds_of_copies(files_, coverage_, seeds, jobs_));
    return std::move(links_);
  }

 private:
  /// What is learnt of a file as seeds lead into it.
  struct FileState {
    Sides<std::optional<WordWeights>> weights;
    /// The words that may still be read for the seeds of this file.
    std::int64_t steps_left = 0;
    /// Guards all that is learnt on demand, here and in the file's coverage.
    std::mutex mutex;
  };

  struct RankedSeed {
    Points score = 0;
    /// Breaks ties for the seed in the middle. One at the edge may belong to a neighbouring block,
    /// and an edited line may be paired with the neighbour of its partner, so it counts as one.
    Position from_edge = 0;
    std::uint32_t seed = 0;
    Sides<SymbolSpan> span;

    bool operator<(const RankedSeed& other) const {
      return std::tie(score, from_edge, other.seed) < std::tie(other.score, other.from_edge, seed);
    }
  };

  void grant_steps() {
    parallel_for(jobs_, files_.size(), [&](std::size_t file) {
      states_[file].steps_left = tuning::steps_per_file + tuning::least_steps / std::ssize(files_);
      for (const Side side : both_sides) {
        const Units& units = files_[file].units[side];
        for (Position at = 0; at < units.size(); ++at) {
          if (coverage_[file].use(side, at) == Use::changed)
            states_[file].steps_left += tuning::steps_per_changed_byte * units.bytes(at).size();
        }
      }
    });
  }

  /// Takes the cleanly cut runs that no link has touched, and returns seeds for the rest of the
  /// others.
  std::vector<Seed> take_intact(std::vector<Link> runs) {
    std::vector<Seed> remnants;
    std::erase_if(runs, [&](const Link& run) {
      Coverage& coverage = coverage_[run.file.old_side];
      const auto is_intact = [&](Side side) {
        return coverage.all_are(Use::reordered, side, run.span[side]);
      };
      if (!std::ranges::all_of(both_sides, is_intact)) {
        break_up(run, files_[run.file.old_side], coverage, remnants);
        return true;
      }
      take(run);
      return false;
    });
    runs.insert(runs.begin(), links_.begin(), links_.end());
    links_ = std::move(runs);
    return remnants;
  }

  [[nodiscard]] bool is_spent(const Seed& seed) const {
    return std::ranges::any_of(both_sides, [&](Side side) {
      return seed.link().owns(side) &&
             coverage_[seed.file[side]].use(side, seed.at[side]) == Use::taken;
    });
  }

  /// Whether a link was taken beside some blocks, which makes their cuts cheaper.
  [[nodiscard]] bool borders_on_link(const Seed& seed, Sides<SymbolSpan> span) const {
    for (const Side side : both_sides) {
      for (Position skip = 0; seed.link().owns(side) && skip < tuning::bordering; ++skip) {
        const auto is_taken = [&](Direction direction) {
          return coverage_[seed.file[side]].use(side, beyond(span[side], direction, skip)) ==
                 Use::taken;
        };
        if (std::ranges::any_of(both_directions, is_taken)) return true;
      }
    }
    return related_.contains({seed.file.old_side, seed.file.new_side});
  }

  std::int64_t& steps_left(const Seed& seed) { return states_[seed.main_file()].steps_left; }

  Candidate score(const Seed& seed) {
    const auto [first, second] = std::minmax(seed.file.old_side, seed.file.new_side);
    const std::lock_guard one_file(states_[first].mutex);
    std::unique_lock other_file(states_[second].mutex, std::defer_lock);
    if (second != first) other_file.lock();
    Sides<FileSide> sides;
    for (const Side side : both_sides) {
      const FileIndex file = seed.file[side];
      const Units* units = units_of(seed.link(), files_)[side];
      FileState& state = states_[file];
      std::optional<WordWeights>& weights = state.weights[side];
      if (!weights) weights.emplace(*files_[file].documents[side]);
      const LineIndex first_line = files_[file].units[side].region({0, 0}).lines.begin;
      sides[side] = {file,
                     side,
                     units,
                     &coverage_[file],
                     &files_[file].documents[side]->outline(),
                     &*weights,
                     !seed.link().owns(side),
                     units->first_from(first_line),
                     files_[file].holds_tests};
    }
    return best_link(seed, sides, search_,
                     related_.contains({seed.file.old_side, seed.file.new_side}), steps_left(seed));
  }

  /// For the seeds of one file, in order. Most seeds of a block lead to the same link, so only the
  /// first is followed for now.
  std::vector<RankedSeed> first_offers(const std::vector<Seed>& seeds,
                                       std::span<const std::uint32_t> indices) {
    std::vector<RankedSeed> offers;
    std::vector<Candidate> open;
    for (const std::uint32_t index : indices) {
      const Seed& seed = seeds[index];
      if (steps_left(seed) < 0) break;
      const Side main = seed.link().main_side();
      std::erase_if(open, [&](const Candidate& each) {
        return each.link.copy != seed.copy || each.link.span[main].end <= seed.at[main];
      });
      const auto holds_seed = [&](const Candidate& each) { return seed.lies_in(each.link); };
      auto found = seed.run.length == 0 ? std::ranges::find_if(open, holds_seed) : open.end();
      const bool is_first = found == open.end();
      if (is_first) found = open.insert(open.end(), score(seed));
      const SymbolSpan span = found->link.span[main];
      const Position from_edge =
          alike(units_of(seed.link(), files_), seed.at)
              ? std::min(seed.at[main] - span.begin, span.end - seed.at[main])
              : 0;
      if (found->score > 0 || (is_first && found->score + found->potential > 0))
        offers.push_back({found->score, from_edge, index, found->link.span});
    }
    return offers;
  }

  std::priority_queue<RankedSeed> first_offers(const std::vector<Seed>& seeds) {
    const std::vector<std::uint32_t> order = sorted_indices(seeds, [](const Seed& seed) {
      const Side side = seed.link().main_side();
      return std::uint64_t{seed.main_file()} << 33 | std::uint64_t{side == Side::old_side} << 32 |
             seed.at[side];
    });
    std::vector<std::vector<RankedSeed>> by_file(files_.size());
    parallel_for(jobs_, files_.size(), [&](std::size_t file) {
      const auto file_of = [&](std::uint32_t index) { return seeds[index].main_file(); };
      by_file[file] = first_offers(seeds, with_key(order, file, file_of));
    });
    std::priority_queue<RankedSeed> offers;
    for (const std::vector<RankedSeed>& some : by_file) {
      for (const RankedSeed& offer : some) offers.push(offer);
    }
    return offers;
  }

  void choose(const std::vector<Seed>& seeds) {
    // The many seeds of one link come up in a row, so its new, lower score is remembered.
    Candidate demoted;
    for (std::priority_queue<RankedSeed> offers = first_offers(seeds); !offers.empty();) {
      const RankedSeed offer = offers.top();
      offers.pop();
      const Seed& seed = seeds[offer.seed];
      if (is_spent(seed) || steps_left(seed) < -tuning::least_steps ||
          (offer.score <= 0 && !borders_on_link(seed, offer.span)))
        continue;
      const bool is_known =
          demoted.score < offer.score && seed.run.length == 0 && seed.lies_in(demoted.link);
      const Candidate now = is_known ? demoted : score(seed);
      if (now.score <= 0 || now.score < offer.score) {
        if (now.score > 0) offers.push({now.score, offer.from_edge, offer.seed, now.link.span});
        demoted = now;
        continue;
      }
      if (now.score >= tuning::convincing_score && !now.link.copy)
        related_.emplace(now.link.file.old_side, now.link.file.new_side);
      take(links_.emplace_back(with_blank_lines(now.link)));
      demoted = {};
    }
  }

  /// A block takes the blank lines after it, unless the text that stays needs them.
  [[nodiscard]] Link with_blank_lines(Link link) const {
    const Sides<const Units*> units = units_of(link, files_);
    for (Position count = 0;; ++count) {
      const auto can_have_one = [&](Side side) {
        const auto use = [&](Position at) { return coverage_[link.file[side]].use(side, at); };
        const auto is_spare = [&](Position at) {
          return use(at) != Use::kept && use(at) != Use::taken && units[side]->blank(at);
        };
        const Position next = link.span[side].end;
        if (next >= units[side]->size() || !units[side]->blank(next)) return false;
        return !link.owns(side) || is_spare(next) ||
               (use(next) == Use::kept && (use(next - 1 - count) == Use::kept ||
                                           is_spare(link.span[side].begin - 1 - count)));
      };
      if (!std::ranges::all_of(both_sides, can_have_one)) return link;
      if (units.old_side->str(link.span.old_side.end) !=
          units.new_side->str(link.span.new_side.end))
        return link;
      for (const Side side : both_sides) ++link.span[side].end;
    }
  }

  void take(const Link& link) {
    for (const Side side : both_sides) {
      if (link.owns(side)) coverage_[link.file[side]].set(Use::taken, side, link.span[side]);
    }
  }

  FileMatches& files_;
  const SearchOptions search_;
  Unit unit_;
  unsigned jobs_;
  std::vector<Coverage> coverage_;
  std::vector<FileState> states_;
  std::set<std::pair<FileIndex, FileIndex>> related_;
  std::vector<Link> links_;
};

}  // namespace

std::vector<Link> find_moves(FileMatches& files, std::vector<AlignmentCache>& alignments,
                             const DiffOptions& options, unsigned jobs) {
  if (!options.find_moves) return {};
  std::vector<Link> links = LinkChooser(files, alignments, options, jobs).run();
  for (const Link& link : links) {
    for (const Side side : both_sides) {
      if (!link.owns(side)) continue;
      files[link.file[side]].pairing.set_aside(side, link.span[side]);
      files[link.file[side]].disturbed = true;
    }
  }
  pair_occurrences(links, files);
  unite_neighbours(links);
  return links;
}

}  // namespace swapdiff
