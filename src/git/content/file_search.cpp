#include "git/content/file_search.h"

#include <sys/stat.h>

#include "git/run_git.h"
#include "support/fields.h"
#include "system/error.h"
#include "system/file.h"

namespace swapdiff::git {
namespace {

// The budget. The manual states it.
constexpr std::size_t most_found_files = 300;
constexpr std::uint64_t most_found_bytes = std::uint64_t{16} << 20;
/// Git cannot be told to stop early, so the size of the index stands for that of the search. It has
/// about 100 bytes for each file.
constexpr std::uint64_t largest_index = 10'000'000;

bool is_huge(const Directories& directories) {
  struct stat status {};
  return stat((directories.git_directory + "index").c_str(), &status) == 0 &&
         std::cmp_greater(status.st_size, largest_index);
}

}  // namespace

FileSearch search_in(const Comparison& comparison, Workspace& workspace) {
  if (comparison.grep_operand.empty()) return {};
  return [&directories = workspace.directories(), operand = comparison.grep_operand,
          snapshot = comparison.after](
             const std::vector<std::string>& words,
             const std::vector<std::string>& globs) -> std::optional<std::vector<FileVersion>> {
    if (is_huge(directories)) return std::nullopt;
    std::vector<std::string> arguments = {
        "-c", "submodule.recurse=false", "grep", "--no-color", "--full-name", "-lwzFI"};
    for (const std::string& word : words) arguments.insert(arguments.end(), {"-e", word});
    arguments.insert(arguments.end(), {operand, "--"});
    arguments.insert(arguments.end(), globs.begin(), globs.end());
    ProcessOptions options = at_top(directories);
    options.environment.merge(own_pathspecs().environment);
    try {
      const ProcessResult found = run_process(git_command(arguments), {}, options);
      if (found.status > 1 || !found.err.empty() ||
          std::cmp_greater(std::ranges::count(found.out, '\0'), most_found_files))
        return std::nullopt;
      std::vector<FileVersion> files;
      std::uint64_t bytes = 0;
      for (std::string_view rest = found.out; !rest.empty();) {
        take_prefix(rest, operand + ':');
        const std::string path(take_field(rest, '\0'));
        const std::optional<Bytes> content =
            snapshot ? snapshot(path)
                     : read_file_up_to(directories.work_tree.value() + path, most_found_bytes);
        if (!content || (bytes += content->view().size()) > most_found_bytes) return std::nullopt;
        files.push_back({path, *content, FileMode::regular, {}});
      }
      return files;
    } catch (const Error&) {
      return std::nullopt;
    }
  };
}

}  // namespace swapdiff::git
