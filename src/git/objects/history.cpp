#include "git/objects/history.h"

#include <algorithm>
#include <limits>

#include "git/objects/tree.h"

namespace swapdiff::git {

History::History(const CommitReader& commits, ObjectStore& objects, const Pathspec& pathspec,
                 const std::vector<Tip>& tips)
    : commits_(commits),
      objects_(objects),
      pathspec_(pathspec),
      has_exclusions_(
          std::any_of(tips.begin(), tips.end(), [](const Tip& tip) { return tip.excluded; })) {
  std::vector<CommitNode> nodes;
  for (const Tip& tip : tips) {
    nodes.push_back(load(tip.commit));
    if (tip.excluded) marks_[tip.commit].excluded = marks_[tip.commit].boundary = true;
  }
  for (CommitNode& node : nodes) {
    if (marks_[node.id].excluded) exclude_ancestors(node.id);
    enqueue(std::move(node));
  }
  if (has_exclusions_) settle_exclusions();
}

std::optional<HistoryEntry> History::next() {
  while (!queue_.empty()) {
    if (auto entry = step()) return entry;
  }
  while (!listed_.empty()) {
    const auto [id, parent_tree] = listed_.front();
    listed_.pop_front();
    if (!marks_[id].excluded) return HistoryEntry{commits_.read(id), parent_tree};
  }
  return std::nullopt;
}

// Takes the newest commit from the queue and puts its parents there. Returns it if it is to be
// shown.
std::optional<HistoryEntry> History::step() {
  HistoryEntry entry{std::move(queue_.extract(queue_.begin()).mapped()), {}};
  const CommitNode& commit = entry.commit;
  const bool excluded = marks_[commit.id].excluded;
  std::vector<ObjectId> parents = commit.parents;
  const bool shown = !excluded && (pathspec_.words().empty() || simplify(commit, parents));
  if (has_exclusions_) links_[commit.id] = parents;
  for (const ObjectId& id : parents) {
    if (!marks_[id].queued) {
      CommitNode parent = load(id);
      if (id == parents.front()) entry.parent_tree = parent.tree;
      enqueue(std::move(parent));
    }
    if (excluded) {
      marks_[id].excluded = true;
      exclude_ancestors(id);
    }
  }
  if (!shown) return std::nullopt;
  if (entry.parent_tree.empty() && !parents.empty()) entry.parent_tree = tree_of(parents.front());
  return entry;
}

void History::settle_exclusions() {
  // Clocks go wrong, so like git it goes on for a few commits after all seems to be settled.
  constexpr int extra_commits = 5;
  std::int64_t latest_time = std::numeric_limits<std::int64_t>::max();
  for (int patience = extra_commits; patience > 0 && !queue_.empty();) {
    const bool excluded = marks_[queue_.begin()->second.id].excluded;
    if (!excluded) latest_time = queue_.begin()->first;
    if (const auto entry = step()) listed_.emplace_back(entry->commit.id, entry->parent_tree);
    if (excluded) patience = may_find_more(latest_time) ? extra_commits : patience - 1;
  }
  queue_.clear();
}

bool History::may_find_more(std::int64_t latest_time) const {
  return std::any_of(queue_.begin(), queue_.end(), [&](const Queue::value_type& queued) {
    return queued.first >= latest_time || !marks_.at(queued.second.id).excluded;
  });
}

CommitNode History::load(const ObjectId& id) {
  CommitNode commit = commits_.read(id);
  if (has_exclusions_) links_.try_emplace(id, commit.parents);
  return commit;
}

void History::enqueue(CommitNode commit) {
  if (!std::exchange(marks_[commit.id].queued, true)) {
    queue_.emplace(commit.commit_time, std::move(commit));
  }
}

// Goes as far as commits have been read.
void History::exclude_ancestors(const ObjectId& id) {
  for (std::vector<ObjectId> pending = {id}; !pending.empty();) {
    const auto known = links_.find(pending.back());
    pending.pop_back();
    if (known == links_.end()) continue;
    for (const ObjectId& parent : known->second) {
      if (!std::exchange(marks_[parent].excluded, true)) pending.push_back(parent);
    }
  }
}

// If the paths are the same in a parent, only that one is followed and the commit is not shown.
// An excluded parent counts only where there is no other.
bool History::simplify(const CommitNode& commit, std::vector<ObjectId>& parents) {
  if (parents.empty()) return trees_differ(objects_, {}, commit.tree, pathspec_);
  bool any_differs = false;
  for (const ObjectId& parent : commit.parents) {
    const bool differs = trees_differ(objects_, tree_of(parent), commit.tree, pathspec_);
    const Mark& mark = marks_[parent];
    if (!differs && (!mark.excluded || mark.boundary)) {
      parents = {parent};
      return false;
    }
    any_differs |= differs;
  }
  return any_differs;
}

ObjectId History::tree_of(const ObjectId& commit) {
  return load(commit).tree;
}

}  // namespace swapdiff::git
