#include "git/directories.h"

#include <algorithm>

#include "config/repository_location.h"
#include "git/run_git.h"
#include "support/fields.h"
#include "system/environment.h"
#include "system/path.h"

namespace swapdiff::git {
namespace {

std::string with_slash(const std::string& directory) {
  return directory.ends_with('/') ? directory : directory + '/';
}

/// As given, and absent if there is none.
std::optional<std::string> work_tree_of(const RepositoryLocation& location, const Config& config) {
  if (auto named = environment_variable("GIT_WORK_TREE")) return named;
  // These two settings are for the main work tree, not for linked ones.
  if (location.git_directory == location.common_directory) {
    if (config.boolean("core.bare").value_or(false)) return std::nullopt;
    // Git takes it from the repository's own file alone.
    if (config.find("core.worktree") != nullptr) {
      const auto set =
          Config::load_file(join_path(location.git_directory, "config")).string("core.worktree");
      if (set) return resolve_path(location.git_directory, *set);
    }
  }
  if (environment_variable("GIT_DIR")) {
    if (environment_variable("GIT_IMPLICIT_WORK_TREE") == "0") return std::nullopt;
    return ".";
  }
  return location.work_tree.empty() ? std::nullopt : std::optional(location.work_tree);
}

/// Returns nothing where git must decide, or must say what is wrong.
std::optional<Directories> find_directly(const Config& config) {
  const auto location = locate_repository();
  if (!location || location->needs_git || has_extensions(config) ||
      (location->work_tree.empty() && config.string("safe.bareRepository"))) {
    return std::nullopt;
  }
  const auto git_directory = real_path(location->git_directory);
  const auto common_directory = real_path(location->common_directory);
  if (!git_directory || !common_directory) return std::nullopt;
  Directories directories{with_slash(*git_directory), with_slash(*common_directory), {}, {}};
  if (const auto named = work_tree_of(*location, config)) {
    const auto top = real_path(*named);
    if (!top) return std::nullopt;
    directories.work_tree = with_slash(*top);
  }
  return directories;
}

/// Asks for one path at a time, since a path may hold a newline.
std::optional<std::string> ask_for_directory(const std::string& option) {
  ProcessResult result = run_process(git_command({"rev-parse", option}));
  if (result.status != 0 || result.out.empty()) return std::nullopt;
  result.out.pop_back();
  return with_slash(real_path(result.out).value_or(result.out));
}

Directories find_with_git() {
  const std::string answers = run_git({"rev-parse", "--show-object-format", "--absolute-git-dir"});
  std::string_view rest = answers;
  Directories directories;
  directories.id_size = take_field(rest, '\n') == "sha256" ? sha256_size : sha1_size;
  take_suffix(rest, "\n");
  directories.git_directory = with_slash(std::string(rest));
  directories.common_directory =
      ask_for_directory("--git-common-dir").value_or(directories.git_directory);
  directories.work_tree = ask_for_directory("--show-toplevel");
  return directories;
}

}  // namespace

Directories find_directories(const Config& config) {
  std::optional<Directories> directories = find_directly(config);
  if (!directories) directories = find_with_git();
  const std::string current = with_slash(real_path(".").value_or(""));
  if (directories->work_tree && current.starts_with(*directories->work_tree)) {
    directories->prefix = current.substr(directories->work_tree->size());
  }
  return std::move(*directories);
}

bool has_extensions(const Config& config) {
  const auto is_extension = [](const Config::Entry& entry) {
    return entry.key.starts_with("extensions.");
  };
  return config.integer("core.repositoryFormatVersion").value_or(0) > 1 ||
         std::any_of(config.entries().begin(), config.entries().end(), is_extension);
}

}  // namespace swapdiff::git
