#include "moves/file_facts.h"

#include <algorithm>

#include "moves/boilerplate.h"
#include "text/interner.h"

namespace swapdiff {

std::uint32_t FileFacts::occurrences(Side side, Position at) {
  const Tokens& tokens = file_->tokens[side];
  if (!censuses_[side]) censuses_[side] = take_census(side);
  const Census& census = *censuses_[side];
  return census.counts[tokens.by_line() ? census.lines[tokens.line(at)]
                                        : file_->sequences.symbols[side][at]];
}

FileFacts::Census FileFacts::take_census(Side side) const {
  Census census;
  const Tokens& tokens = file_->tokens[side];
  if (tokens.by_line()) {
    const Text& text = tokens.text();
    census.lines = Interner(text.line_count()).intern_all(text.line_count(), [&](LineIndex line) {
      return trim(text.line(line));
    });
  }
  census.counts.resize(tokens.by_line() ? census.lines.size() : file_->sequences.alphabet_size);
  for (const Symbol symbol : tokens.by_line() ? census.lines : file_->sequences.symbols[side])
    ++census.counts[symbol];
  return census;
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
  if (blank_lines_->empty()) return true;
  const LineSpan lines = tokens.region(old_span).lines;
  const auto blank = std::ranges::lower_bound(*blank_lines_, lines.begin);
  return blank == blank_lines_->end() || *blank >= lines.end;
}

}  // namespace swapdiff
