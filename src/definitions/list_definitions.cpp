#include "definitions/list_definitions.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "alignment/alignment.h"
#include "definitions/changed_parts.h"
#include "definitions/heads.h"
#include "definitions/hosts.h"
#include "definitions/partners.h"
#include "definitions/shifts.h"
#include "report/queries.h"
#include "report/roles.h"
#include "support/fields.h"
#include "support/parallel.h"

namespace swapdiff {
namespace {

using Ends = Sides<std::optional<MemberId>>;

/// What some lines of one side add up to.
struct LineSums {
  std::uint64_t changed = 0;
  std::uint64_t to_read = 0;
  /// Some line changed in more than layout, or moved.
  bool differs = false;
  /// It differs in more than stated replacements.
  bool is_news = false;
};

class DefinitionLister {
 public:
  DefinitionLister(Report& report, Inventories& inventories, unsigned jobs)
      : report_(report), inventories_(inventories), hosts_(find_hosts(inventories, jobs)) {}

  void run() {
    for (const Move& move : report_.moves) note_carried(move);
    for (std::uint32_t number = 0; number < inventories_.size(); ++number) {
      const FileId file{number};
      const std::size_t first = report_.definitions.size();
      for (MemberIndex index = 0; index < inventories_.of(Side::new_side, file).size(); ++index)
        list({inventories_.partner(Side::new_side, {file, index}), MemberId{file, index}});
      for (MemberIndex index = 0; index < inventories_.of(Side::old_side, file).size(); ++index) {
        if (!inventories_.partner(Side::old_side, {file, index}))
          list({MemberId{file, index}, std::nullopt});
      }
      if (report_.definitions.size() > first) tell_overloads_apart(file);
    }
    for (Move& move : report_.moves) describe(move);
  }

 private:
  void tell_overloads_apart(FileId file) {
    std::map<std::string, Sides<int>> counts;
    for (const Side side : both_sides) {
      for (MemberId id = {file, 0}; id.index < inventories_.of(side, file).size(); ++id.index) {
        if (!inventories_.member(side, id).parameters.empty()) ++counts[name_of(side, id)][side];
      }
    }
    // The new side comes last, and so has the last word.
    for (const Side side : both_sides) {
      for (auto at = listed_[side].lower_bound({file, 0});
           at != listed_[side].end() && at->first.file == file; ++at) {
        const Sides<int> count = counts[name_of(side, at->first)];
        if (std::max(count.old_side, count.new_side) > 1)
          report_.definitions[static_cast<std::size_t>(at->second)].overload =
              on_one_line(inventories_.member(side, at->first).parameters);
      }
    }
  }

  [[nodiscard]] std::vector<MemberId> touched_by(const Move& move, Side side) {
    const MoveEnd& end = end_on(move, side);
    std::vector<MemberId> ids;
    for (const MemberIndex index : inventories_.of(side, end.file).touching(end.region.lines))
      ids.push_back({end.file, index});
    return ids;
  }

  /// Whether a move takes the name of a new definition from the name of its partner.
  [[nodiscard]] bool carries(const Move& move, MemberId id) {
    const std::optional<MemberId> partner = inventories_.partner(Side::new_side, id);
    const auto holds_name = [&](Side side, MemberId each) {
      const MoveEnd& end = end_on(move, side);
      return end.file == each.file &&
             lies_in(inventories_.member(side, each).name,
                     documents_of(report_, move)[side]->text().str(end.region.bytes));
    };
    return partner && holds_name(Side::new_side, id) && holds_name(Side::old_side, *partner);
  }

  void note_carried(const Move& move) {
    for (const MemberId id : touched_by(move, Side::new_side)) {
      if (carries(move, id)) carried_.insert(id);
    }
  }

  [[nodiscard]] DefinitionVerb verb_of(Ends ends) {
    if (!ends.old_side)
      return hosts_.new_side.contains(ends.new_side.value()) ? DefinitionVerb::extracted
                                                             : DefinitionVerb::added;
    if (!ends.new_side)
      return hosts_.old_side.contains(*ends.old_side) ? DefinitionVerb::inlined
                                                      : DefinitionVerb::deleted;
    const Sides<MemberId> ids = {*ends.old_side, *ends.new_side};
    const Member& before = inventories_.member(Side::old_side, ids.old_side);
    const Member& after = inventories_.member(Side::new_side, ids.new_side);
    if (before.name != after.name) return DefinitionVerb::renamed;
    // A section that a new heading takes in has not moved. A function that a class takes in has.
    const bool has_other_owner =
        after.kind == DefinitionKind::function && !inventories_.keeps_parent(ids) &&
        name_of(Side::old_side, ids.old_side) != name_of(Side::new_side, ids.new_side);
    return ids.old_side.file != ids.new_side.file || carried_.contains(ids.new_side) ||
                   has_other_owner
               ? DefinitionVerb::moved
               : DefinitionVerb::edited;
  }

