#include "git/backend/plumbing_backend.h"

#include "git/run_git.h"
#include "system/error.h"

namespace swapdiff::git {
namespace {

/// In a batch git says no more than "missing". Asked for the one object, it says why.
[[noreturn]] void throw_unreadable(const ObjectId& id) {
  const ProcessResult result = run_process(git_command({"cat-file", "-p", id.hex()}));
  std::string message = "object " + id.hex() + " is missing or corrupt";
  const std::string reason = failure_reason(result);
  if (result.status != 0 && !reason.starts_with("Not a valid object name")) {
    message += ": " + reason;
  }
  throw Error(message);
}

}  // namespace

std::optional<ObjectId> PlumbingBackend::resolve(const std::string& revision) {
  const ProcessResult result =
      run_process(git_command({"rev-parse", "--verify", "--quiet", "--end-of-options", revision}));
  // Status 1 is a name that means nothing. Worse is, for one, a branch that has no upstream.
  if (result.status > 1 && !result.err.empty()) throw Error(failure_reason(result));
  const std::vector<ObjectId> ids = parse_ids(result.out);
  if (result.status != 0 || ids.size() != 1) return std::nullopt;
  return ids.front();
}

std::vector<ObjectId> PlumbingBackend::merge_bases(const ObjectId& one, const ObjectId& other) {
  const ProcessResult result =
      run_process(git_command({"merge-base", "--all", one.hex(), other.hex()}));
  if (result.status > 1) throw Error(failure_reason(result));
  return parse_ids(result.out);
}

Object PlumbingBackend::read(const ObjectId& id, std::uint64_t max_size) {
  auto reader = readers_.take();
  if (!reader) reader = std::make_unique<CatFile>();
  std::optional<Object> object = reader->read(id.hex(), max_size);
  if (!object) throw_unreadable(id);
  if (object->content) readers_.give(std::move(reader));
  return std::move(*object);
}

std::optional<Object> PlumbingBackend::find(const std::string& abbreviated_id) {
  auto reader = readers_.take();
  if (!reader) reader = std::make_unique<CatFile>();
  std::optional<Object> object = reader->read(abbreviated_id, UINT64_MAX);
  if (object) readers_.give(std::move(reader));
  return object;
}

void PlumbingBackend::prefetch(const std::vector<ObjectId>& ids) {
  if (ids.size() < 2) return;
  std::string request;
  for (const ObjectId& id : ids) request += id.hex() + '\n';
  // Before it packs objects, git fetches all that are missing at once. The pack is not wanted, and
  // if the fetch fails, `read` will name the object.
  static_cast<void>(
      run_process(git_command({"pack-objects", "--stdout", "--quiet", "--window=0"}), request));
}

}  // namespace swapdiff::git
