#include <algorithm>
#include <functional>
#include <span>

#include "git/config_paths.h"
#include "git/objects/tree.h"
#include "git/staging/index_file.h"
#include "git/staging/staging.h"
#include "git/staging/work_tree_probe.h"

namespace swapdiff::git {
namespace {

using Entries = std::span<const IndexEntry>;

/// Removes the entries of the first path: one, or up to three in a conflict.
Entries take_path(Entries& rest) {
  std::size_t count = 1;
  while (count < rest.size() && rest[count].stage != 0 && rest[count].path == rest[0].path) ++count;
  const Entries taken = rest.first(count);
  rest = rest.subspan(count);
  return taken;
}

/// Goes through a tree and an index side by side, in order of path.
class IndexWalk {
 public:
  /// Called for each path, with what the tree has there and what the index has.
  using Visit = std::function<void(std::optional<Version>, Entries)>;
  /// Called for all the entries of a directory that the index knows to equal the tree's.
  using VisitEqual = std::function<void(Entries)>;

  IndexWalk(ObjectStore& objects, const IndexFile& index, const Pathspec& pathspec, Visit visit,
            VisitEqual visit_equal)
      : objects_(objects),
        index_(index),
        pathspec_(pathspec),
        visit_(std::move(visit)),
        visit_equal_(std::move(visit_equal)),
        rest_(index.entries) {}

  void run(const ObjectId& tree) {
    walk(tree, "");
    while (!rest_.empty()) visit_(std::nullopt, take_path(rest_));
  }

 private:
  void walk(const ObjectId& tree, const std::string& directory) {
    check_depth(directory);
    const auto known = index_.known_trees.find(directory);
    if (known != index_.known_trees.end() && known->second == tree) {
      visit_equal_(take_directory(directory));
      return;
    }
    for (TreeCursor entry(objects_, tree); !entry.done(); entry.advance()) {
      std::string path = directory + std::string(entry.name());
      if (entry.is_directory()) path += '/';
      while (!rest_.empty() && rest_[0].path < path) visit_(std::nullopt, take_path(rest_));
      if (!entry.is_directory()) {
        const bool staged = !rest_.empty() && rest_[0].path == path;
        visit_(Version{std::move(path), entry.mode(), entry.id()},
               staged ? take_path(rest_) : Entries());
      } else if (pathspec_.may_match_within(path)) {
        walk(entry.id(), path);
      }
    }
  }

  Entries take_directory(std::string_view directory) {
    const auto end = std::partition_point(rest_.begin(), rest_.end(), [&](const IndexEntry& entry) {
      return entry.path.starts_with(directory);
    });
    const Entries taken(rest_.begin(), end);
    rest_ = rest_.subspan(taken.size());
    return taken;
  }

  ObjectStore& objects_;
  const IndexFile& index_;
  const Pathspec& pathspec_;
  Visit visit_;
  VisitEqual visit_equal_;
  Entries rest_;
};

void add_if_different(std::optional<Version> before, std::optional<Version> after,
                      std::vector<Change>& changes) {
  if (before != after) changes.push_back({std::move(before), std::move(after)});
}

bool selected(const Pathspec& pathspec, const std::optional<Version>& in_tree, Entries entries) {
  return entries.empty() ? pathspec.matches(in_tree->path, in_tree->mode)
                         : pathspec.matches(entries[0].path, entries[0].mode);
}

class DirectStaging final : public Staging {
 public:
  DirectStaging(const Directories& directories, const Config& config, ObjectStore& objects,
                IndexFile index)
      : directories_(directories), config_(config), objects_(objects), index_(std::move(index)) {}

  [[nodiscard]] std::optional<Version> find(const std::string& path, unsigned stage) override {
    auto entry = std::partition_point(index_.entries.begin(), index_.entries.end(),
                                      [&](const IndexEntry& other) { return other.path < path; });
    for (; entry != index_.entries.end() && entry->path == path; ++entry) {
      if (entry->stage == stage) return entry->version();
    }
    return std::nullopt;
  }

  [[nodiscard]] std::vector<Change> staged(const ObjectId& tree, const Pathspec& pathspec,
                                           Submodules /*submodules*/) override {
    std::vector<Change> changes;
    const auto visit = [&](std::optional<Version> in_tree, Entries entries) {
      if (!selected(pathspec, in_tree, entries)) return;
      if (entries.empty() || entries[0].intent_to_add) {
        add_if_different(std::move(in_tree), std::nullopt, changes);
      } else if (entries[0].stage != 0) {
        changes.push_back(Change::conflict(std::string(entries[0].path)));
      } else {
        add_if_different(std::move(in_tree), entries[0].version(), changes);
      }
    };
    IndexWalk(objects_, index_, pathspec, visit, [](Entries) {}).run(tree);
    return changes;
  }

  [[nodiscard]] std::vector<Change> in_work_tree(const std::optional<ObjectId>& tree,
                                                 const Pathspec& pathspec, Submodules submodules,
                                                 Stage stage) override {
    WorkTreeProbe probe(*directories_.work_tree, config_, index_.written_seconds);
    std::vector<Change> changes;
    const auto from_index = [&](Entries rest) {
      while (!rest.empty() && !probe.needs_git()) {
        const Entries entries = take_path(rest);
        if (selected(pathspec, std::nullopt, entries)) add_unstaged(entries, stage, probe, changes);
      }
    };
    const auto from_tree = [&](std::optional<Version> in_tree, Entries entries) {
      if (probe.needs_git() || !selected(pathspec, in_tree, entries)) return;
      add_if_different(std::move(in_tree), entries.empty() ? std::nullopt : probe.look(entries[0]),
                       changes);
    };
    if (tree) {
      IndexWalk(objects_, index_, pathspec, from_tree, from_index).run(*tree);
    } else {
      from_index(index_.entries);
    }
    return probe.needs_git()
               ? open_plumbing_staging()->in_work_tree(tree, pathspec, submodules, stage)
               : changes;
  }

 private:
  static void add_unstaged(Entries entries, Stage stage, WorkTreeProbe& probe,
                           std::vector<Change>& changes) {
    if (entries[0].stage != 0) changes.push_back(Change::conflict(std::string(entries[0].path)));
    for (const IndexEntry& entry : entries) {
      if (entry.stage != 0 && entry.stage != static_cast<unsigned>(stage)) continue;
      std::optional<Version> now = probe.look(entry);
      if (now && !now->in_work_tree) continue;
      const bool is_new = entry.intent_to_add && now;
      changes.push_back({is_new ? std::nullopt : std::optional(entry.version()), std::move(now)});
    }
  }

  const Directories& directories_;
  const Config& config_;
  ObjectStore& objects_;
  IndexFile index_;
};

}  // namespace

std::unique_ptr<Staging> open_direct_staging(const Directories& directories, const Config& config,
                                             ObjectStore& objects) {
  // In a sparse checkout, git has rules of its own for which marks in the index still hold.
  const auto named = environment_variable("GIT_INDEX_FILE");
  if (config.boolean("core.sparseCheckout").value_or(false) || named == "") return nullptr;
  auto index =
      read_index_file(named ? from_top(directories, *named) : directories.git_directory + "index");
  if (!index) return nullptr;
  return std::make_unique<DirectStaging>(directories, config, objects, std::move(*index));
}

}  // namespace swapdiff::git
