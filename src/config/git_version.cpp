#include "config/git_version.h"

#include <utility>

#include "support/fields.h"
#include "system/environment.h"
#include "system/process.h"

namespace swapdiff {

bool git_is_at_least(int minor) {
  static const std::pair<int, int> version = [] {
    const std::string answer = find_program("git") ? run_process({"git", "version"}).out : "";
    std::string_view rest = answer;
    take_prefix(rest, "git version ");
    const int major = leading_number<int>(take_field(rest, '.'));
    return std::pair(major, leading_number<int>(rest));
  }();
  return version >= std::pair(2, minor);
}

}  // namespace swapdiff
