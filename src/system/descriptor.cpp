#include "system/descriptor.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

#include "system/error.h"

namespace swapdiff {

void Descriptor::close() {
  if (is_open()) ::close(std::exchange(number_, -1));
}

Pipe::Pipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) throw_system_error("cannot create a pipe");
  read_end = Descriptor(ends[0]);
  write_end = Descriptor(ends[1]);
}

bool read_more(int descriptor, std::string& buffer) {
  std::array<char, 1 << 16> piece;
  for (;;) {
    const ssize_t count = read(descriptor, piece.data(), piece.size());
    if (count >= 0) {
      buffer.append(piece.data(), static_cast<std::size_t>(count));
      return count > 0;
    }
    pollfd input{descriptor, POLLIN, 0};
    if (errno == EAGAIN) {
      poll(&input, 1, -1);
    } else if (errno != EINTR) {
      throw_system_error("cannot read the input");
    }
  }
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno == EAGAIN) {  // Whoever opened the descriptor made it non-blocking.
      pollfd ready{descriptor, POLLOUT, 0};
      poll(&ready, 1, -1);
    } else if (errno != EINTR) {
      return false;
    }
  }
  return true;
}

void throw_system_error(const std::string& what) {
  const std::string cause = std::generic_category().message(errno);
  throw Error(what + ": " + cause);
}

}  // namespace swapdiff
