#include "config/repository_location.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <vector>

#include "system/environment.h"
#include "system/file.h"
#include "system/path.h"

namespace swapdiff {
namespace {

/// Reads a file that holds one path, which may be relative to the file's own directory.
std::optional<std::string> read_pointer(const std::string& file, std::string_view prefix) {
  const auto content = read_file_if_present(file);
  if (!content || !content->view().starts_with(prefix)) return std::nullopt;
  std::string_view target = content->view().substr(prefix.size());
  while (target.ends_with('\n') || target.ends_with('\r')) target.remove_suffix(1);
  return resolve_path(parent_of(file), target);
}

const RepositoryLocation left_to_git = {{}, {}, {}, true};

bool is_plain_head(std::string_view head) {
  return head.starts_with("ref: refs/") || head.find_first_not_of("0123456789abcdef") == 40;
}

/// Returns nothing only if `candidate` is clearly no git directory, nor a file that points to one.
std::optional<RepositoryLocation> inspect(const std::string& candidate) {
  struct stat status {};
  if (stat(candidate.c_str(), &status) != 0) return std::nullopt;
  const bool is_pointer = S_ISREG(status.st_mode);
  if (!is_pointer && !S_ISDIR(status.st_mode)) return left_to_git;
  const auto directory = is_pointer ? read_pointer(candidate, "gitdir: ") : candidate;
  if (!directory || lstat(join_path(*directory, "HEAD").c_str(), &status) != 0) {
    return is_pointer ? std::optional(left_to_git) : std::nullopt;
  }
  if (!S_ISREG(status.st_mode)) return left_to_git;
  const std::string common =
      read_pointer(join_path(*directory, "commondir"), "").value_or(*directory);
  const auto has = [&](const char* part) {
    return access(join_path(common, part).c_str(), X_OK) == 0;
  };
  const bool plain = has("objects") && has("refs") &&
                     is_plain_head(read_file(join_path(*directory, "HEAD")).view());
  return plain ? RepositoryLocation{*directory, common, {}, false} : left_to_git;
}

bool is_foreign(const std::string& path) {
  struct stat status {};
  return lstat(path.c_str(), &status) != 0 || status.st_uid != geteuid();
}

std::optional<RepositoryLocation> look_in(const std::string& directory) {
  const std::string dot_git = join_path(directory, ".git");
  if (auto found = inspect(dot_git)) {
    found->work_tree = directory;
    found->needs_git |=
        is_foreign(directory) || is_foreign(dot_git) || is_foreign(found->git_directory);
    return found;
  }
  auto found = inspect(directory);
  if (found) found->needs_git |= is_foreign(directory);
  return found;
}

/// Git gives an empty value, or an empty entry in a list, a meaning of its own.
bool has_unusual_variable() {
  const auto rare = {"GIT_COMMON_DIR", "GIT_OBJECT_DIRECTORY", "GIT_DISCOVERY_ACROSS_FILESYSTEM"};
  const auto usual = {"GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"};
  const auto is_empty = [](const char* name) { return environment_variable(name) == ""; };
  const auto is_relative = [](const std::string& path) { return !path.starts_with('/'); };
  return std::any_of(rare.begin(), rare.end(), environment_variable) ||
         std::ranges::any_of(usual, is_empty) ||
         std::ranges::any_of(environment_list("GIT_CEILING_DIRECTORIES"), is_relative);
}

std::vector<std::string> ceiling_directories() {
  std::vector<std::string> ceilings = environment_list("GIT_CEILING_DIRECTORIES");
  for (std::string& entry : ceilings) entry = real_path(entry).value_or(entry);
  return ceilings;
}

dev_t device_of(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 ? status.st_dev : 0;
}

}  // namespace

std::optional<RepositoryLocation> locate_repository() {
  if (has_unusual_variable()) return left_to_git;
  if (const auto named = environment_variable("GIT_DIR")) {
    auto found = inspect(*named);
    const auto work_tree = real_path(environment_variable("GIT_WORK_TREE").value_or(""));
    if (found && work_tree) found->work_tree = *work_tree;
    return found;
  }

  const auto start = real_path(".");
  if (!start) return std::nullopt;
  const std::vector<std::string> ceilings = ceiling_directories();
  const dev_t device = device_of(*start);
  for (std::string directory = *start;;) {
    if (auto found = look_in(directory)) return found;
    if (directory == "/") return std::nullopt;
    directory = parent_of(directory);
    if (std::find(ceilings.begin(), ceilings.end(), directory) != ceilings.end() ||
        device_of(directory) != device) {
      return std::nullopt;
    }
  }
}

}  // namespace swapdiff
