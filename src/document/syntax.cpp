#include "document/syntax.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "document/lexer.h"

namespace swapdiff {
namespace {

constexpr std::size_t page_size = 4096;

/// Some languages end a line at a lone CR and others do not, and the lexer knows only LF.
bool has_odd_line_end(std::string_view text) {
  for (std::size_t at = 0; (at = text.find('\r', at)) != text.npos;) {
    if (text.substr(++at, 1) != "\n") return true;
  }
  return false;
}

}  // namespace

struct Syntax::Progress {
  SpanList list;
  std::optional<Lexer> lexer;
  /// Where the text ends that the lexer has been given.
  std::size_t lexer_end = 0;
};

Syntax::Syntax(std::string_view text, const Language& language, std::vector<ByteOffset> excerpts)
    : text_(text), language_(language), excerpts_(std::move(excerpts)) {}

Syntax::~Syntax() = default;

const SyntaxSpan& Syntax::span_at(ByteOffset offset) const {
  const std::size_t page = offset / page_size;
  if (page >= pages_read_.load(std::memory_order_acquire)) read_through(page);
  return *std::ranges::partition_point(
      pages_[page], [&](const SyntaxSpan& span) { return span.bytes.end <= offset; });
}

void Syntax::read_through(std::size_t last_page) const {
  const std::lock_guard lock(mutex_);
  if (pages_.empty()) {
    pages_.resize((text_.size() + page_size - 1) / page_size);
    progress_ = std::make_unique<Progress>();
    progress_->list.is_lost = has_odd_line_end(text_);
  }
  for (std::size_t page = pages_read_; page <= last_page; ++page) {
    auto& [list, lexer, lexer_end] = *progress_;
    const std::size_t end = std::min((page + 1) * page_size, text_.size());
    while (list.end < end) {
      if (list.end == lexer_end) {
        const auto next = std::ranges::upper_bound(excerpts_, list.end);
        lexer_end = next == excerpts_.end() ? text_.size() : *next;
        lexer.emplace(text_.substr(0, lexer_end), language_, next != excerpts_.begin(), list);
      }
      lexer->read_until(end);
    }
    const auto beyond = std::ranges::partition_point(
        list.spans, [&](const SyntaxSpan& span) { return span.bytes.begin < end; });
    pages_[page].assign(list.spans.begin(), beyond);
    list.spans.erase(list.spans.begin(), pages_[page].back().bytes.end > end ? beyond - 1 : beyond);
    pages_read_.store(page + 1, std::memory_order_release);
  }
  if (pages_read_ == pages_.size()) progress_.reset();
}

}  // namespace swapdiff
