#include "report/conflict_markers.h"
#include "report/queries.h"
#include "report/roles.h"
#include "warnings/warnings.h"

namespace swapdiff {

std::vector<Warning> warnings_of_files(const Report& report) {
  constexpr std::uint64_t very_large = std::uint64_t{1} << 20;
  Warning markers = {Warning::Kind::conflict_markers};
  Warning executable = {Warning::Kind::executable};
  Warning large = {Warning::Kind::large_file};
  for (const FileDiff* file : differing_files(report)) {
    const FilePair& pair = file->pair;
    if (!pair.new_file) continue;
    const std::string& path = pair.new_file->path;
    for (const LineSpan lines : new_conflicts(*file))
      markers.places.push_back({path, file->new_text.number(lines.begin).value});
    if (pair.old_file) continue;
    if (pair.new_file->mode == FileMode::executable) executable.places.push_back({path});
    const std::uint64_t size = pair.new_file->content.view().size();
    if (pair.content_kind == ContentKind::too_large ||
        (size >= very_large && role_of(pair) != FileRole::lock))
      large.places.push_back({path, 0, size});
  }
  std::vector<Warning> warnings = {markers, large, executable};
  std::erase_if(warnings, [](const Warning& each) { return each.places.empty(); });
  return warnings;
}

}  // namespace swapdiff
