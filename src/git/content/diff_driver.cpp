#include "git/content/diff_driver.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstdlib>

#include "git/run_git.h"
#include "system/descriptor.h"
#include "system/environment.h"
#include "system/error.h"
#include "system/format.h"

namespace swapdiff::git {
namespace {

/// It has a directory to itself, so that it can have the name of the real file.
class TemporaryFile {
 public:
  TemporaryFile(std::string_view name, std::string_view content) {
    const std::string parent = environment_variable("TMPDIR").value_or("");
    directory_ = (parent.starts_with('/') ? parent : "/tmp") + "/swapdiff-XXXXXX";
    if (mkdtemp(directory_.data()) == nullptr)
      throw_system_error("cannot create '" + directory_ + "'");
    path_ = directory_ + '/' +
            std::string(name.substr(name.size() - std::min<std::size_t>(name.size(), NAME_MAX)));
    const Descriptor file(open(path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600));
    if (file.is_open() && write_all(file.get(), content)) return;
    const int cause = errno;
    remove();
    errno = cause;
    throw_system_error("cannot write '" + path_ + "'");
  }
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile() { remove(); }

  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  void remove() const {
    unlink(path_.c_str());
    rmdir(directory_.c_str());
  }

  std::string directory_;
  std::string path_;
};

/// The command is shell text by git's definition. The file's name is only ever an argument.
Bytes run_textconv(const std::string& command, const std::string& file, const std::string& path,
                   const Directories& directories) {
  ProcessResult result =
      run_process({"sh", "-c", command + " \"$@\"", command, file}, {}, at_top(directories));
  if (result.status != 0) {
    const std::string reason = result.err.substr(0, result.err.find('\n'));
    throw Error(formatted("the textconv command '{}' failed on '{}'{}{}", command, path,
                          reason.empty() ? "" : ": ", reason));
  }
  return Bytes(std::move(result.out));
}

}  // namespace

DiffDriver find_driver(const PathAttributes& attributes, const Config& config) {
  using State = AttributeValue::State;
  const AttributeValue& diff = attributes["diff"];
  if (diff.state == State::set) return {ContentKind::text, std::nullopt};
  if (diff.state == State::unset) return {ContentKind::binary, std::nullopt};
  const std::string section = "diff." + (diff.state == State::text ? diff.text : "default");
  DiffDriver driver{ContentKind::detect, config.string(section + ".textconv")};
  if (const std::string key = section + ".binary"; !config.is(key, "auto")) {
    if (const auto binary = config.boolean(key)) {
      driver.kind = *binary ? ContentKind::binary : ContentKind::text;
    }
  }
  return driver;
}

Bytes textconv_file(const std::string& command, const std::string& path,
                    const Directories& directories) {
  return run_textconv(command, path.starts_with('-') ? "./" + path : path, path, directories);
}

Bytes textconv_content(const std::string& command, const std::string& path,
                       std::string_view content, const Directories& directories) {
  const TemporaryFile file(path.substr(path.rfind('/') + 1), content);
  return run_textconv(command, file.path(), path, directories);
}

}  // namespace swapdiff::git
