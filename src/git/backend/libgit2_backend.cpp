#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <future>
#include <limits>

#include "git/backend/backend.h"
#include "git/backend/libgit2_database.h"
#include "git/backend/plumbing_backend.h"
#include "support/pool.h"
#include "system/environment.h"
#include "system/file.h"

namespace swapdiff::git {
namespace {

bool exists(const std::string& path) {
  return access(path.c_str(), F_OK) == 0;
}

/// Leaves to git whatever libgit2 fails at, so that git gives either the answer or the reason.
class Libgit2Backend final : public Backend {
 public:
  /// Most of libgit2's start prepares for connections, and has no switch. So it runs beside the
  /// work that needs no object.
  explicit Libgit2Backend(Directories directories)
      : plumbing_(std::move(directories)),
        object_directories_(with_alternates(this->directories().common_directory + "objects/")),
        grafted_(exists(this->directories().common_directory + "shallow") ||
                 exists(this->directories().common_directory + "info/grafts")),
        opened_(std::async([this] { return open(); })) {}

  [[nodiscard]] const Directories& directories() const override { return plumbing_.directories(); }
  [[nodiscard]] bool has_plain_format() const override { return true; }

  [[nodiscard]] std::optional<ObjectId> resolve(const std::string& revision) override {
    if (!is_open()) return plumbing_.resolve(revision);
    const std::string name = revision.substr(0, revision.find_first_of("~^"));
    const std::string steps = revision.substr(name.size());
    const auto start = look_up(name);
    if (start && steps.empty()) return start;
    // libgit2 has its own reading of anything but steps to parents, and knows no grafts.
    if (start && !grafted_ && steps.find_first_not_of("~^0123456789") == std::string::npos) {
      const std::string walk = start->hex() + steps;
      if (const auto object = acquire(api().revparse_single, repository_.get(), walk.c_str())) {
        return from_libgit2(*api().object_id(object.get()));
      }
    }
    return plumbing_.resolve(revision);
  }

  [[nodiscard]] std::vector<ObjectId> merge_bases(const ObjectId& one,
                                                  const ObjectId& other) override {
    const git_oid first = to_libgit2(one);
    const git_oid second = to_libgit2(other);
    git_oidarray bases{};
    if (!grafted_ && is_open() &&
        api().merge_bases(&bases, repository_.get(), &first, &second) == 0) {
      const Owned<git_oidarray> owner(&bases);
      if (bases.count == 1) return {from_libgit2(bases.ids[0])};
    }
    return plumbing_.merge_bases(one, other);
  }

  [[nodiscard]] Object read(const ObjectId& id, std::uint64_t max_size) override {
    Owned<git_odb> database = take_database();
    std::optional<Object> object;
    if (database) object = read_from(database.get(), to_libgit2(id), max_size);
    databases_.give(std::move(database));
    return object ? std::move(*object) : plumbing_.read(id, max_size);
  }

  [[nodiscard]] std::optional<Object> find(const std::string& abbreviated_id) override {
    if (!is_open()) return plumbing_.find(abbreviated_id);
    git_oid start{};
    git_oid id{};
    Owned<git_odb> database = take_database();
    std::optional<Object> object;
    if (database && api().oid_fromstrn(&start, abbreviated_id.data(), abbreviated_id.size()) == 0 &&
        api().odb_exists_prefix(&id, database.get(), &start, abbreviated_id.size()) == 0) {
      object = read_from(database.get(), id, UINT64_MAX);
    }
    databases_.give(std::move(database));
    return object;
  }

  void prefetch(const std::vector<ObjectId>& ids) override {
    Owned<git_odb> database = take_database();
    std::vector<ObjectId> missing;
    for (const ObjectId& id : ids) {
      const git_oid name = to_libgit2(id);
      if (!database || api().odb_exists(database.get(), &name) == 0) missing.push_back(id);
    }
    databases_.give(std::move(database));
    plumbing_.prefetch(missing);
  }

  [[nodiscard]] std::optional<ObjectId> hash_blob(std::string_view content) override {
    git_oid id{};
    const char* data = content.empty() ? "" : content.data();
    if (!is_open() || api().odb_hash(&id, data, content.size(), GIT_OBJECT_BLOB) != 0)
      return std::nullopt;
    return from_libgit2(id);
  }

