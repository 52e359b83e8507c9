#include "input/patch/patch_paths.h"

#include <algorithm>
#include <tuple>

#include "support/fields.h"

namespace swapdiff {
namespace {

/// Takes a quoted path off the front of a text.
std::string take_quoted(std::string_view& text) {
  constexpr std::string_view names = "abtnvfr";
  constexpr std::string_view named = "\a\b\t\n\v\f\r";
  std::string path;
  for (text.remove_prefix(1); !text.empty() && !take_prefix(text, "\""); text.remove_prefix(1)) {
    if (text.size() == 1 || !take_prefix(text, "\\")) {
      path += text.front();
    } else if (text.size() >= 3 && text.find_first_not_of("01234567") >= 3) {
      path += static_cast<char>(leading_number<unsigned>(text.substr(0, 3), 8));
      text.remove_prefix(2);
    } else {
      const std::size_t name = names.find(text.front());
      path += name == std::string_view::npos ? text.front() : named[name];
    }
  }
  return path;
}

/// The whole directories and the name with which two paths end.
std::string_view shared_ending(std::string_view one, std::string_view other) {
  std::size_t size =
      std::mismatch(one.rbegin(), one.rend(), other.rbegin(), other.rend()).first - one.rbegin();
  const auto starts_name = [&](std::string_view path) {
    return size == path.size() || path[path.size() - size - 1] == '/';
  };
  while (size > 0 && !(starts_name(one) && starts_name(other))) --size;
  return one.substr(one.size() - size);
}

/// But for a rename, whose paths stand in other lines too, both end alike.
std::size_t space_between_paths(std::string_view both) {
  constexpr std::size_t longest_paths = 16'384;
  std::size_t best =
      std::min(both.find(both.find(" b/") != std::string_view::npos ? " b/" : " "), both.size());
  std::size_t longest = 0;
  for (std::size_t at = both.find(' '); at < longest_paths; at = both.find(' ', at + 1)) {
    const std::size_t size = shared_ending(both.substr(0, at), both.substr(at + 1)).size();
    if (size > longest) std::tie(best, longest) = std::pair(at, size);
  }
  return best;
}

bool has_usual_prefix(std::string_view path) {
  return path.find('/') == 1 && path.find_first_of("abciwo12") == 0;
}

}  // namespace

std::string unquoted_path(std::string_view field) {
  return field.starts_with('"') ? take_quoted(field) : std::string(take_field(field, '\t'));
}

Sides<std::string> split_git_paths(std::string_view both) {
  if (both.starts_with('"')) {
    std::string first = take_quoted(both);
    take_prefix(both, " ");
    return {std::move(first), unquoted_path(both)};
  }
  std::size_t space = both.find(" \"");
  if (space == std::string_view::npos) space = space_between_paths(both);
  return {std::string(both.substr(0, space)),
          unquoted_path(both.substr(std::min(space + 1, both.size())))};
}

Sides<std::string> without_prefixes(Sides<std::string> paths, bool is_from_git) {
  const auto& [before, after] = paths;
  if (before == after) return paths;
  if (is_from_git ? has_usual_prefix(before) && has_usual_prefix(after)
                  : before.starts_with("a/") && after.starts_with("b/")) {
    return {before.substr(2), after.substr(2)};
  }
  const std::string ending(is_from_git ? shared_ending(before, after) : "");
  return ending.empty() ? paths : Sides<std::string>{ending, ending};
}

}  // namespace swapdiff
