#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <unordered_set>
#include <vector>

#include "document/code_page.h"
#include "document/syntax.h"
#include "render/view.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// Says how a piece of a report's texts is to be set: as which letters, and as what part of its
/// language.
class Colorizer {
 public:
  /// The text is valid only during the call.
  using Visit = std::function<void(std::string_view text, SyntaxKind)>;

  Colorizer(const Report& report, const ViewOptions& options, bool with_syntax);

  /// A piece that points into no text of the report is passed on as it is.
  void for_each_run(std::string_view piece, const Visit& visit);

  /// "shown as Windows-1252", for a file that has such a side.
  [[nodiscard]] std::string code_page_phrase(const FileDiff& file);

 private:
  struct Source {
    std::string_view text;
    const Language* language = nullptr;
    std::string_view whole_text;
    std::optional<Syntax> syntax{};
  };
  using Keywords = std::unordered_set<std::string_view>;

  void add_sources(const FileDiff& file);
  [[nodiscard]] Source* source_of(std::string_view piece);
  [[nodiscard]] std::string_view code_page_of(std::string_view whole_text);
  [[nodiscard]] SyntaxKind kind_of_word(const Source& source, ByteSpan word);
  void visit_code(Source& source, ByteSpan bytes, const Visit& visit);
  void visit_letters(Source& source, ByteSpan bytes, SyntaxKind kind, const Visit& visit);

  const ViewOptions& options_;
  bool with_syntax_;
  std::map<const char*, Source> sources_;  // By their start.
  Source* last_ = nullptr;
  std::map<const char*, std::string_view> code_page_names_;  // By the start of a whole text.
  std::map<std::string_view, std::optional<CodePage>> code_pages_;
  std::map<const Language*, Keywords> keywords_;
};

}  // namespace swapdiff
