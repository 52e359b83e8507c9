#include "system/temporary_directory.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <cstdlib>
#include <filesystem>

#include "system/descriptor.h"
#include "system/environment.h"
#include "system/error.h"

namespace swapdiff {

TemporaryDirectory::TemporaryDirectory() {
  const std::string parent = environment_variable("TMPDIR").value_or("");
  path_ = (parent.starts_with('/') ? parent : "/tmp") + "/swapdiff-XXXXXX";
  if (mkdtemp(path_.data()) == nullptr) throw_system_error("cannot create '" + path_ + "'");
  path_ += '/';
}

TemporaryDirectory::~TemporaryDirectory() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::string TemporaryDirectory::write(const std::string& name, std::string_view content) const {
  std::string path = path_ + name;
  if (const std::size_t slash = name.find('/'); slash != name.npos)
    mkdir((path_ + name.substr(0, slash)).c_str(), 0700);
  const Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600));
  if (!file.is_open() || !write_all(file.get(), content))
    throw_system_error("cannot write '" + path + "'");
  return path;
}

}  // namespace swapdiff
