#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace swapdiff {

/// Read-only bytes that keep their storage alive. Copies share the storage.
class Bytes {
 public:
  Bytes() = default;

  explicit Bytes(std::string content) {
    auto stored = std::make_shared<const std::string>(std::move(content));
    view_ = *stored;
    owner_ = std::move(stored);
  }

  /// `view` must stay valid for as long as `owner` lives.
  Bytes(std::string_view view, std::shared_ptr<const void> owner)
      : view_(view), owner_(std::move(owner)) {}

  [[nodiscard]] std::string_view view() const { return view_; }

 private:
  std::string_view view_;
  std::shared_ptr<const void> owner_;
};

}  // namespace swapdiff
