#include "source/location.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <vector>

#include "source/environment.h"
#include "source/file.h"
#include "source/path.h"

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

/// `candidate` is a git directory, or a file that points to one, if this returns anything.
std::optional<RepositoryLocation> inspect(const std::string& candidate) {
  struct stat status {};
  if (stat(candidate.c_str(), &status) != 0) return std::nullopt;
  const auto directory = S_ISREG(status.st_mode) ? read_pointer(candidate, "gitdir: ") : candidate;
  if (!directory || lstat(join_path(*directory, "HEAD").c_str(), &status) != 0) return std::nullopt;

  auto common = environment_variable("GIT_COMMON_DIR");
  if (!common) common = read_pointer(join_path(*directory, "commondir"), "").value_or(*directory);
  const std::string objects =
      environment_variable("GIT_OBJECT_DIRECTORY").value_or(join_path(*common, "objects"));
  if (access(objects.c_str(), X_OK) != 0 || access(join_path(*common, "refs").c_str(), X_OK) != 0) {
    return std::nullopt;
  }
  return RepositoryLocation{*directory, *common, {}, false};
}

bool is_foreign(const std::string& path) {
  struct stat status {};
  return lstat(path.c_str(), &status) != 0 || status.st_uid != geteuid();
}

std::optional<RepositoryLocation> look_in(const std::string& directory) {
  const std::string dot_git = join_path(directory, ".git");
  if (auto found = inspect(dot_git)) {
    found->work_tree = directory;
    found->foreign =
        is_foreign(directory) || is_foreign(dot_git) || is_foreign(found->git_directory);
    return found;
  }
  auto found = inspect(directory);
  if (found) found->foreign = is_foreign(directory);
  return found;
}

std::vector<std::string> ceiling_directories() {
  std::vector<std::string> ceilings;
  for (const std::string& entry : environment_list("GIT_CEILING_DIRECTORIES")) {
    if (entry.starts_with('/')) ceilings.push_back(real_path(entry).value_or(entry));
  }
  return ceilings;
}

dev_t device_of(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 ? status.st_dev : 0;
}

}  // namespace

std::optional<RepositoryLocation> locate_repository() {
  if (const auto named = environment_variable("GIT_DIR")) {
    auto found = inspect(*named);
    const auto work_tree = real_path(environment_variable("GIT_WORK_TREE").value_or(""));
    if (found && work_tree) found->work_tree = *work_tree;
    return found;
  }

  const auto start = real_path(".");
  if (!start) return std::nullopt;
  const std::vector<std::string> ceilings = ceiling_directories();
  const bool across_devices = environment_flag("GIT_DISCOVERY_ACROSS_FILESYSTEM");
  const dev_t device = device_of(*start);
  for (std::string directory = *start;;) {
    if (auto found = look_in(directory)) return found;
    if (directory == "/") return std::nullopt;
    directory = parent_of(directory);
    if (std::find(ceilings.begin(), ceilings.end(), directory) != ceilings.end() ||
        (!across_devices && device_of(directory) != device)) {
      return std::nullopt;
    }
  }
}

}  // namespace swapdiff
