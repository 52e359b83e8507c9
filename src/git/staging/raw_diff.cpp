#include "git/staging/raw_diff.h"

#include "git/run_git.h"
#include "support/fields.h"

namespace swapdiff::git {
namespace {

std::optional<Version> version_of(const std::string& path, std::string_view mode,
                                  std::string_view hex) {
  const auto bits = leading_number<std::uint32_t>(mode, 8);
  if (bits == 0) return std::nullopt;
  const ObjectId id = ObjectId::from_hex(hex).value_or(ObjectId());
  return Version{path, canonical_mode(bits), id, id.empty()};
}

}  // namespace

Change parse_raw_record(std::string_view record, const std::function<std::string()>& next_path) {
  take_prefix(record, ":");
  const std::string_view old_mode = take_field(record, ' ');
  const std::string_view new_mode = take_field(record, ' ');
  const std::string_view old_id = take_field(record, ' ');
  const std::string_view new_id = take_field(record, ' ');
  const std::string path = next_path();
  if (record == "U") return Change::conflict(path);
  const bool has_two_paths = record.find_first_of("RC") == 0;
  Change change{version_of(path, old_mode, old_id),
                version_of(has_two_paths ? next_path() : path, new_mode, new_id)};
  if (!has_two_paths) return change;
  change.status = record.front() == 'R' ? FileStatus::renamed : FileStatus::copied;
  change.similarity = leading_number<std::uint8_t>(record.substr(1));
  return change;
}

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
  if (submodules) arguments.push_back(submodules_option(*submodules));
  arguments.insert(arguments.end(), options.begin(), options.end());
  arguments.emplace_back("--");
  arguments.insert(arguments.end(), pathspecs.begin(), pathspecs.end());
  const std::string output = run_git(arguments, {}, surroundings);
  std::string_view rest = output;
  RawDiff diff;
  const auto next_path = [&] { return std::string(take_field(rest, '\0')); };
  while (rest.starts_with(':'))
    diff.changes.push_back(parse_raw_record(take_field(rest, '\0'), next_path));
  take_field(rest, '\0');
  diff.patch = rest;
  return diff;
}

}  // namespace swapdiff::git
