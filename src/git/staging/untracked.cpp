#include "git/staging/untracked.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <map>

#include "git/run_git.h"
#include "input/path_filters.h"
#include "input/text_balance.h"
#include "support/fields.h"
#include "swapdiff/text.h"
#include "system/error.h"
#include "system/file.h"

namespace swapdiff::git {
namespace {

// The budget of `find_untracked_heir`.
constexpr std::size_t most_untracked_files = 200;
constexpr std::uint64_t most_untracked_bytes = std::uint64_t{4} << 20;
constexpr std::uint64_t largest_untracked_file = std::uint64_t{1} << 20;
constexpr std::size_t most_directory_entries = 2000;

/// From the top. A directory that git does not enter, such as another repository, ends with "/".
std::vector<std::string> list_untracked(const Directories& directories,
                                        std::vector<std::string> more_words = {}) {
  ProcessOptions options = at_top(directories);
  options.environment.merge(own_pathspecs().environment);
  more_words.insert(more_words.begin(), {"ls-files", "--others", "--exclude-standard", "-z"});
  const std::string listed = run_git(more_words, {}, options);
  std::vector<std::string> paths;
  for (std::string_view rest = listed; !rest.empty();) paths.emplace_back(take_field(rest, '\0'));
  return paths;
}

/// Counts the entries below a directory against a budget, and returns whether they fit a share.
bool is_small_directory(const std::string& location, std::size_t& budget) {
  const std::size_t least_left = budget / 2;
  std::error_code failure;
  for (std::filesystem::recursive_directory_iterator at(location, failure), end;
       !failure && at != end; at.increment(failure)) {
    if (budget == least_left) return false;
    --budget;
  }
  return !failure;
}

/// Git would list a huge directory to its end, so it is asked to enter only small ones.
std::vector<std::string> list_some_untracked(const Directories& directories) {
  std::vector<std::string> files;
  std::vector<std::string> small = {"--"};
  std::size_t budget = most_directory_entries;
  for (std::string& path : list_untracked(directories, {"--directory"})) {
    if (!path.ends_with('/')) {
      files.push_back(std::move(path));
    } else if (small.size() <= most_untracked_files &&
               is_small_directory(directories.work_tree.value() + path, budget)) {
      small.push_back(":(literal)" + path);
    }
  }
  if (small.size() > 1)
    std::ranges::move(list_untracked(directories, std::move(small)), std::back_inserter(files));
  return files;
}

}  // namespace

void add_untracked_files(const Directories& directories, const Pathspec& pathspec,
                         std::vector<Change>& changes) {
  // After `git rm --cached`, a file is gone from the index and still there.
  std::map<std::string, std::size_t> gone;
  for (std::size_t index = 0; index < changes.size(); ++index) {
    if (!changes[index].after) gone[changes[index].path()] = index;
  }
  for (std::string& path : list_untracked(directories)) {
    struct stat status {};
    if (lstat((directories.work_tree.value() + path).c_str(), &status) != 0 ||
        !(S_ISREG(status.st_mode) || S_ISLNK(status.st_mode)) ||
        !pathspec.matches(path, canonical_mode(status.st_mode))) {
      continue;
    }
    const auto tracked = gone.find(path);
    Change& change = tracked != gone.end() ? changes[tracked->second] : changes.emplace_back();
    change.after = {std::move(path), canonical_mode(status.st_mode), {}, true, true};
  }
  std::ranges::stable_sort(changes, {}, &Change::path);
}

std::optional<std::string> find_untracked_heir(const Directories& directories,
                                               std::span<const FilePair> pairs,
                                               const std::vector<std::string>& excluded) {
  const TextBalance balance(pairs);
  if (!balance.loses_lines()) return std::nullopt;
  try {
    std::size_t files = 0;
    std::uint64_t bytes = 0;
    for (const std::string& path : list_some_untracked(directories)) {
      const std::string location = directories.work_tree.value() + path;
      struct stat status {};
      if (is_excluded(path, excluded) || lstat(location.c_str(), &status) != 0 ||
          !S_ISREG(status.st_mode) || std::cmp_greater(status.st_size, largest_untracked_file) ||
          access(location.c_str(), R_OK) != 0) {
        continue;
      }
      if (++files > most_untracked_files || (bytes += status.st_size) > most_untracked_bytes) break;
      const Bytes content = read_file_up_to(location, largest_untracked_file).value_or(Bytes());
      if (!is_binary(content.view()) && balance.holds_lost_lines(content.view())) return path;
    }
  } catch (const Error&) {
    // The comparison itself is whole without this look.
    return std::nullopt;
  }
  return std::nullopt;
}

}  // namespace swapdiff::git
