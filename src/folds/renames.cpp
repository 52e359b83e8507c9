#include "folds/renames.h"

#include <algorithm>
#include <set>
#include <utility>

#include "document/characters.h"
#include "document/imports.h"
#include "document/words.h"

namespace swapdiff {
namespace {

constexpr std::size_t most_missed = 4;

enum class NameUse : std::uint8_t { variable, member, call, type };

NameUse use_of(const Document& document, ByteSpan name) {
  const std::string_view before = document.text().str({0, name.begin});
  const std::string_view after = document.text().str().substr(name.end, 3);
  if (after.starts_with('(')) return NameUse::call;
  if (before.ends_with('.') || before.ends_with("->")) return NameUse::member;
  // As in "Parcel parcel" and "Parcel *parcel". In "x in y", a keyword follows a variable.
  const std::string_view next = first_token(document.text().str().substr(name.end, 64));
  const bool declares = is_name_or_number(next) ? !has_item(document.language().keywords, next)
                                                : after.size() == 3 && is_one_of(after[1], "*&") &&
                                                      is_ascii_letter(after[2]);
  return after.starts_with(' ') && declares ? NameUse::type : NameUse::variable;
}

/// The line of the definition around a place, if there is one.
std::optional<LineIndex> scope_of(const Document& document, ByteOffset offset) {
  const auto definition = document.outline().definition_around(document.text().line_at(offset));
  return definition ? std::optional(definition->line) : std::nullopt;
}

bool is_name(std::string_view words) {
  return is_name_or_number(words) && !is_digit(words.front()) && first_token(words) == words;
}

/// The outermost function around a line, whose closures see its variables. For a member, or where
/// there is no function, the outermost definition.
std::optional<Definition> widest_scope(const Outline& outline, LineIndex line, bool is_member) {
  std::optional<Definition> scope = outline.definition_around(line);
  for (auto outer = scope; outer && (outer = outline.enclosing(outer->line));) {
    if (is_member || outer->kind == DefinitionKind::function || scope->kind == DefinitionKind::type)
      scope = outer;
  }
  return scope;
}

/// In code, or in the braces of a string that holds code.
bool is_use(const Document& document, ByteSpan name) {
  const SyntaxKind kind = document.span_at(name.begin).kind;
  return kind == SyntaxKind::string
             ? name.begin > 0 && is_one_of(document.text().str()[name.begin - 1], "{$.")
             : kind != SyntaxKind::comment;
}

bool follows_dot(const Document& document, ByteSpan name) {
  const std::string_view before = document.text().str({0, name.begin});
  return (before.ends_with('.') && !before.ends_with("..")) || before.ends_with("->");
}

bool is_shorthand_key(const Document& document, ByteSpan name) {
  constexpr ByteOffset reach = 2000;
  const Language& language = document.language();
  if (language.layout != LayoutRules::javascript && language.is_known()) return false;
  const std::string_view text = document.text().str();
  const std::string_view next = first_token(text.substr(name.end, reach));
  if (!has_item(", } = // /*", next)) return false;
  bool is_first_token = true;
  int depth = 0;
  for (ByteOffset at = name.begin; at-- > name.begin - std::min(name.begin, reach);) {
    if (is_space(text[at]) || document.span_at(at).kind == SyntaxKind::comment) continue;
    // `{ total = 0` more often starts a block.
    if (std::exchange(is_first_token, false) &&
        !(text[at] == ',' || (text[at] == '{' && (next != "=" || name.begin - at <= 2)))) {
      return false;
    }
    if (document.span_at(at).kind != SyntaxKind::code) continue;
    depth += is_one_of(text[at], ")]}") ? 1 : is_one_of(text[at], "([{") ? -1 : 0;
    if (depth >= 0) continue;
    // In JSX, `id={userId}` has no key.
    return text[at] == '{' && !(at > 0 && document.span_at(at - 1).kind == SyntaxKind::text) &&
           !is_import(document, document.text().line_at(name.begin));
  }
  return true;
}

/// Where a rename was made: the ways in which the name was used there, and in which scopes.
class RenameScope {
 public:
  RenameScope(const Report& report, const Replacement& rename) : report_(report) {
    for (const auto& [from, to] : rename.places) {
      const Document& document = *report.file(to.file).new_document;
      if (!is_in_code(document, to.region.bytes)) continue;
      const NameUse use = use_of(document, to.region.bytes);
      uses_.emplace(&document.language(), use);
      if (use == NameUse::variable)
        scopes_.emplace(to.file, scope_of(document, to.region.bytes.begin));
    }
  }

