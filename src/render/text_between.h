#pragma once

#include <functional>
#include <string_view>

#include "input/patch/patch_layout.h"
#include "report/queries.h"
#include "rows/view_options.h"

namespace swapdiff {

/// Puts the text between the files of a patch, such as a submodule's heading, back in its place.
/// The text before the first file and after the last is not its concern.
class TextBetween {
 public:
  using Write = std::function<void(std::string_view)>;

  TextBetween(const ViewOptions& options, Write write)
      : layout_(options.patch), write_(std::move(write)) {}

  void write_before(const FileDiff& file) {
    const auto* shown = layout_ != nullptr ? layout_->find(path_of(file.pair)) : nullptr;
    if (shown != nullptr) write_until(shown->position + 1);
  }

  /// What stood before files that are not shown.
  void write_rest() {
    if (layout_ != nullptr) write_until(layout_->texts.size() - 1);
  }

 private:
  void write_until(std::size_t end) {
    for (; next_ < end; ++next_) write_(layout_->texts[next_]);
  }

  const PatchLayout* layout_;
  Write write_;
  std::size_t next_ = 1;
};

}  // namespace swapdiff
