#pragma once

#include <cstdint>
#include <string>

#include "system/descriptor.h"
#include "system/process.h"

namespace swapdiff {

/// How many pagers that swapdiff started are among this process's ancestors. The environment
/// carries the count, so it holds through any path, alias or wrapper.
[[nodiscard]] std::int64_t pagers_above();

/// Whether swapdiff started this process as its pager, so that its input is the text to show.
[[nodiscard]] bool is_own_pager();

/// Whether git did. It says so in no way but by setting the variables of less and lv.
[[nodiscard]] bool is_gits_pager();

/// Whether git has put a pager behind our output.
[[nodiscard]] bool is_under_git_pager();

/// A running pager. It has the terminal until the user leaves it, so this program does not end
/// before then, even on a signal. There is at most one at a time.
class Pager {
 public:
  explicit Pager(std::string command);
  Pager(const Pager&) = delete;
  Pager& operator=(const Pager&) = delete;
  ~Pager() { wait(); }

  [[nodiscard]] int input() const { return pipe_.write_end.get(); }

  /// Ends its input and waits for it. Throws Error if the shell could not start it.
  void finish();

 private:
  int wait();

  std::string command_;
  Pipe pipe_;
  ChildProcess process_;
};

}  // namespace swapdiff
