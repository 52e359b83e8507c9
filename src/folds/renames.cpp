#include "folds/renames.h"

#include <algorithm>
#include <set>
#include <utility>

#include "document/characters.h"
#include "document/words.h"

namespace swapdiff {
namespace {

/// Another use of a name is looked for so many lines away.
constexpr LineIndex reach_of_scope = 100;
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

bool takes_used_name(const Document& old_document, const Occurrence& occurrence) {
  const auto [old_name, new_name] = occurrence.substitution;
  const ByteSpan bytes = occurrence.bytes.old_side;
  if (!is_rename(occurrence.substitution) || !is_in_code(old_document, bytes)) return false;
  const NameUse use = use_of(old_document, bytes);
  if (use == NameUse::call || use == NameUse::type ||
      has_item(old_document.language().keywords, old_name)) {
    return false;
  }
  const Text& text = old_document.text();
  const LineIndex line = text.line_at(bytes.begin);
  const ByteSpan near = text.region(LineSpan{line - std::min(line, reach_of_scope),
                                             std::min(line + reach_of_scope, text.line_count())})
                            .bytes;
  const std::string_view all = text.str({0, near.end});
  for (std::size_t at = near.begin; (at = find_whole(all, new_name, at)) != all.npos; ++at) {
    const ByteSpan other = {static_cast<ByteOffset>(at),
                            static_cast<ByteOffset>(at + new_name.size())};
    if (is_in_code(old_document, other) && use_of(old_document, other) == use &&
        scope_of(old_document, other.begin) == scope_of(old_document, bytes.begin)) {
      return true;
    }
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
