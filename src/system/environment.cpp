#include "system/environment.h"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "system/path.h"

namespace swapdiff {

std::optional<std::string> environment_variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? std::optional<std::string>(value) : std::nullopt;
}

std::vector<std::string> environment_list(const char* name) {
  const std::string list = environment_variable(name).value_or("");
  std::vector<std::string> entries;
  for (std::size_t begin = 0; begin < list.size();) {
    const std::size_t end = std::min(list.find(':', begin), list.size());
    entries.push_back(list.substr(begin, end - begin));
    begin = end + 1;
  }
  return entries;
}

std::optional<std::string> find_program(const std::string& program) {
  for (const std::string& directory : environment_list("PATH")) {
    std::string candidate = join_path(directory, program);
    if (access(candidate.c_str(), X_OK) == 0) return candidate;
  }
  return std::nullopt;
}

std::optional<std::string> user_git_directory() {
  const std::string configured = environment_variable("XDG_CONFIG_HOME").value_or("");
  if (!configured.empty()) return join_path(configured, "git");
  const auto home = environment_variable("HOME");
  return home ? std::optional(join_path(*home, ".config/git")) : std::nullopt;
}

}  // namespace swapdiff
