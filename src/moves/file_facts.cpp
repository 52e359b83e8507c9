#include "moves/file_facts.h"

#include <algorithm>

#include "moves/boilerplate.h"

namespace swapdiff {

std::uint32_t FileFacts::occurrences(Side side, Position at) {
  const Tokens& tokens = file_->tokens[side];
  std::optional<Census>& census = censuses_[side];
  if (!census) {
    const Text& text = tokens.text();
    const Position count = tokens.by_line() ? text.line_count() : tokens.size();
    census.emplace(Census{Interner(text.line_count()), {}});
    const std::vector<Symbol> symbols = census->spellings.intern_all(count, [&](Position each) {
      return tokens.by_line() ? trim(text.line(each)) : tokens.str(each);
    });
    census->counts.resize(census->spellings.size());
    for (const Symbol symbol : symbols) ++census->counts[symbol];
  }
  const std::string_view spelling = tokens.bare(at);
  return census->counts[census->spellings.intern(spelling, hash_text(spelling))];
}

bool FileFacts::in_licence_header(Side side, Position at) {
  const Tokens& tokens = file_->tokens[side];
  std::optional<LineIndex>& size = licence_sizes_[side];
  if (!size) size = licence_header_size(tokens.text());
  return tokens.bytes(at).begin < tokens.text().line_start(*size);
}

SymbolSpan FileFacts::passed_by(Sides<SymbolSpan> move) {
  if (!staying_) staying_ = file_->pairing.runs();
  const auto after = std::ranges::lower_bound(*staying_, move.new_side.begin, {}, &Run::new_begin);
  if (after != staying_->end() && after->old_begin < move.old_side.begin) {
    return {after->old_begin, move.old_side.begin};
  }
  if (after != staying_->begin() && std::prev(after)->old_span().end > move.old_side.end) {
    return {move.old_side.end, std::prev(after)->old_span().end};
  }
  return {};
}

bool FileFacts::within_one_paragraph(SymbolSpan old_span) {
  const Tokens& tokens = file_->tokens.old_side;
  if (!blank_lines_) {
    blank_lines_.emplace();
    const LineSpan window = tokens.region({0, tokens.size()}).lines;
    for (LineIndex line = window.begin; line < window.end; ++line) {
      if (is_blank(tokens.text().line(line))) blank_lines_->push_back(line);
    }
  }
  const LineSpan lines = tokens.region(old_span).lines;
  const auto blank = std::ranges::lower_bound(*blank_lines_, lines.begin);
  return blank == blank_lines_->end() || *blank >= lines.end;
}

}  // namespace swapdiff
