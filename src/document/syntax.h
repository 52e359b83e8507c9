#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "document/languages.h"
#include "swapdiff/span.h"

namespace swapdiff {

enum class SyntaxKind : std::uint8_t { code, comment, string, keyword, number };

struct SyntaxSpan {
  ByteSpan bytes;
  SyntaxKind kind = SyntaxKind::code;
};

/// Finds the comments and strings of a text. It reads from the start, and only as far as it is
/// asked about. The text must outlive it.
class Syntax {
 public:
  Syntax(std::string_view text, const Language& language);

  [[nodiscard]] const Language& language() const { return *language_; }

  /// For a text that is cut from the middle of a file, before any question: a comment that is
  /// closed before one is opened began above it.
  void allow_start_in_comment();

  /// The comments and strings that overlap some bytes. Valid until the next call.
  [[nodiscard]] std::span<const SyntaxSpan> spans_in(ByteSpan bytes);
  [[nodiscard]] SyntaxKind kind_at(ByteOffset offset);
  /// What the place between two bytes lies in.
  [[nodiscard]] SyntaxKind kind_before(ByteOffset offset);

 private:
  struct Marks {
    std::string_view open;
    std::string_view close;  ///< Empty for a comment that ends with its line.
    SyntaxKind kind = SyntaxKind::string;
    bool escapes = false;
    bool spans_lines = true;
  };

  void read_up_to(std::size_t end);
  void read_special();
  void add(std::size_t end, SyntaxKind kind);
  [[nodiscard]] bool may_open(const Marks& marks) const;
  [[nodiscard]] std::size_t end_of(const Marks& marks) const;

  std::string_view text_;
  const Language* language_;
  std::vector<Marks> marks_;  // Of two that start alike, the longer comes first.
  std::array<bool, 256> is_special_{};
  std::size_t read_ = 0;
  std::vector<SyntaxSpan> spans_;
  ByteSpan lines_ahead_;  // A here-document that starts after the current line.
};

}  // namespace swapdiff
