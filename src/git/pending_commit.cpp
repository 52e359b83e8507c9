#include "git/pending_commit.h"

#include <map>
#include <set>

#include "git/comparison.h"
#include "git/content/file_set_reader.h"
#include "git/objects/tree.h"
#include "git/replay.h"
#include "support/fields.h"
#include "system/error.h"
#include "system/file.h"

namespace swapdiff::git {
namespace {

std::vector<ObjectId> parents_of_pending(bool amends, Workspace& workspace) {
  const std::optional<Revision> head = find_revision("HEAD", workspace);
  if (!head) return {};
  if (amends) return workspace.commits().read(head->id).parents;
  std::vector<ObjectId> parents = {head->id};
  const Bytes merged =
      read_file_if_present(workspace.directories().git_directory + "MERGE_HEAD").value_or(Bytes());
  for (std::string_view rest = merged.view(); !rest.empty();) {
    if (const auto id = ObjectId::from_hex(take_field(rest, '\n'))) parents.push_back(*id);
  }
  return parents;
}

/// Nothing for an octopus, for unrelated histories, and before git 2.38.
std::optional<Replay> automatic_merge(const std::vector<ObjectId>& parents, Workspace& workspace) {
  if (parents.size() != 2) return std::nullopt;
  try {
    return merge_again(parents[0], parents[1], workspace);
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// From the changes A to B and A to C, those from B to C. The index cannot always be compared with
/// B itself, since git does not have a tree that only the workspace holds.
std::vector<Change> between_results(const std::vector<Change>& to_b,
                                    const std::vector<Change>& to_c) {
  std::map<std::string, Change> by_path;
  for (const Change& change : to_b) by_path[change.path()] = {change.after, change.before};
  for (const Change& change : to_c) {
    by_path.try_emplace(change.path(), change).first->second.after = change.after;
  }
  std::vector<Change> changes;
  for (auto& [path, change] : by_path) {
    if (change.before != change.after) changes.push_back(std::move(change));
  }
  return changes;
}

std::string resolution_remark(const std::vector<Conflict>& conflicts) {
  constexpr std::size_t most_names = 3;
  std::set<std::string> paths;
  for (const Conflict& conflict : conflicts) paths.insert(conflict.paths.front());
  std::string remark = "What git merged by itself is left out.";
  std::size_t count = 0;
  for (const std::string& path : paths) {
    if (++count <= most_names) remark += (count == 1 ? " It had conflicts in " : ", ") + path;
  }
  if (count > most_names) remark += " and " + std::to_string(count - most_names) + " more";
  return count > 0 ? remark + '.' : remark;
}

}  // namespace

FileSet read_pending_commit(bool amends, const SourceOptions& options, Workspace& workspace) {
  static_cast<void>(workspace.staging());  // While libgit2 starts.
  const std::vector<ObjectId> parents = parents_of_pending(amends, workspace);
  const ObjectId base = parents.empty() ? empty_tree_id(workspace.directories().id_size)
                                        : workspace.commits().read(parents.front()).tree;
  FileSetReader reader(workspace, options, index_snapshot(workspace));
  Attributes& attributes = reader.shown().attributes();
  const Operands operands = {{{"HEAD", base, false, {}}}, {}, {}, {}};
  Comparison comparison = list_changes(operands, true, options, attributes, workspace);
  const std::optional<Replay> merge = automatic_merge(parents, workspace);
  if (merge) {
    const Pathspec all({}, workspace.directories(), attributes);
    comparison.changes = between_results(tree_changes(workspace.objects(), base, merge->tree, all),
                                         comparison.changes);
    comparison.before = tree_snapshot(workspace.objects(), merge->tree);
  }
  FileSet files = reader.read(std::move(comparison));
  if (parents.size() > 1) {
    files.remarks.push_back(merge ? resolution_remark(merge->conflicts)
                                  : "This merge is compared with its first parent.");
  }
  return files;
}

}  // namespace swapdiff::git
