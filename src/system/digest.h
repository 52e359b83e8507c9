#pragma once

#include <sha2.h>

#include <string>
#include <string_view>

namespace swapdiff {

/// A hash of a list of texts that nobody can make the same for another list.
class Digest {
 public:
  Digest() { SHA256Init(&state_); }

  Digest& operator<<(std::string_view text);
  /// 32 hexadecimal digits.
  [[nodiscard]] std::string finish();

 private:
  SHA2_CTX state_{};
};

[[nodiscard]] inline std::string digest_of(std::string_view text) {
  return (Digest() << text).finish();
}

}  // namespace swapdiff
