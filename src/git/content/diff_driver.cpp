#include "git/content/diff_driver.h"

#include <climits>

#include "git/run_git.h"
#include "support/fields.h"
#include "system/error.h"
#include "system/format.h"
#include "system/temporary_directory.h"

namespace swapdiff::git {
namespace {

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
  // The file has a directory to itself, so that it can have the name of the real one.
  const TemporaryDirectory directory;
  std::string name(file_name(path));
  name.erase(0, name.size() - std::min<std::size_t>(name.size(), NAME_MAX));
  return run_textconv(command, directory.write(name, content), path, directories);
}

}  // namespace swapdiff::git
