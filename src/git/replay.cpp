#include "git/replay.h"

#include <filesystem>

#include "config/git_version.h"
#include "git/backend/loose_object.h"
#include "git/run_git.h"
#include "support/fields.h"
#include "system/environment.h"
#include "system/error.h"
#include "system/file.h"
#include "system/format.h"
#include "system/temporary_directory.h"

namespace swapdiff::git {
namespace {

using Rewrite = std::function<std::string(std::string)>;

/// Only git's own markers name the two commits by their ids.
std::string without_markers(std::string_view text, const std::string& ours,
                            const std::string& theirs) {
  std::string kept;
  std::string divider;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
    text.remove_prefix(line.size());
    if (line.starts_with('<') && line.find("< " + ours) != line.npos) {
      divider.assign(line.find(' '), '=');
    } else if (!divider.empty() && line.substr(0, line.find_first_of("\r\n")) == divider) {
      divider.clear();
    } else if (!line.starts_with('>') || line.find("> " + theirs) == line.npos) {
      kept += line;
    }
  }
  return kept;
}

/// Runs git so that it reads the repository's objects, and writes new ones to a directory of ours.
class ScratchMerge {
 public:
  explicit ScratchMerge(Workspace& workspace)
      : workspace_(workspace), options_(at_top(workspace.directories())) {
    const std::string objects = environment_variable("GIT_OBJECT_DIRECTORY")
                                    .value_or(workspace.directories().common_directory + "objects");
    static_cast<void>(
        scratch_.write("info/alternates", std::filesystem::absolute(objects).string() + '\n'));
    options_.environment["GIT_OBJECT_DIRECTORY"] = scratch_.path();
  }

  /// Before 2.40, git can be told the base of a merge only by history, so that is made up.
  Replay run(const ObjectId& base, const NamedTree& changed, const NamedTree& target) {
    const std::string parent = "parent " + commit(base, "").hex() + '\n';
    return merge({commit(target.id, parent), target.name},
                 {commit(changed.id, parent), changed.name},
                 [this](std::string text) { return relabelled(std::move(text)); });
  }

  /// Merges two commits. Each new file is passed through `rewrite`.
  Replay merge(const NamedTree& ours, const NamedTree& theirs, const Rewrite& rewrite) {
    labels_ = {{ours.id.hex(), ours.name}, {theirs.id.hex(), theirs.name}};
    const ProcessResult result =
        run_process(git_command({"-c", "merge.conflictStyle=merge", "merge-tree", "--write-tree",
                                 "--name-only", "-z", ours.id.hex(), theirs.id.hex()}),
                    {}, options_);
    std::string_view rest = result.out;
    const std::optional<ObjectId> tree = ObjectId::from_hex(take_field(rest, '\0'));
    if (result.status > 1 || !tree || tree->empty())
      throw Error("git could not replay '" + theirs.name + "': " + failure_reason(result));
    hold_new_objects(rewrite);
    return {*tree, conflicts_in(rest)};
  }

 private:
  [[nodiscard]] ObjectId commit(const ObjectId& tree, const std::string& parent) const {
    const std::string text = formatted("tree {0}\n{1}author {2}\ncommitter {2}\n\nReplay\n",
                                       tree.hex(), parent, "swapdiff <swapdiff> 1 +0000");
    std::string id = run_git({"hash-object", "-t", "commit", "-w", "--stdin"}, text, options_);
    id.pop_back();
    return ObjectId::from_hex(id).value();
  }

  /// Git names each side of a conflict by its commit, which means nothing to a reader.
  [[nodiscard]] std::string relabelled(std::string text) const {
    for (const auto& [id, name] : labels_) {
      for (std::size_t at = 0; (at = text.find(id, at)) != text.npos; at += name.size()) {
        // "file~ID" is a path that git made up, and must stay as the tree has it.
        if (at == 0 || text[at - 1] != '~') text.replace(at, id.size(), name);
      }
    }
    return text;
  }

  void hold_new_objects(const Rewrite& rewrite) {
    for (const std::string& start : list_directory(scratch_.path())) {
      if (start.size() != 2) continue;
      for (const std::string& rest : list_directory(scratch_.path() + start)) {
        const std::optional<ObjectId> id = ObjectId::from_hex(start + rest);
        if (!id) continue;
        std::optional<LooseObject> object =
            inflate_loose_object(read_file(loose_object_path(scratch_.path(), *id)).view(), false);
        if (!object) throw_corrupt(*id);
        if (object->type == ObjectType::blob) object->content = rewrite(std::move(object->content));
        workspace_.objects().hold(*id, {object->type, Bytes(std::move(object->content))});
      }
    }
  }

  /// After the conflicted paths come records: a count, so many paths, a kind and a message.
  [[nodiscard]] std::vector<Conflict> conflicts_in(std::string_view rest) const {
    while (!take_field(rest, '\0').empty()) continue;
    std::vector<Conflict> conflicts;
    while (!rest.empty()) {
      Conflict conflict;
      for (auto count = leading_number<std::size_t>(take_field(rest, '\0'));
           count > 0 && !rest.empty(); --count)
        conflict.paths.emplace_back(take_field(rest, '\0'));
      const bool is_conflict = take_field(rest, '\0').starts_with("CONFLICT");
      std::string_view message = take_field(rest, '\0');
      take_suffix(message, "\n");
      conflict.message = relabelled(std::string(message));
      if (is_conflict && !conflict.paths.empty()) conflicts.push_back(std::move(conflict));
    }
    return conflicts;
  }

  Workspace& workspace_;
  TemporaryDirectory scratch_;
  ProcessOptions options_;
  std::vector<std::pair<std::string, std::string>> labels_;
};

}  // namespace

Replay replay(const ObjectId& base, const NamedTree& changed, const NamedTree& target,
              Workspace& workspace) {
  if (base == target.id || changed.id == target.id) return {changed.id};
  if (base == changed.id) return {target.id};
  if (!git_is_at_least(38))
    throw Error("--interdiff needs git 2.38 or later to replay '" + changed.name +
                "' on another base");
  return ScratchMerge(workspace).run(base, changed, target);
}

Replay merge_again(const ObjectId& ours, const ObjectId& theirs, Workspace& workspace) {
  return ScratchMerge(workspace).merge(
      {ours, "ours"}, {theirs, "theirs"},
      [&](const std::string& text) { return without_markers(text, ours.hex(), theirs.hex()); });
}

}  // namespace swapdiff::git