  [[nodiscard]] std::string name_of(Side side, MemberId id) {
    return qualified_name(inventories_.of(side, id.file).members(), id.index);
  }

  /// Its lines outside its members, and without the comment above it or blank lines between them.
  [[nodiscard]] std::vector<LineIndex> own_lines(Side side, MemberId id, bool with_values) {
    const Inventory& inventory = inventories_.of(side, id.file);
    std::vector<MemberIndex> children = inventory.children(id.index);
    if (with_values)
      std::erase_if(children, [&](MemberIndex each) { return is_value(inventory[each].kind); });
    std::vector<LineIndex> lines;
    LineSpan rest = inventory.proper_lines(id.index);
    const auto add_until = [&](LineIndex end) {
      for (; rest.begin < end; ++rest.begin) {
        if (children.empty() || !is_blank(inventory.document().text().line(rest.begin)))
          lines.push_back(rest.begin);
      }
    };
    for (const MemberIndex child : children) {
      add_until(inventory[child].lines.begin);
      rest.begin = inventory[child].lines.end;
    }
    add_until(rest.end);
    return lines;
  }

  [[nodiscard]] std::vector<LineIndex> all_lines(Side side, MemberId id, bool with_comment) {
    const Inventory& inventory = inventories_.of(side, id.file);
    const LineSpan span =
        with_comment ? inventory[id.index].lines : inventory.proper_lines(id.index);
    std::vector<LineIndex> lines(span.size());
    std::iota(lines.begin(), lines.end(), span.begin);
    return lines;
  }

  [[nodiscard]] LineSums sum(Side side, FileId file, const std::vector<LineIndex>& lines) {
    LineSums sums;
    if (lines.empty()) return sums;
    for (const ChangedLine& line :
         inventories_.of(side, file).changed_lines({lines.front(), lines.back() + 1})) {
      if (!std::ranges::binary_search(lines, line.line)) continue;
      const bool has_moved = std::holds_alternative<MoveId>(line.link);
      const bool differs = has_moved || (line.is_edited() && line.fate != Fate::layout);
      sums.changed += line.is_edited() && line.is_counted ? 1 : 0;
      sums.to_read += line.needs_reading ? 1 : 0;
      sums.differs = sums.differs || differs;
      sums.is_news = sums.is_news || (differs && line.fate != Fate::replaced);
    }
    return sums;
  }

  /// The diff may have paired a brace with a neighbour's, so the texts have the last word.
  [[nodiscard]] bool differ(Sides<MemberId> ids, const Sides<std::vector<LineIndex>>& lines) {
    // Neither the depth of a whole definition counts, nor the comma after a key.
    const auto text_of = [&](Side side) {
      const Text& text = inventories_.of(side, ids[side].file).document().text();
      const Member& member = inventories_.member(side, ids[side]);
      return [&text, &member](LineIndex index) {
        std::string_view line = text.line(index);
        take_prefix(line, leading_space(text.line(member.line)));
        if (member.kind == DefinitionKind::key) take_suffix(line, ",");
        return line;
      };
    };
    const auto has_changes = [&](Side side) {
      return sum(side, ids[side].file, lines[side]).differs;
    };
    return std::ranges::any_of(both_sides, has_changes) &&
           !std::ranges::equal(lines.old_side, lines.new_side, {}, text_of(Side::old_side),
                               text_of(Side::new_side));
  }

