#include "moves/tiling.h"

#include <algorithm>
#include <queue>
#include <tuple>

#include "moves/blocks.h"
#include "moves/likeness.h"
#include "moves/seed_index.h"

namespace swapdiff {
namespace {

// Past this length, another seed inside a block is not going to find a better one.
constexpr Position long_block = 16;
constexpr std::int64_t steps_per_seed = 48;

struct IsLighter {
  static auto rank(const Draft& block) {
    return std::tuple(block.shared, block.within_one_file(), block.span.old_side.size(),
                      ~place_of(block, Side::new_side), ~place_of(block, Side::old_side));
  }
  bool operator()(const Draft& one, const Draft& other) const { return rank(one) < rank(other); }
};

/// A short run with nothing but changes around it, such as a brace that two unrelated functions
/// share. A block may take its tokens.
bool is_island(const Alignment& file, Run run) {
  if (file.tokens.old_side.letters(run.old_span(), convincing_run) >= convincing_run) return false;
  return std::ranges::any_of(both_sides, [&](Side side) {
    return std::ranges::none_of(both_directions, [&](Direction direction) {
      return file.pairing.is_paired(side, beyond(span_of(run, side), direction));
    });
  });
}

class Tiler {
 public:
  explicit Tiler(Alignments& files) : files_(files), index_(files), taken_(files.size()) {}

  std::vector<Draft> tile() && {
    if (index_.empty()) return {};
    for (FileIndex file = 0; file < files_.size(); ++file) collect_blocks_arriving_in(file);
    while (!blocks_.empty()) {
      const Draft block = blocks_.top();
      blocks_.pop();
      take_or_split(block);
    }
    return std::move(between_files_);
  }

 private:
  /// Which positions no further block may have. Most files never need this.
  Sides<std::vector<bool>>& taken(FileIndex index) {
    Sides<std::vector<bool>>& marks = taken_[index];
    if (!marks.old_side.empty() || !marks.new_side.empty()) return marks;
    const Alignment& file = files_[index];
    for (const Side side : both_sides) {
      marks[side].resize(file.pairing.size(side));
      for (Position at = 0; file.disturbed && at < marks[side].size(); ++at) {
        marks[side][at] = file.pairing.is_aside(side, at);
      }
    }
    for (const Run run : file.pairing.runs()) {
      if (is_island(file, run)) continue;
      for (const Side side : both_sides) mark(marks[side], span_of(run, side));
    }
    return marks;
  }

  static void mark(std::vector<bool>& marks, SymbolSpan span) {
    std::fill(marks.begin() + span.begin, marks.begin() + span.end, true);
  }

  bool is_open(Sides<FileIndex> file, Sides<Position> at) {
    return std::ranges::all_of(both_sides, [&](Side side) {
      const std::vector<bool>& marks = taken(file[side])[side];
      return at[side] < marks.size() && !marks[at[side]];
    });
  }

  [[nodiscard]] int free_sides(Sides<FileIndex> file, Sides<Position> at) const {
    return static_cast<int>(std::ranges::count_if(
        both_sides, [&](Side side) { return files_[file[side]].pairing.is_free(side, at[side]); }));
  }

  /// Goes through islands, but does not end in one unless that leaves as many tokens matched.
  void extend(Draft& block, Direction direction, bool reindented) {
    const Sides<const Tokens*> tokens = tokens_of(block.file, files_);
    Position worth_taking = 0;
    Letters letters_from_islands = 0;
    for (Position skip = 0;; ++skip, --steps_left_) {
      const Sides<Position> at = {beyond(block.span.old_side, direction, skip),
                                  beyond(block.span.new_side, direction, skip)};
      if (!is_open(block.file, at) || !continue_block(tokens, at, reindented)) break;
      const int free = free_sides(block.file, at);
      letters_from_islands =
          free == 2 ? 0 : letters_from_islands + tokens.old_side->letters(only(at.old_side));
      if (free > 0 && letters_from_islands <= convincing_run / 4) worth_taking = skip + 1;
    }
    for (const Side side : both_sides) {
      block.span[side] = grown(block.span[side], direction, worth_taking);
    }
  }

  std::optional<Draft> block_around(const Seed& from, const Seed& to) {
    Draft block = {{from.file, to.file}, {only(from.at), only(to.at)}};
    const Sides<const Tokens*> tokens = tokens_of(block.file, files_);
    if (!alike(tokens, {from.at, to.at})) return std::nullopt;
    const bool reindented = !equally_indented(tokens, {from.at, to.at});
    for (const Direction direction : both_directions) extend(block, direction, reindented);
    return block;
  }

  void collect_blocks_arriving_in(FileIndex file) {
    std::vector<Draft> covering;
    for (Position at = 0; at < files_[file].pairing.size(Side::new_side); ++at) {
      if (!files_[file].pairing.is_free(Side::new_side, at)) continue;
      const std::optional<Seed> to = seed_at(files_, file, Side::new_side, at);
      if (!to) continue;
      steps_left_ += steps_per_seed;
      std::erase_if(covering, [&](const Draft& block) { return block.span.new_side.end <= at; });
      const auto is_long = [](const Draft& block) {
        return block.span.new_side.size() > long_block;
      };
      if (std::ranges::none_of(covering, is_long)) collect_blocks_through(*to, covering);
    }
  }

  void collect_blocks_through(const Seed& to, std::vector<Draft>& covering) {
    for (const Seed& from : index_.matches(to)) {
      const auto holds_both = [&](const Draft& block) {
        return block.file.old_side == from.file &&
               from.at - block.span.old_side.begin == to.at - block.span.new_side.begin;
      };
      if (steps_left_ < 0 || std::ranges::any_of(covering, holds_both)) continue;
      if (const std::optional<Draft> block = block_around(from, to)) {
        covering.push_back(*block);
        offer(*block);
      }
    }
  }

  void offer(Draft block) {
    block.shared = files_[block.file.old_side].tokens.old_side.letters(block.span.old_side);
    if (block.shared > 0) blocks_.push(block);
  }

  /// Where a heavier block got in first, the pieces that are left queue again.
  void take_or_split(const Draft& block) {
    const Position length = block.span.old_side.size();
    const Sides<Position> first = {block.span.old_side.begin, block.span.new_side.begin};
    for (Position begin = 0, end = 0; begin < length; begin = ++end) {
      while (end < length && is_open(block.file, {first.old_side + end, first.new_side + end})) {
        ++end;
      }
      if (end - begin == length) return take(block);
      if (end == begin) continue;
      offer({block.file,
             {{first.old_side + begin, first.old_side + end},
              {first.new_side + begin, first.new_side + end}}});
    }
  }

  void take(const Draft& block) {
    for (const Side side : both_sides) mark(taken(block.file[side])[side], block.span[side]);
    set_aside(block, files_);
    if (block.within_one_file()) {
      files_[block.file.old_side].pairing.pair(
          {block.span.old_side.begin, block.span.new_side.begin, block.span.old_side.size()});
    } else {
      between_files_.push_back(block);
    }
  }

  Alignments& files_;
  SeedIndex index_;
  std::vector<Sides<std::vector<bool>>> taken_;
  std::priority_queue<Draft, std::vector<Draft>, IsLighter> blocks_;
  std::vector<Draft> between_files_;
  std::int64_t steps_left_ = 1'000'000;
};

}  // namespace

std::vector<Draft> tile_free_tokens(Alignments& files) {
  return Tiler(files).tile();
}

}  // namespace swapdiff
