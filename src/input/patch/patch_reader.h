#pragma once

#include <optional>
#include <set>
#include <string>

#include "input/patch/patch_input.h"

namespace swapdiff {

/// Cuts a stream of text and unified diffs into parts, one comparison at a time.
class PatchReader {
 public:
  /// With `hurries`, text is handed on before more input is waited for.
  PatchReader(MoreInput more, bool hurries) : input_(std::move(more)), hurries_(hurries) {}

  /// Nothing at the end. Together the parts are all of the input.
  [[nodiscard]] std::optional<PatchPart> next();

 private:
  /// How a commit starts. In a message, the other ways are only text.
  enum class Marker : std::uint8_t { unknown, log, mail, one_line };

  // Each returns false, and takes nothing, where the part ends.
  [[nodiscard]] bool read_next(PatchPart& part);
  [[nodiscard]] bool read_file(std::string_view first_line, PatchPart& part);
  [[nodiscard]] std::string commit_started_by(std::string_view line);

  PatchInput input_;
  bool hurries_;
  Marker marker_ = Marker::unknown;
  std::string commit_;
  bool commit_is_reported_ = true;
  bool is_broken_ = false;  // Then all is text until the next commit.
  std::set<std::string, std::less<>> files_seen_;
  std::uint64_t last_lines_ = 0;
};

}  // namespace swapdiff
