#include "git/interdiff.h"

#include <algorithm>

#include "git/comparison.h"
#include "git/content/file_set_reader.h"
#include "git/range_diff.h"
#include "git/replay.h"
#include "git/revisions.h"
#include "system/error.h"
#include "system/format.h"

namespace swapdiff::git {
namespace {

/// One version of a branch or of a commit. A root commit has no base.
struct Series {
  CommitRange commits;
  std::string base_name;
  std::string tip_name;
};

class InterdiffReader {
 public:
  InterdiffReader(const InterdiffRequest& request, Workspace& workspace)
      : request_(request), workspace_(workspace) {}

  InterdiffInput read(const Selection& selection, const SourceOptions& options) {
    const Operands operands = parse_operands(selection, ShortId::commit, workspace_);
    std::vector<Revision> named = operands.revisions;
    // For A...B, the merge bases stand before A and B.
    if (operands.fork)
      std::erase_if(named, [&](const Revision& each) { return each.name == operands.fork->name; });
    if (named.size() == 2 && named[1].excluded) std::swap(named[0], named[1]);
    if (request_.of_one_commit ? named.size() > 1 : named.size() != 2)
      throw Error(
          "--interdiff needs a branch or one commit; type 'git swapdiff BASE...NEW' or 'git "
          "swapdiff show COMMIT' with it");
    if (named.empty()) named.push_back(look_up("HEAD"));
    const auto series_to = [&](const Revision& tip) {
      return request_.of_one_commit ? since_parent(tip) : since_fork(named.front(), tip);
    };
    const Series present = series_to(named.back());
    const std::size_t dots = request_.previous.find("..");
    const Series previous =
        dots == std::string::npos ? series_to(look_up(request_.previous)) : typed_range(dots);

    InterdiffInput input = {
        {request_.previous}, std::nullopt, compare(previous, present, operands.pathspecs, options)};
    if (request_.of_one_commit) {
      input.commit = describe(workspace_.commits().read(present.commits.tip));
    } else if (request_.matches_commits) {
      match_commits({previous.commits, present.commits}, input.interdiff);
    }
    return input;
  }

 private:
  [[nodiscard]] Revision look_up(const std::string& typed) const {
    const std::string name = typed.empty() ? "HEAD" : typed;
    std::optional<Revision> revision;
    std::string reason;
    try {
      revision = find_revision(name, workspace_);
    } catch (const Error& error) {
      reason = formatted(" ({})", error.what());
    }
    if (revision && workspace_.backend().resolve(revision->id.hex() + "^{object}"))
      return *revision;
    throw Error(
        formatted("--interdiff: unknown revision '{}'{}; 'git reflog BRANCH' lists earlier "
                  "versions, and 'git fetch REMOTE ID' gets one that was pushed over{}",
                  name, reason, advice_if_shallow(workspace_)));
  }

  [[nodiscard]] ObjectId commit_of(const Revision& revision) const {
    const std::optional<ObjectId> commit = workspace_.commits().as_commit(revision.id);
    if (!commit)
      throw Error(formatted("--interdiff needs commits, and '{}' is none", revision.name));
    return *commit;
  }

  [[nodiscard]] Series since_parent(const Revision& tip) const {
    const CommitNode commit = workspace_.commits().read(commit_of(tip));
    if (commit.cut_off)
      throw Error(formatted("--interdiff needs the parent of '{}'{}", tip.name,
                            advice_if_shallow(workspace_)));
    return {{commit.parents.empty() ? ObjectId() : commit.parents.front(), commit.id},
            tip.name + '^',
            tip.name};
  }

  [[nodiscard]] Series since_fork(const Revision& base, const Revision& tip) const {
    const std::vector<ObjectId> bases =
        workspace_.backend().merge_bases(commit_of(base), commit_of(tip));
    if (!bases.empty()) return {{bases.front(), commit_of(tip)}, base.name, tip.name};
    std::string advice = advice_if_shallow(workspace_);
    if (advice.empty()) {
      advice = tip.name == request_.previous
                   ? formatted("; say where it starts, as in --interdiff=START..{}", tip.name)
                   : formatted("; name the commit that it starts from, as in START...{}", tip.name);
    }
    throw Error(formatted("'{}' and '{}' have no merge base{}", base.name, tip.name, advice));
  }

  /// A..PREVIOUS, or A...PREVIOUS for their merge base.
  [[nodiscard]] Series typed_range(std::size_t dots) const {
    const bool is_fork = request_.previous.substr(dots).starts_with("...");
    const Revision base = look_up(request_.previous.substr(0, dots));
    const Revision tip = look_up(request_.previous.substr(dots + (is_fork ? 3 : 2)));
    return is_fork ? since_fork(base, tip)
                   : Series{{commit_of(base), commit_of(tip)}, base.name, tip.name};
  }

  [[nodiscard]] ObjectId tree_of(const ObjectId& commit) const {
    return commit.empty() ? empty_tree_id(workspace_.directories().id_size)
                          : workspace_.commits().read(commit).tree;
  }

  [[nodiscard]] FileSet compare(const Series& previous, const Series& present,
                                const std::vector<std::string>& paths,
                                const SourceOptions& options) {
    Replay replayed =
        replay(tree_of(previous.commits.base), {tree_of(previous.commits.tip), previous.tip_name},
               {tree_of(present.commits.base), present.base_name}, workspace_);
    FileSetReader files(workspace_, options);
    const Pathspec pathspec(paths, workspace_.directories(), files.shown().attributes());
    Comparison comparison =
        compare_trees(workspace_.objects(), replayed.tree, tree_of(present.commits.tip), pathspec);
    for (const Conflict& conflict : replayed.conflicts)
      list_if_unseen(conflict, pathspec, comparison.changes);
    comparison.conflicts = std::move(replayed.conflicts);
    return files.read(std::move(comparison));
  }

  /// A conflict over a deleted or a binary file leaves no markers, so the sides may be the same.
  static void list_if_unseen(const Conflict& conflict, const Pathspec& pathspec,
                             std::vector<Change>& changes) {
    const auto is_listed = [&](const std::string& path) {
      return std::ranges::count(changes, path, &Change::path) > 0;
    };
    const auto wanted = std::ranges::find_if(conflict.paths, [&](const std::string& path) {
      return pathspec.matches(path, FileMode::regular);
    });
    if (wanted == conflict.paths.end() || std::ranges::any_of(conflict.paths, is_listed)) return;
    changes.insert(std::ranges::lower_bound(changes, *wanted, {}, &Change::path),
                   Change::conflict(*wanted));
  }

  const InterdiffRequest& request_;
  Workspace& workspace_;
};

}  // namespace

InterdiffInput read_interdiff(const Selection& selection, const InterdiffRequest& request,
                              const SourceOptions& options, Workspace& workspace) {
  return InterdiffReader(request, workspace).read(selection, options);
}

}  // namespace swapdiff::git
