#include "git/comparison.h"

#include <sys/stat.h>

#include <algorithm>

#include "git/objects/tree.h"
#include "git/staging/untracked.h"
#include "system/descriptor.h"
#include "system/error.h"
#include "system/format.h"

namespace swapdiff::git {
namespace {

const std::string& require_work_tree(const Directories& directories) {
  if (!directories.work_tree) throw Error("this comparison needs a work tree; name two revisions");
  return *directories.work_tree;
}

ObjectId tree_of(const Revision& revision, Workspace& workspace) {
  const auto tree = workspace.commits().as_tree(revision.id);
  if (!tree) throw Error(formatted("cannot compare the blob '{}' with a tree", revision.name));
  return *tree;
}

bool is_blob(const Revision& revision, Workspace& workspace) {
  ObjectStore& objects = workspace.objects();
  return revision.file || objects.type_of(objects.peel_tags(revision.id)) == ObjectType::blob;
}

Version blob_version(const Revision& blob, Workspace& workspace) {
  if (blob.file) return *blob.file;
  return {blob.name, FileMode::regular, workspace.objects().peel_tags(blob.id)};
}

Version file_version(const std::string& typed, const Directories& directories) {
  const std::string path = repository_path(directories, typed);
  struct stat status {};
  if (lstat((require_work_tree(directories) + path).c_str(), &status) != 0) {
    throw_system_error("cannot read '" + typed + "'");
  }
  if (!S_ISREG(status.st_mode) && !S_ISLNK(status.st_mode)) {
    throw Error(formatted("cannot compare a blob with '{}', which is not a file", typed));
  }
  return {path, canonical_mode(status.st_mode), {}, true, true};
}

std::vector<Change> compare_blobs(const Operands& operands, Workspace& workspace) {
  const std::vector<Revision>& blobs = operands.revisions;
  if (blobs.size() + operands.pathspecs.size() != 2) {
    throw Error(formatted("the blob '{}' needs one other blob or one file to be compared with",
                          blobs[0].name));
  }
  Version before = blob_version(blobs[0], workspace);
  if (blobs.size() == 1) {
    Version after = file_version(operands.pathspecs[0], workspace.directories());
    if (!blobs[0].file) before = {after.path, after.mode, before.id};
    return {{std::move(before), std::move(after)}};
  }
  if (!is_blob(blobs[1], workspace)) {
    throw Error(formatted("cannot compare the blob '{}' with a tree", blobs[0].name));
  }
  Version after = blob_version(blobs[1], workspace);
  if (before.id == after.id && before.mode == after.mode) return {};
  return {{std::move(before), std::move(after)}};
}

/// The old and the new one of two or more trees.
std::pair<ObjectId, ObjectId> choose_trees(const Operands& operands, Workspace& workspace) {
  const std::vector<Revision>& revisions = operands.revisions;
  if (const auto& fork = operands.fork) {
    if (!fork->base)
      throw Error(formatted("'{}' has no merge base{}", fork->name, advice_if_shallow(workspace)));
    const auto of_fork = [&](const Revision& revision) { return revision.name == fork->name; };
    if (revisions.size() > std::count_if(revisions.begin(), revisions.end(), of_fork) + 2UL) {
      throw Error(formatted("'{}' cannot be compared with further revisions", fork->name));
    }
    return {workspace.commits().read(*fork->base).tree, workspace.commits().read(fork->tip).tree};
  }
  if (revisions.size() == 2) {
    const bool swapped = revisions[1].excluded;
    return {tree_of(revisions[swapped ? 1 : 0], workspace),
            tree_of(revisions[swapped ? 0 : 1], workspace)};
  }
  // A merge and its parents. Git would combine the diffs, which hides what came from one parent.
  const auto merge = std::find_if(revisions.begin(), revisions.end(),
                                  [](const Revision& revision) { return !revision.excluded; });
  if (merge == revisions.end()) throw Error("every revision to compare is excluded");
  return {tree_of(revisions[merge == revisions.begin() ? 1 : 0], workspace),
          tree_of(*merge, workspace)};
}

ObjectId head_tree(Workspace& workspace) {
  const auto head = find_revision("HEAD", workspace);
  return head ? tree_of(*head, workspace) : empty_tree_id(workspace.directories().id_size);
}

template <class List>
Comparison compare_by(const List& list, const Pathspec& pathspec, Snapshot before, Snapshot after,
                      std::string grep_operand) {
  Comparison comparison = {list(pathspec), std::move(before), std::move(after)};
  comparison.grep_operand = std::move(grep_operand);
  if (!pathspec.words().empty())
    comparison.list_whole = [list, all = pathspec.everything()] { return list(all); };
  return comparison;
}

}  // namespace

Snapshot tree_snapshot(ObjectStore& objects, const ObjectId& tree) {
  return [&objects, tree](const std::string& path) -> std::optional<Bytes> {
    const std::optional<Version> file = find_in_tree(objects, tree, path);
    if (!file || !is_file(file->mode)) return std::nullopt;
    return objects.read(file->id, ObjectType::blob);
  };
}

Snapshot index_snapshot(Workspace& workspace) {
  return [&workspace](const std::string& path) -> std::optional<Bytes> {
    auto file = workspace.staging().find(path, 0);
    if (!file) file = workspace.staging().find(path, 2);
    if (!file || !is_file(file->mode)) return std::nullopt;
    return workspace.objects().read(file->id, ObjectType::blob);
  };
}

Comparison compare_trees(ObjectStore& objects, const ObjectId& before, const ObjectId& after,
                         const Pathspec& pathspec) {
  return compare_by(
      [&objects, before, after](const Pathspec& paths) {
        return tree_changes(objects, before, after, paths);
      },
      pathspec, tree_snapshot(objects, before), tree_snapshot(objects, after), after.hex());
}

bool uses_index(const Operands& operands) {
  return operands.revisions.size() < 2;
}

Comparison list_changes(const Operands& operands, bool cached, const SourceOptions& options,
                        Attributes& attributes, Workspace& workspace) {
  const std::vector<Revision>& revisions = operands.revisions;
  const bool of_blobs = !revisions.empty() && is_blob(revisions[0], workspace);
  if (cached && (of_blobs || revisions.size() > 1)) {
    throw Error("--cached takes at most one revision, and no blob");
  }
  if (options.untracked == Untracked::demanded && (cached || of_blobs || !uses_index(operands)))
    throw Error("--untracked needs a comparison with the work tree");
  if (of_blobs) return {compare_blobs(operands, workspace)};

  const Pathspec pathspec(operands.pathspecs, workspace.directories(), attributes);
  if (!uses_index(operands)) {
    const auto [before, after] = choose_trees(operands, workspace);
    return compare_trees(workspace.objects(), before, after, pathspec);
  }
  const Submodules submodules = submodules_for(options);
  std::optional<ObjectId> tree;
  if (!revisions.empty()) tree = tree_of(revisions[0], workspace);
  if (cached && !tree) tree = head_tree(workspace);
  Snapshot before = tree ? tree_snapshot(workspace.objects(), *tree) : index_snapshot(workspace);
  if (cached) {
    const auto staged = [&workspace, tree, submodules](const Pathspec& paths) {
      return workspace.staging().staged(tree.value(), paths, submodules);
    };
    return compare_by(staged, pathspec, std::move(before), index_snapshot(workspace), "--cached");
  }
  require_work_tree(workspace.directories());
  const auto unstaged = [&workspace, &options, tree, submodules](const Pathspec& paths) {
    std::vector<Change> changes =
        workspace.staging().in_work_tree(tree, paths, submodules, options.conflict_stage);
    if (options.untracked >= Untracked::shown)
      add_untracked_files(workspace.directories(), paths, changes);
    return changes;
  };
  return compare_by(unstaged, pathspec, std::move(before), {}, "--untracked");
}

}  // namespace swapdiff::git
