#include "system/regex.h"

#include <array>

#include "system/error.h"

namespace swapdiff {

Regex::Regex(const std::string& pattern, int flags) {
  auto compiled = std::make_unique<regex_t>();
  if (const int failure = regcomp(compiled.get(), pattern.c_str(), flags); failure != 0) {
    std::array<char, 128> reason{};
    regerror(failure, compiled.get(), reason.data(), reason.size());
    throw Error("bad regular expression '" + pattern + "': " + reason.data());
  }
  compiled_.reset(compiled.release(),
                  [](regex_t* owned) { regfree(std::unique_ptr<regex_t>(owned).get()); });
}

std::optional<std::string_view> Regex::search(std::string_view text) const {
  std::array<regmatch_t, 2> groups{};
  if (regexec(compiled_.get(), std::string(text).c_str(), groups.size(), groups.data(), 0) != 0)
    return std::nullopt;
  const regmatch_t found = groups[groups[1].rm_so >= 0 ? 1 : 0];
  return text.substr(found.rm_so, found.rm_eo - found.rm_so);
}

}  // namespace swapdiff
