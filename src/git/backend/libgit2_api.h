#pragma once

#include <git2.h>
#include <git2/sys/odb_backend.h>
#include <git2/sys/repository.h>

#include <memory>

namespace swapdiff::git {

/// The functions of libgit2 that we call, without their prefix "git_".
#define SWAPDIFF_LIBGIT2_FUNCTIONS(X) \
  X(libgit2_init)                     \
  X(libgit2_opts)                     \
  X(merge_bases)                      \
  X(object_free)                      \
  X(object_id)                        \
  X(odb_add_backend)                  \
  X(odb_backend_data_alloc)           \
  X(odb_backend_pack)                 \
  X(odb_exists)                       \
  X(odb_exists_prefix)                \
  X(odb_free)                         \
  X(odb_hash)                         \
  X(odb_new)                          \
  X(odb_object_data)                  \
  X(odb_object_free)                  \
  X(odb_object_size)                  \
  X(odb_object_type)                  \
  X(odb_read)                         \
  X(odb_read_header)                  \
  X(oid_fromstrn)                     \
  X(oidarray_free)                    \
  X(reference_dwim)                   \
  X(reference_free)                   \
  X(reference_target)                 \
  X(repository_free)                  \
  X(repository_open_bare)             \
  X(repository_set_odb)               \
  X(revparse_single)

/// libgit2, loaded on first use: with the libraries that it needs, it takes longer to load than a
/// comparison of two small files takes in all.
struct Libgit2 {
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a name to declare.
#define SWAPDIFF_DECLARE(name) decltype(&git_##name) name = nullptr;
  SWAPDIFF_LIBGIT2_FUNCTIONS(SWAPDIFF_DECLARE)
#undef SWAPDIFF_DECLARE
};

/// Returns null if the library cannot be loaded. The first call takes some milliseconds, and any
/// other waits for it.
[[nodiscard]] const Libgit2* libgit2();

struct Libgit2Deleter {
  void operator()(git_object* object) const { libgit2()->object_free(object); }
  void operator()(git_odb* database) const { libgit2()->odb_free(database); }
  void operator()(git_odb_object* object) const { libgit2()->odb_object_free(object); }
  void operator()(git_oidarray* ids) const { libgit2()->oidarray_free(ids); }
  void operator()(git_reference* ref) const { libgit2()->reference_free(ref); }
  void operator()(git_repository* repository) const { libgit2()->repository_free(repository); }
};

template <typename T>
using Owned = std::unique_ptr<T, Libgit2Deleter>;

/// Calls a function that gives its result through its first parameter. Null if it fails.
template <typename T, typename... Parameters, typename... Arguments>
[[nodiscard]] Owned<T> acquire(int (*function)(T**, Parameters...), Arguments... arguments) {
  T* result = nullptr;
  return Owned<T>(function(&result, arguments...) == 0 ? result : nullptr);
}

}  // namespace swapdiff::git
