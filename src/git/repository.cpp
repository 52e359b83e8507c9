#include "git/repository.h"

#include <algorithm>

#include "config/repository_location.h"
#include "git/comparison.h"
#include "git/content/file_set_reader.h"
#include "git/history.h"
#include "git/interdiff.h"
#include "git/objects/tree.h"
#include "git/pending_commit.h"
#include "git/revisions.h"
#include "git/staging/untracked.h"
#include "support/fields.h"
#include "system/error.h"
#include "system/format.h"

namespace swapdiff {

bool implies_no_index(const std::string& one, const std::string& other, const Config& config) {
  if (!locate_repository()) return true;
  try {
    const git::Directories directories = git::find_directories(config);
    return !git::find_repository_path(directories, one) ||
           !git::find_repository_path(directories, other);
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

FileSet Repository::compare(const Selection& selection, bool cached, const SourceOptions& options) {
  git::Workspace& workspace = state_->workspace;
  if (cached) static_cast<void>(workspace.staging());  // While libgit2 starts.
  git::Operands operands = parse_operands(selection, git::ShortId::any_object, workspace);
  // Git would compare such a commit with the work tree, where a check finds nothing.
  if (options.exhaustive && operands.parentless) {
    git::require_parents(workspace.commits().read(*operands.parentless), workspace);
    operands.revisions.push_back(
        {"", git::empty_tree_id(workspace.directories().id_size), true, {}});
  }
  if (options.from_merge_base) start_from_merge_base(operands, workspace);
  const bool reads_index = uses_index(operands) && workspace.directories().work_tree;
  git::FileSetReader reader(workspace, options,
                            reads_index ? git::index_snapshot(workspace) : git::Snapshot());
  git::Comparison comparison =
      list_changes(operands, cached, options, reader.shown().attributes(), workspace);
  const bool ends_in_work_tree = comparison.before && !comparison.after && !options.reverse;
  FileSet files = reader.read(std::move(comparison));
  if (options.untracked != Untracked::looked_at || !ends_in_work_tree) return files;
  if (const auto heir = find_untracked_heir(workspace.directories(), files.pairs, options.excluded))
    files.remarks.push_back(
        formatted("Deleted text stands in the untracked file {}; add --untracked.", *heir));
  return files;
}

FileSet Repository::pending_commit(bool amends, const SourceOptions& options) {
  return git::read_pending_commit(amends, options, state_->workspace);
}

bool Repository::is_revision(const std::string& word) {
  try {
    const Selection selection = {{word}, std::vector<std::string>()};
    return !parse_operands(selection, git::ShortId::any_object, state_->workspace)
                .revisions.empty();
  } catch (const Error&) {
    return false;
  }
}

InterdiffInput Repository::interdiff(const Selection& selection, const InterdiffRequest& request,
                                     const SourceOptions& options) {
  return git::read_interdiff(selection, request, options, state_->workspace);
}

void Repository::walk(const Selection& selection, const HistoryOptions& history,
                      const SourceOptions& options,
                      const std::function<void(Commit, ChangeReader)>& visit) {
  git::walk_history(state_->workspace, selection, history, options, visit);
}

BlobStore Repository::blobs() {
  git::Workspace& workspace = state_->workspace;
  const auto find = [&workspace](const std::string& id, git::ObjectType type) {
    // Git would take a shorter id for a name, and for a whole one a partial clone would fetch.
    constexpr std::size_t fewest_digits = 4;
    constexpr std::size_t most_digits = 32;
    const auto object = id.size() >= fewest_digits
                            ? workspace.backend().find(id.substr(0, most_digits))
                            : std::nullopt;
    return object && object->type == type ? object->content : std::nullopt;
  };
  return {[=](const std::string& id) { return find(id, git::ObjectType::blob); },
          [=, &workspace](const std::string& id, const std::string& path) -> std::optional<Bytes> {
            const std::optional<Bytes> commit = find(id, git::ObjectType::commit);
            std::string_view text = commit ? commit->view() : "";
            const auto tree = take_prefix(text, "tree ")
                                  ? git::ObjectId::from_hex(take_field(text, '\n'))
                                  : std::nullopt;
            return tree ? git::tree_snapshot(workspace.objects(), *tree)(path) : std::nullopt;
          }};
}

Repository::PatchDescriber Repository::patch_describer(const SourceOptions& options) {
  const auto reader = std::make_shared<git::PairReader>(state_->workspace, options);
  return [reader](const PatchPart& part, std::vector<FilePair>& pairs) {
    reader->describe(pairs, {});
    // The attributes here may be the very ones that the patch sets.
    const auto sets_attributes = [](const FilePatch& file) {
      return file.pair.new_file && file.pair.new_file->path.ends_with(".gitattributes");
    };
    if (std::ranges::any_of(part.files, sets_attributes)) {
      for (FilePair& pair : pairs) pair.generated = false;
    }
  };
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
