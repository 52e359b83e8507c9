#include "folds/indent_step.h"

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "document/characters.h"

namespace swapdiff {
namespace {

struct Indent {
  std::int64_t tabs = 0;
  std::int64_t spaces = 0;
};

std::optional<Indent> indent_of(std::string_view line) {
  const auto take = [&](char blank) {
    const std::size_t count = std::min(line.find_first_not_of(blank), line.size());
    line.remove_prefix(count);
    return static_cast<std::int64_t>(count);
  };
  const Indent indent{take('\t'), take(' ')};
  return !line.empty() && is_space(line.front()) ? std::nullopt : std::optional(indent);
}

bool expands_to(Indent tabbed, Indent spaced, std::int64_t width) {
  return spaced.tabs == 0 && tabbed.spaces < width &&
         tabbed.tabs * width + tabbed.spaces == spaced.spaces;
}

}  // namespace

bool IndentStep::explains(std::string_view old_line, std::string_view new_line) const {
  const std::optional<Indent> before = indent_of(old_line);
  const std::optional<Indent> after = indent_of(new_line);
  if (!before || !after) return *this == IndentStep() && old_line == new_line;
  if (spaces_for_tab > 0) return expands_to(*before, *after, spaces_for_tab);
  if (spaces_for_tab < 0) return expands_to(*after, *before, -spaces_for_tab);
  return before->tabs + tabs == after->tabs && before->spaces + spaces == after->spaces;
}

std::optional<IndentStep> step_between(std::string_view old_line, std::string_view new_line) {
  const std::optional<Indent> before = indent_of(old_line);
  const std::optional<Indent> after = indent_of(new_line);
  if (!before || !after) return std::nullopt;
  const IndentStep step{after->tabs - before->tabs, after->spaces - before->spaces};
  if (step.tabs == 0) return step;
  const std::int64_t width = -step.spaces / step.tabs;
  const IndentStep conversion{0, 0, step.tabs < 0 ? width : -width};
  return width > 1 && conversion.explains(old_line, new_line) ? conversion : step;
}

}  // namespace swapdiff
