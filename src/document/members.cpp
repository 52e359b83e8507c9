#include "document/members.h"

#include <algorithm>

#include "document/code_reader.h"
#include "document/imports.h"
#include "document/words.h"
#include "support/fields.h"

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
      if (parent != nullptr && line <= parent->body_line) continue;
      const Scope scope = scope_of(line, parent);
      if (scope == Scope::type) note_access(line);
      const auto found = outline_.definition_at(line, scope);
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
        if (document_.language().has(tables))
          read_keys({members_[open_.back()].line + 1, lines.end}, 1);
        close();
      }
    };
    if (document_.language().has(tables)) read_keys(within_, 1);
    for (LineIndex line = within_.begin; line < within_.end; ++line) {
      std::optional<Definition> found = outline_.section_at(line);
      if (!found || (!open_.empty() && is_underline(line))) continue;
      const bool is_table = document_.language().has(tables);
      const int level = is_table ? 1 : level_of_title(text_, line);
      // The comment above a table is about it.
      LineIndex begin = line;
      while (is_table && begin > within_.begin && outline_.kind_of(begin - 1) == LineKind::comment)
        --begin;
      close_from(level, begin);
      if (is_table) name_entry(*found);
      levels.push_back(level);
      open(*found, {begin, line + 1});
    }
    close_from(0, within_.end);
  }

  void read_keys() {
    constexpr int most_levels = 3;
    read_keys(within_, most_levels);
  }

 private:
  [[nodiscard]] Scope scope_of(LineIndex line, const Member* parent) const {
    if (parent == nullptr || parent->kind == DefinitionKind::constant) return Scope::outermost;
    // In a script, `call(x)` looks like a declaration. Deeper than the first member, it is none.
    const MemberIndex first = open_.back() + 1;
    const bool is_deep = document_.language().has(assigned_functions) && first < members_.size() &&
                         depth_of(line) > depth_of(members_[first].line);
    return parent->kind == DefinitionKind::type && !is_deep ? Scope::type : Scope::any;
  }

  [[nodiscard]] int depth_of(LineIndex line) const { return indentation(text_.line(line)); }

  void note_access(LineIndex line) {
    std::string_view words = trim(text_.line(line));
    take_suffix(words, ":");
    if (words.starts_with('p') && has_item("private protected public", words))
      access_.back() = words;
  }

  /// The entries of an array of tables go by their first string, which is most often a name.
  void name_entry(Definition& table) const {
    if (!trim_start(text_.line(table.line)).starts_with("[[")) return;
    for (LineIndex line = table.line + 1; line < within_.end && !outline_.section_at(line);
         ++line) {
      std::string_view rest = text_.line(line);
      take_field(rest, '"');
      if (rest.empty() || !key_at(text_, line, '=')) continue;
      table.owner = std::exchange(table.name, take_field(rest, '"'));
      return;
    }
  }

  /// The keys at one depth of some lines, and down to `levels` those inside them. None in a list.
  void read_keys(LineSpan lines, int levels) {
    const bool is_table = document_.language().has(tables);
    const auto is_content = [&](LineIndex line) {
      return outline_.kind_of(line) != LineKind::blank &&
             outline_.kind_of(line) != LineKind::comment;
    };
    for (LineIndex line = lines.begin; line < lines.end;) {
      const std::string_view words = trim(text_.line(line));
      if (words.starts_with('[') || words.starts_with("- ") || words == "-") return;
      const auto key = outline_.kind_of(line) == LineKind::code
                           ? key_at(text_, line, is_table ? '=' : ':')
                           : std::nullopt;
      LineSpan own = {line, line + 1};
      for (++line; key && line < lines.end; ++line) {
        if (!is_content(line)) continue;
        const int deeper = depth_of(line) - depth_of(own.begin);
        const std::string_view next = trim_start(text_.line(line));
        if (!outline_.starts_in_string(line) &&
            (deeper < 0 || (deeper == 0 && !starts_with_any(next, {"}", "]", "- "}))))
          break;
        own.end = line + 1;
      }
      if (!key) continue;
      open({DefinitionKind::key, *key, own.begin}, own);
      if (levels > 1 && is_one_of(words.back(), ":{"))
        read_keys({own.begin + 1, own.end}, levels - 1);
      close();
    }
  }

  [[nodiscard]] bool is_underline(LineIndex line) const {
    return count_letters(text_.line(line), 1) == 0 && members_[open_.back()].line + 1 == line;
  }

  [[nodiscard]] bool counts(const Definition& found, const Member* parent) const {
    // A namespace only wraps a file, and in a function `for_each(item) {` is a loop.
    const std::string_view line = text_.line(found.line);
    const bool is_loop = found.is_bare && parent != nullptr &&
                         parent->kind != DefinitionKind::type &&
                         document_.language().has(character_literals);
    if (found.kind == DefinitionKind::constant) {
      return (parent == nullptr || parent->kind == DefinitionKind::type) &&
             !outline_.starts_in_string(found.line) && !is_import(document_, found.line);
    }
    return !is_loop && !outline_.starts_in_string(found.line) &&
           !document_.span_at(text_.line_start(found.line)).in_directive &&
           !(found.kind == DefinitionKind::type && find_whole(line, "namespace") != line.npos);
  }

  void open(const Definition& definition, LineSpan lines) {
    members_.push_back({definition, lines,
                        open_.empty() ? std::nullopt : std::optional(open_.back()), 0,
                        access_.back()});
    access_.emplace_back();
    open_.push_back(static_cast<MemberIndex>(members_.size() - 1));
  }

  void close() {
    members_[open_.back()].descendants_end = static_cast<MemberIndex>(members_.size());
    closed_until_ = members_[open_.back()].lines.end;
    open_.pop_back();
    access_.pop_back();
  }

  const Document& document_;
  const Text& text_;
  const Outline& outline_;
  LineSpan within_;
  std::vector<Member>& members_;
  std::vector<MemberIndex> open_;
  std::vector<std::string_view> access_{1};  // Outside all of them, and in each.
  LineIndex closed_until_ = 0;
};

}  // namespace

void append_members(const Document& document, LineSpan within, std::vector<Member>& members) {
  const Language& language = document.language();
  if (!has_members(language)) return;
  MemberReader reader(document, within, members);
  if (language.has_sections()) {
    reader.read_sections();
  } else if (language.has(keys)) {
    reader.read_keys();
  } else {
    reader.read_code();
  }
}

std::string qualified_name(const std::vector<Member>& members, MemberIndex index) {
  const auto is_titled = [](const Member& member) {
    return member.kind == DefinitionKind::test || member.kind == DefinitionKind::section;
  };
  const Member* member = &members[index];
  std::string name = member->is_bare ? on_one_line(member->name) : std::string(member->name);
  if (member->kind != DefinitionKind::type && !member->owner.empty())
    name.insert(0, std::string(member->owner) + '.');
  if (member->kind == DefinitionKind::key && member->parent)
    return qualified_name(members, *member->parent) + '.' + name;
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
