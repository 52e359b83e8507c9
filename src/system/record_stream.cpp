#include "system/record_stream.h"

#include <sys/mman.h>
#include <unistd.h>
#include <csignal>

#include "system/error.h"

namespace swapdiff {

RecordStream::RecordStream(const std::vector<std::string>& command)
    : complaints_(memfd_create("complaints", MFD_CLOEXEC)),
      process_(command, {.out = output_.write_end.get(), .err = complaints_.get()}) {
  output_.write_end.close();
}

RecordStream::~RecordStream() {
  output_.read_end.close();
  if (!finished_) kill(process_.id(), SIGTERM);
}

std::optional<std::string> RecordStream::next() {
  std::size_t end = 0;
  while ((end = buffer_.find('\0', taken_)) == std::string::npos) {
    buffer_.erase(0, std::exchange(taken_, 0));
    if (!read_more(output_.read_end.get(), buffer_)) return std::nullopt;
  }
  const std::size_t begin = std::exchange(taken_, end + 1);
  return buffer_.substr(begin, end - begin);
}

void RecordStream::finish() {
  finished_ = true;
  ProcessResult result{process_.wait(), {}, {}};
  if (result.status == 0) return;
  lseek(complaints_.get(), 0, SEEK_SET);
  read_more(complaints_.get(), result.err);
  throw Error(failure_reason(result));
}

}  // namespace swapdiff
