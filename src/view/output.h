#pragma once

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
