#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "render/view.h"
#include "swapdiff/diff.h"

namespace swapdiff::test {

[[nodiscard]] FilePair modified(const std::string& path, std::string before, std::string after);
[[nodiscard]] FilePair added(const std::string& path, std::string content);
[[nodiscard]] FilePair deleted(const std::string& path, std::string content);
[[nodiscard]] FilePair renamed(const std::string& from, const std::string& to,
                               const std::string& content);

[[nodiscard]] Report compare(std::vector<FilePair> pairs, Unit unit = Unit::line);
/// The kind of report that a patch needs.
[[nodiscard]] Report compare_plainly(std::vector<FilePair> pairs);

[[nodiscard]] ViewOptions view(Format format);
/// With the prologue and the epilogue.
[[nodiscard]] std::string render(const Report& report, const ViewOptions& options,
                                 const Commit* commit = nullptr);

[[nodiscard]] std::string without_colors(std::string_view text);
[[nodiscard]] std::vector<std::string> lines_of(std::string_view text);
[[nodiscard]] std::string indented(const std::string& text, const std::string& by);
[[nodiscard]] std::size_t occurrences(std::string_view text, std::string_view part);

/// A C function of `size` statements that shares no line with one of another name.
[[nodiscard]] std::string function(const std::string& name, int size);
/// The text with the first `from` in it replaced.
[[nodiscard]] std::string replaced(std::string text, std::string_view from, std::string_view to);

}  // namespace swapdiff::test
