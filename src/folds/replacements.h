#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "alignment/alignment.h"
#include "folds/whole_edits.h"
#include "swapdiff/report.h"

namespace swapdiff {

inline constexpr std::uint32_t least_occurrences = 3;

/// Some old words, and the new words that took their place.
using Substitution = std::pair<std::string_view, std::string_view>;

struct Occurrence {
  Sides<ByteSpan> bytes;
  Substitution substitution;
};

struct SubstitutionHash {
  [[nodiscard]] std::size_t operator()(const Substitution& substitution) const;
};

/// Counts the ways of stating each edit as a replacement, then gives each edit the way that recurs.
class SubstitutionCounts {
 public:
  void count(const Segment& segment, Sides<const Text*> texts);

  [[nodiscard]] bool any_recurs() const { return !by_first_word_.empty(); }
  /// In order, and without overlap. Call it when all segments are counted.
  [[nodiscard]] std::vector<Occurrence> find(const Segment& segment,
                                             Sides<const Text*> texts) const;

 private:
  [[nodiscard]] std::uint32_t count_of(const std::optional<Occurrence>& candidate) const;
  [[nodiscard]] std::vector<Occurrence> as_one(std::vector<Occurrence> parts,
                                               const std::optional<Occurrence>& whole) const;
  bool find_inside(const WholeEdit& edit, Sides<const Text*> texts, std::uint32_t to_beat,
                   std::vector<Occurrence>& found) const;

  std::unordered_map<Substitution, std::uint32_t, SubstitutionHash> counts_;
  std::multimap<std::string_view, Substitution> by_first_word_;  // Those that recur.
};

/// Whether making these replacements, wherever they could be made in an old line, gives the new
/// one. The lines are given as parts of their texts.
[[nodiscard]] bool turns_into(const std::vector<Occurrence>& occurrences, Sides<const Text*> texts,
                              Sides<ByteSpan> lines, IgnoreSpace ignore);

}  // namespace swapdiff
