#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "swapdiff/span.h"

namespace swapdiff {

// Where the literals end that hold no code. Each function is given the offset of the byte that may
// open one, and returns the offset past its end, or nothing if no such literal starts there.

/// The end of the line that holds a byte, before its LF or CRLF, and the start of the next line.
[[nodiscard]] std::size_t end_of_line(std::string_view text, std::size_t at);
[[nodiscard]] std::size_t start_of_next_line(std::string_view text, std::size_t at);

/// 'x' or '\n'. Rust's lifetimes and the apostrophe in 1'000 are none.
[[nodiscard]] std::optional<std::size_t> end_of_character(std::string_view text, std::size_t at);

/// From the quote of R"x(...)x", and of r#"..."#.
[[nodiscard]] std::optional<std::size_t> end_of_cpp_raw_string(std::string_view text,
                                                               std::size_t quote);
[[nodiscard]] std::optional<std::size_t> end_of_rust_raw_string(std::string_view text,
                                                                std::size_t quote);

/// /[/]/, if a slash closes it in the same line.
[[nodiscard]] std::optional<std::size_t> end_of_regex(std::string_view text, std::size_t at);

/// From the bracket of url(a/*.png), if the address has no quotes.
[[nodiscard]] std::optional<std::size_t> end_of_url(std::string_view text, std::size_t bracket);

// These two start in the next line. The span is empty if there is none.

/// The lines between the one that holds `above` and the one with the NAME of the "<<NAME" at `at`.
/// In an excerpt, that line may be missing.
[[nodiscard]] ByteSpan here_document(std::string_view text, std::size_t at, std::size_t above,
                                     bool is_excerpt);

/// The lines that lie deeper than the one that ends with "|" or ">".
[[nodiscard]] ByteSpan block_scalar(std::string_view text, std::size_t at);

// For an excerpt, which may start inside a literal.

/// The start of a line such as "EOF" that no "<<" comes before. Otherwise `at`.
[[nodiscard]] std::size_t end_of_unopened_here_document(std::string_view text, std::size_t at);

/// Whether the first """ or ` of an excerpt ends a string. Nothing if its look does not tell.
[[nodiscard]] std::optional<bool> closes_string(std::string_view excerpt, std::size_t at,
                                                std::string_view mark);

}  // namespace swapdiff
