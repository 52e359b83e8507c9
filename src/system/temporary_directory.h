#pragma once

#include <string>
#include <string_view>

namespace swapdiff {

/// A new, private directory, which is removed with all that it holds.
class TemporaryDirectory {
 public:
  TemporaryDirectory();
  TemporaryDirectory(const TemporaryDirectory&) = delete;
  TemporaryDirectory& operator=(const TemporaryDirectory&) = delete;
  ~TemporaryDirectory();

  /// It ends with a slash.
  [[nodiscard]] const std::string& path() const { return path_; }
  /// Makes a file, and the one directory that its name may have. Returns its path.
  [[nodiscard]] std::string write(const std::string& name, std::string_view content) const;

 private:
  std::string path_;
};

}  // namespace swapdiff
