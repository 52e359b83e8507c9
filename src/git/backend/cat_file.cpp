#include "git/backend/cat_file.h"

#include <fcntl.h>
#include <sys/socket.h>

#include <array>
#include <cerrno>

#include "git/run_git.h"
#include "support/fields.h"

namespace swapdiff::git {
namespace {

/// Returns the count of bytes received, or zero at the end.
std::size_t receive_some(int socket, char* buffer, std::size_t size, int flags) {
  ssize_t count = 0;
  do {
    count = recv(socket, buffer, size, flags);
  } while (count < 0 && errno == EINTR);
  return count < 0 ? 0 : static_cast<std::size_t>(count);
}

}  // namespace

CatFile::CatFile() {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) {
    throw_system_error("cannot connect to git");
  }
  socket_ = Descriptor(ends[0]);
  const Descriptor theirs(ends[1]);
  const Descriptor nowhere(open("/dev/null", O_WRONLY | O_CLOEXEC));
  process_.emplace(git_command({"cat-file", "--batch"}),
                   StandardStreams{theirs.get(), theirs.get(), nowhere.get()});
}

std::optional<Object> CatFile::read(const std::string& id, std::uint64_t max_size) {
  const std::string request = id + '\n';
  if (send(socket_.get(), request.data(), request.size(), MSG_NOSIGNAL) < 0) return std::nullopt;
  const auto header = receive_line();
  if (!header) return std::nullopt;
  std::string_view fields = *header;
  take_field(fields, ' ');
  const auto type = parse_object_type(take_field(fields, ' '));
  if (!type) return std::nullopt;
  const auto size = leading_number<std::uint64_t>(fields);
  if (size > max_size) return Object{*type, std::nullopt};

  std::string content(size + 1, '\0');  // A newline follows the content.
  if (!receive(content)) return std::nullopt;
  content.pop_back();
  return Object{*type, Bytes(std::move(content))};
}

std::optional<std::string> CatFile::receive_line() {
  std::string line;
  while (!line.ends_with('\n')) {
    std::string part(128, '\0');
    part.resize(receive_some(socket_.get(), part.data(), part.size(), MSG_PEEK));
    if (const auto end = part.find('\n'); end != std::string::npos) part.resize(end + 1);
    if (part.empty() || !receive(part)) return std::nullopt;
    line += part;
  }
  return line;
}

bool CatFile::receive(std::string& bytes) {
  for (std::size_t filled = 0; filled < bytes.size();) {
    const std::size_t count =
        receive_some(socket_.get(), bytes.data() + filled, bytes.size() - filled, MSG_WAITALL);
    if (count == 0) return false;
    filled += count;
  }
  return true;
}

}  // namespace swapdiff::git
