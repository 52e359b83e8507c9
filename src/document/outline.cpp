#include "document/outline.h"

#include <algorithm>

#include "document/words.h"

namespace swapdiff {
namespace {

// How far a question may lead, which keeps the work linear however many are asked.
constexpr LineIndex longest_preface = 60;
constexpr LineIndex longest_definition = 2000;

constexpr auto relaxed = std::memory_order_relaxed;

/// As in "error:" or "public:", which are not indented as the code around them is.
bool is_code_label(std::string_view words) {
  return words.ends_with(':') && first_token(words).size() + 1 == words.size() &&
         !has_item("try: else: except: finally:", words);
}

bool is_conflict_marker(std::string_view words) {
  return has_item("<<<<<<< ||||||| ======= >>>>>>>", words.substr(0, words.find(' ')));
}

}  // namespace

Outline::Facts& Outline::facts(LineIndex line) const {
  std::call_once(allocated_, [&] { facts_ = std::vector<Facts>(text_.line_count() + 1); });
  return facts_[line];
}

LineKind Outline::kind_of(LineIndex line) const {
  const std::string_view words = trim_start(text_.line(line));
  if (words.empty()) return LineKind::blank;
  std::atomic<std::uint8_t>& known = facts(line).kind;
  if (const std::uint8_t kind = known.load(relaxed); kind != 0) return LineKind{kind};
  const SyntaxSpan& span =
      syntax_.span_at(static_cast<ByteOffset>(words.data() - text_.str().data()));
  LineKind kind = LineKind::code;
  if (span.kind == SyntaxKind::comment) {
    kind = LineKind::comment;
  } else if (span.kind == SyntaxKind::string && span.bytes.begin < text_.line_start(line) &&
             (span.is_sure || language_.has(prose))) {
    // A guess will not do: the body of a test in a shell script is often a string.
    kind = LineKind::string;
  } else if (words.size() > 1 && words[0] == '#' &&
             (is_ascii_letter(words[1]) || span.in_directive)) {
    kind = LineKind::directive;
  }
  known.store(static_cast<std::uint8_t>(kind), relaxed);
  return kind;
}

int Outline::depth_of(LineIndex line) const {
  constexpr LineIndex most_directives = 4;
  if (!text_.line(line).starts_with('#')) return indentation(text_.line(line));
  const auto is_conditional = [&](LineIndex at) {
    return text_.line(at).starts_with("#if") || text_.line(at).starts_with("#e");
  };
  const LineIndex end = std::min(line + most_directives, text_.line_count() - 1);
  while (line < end && is_conditional(line) && !is_blank(text_.line(line + 1))) ++line;
  return indentation(text_.line(line));
}

// A comment, a decorator or the like, which is about what follows it.
bool Outline::is_preface(LineIndex line) const {
  const LineKind kind = kind_of(line);
  if (kind == LineKind::blank || kind == LineKind::string) return false;
  const std::string_view words = trim(text_.line(line));
  const bool is_c_like = language_.has(directives) && language_.has(bare_functions);
  // Objective-C has "@end", and C# "[Test]".
  const bool is_attribute = words.starts_with(is_c_like ? '[' : '@') && !words.ends_with(';');
  return kind == LineKind::comment || is_attribute || words.starts_with("#[") ||
         words.starts_with("#if") || (words.starts_with("template") && !words.ends_with(';')) ||
         (words.starts_with('#') && language_.has(prose));
}

bool Outline::continues_block(LineIndex line) const {
  const std::string_view words = trim(text_.line(line));
  if (is_one_of(words.front(), "})]") || words == "{" || words == "'" || words.starts_with("</") ||
      words.starts_with("#endif")) {
    return true;
  }
  // In prose, such a word starts a line of many more.
  const std::string_view word = first_token(words);
  const bool is_code = word == words || is_one_of(words.back(), ":{)") || words.ends_with("then") ||
                       (has_item(language_.keywords, "end") && has_item(language_.keywords, word));
  return is_code && has_item(
                        "catch done elif else elsif end endfunction endmacro ensure esac except fi "
                        "finally rescue then where",
                        word);
}

std::optional<Definition> Outline::definition_at(LineIndex line, Scope scope) const {
  constexpr std::uint8_t nothing = 1;
  if (language_.has(prose) || language_.has(data)) return std::nullopt;
  std::atomic<std::uint8_t>& known = facts(line).defines;
  if (scope == Scope::any && known.load(relaxed) == nothing) return std::nullopt;
  const std::optional<Definition> definition =
      code_definition_at(text_, language_, syntax_, line, scope);
  // A private method of JavaScript starts with "#", and a comment may stand before a head.
  const auto is_code = [&] {
    const auto start = static_cast<ByteOffset>(definition->name.data() - text_.str().data());
    return kind_of(line) == LineKind::code ||
           (kind_of(line) != LineKind::string && definition->kind != DefinitionKind::test &&
            syntax_.span_at(start).kind == SyntaxKind::code);
  };
  if (definition && is_code()) return definition;
  known.store(nothing, relaxed);
  return std::nullopt;
}

std::optional<Definition> Outline::section_at(LineIndex line) const {
  const auto title = language_.has(titles)   ? title_at(text_, line)
                     : language_.has(tables) ? bracketed_name_at(text_, line)
                                             : std::nullopt;
  if (!title || kind_of(line) == LineKind::string) return std::nullopt;
  return Definition{DefinitionKind::section, *title, line};
}

// The definition that starts at a line, perhaps with its comment or a decorator.
std::optional<Definition> Outline::definition_from(LineIndex line) const {
  const int depth = indentation(text_.line(line));
  const LineIndex end = std::min(line + longest_preface, text_.line_count());
  for (; line < end && !is_blank(text_.line(line)); ++line) {
    // A decorator's arguments lie deeper, and may end with a bracket in a line of its own.
    if (indentation(text_.line(line)) <= depth && !is_preface(line) &&
        !trim_start(text_.line(line)).starts_with(')')) {
      return definition_at(line);
    }
  }
  return std::nullopt;
}

std::optional<Definition> Outline::enclosing(LineIndex line) const {
  constexpr std::uint16_t nothing = longest_definition + 1;
  if (line >= text_.line_count()) return std::nullopt;
  std::atomic<std::uint16_t>& known = facts(line).lines_to_enclosing;
  if (const std::uint16_t distance = known.load(relaxed); distance != 0)
    return distance == nothing ? std::nullopt : definition_at(line - distance);
  const std::optional<Definition> found = find_enclosing(line);
  known.store(found ? static_cast<std::uint16_t>(line - found->line) : nothing, relaxed);
  return found;
}

std::optional<Definition> Outline::find_enclosing(LineIndex line) const {
  const std::optional<LineIndex> first = nearest_text(line, 1);
  if (!first || language_.has(prose)) return std::nullopt;
  // A line that closes a block, or ends its parameters, is part of it.
  const std::string_view words = trim(text_.line(*first));
  int depth = depth_of(*first) + (is_one_of(words.front(), ")]}{") || words == "'" ? 1 : 0);
  for (const LineIndex top = line - std::min(line, longest_definition);
       depth > 0 && line-- > top;) {
    const int here = indentation(text_.line(line));
    if (here >= depth || kind_of(line) != LineKind::code || continues_block(line) ||
        is_preface(line) || is_code_label(trim(text_.line(line))) ||
        (language_.has(here_documents) && line > 0 &&
         kind_before(line, depth) == SyntaxKind::string)) {
      continue;
    }
    if (const std::optional<Definition> definition = definition_at(line)) return definition;
    depth = here;
  }
  return std::nullopt;
}

std::optional<Definition> Outline::definition_around(LineIndex line) const {
  // The lines of a block comment lie one column deeper than what it is about.
  LineIndex below = line;
  const LineIndex last = std::min(line + longest_preface, text_.line_count() - 1);
  while (below < last && kind_of(below) == LineKind::comment) ++below;
  const std::optional<Definition> introduced = definition_from(below);
  return introduced ? introduced : enclosing(line);
}

std::optional<Definition> Outline::next_definition(LineIndex line) const {
  for (const LineIndex end = std::min(line + longest_preface, text_.line_count()); line < end;
       ++line) {
    if (const std::optional<Definition> definition = definition_at(line)) return definition;
  }
  return std::nullopt;
}

// In C, the result of a function may have a line to itself.
bool Outline::is_result_of(LineIndex line, LineIndex named) const {
  const std::string_view words = trim(text_.line(line));
  return language_.has(character_literals) && language_.has(bare_functions) &&
         kind_of(line) == LineKind::code && depth_of(line) == depth_of(named) &&
         !words.starts_with('@') &&
         (is_ascii_word_part(words.back()) || is_one_of(words.back(), "*&>"));
}

// Above a decorator's arguments, which may take several lines.
LineIndex Outline::start_of_preface(LineIndex line) const {
  const int depth = indentation(text_.line(line));
  LineIndex start = line;
  while (start > 0 && line - start < 2 && is_result_of(start - 1, line)) --start;
  for (LineIndex at = start;
       at-- > 0 && start - at <= longest_preface && !is_blank(text_.line(at));) {
    const bool is_deeper = indentation(text_.line(at)) > depth + 1;
    const std::string_view words = trim(text_.line(at));
    // A decorator with its function in the same line is about no other.
    if (!is_deeper && is_preface(at) && kind_of(at) != LineKind::directive &&
        (at + 1 == start || kind_of(at) == LineKind::code)) {
      if (definition_at(at, Scope::type) ||
          (kind_of(at) == LineKind::code && is_one_of(words.back(), "};")))
        break;
      start = at;
    } else if (at + 1 == start ? !is_one_of(words.back(), ")]>")
                               : !is_deeper && !starts_in_string(at)) {
      break;
    }
  }
  return start;
}

bool Outline::starts_in_string(LineIndex line) const {
  const ByteOffset start = text_.line_start(line);
  if (start >= text_.str().size()) return false;
  const SyntaxSpan& span = syntax_.span_at(start);
  return span.kind == SyntaxKind::string && span.bytes.begin < start;
}

// Whether a line that lies no deeper than a definition's first is still part of it.
bool Outline::belongs_to(const Definition& definition, LineIndex line) const {
  const std::string_view words = trim(text_.line(line));
  const std::string_view above = trim_end(text_.line(line - 1));
  // A statement of SQL need not be indented. Each equation in Haskell repeats the name.
  if (language_.has(any_case) && lower_case(first_token(text_.line(definition.line))) == "create")
    return lower_case(first_token(words)) != "create" && !above.empty();
  if (language_.has(type_signatures)) return first_token(words) == definition.name;
  // The lines of a long text are often not indented.
  const bool is_listed = language_.has(directives)
                             ? words.starts_with('"') || above.ends_with("\",")
                         : language_.layout == LayoutRules::python
                             ? syntax_.span_at(text_.line_start(line) - 1).in_brackets
                             : is_one_of(words.front(), "\"`") && above.ends_with('(');
  return is_listed || above.ends_with('\\') ||
         ((continues_block(line) || words.starts_with('>')) &&
          indentation(text_.line(line)) == indentation(text_.line(definition.line)));
}

LineSpan Outline::lines_of(const Definition& definition) const {
  LineSpan lines = {start_of_preface(definition.line),
                    std::max(definition.line, definition.body_line) + 1};
  const int depth = indentation(text_.line(definition.line));
  // Whatever lies deeper below a definition of one line is only badly indented.
  const std::string_view last = trim_end(text_.line(lines.end - 1));
  const bool has_closed = last.ends_with(" end") || last.ends_with(';') || last.ends_with('}') ||
                          (definition.kind == DefinitionKind::constant &&
                           is_one_of(last.back(), "/\"'") && !starts_in_string(lines.end));
  if (has_closed &&
      bracket_balance(text_.str(text_.region(LineSpan{definition.line, lines.end}).bytes)) == 0 &&
      !language_.has(type_signatures) && language_.layout != LayoutRules::python)
    return lines;
  const bool is_macro =
      kind_of(definition.line) == LineKind::directive && language_.has(directives);
  for (LineIndex at = lines.end; at < text_.line_count(); ++at) {
    if (is_macro && !trim_end(text_.line(at - 1)).ends_with('\\')) break;
    const std::string_view words = trim(text_.line(at));
    const SyntaxKind before = words.empty() ? SyntaxKind::code : kind_before(at, depth);
    if (words.empty() || before == SyntaxKind::comment) continue;
    // The word that ends a here-document follows a string.
    if (indentation(text_.line(at)) <= depth && before != SyntaxKind::string) {
      if (kind_of(at) != LineKind::code || is_code_label(words) || is_conflict_marker(words))
        continue;
      if (!belongs_to(definition, at)) break;
      if ((words.starts_with('}') && !is_one_of(words.back(), "{([")) ||
          first_token(words) == "end")
        return {lines.begin, at + 1};
    }
    lines.end = at + 1;
  }
  return lines;
}

// Of a comment or a string that goes on into a line. Only lines near a depth are looked at.
SyntaxKind Outline::kind_before(LineIndex line, int depth) const {
  if (indentation(text_.line(line)) > depth + 1) return SyntaxKind::code;
  const SyntaxSpan& span = syntax_.span_at(text_.line_start(line) - 1);
  return span.kind == SyntaxKind::comment && span.bytes.end <= text_.line_start(line)
             ? SyntaxKind::code
             : span.kind;
}

bool Outline::is_heading(LineIndex line) const {
  const std::string_view words = trim(text_.line(line));
  if (!words.starts_with('[')) return title_at(text_, line).has_value();
  const std::string_view rest = trim_start(words.substr(words.rfind(']') + 1));
  return rest.empty() || is_one_of(rest.front(), "#;");
}

bool Outline::opens_block(LineIndex line) const {
  const std::optional<LineIndex> next = nearest_text(line + 1, 1);
  return next && !is_blank(text_.line(line)) &&
         indentation(text_.line(*next)) > indentation(text_.line(line));
}

std::optional<LineIndex> Outline::nearest_text(LineIndex line, int step) const {
  for (LineIndex count = 0; line < text_.line_count() && count < longest_preface;
       ++count, line += step) {
    if (!is_blank(text_.line(line))) return line;
  }
  return std::nullopt;
}

Cut Outline::cut_before(LineIndex line) const {
  std::atomic<std::uint16_t>& known = facts(line).cut;
  if (const std::uint16_t bits = known.load(relaxed); bits != 0)
    return {static_cast<Boundary>(bits & 0xf), (bits & 0x80) != 0,
            static_cast<std::uint8_t>(bits >> 8), static_cast<Inside>(bits >> 4 & 3)};
  const Cut cut = find_cut_before(line);
  known.store(static_cast<std::uint16_t>(cut.depth << 8 | (cut.continues ? 0x80 : 0) |
                                         static_cast<int>(cut.inside) << 4 |
                                         static_cast<int>(cut.boundary)),
              relaxed);
  return cut;
}

Inside Outline::inside_between(LineIndex above, LineIndex below) const {
  if (kind_of(below) == LineKind::string) return Inside::string;
  if (language_.has(prose) || kind_of(above) != LineKind::code) return Inside::nothing;
  const std::string_view next = trim_start(text_.line(below));
  const bool goes_on = is_one_of(trim_end(text_.line(above)).back(), ",([=+?\\") ||
                       next.starts_with("&&") || next.starts_with("||") || next.starts_with('.');
  return goes_on ? Inside::statement : Inside::nothing;
}

Cut Outline::find_cut_before(LineIndex line) const {
  const std::optional<LineIndex> above = nearest_text(line - 1, -1);
  const std::optional<LineIndex> below = nearest_text(line, 1);
  if (!below) return {};
  Cut cut = {Boundary::major, continues_block(*below), static_cast<std::uint8_t>(depth_of(*below))};
  if (!above) return cut;
  cut.inside = inside_between(*above, *below);
  const bool spaced = *below > *above + 1;
  const bool ends_outermost_block =
      cut.depth == 0 && (spaced || text_.line(*above).starts_with('}'));
  // The last line of a block comment is one column deeper than its first.
  if (!spaced && indentation(text_.line(*above)) <= cut.depth + 1 && is_preface(*above)) {
    cut.boundary = Boundary::attached;
  } else if (cut.continues || !(ends_outermost_block || definition_from(*below))) {
    cut.boundary = spaced ? Boundary::paragraph : Boundary::line;
  }
  return cut;
}

std::optional<bool> Outline::indents_with_tabs() const {
  std::call_once(indentation_counted_, [this] {
    LineIndex tabs = 0;
    LineIndex spaces = 0;
    const auto count = [&](bool only_code) {
      tabs = spaces = 0;
      for (LineIndex line = 0; line < text_.line_count(); ++line) {
        const std::string_view start = text_.str().substr(text_.line_start(line), 2);
        // One space is more often the indentation of a comment.
        if (!start.starts_with('\t') && start != "  ") continue;
        if (only_code && syntax_.span_at(text_.line_start(line)).kind != SyntaxKind::code) continue;
        ++(start.starts_with('\t') ? tabs : spaces);
      }
      if (tabs + spaces > 0) indents_with_tabs_ = tabs > spaces;
    };
    count(false);
    // Long strings and comments have a style of their own. Few files need the lexer for that.
    if (tabs > 0 && spaces > tabs / 4) count(true);
  });
  return indents_with_tabs_;
}

}  // namespace swapdiff
