#include "definitions/inventory.h"

#include <algorithm>

#include "report/queries.h"

namespace swapdiff {

Inventory::Inventory(const FileDiff& file, Side side, const std::vector<Sides<LineSpan>>& parts)
    : document_(documents_of(file)[side]), changed_lines_(record_of(file).lines(side)) {
  for (const Sides<LineSpan>& part : parts) append_members(*document_, part[side], members_);
  partners.resize(members_.size());
  bodies_.resize(members_.size());
}

std::vector<MemberIndex> Inventory::children(std::optional<MemberIndex> parent) const {
  std::vector<MemberIndex> found;
  const MemberIndex end = parent ? members_[*parent].descendants_end : size();
  for (MemberIndex at = parent ? *parent + 1 : 0; at < end; at = members_[at].descendants_end)
    found.push_back(at);
  return found;
}

std::vector<MemberIndex> Inventory::touching(LineSpan lines) const {
  std::vector<MemberIndex> found;
  for (auto around = member_around(members_, lines.begin); around;
       around = members_[*around].parent) {
    if (members_[*around].line < lines.begin) found.insert(found.begin(), *around);
  }
  for (auto at = std::ranges::lower_bound(members_, lines.begin, {}, &Member::line);
       at != members_.end() && at->line < lines.end; ++at) {
    found.push_back(static_cast<MemberIndex>(at - members_.begin()));
  }
  return found;
}

LineSpan Inventory::proper_lines(MemberIndex index) const {
  LineSpan lines = members_[index].lines;
  while (lines.begin < members_[index].line &&
         document_->outline().kind_of(lines.begin) == LineKind::comment)
    ++lines.begin;
  return lines;
}

ByteSpan Inventory::body_bytes(MemberIndex index) const {
  const Member& member = members_[index];
  const Text& text = document_->text();
  ByteSpan bytes = {text.line_start(member.line + 1), text.line_start(member.lines.end)};
  const std::string_view last = is_value(member.kind) ? member.name : member.parameters;
  if (!last.empty())
    bytes.begin =
        std::min(static_cast<ByteOffset>(last.data() + last.size() - text.str().data()), bytes.end);
  return bytes;
}

const PhraseBag& Inventory::body(MemberIndex index) {
  std::optional<PhraseBag>& bag = bodies_[index];
  return bag ? *bag : bag.emplace(*document_, body_bytes(index));
}

bool Inventory::is_touched(MemberIndex index) const {
  return std::ranges::any_of(changed_lines(members_[index].lines),
                             [](const ChangedLine& line) { return line.fate != Fate::spacing; });
}

std::optional<MemberId> Inventories::parent(Side side, MemberId id) {
  const std::optional<MemberIndex> index = member(side, id).parent;
  return index ? std::optional(MemberId{id.file, *index}) : std::nullopt;
}

bool Inventories::keeps_parent(Sides<MemberId> ids) {
  const std::optional<MemberId> before = parent(Side::old_side, ids.old_side);
  const std::optional<MemberId> after = parent(Side::new_side, ids.new_side);
  if (!before || !after) return !before && !after && ids.old_side.file == ids.new_side.file;
  return partner(Side::old_side, *before) == after;
}

bool Inventories::is_touched(Sides<MemberId> ids) {
  return std::ranges::any_of(
      both_sides, [&](Side side) { return of(side, ids[side].file).is_touched(ids[side].index); });
}

}  // namespace swapdiff
