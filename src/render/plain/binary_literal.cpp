#include "render/plain/binary_literal.h"

#include <zlib.h>

#include <array>
#include <cstdint>
#include <new>
#include <string>

namespace swapdiff {
namespace {

constexpr std::size_t bytes_per_line = 52;

std::string deflated(std::string_view content) {
  uLongf size = compressBound(content.size());
  std::string result(size, '\0');
  if (compress2(reinterpret_cast<Bytef*>(result.data()), &size,
                reinterpret_cast<const Bytef*>(content.data()), content.size(),
                Z_BEST_SPEED) != Z_OK) {
    throw std::bad_alloc();
  }
  result.resize(size);
  return result;
}

// Up to four bytes, padded with zeros, as five digits. The alphabet is that of RFC 1924.
void write_base85(std::string_view bytes, Output& out) {
  constexpr std::string_view alphabet =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
  std::uint32_t value = 0;
  for (std::size_t i = 0; i < 4; ++i) {
    value = value << 8 | (i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0U);
  }
  std::array<char, 5> digits{};
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit, value /= 85) {
    *digit = alphabet[value % 85];
  }
  out << std::string_view(digits.data(), digits.size());
}

}  // namespace

void write_binary_literal(std::string_view content, Output& out) {
  out << "literal " << content.size() << '\n';
  const std::string data = deflated(content);
  for (std::size_t at = 0; at < data.size(); at += bytes_per_line) {
    const std::string_view line = std::string_view(data).substr(at, bytes_per_line);
    // A letter gives the number of bytes: A to Z for 1 to 26, a to z for 27 to 52.
    out << static_cast<char>(line.size() <= 26 ? 'A' + line.size() - 1 : 'a' + line.size() - 27);
    for (std::size_t i = 0; i < line.size(); i += 4) write_base85(line.substr(i, 4), out);
    out << '\n';
  }
  out << '\n';
}

}  // namespace swapdiff
