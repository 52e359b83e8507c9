#include "report/names.h"

#include <algorithm>
#include <optional>

#include "document/characters.h"

namespace swapdiff {
namespace {

using Name = std::optional<std::string_view>;

constexpr LineIndex most_lines_read = 80;

/// The part of a line that lies in the block, which by word may not be all of it.
std::string_view part_in(const Text& text, const Region& block, LineIndex line) {
  return trim(text.str({std::max(block.bytes.begin, text.line_start(line)),
                        std::min(block.bytes.end, text.line_start(line + 1))}));
}

LineSpan first_lines(const Region& block) {
  return {block.lines.begin, std::min(block.lines.end, block.lines.begin + most_lines_read)};
}

Name first_heading_or_definition(const Document& document, const Region& block, LineSpan lines) {
  const Text& text = document.text();
  std::optional<Definition> section;
  std::optional<int> depth;
  for (LineIndex line = lines.begin; line < lines.end; ++line) {
    if (part_in(text, block, line).empty()) continue;
    // In a file that may hold anything, a "# title" right above a definition is a comment.
    if (section && is_blank(text.line(line - 1))) break;
    // What is defined deeper than the block starts is a detail of it, as is a table further down.
    if (!depth) depth = indentation(text.line(line));
    Name name = line == lines.begin ? table_at(text, line) : std::nullopt;
    if (indentation(text.line(line)) <= *depth) {
      if (const auto definition = document.outline().definition_at(line)) name = definition->name;
    }
    if (name && lies_in(*name, text.str(block.bytes))) return name;
    if (!section) section = document.outline().section_at(line);
  }
  return section ? Name(section->name) : std::nullopt;
}

}  // namespace

std::optional<std::string_view> name_of_block(const Document& document, const Region& block) {
  return first_heading_or_definition(document, block, first_lines(block));
}

std::string_view first_real_line(const Text& text, const Region& block) {
  const LineSpan lines = first_lines(block);
  std::string_view fallback;
  for (LineIndex line = lines.begin; line < lines.end; ++line) {
    const std::string_view part = part_in(text, block, line);
    if (count_letters(part, 3) == 3) return part;
    if (fallback.empty()) fallback = part;
  }
  return fallback;
}

}  // namespace swapdiff
