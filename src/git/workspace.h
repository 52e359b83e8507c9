#pragma once

#include <memory>
#include <optional>

#include "config/config.h"
#include "git/backend/backend.h"
#include "git/objects/commit_reader.h"
#include "git/objects/object_store.h"
#include "git/staging/staging.h"

namespace swapdiff::git {

/// The parts of an open repository, each on the backend that can read it.
class Workspace {
 public:
  explicit Workspace(Config config);

  [[nodiscard]] const Config& config() const { return config_; }
  [[nodiscard]] const Directories& directories() const { return backend_->directories(); }
  [[nodiscard]] Backend& backend() { return *backend_; }
  [[nodiscard]] ObjectStore& objects() { return objects_; }
  [[nodiscard]] const CommitReader& commits() const { return commits_; }
  /// Reads the index on first use.
  [[nodiscard]] Staging& staging();

 private:
  Config config_;
  std::unique_ptr<Backend> backend_;
  ObjectStore objects_;
  CommitReader commits_;
  std::unique_ptr<Staging> staging_;
};

}  // namespace swapdiff::git
