#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <string_view>
#include <vector>

#include "document/languages.h"
#include "document/syntax_span.h"

namespace swapdiff {

/// What the lexer has found in one text. It reads from the start, and only as far as it is asked
/// about. Any thread may ask. The text must outlive it.
class Syntax {
 public:
  /// For a text with unknown parts, `excerpts` holds where each known part starts.
  Syntax(std::string_view text, const Language& language, std::vector<ByteOffset> excerpts);
  Syntax(const Syntax&) = delete;
  Syntax& operator=(const Syntax&) = delete;
  ~Syntax();

  /// The span that holds a byte of the text. A long run of code may be several spans.
  [[nodiscard]] const SyntaxSpan& span_at(ByteOffset offset) const;

 private:
  struct Progress;

  void read_through(std::size_t page) const;

  std::string_view text_;
  const Language& language_;
  std::vector<ByteOffset> excerpts_;
  // The spans that touch each page of the text. A page that is read never changes, so only the
  // reading of more needs the lock.
  mutable std::vector<std::vector<SyntaxSpan>> pages_;
  mutable std::atomic<std::size_t> pages_read_ = 0;
  mutable std::mutex mutex_;
  mutable std::unique_ptr<Progress> progress_;
};

}  // namespace swapdiff
