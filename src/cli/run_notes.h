#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "system/running_process.h"

namespace swapdiff {

/// What one call leaves for the next, while one git starts this program for each of its files. The
/// notes lie in the user's cache until another git's replace them. None may be relied on to be
/// there.
class RunNotes {
 public:
  explicit RunNotes(const RunningProcess& git);

  [[nodiscard]] bool can_be_kept() const { return can_be_kept_; }
  [[nodiscard]] std::optional<std::string> find(std::string_view key) const;
  /// The value must be one line.
  void add(std::string_view key, std::string_view value = {}) const;

 private:
  std::string run_;
  std::filesystem::path path_;
  bool can_be_kept_ = false;
};

}  // namespace swapdiff
