#include "git/backend/libgit2_database.h"

#include <unistd.h>

#include <algorithm>

#include "git/backend/loose_object.h"
#include "support/fields.h"
#include "system/file.h"
#include "system/path.h"

namespace swapdiff::git {
namespace {

/// Serves libgit2 the loose objects of one directory.
class LooseObjects : public git_odb_backend {
 public:
  explicit LooseObjects(std::string directory)
      : git_odb_backend{}, directory_(std::move(directory)) {
    version = GIT_ODB_BACKEND_VERSION;
    read = [](void** data, std::size_t* size, git_object_t* type, git_odb_backend* self,
              const git_oid* id) { return from(self).load(*id, data, *size, *type); };
    read_header = [](std::size_t* size, git_object_t* type, git_odb_backend* self,
                     const git_oid* id) { return from(self).load(*id, nullptr, *size, *type); };
    exists = [](git_odb_backend* self, const git_oid* id) {
      return access(from(self).path_of(*id).c_str(), F_OK) == 0 ? 1 : 0;
    };
    exists_prefix = [](git_oid* id, git_odb_backend* self, const git_oid* start,
                       std::size_t digits) { return from(self).expand(*start, digits, *id); };
    free = [](git_odb_backend* self) { delete &from(self); };
  }

 private:
  static LooseObjects& from(git_odb_backend* self) { return *static_cast<LooseObjects*>(self); }

  [[nodiscard]] std::string path_of(const git_oid& id) const {
    return loose_object_path(directory_, from_libgit2(id));
  }

  int expand(const git_oid& start, std::size_t digits, git_oid& id) noexcept try {
    const std::string wanted = from_libgit2(start).hex().substr(0, digits);
    const std::string first = wanted.substr(0, 2);
    if (access((directory_ + first).c_str(), F_OK) != 0) return GIT_ENOTFOUND;
    int result = GIT_ENOTFOUND;
    for (const std::string& name : list_directory(directory_ + first)) {
      const auto found =
          (first + name).starts_with(wanted) ? ObjectId::from_hex(first + name) : std::nullopt;
      if (!found) continue;
      if (std::exchange(result, GIT_OK) == GIT_OK) return GIT_EAMBIGUOUS;
      id = to_libgit2(*found);
    }
    return result;
  } catch (const std::exception&) {
    return GIT_ERROR;
  }

  /// With no `data`, only the header is wanted.
  int load(const git_oid& id, void** data, std::size_t& size, git_object_t& type) noexcept try {
    const auto file = read_file_if_present(path_of(id));
    if (!file) return GIT_ENOTFOUND;
    const auto object = inflate_loose_object(file->view(), data == nullptr);
    if (!object) return GIT_ERROR;
    size = object->size;
    type = static_cast<git_object_t>(object->type);
    if (data == nullptr) return GIT_OK;
    *data = libgit2()->odb_backend_data_alloc(this, size + 1);
    if (*data == nullptr) return GIT_ERROR;
    std::copy_n(object->content.c_str(), size + 1, static_cast<char*>(*data));
    return GIT_OK;
  } catch (const std::exception&) {
    return GIT_ERROR;  // The caller is C. Git will be asked for the object, and say what is wrong.
  }

  std::string directory_;
};

/// The database takes the backend over.
bool add_backend(git_odb* database, git_odb_backend* backend, int priority) {
  if (libgit2()->odb_add_backend(database, backend, priority) == 0) return true;
  backend->free(backend);
  return false;
}

}  // namespace

git_oid to_libgit2(const ObjectId& id) {
  git_oid result{};
  id.raw().copy(reinterpret_cast<char*>(result.id), sha1_size);
  return result;
}

ObjectId from_libgit2(const git_oid& id) {
  return ObjectId::from_raw({reinterpret_cast<const char*>(id.id), sha1_size});
}

std::vector<std::string> with_alternates(const std::string& directory) {
  std::vector<std::string> directories = {directory};
  for (std::size_t next = 0; next < directories.size(); ++next) {
    const std::string borrower = directories[next];
    const Bytes list = read_file_if_present(borrower + "info/alternates").value_or(Bytes());
    for (std::string_view rest = list.view(); !rest.empty();) {
      const auto path = real_path(resolve_path(borrower, take_field(rest, '\n')));
      if (path && std::count(directories.begin(), directories.end(), *path + '/') == 0) {
        directories.push_back(*path + '/');
      }
    }
  }
  return directories;
}

Owned<git_odb> open_database(const std::vector<std::string>& directories) {
  Owned<git_odb> database = acquire(libgit2()->odb_new);
  if (!database) return nullptr;
  for (const std::string& directory : directories) {
    git_odb_backend* packs = nullptr;
    if (libgit2()->odb_backend_pack(&packs, directory.c_str()) != 0 ||
        !add_backend(database.get(), packs, 2) ||
        !add_backend(database.get(), new LooseObjects(directory), 1)) {
      return nullptr;
    }
  }
  return database;
}

}  // namespace swapdiff::git
