#include "render/terminal/text_box.h"

#include <algorithm>
#include <utility>

#include "render/terminal/hyperlink.h"

namespace swapdiff {

void TextBox::start(std::size_t width) {
  width_ = width;
  text_.clear();
  breaks_.clear();
  gap_ = {};
  style_ = {};
  column_ = 0;
  columns_before_ = 0;
  in_indentation_ = true;
}

void TextBox::put(Style style, std::string_view text, Lookalikes lookalikes) {
  while (!text.empty()) {
    const Glyph glyph = first_glyph(text, lookalikes);
    switch (glyph.kind) {
      case GlyphKind::ascii:
        put_ascii(style, glyph.bytes);
        break;
      case GlyphKind::cluster:
        while (column_ > 0 && glyph.width > width_ - std::min(column_, width_)) wrap();
        append(style, glyph.bytes, glyph.width);
        in_indentation_ = false;
        break;
      case GlyphKind::tab:
        put_ascii(style, tab_width_ == 0 ? "\t" : " ");
        put_tab_fill(style);
        break;
      case GlyphKind::unsafe:
        put_ascii(palette_.reversed, spelling(glyph));
        break;
    }
    text.remove_prefix(glyph.bytes.size());
  }
}

void TextBox::put_visible(Style style, std::string_view text, const Drawing& drawing) {
  while (!text.empty()) {
    const std::size_t size =
        std::min(text.find_first_of(tab_width_ == 0 ? "\n" : " \t\n"), text.size());
    put(style, text.substr(0, size));
    if (size == text.size()) return;
    const char blank = text[size];
    put(style, blank == ' ' ? drawing.space : blank == '\t' ? drawing.tab : drawing.line_end);
    if (blank == '\t') put_tab_fill(style);
    text.remove_prefix(size + 1);
  }
}

void TextBox::finish() {
  use({});
  breaks_.push_back({text_.size(), column_});
  columns_before_ += column_;
  column_ = 0;
  gap_ = {};
}

void TextBox::wrap() {
  if (gap_.column <= width_ / 3 || gap_.column == column_) return finish();
  const Gap gap = std::exchange(gap_, {});
  const std::string_view reset = end_of(gap.style);
  text_.insert(gap.end, gap.style).insert(gap.end, reset);
  breaks_.push_back({gap.end + reset.size(), gap.column});
  columns_before_ += gap.column;
  column_ -= gap.column;
}

TextBox::Line TextBox::line(std::size_t index) const {
  if (index >= breaks_.size()) return {};
  const std::size_t begin = index == 0 ? 0 : breaks_[index - 1].end;
  return {std::string_view(text_).substr(begin, breaks_[index].end - begin), breaks_[index].width};
}

void TextBox::put_ascii(Style style, std::string_view text) {
  while (!text.empty()) {
    if (column_ >= width_ && text.front() == ' ') finish();
    if (column_ >= width_) wrap();
    const std::string_view part = text.substr(0, width_ - column_);
    append(style, part, part.size());
    text.remove_prefix(part.size());
    if (width_ == unlimited) continue;
    // To break after the indentation would leave an empty line.
    in_indentation_ = in_indentation_ && part.find_first_not_of(' ') == std::string_view::npos;
    if (in_indentation_) continue;
    if (const std::size_t space = part.rfind(' '); space != std::string_view::npos) {
      const std::size_t after = part.size() - space - 1;
      gap_ = {text_.size() - after, column_ - after, style};
    }
  }
}

void TextBox::put_tab_fill(Style style) {
  if (tab_width_ == 0) return;
  const std::size_t past_stop = (columns_before_ + column_) % tab_width_;
  if (past_stop > 0) put_ascii(style, std::string(tab_width_ - past_stop, ' '));
}

void TextBox::append(Style style, std::string_view bytes, std::size_t width) {
  use(style);
  text_ += bytes;
  column_ += width;
}

void TextBox::use(Style style) {
  if (style == style_) return;
  text_ += end_of(style_);
  text_ += style;
  style_ = style;
}

}  // namespace swapdiff
