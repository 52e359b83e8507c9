#include "wording/short_paths.h"

#include <algorithm>
#include <span>
#include <vector>

#include "report/queries.h"
#include "support/fields.h"

namespace swapdiff {

std::string ShortPaths::of(std::string_view path) const {
  for (const FileDiff& file :
       by_name_.empty() ? std::span(report_.files) : std::span<const FileDiff>()) {
    for (const std::string_view each :
         {std::string_view(old_path_of(file.pair)), std::string_view(path_of(file.pair))}) {
      by_name_.insert({file_name(each), {each, &file}});
    }
  }
  const std::string_view name = file_name(path);
  const auto [first, last] = by_name_.equal_range(name);
  const auto own =
      std::find_if(first, last, [&](const auto& each) { return each.second.path == path; });
  std::vector<std::string> rivals;
  for (auto each = first; each != last; ++each) {
    if (each->second.path != path && (own == last || each->second.file != own->second.file))
      rivals.push_back('/' + std::string(each->second.path));
  }
  if (rivals.empty()) return std::string(name);

  // The nearest directory that no namesake has, or else as many as it takes.
  const std::string whole = '/' + std::string(path);
  const std::size_t last_slash = whole.rfind('/');
  const auto no_rival = [&](const auto& test) { return std::ranges::none_of(rivals, test); };
  for (std::size_t end = last_slash; end > 0;) {
    const std::size_t begin = whole.rfind('/', end - 1);
    const std::string directory = whole.substr(begin, end + 1 - begin);
    const std::string ending = whole.substr(begin);
    if (end != last_slash && no_rival([&](const std::string& rival) {
          return rival.find(directory) != std::string::npos;
        })) {
      std::string elided = directory.substr(1).append(ellipsis_).append("/").append(name);
      if (elided.size() < ending.size()) return elided;
    }
    if (no_rival([&](const std::string& rival) { return rival.ends_with(ending); }))
      return ending.substr(1);
    end = begin;
  }
  return std::string(path);
}

}  // namespace swapdiff
