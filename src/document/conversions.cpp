#include "document/conversions.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>

#include "document/characters.h"
#include "document/encoding.h"
#include "document/shared_ends.h"

namespace swapdiff {
namespace {

constexpr std::array code_pages = {
    "Windows-1252", "ISO-8859-1", "ISO-8859-15",  "Windows-1250", "ISO-8859-2",   "Windows-1251",
    "KOI8-R",       "CP866",      "Windows-1253", "Windows-1254", "Windows-1255", "Windows-1256",
    "Windows-1257", "CP874",      "CP437",        "CP850",        "Macintosh",    "CP932",
    "EUC-JP",       "GB18030",    "Big5",         "CP949"};

const char* name_of(Encoding encoding) {
  if (encoding == Encoding::bytes) return "UTF-8";
  return encoding == Encoding::utf16le ? "UTF-16LE" : "UTF-16BE";
}

const char* name_of(LineEnds ends) {
  if (ends == LineEnds::lf) return "LF";
  if (ends == LineEnds::crlf) return "CRLF";
  return ends == LineEnds::cr ? "CR" : "mixed";
}

// UTF-16 is only known by its mark, so there the mark says nothing that the encoding does not.
bool has_utf8_mark(const Text& text) {
  return text.encoding() == Encoding::bytes && text.bom_size() > 0;
}

bool decodes_to(const char* code_page, std::string_view legacy, std::string_view utf8) {
  iconv_t opened = iconv_open("UTF-8", code_page);
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return false;
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
  char* in = const_cast<char*>(legacy.data());
  for (std::size_t in_left = legacy.size(); in_left > 0;) {
    std::array<char, 4096> buffer{};
    char* out = buffer.data();
    std::size_t out_left = buffer.size();
    iconv(converter.get(), &in, &in_left, &out, &out_left);
    const std::string_view piece(buffer.data(), buffer.size() - out_left);
    if (piece.empty() || !utf8.starts_with(piece)) return false;
    utf8.remove_prefix(piece.size());
  }
  return utf8.empty();
}

}  // namespace

std::vector<Conversion> find_conversions(const Text& old_text, const Text& new_text,
                                         IgnoreSpace ignore) {
  std::vector<Conversion> conversions;
  if (old_text.encoding() != new_text.encoding()) {
    conversions.push_back(
        {Conversion::Aspect::encoding, name_of(old_text.encoding()), name_of(new_text.encoding())});
  } else if (has_utf8_mark(old_text) != has_utf8_mark(new_text)) {
    const auto name = [](const Text& text) { return has_utf8_mark(text) ? "BOM" : "no BOM"; };
    conversions.push_back({Conversion::Aspect::byte_order_mark, name(old_text), name(new_text)});
  }
  const LineEnds old_ends = old_text.line_ends();
  const LineEnds new_ends = new_text.line_ends();
  if (ignore == IgnoreSpace::none && old_ends != new_ends && old_ends != LineEnds::none &&
      new_ends != LineEnds::none) {
    conversions.push_back({Conversion::Aspect::line_ends, name_of(old_ends), name_of(new_ends)});
  }
  return conversions;
}

std::optional<Conversion> find_code_page_conversion(const Text& old_text, const Text& new_text) {
  const std::string_view old_str = old_text.str();
  const std::string_view new_str = new_text.str();
  if (old_text.line_count() != new_text.line_count()) return std::nullopt;
  // Such texts first differ at a character that is not ASCII, which rules out most edits cheaply.
  const std::size_t first = common_prefix(old_str, new_str);
  if (first == old_str.size() || first == new_str.size()) return std::nullopt;
  if (is_ascii(old_str[first]) && is_ascii(new_str[first])) return std::nullopt;
  const bool from_utf8 = is_valid_utf8(old_str);
  if (from_utf8 == is_valid_utf8(new_str)) return std::nullopt;
  for (const char* code_page : code_pages) {
    if (from_utf8 && decodes_to(code_page, new_str, old_str)) {
      return Conversion{Conversion::Aspect::encoding, name_of(old_text.encoding()), code_page};
    }
    if (!from_utf8 && decodes_to(code_page, old_str, new_str)) {
      return Conversion{Conversion::Aspect::encoding, code_page, name_of(new_text.encoding())};
    }
  }
  return std::nullopt;
}

std::string with_line_feeds(std::string_view text) {
  std::string converted;
  char previous = ' ';
  for (const char c : text) {
    if (c != '\n' || previous != '\r') converted += c == '\r' ? '\n' : c;
    previous = c;
  }
  return converted;
}

}  // namespace swapdiff
