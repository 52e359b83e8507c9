#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "config/config.h"
#include "git/directories.h"
#include "git/objects/object.h"

namespace swapdiff::git {

/// A repository's names and objects, from libgit2 or from git's plumbing.
class Backend {
 public:
  virtual ~Backend() = default;

  [[nodiscard]] virtual const Directories& directories() const = 0;

  /// False where only git can be trusted to read the index and the work tree.
  [[nodiscard]] virtual bool has_plain_format() const = 0;

  /// The object that a single revision names, if any.
  [[nodiscard]] virtual std::optional<ObjectId> resolve(const std::string& revision) = 0;

  /// The best common ancestors of two commits, in git's order.
  [[nodiscard]] virtual std::vector<ObjectId> merge_bases(const ObjectId& one,
                                                          const ObjectId& other) = 0;

  // Those below may be called from several threads at once.

  /// Throws an Error that names a missing or corrupt object.
  [[nodiscard]] virtual Object read(const ObjectId& id, std::uint64_t max_size) = 0;

  /// The object whose id starts so, if there is just one. A partial clone fetches nothing for it.
  [[nodiscard]] virtual std::optional<Object> find(const std::string& abbreviated_id) = 0;

  /// Has a partial clone fetch those that it lacks together, where `read` would take them singly.
  virtual void prefetch(const std::vector<ObjectId>& ids) = 0;

  /// The id that a blob would have. Returns nothing where that would take a process.
  [[nodiscard]] virtual std::optional<ObjectId> hash_blob(std::string_view content) = 0;
};

/// Returns null unless libgit2 reads the current repository as git would.
[[nodiscard]] std::unique_ptr<Backend> open_with_libgit2(const Directories& directories,
                                                         const Config& config);

}  // namespace swapdiff::git
