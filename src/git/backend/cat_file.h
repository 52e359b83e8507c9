#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "git/objects/object.h"
#include "system/descriptor.h"
#include "system/process.h"

namespace swapdiff::git {

/// A running `git cat-file --batch`.
class CatFile {
 public:
  CatFile();
  CatFile(const CatFile&) = delete;
  CatFile& operator=(const CatFile&) = delete;
  ~CatFile() { socket_.close(); }

  /// Returns nothing if git cannot give the object. Unless it returns content, the conversation is
  /// out of step and this process is of no further use.
  [[nodiscard]] std::optional<Object> read(const std::string& id, std::uint64_t max_size);

 private:
  [[nodiscard]] std::optional<std::string> receive_line();
  /// Fills `bytes`, or returns false.
  [[nodiscard]] bool receive(std::string& bytes);

  /// Unlike a pipe, a socket can be written without a SIGPIPE should git have died.
  Descriptor socket_;
  std::optional<ChildProcess> process_;
};

}  // namespace swapdiff::git