 private:
  bool open() {
    if (libgit2() == nullptr) return false;
    // It is asked only for refs and objects, and opened as bare it does not read the config again.
    repository_ = acquire(api().repository_open_bare, directories().git_directory.c_str());
    Owned<git_odb> database = repository_ ? open_database(object_directories_) : nullptr;
    if (!database) return false;
    api().repository_set_odb(repository_.get(), database.get());
    databases_.give(std::move(database));
    return true;
  }

  [[nodiscard]] bool is_open() const { return opened_.get(); }
  [[nodiscard]] static const Libgit2& api() { return *libgit2(); }

  /// A whole id, or a ref.
  [[nodiscard]] std::optional<ObjectId> look_up(const std::string& name) const {
    if (const auto id = ObjectId::from_hex(name); id && id->raw().size() == sha1_size) return id;
    // libgit2 would take these from the main work tree, but each has its own.
    const bool is_private =
        name.find("worktree/") != std::string::npos || name.find("rewritten/") != std::string::npos;
    if (name.empty() || is_private) return std::nullopt;
    const auto ref =
        acquire(api().reference_dwim, repository_.get(), name == "@" ? "HEAD" : name.c_str());
    return ref ? std::optional(from_libgit2(*api().reference_target(ref.get()))) : std::nullopt;
  }

  /// A database stays locked for the whole of a read, so each thread needs its own. They share
  /// their packs.
  Owned<git_odb> take_database() {
    if (!is_open()) return nullptr;
    if (auto idle = databases_.take()) return idle;
    return open_database(object_directories_);
  }

  static std::optional<Object> read_from(git_odb* database, const git_oid& id,
                                         std::uint64_t max_size) {
    if (max_size != std::numeric_limits<std::uint64_t>::max()) {
      std::size_t size = 0;
      git_object_t type = GIT_OBJECT_INVALID;
      if (api().odb_read_header(&size, &type, database, &id) != 0) return std::nullopt;
      if (size > max_size) return Object{static_cast<ObjectType>(type), std::nullopt};
    }
    Owned<git_odb_object> object = acquire(api().odb_read, database, &id);
    if (!object) return std::nullopt;
    const auto type = static_cast<ObjectType>(api().odb_object_type(object.get()));
    const std::string_view content(static_cast<const char*>(api().odb_object_data(object.get())),
                                   api().odb_object_size(object.get()));
    return Object{type, Bytes(content, std::move(object))};
  }

  Owned<git_repository> repository_;
  PlumbingBackend plumbing_;
  std::vector<std::string> object_directories_;
  bool grafted_;
  Pool<Owned<git_odb>> databases_;
  std::shared_future<bool> opened_;  // Last, so that it is waited for first.
};

bool has_unusual_storage() {
  const auto variables = {"GIT_OBJECT_DIRECTORY", "GIT_ALTERNATE_OBJECT_DIRECTORIES",
                          "GIT_COMMON_DIR",       "GIT_REPLACE_REF_BASE",
                          "GIT_GRAFT_FILE",       "GIT_SHALLOW_FILE",
                          "GIT_REFERENCE_BACKEND"};
  return std::any_of(variables.begin(), variables.end(), environment_variable);
}

/// Listing refs through libgit2 would parse all of packed-refs, which can take milliseconds.
bool may_have_replace_refs(const Directories& directories) {
  if (exists(directories.common_directory + "refs/replace")) return true;
  const auto packed = read_file_if_present(directories.common_directory + "packed-refs");
  constexpr std::string_view name = " refs/replace/";
  return packed && !packed->view().empty() &&
         memmem(packed->view().data(), packed->view().size(), name.data(), name.size()) != nullptr;
}

}  // namespace

std::unique_ptr<Backend> open_with_libgit2(const Directories& directories, const Config& config) {
  if (has_extensions(config) || has_unusual_storage()) return nullptr;
  auto backend = std::make_unique<Libgit2Backend>(directories);
  return may_have_replace_refs(directories) ? nullptr : std::move(backend);
}

}  // namespace swapdiff::git
