#include "git/content/diff_driver.h"

#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>

#include "git/run_git.h"
#include "source/descriptor.h"
#include "source/environment.h"
#include "source/error.h"
#include "support/format.h"

namespace swapdiff::git {
namespace {

class TemporaryFile {
 public:
  TemporaryFile(std::string_view name, std::string_view content) {
    constexpr std::size_t longest_name = 200;
    const std::string ending =
        '_' + std::string(name.substr(name.size() - std::min(name.size(), longest_name)));
    const std::string directory = environment_variable("TMPDIR").value_or("");
    path_ = (directory.starts_with('/') ? directory : "/tmp") + "/swapdiff-XXXXXX" + ending;
    const Descriptor file(mkostemps(path_.data(), static_cast<int>(ending.size()), O_CLOEXEC));
    if (!file.is_open()) throw_system_error("cannot create '" + path_ + "'");
    if (!write_all(file.get(), content)) {
      unlink(path_.c_str());
      throw_system_error("cannot write '" + path_ + "'");
    }
  }
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile() { unlink(path_.c_str()); }

  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  std::string path_;
};

/// The command is shell text by git's definition. The file's name is only ever an argument.
Bytes run_textconv(const std::string& command, const std::string& file, const std::string& path,
                   const Layout& layout) {
  ProcessResult result =
      run_process({"sh", "-c", command + " \"$@\"", command, file}, {}, at_top(layout));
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
  if (const std::string key = section + ".binary"; config.string(key) != "auto") {
    if (const auto binary = config.boolean(key)) {
      driver.kind = *binary ? ContentKind::binary : ContentKind::text;
    }
  }
  return driver;
}

Bytes textconv_file(const std::string& command, const std::string& path, const Layout& layout) {
  return run_textconv(command, path.starts_with('-') ? "./" + path : path, path, layout);
}

Bytes textconv_content(const std::string& command, const std::string& path,
                       std::string_view content, const Layout& layout) {
  const TemporaryFile file(path.substr(path.rfind('/') + 1), content);
  return run_textconv(command, file.path(), path, layout);
}

}  // namespace swapdiff::git
