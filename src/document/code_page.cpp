#include "document/code_page.h"

#include <iconv.h>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstring>

#include "document/characters.h"
#include "document/encoding.h"

namespace swapdiff {
namespace {

std::size_t next_wide_byte(std::string_view text, std::size_t at) {
  for (std::uint64_t word = 0; at + sizeof word <= text.size(); at += sizeof word) {
    std::memcpy(&word, text.data() + at, sizeof word);
    if ((word & 0x8080808080808080) != 0) break;
  }
  while (at < text.size() && is_ascii(text[at])) ++at;
  return at;
}

/// Of the bytes that are not ASCII.
struct WideBytes {
  std::size_t valid = 0;
  std::size_t stray = 0;
  // The rest count strays.
  std::size_t in_words = 0;  ///< Beside an ASCII letter, or signs that need none, such as "©".
  std::size_t alone = 0;
  std::size_t cyrillic_lower_case = 0;
};

WideBytes count_wide_bytes(std::string_view text) {
  constexpr std::size_t enough = 2000;
  WideBytes count;
  for (std::size_t at = 0;
       count.valid + count.stray < enough && (at = next_wide_byte(text, at)) < text.size();) {
    const CodePoint point = first_code_point(text.substr(at));
    const char before = at > 0 ? text[at - 1] : ' ';
    const auto byte = static_cast<unsigned char>(text[at]);
    at += point.size;
    if (point.value != CodePoint::invalid) {
      ++count.valid;
      continue;
    }
    const char after = at < text.size() ? text[at] : ' ';
    ++count.stray;
    count.in_words += is_ascii_letter_or_digit(before) || is_ascii_letter_or_digit(after) ||
                              (byte < 0xc0 && is_ascii(before) && is_ascii(after))
                          ? 1
                          : 0;
    count.alone += is_ascii(before) && is_ascii(after) ? 1 : 0;
    count.cyrillic_lower_case += byte >= 0xe0 ? 1 : 0;
  }
  return count;
}

}  // namespace

std::optional<CodePage> CodePage::open(const std::string& name) {
  iconv_t opened = iconv_open("UTF-8", name.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
  CodePage page;
  page.converter_.reset(opened, iconv_close);
  return page;
}

std::string CodePage::to_utf8(std::string_view text) const {
  std::string converted;
  char* in = const_cast<char*>(text.data());
  std::array<char, 1024> buffer{};
  const auto convert = [&](char** input, std::size_t* unread) {
    char* out = buffer.data();
    std::size_t room = buffer.size();
    const bool is_stuck =
        iconv(converter_.get(), input, unread, &out, &room) == static_cast<std::size_t>(-1) &&
        errno != E2BIG;
    converted.append(buffer.data(), out);
    return !is_stuck;
  };
  for (std::size_t unread = text.size(); unread > 0;) {
    if (convert(&in, &unread)) continue;
    converted += *in++;
    --unread;
  }
  convert(nullptr, nullptr);  // Some hold a letter back, in case an accent follows.
  return converted;
}

std::string_view guess_code_page(std::string_view text, std::string_view known) {
  const WideBytes count = count_wide_bytes(text);
  if (count.stray <= (known.empty() ? 10 : 1) * count.valid) return {};
  if (!known.empty()) return known;
  if (count.alone * 3 >= count.stray)
    return count.in_words * 2 >= count.stray ? "Windows-1252" : "";
  constexpr std::size_t fewest_cyrillic = 5;
  const bool is_cyrillic =
      count.stray >= fewest_cyrillic && count.cyrillic_lower_case * 4 >= count.stray * 3;
  if (is_cyrillic && count.in_words * 2 < count.stray) return "Windows-1251";
  return count.in_words == count.stray ? "Windows-1252" : "";
}

}  // namespace swapdiff
