#include "document/line_scan.h"

#include <algorithm>
#include <bit>
#include <cstdint>

#include "document/byte_masks.h"

namespace swapdiff {
namespace {

// Source lines are short, so a call to memchr for each costs more than the search itself.
void append_offsets_after(char wanted, std::string_view text, std::vector<ByteOffset>& offsets) {
  std::size_t at = 0;
  for (; at + 64 <= text.size(); at += 64) {
    std::uint64_t hits = mask_of<64>(
        &text[at], [&](ByteBlock bytes) { return bytes == static_cast<signed char>(wanted); });
    for (; hits != 0; hits &= hits - 1) {
      offsets.push_back(static_cast<ByteOffset>(at + std::countr_zero(hits) + 1));
    }
  }
  while ((at = text.find(wanted, at)) != std::string_view::npos) {
    offsets.push_back(static_cast<ByteOffset>(++at));
  }
}

// A stray CR in a file of LF lines is content, and line numbers then stay the same as git's.
bool lone_crs_end_lines(std::size_t lone_crs, std::size_t line_feeds) {
  return lone_crs > 0 && (line_feeds == 0 || (lone_crs > 1 && lone_crs * 4 >= line_feeds));
}

LineEnds style_of(std::size_t lfs, std::size_t crlfs, std::size_t crs) {
  const std::size_t all = lfs + crlfs + crs;
  if (all == 0) return LineEnds::none;
  if (all == lfs) return LineEnds::lf;
  if (all == crlfs) return LineEnds::crlf;
  return all == crs ? LineEnds::cr : LineEnds::mixed;
}

}  // namespace

LineTable scan_lines(std::string_view text, Decoding decoding) {
  constexpr std::size_t usual_line_size = 24;
  LineTable table;
  table.starts.reserve(text.size() / usual_line_size + 2);
  table.starts.push_back(0);
  append_offsets_after('\n', text, table.starts);
  const std::size_t line_feeds = table.starts.size() - 1;

  std::size_t crlfs = 0;
  std::vector<ByteOffset> after_lone_crs;
  if (decoding == Decoding::detect && text.find('\r') != std::string_view::npos) {
    table.cr_ends_lines = true;
    append_offsets_after('\r', text, after_lone_crs);
    crlfs = std::erase_if(after_lone_crs,
                          [&](ByteOffset at) { return at < text.size() && text[at] == '\n'; });
    if (!lone_crs_end_lines(after_lone_crs.size(), line_feeds)) after_lone_crs.clear();
    const auto middle =
        table.starts.insert(table.starts.end(), after_lone_crs.begin(), after_lone_crs.end());
    std::inplace_merge(table.starts.begin(), middle, table.starts.end());
  }
  table.ends = style_of(line_feeds - crlfs, crlfs, after_lone_crs.size());
  if (table.starts.back() != text.size()) {
    table.starts.push_back(static_cast<ByteOffset>(text.size()));
  }
  return table;
}

}  // namespace swapdiff
