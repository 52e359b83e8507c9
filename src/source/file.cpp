#include "source/file.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <limits>
#include <memory>

#include "source/descriptor.h"

namespace swapdiff {
namespace {

// Below this size a copy is cheaper than a mapping, of which a process may only have so many.
constexpr std::uint64_t min_mapped_size = std::uint64_t{256} << 10;
constexpr std::uint64_t no_limit = std::numeric_limits<std::uint64_t>::max();

[[noreturn]] void throw_unreadable(const std::string& path) {
  throw_system_error("cannot read '" + path + "'");
}

Descriptor open_for_reading(const std::string& path) {
  // Opening it by name fails where standard input is a socket.
  if (path == "/dev/stdin") return Descriptor(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0));
  return Descriptor(open(path.c_str(), O_RDONLY | O_CLOEXEC));
}

std::optional<Bytes> map_file(const Descriptor& file, std::size_t size) {
  void* start = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file.get(), 0);
  if (start == MAP_FAILED) return std::nullopt;
  std::shared_ptr<void> owner(start, [size](void* mapping) { munmap(mapping, size); });
  return Bytes({static_cast<const char*>(start), size}, std::move(owner));
}

std::optional<Bytes> read_to_end(const Descriptor& file, const std::string& path,
                                 std::size_t expected_size, std::uint64_t max_size) {
  std::string content(expected_size + 1, '\0');
  std::size_t size = 0;
  while (size <= max_size) {
    if (size == content.size()) {
      content.resize(size + std::clamp<std::size_t>(size, std::size_t{1} << 12, 1 << 20));
    }
    const ssize_t count = read(file.get(), content.data() + size, content.size() - size);
    if (count == 0) {
      content.resize(size);
      return Bytes(std::move(content));
    }
    if (count > 0) {
      size += static_cast<std::size_t>(count);
    } else if (errno != EINTR) {
      throw_unreadable(path);
    }
  }
  return std::nullopt;
}

std::optional<Bytes> read_opened(const Descriptor& file, const std::string& path,
                                 std::uint64_t max_size) {
  struct stat status {};
  if (!file.is_open() || fstat(file.get(), &status) != 0) throw_unreadable(path);
  const std::size_t size = S_ISREG(status.st_mode) ? static_cast<std::size_t>(status.st_size) : 0;
  if (size > max_size) return std::nullopt;
  if (size >= min_mapped_size) {
    if (auto mapped = map_file(file, size)) return mapped;
  }
  return read_to_end(file, path, size, max_size);
}

}  // namespace

Bytes read_file(const std::string& path) {
  return *read_file_up_to(path, no_limit);
}

std::optional<Bytes> read_file_up_to(const std::string& path, std::uint64_t max_size) {
  return read_opened(open_for_reading(path), path, max_size);
}

std::optional<Bytes> read_file_if_present(const std::string& path) {
  const Descriptor file = open_for_reading(path);
  if (!file.is_open() && (errno == ENOENT || errno == ENOTDIR)) return std::nullopt;
  return read_opened(file, path, no_limit);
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
