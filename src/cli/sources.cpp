#include "cli/sources.h"

#include <algorithm>

#include "cli/file_by_file.h"
#include "input/disk/external_diff.h"
#include "input/disk/no_index.h"
#include "input/file_kinds.h"
#include "input/path_filters.h"

namespace swapdiff {
namespace {

std::vector<FilePair> read_files(const Settings& settings, const SourceOptions& options) {
  const std::vector<std::string> words = settings.all_operands();
  if (settings.origin == Origin::external_diff) return read_external_diff(words, options);
  if (settings.origin == Origin::difftool) {
    const std::vector<std::string> of_helper = renaming_difftool_arguments(words[0], words[1]);
    if (!of_helper.empty()) return read_external_diff(of_helper, options);
    return compare_for_difftool(words[0], words[1], words.size() > 2 ? words[2] : "", options);
  }
  std::vector<FilePair> pairs = compare_paths(words[0], words[1], options);
  if (pairs.size() != 1 || settings.labels.empty()) return pairs;
  if (pairs[0].old_file) pairs[0].old_file->path = settings.labels.front();
  if (pairs[0].new_file && settings.labels.size() > 1)
    pairs[0].new_file->path = settings.labels.back();
  return pairs;
}

}  // namespace

FileSet read_comparison(const Settings& settings, const Config& config, const Plan& plan,
                        std::optional<Repository>& repository) {
  FileSet files =
      settings.origin == Origin::repository
          ? repository.emplace(config).compare(settings.selection, settings.cached, plan.source)
          : FileSet{read_files(settings, plan.source)};
  if (settings.origin == Origin::difftool || settings.origin == Origin::external_diff) {
    std::erase_if(files.pairs, [&](const FilePair& pair) {
      return is_excluded(path_of(pair), plan.source.excluded);
    });
    add_rest_of_change(config, plan, files);
  }
  return files;
}

std::size_t count_shown(const FileSet& files) {
  return std::ranges::count(files.pairs, false, &FilePair::is_hidden);
}

}  // namespace swapdiff
