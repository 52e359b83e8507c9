#include "git/workspace.h"

#include "git/backend/plumbing_backend.h"

namespace swapdiff::git {
namespace {

std::unique_ptr<Backend> open_backend(const Config& config) {
  const Directories directories = find_directories(config);
  if (auto backend = open_with_libgit2(directories, config)) return backend;
  return std::make_unique<PlumbingBackend>(directories);
}

}  // namespace

Workspace::Workspace(Config config)
    : config_(std::move(config)),
      backend_(open_backend(config_)),
      objects_(*backend_),
      commits_(objects_, directories()) {}

Staging& Workspace::staging() {
  if (!staging_ && backend_->has_plain_format()) {
    staging_ = open_direct_staging(directories(), config_, objects_);
  }
  if (!staging_) staging_ = open_plumbing_staging();
  return *staging_;
}

}  // namespace swapdiff::git
