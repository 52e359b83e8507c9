#include "system/digest.h"

#include <array>
#include <cstdint>

namespace swapdiff {

Digest& Digest::operator<<(std::string_view text) {
  const std::string size = std::to_string(text.size()) + ':';
  for (const std::string_view part : {std::string_view(size), text})
    SHA256Update(&state_, reinterpret_cast<const std::uint8_t*>(part.data()), part.size());
  return *this;
}

std::string Digest::finish() {
  std::array<char, SHA256_DIGEST_STRING_LENGTH> digits{};
  return {SHA256End(&state_, digits.data()), 32};
}

}  // namespace swapdiff