  /// Fills in the counts, and returns whether there is anything to say.
  bool compare(Sides<MemberId> ids, DefinitionChange& change) {
    Sides<std::vector<LineIndex>> lines;
    Sides<std::vector<LineIndex>> lines_without_values;
    Sides<LineSums> sums;
    for (const Side side : both_sides) {
      lines[side] = own_lines(side, ids[side], !is_value(change.kind));
      lines_without_values[side] = own_lines(side, ids[side], false);
      sums[side] = sum(side, ids[side].file, lines[side]);
    }
    const bool differs = differ(ids, lines);
    if (differs) {
      change.lines = {sums.old_side.changed, sums.new_side.changed};
      if (change.kind == DefinitionKind::function || change.kind == DefinitionKind::test)
        change.shifts = find_shifts(report_, {ids.old_side.file, ids.new_side.file}, lines);
    }
    change.to_read = sums.old_side.to_read + sums.new_side.to_read;
    const DefinitionChange* parent =
        entry_of(Side::new_side, inventories_.parent(Side::new_side, ids.new_side));
    const bool is_news = sums.old_side.is_news || sums.new_side.is_news;
    if (change.verb == DefinitionVerb::edited) {
      // A decorator may change its owner though no line of either does.
      const bool has_other_head = !change.head_edits.empty() && !differs;
      change.is_implied = !has_other_head && (!is_news || !differ(ids, lines_without_values));
      // A function is also edited where one inside it is.
      return differs || has_other_head ||
             (change.kind == DefinitionKind::function &&
              differ(ids, {all_lines(Side::old_side, ids.old_side, false),
                           all_lines(Side::new_side, ids.new_side, false)}));
    }
    // A constructor is renamed with its class, and a method moves with it.
    const bool follows_parent = parent != nullptr && parent->verb <= DefinitionVerb::moved &&
                                inventories_.keeps_parent(ids) &&
                                (change.verb == DefinitionVerb::moved ||
                                 last_token(parent->place().name) ==
                                     inventories_.member(Side::new_side, ids.new_side).name);
    // So does one that is defined outside it, as `Kettle::boil` is.
    const Member& before = inventories_.member(Side::old_side, ids.old_side);
    const Member& after = inventories_.member(Side::new_side, ids.new_side);
    const bool follows_owner =
        differs && !is_news && change.kind == DefinitionKind::function &&
        (before.name == after.name ? before.owner != after.owner
                                   : after.name.find("::") != std::string_view::npos &&
                                         first_token(before.name) != first_token(after.name));
    change.is_implied =
        follows_owner ||
        (follows_parent && change.to_read <= (change.verb == DefinitionVerb::renamed ? 2 : 0));
    return true;
  }

  /// What follows the name of a constant or a key, if that is all in one line.
  [[nodiscard]] std::string value_of(Side side, MemberId id) {
    const Inventory& inventory = inventories_.of(side, id.file);
    const std::string_view name = inventory[id.index].name;
    std::string_view line = trim_end(inventory.document().text().line(inventory[id.index].line));
    if (inventory.proper_lines(id.index).size() > 1 || !lies_in(name, line)) return {};
    const bool is_macro = trim_start(line).starts_with('#');
    const char mark = inventory.document().language().has(keys) ? ':' : '=';
    line.remove_prefix(name.end() - line.begin());
    if (!is_macro) take_field(line, mark);
    if (!take_suffix(line, ",")) take_suffix(line, ";");
    return std::string(trim(line));
  }

  void compare_values(Sides<MemberId> ids, DefinitionChange& change) {
    HeadEdit edit = {value_of(Side::old_side, ids.old_side),
                     value_of(Side::new_side, ids.new_side)};
    const auto is_short = [](const std::string& text) {
      return !text.empty() && text.size() <= 32;
    };
    if (is_short(edit.old_text) && is_short(edit.new_text) && edit.old_text != edit.new_text)
      change.head_edits.push_back(std::move(edit));
  }

  /// For one that is on one side only.
  void count_alone(Side side, MemberId id, DefinitionChange& change) {
    const LineSums sums = sum(side, id.file, all_lines(side, id, true));
    (side == Side::old_side ? change.lines.deleted : change.lines.inserted) = sums.changed;
    change.to_read = sums.to_read;
    if (const auto found = hosts_[side].find(id); found != hosts_[side].end()) {
      for (const MemberId host : found->second) {
        change.hosts.push_back(
            name_of(Side::new_side,
                    side == Side::new_side ? host : inventories_.partner(side, host).value()));
      }
    } else if (const std::optional<MemberId> parent = inventories_.parent(side, id)) {
      change.is_implied = !inventories_.partner(side, *parent);
    }
    // That a file is new or gone says enough of its keys, and of the constants of a test.
    const FilePair& pair = report_.file(id.file).pair;
    if (is_value(change.kind) && (!pair.old_file || !pair.new_file))
      change.is_implied |= change.kind == DefinitionKind::key || role_of(pair) != FileRole::source;
  }

  [[nodiscard]] NamedPlace place_of(Side side, MemberId id) {
    const Inventory& inventory = inventories_.of(side, id.file);
    return {{id.file, inventory.document().text().region(inventory[id.index].lines)},
            name_of(side, id)};
  }

  [[nodiscard]] const DefinitionChange* entry_of(Side side, std::optional<MemberId> id) const {
    const auto found = id ? listed_[side].find(*id) : listed_[side].end();
    return found != listed_[side].end() ? &report_.definition(found->second) : nullptr;
  }

