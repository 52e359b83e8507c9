#include "definitions/partners.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "document/shared_ends.h"
#include "report/queries.h"
#include "tuning.h"

namespace swapdiff {
namespace {

/// Definitions in one old file and in one new file, of which some may be the same.
struct Pool {
  Sides<FileId> file;
  Sides<std::vector<MemberIndex>> members;
};

/// The new line that an old line would be, if it is kept or replaced one for one.
LineIndex line_in_place(const FileDiff& file, LineIndex old_line) {
  const auto next = std::ranges::partition_point(
      file.changes, [&](const Change& change) { return change.old_region.lines.end <= old_line; });
  if (next != file.changes.end() && next->old_region.lines.begin <= old_line) {
    const auto pair =
        std::ranges::lower_bound(file.reading.line_pairs, old_line, {}, &LinePair::old_line);
    return pair != file.reading.line_pairs.end() && pair->old_line == old_line ? pair->new_line
                                                                               : ~LineIndex{0};
  }
  if (next == file.changes.begin()) return old_line;
  return old_line - std::prev(next)->old_region.lines.end + std::prev(next)->new_region.lines.end;
}

/// Whether most of the shorter name is the start and the end of the other.
bool are_akin(std::string_view one, std::string_view other) {
  const SharedEnds shared = shared_ends(one, other);
  return 3 * (shared.prefix + shared.suffix) >= 2 * std::min(one.size(), other.size());
}

class DefinitionMatcher {
 public:
  DefinitionMatcher(Inventories& inventories, const Report& report)
      : inventories_(inventories), report_(report) {}

  void pair_children(Sides<FileId> file, Sides<std::optional<MemberIndex>> parent) {
    using Key = std::tuple<std::string_view, std::string_view, DefinitionKind>;
    std::map<Key, Pool> namesakes;
    for (const Side side : both_sides) {
      const Inventory& inventory = inventories_.of(side, file[side]);
      for (const MemberIndex index : inventory.children(parent[side])) {
        if (inventory.partners[index]) continue;
        Pool& pool =
            namesakes[{inventory[index].name, inventory[index].owner, inventory[index].kind}];
        pool.file = file;
        pool.members[side].push_back(index);
      }
    }
    for (const auto& [key, pool] : namesakes) pair_namesakes(pool);
  }

  /// Types come first, so that their members can then go by name.
  void pair_by_content(const std::vector<Pool>& pools, const CallChanges& calls) {
    for (const bool takes_functions : {false, true}) {
      std::vector<Offer> offers;
      for (const Pool& pool : pools) {
        for_each_pair(pool, [&](Sides<MemberId> ids) {
          const Sides<const Member*> both = members(ids);
          if (both.old_side->kind != both.new_side->kind ||
              (both.old_side->kind == DefinitionKind::function) != takes_functions)
            return;
          // Values are too often alike to tell of a rename, and a key means what its place says.
          if (is_value(both.old_side->kind) &&
              (both.old_side->kind == DefinitionKind::key ||
               both.old_side->name != both.new_side->name) &&
              !is_in_place(ids))
            return;
          if (const int score = evidence(ids, calls); score >= tuning::same_definition_evidence)
            offers.push_back({score, ids});
        });
      }
      take_best(std::move(offers));
    }
  }

 private:
  struct Offer {
    int score = 0;
    Sides<MemberId> ids;
  };

  [[nodiscard]] Sides<const Member*> members(Sides<MemberId> ids) {
    return {&inventories_.member(Side::old_side, ids.old_side),
            &inventories_.member(Side::new_side, ids.new_side)};
  }

  [[nodiscard]] std::string_view header(Side side, MemberId id) {
    return trim(
        inventories_.of(side, id.file).document().text().line(inventories_.member(side, id).line));
  }

  [[nodiscard]] int likeness(Sides<MemberId> ids) {
    return inventories_.body(Side::old_side, ids.old_side)
        .likeness_to(inventories_.body(Side::new_side, ids.new_side));
  }

  [[nodiscard]] bool is_in_place(Sides<MemberId> ids) {
    const Sides<const Member*> both = members(ids);
    return ids.old_side.file == ids.new_side.file &&
           line_in_place(report_.file(ids.old_side.file), both.old_side->line) ==
               both.new_side->line;
  }