  /// A variable is local, unless it was also renamed outside the definitions of its file.
  [[nodiscard]] bool holds(const MoveEnd& place) const {
    const Document& document = *report_.file(place.file).new_document;
    const NameUse use = use_of(document, place.region.bytes);
    if (!uses_.contains({&document.language(), use}) || !is_in_code(document, place.region.bytes))
      return false;
    return use != NameUse::variable || scopes_.contains({place.file, std::nullopt}) ||
           scopes_.contains({place.file, scope_of(document, place.region.bytes.begin)});
  }

 private:
  const Report& report_;
  std::set<std::pair<const Language*, NameUse>> uses_;
  std::set<std::pair<FileId, std::optional<LineIndex>>> scopes_;
};

}  // namespace

bool is_rename(Substitution substitution) {
  return is_name(substitution.first) && is_name(substitution.second);
}

bool is_in_code(const Document& document, ByteSpan bytes) {
  return document.language().is_known() && !document.language().has(prose) &&
         document.span_at(bytes.begin).kind == SyntaxKind::code;
}

bool RenameHazards::may_change_meaning(const Occurrence& occurrence) {
  const auto [old_name, new_name] = occurrence.substitution;
  const ByteSpan bytes = occurrence.bytes.old_side;
  if (!is_rename(occurrence.substitution) || document_.language().has(prose) ||
      document_.language().has(data) || document_.span_at(bytes.begin).kind != SyntaxKind::code ||
      has_item(document_.language().keywords, old_name)) {
    return false;
  }
  // To call another function, or to use another type, is what a replacement is stated for.
  const NameUse use = use_of(document_, bytes);
  return use != NameUse::call && use != NameUse::type &&
         (is_shorthand_key(document_, bytes) || captures(bytes, new_name));
}

bool RenameHazards::captures(ByteSpan old_name, std::string_view new_name) {
  const Text& text = document_.text();
  const bool is_member = follows_dot(document_, old_name);
  const std::optional<Definition> scope =
      widest_scope(document_.outline(), text.line_at(old_name.begin), is_member);
  const auto [known, is_new] = is_used_.try_emplace(
      {scope ? std::optional(scope->line) : std::nullopt, new_name, is_member});
  if (!is_new) return known->second;
  const ByteSpan within =
      text.region(scope ? document_.outline().lines_of(*scope) : LineSpan{0, text.line_count()})
          .bytes;
  const std::string_view all = text.str({0, within.end});
  for (std::size_t at = within.begin; (at = find_whole(all, new_name, at)) != all.npos; ++at) {
    const ByteSpan other = {static_cast<ByteOffset>(at),
                            static_cast<ByteOffset>(at + new_name.size())};
    if (is_use(document_, other) && follows_dot(document_, other) == is_member)
      return known->second = true;
  }
  return false;
}

std::vector<MoveEnd> missed_places(const Report& report, const Replacement& rename) {
  if (rename.remaining.empty() || rename.remaining_count > rename.remaining.size() ||
      !is_rename({rename.old_words, rename.new_words})) {
    return {};
  }
  const RenameScope scope(report, rename);
  std::vector<MoveEnd> missed;
  for (const MoveEnd& place : rename.remaining) {
    const Document& document = *report.file(place.file).new_document;
    const auto defined = document.outline().definition_at(place.region.lines.begin);
    if ((defined && defined->name == rename.old_words) ||
        has_item(document.language().keywords, rename.old_words)) {
      return {};
    }
    if (scope.holds(place)) missed.push_back(place);
    if (missed.size() > std::min(most_missed, rename.places.size() - 1)) return {};
  }
  return missed;
}

}  // namespace swapdiff
