#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "swapdiff/bytes.h"
#include "swapdiff/span.h"

namespace swapdiff {

/// How stored bytes are read as lines.
enum class Decoding : std::uint8_t {
  detect,  ///< Honour a byte-order mark, and end lines at LF, CRLF or CR.
  none,    ///< As git does: plain bytes, and only LF ends a line.
};

/// `bytes` is UTF-8 or any other encoding that extends ASCII. It need not be valid.
enum class Encoding : std::uint8_t { bytes, utf16le, utf16be };

enum class LineEnds : std::uint8_t { none, lf, crlf, cr, mixed };

/// A stretch of a text: its bytes, and the lines that they touch. An empty region still has a
/// place: `bytes.begin`, which lies in line `lines.begin` or at the end of the text.
struct Region {
  LineSpan lines;
  ByteSpan bytes;

  [[nodiscard]] bool empty() const { return bytes.empty(); }
  friend bool operator==(const Region&, const Region&) = default;
};

/// A stretch of a file as it is stored, in the terms of the JSON report.
struct Range {
  std::uint32_t line = 0;    ///< The first line, from 1.
  std::uint32_t count = 0;   ///< How many lines it touches.
  std::uint64_t offset = 0;  ///< From 0, counting any byte-order mark.
  std::uint64_t bytes = 0;

  friend bool operator==(const Range&, const Range&) = default;
};

/// True where git would call the content binary, except for UTF-16 under `Decoding::detect`.
[[nodiscard]] bool is_binary(std::string_view stored, Decoding decoding = Decoding::detect);

/// A file's content as lines. Copies share the content and the table of lines.
class Text {
 public:
  /// The largest content that a Text can hold.
  static constexpr std::uint64_t max_size = std::uint64_t{1} << 31;

  Text() = default;
  /// Throws std::length_error past `max_size`.
  explicit Text(Bytes stored, Decoding decoding = Decoding::detect);

  /// The content without its byte-order mark. UTF-16 is turned into UTF-8; all else is unchanged.
  [[nodiscard]] std::string_view str() const { return decoded_.view(); }
  [[nodiscard]] std::string_view str(ByteSpan span) const {
    return {str().data() + span.begin, span.size()};
  }

  [[nodiscard]] LineIndex line_count() const {
    return line_starts_.empty() ? 0 : static_cast<LineIndex>(line_starts_.size() - 1);
  }
  /// Where a line starts. `line_count()` gives the end of the text.
  [[nodiscard]] ByteOffset line_start(LineIndex index) const {
    return line_starts_.empty() ? 0 : line_starts_[index];
  }
  /// A line without its line end.
  [[nodiscard]] std::string_view line(LineIndex index) const {
    std::string_view whole = str({line_starts_[index], line_starts_[index + 1]});
    if (whole.ends_with('\n')) whole.remove_suffix(1);
    if (cr_ends_lines_ && whole.ends_with('\r')) whole.remove_suffix(1);
    return whole;
  }
  /// "\n", "\r\n", "\r", or nothing for a last line that has no end.
  [[nodiscard]] std::string_view line_end(LineIndex index) const;
  /// The line that holds a byte. The end of the text counts as part of an unfinished last line.
  [[nodiscard]] LineIndex line_at(ByteOffset offset) const;

  /// One more than its index, unless lines are missing above it.
  [[nodiscard]] LineNumber number(LineIndex index) const;
  /// The reverse, for a line that is not missing.
  [[nodiscard]] LineIndex index_of(LineNumber number) const;
  /// Says that `count` lines in all are missing above a line. Calls go from the top down.
  void note_missing_lines(LineIndex above, std::uint32_t count);

  [[nodiscard]] Region region(LineSpan lines) const {
    return {lines, {line_start(lines.begin), line_start(lines.end)}};
  }
  [[nodiscard]] Region region(ByteSpan bytes) const;
  /// Where a region lies in the stored file.
  [[nodiscard]] Range range(const Region& region) const;

  /// Some lines as a text of their own, which shares the bytes. Not for UTF-16.
  [[nodiscard]] Text part(LineSpan lines) const;

  [[nodiscard]] Encoding encoding() const { return encoding_; }
  [[nodiscard]] LineEnds line_ends() const { return line_ends_; }
  /// The length of the stored byte-order mark, or 0.
  [[nodiscard]] std::uint32_t bom_size() const { return bom_size_; }

 private:
  struct MissingLines {
    LineIndex above = 0;
    std::uint32_t count = 0;
  };

  void set_line_starts(std::vector<ByteOffset> starts);
  [[nodiscard]] std::uint64_t stored_offset(ByteOffset offset) const;

  Bytes decoded_;
  std::shared_ptr<const std::vector<ByteOffset>> line_table_;
  std::span<const ByteOffset> line_starts_;  // All of that table.
  std::vector<std::uint32_t> utf16_units_;   // Code units before each block of decoded bytes.
  std::vector<MissingLines> missing_;
  Encoding encoding_ = Encoding::bytes;
  LineEnds line_ends_ = LineEnds::none;
  std::uint8_t bom_size_ = 0;
  bool cr_ends_lines_ = false;
};

}  // namespace swapdiff
