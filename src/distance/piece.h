#pragma once

#include <cstdint>
#include <vector>

#include "distance/instance.h"

namespace swapdiff::distance {

/// Occurrences of one symbol that compete for the same places. Strands are numbered from 0.
using Strand = Symbol;

/// A part of a problem that can be solved alone. A *source* is a position of the shorter sequence
/// and a *target* one of the longer. Each source must go to a target of its strand between `low`
/// and `high`. Those limits are matchings themselves, and an optimum and `best` lie between them.
struct Piece {
  std::uint32_t strand_count = 0;
  std::vector<Strand> source_strand;
  std::vector<Strand> target_strand;
  Matching low;
  Matching high;
  Matching best;

  [[nodiscard]] Position sources() const { return static_cast<Position>(source_strand.size()); }
  [[nodiscard]] Position targets() const { return static_cast<Position>(target_strand.size()); }
  [[nodiscard]] std::uint64_t size() const { return std::uint64_t{sources()} + targets(); }
  [[nodiscard]] bool is_fixed(Position source) const { return low[source] == high[source]; }
};

/// A piece, and where its positions are in the one that it was cut from.
struct Part {
  Piece piece;
  std::vector<Position> source_origin;
  std::vector<Position> target_origin;

  /// Copies the best matching to where it belongs in the whole.
  void write_back(Matching& whole) const;
};

/// The whole problem, with the widest limits.
[[nodiscard]] Piece whole_piece(const Instance& instance, Matching best);

/// Cuts wherever no source's limits reach across, and leaves out what has no choice. In a part,
/// every target can be used, and a fixed source is a strand of its own.
[[nodiscard]] std::vector<Part> split(const Piece& piece);

/// Reverses both sequences, which keeps every crossing.
void mirror(Piece& piece);

/// Draws in each limit that lies at or beyond the same limit of a neighbour in its strand, so that
/// the limits are matchings again.
void order_limits(Piece& piece);

/// The piece with no source further than `reach` targets of its strand from `best`. Unlike other
/// pieces, it need not hold an optimum of the one that it came from.
[[nodiscard]] Piece band_around_best(Piece piece, std::uint32_t reach);

/// How much choice is left: the sum of the distances between the limits.
[[nodiscard]] std::uint64_t slack(const Piece& piece);

/// The crossings between fixed sources. Every matching of the piece has them.
[[nodiscard]] std::uint64_t fixed_crossings(const Piece& piece);

}  // namespace swapdiff::distance
