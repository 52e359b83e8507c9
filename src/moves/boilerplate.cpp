#include "moves/boilerplate.h"

#include <algorithm>
#include <array>

#include "document/characters.h"
#include "document/words.h"
#include "tuning.h"

namespace swapdiff {
namespace {

using namespace std::string_view_literals;

constexpr std::array legal_words = {"copyright"sv,  "licen"sv,     "warrant"sv,
                                    "permission"sv, "redistrib"sv, "rights reserved"sv,
                                    "generated"sv};

constexpr std::array preamble_starts = {
    "#include"sv,    "#import"sv,  "#pragma once"sv, "#!"sv,          "#ifdef __cplusplus"sv,
    "import "sv,     "use "sv,     "using "sv,       "package "sv,    "namespace "sv,
    "require "sv,    "require("sv, "extern \"C\""sv, "if __name__"sv, "\"use strict"sv,
    "'use strict"sv, "<?xml"sv,    "<!DOCTYPE"sv};

bool has_legal_word(std::string_view line) {
  const auto same_letter = [](char any_case, char lower) { return (any_case | 0x20) == lower; };
  return std::ranges::any_of(legal_words, [&](std::string_view word) {
    return std::search(line.begin(), line.end(), word.begin(), word.end(), same_letter) !=
           line.end();
  });
}

}  // namespace

LineIndex licence_header_size(const Document& document) {
  const Text& text = document.text();
  LineIndex size = 0;
  bool is_legal_paragraph = false;
  for (LineIndex line = 0; line < std::min(text.line_count(), tuning::longest_licence); ++line) {
    const std::string_view words = trim(text.line(line));
    // A docstring may hold the licence too.
    if (document.outline().kind_of(line) == LineKind::code && !words.starts_with(R"(""")") &&
        !words.starts_with("<?")) {
      break;
    }
    is_legal_paragraph = !words.empty() && (is_legal_paragraph || has_legal_word(words));
    if (is_legal_paragraph) size = line + 1;
  }
  return size;
}

bool is_preamble(std::string_view line) {
  line = trim_start(line);
  constexpr std::string_view define = "#define ";
  const bool sets_switch =
      line.starts_with(define) &&
      std::ranges::all_of(trim(line.substr(define.size())), is_ascii_word_part);
  return sets_switch ||
         std::ranges::any_of(
             preamble_starts,
             [&](auto start) { return line.starts_with(start[0]) && line.starts_with(start); }) ||
         (line.starts_with("from ") && line.find(" import ") != std::string_view::npos);
}

bool is_version(std::string_view line) {
  line.remove_prefix(std::min(line.find_first_not_of(" \t\"'"), line.size()));
  return (line.starts_with("#line") ||
          has_item("specifier version", lower_case(first_token(line)))) &&
         std::ranges::any_of(line, is_digit);
}

bool is_row_of_numbers(std::string_view line) {
  return std::ranges::all_of(line, [](char c) { return is_ascii(c) && !is_ascii_letter(c); });
}

}  // namespace swapdiff
