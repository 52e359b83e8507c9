#include "git/content/git_conversion.h"

#include "git/run_git.h"
#include "git/staging/raw_diff.h"
#include "support/fields.h"
#include "system/error.h"

namespace swapdiff::git {
namespace {

/// Each path with a prefix, in groups that fit a command line.
std::vector<std::vector<std::string>> in_batches(const std::vector<std::string>& paths,
                                                 const std::string& prefix) {
  constexpr std::size_t batch_bytes = std::size_t{64} << 10;
  std::vector<std::vector<std::string>> batches;
  std::size_t bytes = batch_bytes;
  for (const std::string& path : paths) {
    if (bytes >= batch_bytes) {
      batches.emplace_back();
      bytes = 0;
    }
    bytes += batches.back().emplace_back(prefix + path).size() + sizeof(char*);
  }
  return batches;
}

/// Removes the patch that creates one file, and returns that file.
StoredForm take_created_file(std::string_view& patch, FileMode mode) {
  constexpr std::string_view header = "diff --git ";
  if (!patch.starts_with(header)) throw Error("cannot follow the output of 'git diff'");
  take_field(patch, '\n');
  StoredForm form;
  std::string content;
  bool in_hunk = false;
  while (!patch.empty() && !patch.starts_with(header)) {
    std::string_view line = take_field(patch, '\n');
    if (in_hunk && take_prefix(line, "+")) {
      content.append(line) += '\n';
    } else if (in_hunk && content.ends_with('\n')) {
      content.pop_back();  // "\ No newline at end of file"
    } else if (take_prefix(line, "index ")) {
      form.id = ObjectId::from_hex(line.substr(line.rfind('.') + 1)).value_or(ObjectId());
    }
    in_hunk = in_hunk || line.starts_with("@@");
  }
  if (std::string_view line = content; mode == FileMode::submodule) {
    take_suffix(line, "\n");
    form.dirty = take_suffix(line, "-dirty");
    form.id = ObjectId::from_hex(line.substr(line.rfind(' ') + 1)).value_or(ObjectId());
  }
  form.content = Bytes(std::move(content));
  return form;
}

}  // namespace

// No command prints a converted file, and `hash-object -w` would write to the repository. But
// against the empty tree, a file's patch is the whole of its converted content.
StoredForms convert_with_git(const std::vector<std::string>& paths, Submodules submodules,
                             const Directories& directories) {
  StoredForms forms;
  for (const auto& batch : in_batches(paths, ":(top,literal)")) {
    const RawDiff diff = run_raw_diff({"--patch", "--text", "--full-index", "--submodule=short",
                                       empty_tree_id(directories.id_size).hex()},
                                      batch, submodules, own_pathspecs());
    std::string_view patch = diff.patch;
    for (const Change& change : diff.changes) {
      if (change.is_unmerged()) {
        take_field(patch, '\n');
      } else {
        forms[change.path()] = take_created_file(patch, change.after->mode);
      }
    }
  }
  return forms;
}

StoredForm convert_without_index(const Version& file, const Directories& directories) {
  const ProcessResult result =
      run_process(git_command({"diff", "--no-index", "--text", "--full-index", "--no-color",
                               "--no-ext-diff", "--no-textconv", "--no-relative", "--", "/dev/null",
                               file.path == "-" ? "./-" : file.path}),
                  {}, at_top(directories));
  if (result.status > 1 || result.out.empty()) throw Error(failure_reason(result));
  std::string_view patch = result.out;
  return take_created_file(patch, file.mode);
}

StoredForms hash_with_git(const std::vector<std::string>& paths, const Directories& directories) {
  StoredForms forms;
  for (const auto& batch : in_batches(paths, "")) {
    std::vector<std::string> arguments = {"hash-object", "--"};
    arguments.insert(arguments.end(), batch.begin(), batch.end());
    const std::string output = run_git(arguments, {}, at_top(directories));
    std::string_view ids = output;
    for (const std::string& path : batch) {
      forms[path].id = ObjectId::from_hex(take_field(ids, '\n')).value_or(ObjectId());
    }
  }
  return forms;
}

}  // namespace swapdiff::git
