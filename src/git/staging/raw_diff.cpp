#include "git/staging/raw_diff.h"

#include "git/fields.h"
#include "git/run_git.h"

namespace swapdiff::git {
namespace {

std::optional<Version> version_of(const std::string& path, std::string_view mode,
                                  std::string_view hex) {
  const auto bits = leading_number<std::uint32_t>(mode, 8);
  if (bits == 0) return std::nullopt;
  const ObjectId id = ObjectId::from_hex(hex).value_or(ObjectId());
  return Version{path, canonical_mode(bits), id, id.empty()};
}

std::vector<Change> take_raw_records(std::string_view& output) {
  std::vector<Change> changes;
  while (take_prefix(output, ":")) {
    const std::string_view old_mode = take_field(output, ' ');
    const std::string_view new_mode = take_field(output, ' ');
    const std::string_view old_id = take_field(output, ' ');
    const std::string_view new_id = take_field(output, ' ');
    const bool unmerged = take_field(output, '\0') == "U";
    const std::string path(take_field(output, '\0'));
    changes.push_back(
        unmerged ? Change::conflict(path)
                 : Change{version_of(path, old_mode, old_id), version_of(path, new_mode, new_id)});
  }
  return changes;
}

}  // namespace

RawDiff run_raw_diff(const std::vector<std::string>& options,
                     const std::vector<std::string>& pathspecs, Submodules submodules,
                     const ProcessOptions& surroundings) {
  std::vector<std::string> arguments = {"-c",
                                        "diff.autoRefreshIndex=false",
                                        "diff",
                                        "--raw",
                                        "-z",
                                        "--no-abbrev",
                                        "--no-renames",
                                        "--no-color",
                                        "--no-ext-diff",
                                        "--no-textconv",
                                        "--no-relative",
                                        "-O/dev/null"};
  if (submodules == Submodules::all) arguments.emplace_back("--ignore-submodules=untracked");
  arguments.insert(arguments.end(), options.begin(), options.end());
  arguments.emplace_back("--");
  arguments.insert(arguments.end(), pathspecs.begin(), pathspecs.end());
  const std::string output = run_git(arguments, {}, surroundings);
  std::string_view rest = output;
  RawDiff diff{take_raw_records(rest), {}};
  take_field(rest, '\0');
  diff.patch = rest;
  return diff;
}

}  // namespace swapdiff::git
