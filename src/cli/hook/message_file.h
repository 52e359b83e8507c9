#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cli/hook/commit_call.h"
#include "config/config.h"

namespace swapdiff {

/// Where comment lines can go in a commit message that is about to be edited.
struct CommentPlace {
  std::size_t offset = 0;
  /// What starts a comment, such as "#".
  std::string mark;
};

/// Nothing unless git is sure to remove such lines before it stores the message.
[[nodiscard]] std::optional<CommentPlace> find_comment_place(std::string_view message,
                                                             const CommitCall& call,
                                                             const Config& config);

[[nodiscard]] std::string with_comments(std::string message, const CommentPlace& place,
                                        std::string_view lines);

}  // namespace swapdiff
