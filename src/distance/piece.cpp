#include "distance/piece.h"

#include <algorithm>

namespace swapdiff::distance {
namespace {

constexpr std::uint32_t none = unmatched;

class Splitter {
 public:
  explicit Splitter(const Piece& whole)
      : whole_(whole), run_starting_(whole.targets(), none), run_of_(whole.sources()) {}

  std::vector<Part> split() {
    find_runs();
    deal_targets();
    deal_sources();
    return std::move(parts_);
  }

 private:
  /// Sources of one strand whose limits overlap in a row. Each run becomes a strand.
  struct Run {
    Position last_target = 0;
    std::uint32_t part = none;
    Strand strand = 0;
  };

  void find_runs() {
    std::vector<std::uint32_t> latest(whole_.strand_count, none);
    for (Position source = 0; source < whole_.sources(); ++source) {
      std::uint32_t& run = latest[whole_.source_strand[source]];
      if (run == none || runs_[run].last_target < whole_.low[source]) {
        run = run_starting_[whole_.low[source]] = static_cast<std::uint32_t>(runs_.size());
        runs_.emplace_back();
      }
      runs_[run].last_target = whole_.high[source];
      run_of_[source] = run;
    }
  }

  void deal_targets() {
    std::vector<std::uint32_t> latest(whole_.strand_count, none);
    new_target_.resize(whole_.targets());
    Position part_end = 0;
    for (Position target = 0; target < whole_.targets(); ++target) {
      std::uint32_t& index = latest[whole_.target_strand[target]];
      const bool starts = run_starting_[target] != none;
      if (starts) index = run_starting_[target];
      if (index == none || runs_[index].last_target < target) continue;
      Run& run = runs_[index];
      if (target >= part_end) {
        if (run.last_target == target) continue;
        parts_.emplace_back();
      }
      Part& part = parts_.back();
      if (starts) {
        run.part = static_cast<std::uint32_t>(parts_.size() - 1);
        run.strand = part.piece.strand_count++;
        part_end = std::max(part_end, run.last_target + 1);
      }
      new_target_[target] = part.piece.targets();
      part.piece.target_strand.push_back(run.strand);
      part.target_origin.push_back(target);
    }
  }

  void deal_sources() {
    for (Position source = 0; source < whole_.sources(); ++source) {
      const Run& run = runs_[run_of_[source]];
      if (run.part == none) continue;
      Part& part = parts_[run.part];
      part.source_origin.push_back(source);
      part.piece.source_strand.push_back(run.strand);
      part.piece.low.push_back(new_target_[whole_.low[source]]);
      part.piece.high.push_back(new_target_[whole_.high[source]]);
      part.piece.best.push_back(new_target_[whole_.best[source]]);
    }
  }

  const Piece& whole_;
  std::vector<Run> runs_;
  std::vector<std::uint32_t> run_starting_;
  std::vector<std::uint32_t> run_of_;
  std::vector<Position> new_target_;
  std::vector<Part> parts_;
};

}  // namespace

void Part::write_back(Matching& whole) const {
  for (Position source = 0; source < piece.sources(); ++source) {
    whole[source_origin[source]] = target_origin[piece.best[source]];
  }
}

Piece whole_piece(const Instance& instance, Matching best) {
  Piece piece{instance.alphabet.size(),
              {instance.shorter.begin(), instance.shorter.end()},
              {instance.longer.begin(), instance.longer.end()},
              best,
              best,
              std::move(best)};
  for (const Symbol symbol : instance.free_symbols) {
    const auto sources = instance.in_shorter.of(symbol);
    const auto targets = instance.in_longer.of(symbol);
    for (std::size_t k = 0; k < sources.size(); ++k) {
      piece.low[sources[k]] = targets[k];
      piece.high[sources[k]] = targets[k + instance.spare(symbol)];
    }
  }
  return piece;
}

std::vector<Part> split(const Piece& piece) {
  return Splitter(piece).split();
}

void mirror(Piece& piece) {
  std::reverse(piece.source_strand.begin(), piece.source_strand.end());
  std::reverse(piece.target_strand.begin(), piece.target_strand.end());
  piece.low.swap(piece.high);
  const Position last = piece.targets() - 1;
  for (Matching* matching : {&piece.low, &piece.high, &piece.best}) {
    std::reverse(matching->begin(), matching->end());
    for (Position& target : *matching) target = last - target;
  }
}

void order_limits(Piece& piece) {
  for (int side = 0; side < 2; ++side) {
    const auto next_source = next_occurrences(piece.source_strand, piece.strand_count);
    const auto next_target = next_occurrences(piece.target_strand, piece.strand_count);
    for (Position source = 0; source < piece.sources(); ++source) {
      if (next_source[source] == unmatched) continue;
      Position& low = piece.low[next_source[source]];
      low = std::max(low, next_target[piece.low[source]]);
    }
    mirror(piece);
  }
}

Piece band_around_best(Piece piece, std::uint32_t reach) {
  for (int side = 0; side < 2; ++side) {
    const auto next_target = next_occurrences(piece.target_strand, piece.strand_count);
    for (Position source = 0; source < piece.sources(); ++source) {
      Position target = piece.best[source];
      for (std::uint32_t step = 0; step < reach && target < piece.high[source]; ++step) {
        target = next_target[target];
      }
      piece.high[source] = target;
    }
    mirror(piece);
  }
  return piece;
}

std::uint64_t slack(const Piece& piece) {
  std::uint64_t sum = 0;
  for (Position source = 0; source < piece.sources(); ++source) {
    sum += piece.high[source] - piece.low[source];
  }
  return sum;
}

std::uint64_t fixed_crossings(const Piece& piece) {
  Matching fixed = piece.low;
  for (Position source = 0; source < piece.sources(); ++source) {
    if (!piece.is_fixed(source)) fixed[source] = unmatched;
  }
  return count_crossings(fixed);
}

}  // namespace swapdiff::distance
