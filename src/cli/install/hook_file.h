#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace swapdiff {

/// Whether shell text is the program as `install` writes it: its bare name or one quoted path.
[[nodiscard]] bool is_program_word(std::string text);

/// One of git's hooks in a directory. A hook that is not ours is never overwritten.
class HookFile {
 public:
  enum class Kind : std::uint8_t { pre_commit, prepare_commit_msg };

  HookFile(std::string directory, Kind kind);

  [[nodiscard]] bool is_installed() const;
  /// Why ours cannot go there: the hook that is there might stop working behind it.
  [[nodiscard]] std::optional<std::string> obstacle() const;
  /// A sentence with the line to add by hand.
  [[nodiscard]] std::string advice() const;

  // These two return what they changed, as sentences.

  /// Our hook runs the one that was there before it. `program` is how a shell is to call us.
  [[nodiscard]] std::vector<std::string> install(const std::string& program) const;
  /// Puts the earlier hook back.
  [[nodiscard]] std::vector<std::string> uninstall() const;

 private:
  Kind kind_;
  std::string directory_;
  std::string path_;
  std::string earlier_path_;
};

}  // namespace swapdiff
