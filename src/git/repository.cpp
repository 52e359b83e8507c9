#include "git/repository.h"

#include <algorithm>
#include <set>
#include <unordered_set>

#include "git/comparison.h"
#include "git/content/pair_reader.h"
#include "git/fields.h"
#include "git/objects/history.h"
#include "git/objects/tree.h"
#include "git/revisions.h"
#include "git/run_git.h"
#include "source/error.h"
#include "source/location.h"
#include "support/format.h"

namespace swapdiff {
namespace git {
namespace {

/// What the ChangeReaders of one walk share.
struct WalkContext {
  WalkContext(Workspace& workspace, const SourceOptions& options, std::vector<std::string> words)
      : objects(workspace.objects()),
        pairs(workspace, options),
        pathspec(std::move(words), workspace.layout(), pairs.attributes()) {}

  ObjectStore& objects;
  PairReader pairs;
  Pathspec pathspec;
};

std::vector<Tip> find_tips(const Operands& operands, Workspace& workspace) {
  std::vector<Revision> revisions = operands.revisions;
  if (revisions.empty()) {
    auto head = find_revision("HEAD", workspace);
    if (!head) throw Error("the current branch has no commits yet");
    revisions.push_back(std::move(*head));
  }
  std::vector<Tip> tips;
  for (const Revision& revision : revisions) {
    const auto commit = workspace.commits().as_commit(revision.id);
    if (!commit) throw Error(formatted("'{}' is not a commit", revision.name));
    tips.push_back({*commit, revision.excluded});
  }
  return tips;
}

HistoryEntry with_first_parent(const ObjectId& commit, const CommitReader& commits) {
  HistoryEntry entry{commits.read(commit), {}};
  if (!entry.commit.parents.empty()) {
    entry.parent_tree = commits.read(entry.commit.parents.front()).tree;
  }
  return entry;
}

/// The named commits themselves, each once, if they touch the paths.
std::vector<HistoryEntry> named_commits(const std::vector<Tip>& tips, const Pathspec& pathspec,
                                        Workspace& workspace) {
  std::vector<HistoryEntry> entries;
  std::unordered_set<ObjectId, ObjectId::Hash> seen;
  for (const Tip& tip : tips) {
    if (!seen.insert(tip.commit).second) continue;
    HistoryEntry entry = with_first_parent(tip.commit, workspace.commits());
    if (pathspec.words().empty() ||
        trees_differ(workspace.objects(), entry.parent_tree, entry.commit.tree, pathspec)) {
      entries.push_back(std::move(entry));
    }
  }
  return entries;
}

/// How A...B is simplified for paths depends on what git read while it looked for the merge base.
/// And a check must see the branches that simplifying would leave out.
std::vector<ObjectId> list_with_git(const Selection& selection, const Operands& operands,
                                    bool full_history) {
  std::vector<std::string> arguments = {"rev-list"};
  if (full_history) arguments.emplace_back("--full-history");
  if (operands.revisions.empty()) arguments.emplace_back("HEAD");
  arguments.insert(arguments.end(), selection.operands.begin(), selection.operands.end());
  if (selection.pathspecs) {
    arguments.emplace_back("--");
    arguments.insert(arguments.end(), selection.pathspecs->begin(), selection.pathspecs->end());
  }
  return parse_ids(run_git(arguments));
}

ChangeReader change_reader(const std::shared_ptr<WalkContext>& context, const HistoryEntry& entry) {
  return [context, before = entry.parent_tree, after = entry.commit.tree] {
    return context->pairs.read(compare_trees(context->objects, before, after, context->pathspec));
  };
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
    return context->pairs.read({std::move(changes)});
  };
}

void require_parents(const CommitNode& commit, const Workspace& workspace) {
  if (!commit.cut_off) return;
  throw Error(formatted("cannot check {} without its parent{}", commit.id.hex(),
                        advice_if_shallow(workspace)));
}

}  // namespace
}  // namespace git

