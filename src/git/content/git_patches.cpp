#include "git/content/git_patches.h"

#include <unistd.h>

#include "git/objects/object.h"
#include "git/run_git.h"
#include "input/file_kinds.h"
#include "input/patch/patch_pairs.h"
#include "input/patch/patch_reader.h"
#include "support/fields.h"
#include "system/error.h"

namespace swapdiff::git {
namespace {

ProcessOptions inside(const std::string& directory) {
  ProcessOptions options{directory, {{"GIT_DIR", ".git"}}};
  for (const char* name : {"GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR",
                           "GIT_OBJECT_DIRECTORY", "GIT_ALTERNATE_OBJECT_DIRECTORIES"}) {
    options.environment[name] = std::nullopt;
  }
  return options;
}

bool is_submodule(const std::optional<FileVersion>& version) {
  return version && version->mode == FileMode::submodule;
}

void list_commits(FilePair& pair, const ProcessOptions& surroundings) {
  if (!is_submodule(pair.old_file) || !is_submodule(pair.new_file)) return;
  const std::string listed =
      run_git({"log", "--first-parent", "--left-right", "--no-show-signature", "--format=%m %s",
               pair.old_file->object_id + "..." + pair.new_file->object_id, "--"},
              {}, surroundings);
  for (std::string_view rest = listed; !rest.empty();)
    pair.notes.emplace_back(take_field(rest, '\n'));
}

std::vector<FilePair> files_inside(const FilePair& pair, const std::string& path,
                                   const Directories& directories, const SourceOptions& options) {
  const auto tree_of = [&](const std::optional<FileVersion>& version) {
    return is_submodule(version) ? version->object_id : empty_tree_id(directories.id_size).hex();
  };
  const auto& earlier = options.reverse ? pair.new_file : pair.old_file;
  const auto& later = options.reverse ? pair.old_file : pair.new_file;
  std::vector<std::string> arguments = {"diff", "--submodule=diff", tree_of(earlier)};
  if (!later || !later->content.view().ends_with("-dirty\n")) arguments.push_back(tree_of(later));
  std::vector<FilePair> files =
      read_patch_from_git(arguments, {}, options, inside(*directories.work_tree + path));
  for (FilePair& file : files) {
    if (file.old_file) file.old_file->path.insert(0, path + '/');
    if (file.new_file) file.new_file->path.insert(0, path + '/');
  }
  return files;
}

}  // namespace

std::vector<FilePair> read_patch_from_git(std::vector<std::string> arguments,
                                          const std::vector<std::string>& paths,
                                          const SourceOptions& options,
                                          ProcessOptions surroundings) {
  // It would override the context that makes each file whole.
  surroundings.environment["GIT_DIFF_OPTS"] = std::nullopt;
  if (options.force_text) arguments.emplace_back("--text");
  arguments.insert(
      arguments.end(),
      {"--unified=99999999", "--full-index", "--no-color", "--no-ext-diff", "--no-relative",
       "--src-prefix=a/", "--dst-prefix=b/", options.textconv ? "--textconv" : "--no-textconv",
       rename_option(options), "--"});
  arguments.insert(arguments.end(), paths.begin(), paths.end());
  PatchReader reader(all_at_once(run_git(arguments, {}, surroundings)), false);
  std::vector<FilePair> pairs;
  while (const std::optional<PatchPart> part = reader.next()) {
    if (!part->fault.empty()) throw Error("cannot follow the output of git: " + part->fault);
    for (FilePair& pair : pairs_from_patch(*part, {}, options)) {
      if (pair.excerpts && !pair.excerpts->empty()) pair.excerpts.reset();
      pairs.push_back(std::move(pair));
    }
  }
  return pairs;
}

void look_into_submodules(std::vector<FilePair>& pairs, const Directories& directories,
                          const SourceOptions& options) {
  if (options.submodule_format == SubmoduleFormat::ids || !directories.work_tree) return;
  for (FilePair& listed : std::exchange(pairs, {})) {
    FilePair& pair = pairs.emplace_back(std::move(listed));
    if (!is_submodule(pair.old_file) && !is_submodule(pair.new_file)) continue;
    const std::string path = path_of(pair);
    try {
      if (options.submodule_format == SubmoduleFormat::log) {
        list_commits(pair, inside(*directories.work_tree + path));
        continue;
      }
      for (FilePair& file : files_inside(pair, path, directories, options))
        pairs.push_back(std::move(file));
    } catch (const Error&) {
      pair.notes.emplace_back("its commits are not present");
    }
  }
}

}  // namespace swapdiff::git
