#include "moves/occurrences.h"

#include <algorithm>
#include <span>

#include "document/hash.h"
#include "support/radix_sort.h"
#include "swapdiff/swap_insert.h"
#include "tuning.h"

namespace swapdiff {
namespace {

using LinkIndex = std::uint32_t;

constexpr LinkIndex no_link = ~LinkIndex{0};

/// Links that all have the same old text, and all the same new text.
struct Family {
  std::vector<LinkIndex> members;
  /// The blocks that changed. One side has those of the copies too.
  Sides<std::vector<LinkIndex>> owners;

  [[nodiscard]] Side shorter() const {
    return owners.new_side.size() < owners.old_side.size() ? Side::new_side : Side::old_side;
  }
};

std::string_view text_of(const Link& link, Side side, const FileMatches& files) {
  return trim(units_of(link, files)[side]->str(link.span[side]));
}

/// Only the families in which the solver has a choice.
std::vector<Family> families_among(const std::vector<Link>& links, const FileMatches& files) {
  std::vector<TextHash> hashes;
  hashes.reserve(links.size());
  for (const Link& link : links) {
    hashes.push_back(hash_text(text_of(link, Side::new_side, files)));
  }
  const auto texts = [&](LinkIndex index) {
    return std::pair(text_of(links[index], Side::old_side, files),
                     text_of(links[index], Side::new_side, files));
  };
  const auto precedes = [&](LinkIndex one, LinkIndex other) {
    return hashes[one] != hashes[other] ? hashes[one] < hashes[other] : texts(one) < texts(other);
  };
  std::vector<LinkIndex> order = sorted_indices(hashes, [](TextHash hash) { return hash; });
  if (!std::ranges::is_sorted(order, precedes)) std::ranges::stable_sort(order, precedes);
  std::vector<Family> families;
  for (std::size_t begin = 0, end = 0; begin < order.size(); begin = end) {
    for (++end; end < order.size() && !precedes(order[begin], order[end]);) ++end;
    if (end - begin == 1) continue;
    Family family;
    for (const LinkIndex index : std::span(order).subspan(begin, end - begin)) {
      family.members.push_back(index);
      for (const Side side : both_sides) {
        if (links[index].owns(side)) family.owners[side].push_back(index);
      }
    }
    const Sides<std::size_t> sizes = {family.owners.old_side.size(), family.owners.new_side.size()};
    const bool has_one_role = std::max(sizes.old_side, sizes.new_side) == family.members.size();
    if (has_one_role && std::min(sizes.old_side, sizes.new_side) > 0)
      families.push_back(std::move(family));
  }
  return families;
}

/// A block of some file as a symbol. Only the blocks of a family have a link.
struct BlockSymbol {
  std::uint64_t order = 0;
  Symbol symbol = 0;
  LinkIndex link = no_link;
};

/// The whole comparison as two sequences of blocks, in which all that is paired already is unique.
Sides<std::vector<BlockSymbol>> blocks_of(const std::vector<Link>& links, const FileMatches& files,
                                          const std::vector<const Family*>& families) {
  Sides<std::vector<BlockSymbol>> blocks;
  Symbol symbol = 0;
  std::vector<bool> is_open(links.size());
  for (const Family* family : families) {
    for (const Side side : both_sides) {
      for (const LinkIndex index : family->owners[side]) {
        blocks[side].push_back({links[index].order_on(side), symbol, index});
        is_open[index] = true;
      }
    }
    ++symbol;
  }
  const auto add_paired = [&](const Link& link) {
    for (const Side side : both_sides) blocks[side].push_back({link.order_on(side), symbol});
    ++symbol;
  };
  for (LinkIndex index = 0; index < links.size(); ++index) {
    if (!is_open[index] && !links[index].copy) add_paired(links[index]);
  }
  for (FileIndex file = 0; file < files.size(); ++file) {
    for (const Run run : files[file].pairing.runs())
      add_paired({{file, file}, {run.old_span(), run.new_span()}});
  }
  for (const Side side : both_sides)
    radix_sort(blocks[side], [](const BlockSymbol& block) { return block.order; });
  return blocks;
}

/// Pairs each block of the shorter side with one of the longer. Those links become the moves.
void solve(std::vector<Link>& links, const FileMatches& files,
           const std::vector<const Family*>& families, Side shorter) {
  const Side longer = opposite(shorter);
  const Sides<std::vector<BlockSymbol>> blocks = blocks_of(links, files, families);
  Sides<std::vector<Symbol>> symbols;
  for (const Side side : both_sides) {
    for (const BlockSymbol& block : blocks[side]) symbols[side].push_back(block.symbol);
  }
  const std::vector<Position> matching =
      swap_insert(symbols[shorter], symbols[longer], {tuning::solver_steps}).value().matching;

  // Every link of a family has a block on the longer side, and keeps it.
  const std::vector<Link> before = links;
  for (const Family* family : families) {
    const auto copy = std::ranges::find_if(
        family->members, [&](LinkIndex index) { return before[index].copy.has_value(); });
    for (const LinkIndex index : family->members) {
      if (copy == family->members.end() || before[index].copy) continue;
      links[index].copy = before[*copy].copy;
      links[index].file[shorter] = before[*copy].file[shorter];
      links[index].span[shorter] = before[*copy].span[shorter];
    }
  }
  for (Position at = 0; at < matching.size(); ++at) {
    const LinkIndex few = blocks[shorter][at].link;
    const LinkIndex many = blocks[longer][matching[at]].link;
    if (few == no_link || many == no_link) continue;
    links[many].copy.reset();
    links[many].file[shorter] = before[few].file[shorter];
    links[many].span[shorter] = before[few].span[shorter];
  }
}

}  // namespace

void pair_occurrences(std::vector<Link>& links, const FileMatches& files) {
  const std::vector<Family> all = families_among(links, files);
  // Where the old side is the shorter that is swap-insert, and otherwise swap-delete.
  for (const Side shorter : both_sides) {
    std::vector<const Family*> families;
    for (const Family& family : all) {
      if (family.shorter() == shorter) families.push_back(&family);
    }
    if (!families.empty()) solve(links, files, families, shorter);
  }
}

}  // namespace swapdiff
