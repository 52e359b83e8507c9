#include "record/order.h"

#include <algorithm>

#include "alignment/alignment.h"
#include "document/imports.h"
#include "document/markdown.h"
#include "document/words.h"
#include "folds/exact_changes.h"
#include "folds/tool_comments.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

/// What a block is made of, apart from blank lines. Each kind may hold those before it.
enum class Makeup : std::uint8_t { prose, comments, imports, definitions, statements };

/// An entry of a list or a table may be a step, and what is indented or fenced may be code.
bool is_prose(const Document& document, ByteSpan words) {
  const Language& language = document.language();
  const Text& text = document.text();
  const std::string_view all = text.str(words);
  // Plain text may be a list of anything, so it has to end as a sentence does.
  if (!language.has(prose) &&
      (language.is_known() || !language.has(titles) || !is_one_of(all.back(), ".!?"))) {
    return false;
  }
  const std::string_view before =
      text.str({text.line_start(text.line_at(words.begin)), words.begin});
  return (before.empty() || !is_blank(before)) && list_marker_size(all) == 0 &&
         !all.starts_with('|') && !all.starts_with("```") && !all.starts_with("~~~");
}

/// Whether some bytes lie in one comment, of the kind that no tool obeys.
bool is_plain_comment(const Document& document, ByteSpan words) {
  const SyntaxSpan& span = document.span_at(words.begin);
  return span.kind == SyntaxKind::comment && span.bytes.end >= words.end &&
         !has_tool_comment(document, document.text().line_at(words.begin));
}

/// For lines that are part of no definition.
Makeup makeup_of_loose_lines(const Document& document, LineSpan lines) {
  const Text& text = document.text();
  Makeup makeup = Makeup::comments;
  for (LineIndex line = lines.begin; line < lines.end; ++line) {
    const ByteSpan words = without_blank_edges(text, text.region(LineSpan{line, line + 1}).bytes);
    if (is_blank(text.line(line)) || is_plain_comment(document, words)) continue;
    if (!is_import(document, line)) return Makeup::statements;
    makeup = Makeup::imports;
  }
  return makeup;
}

/// Among the statements of a function, `retry(3) {` is a call or a loop.
bool is_statement(const Document& document, const Definition& definition) {
  if (document.outline().starts_in_string(definition.line)) return true;
  const auto host =
      definition.is_bare ? document.outline().enclosing(definition.line) : std::nullopt;
  return host && host->kind != DefinitionKind::type;
}

Makeup makeup_of_lines(const Document& document, LineSpan lines) {
  const Outline& outline = document.outline();
  Makeup makeup = Makeup::comments;
  LineIndex done = lines.begin;
  for (LineIndex line = done; line < lines.end; line = std::max(line + 1, done)) {
    const std::optional<Definition> defined = outline.definition_at(line);
    if (!defined) continue;
    LineSpan whole = outline.lines_of(*defined);
    // Its comment may stay behind. A decorator may not.
    while (whole.begin < lines.begin && outline.kind_of(whole.begin) == LineKind::comment)
      ++whole.begin;
    if (whole.begin < lines.begin || whole.end > lines.end || is_statement(document, *defined) ||
        makeup_of_loose_lines(document, {done, whole.begin}) == Makeup::statements) {
      return Makeup::statements;
    }
    makeup = Makeup::definitions;
    done = whole.end;
  }
  return std::max(makeup, makeup_of_loose_lines(document, {done, lines.end}));
}

Makeup makeup_of(const Document& document, const Region& region) {
  const Text& text = document.text();
  if (is_blank(text.str(region.bytes))) return Makeup::comments;
  const ByteSpan words = without_blank_edges(text, region.bytes);
  const SyntaxKind around = document.kind_across(words.begin);
  // It may take the start or the end of a comment along, and so comment out what it passes.
  if (around == SyntaxKind::string || around != document.kind_across(words.end))
    return Makeup::statements;
  if (is_prose(document, words)) return Makeup::prose;
  if (is_whole_lines(text, region.bytes)) return makeup_of_lines(document, region.lines);
  return is_plain_comment(document, words) ? Makeup::comments : Makeup::statements;
}

/// For an import to pass a statement is for the statement to pass the import.
bool passes_statements(const Document& document, LineSpan from, LineIndex to) {
  constexpr LineIndex reach = 200;
  const LineSpan passed =
      to <= from.begin
          ? LineSpan{std::max(to, from.begin - std::min(from.begin, reach)), from.begin}
          : LineSpan{from.end, std::min(to, from.end + reach)};
  return makeup_of_loose_lines(document, passed) == Makeup::statements;
}

}  // namespace

bool is_free_of_order(const Document& document, const Region& region) {
  return makeup_of(document, region) != Makeup::statements;
}

std::vector<std::string_view> OrderJudge::conditions_of(const Document& document, LineIndex line,
                                                        bool with_definitions) {
  std::vector<Opener> openers =
      conditionals_.try_emplace(&document, document).first->second.around(line);
  std::ranges::copy(openers_of(document, line), std::back_inserter(openers));
  std::vector<std::string_view> conditions;
  for (const Opener& opener : openers) {
    if (opener.kind == Opener::Kind::definition ? with_definitions
                                                : !is_import(document, opener.line))
      conditions.push_back(trim(document.text().line(opener.line)));
  }
  return conditions;
}

bool OrderJudge::place_matters(const Change& arrival) {
  const Move& move = report_.move(arrival.move);
  const Documents documents = documents_of(report_, move);
  const Sides<Region> ends = drawn_ends(report_, move);
  const Makeup makeup = makeup_of(*documents.new_side, ends.new_side);
  if (makeup == Makeup::statements || makeup != makeup_of(*documents.old_side, ends.old_side))
    return true;
  if (makeup <= Makeup::comments) return false;
  if (makeup == Makeup::imports && move.from.file == move.to.file &&
      passes_statements(*documents.old_side, ends.old_side.lines, arrival.old_region.lines.begin)) {
    return true;
  }
  // A function may go to another class, but not under an "if", a "#if" or another "private:".
  Sides<std::vector<std::string_view>> conditions;
  for (const Side side : both_sides) {
    const Document& document = *documents[side];
    LineIndex first = ends[side].lines.begin;
    while (first + 1 < ends[side].lines.end &&
           document.outline().kind_of(first) != LineKind::code &&
           document.outline().kind_of(first) != LineKind::directive) {
      ++first;
    }
    conditions[side] = conditions_of(document, first, makeup == Makeup::imports);
  }
  return conditions.old_side != conditions.new_side;
}

}  // namespace swapdiff
