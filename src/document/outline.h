#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "match/units.h"

// Where a person would cut a text: by indentation, brackets, blank lines, comments and sentences.
namespace swapdiff {

/// How tightly the text on the two sides of a cut belongs together, the loosest first.
enum class Seam : std::uint8_t {
  major,      ///< Between definitions, or between paragraphs that are not indented.
  sentence,   ///< By word.
  paragraph,  ///< A blank line inside a definition.
  line,       ///< Or by word, a comma.
  attached,   ///< Between a comment or decorator and its subject, or inside a phrase.
};

struct Cut {
  Seam seam = Seam::major;
  /// The indentation of what follows.
  std::int16_t depth = 0;
  /// What follows goes on with the block above it, as "}" and "else" do.
  bool continues = false;

  /// Whether it parts a block of which a span that starts here, and reaches `least_depth`, has
  /// some.
  [[nodiscard]] bool tears_start(int least_depth) const {
    return seam == Seam::attached || continues || depth > least_depth;
  }
  /// The same for a span that ends here.
  [[nodiscard]] bool tears_end(int least_depth) const {
    return depth > least_depth || (depth == least_depth && (continues || seam == Seam::attached));
  }
  /// It falls each time that a reader leaves a block.
  [[nodiscard]] int tightness() const {
    return 8 * depth + (continues ? 5 : static_cast<int>(seam));
  }
};

/// The outline of one text. It reads only the lines that it is asked about, and each of them once.
class Outline {
 public:
  explicit Outline(const Text& text) : text_(&text) {}

  /// The cut before a position, which may be the end. Blank lines around it do not change it.
  [[nodiscard]] Cut cut_before(const Units& units, Position at);

  /// The line that names the innermost definition of which a line is part. A definition owns its
  /// comment and decorators.
  [[nodiscard]] std::optional<LineIndex> definition_around(LineIndex line);
  /// The first line that names a definition, if it is not far down.
  [[nodiscard]] std::optional<LineIndex> next_definition(LineIndex line);

  /// The indentation of a line. A directive has that of the code around it.
  [[nodiscard]] int depth_of(LineIndex line);

 private:
  struct Known {
    std::optional<Cut> cut;
    std::optional<std::int16_t> depth;
    std::optional<bool> defines;
  };

  [[nodiscard]] Known& known(LineIndex line);
  [[nodiscard]] bool defines(LineIndex line);
  [[nodiscard]] std::optional<LineIndex> definition_from(LineIndex line);
  [[nodiscard]] Cut cut_before_line(LineIndex line);

  const Text* text_;
  std::vector<Known> known_;
};

}  // namespace swapdiff