  void list(Ends ends) {
    const Side main = ends.new_side ? Side::new_side : Side::old_side;
    const MemberId id = ends[main].value();
    DefinitionChange change = {verb_of(ends), inventories_.member(main, id).kind, {}, {}};
    if (ends.old_side && ends.new_side) {
      const Sides<MemberId> ids = {*ends.old_side, *ends.new_side};
      compare_heads({&inventories_.of(Side::old_side, ids.old_side.file),
                     &inventories_.of(Side::new_side, ids.new_side.file)},
                    {ids.old_side.index, ids.new_side.index}, change);
      if (change.verb == DefinitionVerb::edited && change.head_edits.empty() &&
          !inventories_.is_touched(ids))
        return;
      if (!compare(ids, change)) return;
      if (is_value(change.kind) && change.head_edits.empty()) compare_values(ids, change);
    } else {
      count_alone(main, id, change);
    }
    for (const Side side : both_sides) {
      const std::optional<MemberId> end = ends[side];
      if (!end) continue;
      (side == Side::old_side ? change.from : change.to) = place_of(side, *end);
      listed_[side][*end] = DefinitionId{static_cast<std::uint32_t>(report_.definitions.size())};
    }
    report_.definitions.push_back(std::move(change));
  }

  /// The innermost definition that holds all of one end of a move, and is named outside it.
  [[nodiscard]] std::optional<MemberId> host_of(const Move& move, Side side) {
    const MoveEnd& end = end_on(move, side);
    const Inventory& inventory = inventories_.of(side, end.file);
    if (inventory.size() == 0) return std::nullopt;
    const Text& text = inventory.document().text();
    const LineSpan lines = text.region(without_blank_edges(text, end.region.bytes)).lines;
    std::optional<MemberIndex> around = member_around(inventory.members(), lines.begin);
    while (around && (inventory[*around].lines.end < lines.end ||
                      lies_in(inventory[*around].name, text.str(end.region.bytes))))
      around = inventory[*around].parent;
    return around ? std::optional(MemberId{end.file, *around}) : std::nullopt;
  }

  void describe(Move& move) {
    for (const MemberId id : touched_by(move, Side::new_side)) {
      if (!move.definition && carries(move, id)) move.definition = listed_.new_side.at(id);
    }
    for (const Side side : both_sides) {
      const std::vector<MemberId> others = touched_by(move, opposite(side));
      const auto is_other_end = [&](MemberId host) {
        return std::ranges::find(others, inventories_.partner(side, host)) != others.end();
      };
      for (const MemberId id : touched_by(move, side)) {
        const auto found = hosts_[side].find(id);
        if (!move.definition && found != hosts_[side].end() &&
            std::ranges::any_of(found->second, is_other_end))
          move.definition = listed_[side].at(id);
      }
    }
    for (const Side side : both_sides) {
      if (const std::optional<MemberId> host = host_of(move, side))
        (side == Side::old_side ? move.old_host : move.new_host) =
            inventories_.member(side, *host).name;
    }
  }

  Report& report_;
  Inventories& inventories_;
  Hosts hosts_;
  std::set<MemberId> carried_;  // On the new side.
  Sides<std::map<MemberId, DefinitionId>> listed_;
};

}  // namespace

void list_definitions(Report& report, bool in_all_files, unsigned jobs) {
  if (!in_all_files && report.moves.empty()) return;
  std::vector<bool> is_wanted(report.files.size(), in_all_files);
  for (const Move& move : report.moves) {
    if (move.reordering) continue;
    for (const FileId file : {move.from.file, move.to.file})
      is_wanted[static_cast<std::size_t>(file)] = true;
  }
  Inventories inventories(report.files.size());
  parallel_for(jobs, report.files.size(), [&](std::size_t index) {
    const FileDiff& file = report.files[index];
    if (!is_wanted[index] || file.changes.empty() || file.pair.generated || file.lock) return;
    const FileId id{static_cast<std::uint32_t>(index)};
    if (!has_members(file.old_document->language()) && !has_members(file.new_document->language()))
      return;
    const std::vector<Sides<LineSpan>> parts = changed_parts(file);
    for (const Side side : both_sides) inventories.of(side, id) = Inventory(file, side, parts);
    pair_by_name(inventories, report, id);
  });
  if (inventories.is_empty()) return;
  pair_by_content(inventories, report, CallChanges(inventories, jobs));
  DefinitionLister(report, inventories, jobs).run();
}

}  // namespace swapdiff
