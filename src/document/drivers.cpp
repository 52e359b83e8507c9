#include "document/drivers.h"

#include <algorithm>
#include <array>

#include "document/words.h"

namespace swapdiff {
namespace {

/// Each list is separated by spaces. A driver without one of starts goes by the look of a line.
struct Driver {
  std::string_view names;
  std::string_view starts = {};
  std::string_view modifiers = {};
  bool also_by_look = false;
};

constexpr auto drivers = std::to_array<Driver>({
    {"python", "class def", "async"},
    {"ruby", "class module def"},
    {"golang", "func type"},
    {"rust", "struct enum union mod trait fn impl macro_rules",
     "pub (crate) (super) async const unsafe extern \"C\""},
    {"php", "function class interface trait enum",
     "public protected private static abstract final"},
    {"kotlin", "fun class interface object",
     "public protected private internal open override abstract data sealed enum suspend inline"},
    {"java csharp", "class interface enum record struct namespace",
     "public protected private internal static abstract final sealed partial", true},
    {"perl", "package sub BEGIN END =head1 =head2 =head3 =head4"},
    {"elixir", "def defp defmacro defmacrop defmodule defprotocol defimpl test"},
    {"ada pascal fortran matlab",
     "procedure function package subroutine program module constructor destructor classdef",
     "recursive pure class"},
    {"tex", R"(\part \chapter \section \subsection \subsubsection)"},
    {"html", "<h1 <h2 <h3 <h4 <h5 <h6"},
    {"scheme", "(define (library (module"},
    {"objc", "- + @interface @implementation @protocol", "", true},
    {"bash r", "function", "", true},
    {"ini", "["},
    {"bibtex", "@"},
    {"css dts"},
    {"cpp markdown"},
});

/// Removes one of the items if the text starts with it, and not in the middle of a word.
bool take_any(std::string_view& text, std::string_view list) {
  while (!list.empty()) {
    const std::string_view item = take_item(list);
    if (text.size() < item.size() || lower_case(text.substr(0, item.size())) != lower_case(item))
      continue;
    if (text.size() > item.size() && is_ascii_word_part(item.back()) &&
        is_ascii_word_part(text[item.size()]))
      continue;
    text = trim_start(text.substr(item.size()));
    return !text.starts_with('=') && !text.starts_with('.');
  }
  return false;
}

const Driver* find_built_in(std::string_view name) {
  if (name.empty()) return nullptr;
  const auto* found =
      std::ranges::find_if(drivers, [&](const Driver& each) { return has_item(each.names, name); });
  return found != drivers.end() ? found : nullptr;
}

bool starts_with_name(std::string_view line) {
  return !line.empty() &&
         (line.front() == '$' || (is_ascii_word_part(line.front()) && line.front() > '9'));
}

bool is_label(std::string_view line) {
  const std::string_view rest =
      trim_start({std::ranges::find_if_not(line, is_ascii_word_part), line.end()});
  return rest.starts_with(':') &&
         (is_blank(rest.substr(1)) || trim_start(rest.substr(1)).starts_with('/'));
}

bool is_markdown_title(std::string_view line) {
  constexpr std::size_t deepest = 6;
  const std::string_view words = trim_start(line);
  const std::size_t level = words.find_first_not_of('#');
  return indentation(line) < 4 && level >= 1 && level <= deepest && is_space(words[level]);
}

}  // namespace

bool is_built_in_driver(std::string_view name) {
  return find_built_in(name) != nullptr;
}

std::optional<std::string_view> heading_by_driver(std::string_view driver, const Document& document,
                                                  LineIndex line) {
  const auto only_if = [](bool holds, std::string_view heading) {
    return holds ? std::optional(heading) : std::nullopt;
  };
  const std::string_view whole = document.text().line(line);
  if (driver == "markdown") return only_if(is_markdown_title(whole), whole);
  if (driver == "cpp") return only_if(starts_with_name(whole) && !is_label(whole), whole);
  const Driver* known = find_built_in(driver);
  if (known == nullptr) return only_if(starts_with_name(whole), whole);
  const std::string_view words = trim(whole);
  if (known->starts.empty()) return only_if(words.ends_with('{'), words);
  std::string_view rest = words;
  while (take_any(rest, known->modifiers)) {
  }
  return only_if(take_any(rest, known->starts) ||
                     (known->also_by_look && document.outline().definition_at(line)),
                 words);
}

}  // namespace swapdiff
