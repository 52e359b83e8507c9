#include "swapdiff/text.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "document/encoding.h"
#include "document/line_scan.h"

namespace swapdiff {
namespace {

constexpr ByteOffset utf16_block_size = 128;

}  // namespace

Text::Text(Bytes stored, Decoding decoding) {
  if (stored.view().size() > max_size) throw std::length_error("a text is larger than 2 GiB");
  const ByteOrderMark mark =
      decoding == Decoding::detect ? find_byte_order_mark(stored.view()) : ByteOrderMark{};
  encoding_ = mark.encoding;
  bom_size_ = mark.size;
  const std::string_view body = stored.view().substr(bom_size_);
  if (encoding_ != Encoding::bytes) {
    decoded_ = Bytes(utf16_to_utf8(body, encoding_));
    std::uint32_t units = 0;
    for (std::size_t at = 0; at <= str().size(); at += utf16_block_size) {
      utf16_units_.push_back(units);
      units += count_utf16_units(str().substr(at, utf16_block_size));
    }
  } else if (bom_size_ > 0) {
    decoded_ = Bytes(body, std::make_shared<const Bytes>(std::move(stored)));
  } else {
    decoded_ = std::move(stored);
  }
  LineTable table = scan_lines(str(), decoding);
  set_line_starts(std::move(table.starts));
  line_ends_ = table.ends;
  cr_ends_lines_ = table.cr_ends_lines;
}

void Text::set_line_starts(std::vector<ByteOffset> starts) {
  line_table_ = std::make_shared<const std::vector<ByteOffset>>(std::move(starts));
  line_starts_ = *line_table_;
}

std::string_view Text::line_end(LineIndex index) const {
  return str({line_starts_[index], line_starts_[index + 1]}).substr(line(index).size());
}

LineIndex Text::line_at(ByteOffset offset) const {
  if (line_count() == 0) return 0;
  const auto next = std::upper_bound(line_starts_.begin(), line_starts_.end(), offset);
  const auto index = static_cast<LineIndex>(next - line_starts_.begin() - 1);
  return index == line_count() && line_end(index - 1).empty() ? index - 1 : index;
}

LineNumber Text::number(LineIndex index) const {
  const auto next = std::ranges::upper_bound(missing_, index, {}, &MissingLines::above);
  return {index + 1 + (next == missing_.begin() ? 0 : std::prev(next)->count)};
}

LineIndex Text::index_of(LineNumber number) const {
  const auto next = std::ranges::partition_point(
      missing_, [&](MissingLines each) { return each.above + each.count < number.value; });
  return number.value - 1 - (next == missing_.begin() ? 0 : std::prev(next)->count);
}

void Text::note_missing_lines(LineIndex above, std::uint32_t count) {
  if (count > 0) missing_.push_back({above, count});
}

Region Text::region(ByteSpan bytes) const {
  const LineIndex first = line_at(bytes.begin);
  return {{first, bytes.empty() ? first : line_at(bytes.end - 1) + 1}, bytes};
}

Range Text::range(const Region& region) const {
  const std::uint64_t begin = stored_offset(region.bytes.begin);
  return {number(region.lines.begin).value, region.lines.size(), begin,
          stored_offset(region.bytes.end) - begin};
}

Text Text::part(LineSpan lines) const {
  const ByteSpan bytes = region(lines).bytes;
  Text part;
  part.decoded_ = Bytes(str(bytes), std::make_shared<const Bytes>(decoded_));
  std::vector<ByteOffset> starts;
  for (LineIndex line = lines.begin; line <= lines.end; ++line)
    starts.push_back(line_start(line) - bytes.begin);
  part.set_line_starts(std::move(starts));
  part.line_ends_ = line_ends_;
  part.bom_size_ = lines.begin == 0 ? bom_size_ : 0;
  part.cr_ends_lines_ = cr_ends_lines_;
  return part;
}

std::uint64_t Text::stored_offset(ByteOffset offset) const {
  if (encoding_ == Encoding::bytes) return std::uint64_t{bom_size_} + offset;
  const ByteOffset block = offset / utf16_block_size;
  const std::uint64_t units =
      utf16_units_[block] + count_utf16_units(str({block * utf16_block_size, offset}));
  return bom_size_ + 2 * units;
}

}  // namespace swapdiff
