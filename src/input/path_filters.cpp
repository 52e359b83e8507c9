#include "input/path_filters.h"

#include <fnmatch.h>
#include <algorithm>

#include "input/file_kinds.h"
#include "support/fields.h"

namespace swapdiff {

bool is_excluded(std::string_view path, const std::vector<std::string>& patterns) {
  return std::ranges::any_of(patterns, [&](std::string_view pattern) {
    take_suffix(pattern, "/");
    const bool anywhere =
        take_prefix(pattern, "**/") || pattern.find('/') == std::string_view::npos;
    if (!take_prefix(pattern, "./")) take_prefix(pattern, "/");
    const int flags = FNM_LEADING_DIR | (anywhere ? FNM_PATHNAME : 0);
    for (std::string_view rest = path; !rest.empty(); take_field(rest, '/')) {
      if (fnmatch(std::string(pattern).c_str(), std::string(rest).c_str(), flags) == 0) return true;
      if (!anywhere) break;
    }
    return false;
  });
}

void filter_by_status(std::vector<FilePair>& pairs, std::string_view letters) {
  if (letters.empty()) return;
  const auto has = [&](int letter) {
    return letters.find(static_cast<char>(letter)) != std::string_view::npos;
  };
  const bool names_wanted = letters.find_first_of("ACDMRTUXB") != std::string_view::npos;
  const auto is_unwanted = [&](const FilePair& pair) {
    const char letter = status_letter(pair.status);
    return has(letter - 'A' + 'a') || (names_wanted && !has(letter));
  };
  const auto is_not_wanted = [&](const FilePair& pair) {
    return pair.is_hidden || is_unwanted(pair);
  };
  if (std::ranges::all_of(pairs, is_not_wanted)) pairs.clear();
  if (!has('*'))
    std::erase_if(pairs,
                  [&](const FilePair& pair) { return !pair.is_hidden && is_unwanted(pair); });
}

}  // namespace swapdiff
