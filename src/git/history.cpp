#include "git/history.h"

#include <algorithm>
#include <set>
#include <unordered_set>

#include "git/commit_list.h"
#include "git/comparison.h"
#include "git/content/file_set_reader.h"
#include "git/content/git_patches.h"
#include "git/objects/tree.h"
#include "git/revisions.h"
#include "git/run_git.h"
#include "input/file_kinds.h"
#include "support/fields.h"
#include "system/error.h"
#include "system/format.h"

namespace swapdiff::git {
namespace {

/// What the ChangeReaders of one walk share.
struct WalkContext {
  WalkContext(Workspace& workspace, SourceOptions source_options, std::vector<std::string> words)
      : objects(workspace.objects()),
        commits(workspace.commits()),
        options(std::move(source_options)),
        files(workspace, options),
        pathspec(std::move(words), workspace.directories(), pairs.attributes()),
        all_paths({}, workspace.directories(), pairs.attributes()) {}

  /// A stash keeps its untracked files in a third parent of their own.
  [[nodiscard]] std::vector<Change> untracked_files(const CommitNode& commit) const {
    if (commit.parents.size() != 3) return {};
    const CommitNode third = commits.read(commit.parents.back());
    if (!third.parents.empty() || !describe(third).message.starts_with("untracked files on "))
      return {};
    return tree_changes(objects, {}, third.tree, pathspec);
  }

  /// The empty id stands for no parent.
  [[nodiscard]] Comparison compare(const CommitNode& commit, const ObjectId& parent) const {
    Comparison comparison = compare_trees(objects, tree_of(parent), commit.tree, pathspec);
    if (const std::vector<Change> more = untracked_files(commit);
        !more.empty() && parent == commit.parents.front()) {
      comparison.changes.insert(comparison.changes.end(), more.begin(), more.end());
      std::ranges::stable_sort(comparison.changes, {}, &Change::path);
    }
    return comparison;
  }

  [[nodiscard]] ObjectId tree_of(const ObjectId& commit) const {
    return commit.empty() ? commit : commits.read(commit).tree;
  }

