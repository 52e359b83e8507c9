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
  } else if (words.size() > 1 && words[0] == '#' && is_ascii_letter(words[1])) {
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
  return kind == LineKind::comment || (words.starts_with('@') && !language_.has(directives)) ||
         words.starts_with("#[") || words.starts_with("#if") ||
         (words.starts_with("template") && words.ends_with('>')) ||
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
  const bool is_code = word == words || is_one_of(words.back(), ":{)") || words.ends_with("then");
  return is_code && has_item(
                        "catch done elif else elsif end endfunction endmacro ensure esac except fi "
                        "finally rescue then where",
                        word);
}

std::optional<Definition> Outline::definition_at(LineIndex line, Declarations declarations) const {
  constexpr std::uint8_t nothing = 1;
  if (language_.has(prose) || language_.has(data)) return std::nullopt;
  std::atomic<std::uint8_t>& known = facts(line).defines;
  if (declarations == Declarations::skip && known.load(relaxed) == nothing) return std::nullopt;
  const std::optional<Definition> definition =
      code_definition_at(text_, language_, syntax_, line, declarations);
  // A private method of JavaScript starts with "#".
  if (definition && (kind_of(line) == LineKind::code ||
                     (kind_of(line) == LineKind::directive && definition->name.starts_with('#') &&
                      !language_.has(directives))))
    return definition;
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
        is_preface(line) || is_code_label(trim(text_.line(line)))) {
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

// Above a decorator's arguments, which may take several lines.
LineIndex Outline::start_of_preface(LineIndex line) const {
  const int depth = indentation(text_.line(line));
  LineIndex start = line;
  for (LineIndex at = line;
       at-- > 0 && start - at <= longest_preface && !is_blank(text_.line(at));) {
    const bool is_deeper = indentation(text_.line(at)) > depth + 1;
    const std::string_view words = trim_start(text_.line(at));
    if (!is_deeper && is_preface(at) && kind_of(at) != LineKind::directive &&
        (at + 1 == start || kind_of(at) == LineKind::code)) {
      start = at;
    } else if (at + 1 == start ? !words.ends_with(')') : !is_deeper && !starts_in_string(at)) {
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

LineSpan Outline::lines_of(const Definition& definition) const {
  LineSpan lines = {start_of_preface(definition.line), definition.line + 1};
  const int depth = indentation(text_.line(definition.line));
  // A statement of SQL need not be indented. Each equation in Haskell repeats the name.
  const bool is_statement = lower_case(first_token(text_.line(definition.line))) == "create";
  const auto goes_on = [&](LineIndex at, std::string_view words) {
    if (is_statement)
      return lower_case(first_token(words)) != "create" && !is_blank(text_.line(at - 1));
    // In C, the lines of a long text are often not indented.
    const bool is_listed =
        language_.has(directives) &&
        (words.starts_with('"') || trim_end(text_.line(at - 1)).ends_with("\","));
    return is_listed || continues_block(at) ||
           (language_.has(type_signatures) && first_token(words) == definition.name);
  };
  for (LineIndex at = lines.end; at < text_.line_count(); ++at) {
    const std::string_view words = trim(text_.line(at));
    if (words.empty()) continue;
    const int here = indentation(text_.line(at));
    // The word that ends a here-document follows a string.
    if (here <= depth && syntax_.span_at(text_.line_start(at) - 1).kind != SyntaxKind::string) {
      if (kind_of(at) != LineKind::code || is_code_label(words) || is_conflict_marker(words))
        continue;
      if (!goes_on(at, words) || (here < depth && continues_block(at))) break;
      if (words.starts_with('}') && !words.ends_with('{')) return {lines.begin, at + 1};
    }
    lines.end = at + 1;
  }
  return lines;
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
    return {static_cast<Seam>(bits & 0xf), (bits & 0x80) != 0, static_cast<std::uint8_t>(bits >> 8),
            static_cast<Midst>(bits >> 4 & 3)};
  const Cut cut = find_cut_before(line);
  known.store(
      static_cast<std::uint16_t>(cut.depth << 8 | (cut.continues ? 0x80 : 0) |
                                 static_cast<int>(cut.midst) << 4 | static_cast<int>(cut.seam)),
      relaxed);
  return cut;
}

Midst Outline::midst_between(LineIndex above, LineIndex below) const {
  if (kind_of(below) == LineKind::string) return Midst::string;
  if (language_.has(prose) || kind_of(above) != LineKind::code) return Midst::nothing;
  const std::string_view next = trim_start(text_.line(below));
  const bool goes_on = is_one_of(trim_end(text_.line(above)).back(), ",([=+?\\") ||
                       next.starts_with("&&") || next.starts_with("||") || next.starts_with('.');
  return goes_on ? Midst::statement : Midst::nothing;
}

Cut Outline::find_cut_before(LineIndex line) const {
  const std::optional<LineIndex> above = nearest_text(line - 1, -1);
  const std::optional<LineIndex> below = nearest_text(line, 1);
  if (!below) return {};
  Cut cut = {Seam::major, continues_block(*below), static_cast<std::uint8_t>(depth_of(*below))};
  if (!above) return cut;
  cut.midst = midst_between(*above, *below);
  const bool spaced = *below > *above + 1;
  const bool ends_outermost_block =
      cut.depth == 0 && (spaced || text_.line(*above).starts_with('}'));
  // The last line of a block comment is one column deeper than its first.
  if (!spaced && indentation(text_.line(*above)) <= cut.depth + 1 && is_preface(*above)) {
    cut.seam = Seam::attached;
  } else if (cut.continues || !(ends_outermost_block || definition_from(*below))) {
    cut.seam = spaced ? Seam::paragraph : Seam::line;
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
