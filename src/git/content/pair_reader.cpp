#include "git/content/pair_reader.h"

#include <algorithm>
#include <array>
#include <atomic>

#include "config/git_version.h"
#include "git/comparison.h"
#include "git/content/diff_driver.h"
#include "git/content/git_patches.h"
#include "git/content/work_tree_reader.h"
#include "git/revisions.h"
#include "git/run_git.h"
#include "input/renames.h"
#include "report/roles.h"
#include "support/parallel.h"
#include "system/environment.h"
#include "system/error.h"

namespace swapdiff::git {
namespace {

bool has_key(const Config& config, std::string_view section, std::string_view name) {
  return std::any_of(config.entries().begin(), config.entries().end(), [&](const auto& entry) {
    return entry.key.starts_with(section) && entry.key.ends_with(name);
  });
}

FileStatus status_of(const Change& change) {
  return change.status.value_or(status_between(change.before, change.after));
}

bool any_has(const std::vector<Change>& changes, FileStatus status) {
  return std::any_of(changes.begin(), changes.end(),
                     [status](const Change& change) { return status_of(change) == status; });
}

void note_conflicts(const std::vector<Conflict>& conflicts, std::vector<FilePair>& pairs) {
  for (const Conflict& conflict : conflicts) {
    const auto is_concerned = [&](const std::optional<FileVersion>& file) {
      return file && std::ranges::count(conflict.paths, file->path) > 0;
    };
    for (FilePair& pair : pairs) {
      if (is_concerned(pair.old_file) || is_concerned(pair.new_file))
        pair.conflicts.push_back(conflict.message);
    }
  }
}

std::optional<std::string> whitespace_rules_of(const AttributeValue& attribute,
                                               const Config& config) {
  switch (attribute.state) {
    case AttributeValue::State::set: {
      // Of the config, only the width of a tab still counts.
      const std::string rules = config.string("core.whitespace").value_or("");
      const std::string width = rules.substr(std::min(rules.rfind("tabwidth="), rules.size()));
      return "indent-with-non-tab," + width.substr(0, width.find(','));
    }
    case AttributeValue::State::unset:
      return "-trailing-space,-space-before-tab";
    case AttributeValue::State::text:
      return attribute.text;
    default:
      return std::nullopt;
  }
}

/// Starting a thread costs as much as reading a few small files.
unsigned jobs_for(std::size_t files, unsigned jobs) {
  constexpr std::size_t files_per_job = 8;
  return static_cast<unsigned>(
      std::clamp<std::size_t>(files / files_per_job, 1, std::max(jobs, 1U)));
}

/// Newer versions of git can be told to take attributes from a tree.
Attributes open_attributes(Workspace& workspace, Snapshot index) {
  auto source = environment_variable("GIT_ATTR_SOURCE");
  const bool is_demanded = source.has_value();
  if (!source) source = workspace.config().string("attr.tree");
  if (source && git_is_at_least(is_demanded ? 41 : 43)) {
    const auto revision = find_revision(*source, workspace);
    if (const auto tree = revision ? workspace.commits().as_tree(revision->id) : std::nullopt) {
      return {workspace.directories(), workspace.config(),
              tree_snapshot(workspace.objects(), *tree), Attributes::WorkTree::ignored};
    }
    if (is_demanded) throw Error("bad --attr-source or GIT_ATTR_SOURCE '" + *source + "'");
  }
  return {workspace.directories(), workspace.config(), std::move(index)};
}

std::optional<FileRole> role_by(const PathAttributes& attributes) {
  const auto* named = std::ranges::find(role_names, attributes["swapdiff-role"].text);
  if (named != role_names.end()) return static_cast<FileRole>(named - role_names.begin());
  const auto is_set = [&](const char* name) {
    return attributes[name].state == AttributeValue::State::set || attributes[name].text == "true";
  };
  if (is_set("linguist-documentation")) return FileRole::docs;
  return is_set("linguist-vendored") ? std::optional(FileRole::generated) : std::nullopt;
}

}  // namespace

/// What belongs to one call of `read`.
struct PairReader::Batch {
  WorkTreeContent work_tree;
  bool may_have_renames = false;
};

PairReader::PairReader(Workspace& workspace, const SourceOptions& options, Snapshot index)
    : workspace_(workspace),
      options_(options),
      attributes_(open_attributes(workspace, std::move(index))),
      rules_(workspace.directories(), workspace.config(), options_),
      has_textconv_(options.textconv && has_key(workspace.config(), "diff.", ".textconv")),
      is_partial_clone_(has_key(workspace.config(), "remote.", ".promisor") ||
                        has_key(workspace.config(), "extensions.", ".partialclone")) {}

std::vector<FilePair> PairReader::read(Comparison comparison) {
  std::vector<Change>& changes = comparison.changes;
  rules_.drop_unlisted(changes);
  Batch batch{
      read_work_tree(changes, workspace_.backend(), workspace_.config(), attributes_, options_)};
  if (options_.reverse && !comparison.is_settled) {
    for (Change& change : changes) std::swap(change.before, change.after);
  }
  batch.may_have_renames = options_.find_renames && !comparison.is_settled &&
                           any_has(changes, FileStatus::added) &&
                           (options_.find_copies || any_has(changes, FileStatus::deleted));
  if (is_partial_clone_) prefetch(changes, batch);

  std::vector<FilePair> pairs(changes.size());
  std::atomic<std::uint64_t> total_size = 0;
  parallel_for(jobs_for(changes.size(), options_.jobs), changes.size(), [&](std::size_t number) {
    if (total_size > options_.max_total_size) return;
    const FilePair& pair = pairs[number] = read_pair(changes[number], batch);
    for (const auto* file : {&pair.old_file, &pair.new_file})
      total_size += *file ? (*file)->content.view().size() : 0;
  });
  if (total_size > options_.max_total_size) throw Error("the files are too large together");
  if (batch.may_have_renames) detect_renames(pairs, options_);
  if (has_textconv_ && options_.read_content) {
    parallel_for(options_.jobs, pairs.size(),
                 [&](std::size_t number) { apply_textconv(pairs[number], batch); });
  }
  for (FilePair& pair : pairs) {
    if (options_.force_text && pair.content_kind != ContentKind::too_large) {
      pair.content_kind = ContentKind::text;
    }
  }
  look_into_submodules(pairs, workspace_.directories(), options_);
  describe(pairs, comparison);
  note_conflicts(comparison.conflicts, pairs);
  rules_.arrange(pairs);
  return pairs;
}

bool PairReader::needs_content(const Change& change, const Batch& batch) const {
  if (change.is_unmerged()) return false;
  return options_.read_content ||
         (batch.may_have_renames && (options_.find_copies || !change.before || !change.after));
}

FilePair PairReader::read_pair(const Change& change, const Batch& batch) {
  FilePair pair;
  pair.status = status_of(change);
  pair.similarity = change.similarity;
  const bool wanted = needs_content(change, batch);
  const auto read_side = [&](const std::optional<Version>& version) -> std::optional<FileVersion> {
    if (!version) return std::nullopt;
    std::optional<Bytes> content = wanted ? content_of(*version, batch) : Bytes();
    if (!content) pair.content_kind = ContentKind::too_large;
    return FileVersion{version->path, std::move(content).value_or(Bytes()), version->mode,
                       version->id.hex()};
  };
  pair.old_file = read_side(change.before);
  pair.new_file = read_side(change.after);
  if (wanted && pair.content_kind != ContentKind::too_large) {
    pair.content_kind = declared_kind(pair);
  }
  return pair;
}

std::optional<Bytes> PairReader::content_of(const Version& version, const Batch& batch) {
  if (version.in_work_tree) return batch.work_tree.at(version.path);
  if (version.mode == FileMode::submodule) {
    return Bytes("Subproject commit " + version.id.hex() + '\n');
  }
  return workspace_.objects().read_blob_up_to(version.id, options_.max_file_size);
}

PathAttributes PairReader::attributes_of(const FileVersion& file) {
  return is_file(file.mode) ? attributes_.of(file.path) : PathAttributes();
}

ContentKind PairReader::declared_kind(const FilePair& pair) {
  const auto kind_of = [this](const FileVersion& file) {
    return find_driver(attributes_of(file), workspace_.config()).kind;
  };
  const FileVersion& one = pair.old_file ? *pair.old_file : *pair.new_file;
  const FileVersion& other = pair.new_file ? *pair.new_file : one;
  if (one.path == other.path && one.mode == other.mode) return kind_of(one);
  return combined_kind(kind_of(one), kind_of(other));
}

bool PairReader::convert_to_text(FileVersion& file, bool in_work_tree) {
  const PathAttributes rules = attributes_of(file);
  const auto command = find_driver(rules, workspace_.config()).textconv;
  if (!command || !is_file(file.mode)) return false;
  const Directories& directories = workspace_.directories();
  if (in_work_tree) {
    file.content = textconv_file(*command, file.path, directories);
    return true;
  }
  // The command expects a file as it would be checked out.
  const bool is_known_to_git =
      !workspace_.objects().holds(ObjectId::from_hex(file.object_id).value_or(ObjectId()));
  if (is_known_to_git &&
      (converts_content(rules) || converts_line_ends(rules, workspace_.config()))) {
    file.content = Bytes(run_git({"cat-file", "--filters", "--path=" + file.path, file.object_id},
                                 {}, at_top(directories)));
  }
  file.content = textconv_content(*command, file.path, file.content.view(), directories);
  return true;
}

void PairReader::apply_textconv(FilePair& pair, const Batch& batch) {
  if (pair.status == FileStatus::unmerged || pair.content_kind == ContentKind::too_large) return;
  bool all_converted = true;
  for (auto* file : {&pair.old_file, &pair.new_file}) {
    if (!*file) continue;
    const bool is_later_side = (file == &pair.new_file) != options_.reverse;
    all_converted &=
        convert_to_text(**file, is_later_side && batch.work_tree.contains((*file)->path));
  }
  if (all_converted) pair.content_kind = ContentKind::text;
}

void PairReader::describe(std::vector<FilePair>& pairs, const Comparison& comparison) {
  if (!options_.read_content) return;
  for (FilePair& pair : pairs) {
    const PathAttributes attributes =
        attributes_of(pair.new_file ? *pair.new_file : *pair.old_file);
    pair.driver = attributes["diff"].text;
    pair.role = role_by(attributes);
    pair.whitespace_rules = whitespace_rules_of(attributes["whitespace"], workspace_.config());
  }
  if (options_.mark_generated) mark_generated(pairs, comparison);
}

// A change must not be able to fold itself away by setting the attribute.
void PairReader::mark_generated(std::vector<FilePair>& pairs, const Comparison& comparison) {
  const auto says_so = [](Attributes& attributes, const FilePair& pair) {
    return std::ranges::all_of(std::array{&pair.old_file, &pair.new_file}, [&](const auto* file) {
      if (!*file) return true;
      const AttributeValue value = attributes.of((*file)->path)["linguist-generated"];
      return value.state == AttributeValue::State::set || value.text == "true";
    });
  };
  std::optional<Attributes> before;
  std::optional<Attributes> after;
  const auto said_so = [&](std::optional<Attributes>& attributes, const Snapshot& snapshot,
                           const FilePair& pair) {
    if (!snapshot) return true;
    if (!attributes)
      attributes.emplace(workspace_.directories(), workspace_.config(), snapshot,
                         Attributes::WorkTree::ignored);
    return says_so(*attributes, pair);
  };
  for (FilePair& pair : pairs) {
    pair.generated =
        holds_lines(pair) && says_so(attributes_, pair) &&
        said_so(before, comparison.before, pair) == said_so(after, comparison.after, pair);
  }
}

void PairReader::prefetch(const std::vector<Change>& changes, const Batch& batch) {
  std::vector<ObjectId> ids;
  for (const Change& change : changes) {
    if (!needs_content(change, batch)) continue;
    for (const auto* version : {&change.before, &change.after}) {
      if (*version && !(*version)->in_work_tree && (*version)->mode != FileMode::submodule &&
          !workspace_.objects().holds((*version)->id)) {
        ids.push_back((*version)->id);
      }
    }
  }
  workspace_.backend().prefetch(ids);
}

}  // namespace swapdiff::git
