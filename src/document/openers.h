#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "document/document.h"

namespace swapdiff {

/// The first line of a block. Those of `pay()` here are the "if", the "for" and the "def":
///
///   def settle(orders):
///       for order in orders:
///           if order.is_due:
///               pay(order)
struct Opener {
  enum class Kind : std::uint8_t { definition, condition, loop, try_block, other };

  LineIndex line = 0;
  Kind kind = Kind::other;
};

/// The blocks that a line lies in, by indentation, the innermost first.
[[nodiscard]] std::vector<Opener> openers_of(const Document& document, LineIndex line);

/// The "#if" blocks of a text, which have no indentation to be known by.
class Conditionals {
 public:
  explicit Conditionals(const Document& document);

  /// The "#if", "#elif" and "#else" that a line depends on, but for the guard of a header.
  [[nodiscard]] std::vector<Opener> around(LineIndex line) const;

 private:
  struct Directive {
    LineIndex line = 0;
    /// The directive that the lines below depend on. For "#endif", it is not itself.
    std::optional<std::size_t> innermost;
    std::optional<std::size_t> outer;
    bool is_branch = false;
    bool is_guard = false;
  };

  std::vector<Directive> directives_;
};

}  // namespace swapdiff
