#include "rows/headings.h"

#include <algorithm>
#include <utility>

#include "document/characters.h"
#include "document/drivers.h"
#include "document/members.h"
#include "document/openers.h"
#include "report/queries.h"
#include "support/fields.h"
#include "wording/glyph.h"

namespace swapdiff {
namespace {

constexpr std::size_t longest_heading = 80;

std::string_view shortened(std::string_view heading) {
  return trim_end(heading.substr(0, character_start(heading, longest_heading)));
}

std::optional<LineIndex> holder_of(const Document& document, LineIndex line) {
  const Language& language = document.language();
  const Outline& outline = document.outline();
  if (const auto definition = outline.definition_around(line)) return definition->line;
  const std::vector<Opener> openers = openers_of(document, line);
  if (language.has(data)) {
    const auto named = std::ranges::find_if(openers, [&](const Opener& each) {
      return !language.has(keys) ||
             trim(document.text().line(each.line)).find(':') != std::string_view::npos;
    });
    return named != openers.end() ? std::optional(named->line) : std::nullopt;
  }
  // What is left is a table or a constant, or whatever starts a block where nothing is defined.
  const LineIndex outermost = openers.empty() ? line : openers.back().line;
  const bool defines =
      language.is_known() &&
      (language.has(bare_functions) || language.has(any_case) || !language.function_words.empty());
  if (defines)
    return outline.definition_at(outermost, Scope::outermost) ||
                   table_at(document.text(), outermost)
               ? std::optional(outermost)
               : std::nullopt;
  return openers.empty() ? std::nullopt : std::optional(outermost);
}

}  // namespace

Headings::Headings(const FileDiff& file, Side side,
                   const std::map<std::string, HeadingPatterns>& patterns, Fallback fallback)
    : file_(file),
      document_(*documents_of(file)[side]),
      text_(document_.text()),
      side_(side),
      changes_(file.changes),
      driver_(file.pair.driver),
      bounds_{0, text_.line_count()} {
  if (const auto found = patterns.find(driver_.empty() ? "default" : file.pair.driver);
      found != patterns.end()) {
    for (std::string_view rest = found->second.lines; !rest.empty();) {
      std::string_view line = take_field(rest, '\n');
      const bool excludes = take_prefix(line, "!");
      patterns_.push_back(
          {Regex(std::string(line), found->second.extended ? REG_EXTENDED : 0), excludes});
    }
  }
  reads_outline_ = fallback == Fallback::enclosing && patterns_.empty() &&
                   (!is_built_in_driver(driver_) || has_members(document_.language()));
}

void Headings::enter(const KnownPart& part) {
  bounds_ = part.regions[side_].lines;
  old_begin_ = part.regions.old_side.lines.begin;
  outside_ = part.heading;
  searched_ = bounds_.begin;
  nearest_.reset();
}

std::optional<std::string_view> Headings::heading_at(LineIndex line) const {
  if (reads_outline_ && document_.language().has_sections())
    return document_.outline().section_at(line) ? std::optional(text_.line(line)) : std::nullopt;
  if (patterns_.empty()) return heading_by_driver(driver_, document_, line);
  std::string_view text = text_.line(line);
  take_suffix(text, "\r");
  for (const Pattern& pattern : patterns_) {
    if (const auto found = pattern.regex.search(text))
      return pattern.excludes ? std::nullopt : found;
  }
  return std::nullopt;
}

// In its new form, such a line would show the very change that is to be ignored.
bool Headings::is_ignored(LineIndex line) const {
  const auto change = std::ranges::partition_point(
      changes_, [&](const Change& each) { return each.new_region.lines.end <= line; });
  return side_ == Side::new_side && change != changes_.end() &&
         change->kind == ChangeKind::ignored && change->new_region.lines.contains(line);
}

std::optional<LineIndex> Headings::nearest_above(LineIndex line) {
  if (line < searched_) {
    if (nearest_.value_or(0) < line) return nearest_;
    searched_ = bounds_.begin;
    nearest_.reset();
  }
  for (LineIndex at = line; at > searched_; --at) {
    if (!heading_at(at - 1) || is_ignored(at - 1)) continue;
    nearest_ = at - 1;
    break;
  }
  searched_ = std::max(searched_, line);
  return nearest_;
}

std::string_view Headings::above(LineIndex line) {
  line = std::clamp(line, bounds_.begin, bounds_.end);
  const std::optional<LineIndex> nearest = nearest_above(line);
  return shortened(nearest ? heading_at(*nearest).value_or("") : outside_);
}

std::string_view Headings::holding(const Change& change) {
  const bool is_deletion =
      is_blank(text_.str(change.new_region.bytes)) && !change.old_region.empty();
  const Side side = is_deletion ? Side::old_side : Side::new_side;
  const Document& document = *documents_of(file_)[side];
  const Text& text = document.text();
  const Region& region = region_of(change, side);
  LineIndex line = text.line_at(region.bytes.begin);
  while (line + 1 < region.lines.end && is_blank(text.line(line))) ++line;
  if (is_deletion && (!reads_outline_ || document.language().has_sections()))
    return above(text_.line_at(change.new_region.bytes.begin));
  return holding(side, line);
}

std::string_view Headings::holding(Side side, LineIndex line) {
  const Document& document = *documents_of(file_)[side];
  const Text& text = document.text();
  if (!reads_outline_ || document.language().has_sections()) return above(line + 1);
  if (line >= text.line_count()) return {};
  const LineIndex begin = side != side_ ? old_begin_ : bounds_.begin;
  if (const auto holder = holder_of(document, line); holder && *holder >= begin)
    return shortened(trim_start(text.line(*holder)));
  // A patch names what lies above its hunk, which holds until a line is not indented.
  for (LineIndex at = begin; at <= line && !outside_.empty(); ++at) {
    if (!is_blank(text.line(at)) && indentation(text.line(at)) == 0) return {};
  }
  return shortened(outside_);
}

LineSpan Headings::function_around(LineIndex line) {
  if (!bounds_.contains(line)) return {line, line};
  const Outline& outline = document_.outline();
  if (const auto definition = reads_outline_ ? outline.definition_around(line) : std::nullopt) {
    if (std::exchange(last_definition_, definition->line) != definition->line)
      last_definition_lines_ = outline.lines_of(*definition);
    return {std::clamp(last_definition_lines_.begin, bounds_.begin, line),
            std::clamp(last_definition_lines_.end, line + 1, bounds_.end)};
  }
  // As in git: from one heading to the next, with the lines right above the first.
  if (last_function_.contains(line) && line >= last_start_) return last_function_;
  last_start_ = nearest_above(line + 1).value_or(bounds_.begin);
  LineSpan lines = {last_start_, line + 1};
  while (lines.end < bounds_.end && !heading_at(lines.end)) ++lines.end;
  while (lines.end > line + 1 && lines.end < bounds_.end && is_blank(text_.line(lines.end - 1)))
    --lines.end;
  while (lines.begin > bounds_.begin && !is_blank(text_.line(lines.begin - 1)) &&
         !heading_at(lines.begin - 1)) {
    --lines.begin;
  }
  return last_function_ = lines;
}

}  // namespace swapdiff