bool implies_no_index(const std::string& one, const std::string& other, const Config& config) {
  if (!locate_repository()) return true;
  try {
    const git::Layout layout = git::find_layout(config);
    return !git::find_repository_path(layout, one) || !git::find_repository_path(layout, other);
  } catch (const Error&) {
    return true;  // What git does not take for a repository is none for `git diff` either.
  }
}

struct Repository::State {
  explicit State(const Config& config) : workspace(config) {}

  git::Workspace workspace;
};

Repository::Repository(const Config& config) : state_(std::make_unique<State>(config)) {}

Repository::~Repository() = default;

std::vector<FilePair> Repository::compare(const Selection& selection, bool cached,
                                          const SourceOptions& options) {
  git::Workspace& workspace = state_->workspace;
  git::Operands operands = parse_operands(selection, git::ShortId::any_object, workspace);
  // Git would compare such a commit with the work tree, where a check finds nothing.
  if (options.exhaustive && operands.parentless) {
    git::require_parents(workspace.commits().read(*operands.parentless), workspace);
    operands.revisions.push_back({"", git::empty_tree_id(workspace.layout().id_size), true, {}});
  }
  const bool reads_index = uses_index(operands) && workspace.layout().work_tree;
  git::PairReader pairs(workspace, options,
                        reads_index ? git::index_snapshot(workspace) : git::Snapshot());
  return pairs.read(
      list_changes(operands, cached, git::submodules_for(options), pairs.attributes(), workspace));
}

void Repository::walk(const Selection& selection, const HistoryOptions& history,
                      const SourceOptions& options,
                      const std::function<void(Commit, ChangeReader)>& visit) {
  git::Workspace& workspace = state_->workspace;
  const git::Operands operands = parse_operands(
      selection, history.ancestors ? git::ShortId::commit : git::ShortId::any_object, workspace);
  const std::vector<git::Tip> tips = git::find_tips(operands, workspace);
  const auto context = std::make_shared<git::WalkContext>(workspace, options, operands.pathspecs);

  std::uint64_t remaining = history.max_count.value_or(std::numeric_limits<std::uint64_t>::max());
  const auto is_excluded = [](const git::Tip& tip) { return tip.excluded; };
  const bool walks =
      history.ancestors || history.max_count || std::ranges::any_of(tips, is_excluded);
  const auto offer = [&](const git::HistoryEntry& entry) {
    const bool is_merge = entry.commit.parents.size() > 1;
    if (remaining == 0 || (is_merge && !history.merges)) return;
    --remaining;
    if (options.exhaustive) git::require_parents(entry.commit, workspace);
    ChangeReader read = git::change_reader(context, entry);
    if (is_merge && options.exhaustive && walks) {
      read = git::merge_reader(context, entry.commit);
    } else if (is_merge && history.ancestors) {
      read = [] { return std::vector<FilePair>(); };
    }
    visit(describe(entry.commit), std::move(read));
  };

  if (!walks) {
    // In a shallow clone, a commit may only seem to leave the paths alone.
    for (const git::Tip& tip : tips) {
      if (options.exhaustive) git::require_parents(workspace.commits().read(tip.commit), workspace);
    }
    for (const auto& entry : git::named_commits(tips, context->pathspec, workspace)) offer(entry);
  } else if ((operands.fork || options.exhaustive) && !operands.pathspecs.empty()) {
    for (const git::ObjectId& id : git::list_with_git(selection, operands, options.exhaustive)) {
      offer(git::with_first_parent(id, workspace.commits()));
    }
  } else {
    git::History commits(workspace.commits(), workspace.objects(), context->pathspec, tips);
    for (std::optional<git::HistoryEntry> entry; remaining > 0 && (entry = commits.next());) {
      offer(*entry);
    }
  }
}

Bytes Repository::read_blob(const std::string& name) {
  git::ObjectStore& objects = state_->workspace.objects();
  const auto revision = find_revision(name, state_->workspace);
  if (!revision) throw Error(formatted("no such blob: '{}'", name));
  const git::ObjectId id = objects.peel_tags(revision->id);
  if (objects.type_of(id) != git::ObjectType::blob) {
    throw Error(formatted("'{}' is not a blob", name));
  }
  return objects.read(id, git::ObjectType::blob);
}

}  // namespace swapdiff