  ObjectStore& objects;
  const CommitReader& commits;
  const SourceOptions options;
  FileSetReader files;
  PairReader& pairs = files.shown();
  Pathspec pathspec;
  Pathspec all_paths;
};

ObjectId first_parent(const CommitNode& commit) {
  return commit.parents.empty() ? ObjectId() : commit.parents.front();
}

std::vector<ObjectId> named_commits(const Operands& operands, Workspace& workspace) {
  std::vector<Revision> revisions = operands.revisions;
  if (revisions.empty()) {
    auto head = find_revision("HEAD", workspace);
    if (!head) throw Error("the current branch has no commits yet");
    revisions.push_back(std::move(*head));
  }
  std::vector<ObjectId> commits;
  std::unordered_set<ObjectId, ObjectId::Hash> seen;
  for (const Revision& revision : revisions) {
    const auto commit = workspace.commits().as_commit(revision.id);
    if (!commit) throw Error(formatted("'{}' is not a commit", revision.name));
    if (seen.insert(*commit).second) commits.push_back(*commit);
  }
  return commits;
}

/// What a merge holds that git would not have put there, each path marked as in conflict. Where git
/// cannot merge again, as for an octopus or before 2.36, that is all that differs from any parent.
ChangeReader merge_reader(const std::shared_ptr<WalkContext>& context, const CommitNode& merge) {
  return [context, id = merge.id.hex(), has_two_parents = merge.parents.size() == 2] {
    const auto list = [&](const char* how) {
      return git_command({"-c", "log.diffMerges=separate", "show", how, "--name-only", "-z",
                          "--format=", "--no-renames", "--no-relative", "--no-show-signature",
                          "--ignore-submodules=none", "-O/dev/null", id, "--"});
    };
    ProcessResult listed = {1, {}, {}};
    if (has_two_parents) listed = run_process(list("--remerge-diff"));
    if (listed.status != 0) listed.out = output_of(list("-m"));
    std::set<std::string> paths;
    for (std::string_view rest = listed.out; !rest.empty();) paths.emplace(take_field(rest, '\0'));
    std::vector<Change> changes;
    for (const std::string& path : paths) {
      if (!path.empty() && context->pathspec.matches(path, FileMode::submodule)) {
        changes.push_back(Change::conflict(path));
      }
    }
    return context->files.read({std::move(changes)});
  };
}

/// The objects of a remerge are git's alone, so its files come from a patch.
ChangeReader resolution_reader(const std::shared_ptr<WalkContext>& context, const CommitNode& merge,
                               const std::optional<std::vector<Change>>& chosen) {
  return [context, id = merge.id.hex(), chosen] {
    std::vector<FilePair> pairs = read_patch_from_git(
        {"show", "--remerge-diff", "--format=", "--no-show-signature", "--submodule=short", id},
        chosen ? std::vector<std::string>() : context->pathspec.words(), context->options);
    const ListingRules& rules = context->pairs.rules();
    std::erase_if(pairs, [&](const FilePair& pair) {
      return !path_of(pair).starts_with(rules.relative_to());
    });
    context->pairs.describe(pairs, {});
    rules.arrange(pairs);
    std::erase_if(pairs, [&](const FilePair& pair) {
      return chosen && std::ranges::count(*chosen, path_of(pair), &Change::path) == 0;
    });
    return FileSet{std::move(pairs)};
  };
}

/// Undoes what `--relative` did to git's list. The start that it cut need not be a whole name.
void restore_paths(const std::string& start, const ObjectId& parent, const CommitNode& commit,
                   const WalkContext& context, std::vector<Change>& changes) {
  if (start.empty()) return;
  std::set<std::string> changed;
  if (!start.ends_with('/')) {
    for (const Change& change :
         tree_changes(context.objects, context.tree_of(parent), commit.tree, context.all_paths))
      changed.insert(change.path());
  }
  for (Change& change : changes) {
    for (auto* version : {&change.before, &change.after}) {
      if (!*version) continue;
      std::string& path = (*version)->path;
      if (!start.ends_with('/') && !changed.contains(start + path)) path.insert(0, 1, '/');
      path.insert(0, start);
    }
  }
}

class Walker {
 public:
  Walker(Workspace& workspace, std::shared_ptr<WalkContext> context, const HistoryOptions& history,
         const std::function<void(Commit, ChangeReader)>& visit)
      : workspace_(workspace), context_(std::move(context)), history_(history), visit_(visit) {}

  void visit_named(const ObjectId& id) {
    const CommitNode commit = read(id);
    if (commit.parents.size() > 1 && !history_.merges) return;
    if (context_->pathspec.words().empty() ||
        !context_->compare(commit, first_parent(commit)).changes.empty()) {
      visit(commit, {}, false);
    }
  }

  void visit_listed(CommitList::Entry entry, bool walks) {
    const CommitNode commit = read(entry.id);
    if (!history_.chooses_files) return visit(commit, {}, walks);
    if (commit.parents.size() < 2 || history_.merge_diff != MergeDiff::each_parent)
      return visit(commit, std::move(entry.changes), walks);
    Commit described = describe(commit);
    described.compared_with = entry.parent.value_or(ObjectId()).hex();
    described.serial = std::ranges::find(commit.parents, entry.parent) - commit.parents.begin();
    visit_(described,
           reader(commit, entry.parent.value_or(first_parent(commit)), std::move(entry.changes)));
  }

 private:
  [[nodiscard]] CommitNode read(const ObjectId& id) const {
    CommitNode commit = workspace_.commits().read(id);
    if (context_->options.exhaustive) require_parents(commit, workspace_);
    return commit;
  }

