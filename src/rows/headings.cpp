#include "rows/headings.h"

#include <algorithm>

#include "document/characters.h"
#include "document/definitions.h"
#include "document/drivers.h"
#include "document/languages.h"
#include "document/line_kinds.h"
#include "report/queries.h"
#include "support/fields.h"
#include "wording/glyph.h"

namespace swapdiff {
namespace {

constexpr std::size_t longest_heading = 80;

}  // namespace

Headings::Headings(const FileDiff& file, Side side,
                   const std::map<std::string, HeadingPatterns>& patterns, Fallback fallback)
    : text_(side == Side::old_side ? file.old_text : file.new_text),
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
  if (fallback == Fallback::as_git || !patterns_.empty() || is_built_in_driver(driver_)) return;
  if (path_of(file.pair).ends_with(".txt")) return;  // It may be anything.
  encloses_ = !language_of(path_of(file.pair)).is_prose();
  if (!encloses_) driver_ = any_prose_driver;
}

void Headings::enter(const KnownPart& part) {
  bounds_ = part.regions[side_].lines;
  outside_ = part.heading;
  searched_ = bounds_.begin;
  nearest_.reset();
}

std::optional<std::string_view> Headings::heading_at(LineIndex line) const {
  if (patterns_.empty()) return heading_by_driver(driver_, text_, line);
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

std::optional<LineIndex> Headings::enclosing(LineIndex line) const {
  constexpr LineIndex reach = 2000;
  if (!encloses_) return std::nullopt;
  LineIndex first = line;
  while (first < std::min(bounds_.end, line + reach) && is_blank(text_.line(first))) ++first;
  if (first >= bounds_.end) return std::nullopt;
  // A line that closes a block, or ends its parameters, is part of it.
  const auto depth_of = [&](LineIndex at) {
    return indentation(text_.line(at)) +
           (trim_start(text_.line(at)).find_first_of(")]}{") == 0 ? 1 : 0);
  };
  int depth = depth_of(first);
  for (LineIndex at = line;
       depth > 0 && at-- > std::max(bounds_.begin, line - std::min(line, reach));) {
    const std::string_view text = text_.line(at);
    if (indentation(text) >= depth || is_blank(text) || is_comment(text) || text.starts_with('#'))
      continue;
    if (definition_at(text_, at)) return at;
    if (!text.ends_with(':') || text.find(' ') != std::string_view::npos) depth = depth_of(at);
  }
  return std::nullopt;
}

std::string_view Headings::above(LineIndex line) {
  line = std::clamp(line, bounds_.begin, bounds_.end);
  std::string_view heading = outside_;
  if (const auto definition = enclosing(line)) {
    heading = trim_start(text_.line(*definition));
  } else if (const auto nearest = nearest_above(line)) {
    heading = heading_at(*nearest).value_or("");
  }
  return trim_end(heading.substr(0, character_start(heading, longest_heading)));
}

LineIndex Headings::end_of_body(LineIndex heading, LineIndex from) const {
  const int depth = indentation(text_.line(heading));
  for (LineIndex at = std::max(from, heading + 1); at < bounds_.end; ++at) {
    const std::string_view text = text_.line(at);
    if (is_blank(text) || indentation(text) > depth ||
        (indentation(text) < depth && is_comment(text)))
      continue;
    const std::string_view words = trim(text);
    if (words.starts_with('}') || words == "end") return at + 1;
    if (words.find_first_of("{)#") != 0 &&
        !(words.ends_with(':') && words.find(' ') == std::string_view::npos))
      return at;
  }
  return bounds_.end;
}

LineSpan Headings::function_around(LineIndex line) {
  if (!bounds_.contains(line)) return {line, line};
  const std::optional<LineIndex> definition =
      encloses_ && definition_at(text_, line) ? line : enclosing(line);
  if (!definition && last_function_.contains(line) && line >= last_start_) return last_function_;
  LineSpan lines = {definition ? *definition : nearest_above(line + 1).value_or(bounds_.begin),
                    line + 1};
  if (definition) lines.end = std::max(lines.end, end_of_body(*definition, line));
  while (!definition && lines.end < bounds_.end && !heading_at(lines.end)) ++lines.end;
  while (lines.end > line + 1 && lines.end < bounds_.end && is_blank(text_.line(lines.end - 1)))
    --lines.end;
  const auto is_preface = [&](LineIndex at) {
    if (is_blank(text_.line(at))) return false;
    return definition ? is_comment(text_.line(at)) || trim_start(text_.line(at)).starts_with('@')
                      : !heading_at(at);
  };
  last_start_ = lines.begin;
  while (lines.begin > bounds_.begin && is_preface(lines.begin - 1)) --lines.begin;
  last_function_ = definition ? LineSpan() : lines;
  return lines;
}

}  // namespace swapdiff
