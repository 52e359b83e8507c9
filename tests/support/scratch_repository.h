#pragma once

#include <string>
#include <vector>

#include "support/sandbox.h"

namespace swapdiff::test {

/// A sandbox whose working directory is a new repository, on the unborn branch "main".
class ScratchRepository : public Sandbox {
 public:
  /// `init_options` go to `git init`.
  explicit ScratchRepository(std::vector<std::string> init_options = {});

  /// Commits the whole work tree, a minute later than the commit before, and returns the id.
  std::string commit(const std::string& message = "A change");

  /// The full id of what a revision names.
  [[nodiscard]] std::string id_of(const std::string& revision) const;

 private:
  long time_ = 1'700'000'000;
};

}  // namespace swapdiff::test
