#include "moves/find_moves.h"

#include "moves/blocks.h"
#include "moves/brackets.h"
#include "moves/growth.h"
#include "moves/joining.h"
#include "moves/judge.h"
#include "moves/mending.h"
#include "moves/seams.h"
#include "moves/tiling.h"

namespace swapdiff {
namespace {

/// Of the blocks that cross in a file, the heaviest chain stays and the others become drafts.
void draft_crossing_blocks(FileIndex index, Alignments& files, std::vector<Draft>& drafts) {
  Alignment& file = files[index];
  if (!file.disturbed) return;
  const Chain chain = heaviest_chain(file.pairing.runs(), weight_in(file));
  // Braces and blank lines on their own are offered to the moves first, and paired again later.
  for (const Run run : chain.staying) {
    if (file.tokens.old_side.has_letters(run.old_span())) continue;
    file.pairing.release(Side::old_side, run.old_span());
  }
  for (const Run run : chain.crossing) {
    Draft draft = {{index, index},
                   {run.old_span(), run.new_span()},
                   file.tokens.old_side.letters(run.old_span())};
    if (draft.shared == 0) {
      drop(draft, files);
    } else {
      set_aside(draft, files);
      drafts.push_back(draft);
    }
  }
}

void add_drafts(Alignments& files, std::vector<Draft>& drafts) {
  for (const Draft& draft : tile_free_tokens(files)) drafts.push_back(draft);
  for (FileIndex index = 0; index < files.size(); ++index) {
    draft_crossing_blocks(index, files, drafts);
  }
  for (Draft& draft : drafts) grow_over_equal_tokens(draft, files);
}

void grow_and_join(std::vector<Draft>& drafts, Alignments& files, unsigned allowance) {
  for (Draft& draft : drafts) grow_over_edits(draft, files, allowance);
  join_drafts(drafts, files);
}

}  // namespace

std::vector<Draft> find_moves(Alignments& files, const DiffOptions& options) {
  // Even without moves, tiling is what finds a block that was reindented in place.
  std::vector<Draft> drafts;
  add_drafts(files, drafts);
  if (!options.find_moves) {
    for (Draft& draft : drafts) drop(draft, files);
    return {};
  }
  if (return_shared_ends(drafts, files)) add_drafts(files, drafts);
  shift_seams(drafts, files);
  join_drafts(drafts, files);
  mend_split_blocks(drafts, files);
  grow_and_join(drafts, files, 1);
  if (drop_stock_lines(drafts, files, options.min_move_size)) grow_and_join(drafts, files, 1);
  drop_coincidences(drafts, files, options.min_move_size);
  // What is left has earned more trust, and what was dropped may have stood in its way.
  grow_and_join(drafts, files, 2);
  shift_seams(drafts, files);
  for (Draft& draft : drafts) balance_brackets(draft, files);
  drafts.shrink_to_fit();
  return drafts;
}

}  // namespace swapdiff
