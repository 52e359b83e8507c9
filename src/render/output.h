#pragma once

#include <array>
#include <charconv>
#include <concepts>
#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

namespace swapdiff {

/// Where a view writes. It hands its text to a sink in large pieces, so that memory stays bounded.
class Output {
 public:
  using Sink = std::function<void(std::string_view)>;

  explicit Output(Sink sink) : sink_(std::move(sink)) {}

  Output& operator<<(std::string_view text) {
    buffer_ += text;
    if (buffer_.size() >= piece_size) flush();
    return *this;
  }
  Output& operator<<(char byte) { return *this << std::string_view(&byte, 1); }
  template <std::unsigned_integral Number>
  Output& operator<<(Number number) {
    std::array<char, 20> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    return *this << std::string_view(digits.data(), end - digits.data());
  }

  /// The owner calls it after the last write. Whatever the sink throws passes through.
  void flush() {
    if (!buffer_.empty()) sink_(buffer_);
    buffer_.clear();
  }

 private:
  static constexpr std::size_t piece_size = std::size_t{64} << 10;

  Sink sink_;
  std::string buffer_;
};

}  // namespace swapdiff
