#include "git/backend/libgit2_api.h"

#include <dlfcn.h>

#include <cstddef>
#include <optional>

// Most of git_libgit2_init prepares for connections, which this program never makes: it parses
// every root certificate and starts libssh2. It has no switch for that, but the dynamic linker
// prefers the program's own symbols, so these stand in for the slow calls and report success.
extern "C" {
int libssh2_init(int /*flags*/) {
  return 0;
}
int mbedtls_x509_crt_parse_file(void* /*chain*/, const char* /*path*/) {
  return 0;
}
}

namespace swapdiff::git {
namespace {

template <typename Function>
bool bind(void* library, const char* name, Function& function) {
  function = reinterpret_cast<Function>(dlsym(library, name));
  return function != nullptr;
}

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
  void* library = dlopen(SWAPDIFF_LIBGIT2_SONAME, RTLD_LAZY | RTLD_LOCAL);
  if (library == nullptr) return std::nullopt;
  Libgit2 api;
  bool complete = true;
#define SWAPDIFF_BIND(name) complete &= bind(library, "git_" #name, api.name);
  SWAPDIFF_LIBGIT2_FUNCTIONS(SWAPDIFF_BIND)
#undef SWAPDIFF_BIND
  if (!complete || api.libgit2_init() < 0) return std::nullopt;
  tune(api);
  return api;
}

}  // namespace

const Libgit2* libgit2() {
  static const std::optional<Libgit2> api = load();
  return api ? &*api : nullptr;
}

}  // namespace swapdiff::git
