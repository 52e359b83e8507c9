#pragma once

#include <mutex>
#include <optional>

#include "git/content/pair_reader.h"
#include "input/file_set.h"
#include "input/text_balance.h"

namespace swapdiff::git {

/// Reads a comparison: the files that its paths choose, and as hidden files those of the others
/// that may hold the other end of a link.
class FileSetReader {
 public:
  FileSetReader(Workspace& workspace, const SourceOptions& options, const Snapshot& index = {});

  [[nodiscard]] PairReader& shown() { return shown_; }

  /// May be called from several threads at once.
  [[nodiscard]] FileSet read(Comparison comparison);

 private:
  /// Nothing where that is past the budget.
  [[nodiscard]] std::optional<std::vector<FilePair>> read_hidden(Comparison rest,
                                                                 const TextBalance& balance);

  Workspace& workspace_;
  SourceOptions options_;
  Snapshot index_;
  PairReader shown_;
  std::once_flag hidden_opened_;
  std::optional<PairReader> hidden_;
};

}  // namespace swapdiff::git
