#include "document/encoding.h"

#include <utf8proc.h>

#include <array>

namespace swapdiff {
namespace {

std::int32_t unit_at(std::string_view units, std::size_t offset, Encoding encoding) {
  const auto first = static_cast<unsigned char>(units[offset]);
  const auto second = static_cast<unsigned char>(units[offset + 1]);
  return encoding == Encoding::utf16le ? first | second << 8 : first << 8 | second;
}

bool is_high_surrogate(std::int32_t unit) {
  return (unit & 0xFC00) == 0xD800;
}

bool is_low_surrogate(std::int32_t unit) {
  return (unit & 0xFC00) == 0xDC00;
}

}  // namespace

ByteOrderMark find_byte_order_mark(std::string_view stored) {
  if (stored.starts_with("\xEF\xBB\xBF")) return {Encoding::bytes, 3};
  if (stored.size() % 2 == 0) {
    if (stored.starts_with("\xFF\xFE")) return {Encoding::utf16le, 2};
    if (stored.starts_with("\xFE\xFF")) return {Encoding::utf16be, 2};
  }
  return {};
}

bool is_binary(std::string_view stored, Decoding decoding) {
  constexpr std::size_t inspected_by_git = 8000;
  const std::string_view head = stored.substr(0, inspected_by_git);
  const Encoding encoding =
      decoding == Decoding::detect ? find_byte_order_mark(stored).encoding : Encoding::bytes;
  if (encoding == Encoding::bytes) return head.find('\0') != std::string_view::npos;
  for (std::size_t offset = 0; offset < head.size(); offset += 2) {
    if (unit_at(head, offset, encoding) == 0) return true;
  }
  return false;
}

std::string utf16_to_utf8(std::string_view units, Encoding encoding) {
  std::string utf8;
  utf8.reserve(units.size() / 2);
  for (std::size_t offset = 0; offset < units.size(); offset += 2) {
    std::int32_t value = unit_at(units, offset, encoding);
    if (is_high_surrogate(value) && offset + 2 < units.size()) {
      const std::int32_t low = unit_at(units, offset + 2, encoding);
      if (is_low_surrogate(low)) {
        value = 0x10000 + ((value & 0x3FF) << 10) + (low & 0x3FF);
        offset += 2;
      }
    }
    std::array<utf8proc_uint8_t, 4> encoded{};
    utf8.append(encoded.begin(), encoded.begin() + utf8proc_encode_char(value, encoded.data()));
  }
  return utf8;
}

std::uint32_t count_utf16_units(std::string_view utf8) {
  std::uint32_t units = 0;
  for (const char c : utf8) {
    const auto byte = static_cast<unsigned char>(c);
    if ((byte & 0xC0) != 0x80) units += byte >= 0xF0 ? 2 : 1;
  }
  return units;
}

CodePoint first_code_point(std::string_view text) {
  utf8proc_int32_t value = 0;
  const utf8proc_ssize_t size =
      utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                       static_cast<utf8proc_ssize_t>(text.size()), &value);
  return size > 0 ? CodePoint{value, static_cast<std::uint32_t>(size)} : CodePoint{};
}

bool is_valid_utf8(std::string_view text) {
  while (!text.empty()) {
    if (static_cast<unsigned char>(text.front()) < 0x80) {
      text.remove_prefix(1);
      continue;
    }
    const CodePoint point = first_code_point(text);
    if (point.value == CodePoint::invalid) return false;
    text.remove_prefix(point.size);
  }
  return true;
}

}  // namespace swapdiff
