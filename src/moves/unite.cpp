#include "moves/unite.h"

#include <algorithm>

#include "support/radix_sort.h"

namespace swapdiff {
namespace {

/// `may_join(next, gap)` is asked where a link goes the same way as the one before it, and in the
/// same order.
template <class Test>
void sort_and_unite(std::vector<Link>& links, const Test& may_join) {
  radix_sort(links, [](const Link& link) {
    return link.order_on(link.main_side()) | (link.copy ? std::uint64_t{1} << 63 : 0);
  });
  std::size_t count = 0;
  for (Link next : links) {
    Link& last = links[std::max<std::size_t>(count, 1) - 1];
    Sides<SymbolSpan> gap;
    const auto follows = [&](Side side) {
      gap[side] = {last.span[side].end, next.span[side].begin};
      return last.file[side] == next.file[side] && gap[side].begin <= gap[side].end;
    };
    if (count > 0 && last.copy == next.copy && std::ranges::all_of(both_sides, follows) &&
        may_join(next, gap)) {
      for (const Side side : both_sides) last.span[side].end = next.span[side].end;
    } else {
      links[count++] = next;
    }
  }
  links.resize(count);
}

bool is_empty(Sides<SymbolSpan> gap) {
  return gap.old_side.empty() && gap.new_side.empty();
}

/// Whether a gap is changed text, in a function that also holds what lies on both sides of it.
bool is_passage(const FileMatch& file, const Coverage& coverage, Side side, SymbolSpan gap) {
  const Units& units = file.units[side];
  for (Position at = gap.begin; at < gap.end; ++at) {
    const Use use = coverage.use(side, at);
    if (use != Use::changed && (use != Use::kept || units.has_letters(at))) return false;
  }
  const auto around = file.documents[side]->outline().definition_around(units.line(gap.end));
  return around && around->kind != DefinitionKind::type &&
         around->line <= units.line(gap.begin - 1);
}

/// The second half of a function ends before its last brace, since it does not hold the first.
void take_closers(Link& link, const FileMatches& files, const std::vector<Coverage>& coverage) {
  const Sides<const Units*> units = units_of(link, files);
  const auto is_closer = [&](Side side) {
    const Position at = link.span[side].end;
    return coverage[link.file[side]].use(side, at) == Use::changed && !units[side]->has_letters(at);
  };
  while (std::ranges::all_of(both_sides, is_closer) &&
         alike(units, {link.span.old_side.end, link.span.new_side.end})) {
    for (const Side side : both_sides) ++link.span[side].end;
  }
}

}  // namespace

void bridge_passages(std::vector<Link>& links, const FileMatches& files,
                     const std::vector<Coverage>& coverage) {
  sort_and_unite(links, [&](Link& next, Sides<SymbolSpan> gap) {
    const auto is_bridged = [&](Side side) {
      return is_passage(files[next.file[side]], coverage[next.file[side]], side, gap[side]);
    };
    if (is_empty(gap) || !std::ranges::all_of(both_sides, is_bridged)) return false;
    take_closers(next, files, coverage);
    return true;
  });
}

void unite_neighbours(std::vector<Link>& links) {
  sort_and_unite(links, [](const Link&, Sides<SymbolSpan> gap) { return is_empty(gap); });
}

}  // namespace swapdiff
