#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "swapdiff/text.h"

namespace swapdiff {

/// One version of one package, as one place of a lock file states it.
struct LockedPackage {
  std::string_view name;
  std::string_view version{};
};

/// What one line of a lock file says.
struct LockLine {
  enum class Kind : std::uint8_t {
    unknown,
    filler,       ///< A bracket, or a blank line.
    name,         ///< Or the version, of its package.
    detail,       ///< A hash, a licence and the like.
    source,       ///< Its package comes from `origin`, under its own name and version.
    odd_source,   ///< It comes under another name or version.
    requirement,  ///< Of `wanted`, whose version is only set where it is exact.
  };

  Kind kind = Kind::unknown;
  /// An index into the file's packages.
  std::optional<std::uint32_t> package{};
  std::string origin{};
  LockedPackage wanted{};
};

struct LockFile {
  std::vector<LockedPackage> packages;
  std::vector<LockLine> lines;
};

/// Nothing unless the name is that of a known format, and the text has its shape.
[[nodiscard]] std::optional<LockFile> read_lock_file(std::string_view file_name, const Text& text);

}  // namespace swapdiff
