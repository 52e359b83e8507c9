#include "render/colorizer.h"

#include <algorithm>

#include "document/characters.h"
#include "report/excerpts.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

bool is_digit(char byte) {
  return byte >= '0' && byte <= '9';
}

bool is_in_word(char byte) {
  return is_ascii_word_part(byte) || !is_ascii(byte);
}

/// A number has its point, as in "1.5".
ByteSpan word_at(std::string_view text, ByteOffset at) {
  constexpr ByteOffset reach = 64;
  ByteSpan word = {at, at};
  while (word.begin > 0 && at - word.begin < reach && is_in_word(text[word.begin - 1]))
    --word.begin;
  const auto is_point = [&](std::size_t offset) {
    return is_digit(text[word.begin]) && text[offset] == '.' && offset + 1 < text.size() &&
           is_digit(text[offset + 1]);
  };
  while (word.end < text.size() && word.end - at < reach &&
         (is_in_word(text[word.end]) || is_point(word.end)))
    ++word.end;
  return word;
}

}  // namespace

Colorizer::Colorizer(const Report& report, const ViewOptions& options, bool with_syntax)
    : options_(options), with_syntax_(with_syntax) {
  for (const FileDiff& file : report.files) {
    if (is_text(file)) add_sources(file);
  }
}

void Colorizer::add_sources(const FileDiff& file) {
  const Language& language =
      language_of(holds_lines(file.pair) ? std::string_view(path_of(file.pair)) : "");
  for (const KnownPart& part : known_parts(file)) {
    for (const Side side : both_sides) {
      const Text& text = side == Side::old_side ? file.old_text : file.new_text;
      const std::string_view known = text.str(part.regions[side].bytes);
      if (known.empty()) continue;
      Source& source =
          sources_.try_emplace(known.data(), Source{known, &language, text.str()}).first->second;
      if (with_syntax_ && language.is_known() && part.regions[side].bytes.begin > 0 &&
          !source.syntax) {
        source.syntax.emplace(known, language).allow_start_in_comment();
      }
    }
  }
}

Colorizer::Source* Colorizer::source_of(std::string_view piece) {
  if (last_ == nullptr || !lies_in(piece, last_->text)) {
    const auto after = sources_.upper_bound(piece.data());
    if (after == sources_.begin()) return nullptr;
    last_ = &std::prev(after)->second;
  }
  Source& source = *last_;
  return lies_in(piece, source.text) && lies_in(piece.substr(piece.size() - 1), source.text)
             ? &source
             : nullptr;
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
  Source* source = piece.empty() ? nullptr : source_of(piece);
  if (source == nullptr) return visit(piece, SyntaxKind::code);
  const auto begin = static_cast<ByteOffset>(piece.data() - source->text.data());
  ByteSpan rest = {begin, begin + static_cast<ByteOffset>(piece.size())};
  if (!with_syntax_ || !source->language->is_known())
    return visit_letters(*source, rest, SyntaxKind::code, visit);
  if (!source->syntax) source->syntax.emplace(source->text, *source->language);
  for (const SyntaxSpan& span : source->syntax->spans_in(rest)) {
    const ByteSpan inside = {std::max(span.bytes.begin, rest.begin),
                             std::min(span.bytes.end, rest.end)};
    visit_code(*source, {rest.begin, inside.begin}, visit);
    visit_letters(*source, inside, span.kind, visit);
    rest.begin = inside.end;
  }
  visit_code(*source, rest, visit);
}

SyntaxKind Colorizer::kind_of_word(const Source& source, ByteSpan word) {
  const Language& language = *source.language;
  const std::string_view letters = source.text.substr(word.begin, word.size());
  const char before = word.begin > 0 ? source.text[word.begin - 1] : ' ';
  if (is_digit(letters.front())) return SyntaxKind::number;
  if (before == '#' && language.has(directives)) return SyntaxKind::keyword;
  if (before == '.' || before == '$' || before == '-') return SyntaxKind::code;
  Keywords& keywords = keywords_[&language];
  for (std::string_view rest = keywords.empty() ? language.keywords : ""; !rest.empty();)
    keywords.insert(take_item(rest));
  const bool is_keyword =
      language.has(any_case) ? keywords.contains(lower_case(letters)) : keywords.contains(letters);
  return is_keyword ? SyntaxKind::keyword : SyntaxKind::code;
}

void Colorizer::visit_code(Source& source, ByteSpan bytes, const Visit& visit) {
  const bool is_code = !source.language->keywords.empty() || source.language->has(styles);
  for (ByteOffset at = bytes.begin; is_code && at < bytes.end;) {
    if (!is_in_word(source.text[at])) {
      ++at;
      continue;
    }
    const ByteSpan word = word_at(source.text, at);
    const ByteSpan shown = {at, std::min(word.end, bytes.end)};
    at = shown.end;
    const SyntaxKind kind = kind_of_word(source, word);
    if (kind == SyntaxKind::code) continue;
    visit_letters(source, {bytes.begin, shown.begin}, SyntaxKind::code, visit);
    visit_letters(source, shown, kind, visit);
    bytes.begin = shown.end;
  }
  visit_letters(source, bytes, SyntaxKind::code, visit);
}

void Colorizer::visit_letters(Source& source, ByteSpan bytes, SyntaxKind kind, const Visit& visit) {
  if (bytes.empty()) return;
  const std::string_view text = source.text.substr(bytes.begin, bytes.size());
  const std::string_view name =
      std::ranges::all_of(text, is_ascii) ? "" : code_page_of(source.whole_text);
  if (name.empty()) return visit(text, kind);
  visit(code_pages_[name]->to_utf8(text), kind);
}

}  // namespace swapdiff
