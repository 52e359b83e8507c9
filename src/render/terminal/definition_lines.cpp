#include "render/terminal/definition_lines.h"

#include <algorithm>

#include "render/terminal/file_table.h"
#include "report/queries.h"
#include "system/format.h"
#include "wording/glyph.h"

namespace swapdiff {
namespace {

constexpr std::string_view verb_indent = "   ";
constexpr std::size_t verb_width = sizeof "extracted ";
constexpr std::size_t most_lines_of_verb = 4;

}  // namespace

DefinitionLines::DefinitionLines(const Report& report, const FileDiff& file, std::size_t width,
                                 const ShortPaths& short_paths, const Screen& screen)
    : report_(report),
      groups_(verb_groups(report, file)),
      width_(width - verb_indent.size() - verb_width),
      short_paths_(short_paths),
      screen_(screen) {}

std::string DefinitionLines::linked_text(DefinitionId id, const std::string& text) const {
  const std::optional<NamedPlace>& place = report_.definition(id).to;
  if (!place) return text;
  const std::string link =
      linked({}, location_of(report_, *place, Side::new_side), screen_.options);
  return link + text + std::string(end_of(link));
}

std::vector<std::string> DefinitionLines::lines_of(const VerbGroup& group, std::size_t most) const {
  std::vector<std::string> lines(1);
  std::size_t used = 0;
  for (std::size_t left = group.definitions.size(); const DefinitionId id : group.definitions) {
    const std::string more = formatted(" and {} more", left);
    // After a name there must be room for a comma or, in the last line, for the count of the rest.
    const auto room = [&] {
      return width_ - (left == 1 ? 0 : lines.size() == most ? more.size() : 1);
    };
    const std::vector<PhrasePart> parts =
        definition_phrase(report_, id, short_paths_, screen_.drawing.arrow);
    std::string text;
    for (const PhrasePart& part : parts) text += part.text;
    if (used > 0 && used + 2 + display_width(text) > room()) {
      lines.back() += lines.size() == most ? more : ",";
      if (lines.size() == most) break;
      lines.emplace_back();
      used = 0;
    }
    // Rather than cut a name, it puts what follows the first into a line of its own.
    if (display_width(text) > room() && parts.size() > 1 && lines.size() < most) {
      lines.back() = linked_text(id, cut_at_end(parts.front().text, width_, screen_));
      lines.emplace_back();
      text.replace(0, parts.front().text.size(), " ");
    }
    text = cut_at_end(std::move(text), room(), screen_);
    lines.back() += (used > 0 ? ", " : "") + linked_text(id, text);
    used += (used > 0 ? 2 : 0) + display_width(text);
    --left;
  }
  return lines;
}

std::size_t DefinitionLines::wanted() const {
  std::size_t count = 0;
  for (const VerbGroup& group : groups_) count += lines_of(group, most_lines_of_verb).size();
  return count;
}

void DefinitionLines::write(std::size_t lines) const {
  if (lines == 0) return;
  const std::span<const VerbGroup> named =
      std::span(groups_).first(lines >= groups_.size() ? groups_.size() : lines - 1);
  std::size_t spare = lines - std::min(lines, groups_.size());
  for (const VerbGroup& group : named) {
    const Palette& palette = screen_.palette;
    const Style style = group.verb == DefinitionVerb::added     ? palette.added
                        : group.verb == DefinitionVerb::deleted ? palette.removed
                                                                : palette.frag;
    std::string_view verb = name_of(group.verb);
    const std::vector<std::string> names = lines_of(group, std::min(1 + spare, most_lines_of_verb));
    spare -= names.size() - 1;
    for (const std::string& line : names) {
      screen_.out << verb_indent;
      if (!verb.empty()) screen_.write(style, verb);
      screen_.pad(verb_width - std::exchange(verb, {}).size());
      screen_.out << line << '\n';
    }
  }
  if (named.size() == groups_.size()) return;
  screen_.out << verb_indent;
  screen_.write(screen_.palette.faint,
                cut_at_end(counts_of_verbs(std::span(groups_).subspan(named.size())),
                           width_ + verb_width, screen_));
  screen_.out << '\n';
}

}  // namespace swapdiff
