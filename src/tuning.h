#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace swapdiff {

/// The measure of every score: the reading that a link saves or costs. It counts fractions of a
/// letter, so that ties can be broken.
using Points = std::int64_t;
inline constexpr Points per_letter = 64;

// Every tuned number of the move search, in the order of its steps. `./dev accuracy` shows what a
// change to one does. Sizes are in letters and digits unless they say otherwise.
namespace tuning {

using Count = std::uint32_t;

// ---- What stays in place

/// Where no line or word is unique, a phrase of so many may be. The longest are the surest.
inline constexpr std::array<Count, 3> anchor_phrase_lengths = {48, 16, 5};
/// A line or word that is left over more often than this is filler, and no sign of a move.
inline constexpr Count most_leftover_copies = 8;
/// The solver's steps for repeated lines or blocks. Anchors have made the choices that matter.
inline constexpr std::uint64_t solver_steps = 200'000;
/// One line that is the same but for its indentation may be chance. Two are a block.
inline constexpr Count fewest_reindented_lines = 2;
/// An equal run of this size is no coincidence, so reindented lines do not take from it.
inline constexpr Count convincing_run = 60;
/// Of two runs that cross, the heavier stays. A line or word weighs this much, and its bytes add
/// at most half as much again, so that length decides and bytes break ties.
inline constexpr std::uint64_t weight_of_unit = 256;
/// Lines that were reindented are the likelier ones to have moved.
inline constexpr std::uint64_t reindented_discount = weight_of_unit / 3;
/// When a function is extracted, its body moved, however long. Its weight is divided by this.
inline constexpr std::uint64_t extracted_divisor = 16;
/// A smaller body, such as `return 0;`, says nothing about an extraction.
inline constexpr Count smallest_extracted_body = 30;
/// Each function that may have been extracted costs a search through both texts.
inline constexpr Count most_extracted_names = 64;
/// By word, any two passages share a "the" and a full stop. Up to so many words do not count as
/// kept if the changes on both sides of them have this many times their bytes, and at least 12.
inline constexpr Count most_stray_words = 4;
inline constexpr std::uint64_t stray_factor = 3;
inline constexpr std::uint64_t least_change_beside_stray = 12;
/// Two unrelated functions may share this much, such as `return 0;` and a brace. Amid changes, so
/// small a run does not count as kept.
inline constexpr Count largest_island = 30;
/// A line that keeps a smaller percentage of its bytes was replaced, not edited in place.
inline constexpr Count least_percent_of_edit = 40;

// ---- Seeds: pairs of lines that are alike

/// By word, so many words stand in for a line.
inline constexpr Count words_in_phrase = 8;
/// The rest of a longer line is not indexed. It is also the width of a mask of words.
inline constexpr Count most_indexed_words = 64;
/// Shorter words, such as `i` and `if`, are in every line.
inline constexpr Count shortest_telling_word = 3;
/// A word with more places than this tells nothing about any one of them.
inline constexpr Count most_places_of_word = 64;
/// A line is looked up by its rarest words, each is tried at its nearest places, and the best few
/// lines are kept. That keeps the search linear however often a word occurs.
inline constexpr Count words_looked_up = 3;
inline constexpr std::ptrdiff_t places_tried = 8;
inline constexpr Count hits_per_line = 3;
/// Two lines are alike if they share about two words, and this percentage of the shorter.
inline constexpr Count least_shared_letters = 10;
inline constexpr Count least_likeness = 50;
/// A line that is so many percentage points less alike than the best is no rival to it.
inline constexpr Count widest_lead = 25;
/// A few duplicates are common. Where there are more, they share the evidence among them.
inline constexpr Count harmless_rivals = 3;
/// A chain of hits is followed only if it could pay for the banner of a move.
inline constexpr Count least_evidence = 18;
/// Hits that lie at most so many lines apart at both ends are one chain: an edit may part them.
inline constexpr Count furthest_companion = 6;
/// How many earlier hits are tried as that companion, which bounds the work on repeated lines.
inline constexpr Count most_companions_tried = 32;
/// Among more changed lines, chance alone makes most of them like a line of some other file.
inline constexpr std::size_t lines_without_dilution = 20'000;
/// For copies: a shorter line, or one that is found more often, is stock such as `return err;`.
inline constexpr Count shortest_repeated_line = 8;
inline constexpr Count most_repeats = 6;
/// Repeated lines are followed only if they could pay for the banner of a copy.
inline constexpr Count least_repeated_letters = 50;

// ---- What a word is worth

/// A punctuation mark, and each letter of a common word, is taken in at a glance.
inline constexpr Points per_mark = per_letter / 4;
/// A hash or a run of data is not read letter by letter, and counts as no longer than this.
inline constexpr Count longest_word = 200;
/// A word is common if it occurs this often in its file, and once in so many lines.
inline constexpr std::size_t least_uses = 4;
inline constexpr std::size_t lines_per_use = 60;
/// A long file is searched for those in so many samples of so many lines, which is as good.
inline constexpr Count samples = 16;
inline constexpr Count sample_lines = 24;
/// Of a sample or a line, so that a minified file costs no more than another.
inline constexpr Count most_words = 1000;
/// A line that its file has this often is stock, and all its words are common.
inline constexpr std::uint8_t uses_of_stock_line = 3;
/// The longest licence headers, such as the GPL's with a list of authors, fit into so many lines.
inline constexpr Count longest_licence = 100;

// ---- Extending a seed in both directions

/// The extension stops, and an end is forgotten, this far below the best: about two lines.
inline constexpr Points deepest_drop = 80 * per_letter;
/// The longest edit that is passed, in words. It grows by one for each letter found in common.
inline constexpr std::size_t shortest_search = 32;
inline constexpr std::size_t longest_search = 400;
/// After an edit, the texts are in step again once they agree for half a letter for each word that
/// was skipped, or for one real word.
inline constexpr Points agreement_per_skipped_word = per_letter / 2;
inline constexpr Points convincing_agreement = 6 * per_letter;
/// A line of this size that stands unchanged elsewhere belongs there, and is no edit of this link.
inline constexpr Count telling_line = 10;
/// A link may take unmatched lines up to the end of a block. So many nested blocks are tried.
inline constexpr Count most_block_ends = 5;
/// Each start is scored with each end, so only so many of each of three kinds are kept.
inline constexpr std::ptrdiff_t ends_of_each_kind = 4;
/// So few equal lines between a move and unchanged text could be no move of their own.
inline constexpr Count longest_scrap = 6;
/// How many lines or words that are kept in place a link may take at one end, for equal ones to
/// stand in: functions start and end alike, but not for longer.
inline constexpr Count longest_overhang = 64;
/// An edited line can stand in for its old self if so many bytes are left of it.
inline constexpr Count recognisable_line = 8;
/// Up to so many blank lines and brackets beside a cut do not count as a change beside it.
inline constexpr Count most_filler = 4;
/// By word, a line this long that ends with a word was wrapped, so its end is no place to cut.
inline constexpr Count full_line = 60;

// ---- The score

/// Each edit draws the eye, whatever its size.
inline constexpr Points edit = per_letter / 2;
/// Replaced words must be compared. Words that only came or went would be read anyway.
inline constexpr Points replaced_percent = 40;
inline constexpr Points one_sided_percent = 10;
/// A copy must not run on into a neighbour that merely follows the same pattern, so past the end
/// of its definition its edits cost so many times as much.
inline constexpr Points factor_past_definition = 4;
/// Taking text that is kept in place, or that stands unchanged elsewhere, costs more than it is
/// worth. So of two equal readings, the one in place wins.
inline constexpr Points taking_percent = 150;
/// Taking a kept mark costs only just more than it is worth: a brace may be any block's.
inline constexpr Points taking_mark = per_mark / 4;
/// Text that could be one end of another move costs half its worth. The rest is at its other end.
inline constexpr Points other_end_percent = 50;
/// An edit in place is worth what it keeps, less this much of what differs in it.
inline constexpr Points in_place_edit_percent = 50;

/// Two banners take as long to read as a short line.
inline constexpr Points move_banner = 18 * per_letter;
/// A small block is less likely to go between files that share no large move.
inline constexpr Points unrelated_files = 2 * per_letter;
/// A move with this score makes its two files related.
inline constexpr Points convincing_score = 60 * per_letter;
/// A copy sends the reader to text that did not change, and most likenesses are stock shapes.
inline constexpr Points copy_banner = 50 * per_letter;
/// Tests are built alike on purpose, and each is read for itself. Only a long clone is news.
inline constexpr Points copied_test_banner = 300 * per_letter;
/// A copy should be a whole thing, such as a function or a paragraph, so its cuts cost more.
inline constexpr Points copy_cut_factor = 2;
/// A copy is cheaper if its model has just moved, and is on the screen already.
inline constexpr Points duplicate_banner = 20 * per_letter;

/// Nobody cuts half a block, or a function without its comment.
inline constexpr Points torn_block = 12 * per_letter;
/// A cut with changed text beyond it is our guess, not the author's. A blank line makes it
/// likelier.
inline constexpr Points cut_in_changes = 6 * per_letter;
inline constexpr Points cut_at_blank_line = 2 * per_letter;
/// A reader cannot start in the middle of a string or a statement. Any other start is better.
inline constexpr Points start_midway = 60 * per_letter;
/// Unmatched lines at an edge that complete no definition only make a link look larger.
inline constexpr Points padding = 6 * per_letter;
/// A link within so many lines or words of another has cheaper cuts, so it is scored again.
inline constexpr Count bordering = 4;

/// One name at both ends pays for the banner by itself, and so does a call in place of the block.
inline constexpr Points same_definition = 22 * per_letter;
inline constexpr Points extraction = 24 * per_letter;
/// A call is looked for only in so many bytes: a larger change is no call in place of a block.
inline constexpr Count longest_call_site = 2000;
/// Half as good: the ends lie inside definitions of one name, or a name gained a prefix.
inline constexpr Points within_same_name = 10 * per_letter;
/// Two functions of other names are more often siblings than one that was renamed.
inline constexpr Points other_name = 8 * per_letter;
/// Where both functions are new to the reader, a body does not go without its signature.
inline constexpr Points lost_signature = 12 * per_letter;

// ---- What is shown

/// As for git's `--color-moved`. `--min-move` replaces it.
inline constexpr Count smallest_move = 20;
/// With no name to go by, two blocks that differ much may only follow one pattern. So the score
/// must exceed the cost of the edits so many times. The same goes for the cuts of a short move.
inline constexpr Points doubt_factor = 2;
/// The doubt of a move that has no, one or two unedited lines, and half of it where a name vouches
/// for the move. A clean cut and a whole definition have none.
inline constexpr std::array<Points, 3> doubt_by_lines = {50 * per_letter, 30 * per_letter,
                                                         6 * per_letter};
/// A small function of which no line is the same may only share its name with the other.
inline constexpr Points doubt_of_rewrite = 10 * per_letter;
/// A copy with other changes beside it, and that is no whole definition, is often a chance part of
/// them. It must exceed this, and the cost of its cuts once more.
inline constexpr Points doubt_of_fragment = 30 * per_letter;
/// One that is cut out of the middle of a paragraph, as from a lock file, is news only if long.
inline constexpr Points doubt_of_torn_copy = 250 * per_letter;
/// A link that undoes much of the reading in place must beat it clearly, by this much of that.
inline constexpr Points doubt_of_taking_percent = 25;
/// A line that is worth less, such as `else` or `return;`, is no telling line.
inline constexpr Points telling_worth = 3 * per_letter;
/// Imports and licences count only in a block that was cut and pasted: one whose edits cost no
/// more than a short word or two, or that keeps this percentage of its letters.
inline constexpr Points cost_of_slight_edit = 7 * per_letter;
inline constexpr Points nearly_exact = 85;
/// Within one file, one clean cut is enough to show that for a block of this size.
inline constexpr Count large_block = 60;
/// Two lines that recur are an idiom, not a copy. Most lines of a copy must be the same, too.
inline constexpr int fewest_copied_lines = 3;
/// The least percentage of their letters that the two ends share. The less else speaks for a link,
/// the more it takes: a name, that the text left, that its model moved, or nothing.
inline constexpr Points likeness_with_name = 35;
inline constexpr Points likeness_of_move = 50;
inline constexpr Points likeness_of_duplicate = 65;
inline constexpr Points likeness_of_added_copy = 72;
inline constexpr Points likeness_with_no_same_line = 80;
inline constexpr Points likeness_of_removed_copy = 90;
inline constexpr Points likeness_of_one_line = 90;
/// Blocks that follow one pattern share their common words. With those discounted, the likeness
/// may be only so many points lower.
inline constexpr Points allowance_by_worth = 5;
/// By word, an argument or an entry may pass so many words with no further evidence.
inline constexpr Count few_words = 12;
/// A label or an opener has at most so many lines, as with a comment above it.
inline constexpr Count longest_label = 2;

// ---- Reorderings: many small moves under one banner

/// Moves are neighbours across so many lines, or across more if no blank line lies between.
inline constexpr Count always_near = 8;
inline constexpr Count near_in_one_paragraph = 64;
/// Fewer moves are a reordering too if each is so short, and passes so few lines.
inline constexpr Count longest_hopper = 4;
inline constexpr Count longest_hop = 8;
/// A few entries of up to three lines are a list. Larger entries are one only when there are many.
inline constexpr Count fewest_reordered = 4;
inline constexpr Count usual_entry_lines = 3;
inline constexpr Count many_reordered = 12;
inline constexpr Count most_entry_lines = 8;

// ---- What happened to a definition
//
// Sizes here are those of a `PhraseBag`, in which each word counts twice.

/// Two definitions are one if the likeness of their bodies, in percent, and the hints reach this.
inline constexpr int same_definition_evidence = 70;
/// Any two stubs are alike. So a likeness counts for this percentage, and one more for each letter.
inline constexpr int weight_of_empty_body = 40;
/// Each of these is a hint: the same name, the same place, and a caller that went from one to the
/// other. With all that a rename can have, half of the body will do.
inline constexpr int hint_of_sameness = 20;
inline constexpr int hint_of_akin_names = 15;
/// A function that has another name in another class is more often a sibling than the same.
inline constexpr int doubt_of_move_and_rename = 30;
/// A helper that shares less with its host, such as one assignment, may be any setter.
inline constexpr Count least_extracted = 25;
/// A helper is extracted if this much of it left its host.
inline constexpr Count least_percent_of_helper = 33;
/// It may have grown more than that, if it holds a few lines and most of what the host lost.
inline constexpr Count large_extraction = 100;
inline constexpr Count least_percent_of_loss = 60;
/// A definition is compared with so many others on each side of it, and with so many callers.
inline constexpr Count nearest_definitions = 100;

// ---- Budgets, which keep the search linear on any input

/// The words that may be read: for the comparison, for each file, and for each changed byte.
inline constexpr std::int64_t least_steps = 2'000'000;
inline constexpr std::int64_t steps_per_file = 50'000;
inline constexpr std::int64_t steps_per_changed_byte = 16;
/// Further from a link than so many lines or words, edits in place are not worked out for it.
inline constexpr Count most_lines_searched = 400;

}  // namespace tuning

}  // namespace swapdiff
