#pragma once

#include <string>

#include "input/patch/patch_pairs.h"

namespace swapdiff {

/// A patch does not say where its paths start: at the top of the work tree, in the current
/// directory as under `--relative`, or at the root as under `--no-index`.
class LinkTargets {
 public:
  /// Both are absolute. Outside a work tree they are the same.
  LinkTargets(std::string top, std::string here) : top_(std::move(top)), here_(std::move(here)) {}

  /// The absolute path of the file that a diff is about. Empty if it is gone, or in doubt.
  [[nodiscard]] std::string find(const FilePatch& file, const std::string& commit,
                                 const BlobStore& blobs) const;

 private:
  std::string top_;
  std::string here_;
};

}  // namespace swapdiff
