#include "system/file.h"

#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <limits>
#include <memory>
#include <span>

#include "system/descriptor.h"
#include "system/error.h"

namespace swapdiff {
namespace {

constexpr std::size_t piece_size = std::size_t{64} << 10;
constexpr std::uint64_t no_limit = std::numeric_limits<std::uint64_t>::max();

[[noreturn]] void throw_unreadable(const std::string& path) {
  throw_system_error("cannot read '" + path + "'");
}

Descriptor open_for_reading(const std::string& path) {
  // Opening it by name fails where standard input is a socket.
  if (path == "/dev/stdin") return Descriptor(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0));
  return Descriptor(open(path.c_str(), O_RDONLY | O_CLOEXEC));
}

/// The size of a regular file, and 0 for a pipe or a device.
std::size_t size_of(const Descriptor& file, const std::string& path) {
  struct stat status {};
  if (!file.is_open() || fstat(file.get(), &status) != 0) throw_unreadable(path);
  return S_ISREG(status.st_mode) ? static_cast<std::size_t>(status.st_size) : 0;
}

/// Reads until the buffer is full or the file ends, and returns how much that was.
std::size_t fill(const Descriptor& file, const std::string& path, std::span<char> buffer) {
  std::size_t size = 0;
  while (size < buffer.size()) {
    const ssize_t count = read(file.get(), buffer.data() + size, buffer.size() - size);
    if (count == 0) break;
    if (count > 0) {
      size += static_cast<std::size_t>(count);
    } else if (errno != EINTR) {
      throw_unreadable(path);
    }
  }
  return size;
}

std::optional<Bytes> read_opened(const Descriptor& file, const std::string& path,
                                 std::uint64_t max_size) {
  const std::size_t expected_size = size_of(file, path);
  if (expected_size > max_size) return std::nullopt;
  // A mapping would be quicker, but it shows whatever is saved over the file while we run.
  const std::shared_ptr<char[]> buffer(new char[expected_size + 1]);
  const std::string_view start(buffer.get(), fill(file, path, {buffer.get(), expected_size + 1}));
  if (start.size() <= expected_size) return Bytes(start, buffer);

  std::string content(start);
  for (std::size_t size = content.size(); size <= max_size;) {
    const bool ended = size < content.size();
    content.resize(ended ? size : size + piece_size);
    if (ended) return Bytes(std::move(content));
    size += fill(file, path, std::span(content).subspan(size));
  }
  return std::nullopt;
}

}  // namespace

Bytes read_file(const std::string& path) {
  return *read_file_up_to(path, no_limit);
}

std::optional<Bytes> read_file_up_to(const std::string& path, std::uint64_t max_size) {
  return read_opened(open_for_reading(path), path, max_size);
}

void refuse_named_pipe(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) == 0 && S_ISFIFO(status.st_mode)) {
    throw Error("cannot read '" + path + "': it is a named pipe");
  }
}

std::optional<Bytes> read_file_if_present(const std::string& path) {
  refuse_named_pipe(path);
  const Descriptor file = open_for_reading(path);
  if (!file.is_open() && (errno == ENOENT || errno == ENOTDIR)) return std::nullopt;
  return read_opened(file, path, no_limit);
}

void replace_file(const std::string& path, std::string_view content, bool is_precious) {
  const std::string draft = path + ".draft-" + std::to_string(getpid());
  const Descriptor file(open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666));
  // A repository that a group shares has wider permissions than the umask gives.
  struct stat before {};
  if (file.is_open() && stat(path.c_str(), &before) == 0) fchmod(file.get(), before.st_mode & 0777);
  if (file.is_open() && write_all(file.get(), content) &&
      (!is_precious || fsync(file.get()) == 0) && std::rename(draft.c_str(), path.c_str()) == 0)
    return;
  const int cause = errno;
  unlink(draft.c_str());
  errno = cause;
  throw_system_error("cannot write '" + path + "'");
}

bool have_same_content(const std::string& first, const std::string& second) {
  const Descriptor first_file = open_for_reading(first);
  const std::size_t size = size_of(first_file, first);
  const Descriptor second_file = open_for_reading(second);
  if (size_of(second_file, second) != size) return false;

  std::string first_piece(piece_size, '\0');
  std::string second_piece(piece_size, '\0');
  for (std::size_t offset = 0; offset < size; offset += piece_size) {
    fill(first_file, first, first_piece);
    fill(second_file, second, second_piece);
    if (first_piece != second_piece) return false;
  }
  return true;
}

std::set<std::string> list_directory(const std::string& path) {
  const auto close = [](DIR* opened) { closedir(opened); };
  const std::unique_ptr<DIR, decltype(close)> stream(opendir(path.c_str()), close);
  if (!stream) throw_system_error("cannot access '" + path + "'");
  std::set<std::string> names;
  while (const dirent* entry = readdir(stream.get())) names.insert(entry->d_name);
  names.erase(".");
  names.erase("..");
  return names;
}

std::string read_link(const std::string& path) {
  for (std::string target(256, '\0');; target.resize(2 * target.size())) {
    const ssize_t size = readlink(path.c_str(), target.data(), target.size());
    if (size < 0) throw_unreadable(path);
    if (static_cast<std::size_t>(size) < target.size()) {
      target.resize(static_cast<std::size_t>(size));
      return target;
    }
  }
}

}  // namespace swapdiff
