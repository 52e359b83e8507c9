#include "git/objects/tree.h"

#include <algorithm>
#include <limits>

#include "support/fields.h"
#include "system/error.h"

namespace swapdiff::git {
namespace {

/// Git sorts a directory as if its name ended with a slash. A finished cursor comes last.
int compare_entries(const TreeCursor& one, const TreeCursor& other) {
  if (one.done() || other.done()) return one.done() ? 1 : -1;
  const std::size_t shared = std::min(one.name().size(), other.name().size());
  if (const int order = one.name().compare(0, shared, other.name(), 0, shared)) return order;
  const auto next_byte = [shared](const TreeCursor& entry) -> int {
    if (shared < entry.name().size()) return static_cast<unsigned char>(entry.name()[shared]);
    return entry.is_directory() ? '/' : 0;
  };
  return next_byte(one) - next_byte(other);
}

class TreeComparison {
 public:
  TreeComparison(ObjectStore& objects, const Pathspec& pathspec)
      : objects_(objects), pathspec_(pathspec) {}

  std::vector<Change> run(const ObjectId& before, const ObjectId& after) && {
    compare(before, after, "");
    return std::move(changes_);
  }

 private:
  void compare(const ObjectId& before, const ObjectId& after, const std::string& directory) {
    if (before == after) return;
    check_depth(directory);
    TreeCursor old_entries(objects_, before);
    TreeCursor new_entries(objects_, after);
    for (;;) {
      skip_equal_entries(old_entries, new_entries);
      if (old_entries.done() && new_entries.done()) return;
      const int order = compare_entries(old_entries, new_entries);
      visit(order <= 0 ? &old_entries : nullptr, order >= 0 ? &new_entries : nullptr, directory);
      if (order <= 0) old_entries.advance();
      if (order >= 0) new_entries.advance();
    }
  }

  void visit(const TreeCursor* before, const TreeCursor* after, const std::string& directory) {
    const TreeCursor& entry = after != nullptr ? *after : *before;
    if (entry.is_directory()) {
      const std::string inner = directory + std::string(entry.name()) + '/';
      if (!pathspec_.may_match_within(inner)) return;
      compare(before != nullptr ? before->id() : ObjectId(),
              after != nullptr ? after->id() : ObjectId(), inner);
      return;
    }
    Change change;
    if (before != nullptr) change.before = before->version(directory);
    if (after != nullptr) change.after = after->version(directory);
    if (change.before != change.after && pathspec_.matches(change)) {
      changes_.push_back(std::move(change));
    }
  }

  ObjectStore& objects_;
  const Pathspec& pathspec_;
  std::vector<Change> changes_;
};

}  // namespace

TreeCursor::TreeCursor(ObjectStore& objects, const ObjectId& tree)
    : tree_(tree),
      id_size_(objects.id_size()),
      content_(tree.empty() ? Bytes() : objects.read(tree, ObjectType::tree)),
      rest_(content_.view()) {
  parse();
}

// An entry is its mode in octal, a space, its name, a zero byte and its raw id.
void TreeCursor::parse() {
  if (done()) return;
  std::size_t at = 0;
  for (mode_ = 0; at < rest_.size() && rest_[at] >= '0' && rest_[at] <= '7'; ++at) {
    mode_ = mode_ * 8 + static_cast<std::uint32_t>(rest_[at] - '0');
  }
  const std::size_t name_end = rest_.find('\0', at);
  if (at == 0 || name_end == std::string_view::npos || rest_[at] != ' ' || name_end == at + 1 ||
      rest_.size() - name_end <= id_size_) {
    throw_corrupt(tree_);
  }
  name_ = rest_.substr(at + 1, name_end - at - 1);
}

std::size_t TreeCursor::entry_size() const {
  return static_cast<std::size_t>(name_.data() - rest_.data()) + name_.size() + 1 + id_size_;
}

void TreeCursor::advance() {
  rest_.remove_prefix(entry_size());
  parse();
}

ObjectId TreeCursor::id() const {
  return ObjectId::from_raw(rest_.substr(entry_size() - id_size_, id_size_));
}

Version TreeCursor::version(std::string_view directory) const {
  return {std::string(directory).append(name_), mode(), id()};
}

void skip_equal_entries(TreeCursor& one, TreeCursor& other) {
  const std::size_t size_before = one.rest_.size();
  while (!one.done() && other.rest_.starts_with(one.rest_.substr(0, one.entry_size()))) {
    other.rest_.remove_prefix(one.entry_size());
    one.advance();
  }
  if (one.rest_.size() != size_before) other.parse();
}

void check_depth(std::string_view directory) {
  constexpr std::ptrdiff_t max_depth = 2048;
  if (std::count(directory.begin(), directory.end(), '/') > max_depth) {
    throw Error("a tree is nested more than " + std::to_string(max_depth) + " directories deep");
  }
}

std::vector<Change> tree_changes(ObjectStore& objects, const ObjectId& before,
                                 const ObjectId& after, const Pathspec& pathspec) {
  return TreeComparison(objects, pathspec).run(before, after);
}

std::optional<Version> find_in_tree(ObjectStore& objects, const ObjectId& tree,
                                    std::string_view path) {
  std::string directory;
  for (ObjectId current = tree; !path.empty();) {
    const std::string_view name = take_field(path, '/');
    TreeCursor entry(objects, current);
    while (!entry.done() && entry.name() != name) entry.advance();
    if (entry.done()) break;
    if (!entry.is_directory()) {
      if (path.empty()) return entry.version(directory);
      break;
    }
    directory.append(name) += '/';
    current = entry.id();
  }
  return std::nullopt;
}

}  // namespace swapdiff::git
