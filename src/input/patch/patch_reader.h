#pragma once

#include <optional>
#include <set>
#include <string>

#include "input/patch/log_text.h"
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
  // Each returns false, and takes nothing, where the part ends.
  [[nodiscard]] bool read_next(PatchPart& part);
  [[nodiscard]] bool read_file(std::string_view first_line, PatchPart& part);
  void check_end_of_hunk(std::string_view line, const PatchPart& part) const;

  PatchInput input_;
  bool hurries_;
  LogText log_;
  std::string commit_;
  bool commit_is_reported_ = true;
  bool is_broken_ = false;  // Then all is text until the next commit.
  bool follows_hunk_ = false;
  // These hold for the rest of the input.
  bool has_loose_text_ = false;
  bool has_other_form_ = false;
  std::set<std::string, std::less<>> files_seen_;
};

}  // namespace swapdiff
