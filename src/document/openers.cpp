#include "document/openers.h"

#include <algorithm>

#include "document/words.h"

namespace swapdiff {
namespace {

Opener::Kind kind_of_opener(const Document& document, LineIndex line) {
  std::string_view words = trim_start(document.text().line(line));
  if (words.starts_with('}')) words.remove_prefix(1);
  const std::string_view first = first_token(words);
  if (has_item("if else elif elsif elseif unless switch case default when match guard then", first))
    return Opener::Kind::condition;
  if (has_item("for foreach while until do loop repeat", first)) return Opener::Kind::loop;
  if (has_item("try catch except finally rescue ensure", first)) return Opener::Kind::try_block;
  const std::optional<Definition> defined = document.outline().definition_at(line);
  // In C, `for_each(item) {` inside a function is a loop.
  if (defined && defined->is_bare && document.language().has(directives) &&
      lower_case(defined->name).find("each") != std::string::npos) {
    return Opener::Kind::loop;
  }
  return defined ? Opener::Kind::definition : Opener::Kind::other;
}

}  // namespace

std::vector<Opener> openers_of(const Document& document, LineIndex line) {
  constexpr LineIndex reach = 2000;
  const Text& text = document.text();
  std::vector<Opener> openers;
  int depth = indentation(text.line(line));
  bool has_label = false;
  for (const LineIndex top = line - std::min(line, reach); depth > 0 && line-- > top;) {
    const std::string_view words = trim(text.line(line));
    const int here = indentation(text.line(line));
    // A header that takes several lines is known by its first.
    if (here >= depth || document.outline().kind_of(line) != LineKind::code ||
        is_one_of(words.front(), ")]{")) {
      continue;
    }
    const Opener::Kind kind = kind_of_opener(document, line);
    // A label such as "private:" holds until the next, and stands further out than its block.
    if (kind == Opener::Kind::other && words.ends_with(':') &&
        first_token(words).size() + 1 == words.size()) {
      if (!std::exchange(has_label, true)) openers.push_back({line, kind});
      continue;
    }
    openers.push_back({line, kind});
    depth = here;
  }
  return openers;
}

Conditionals::Conditionals(const Document& document) {
  if (!document.language().has(directives)) return;
  const Text& text = document.text();
  std::optional<std::size_t> open;
  for (std::size_t at = 0; (at = text.str().find('#', at)) != std::string_view::npos; ++at) {
    const std::string_view name = first_token(text.str().substr(at + 1, 16));
    const bool opens = name.starts_with("if");
    if (!opens && !(open && (name.starts_with("el") || name == "endif"))) continue;
    const LineIndex line = text.line_at(static_cast<ByteOffset>(at));
    if (!trim_start(text.line(line)).starts_with('#')) continue;
    if (name == "endif") {
      while (directives_[open.value()].is_branch) open = directives_[*open].outer;
      open = directives_[*open].outer;
      directives_.push_back({line, open, open});
      continue;
    }
    const bool is_guard = name == "ifndef" && directives_.empty() && line + 1 < text.line_count() &&
                          text.line(line + 1).starts_with("#define");
    directives_.push_back({line, directives_.size(), open, !opens, is_guard});
    open = directives_.size() - 1;
  }
}

std::vector<Opener> Conditionals::around(LineIndex line) const {
  std::vector<Opener> openers;
  const auto next = std::ranges::lower_bound(directives_, line, {}, &Directive::line);
  if (next == directives_.begin()) return openers;
  for (auto at = std::prev(next)->innermost; at; at = directives_[*at].outer) {
    if (!directives_[*at].is_guard)
      openers.push_back({directives_[*at].line, Opener::Kind::condition});
  }
  return openers;
}

}  // namespace swapdiff
