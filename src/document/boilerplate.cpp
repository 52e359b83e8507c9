#include "document/boilerplate.h"

#include <algorithm>
#include <array>

#include "document/characters.h"

namespace swapdiff {
namespace {

using namespace std::string_view_literals;

constexpr LineIndex longest_header = 100;

constexpr std::array legal_words = {"copyright"sv,  "licen"sv,     "warrant"sv,
                                    "permission"sv, "redistrib"sv, "rights reserved"sv,
                                    "generated"sv};

constexpr std::array line_comment_marks = {"//"sv, "# "sv, "##"sv, "#!"sv, "--"sv,
                                           ";"sv,  "%"sv,  ".."sv, "<?"sv, "dnl"sv};

struct BlockComment {
  std::string_view opens;
  std::string_view closes;
};
constexpr std::array<BlockComment, 5> block_comments = {
    {{"/*", "*/"}, {"<!--", "-->"}, {R"(""")", R"(""")"}, {"(*", "*)"}, {"{-", "-}"}}};

constexpr std::array preamble_starts = {
    "#include"sv,    "#import"sv,  "#pragma once"sv, "#!"sv,          "#ifdef __cplusplus"sv,
    "import "sv,     "use "sv,     "using "sv,       "package "sv,    "namespace "sv,
    "require "sv,    "require("sv, "extern \"C\""sv, "if __name__"sv, "\"use strict"sv,
    "'use strict"sv, "<?xml"sv,    "<!DOCTYPE"sv};

template <class Marks>
bool starts_with_any(std::string_view line, const Marks& marks) {
  return std::ranges::any_of(marks, [&](std::string_view mark) { return line.starts_with(mark); });
}

bool has_legal_word(std::string_view line) {
  const auto same_letter = [](char any_case, char lower) { return (any_case | 0x20) == lower; };
  return std::ranges::any_of(legal_words, [&](std::string_view word) {
    return std::search(line.begin(), line.end(), word.begin(), word.end(), same_letter) !=
           line.end();
  });
}

/// Tells comment lines from others, when given a text's lines in order.
class CommentReader {
 public:
  bool is_comment(std::string_view line) {
    if (awaited_.empty()) {
      const auto* block = std::ranges::find_if(
          block_comments, [&](const BlockComment& kind) { return line.starts_with(kind.opens); });
      if (block == block_comments.end()) {
        return line == "#" || starts_with_any(line, line_comment_marks);
      }
      line.remove_prefix(block->opens.size());
      awaited_ = block->closes;
    }
    if (line.find(awaited_) != std::string_view::npos) awaited_ = {};
    return true;
  }

 private:
  std::string_view awaited_;
};

}  // namespace

LineIndex licence_header_size(const Text& text) {
  CommentReader reader;
  LineIndex size = 0;
  bool legal_paragraph = false;
  for (LineIndex index = 0; index < std::min(text.line_count(), longest_header); ++index) {
    const std::string_view line = trim(text.line(index));
    if (line.empty()) {
      legal_paragraph = false;
      continue;
    }
    if (!reader.is_comment(line)) break;
    legal_paragraph = legal_paragraph || has_legal_word(line);
    if (legal_paragraph) size = index + 1;
  }
  return size;
}

bool is_preamble(std::string_view line) {
  line = trim_start(line);
  constexpr std::string_view define = "#define ";
  const bool sets_switch =
      line.starts_with(define) &&
      std::ranges::all_of(trim(line.substr(define.size())), is_ascii_word_part);
  return sets_switch || starts_with_any(line, preamble_starts) ||
         (line.starts_with("from ") && line.find(" import ") != std::string_view::npos);
}

}  // namespace swapdiff
