#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <unordered_set>

#include "document/code_page.h"
#include "document/document.h"
#include "rows/view_options.h"
#include "swapdiff/report.h"

namespace swapdiff {

enum class SyntaxColor : std::uint8_t { plain, comment, string, keyword, number };

/// Cuts a piece of a report's texts into runs of one syntax colour, and decodes a legacy code page.
class Colorizer {
 public:
  /// The text is valid only during the call.
  using Visit = std::function<void(std::string_view text, SyntaxColor)>;

  Colorizer(const Report& report, const ViewOptions& options, bool with_syntax);

  /// A piece that points into no text of the report is passed on as it is.
  void for_each_run(std::string_view piece, const Visit& visit);

  /// "shown as Windows-1252", for a file that has such a side.
  [[nodiscard]] std::string code_page_phrase(const FileDiff& file);

 private:
  [[nodiscard]] const Document* document_of(std::string_view piece);
  [[nodiscard]] std::string_view code_page_of(std::string_view whole_text);
  [[nodiscard]] SyntaxColor color_of_token(const Document& document, ByteSpan token);
  void visit_code(const Document& document, ByteSpan bytes, const Visit& visit);
  void visit_run(const Document& document, ByteSpan bytes, SyntaxColor color, const Visit& visit);

  const ViewOptions& options_;
  bool with_syntax_;
  std::map<const char*, const Document*> documents_;  // By the start of their text.
  const Document* last_ = nullptr;
  std::map<const char*, std::string_view> code_page_names_;  // By the start of a whole text.
  std::map<std::string_view, std::optional<CodePage>> code_pages_;
  std::map<const Language*, std::unordered_set<std::string_view>> keywords_;
};

}  // namespace swapdiff
