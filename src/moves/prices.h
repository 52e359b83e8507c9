#pragma once

#include "moves/word_weights.h"

// The terms of the score, which docs/moves.md explains.
namespace swapdiff::price {

inline constexpr Points edit = per_letter / 2;
inline constexpr Points replaced_percent = 40;
inline constexpr Points one_sided_percent = 10;
/// Of the worth of text that is kept in place, or that stands unchanged elsewhere.
inline constexpr Points taking_percent = 150;

inline constexpr Points move_banner = 18 * per_letter;
inline constexpr Points unrelated_files = 2 * per_letter;
inline constexpr Points duplicate_banner = 20 * per_letter;
inline constexpr Points copy_banner = 50 * per_letter;

inline constexpr Points torn_block = 12 * per_letter;
inline constexpr Points padding = 6 * per_letter;
inline constexpr Points cut_in_changes = 6 * per_letter;
inline constexpr Points cut_at_blank_line = 2 * per_letter;

inline constexpr Points same_definition = 22 * per_letter;
inline constexpr Points within_same_name = 10 * per_letter;
inline constexpr Points extraction = 24 * per_letter;
inline constexpr Points other_name = 8 * per_letter;
inline constexpr Points lost_signature = 12 * per_letter;

// The least percentage of their letters that the two ends share.
inline constexpr Points likeness_of_kin = 35;
inline constexpr Points likeness_of_move = 50;
inline constexpr Points likeness_of_duplicate = 65;
inline constexpr Points likeness_of_added_copy = 72;
inline constexpr Points likeness_of_removed_copy = 90;
inline constexpr Points likeness_of_one_line = 90;

}  // namespace swapdiff::price
