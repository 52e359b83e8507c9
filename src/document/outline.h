#pragma once

#include <atomic>
#include <cstdint>
#include <mutex>
#include <optional>
#include <vector>

#include "document/definitions.h"
#include "document/syntax.h"

namespace swapdiff {

/// What a line starts with.
enum class LineKind : std::uint8_t {
  blank = 1,
  code,
  comment,
  directive,  ///< Such as "#if", which is often not indented as the code around it is.
  string,     ///< The rest of a string that began above.
};

/// How tightly the text on the two sides of a cut belongs together, the loosest first.
enum class Boundary : std::uint8_t {
  major = 1,  ///< Between definitions, or between paragraphs that are not indented.
  sentence,   ///< By word.
  paragraph,  ///< A blank line inside a definition.
  line,       ///< Or by word, a comma.
  attached,   ///< Between a comment or decorator and its subject, or inside a phrase.
};

/// What a line may be in the middle of.
enum class Inside : std::uint8_t { nothing, statement, string };

/// A place at which a block of text could start or end.
struct Cut {
  Boundary boundary = Boundary::major;
  /// Whether what follows goes on with the block above, as "}" and "else" do.
  bool continues = false;
  /// The indentation of what follows.
  std::uint8_t depth = 0;
  Inside inside = Inside::nothing;

  /// Whether a block that starts here, and whose shallowest line has `least_depth`, starts in the
  /// middle of something.
  [[nodiscard]] bool tears_start(int least_depth) const {
    return boundary == Boundary::attached || continues || depth > least_depth;
  }
  /// Whether a block that ends here ends in the middle of something.
  [[nodiscard]] bool tears_end(int least_depth) const {
    return depth > least_depth ||
           (depth == least_depth && (continues || boundary == Boundary::attached));
  }
  /// A number that falls each time that a reader leaves a block.
  [[nodiscard]] int tightness() const {
    return 8 * depth + (continues ? 6 : static_cast<int>(boundary));
  }
};

/// The nested blocks and the definitions of one text, by indentation and by what the lexer found.
/// It reads only the lines that it is asked about. Any thread may ask.
class Outline {
 public:
  Outline(const Text& text, const Language& language, const Syntax& syntax)
      : text_(text), language_(language), syntax_(syntax) {}

  [[nodiscard]] LineKind kind_of(LineIndex line) const;

  /// Whether the start of a line, which may be the end of the text, lies in a string, or seems to.
  [[nodiscard]] bool starts_in_string(LineIndex line) const;

  /// The indentation of a line. A directive has that of the code below it.
  [[nodiscard]] int depth_of(LineIndex line) const;

  /// The cut before a line, which may be the end of the text. Blank lines do not change it.
  [[nodiscard]] Cut cut_before(LineIndex line) const;

  /// The function, type or test that a line names.
  [[nodiscard]] std::optional<Definition> definition_at(LineIndex line,
                                                        Scope scope = Scope::any) const;

  /// The section that a line is the title of, in a language that has titles.
  [[nodiscard]] std::optional<Definition> section_at(LineIndex line) const;

  /// The innermost definition that is named above a line and holds it.
  [[nodiscard]] std::optional<Definition> enclosing(LineIndex line) const;

  /// The innermost definition that holds a line, counting its signature, comment and decorators.
  [[nodiscard]] std::optional<Definition> definition_around(LineIndex line) const;

  /// The first definition from a line on, if it is not far down.
  [[nodiscard]] std::optional<Definition> next_definition(LineIndex line) const;

  /// From its comment and decorators to the end of its body.
  [[nodiscard]] LineSpan lines_of(const Definition& definition) const;

  /// Whether a line is a title or a "[section]". In a list, a comment such as "# Tools" is one too.
  [[nodiscard]] bool is_heading(LineIndex line) const;

  /// Whether the next line that is not blank lies deeper.
  [[nodiscard]] bool opens_block(LineIndex line) const;

  /// Whether that line is code, such as a label, a signature or an "if".
  [[nodiscard]] bool is_opener(LineIndex line) const {
    return opens_block(line) && !language_.has(prose) && kind_of(line) == LineKind::code;
  }

  /// Whether most indented lines of code start with a tab. Nothing if none is indented.
  [[nodiscard]] std::optional<bool> indents_with_tabs() const;

 private:
  /// Zero stands for a fact that is not worked out yet. Two threads would store the same value.
  struct Facts {
    std::atomic<std::uint8_t> kind;
    std::atomic<std::uint8_t> defines;
    std::atomic<std::uint16_t> cut;  // Its fields, packed.
    std::atomic<std::uint16_t> lines_to_enclosing;
  };

  [[nodiscard]] Facts& facts(LineIndex line) const;
  [[nodiscard]] LineIndex start_of_preface(LineIndex line) const;
  [[nodiscard]] bool is_result_of(LineIndex line, LineIndex named) const;
  [[nodiscard]] bool belongs_to(const Definition& definition, LineIndex line) const;
  [[nodiscard]] SyntaxKind kind_before(LineIndex line, int depth) const;
  [[nodiscard]] bool is_preface(LineIndex line) const;
  [[nodiscard]] bool continues_block(LineIndex line) const;
  [[nodiscard]] std::optional<Definition> definition_from(LineIndex line) const;
  [[nodiscard]] std::optional<LineIndex> nearest_text(LineIndex line, int step) const;
  [[nodiscard]] Inside inside_between(LineIndex above, LineIndex below) const;
  [[nodiscard]] std::optional<Definition> find_enclosing(LineIndex line) const;
  [[nodiscard]] Cut find_cut_before(LineIndex line) const;

  const Text& text_;
  const Language& language_;
  const Syntax& syntax_;
  mutable std::once_flag allocated_;
  mutable std::vector<Facts> facts_;
  mutable std::once_flag indentation_counted_;
  mutable std::optional<bool> indents_with_tabs_;
};

}  // namespace swapdiff
