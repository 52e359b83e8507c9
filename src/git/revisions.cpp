#include "git/revisions.h"

#include <sys/stat.h>

#include "git/objects/tree.h"
#include "git/paths/glob.h"
#include "support/fields.h"
#include "system/error.h"
#include "system/format.h"

namespace swapdiff::git {
namespace {

/// The colon of REV:PATH, which is not one within braces, as in "main@{12:00}".
std::size_t path_separator(std::string_view name) {
  if (name.starts_with(":/")) return std::string_view::npos;  // A search for a message.
  int depth = 0;
  for (std::size_t at = 0; at < name.size(); ++at) {
    if (name[at] == ':' && depth == 0) return at;
    if (name[at] == '{') ++depth;
    if (name[at] == '}' && depth > 0) --depth;
  }
  return std::string_view::npos;
}

/// The file that REV:PATH, :PATH or :STAGE:PATH names.
std::optional<Version> find_file(const std::string& revision, std::string_view typed,
                                 Workspace& workspace) {
  unsigned stage = 0;
  if (revision.empty() && typed.find_first_of("0123") == 0 && typed.find(':') == 1) {
    stage = leading_number<unsigned>(take_field(typed, ':'));
  }
  const bool relative = typed.starts_with("./") || typed.starts_with("../");
  const std::string path =
      relative ? repository_path(workspace.directories(), typed) : std::string(typed);
  if (revision.empty()) return workspace.staging().find(path, stage);
  const auto id = workspace.backend().resolve(revision);
  const auto tree = id ? workspace.commits().as_tree(*id) : std::nullopt;
  return tree ? find_in_tree(workspace.objects(), *tree, path) : std::nullopt;
}

bool names_existing_file(std::string_view word, const Directories& directories) {
  std::string path(word);
  if (take_prefix(word, ":/")) {
    path = directories.work_tree.value_or("") + std::string(word);
  } else if (take_prefix(word, ":!") || take_prefix(word, ":^")) {
    path = word;
  }
  struct stat status {};
  return word.empty() || lstat(path.c_str(), &status) == 0;
}

bool could_be_pathspec(const std::string& word, const Directories& directories) {
  return word.starts_with(":(") || word.find_first_of("*?[") != std::string::npos ||
         names_existing_file(word, directories);
}

class OperandParser {
 public:
  OperandParser(ShortId short_id, Workspace& workspace)
      : short_id_(short_id), workspace_(workspace) {}

  Operands parse(const Selection& selection) && {
    const Directories& directories = workspace_.directories();
    for (const std::string& word : selection.operands) {
      if (result_.pathspecs.empty() && add_revisions(word)) {
        if (!selection.pathspecs && directories.work_tree &&
            names_existing_file(word, directories)) {
          throw Error(formatted(
              "'{}' is both a revision and a file; put '--' between revisions and paths", word));
        }
      } else if (selection.pathspecs || word.starts_with('^')) {
        throw Error(formatted("bad revision '{}'{}", word, advice_if_shallow(workspace_)));
      } else if (could_be_pathspec(word, directories)) {
        result_.pathspecs.push_back(word);
      } else {
        reject(word);
      }
    }
    if (selection.pathspecs) result_.pathspecs = *selection.pathspecs;
    return std::move(result_);
  }

 private:
  [[noreturn]] void reject(const std::string& word) const {
    if (!result_.pathspecs.empty()) {
      throw Error(formatted("no such path in the work tree: '{}'; put '--' before it", word));
    }
    const std::size_t colon = path_separator(word);
    if (colon != std::string::npos &&
        (colon == 0 || workspace_.backend().resolve(word.substr(0, colon)))) {
      throw Error(formatted("bad revision '{}': path '{}' does not exist in {}", word,
                            word.substr(colon + 1),
                            colon == 0 ? "the index" : "'" + word.substr(0, colon) + "'"));
    }
    throw Error(formatted("bad revision '{}': unknown revision or path not in the work tree{}",
                          word, advice_if_shallow(workspace_)));
  }

  [[nodiscard]] std::optional<Revision> find(std::string_view typed, ShortId short_id) const {
    const std::string name(typed);
    auto revision = find_revision(name, workspace_);
    const bool is_hex = name.find_first_not_of("0123456789abcdefABCDEF") == std::string::npos;
    if (revision || short_id == ShortId::any_object || name.empty() || !is_hex) return revision;
    const auto commit = workspace_.backend().resolve(name + "^{commit}");
    return commit ? std::optional(Revision{name, *commit, false, std::nullopt}) : std::nullopt;
  }

  bool add_revisions(std::string_view word) {
    if (add_range(word) || add_with_parents(word)) return true;
    const bool excluded = take_prefix(word, "^");
    auto revision = find(word, short_id_);
    if (revision) add(std::move(*revision), excluded);
    return revision.has_value();
  }

