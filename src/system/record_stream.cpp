#include "system/record_stream.h"

#include <sys/mman.h>
#include <unistd.h>
#include <csignal>

#include "system/error.h"

namespace swapdiff {

RecordStream::RecordStream(const std::vector<std::string>& command, const ProcessOptions& options)
    : complaints_(memfd_create("complaints", MFD_CLOEXEC)),
      process_(command, {.out = output_.write_end.get(), .err = complaints_.get()}, options) {
  output_.write_end.close();
}

RecordStream::~RecordStream() {
  output_.read_end.close();
  if (!finished_) kill(process_.id(), SIGTERM);
}

bool RecordStream::read_on() {
  buffer_.erase(0, std::exchange(taken_, 0));
  return read_more(output_.read_end.get(), buffer_);
}

bool RecordStream::comes_next(std::string_view start) {
  const auto rest = [&] { return std::string_view(buffer_).substr(taken_); };
  while (rest().size() < start.size() && start.starts_with(rest()) && read_on()) {
  }
  return rest().starts_with(start);
}

std::optional<std::string> RecordStream::take_until(std::string_view ends) {
  std::size_t end = 0;
  while ((end = buffer_.find_first_of(ends, taken_)) == std::string::npos) {
    if (!read_on()) return std::nullopt;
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
