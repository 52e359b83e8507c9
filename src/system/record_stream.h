#pragma once

#include <optional>
#include <string>
#include <vector>

#include "system/descriptor.h"
#include "system/process.h"

namespace swapdiff {

/// The records of a command's output, each ended by a NUL, as they come.
class RecordStream {
 public:
  explicit RecordStream(const std::vector<std::string>& command,
                        const ProcessOptions& options = {});
  RecordStream(const RecordStream&) = delete;
  RecordStream& operator=(const RecordStream&) = delete;
  /// Stops the command if it is still at work.
  ~RecordStream();

  /// Nothing at the end.
  [[nodiscard]] std::optional<std::string> next() { return take_until({"\0", 1}); }
  /// The next record, which a line end ends too.
  [[nodiscard]] std::optional<std::string> next_line() { return take_until({"\0\n", 2}); }
  /// It waits for no more output than it needs to tell.
  [[nodiscard]] bool comes_next(std::string_view start);
  /// After the end: throws the command's reason as an Error if it failed.
  void finish();

 private:
  [[nodiscard]] std::optional<std::string> take_until(std::string_view ends);
  [[nodiscard]] bool read_on();

  Pipe output_;
  Descriptor complaints_;  // A file, which unlike a pipe never fills.
  ChildProcess process_;
  std::string buffer_;
  std::size_t taken_ = 0;
  bool finished_ = false;
};

}  // namespace swapdiff
