#include "document/ignore_space.h"

#include "document/characters.h"

namespace swapdiff {
namespace {

std::string_view without_line_end(std::string_view line) {
  if (line.ends_with('\n')) line.remove_suffix(line.ends_with("\r\n") ? 2 : 1);
  return line;
}

std::string canonical_space(std::string_view space, IgnoreSpace ignore, bool ignore_blank_lines) {
  std::string canonical;
  std::string storage;
  for (bool first = true;; first = false) {
    const std::size_t line_feed = space.find('\n');
    if (line_feed == std::string_view::npos) break;
    if (first || !ignore_blank_lines) {
      canonical += significant_part(space.substr(0, line_feed + 1), ignore, storage);
      canonical += '\n';
    }
    space.remove_prefix(line_feed + 1);
  }
  if (ignore < IgnoreSpace::amount) canonical += space;
  if (ignore == IgnoreSpace::amount && !space.empty()) canonical += ' ';
  return canonical;
}

}  // namespace

std::string_view significant_part(std::string_view line, IgnoreSpace ignore, std::string& storage) {
  if (ignore == IgnoreSpace::none) return line;
  if (ignore == IgnoreSpace::cr_at_eol) return without_line_end(line);
  line = trim_end(line);
  if (ignore == IgnoreSpace::at_eol) return line;
  const std::size_t start = storage.size();
  bool after_space = false;
  for (const char c : line) {
    if (!is_space(c)) {
      storage += c;
    } else if (ignore == IgnoreSpace::amount && !after_space) {
      storage += ' ';
    }
    after_space = is_space(c);
  }
  return std::string_view(storage).substr(start);
}

bool same_line(std::string_view one, std::string_view other, IgnoreSpace ignore) {
  if (one == other) return true;
  std::string one_storage;
  std::string other_storage;
  return significant_part(one, ignore, one_storage) ==
         significant_part(other, ignore, other_storage);
}

bool is_ignorably_blank(std::string_view lines, IgnoreSpace ignore) {
  return ignore == IgnoreSpace::none ? lines.find_first_not_of('\n') == std::string_view::npos
                                     : is_blank(lines);
}

bool same_space(std::string_view one, std::string_view other, IgnoreSpace ignore,
                bool ignore_blank_lines) {
  if (one == other || ignore == IgnoreSpace::all) return true;
  if (ignore == IgnoreSpace::none && !ignore_blank_lines) return false;
  return canonical_space(one, ignore, ignore_blank_lines) ==
         canonical_space(other, ignore, ignore_blank_lines);
}

}  // namespace swapdiff