  /// Visits those that have no partner yet. In a large pool, each meets only its nearest.
  template <class Visit>
  void for_each_pair(Pool pool, const Visit& visit) {
    for (const Side side : both_sides) {
      std::erase_if(pool.members[side], [&](MemberIndex index) {
        return inventories_.partner(side, {pool.file[side], index}).has_value();
      });
    }
    const auto& [olds, news] = pool.members;
    for (std::size_t at = 0; at < olds.size(); ++at) {
      const std::size_t middle = at * news.size() / olds.size();
      const std::size_t end =
          std::min<std::size_t>(middle + tuning::nearest_definitions, news.size());
      for (std::size_t other = middle - std::min<std::size_t>(middle, tuning::nearest_definitions);
           other < end; ++other)
        visit(Sides<MemberId>{{pool.file.old_side, olds[at]}, {pool.file.new_side, news[other]}});
    }
  }

  void pair(Sides<MemberId> ids) {
    if (inventories_.partner(Side::old_side, ids.old_side) ||
        inventories_.partner(Side::new_side, ids.new_side))
      return;
    for (const Side side : both_sides) inventories_.partner(side, ids[side]) = ids[opposite(side)];
    pair_children({ids.old_side.file, ids.new_side.file}, {ids.old_side.index, ids.new_side.index});
  }

  void take_best(std::vector<Offer> offers) {
    std::ranges::stable_sort(offers, std::greater(), &Offer::score);
    for (const Offer& offer : offers) pair(offer.ids);
  }

  /// Overloads, or tests of one title. Those with the same first line belong together.
  void pair_namesakes(const Pool& pool) {
    const auto& [olds, news] = pool.members;
    if (olds.size() == 1 && news.size() == 1)
      return pair({{pool.file.old_side, olds[0]}, {pool.file.new_side, news[0]}});
    const auto same_header = [&](Sides<MemberId> ids) {
      return header(Side::old_side, ids.old_side) == header(Side::new_side, ids.new_side);
    };
    for_each_pair(pool, [&](Sides<MemberId> ids) {
      if (is_in_place(ids) && !inventories_.is_touched(ids)) pair(ids);
    });
    std::vector<Offer> offers;
    for_each_pair(pool, [&](Sides<MemberId> ids) {
      offers.push_back(
          {likeness(ids) + (same_header(ids) ? 100 : 0) + (is_in_place(ids) ? 1 : 0), ids});
    });
    take_best(std::move(offers));
  }

  /// The likeness of two bodies, and what else speaks for the two being one.
  [[nodiscard]] int evidence(Sides<MemberId> ids, const CallChanges& calls) {
    const Sides<const Member*> both = members(ids);
    const auto& new_callers = calls.callers(Side::new_side, *both.new_side);
    const bool is_called_instead =
        std::ranges::any_of(calls.callers(Side::old_side, *both.old_side), [&](MemberId caller) {
          return std::ranges::find(new_callers, inventories_.partner(Side::old_side, caller)) !=
                 new_callers.end();
        });
    const bool stays = is_in_place(ids);
    const std::uint64_t size = std::max(inventories_.body(Side::old_side, ids.old_side).size(),
                                        inventories_.body(Side::new_side, ids.new_side).size());
    const auto percent =
        static_cast<int>(std::min<std::uint64_t>(tuning::weight_of_empty_body + size, 100));
    int score = size == 0 ? (stays ? percent : 0) : likeness(ids) * percent / 100;
    if (both.old_side->name == both.new_side->name) {
      score += tuning::hint_of_sameness;
    } else {
      if (are_akin(both.old_side->name, both.new_side->name)) score += tuning::hint_of_akin_names;
      if (!inventories_.keeps_parent(ids)) score -= tuning::doubt_of_move_and_rename;
    }
    return score + (stays ? tuning::hint_of_sameness : 0) +
           (is_called_instead ? tuning::hint_of_sameness : 0);
  }

  Inventories& inventories_;
  const Report& report_;
};

}  // namespace

void pair_by_name(Inventories& inventories, const Report& report, FileId file) {
  DefinitionMatcher(inventories, report).pair_children({file, file}, {});
}

void pair_by_content(Inventories& inventories, const Report& report, const CallChanges& calls) {
  std::vector<Pool> pools;
  const auto add = [&](Sides<FileId> file, Sides<LineSpan> lines) {
    Pool pool = {file, {}};
    for (const Side side : both_sides) {
      pool.members[side] = inventories.of(side, file[side]).touching(lines[side]);
      if (pool.members[side].empty()) return;
    }
    pools.push_back(std::move(pool));
  };
  constexpr LineSpan all = {0, ~LineIndex{0}};
  for (std::uint32_t file = 0; file < inventories.size(); ++file)
    add({FileId{file}, FileId{file}}, {all, all});
  for (const Move& move : report.moves)
    add({move.from.file, move.to.file}, {move.from.region.lines, move.to.region.lines});
  DefinitionMatcher(inventories, report).pair_by_content(pools, calls);
}

}  // namespace swapdiff
