#include "support/scratch_repository.h"

namespace swapdiff::test {

ScratchRepository::ScratchRepository(std::vector<std::string> init_options) {
  init_options.insert(init_options.begin(),
                      {"init", "--quiet", "--template=", "--initial-branch=main"});
  git(std::move(init_options));
}

std::string ScratchRepository::commit(const std::string& message) {
  time_ += 60;
  const std::string date = std::to_string(time_) + " +0000";
  set_variable("GIT_AUTHOR_DATE", date);
  set_variable("GIT_COMMITTER_DATE", date);
  git({"add", "--all"});
  git({"commit", "--quiet", "--allow-empty", "--message", message});
  return id_of("HEAD");
}

std::string ScratchRepository::id_of(const std::string& revision) const {
  std::string id = git({"rev-parse", "--verify", revision});
  id.pop_back();
  return id;
}

}  // namespace swapdiff::test
