#include "git/objects/commit_reader.h"

#include "document/code_page.h"
#include "git/config_paths.h"
#include "support/fields.h"
#include "system/file.h"

namespace swapdiff::git {
namespace {

/// The value of the first header line that starts with `key`.
std::string_view header(std::string_view commit, std::string_view key) {
  for (std::string_view line; !(line = take_field(commit, '\n')).empty();) {
    if (take_prefix(line, key)) return line;
  }
  return {};
}

/// What follows the address in "Name <address> 1700000000 +0100".
std::string_view date_of(std::string_view signature) {
  signature.remove_prefix(signature.rfind('>') + 1);
  while (take_prefix(signature, " ")) {
  }
  return signature;
}

}  // namespace

CommitReader::CommitReader(ObjectStore& objects, const Directories& directories)
    : objects_(objects) {
  const auto path = [&](const char* variable, const char* usual) {
    return from_top(directories,
                    environment_variable(variable).value_or(directories.common_directory + usual));
  };
  read_grafts(path("GIT_GRAFT_FILE", "info/grafts"));
  shallow_ = read_grafts(path("GIT_SHALLOW_FILE", "shallow"));
}

// Each line is a commit and then its parents.
bool CommitReader::read_grafts(const std::string& path) {
  const Bytes content = read_file_if_present(path).value_or(Bytes());
  for (std::string_view rest = content.view(); !rest.empty();) {
    std::string_view line = take_field(rest, '\n');
    take_suffix(line, "\r");
    const auto commit = ObjectId::from_hex(take_field(line, ' '));
    if (!commit) continue;
    std::vector<ObjectId>& parents = grafts_[*commit] = {};
    while (const auto parent = ObjectId::from_hex(take_field(line, ' '))) {
      parents.push_back(*parent);
    }
  }
  return !content.view().empty();
}

CommitNode CommitReader::read(const ObjectId& id) const {
  CommitNode node{id, {}, {}, objects_.read(id, ObjectType::commit)};
  std::string_view rest = node.text.view();
  const auto take_id = [&] {
    const auto found = ObjectId::from_hex(take_field(rest, '\n'));
    if (!found || found->empty()) throw_corrupt(id);
    return *found;
  };
  if (!take_prefix(rest, "tree ")) throw_corrupt(id);
  node.tree = take_id();
  while (take_prefix(rest, "parent ")) node.parents.push_back(take_id());
  if (const auto graft = grafts_.find(id); graft != grafts_.end()) {
    node.cut_off = graft->second.empty() && !node.parents.empty();
    node.parents = graft->second;
  }
  return node;
}

std::optional<ObjectId> CommitReader::as_commit(const ObjectId& id) const {
  const ObjectId target = objects_.peel_tags(id);
  return objects_.type_of(target) == ObjectType::commit ? std::optional(target) : std::nullopt;
}

std::optional<ObjectId> CommitReader::as_tree(const ObjectId& id) const {
  const ObjectId target = objects_.peel_tags(id);
  const ObjectType type = objects_.type_of(target);
  if (type == ObjectType::blob) return std::nullopt;
  return type == ObjectType::commit ? read(target).tree : target;
}

Commit describe(const CommitNode& node) {
  std::string_view text = node.text.view();
  std::string converted;
  const std::string encoding(header(text, "encoding "));
  if (const auto page = encoding.empty() ? std::nullopt : CodePage::open(encoding)) {
    converted = page->to_utf8(text);
    if (converted.starts_with("tree ")) text = converted;
  }

  Commit commit;
  commit.id = node.id.hex();
  for (const ObjectId& parent : node.parents) commit.parents.push_back(parent.hex());
  std::string_view author = header(text, "author ");
  std::string_view date = date_of(author);
  const std::string_view name = take_field(author, '<');
  commit.author_name = name.substr(0, name.find_last_not_of(' ') + 1);
  commit.author_email = take_field(author, '>');
  commit.author_time = leading_number<std::int64_t>(take_field(date, ' '));
  take_prefix(date, "+");
  const int zone = leading_number<std::int16_t>(date);
  commit.author_offset_minutes = zone / 100 * 60 + zone % 100;
  if (const auto gap = text.find("\n\n"); gap != std::string_view::npos) {
    commit.message = text.substr(gap + 2);
  }
  return commit;
}

}  // namespace swapdiff::git
