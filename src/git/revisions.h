#pragma once

#include <optional>
#include <string>
#include <vector>

#include "git/repository.h"
#include "git/workspace.h"

namespace swapdiff::git {

/// One object that a command line names. A range names two or more.
struct Revision {
  std::string name;  ///< As typed.
  ObjectId id;
  /// The start of a range, or marked "^".
  bool excluded = false;
  /// Where it was named by a path, as in REV:PATH or :PATH.
  std::optional<Version> file;
};

/// A command line, its words told apart and looked up.
struct Operands {
  std::vector<Revision> revisions;
  std::vector<std::string> pathspecs;
  /// For A...B: the merge base, if any, and B.
  struct Fork {
    std::string name;
    std::optional<ObjectId> base;
    ObjectId tip;
  };
  std::optional<Fork> fork;
  /// For REV^! and its like: REV, if it has no parent.
  std::optional<ObjectId> parentless;
};

/// What a short id means if it fits several objects.
enum class ShortId : std::uint8_t { any_object, commit };

/// What to add to an error that may come from a shallow clone. Empty in any other.
[[nodiscard]] std::string advice_if_shallow(const Workspace& workspace);

/// Reads a selection as git does. Throws an Error for a word that is neither a revision nor a path,
/// or could be either.
[[nodiscard]] Operands parse_operands(const Selection& selection, ShortId short_id,
                                      Workspace& workspace);

/// Puts the merge base of the first revision and the second, or HEAD, in the place of the first.
void start_from_merge_base(Operands& operands, Workspace& workspace);

/// Looks up a name that is not a range.
[[nodiscard]] std::optional<Revision> find_revision(const std::string& name, Workspace& workspace);

}  // namespace swapdiff::git
