#include "document/members.h"

#include <algorithm>

#include "document/words.h"

namespace swapdiff {
namespace {

class MemberReader {
 public:
  MemberReader(const Document& document, LineSpan within, std::vector<Member>& members)
      : document_(document),
        text_(document.text()),
        outline_(document.outline()),
        within_(within),
        members_(members) {}

  void read_code() {
    for (LineIndex line = within_.begin; line < within_.end; ++line) {
      while (!open_.empty() && members_[open_.back()].lines.end <= line) close();
      const Member* parent = open_.empty() ? nullptr : &members_[open_.back()];
      const bool is_in_type = parent != nullptr && parent->kind == DefinitionKind::type;
      const auto found =
          outline_.definition_at(line, is_in_type ? Declarations::count : Declarations::skip);
      if (!found || !counts(*found, parent)) continue;
      LineSpan lines = outline_.lines_of(*found);
      const LineSpan room =
          parent != nullptr ? LineSpan{parent->line + 1, parent->lines.end} : within_;
      lines = {std::max({lines.begin, room.begin, closed_until_}), std::min(lines.end, room.end)};
      open(*found, lines);
    }
    while (!open_.empty()) close();
  }

  /// A section lasts until the next one that lies no deeper.
  void read_sections() {
    std::vector<int> levels;
    const auto close_from = [&](int level, LineIndex end) {
      for (; !levels.empty() && levels.back() >= level; levels.pop_back()) {
        LineSpan& lines = members_[open_.back()].lines;
        for (lines.end = end; is_blank(text_.line(lines.end - 1));) --lines.end;
        close();
      }
    };
    for (LineIndex line = within_.begin; line < within_.end; ++line) {
      const std::optional<Definition> found = outline_.section_at(line);
      if (!found || (!open_.empty() && is_underline(line))) continue;
      const bool is_table = document_.language().has(tables);
      const int level = is_table ? 1 : level_of_title(text_, line);
      // The comment above a table is about it.
      LineIndex begin = line;
      while (is_table && begin > within_.begin && outline_.kind_of(begin - 1) == LineKind::comment)
        --begin;
      close_from(level, begin);
      levels.push_back(level);
      open(*found, {begin, line + 1});
    }
    close_from(0, within_.end);
  }

 private:
  [[nodiscard]] bool is_underline(LineIndex line) const {
    return count_letters(text_.line(line), 1) == 0 && members_[open_.back()].line + 1 == line;
  }

  [[nodiscard]] bool counts(const Definition& found, const Member* parent) const {
    // A namespace only wraps a file, and in a function `for_each(item) {` is a loop.
    const std::string_view line = text_.line(found.line);
    const bool is_loop = found.is_bare && parent != nullptr &&
                         parent->kind != DefinitionKind::type &&
                         document_.language().has(character_literals);
    return !is_loop && !outline_.starts_in_string(found.line) &&
           !document_.span_at(text_.line_start(found.line)).in_directive &&
           !(found.kind == DefinitionKind::type && find_whole(line, "namespace") != line.npos);
  }

  void open(const Definition& definition, LineSpan lines) {
    members_.push_back(
        {definition, lines, open_.empty() ? std::nullopt : std::optional(open_.back())});
    open_.push_back(static_cast<MemberIndex>(members_.size() - 1));
  }

  void close() {
    members_[open_.back()].descendants_end = static_cast<MemberIndex>(members_.size());
    closed_until_ = members_[open_.back()].lines.end;
    open_.pop_back();
  }

  const Document& document_;
  const Text& text_;
  const Outline& outline_;
  LineSpan within_;
  std::vector<Member>& members_;
  std::vector<MemberIndex> open_;
  LineIndex closed_until_ = 0;
};

}  // namespace

void append_members(const Document& document, LineSpan within, std::vector<Member>& members) {
  const Language& language = document.language();
  if (!has_members(language)) return;
  MemberReader reader(document, within, members);
  if (language.has_sections()) {
    reader.read_sections();
  } else {
    reader.read_code();
  }
}

std::string qualified_name(const std::vector<Member>& members, MemberIndex index) {
  const auto is_titled = [](const Member& member) {
    return member.kind == DefinitionKind::test || member.kind == DefinitionKind::section;
  };
  const Member* member = &members[index];
  std::string name(member->name);
  if (member->kind == DefinitionKind::function && !member->owner.empty())
    name.insert(0, std::string(member->owner) + '.');
  while (!is_titled(*member) && member->parent && !is_titled(members[*member->parent])) {
    member = &members[*member->parent];
    const bool is_implementation = member->kind == DefinitionKind::type && !member->owner.empty();
    name.insert(0, std::string(is_implementation ? member->owner : member->name) + '.');
  }
  return name;
}

std::optional<MemberIndex> member_around(const std::vector<Member>& members, LineIndex line) {
  const auto after = std::ranges::upper_bound(
      members, line, {}, [](const Member& member) { return member.lines.begin; });
  if (after == members.begin()) return std::nullopt;
  std::optional index = static_cast<MemberIndex>(after - members.begin() - 1);
  while (index && !members[*index].lines.contains(line)) index = members[*index].parent;
  return index;
}

}  // namespace swapdiff
