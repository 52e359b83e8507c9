#include "render/colorizer.h"

#include <algorithm>

#include "document/words.h"
#include "report/queries.h"

namespace swapdiff {

Colorizer::Colorizer(const Report& report, const ViewOptions& options, bool with_syntax)
    : options_(options), with_syntax_(with_syntax) {
  for (const FileDiff& file : report.files) {
    for (const Side side : both_sides) {
      const Document* document = documents_of(file)[side];
      if (document != nullptr && !document->text().str().empty())
        documents_.try_emplace(document->text().str().data(), document);
    }
  }
}

const Document* Colorizer::document_of(std::string_view piece) {
  if (last_ == nullptr || !lies_in(piece, last_->text().str())) {
    const auto after = documents_.upper_bound(piece.data());
    if (after == documents_.begin()) return nullptr;
    last_ = std::prev(after)->second;
  }
  const std::string_view text = last_->text().str();
  return lies_in(piece, text) && lies_in(piece.substr(piece.size() - 1), text) ? last_ : nullptr;
}

std::string_view Colorizer::code_page_of(std::string_view whole_text) {
  if (whole_text.empty() || (!options_.unicode && options_.format != Format::html)) return {};
  const auto [entry, is_new] = code_page_names_.try_emplace(whole_text.data());
  if (!is_new) return entry->second;
  const std::string_view name = guess_code_page(whole_text, options_.code_page);
  if (name.empty()) return name;
  if (!code_pages_.contains(name)) code_pages_[name] = CodePage::open(std::string(name));
  return entry->second = code_pages_[name] ? name : "";
}

std::string Colorizer::code_page_phrase(const FileDiff& file) {
  const std::string before(code_page_of(file.old_text.str()));
  const std::string after(code_page_of(file.new_text.str()));
  if (before == after || file.old_text.str().empty() || file.new_text.str().empty()) {
    return before.empty() && after.empty() ? "" : "shown as " + std::max(before, after);
  }
  return "old text shown as " + (before.empty() ? "UTF-8" : before) + ", new as " +
         (after.empty() ? "UTF-8" : after);
}

void Colorizer::for_each_run(std::string_view piece, const Visit& visit) {
  const Document* document = piece.empty() ? nullptr : document_of(piece);
  if (document == nullptr) return visit(piece, SyntaxColor::plain);
  const auto begin = static_cast<ByteOffset>(piece.data() - document->text().str().data());
  ByteSpan rest = {begin, begin + static_cast<ByteOffset>(piece.size())};
  if (!with_syntax_ || !document->language().is_known())
    return visit_run(*document, rest, SyntaxColor::plain, visit);
  while (!rest.empty()) {
    const SyntaxKind kind = document->span_at(rest.begin).kind;
    // A span of code may end anywhere, even inside a character.
    ByteSpan run = {rest.begin, rest.begin};
    for (const SyntaxSpan* span = nullptr;
         run.end < rest.end && (span = &document->span_at(run.end))->kind == kind;) {
      run.end = std::min(span->bytes.end, rest.end);
    }
    rest.begin = run.end;
    if (kind == SyntaxKind::code) {
      visit_code(*document, run, visit);
    } else {
      visit_run(*document, run,
                kind == SyntaxKind::comment  ? SyntaxColor::comment
                : kind == SyntaxKind::string ? SyntaxColor::string
                                             : SyntaxColor::plain,
                visit);
    }
  }
}

SyntaxColor Colorizer::color_of_token(const Document& document, ByteSpan token) {
  const Language& language = document.language();
  const std::string_view letters = document.text().str(token);
  const char before = token.begin > 0 ? document.text().str()[token.begin - 1] : ' ';
  if (is_digit(letters.front())) return SyntaxColor::number;
  if (before == '#' && language.has(directives)) return SyntaxColor::keyword;
  if (before == '.' || before == '$' || before == '-') return SyntaxColor::plain;
  auto& keywords = keywords_[&language];
  for (std::string_view rest = keywords.empty() ? language.keywords : ""; !rest.empty();)
    keywords.insert(take_item(rest));
  const bool is_keyword =
      language.has(any_case) ? keywords.contains(lower_case(letters)) : keywords.contains(letters);
  return is_keyword ? SyntaxColor::keyword : SyntaxColor::plain;
}

void Colorizer::visit_code(const Document& document, ByteSpan bytes, const Visit& visit) {
  // A highlight may start or end inside a token, but no keyword is longer than this.
  constexpr ByteOffset reach = 64;
  const std::string_view text = document.text().str().substr(0, bytes.end + reach);
  const bool has_colors =
      !document.language().keywords.empty() || document.language().has(css_tokens);
  ByteOffset at = bytes.begin;
  while (has_colors && bytes.begin - at < reach && !is_token_boundary(text, at)) --at;
  while (has_colors && at < bytes.end) {
    if (is_ascii(text[at]) && !is_ascii_word_part(text[at])) {
      ++at;
      continue;
    }
    const ByteSpan token = {at, end_of_token(text, at)};
    at = token.end;
    const SyntaxColor color = color_of_token(document, token);
    if (color == SyntaxColor::plain || token.end <= bytes.begin) continue;
    const ByteSpan shown = {std::max(token.begin, bytes.begin), std::min(token.end, bytes.end)};
    visit_run(document, {bytes.begin, shown.begin}, SyntaxColor::plain, visit);
    visit_run(document, shown, color, visit);
    bytes.begin = shown.end;
  }
  visit_run(document, bytes, SyntaxColor::plain, visit);
}

void Colorizer::visit_run(const Document& document, ByteSpan bytes, SyntaxColor color,
                          const Visit& visit) {
  if (bytes.empty()) return;
  const std::string_view text = document.text().str(bytes);
  const std::string_view name =
      std::ranges::all_of(text, is_ascii) ? "" : code_page_of(document.text().str());
  if (name.empty()) return visit(text, color);
  visit(code_pages_[name]->to_utf8(text), color);
}

}  // namespace swapdiff