  void visit(const CommitNode& commit, std::optional<std::vector<Change>> chosen, bool walks) {
    const MergeDiff how = commit.parents.size() > 1 ? history_.merge_diff : MergeDiff::first_parent;
    Commit described = describe(commit);
    if (how != MergeDiff::first_parent && context_->options.exhaustive)
      return visit_(described,
                    walks ? merge_reader(context_, commit) : reader(commit, first_parent(commit)));
    if (how == MergeDiff::first_parent || (how == MergeDiff::usual && !history_.ancestors))
      return visit_(described, reader(commit, first_parent(commit), std::move(chosen)));
    if (how == MergeDiff::remerge && commit.parents.size() == 2)
      return visit_(described, resolution_reader(context_, commit, chosen));
    if (how == MergeDiff::remerge) {
      described.remark = "git cannot merge the octopus " + commit.id.hex() + " again";
      if (!walks) throw Error(described.remark);
    }
    if (how == MergeDiff::each_parent && visit_each_parent(commit, described)) return;
    described.is_compared = how == MergeDiff::each_parent;
    visit_(described, [] { return FileSet(); });
  }

  /// As git does, it leaves out a parent from which nothing differs. Returns false if that is all.
  bool visit_each_parent(const CommitNode& commit, Commit described) {
    for (const ObjectId& parent : commit.parents) {
      std::vector<Change> changes = context_->compare(commit, parent).changes;
      context_->pairs.rules().drop_unlisted(changes);
      if (changes.empty()) continue;
      described.compared_with = parent.hex();
      visit_(described, reader(commit, parent));
      ++described.serial;
    }
    return described.serial > 0;
  }

  [[nodiscard]] ChangeReader reader(const CommitNode& commit, const ObjectId& parent,
                                    std::optional<std::vector<Change>> chosen = {}) const {
    return [context = context_, commit, parent, chosen = std::move(chosen)] {
      if (!chosen) return context->files.read(context->compare(commit, parent));
      std::vector<Change> changes = *chosen;
      restore_paths(context->pairs.rules().relative_to(), parent, commit, *context, changes);
      const ObjectId before = context->tree_of(parent);
      Comparison comparison = {std::move(changes), tree_snapshot(context->objects, before),
                               tree_snapshot(context->objects, commit.tree), true};
      comparison.grep_operand = commit.tree.hex();
      comparison.list_whole = [&] {
        return tree_changes(context->objects, before, commit.tree, context->all_paths);
      };
      return context->files.read(std::move(comparison));
    };
  }

  Workspace& workspace_;
  std::shared_ptr<WalkContext> context_;
  const HistoryOptions& history_;
  const std::function<void(Commit, ChangeReader)>& visit_;
};

}  // namespace

void require_parents(const CommitNode& commit, const Workspace& workspace) {
  if (!commit.cut_off) return;
  throw Error(formatted("cannot check {} without its parent{}", commit.id.hex(),
                        advice_if_shallow(workspace)));
}

void walk_history(Workspace& workspace, const Selection& selection, HistoryOptions history,
                  const SourceOptions& options,
                  const std::function<void(Commit, ChangeReader)>& visit) {
  const bool may_choose = history.ancestors && !options.exhaustive;
  const bool may_follow = may_choose && workspace.config().boolean("log.follow").value_or(false);
  history.chooses_files |= may_choose && !options.status_filter.empty();
  // Git starts early, to be at work while the operands are looked up.
  std::optional<CommitList> list;
  if (!may_follow && (history.ancestors || history.max_count || !history.git_options.empty()))
    list.emplace(selection, history, options);
  const Operands operands = parse_operands(
      selection, history.ancestors ? ShortId::commit : ShortId::any_object, workspace);
  history.chooses_files |= may_follow && operands.pathspecs.size() == 1;
  const std::vector<ObjectId> named =
      history.git_options.empty() ? named_commits(operands, workspace) : std::vector<ObjectId>();
  const bool walks = history.ancestors || history.max_count ||
                     std::ranges::any_of(operands.revisions, &Revision::excluded);
  Walker walker(workspace, std::make_shared<WalkContext>(workspace, options, operands.pathspecs),
                history, visit);
  if (!walks && !list) {
    for (const ObjectId& id : named) walker.visit_named(id);
    return;
  }
  if (!list) list.emplace(selection, history, options);
  while (std::optional<CommitList::Entry> entry = list->next())
    walker.visit_listed(std::move(*entry), walks);
}

}  // namespace swapdiff::git
