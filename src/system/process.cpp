#include "system/process.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <sstream>

#include "system/descriptor.h"
#include "system/error.h"

namespace swapdiff {
namespace {

std::vector<std::string> environment_for(const ProcessOptions& options) {
  std::vector<std::string> variables;
  for (char** variable = environ; *variable != nullptr; ++variable) {
    const std::string_view text = *variable;
    if (!options.environment.contains(std::string(text.substr(0, text.find('='))))) {
      variables.emplace_back(text);
    }
  }
  for (const auto& [name, value] : options.environment) {
    if (value) variables.push_back(name + "=" + *value);
  }
  return variables;
}

std::vector<char*> null_terminated(const std::vector<std::string>& strings) {
  std::vector<char*> pointers;
  pointers.reserve(strings.size() + 1);
  for (const std::string& text : strings) pointers.push_back(const_cast<char*>(text.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

struct SpawnSettings {
  SpawnSettings(StandardStreams streams, const std::string& directory) {
    posix_spawn_file_actions_init(&actions);
    redirect(streams.in, STDIN_FILENO);
    redirect(streams.out, STDOUT_FILENO);
    redirect(streams.err, STDERR_FILENO);
    if (!directory.empty()) posix_spawn_file_actions_addchdir_np(&actions, directory.c_str());

    // We may ignore SIGPIPE, but children expect it to end them.
    sigset_t restored;
    sigemptyset(&restored);
    sigaddset(&restored, SIGPIPE);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigdefault(&attributes, &restored);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);
  }
  SpawnSettings(const SpawnSettings&) = delete;
  SpawnSettings& operator=(const SpawnSettings&) = delete;
  ~SpawnSettings() {
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
  }

  void redirect(int from, int to) {
    if (from != to) posix_spawn_file_actions_adddup2(&actions, from, to);
  }

  posix_spawn_file_actions_t actions{};
  posix_spawnattr_t attributes{};
};

/// Feeds and drains a child at once, since either pipe may fill while it waits on the other.
void exchange(std::string_view input, Descriptor in, Descriptor out, Descriptor err,
              ProcessResult& result) {
  fcntl(in.get(), F_SETFL, O_NONBLOCK);
  while (out.is_open() || err.is_open()) {
    if (input.empty()) in.close();
    std::array<pollfd, 3> ready{
        {{in.get(), POLLOUT, 0}, {out.get(), POLLIN, 0}, {err.get(), POLLIN, 0}}};
    if (poll(ready.data(), ready.size(), -1) < 0) {
      if (errno == EINTR) continue;
      throw_system_error("cannot wait for a child process");
    }
    if (ready[0].revents != 0) {
      const ssize_t written = write(in.get(), input.data(), input.size());
      if (written > 0) input.remove_prefix(static_cast<std::size_t>(written));
    }
    if (ready[1].revents != 0 && !read_more(out.get(), result.out)) out.close();
    if (ready[2].revents != 0 && !read_more(err.get(), result.err)) err.close();
  }
}

}  // namespace

ChildProcess::ChildProcess(const std::vector<std::string>& arguments, StandardStreams streams,
                           const ProcessOptions& options) {
  const SpawnSettings settings(streams, options.directory);
  const std::vector<std::string> variables = environment_for(options);
  const int failure =
      posix_spawnp(&id_, arguments.front().c_str(), &settings.actions, &settings.attributes,
                   null_terminated(arguments).data(), null_terminated(variables).data());
  if (failure != 0) {
    errno = failure;
    throw_system_error("cannot run '" + arguments.front() + "'");
  }
}

int ChildProcess::wait() {
  if (!status_) {
    int raw = 0;
    pid_t ended = 0;
    while ((ended = waitpid(id_, &raw, 0)) < 0 && errno == EINTR) {
    }
    constexpr int unknown = 255;
    status_ = ended < 0 ? unknown : WIFSIGNALED(raw) ? 128 + WTERMSIG(raw) : WEXITSTATUS(raw);
  }
  return *status_;
}

ProcessResult run_process(const std::vector<std::string>& arguments, std::string_view input,
                          const ProcessOptions& options) {
  Pipe in;  // Its read end stays open here, so a child that stops reading raises no SIGPIPE.
  Pipe out;
  Pipe err;
  ChildProcess child(arguments, {in.read_end.get(), out.write_end.get(), err.write_end.get()},
                     options);
  out.write_end.close();
  err.write_end.close();

  ProcessResult result;
  exchange(input, std::move(in.write_end), std::move(out.read_end), std::move(err.read_end),
           result);
  result.status = child.wait();
  return result;
}

std::string failure_reason(const ProcessResult& result) {
  constexpr std::string_view fatal = "fatal: ";
  constexpr std::string_view error = "error: ";
  std::string reason;
  std::istringstream lines(result.err);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(fatal)) {
      reason = line.substr(fatal.size());
      // A list may follow on indented lines.
      const bool introduces_list = reason.ends_with(':');
      while (introduces_list && lines.get() == '\t' && std::getline(lines, line)) {
        reason.append(" ").append(line);
      }
      break;
    }
    if (line.starts_with(error)) {
      reason = line.substr(error.size());
    } else if (reason.empty()) {
      reason = line;
    }
  }
  return reason.empty() ? "git failed with status " + std::to_string(result.status) : reason;
}

std::string output_of(const std::vector<std::string>& arguments, std::string_view input,
                      const ProcessOptions& options) {
  ProcessResult result = run_process(arguments, input, options);
  if (result.status != 0) throw Error(failure_reason(result));
  return std::move(result.out);
}

}  // namespace swapdiff
