#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace swapdiff {

/// An encoding from before Unicode. Not for use on two threads at once.
class CodePage {
 public:
  /// Nothing if the system does not know the name.
  [[nodiscard]] static std::optional<CodePage> open(const std::string& name);

  /// A byte that means nothing in it stays as it is.
  [[nodiscard]] std::string to_utf8(std::string_view text) const;

 private:
  std::shared_ptr<void> converter_;
};

/// The likely code page of a text that is not UTF-8: Western European or Cyrillic. Empty for UTF-8,
/// even with a few faults, and where the bytes look like neither. With `known`, that is the answer
/// for all that is not UTF-8.
[[nodiscard]] std::string_view guess_code_page(std::string_view text, std::string_view known = {});

}  // namespace swapdiff
