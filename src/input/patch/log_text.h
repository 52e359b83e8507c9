#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "input/patch/patch_input.h"

namespace swapdiff {

/// Follows the text around the diffs of a log: where commits start, and how wide the graph is.
class LogText {
 public:
  struct Line {
    /// How many of its columns are graph, if a diff starts here.
    std::size_t graph_width = 0;
    /// The id of the commit that starts here, if one does.
    std::string commit;
    /// Whether it belongs to a commit's header or message for certain.
    bool is_of_header = false;
  };

  /// Looks at the next line of the input, which is `text`. To ask twice does no harm.
  [[nodiscard]] Line read(std::string_view text, PatchInput& input);

  /// Whether it is known what the first line of a commit looks like.
  [[nodiscard]] bool has_known_format() const { return marker_ != Marker::unknown; }

 private:
  /// How a commit starts. In a message, the other ways are only text.
  enum class Marker : std::uint8_t { unknown, log, mail, one_line };

  [[nodiscard]] std::string commit_started_by(std::string_view text);

  Marker marker_ = Marker::unknown;
  bool may_have_graph_ = true;
  /// Then an id at the start of any other line is part of a message.
  bool ids_have_marks_ = false;
  /// The graph beside this commit's diff is no wider.
  std::size_t widest_graph_ = 0;
};

}  // namespace swapdiff
