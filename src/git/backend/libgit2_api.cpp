#include "git/backend/libgit2_api.h"

#include <dlfcn.h>

#include <cstddef>
#include <optional>

namespace swapdiff::git {
namespace {

#ifdef SWAPDIFF_LIBGIT2_SONAME
bool bind(Libgit2& api) {
  void* library = dlopen(SWAPDIFF_LIBGIT2_SONAME, RTLD_LAZY | RTLD_LOCAL);
  bool complete = library != nullptr;
  const auto find = [&]<class Function>(const char* name, Function& function) {
    if (complete) function = reinterpret_cast<Function>(dlsym(library, name));
    complete = function != nullptr;
  };
#define SWAPDIFF_BIND(name) find("git_" #name, api.name);
  SWAPDIFF_LIBGIT2_FUNCTIONS(SWAPDIFF_BIND)
  return complete;
}
#else
bool bind(Libgit2& api) {
#define SWAPDIFF_BIND(name) api.name = git_##name;
  SWAPDIFF_LIBGIT2_FUNCTIONS(SWAPDIFF_BIND)
  return true;
}
#endif
#undef SWAPDIFF_BIND

void tune(const Libgit2& api) {
  // Git does not hash what it reads either; zlib's checksum catches damage.
  api.libgit2_opts(GIT_OPT_ENABLE_STRICT_HASH_VERIFICATION, 0);
  // ObjectStore has a cache that serves both backends.
  api.libgit2_opts(GIT_OPT_ENABLE_CACHING, 0);
  // By default gigabytes of a pack stay mapped, so that memory grows with the length of a log.
  constexpr std::size_t mebibyte = std::size_t{1} << 20;
  api.libgit2_opts(GIT_OPT_SET_MWINDOW_SIZE, 4 * mebibyte);
  api.libgit2_opts(GIT_OPT_SET_MWINDOW_MAPPED_LIMIT, 64 * mebibyte);
}

std::optional<Libgit2> load() {
  Libgit2 api;
  if (!bind(api) || api.libgit2_init() < 0) return std::nullopt;
  tune(api);
  return api;
}

}  // namespace

const Libgit2* libgit2() {
  static const std::optional<Libgit2> api = load();
  return api ? &*api : nullptr;
}

}  // namespace swapdiff::git