  /// A..B and A...B.
  bool add_range(std::string_view word) {
    const std::size_t dots = word.find("..");
    if (dots == std::string_view::npos || word == "..") return false;
    std::string_view right_name = word.substr(dots + 2);
    const bool symmetric = take_prefix(right_name, ".");
    const auto end = [&](std::string_view name) {
      return find(name.empty() ? "HEAD" : name, ShortId::commit);
    };
    auto right = end(right_name);
    auto left = right ? end(word.substr(0, dots)) : std::nullopt;
    if (!left) return false;
    if (symmetric) add_merge_bases(std::string(word), left->id, right->id);
    add(std::move(*left), !symmetric);
    add(std::move(*right), false);
    return true;
  }

  void add_merge_bases(const std::string& name, const ObjectId& left, const ObjectId& right) {
    const auto one = workspace_.commits().as_commit(left);
    const auto other = workspace_.commits().as_commit(right);
    if (!one || !other) throw Error(formatted("'{}' needs a commit at each end", name));
    result_.fork = {name, std::nullopt, *other};
    for (const ObjectId& base : workspace_.backend().merge_bases(*one, *other)) {
      if (!result_.fork->base) result_.fork->base = base;
      add({name, base, false, std::nullopt}, true);
    }
  }

  /// REV^! (without its parents), REV^-N (without one of them) and REV^@ (only they).
  bool add_with_parents(std::string_view word) {
    const std::size_t caret = word.rfind('^');
    if (caret == std::string_view::npos) return false;
    std::string_view suffix = word.substr(caret + 1);
    const bool only_parents = suffix == "@";
    const bool one_parent = take_prefix(suffix, "-");
    if (one_parent ? suffix.find_first_not_of("0123456789") != std::string_view::npos
                   : !only_parents && suffix != "!") {
      return false;
    }
    auto revision = find(word.substr(0, caret), ShortId::commit);
    const auto commit = revision ? workspace_.commits().as_commit(revision->id) : std::nullopt;
    if (!commit) return false;
    std::vector<ObjectId> parents = workspace_.commits().read(*commit).parents;
    if (parents.empty()) result_.parentless = *commit;
    if (one_parent) {
      const std::size_t number = suffix.empty() ? 1 : leading_number<std::size_t>(suffix);
      if (number == 0 || number > parents.size()) return false;
      parents = {parents[number - 1]};
    }
    for (const ObjectId& parent : parents) {
      add({std::string(word), parent, false, std::nullopt}, !only_parents);
    }
    if (!only_parents) add(std::move(*revision), false);
    return true;
  }

  void add(Revision revision, bool excluded) {
    revision.excluded = excluded;
    result_.revisions.push_back(std::move(revision));
  }

  ShortId short_id_;
  Workspace& workspace_;
  Operands result_;
};

}  // namespace

std::string advice_if_shallow(const Workspace& workspace) {
  if (!workspace.commits().is_shallow()) return {};
  return "; this clone is shallow: run 'git fetch --deepen=1', or 'git fetch --unshallow' for all";
}

Operands parse_operands(const Selection& selection, ShortId short_id, Workspace& workspace) {
  return OperandParser(short_id, workspace).parse(selection);
}

void start_from_merge_base(Operands& operands, Workspace& workspace) {
  std::vector<Revision>& revisions = operands.revisions;
  if (revisions.empty() || revisions.size() > 2 || revisions.front().excluded) {
    throw Error("--merge-base needs one commit or two, and no range");
  }
  const auto commit_of = [&](const std::optional<Revision>& revision) {
    const auto commit = revision ? workspace.commits().as_commit(revision->id) : std::nullopt;
    if (!commit)
      throw Error(formatted("--merge-base needs commits, and '{}' is none",
                            revision ? revision->name : "HEAD"));
    return *commit;
  };
  const std::vector<ObjectId> bases = workspace.backend().merge_bases(
      commit_of(revisions[0]),
      commit_of(revisions.size() == 2 ? revisions[1] : find_revision("HEAD", workspace)));
  if (bases.empty()) throw Error("there is no merge base" + advice_if_shallow(workspace));
  if (bases.size() > 1) throw Error("there are several merge bases");
  revisions[0].id = bases.front();
}

std::optional<Revision> find_revision(const std::string& name, Workspace& workspace) {
  if (const std::size_t colon = path_separator(name); colon != std::string::npos) {
    if (auto file = find_file(name.substr(0, colon), name.substr(colon + 1), workspace)) {
      return Revision{name, file->id, false, std::move(file)};
    }
    if (colon == 0) return std::nullopt;
  } else if (name.empty() || name.starts_with('^') || name.starts_with('.') ||
             name.starts_with('/')) {
    return std::nullopt;  // No ref starts so, and many paths do.
  }
  const auto id = workspace.backend().resolve(name);
  if (!id) return std::nullopt;
  return Revision{name, *id, false, std::nullopt};
}

}  // namespace swapdiff::git
