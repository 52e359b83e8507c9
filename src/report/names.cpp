#include "report/names.h"

#include <algorithm>
#include <array>
#include <optional>

#include "document/characters.h"
#include "document/definitions.h"
#include "document/line_kinds.h"

namespace swapdiff {
namespace {

using namespace std::string_view_literals;
using Name = std::optional<std::string_view>;

constexpr LineIndex most_lines_read = 80;
constexpr std::size_t longest_definition = 300;

constexpr std::array prose_endings = {".md"sv,   ".markdown"sv, ".mdx"sv,
                                      ".adoc"sv, ".rst"sv,      ".txt"sv};

/// The part of a line that lies in the block, which by word may not be all of it.
std::string_view part_in(const Text& text, const Region& block, LineIndex line) {
  return trim(text.str({std::max(block.bytes.begin, text.line_start(line)),
                        std::min(block.bytes.end, text.line_start(line + 1))}));
}

Name first_heading_or_definition(const Text& text, const Region& block, LineSpan lines,
                                 std::string_view path) {
  const bool is_prose =
      path.find('.') == std::string_view::npos ||
      std::ranges::any_of(prose_endings, [&](std::string_view end) { return path.ends_with(end); });
  const std::string_view inside = text.str(block.bytes);
  Name heading;
  std::optional<int> depth;
  for (LineIndex line = lines.begin; line < lines.end; ++line) {
    if (text.line_start(line + 1) - text.line_start(line) > longest_definition) continue;
    if (part_in(text, block, line).empty()) continue;
    // A "# title" right above a definition is a comment.
    if (heading && is_blank(text.line(line - 1))) break;
    // What is defined deeper than the block starts is a detail of it.
    if (!depth) depth = indentation(text.line(line));
    Name name = indentation(text.line(line)) <= *depth ? definition_at(text, line) : std::nullopt;
    // Further down, a table is more likely a detail of the block than what the block is.
    if (!name && line == lines.begin) name = table_at(text, line);
    if (name && lies_in(*name, inside)) {
      return name;
    }
    if (is_prose && !heading) heading = title_at(text, line);
  }
  return heading;
}

}  // namespace

std::string_view name_of_block(const Text& text, const Region& block, std::string_view path) {
  const LineSpan lines = {block.lines.begin,
                          std::min(block.lines.end, block.lines.begin + most_lines_read)};
  if (const Name name = first_heading_or_definition(text, block, lines, path)) return *name;
  std::string_view fallback;
  for (LineIndex line = lines.begin; line < lines.end; ++line) {
    const std::string_view part = part_in(text, block, line);
    if (count_letters(part, 3) == 3) return part;
    if (fallback.empty()) fallback = part;
  }
  return fallback;
}

}  // namespace swapdiff
