#include "view/plain/names.h"

#include "view/escape.h"
#include "view/facts.h"

namespace swapdiff {
namespace {

char status_letter(FileStatus status) {
  switch (status) {
    case FileStatus::added:
      return 'A';
    case FileStatus::deleted:
      return 'D';
    case FileStatus::renamed:
      return 'R';
    case FileStatus::copied:
      return 'C';
    case FileStatus::type_changed:
      return 'T';
    case FileStatus::unmerged:
      return 'U';
    case FileStatus::modified:
      break;
  }
  return 'M';
}

// Scripts read these lists, so only a terminal gets more escaping than git's.
std::string listed_path(std::string_view path, const Screen& screen) {
  return screen.options.to_terminal ? screen.path(path)
                                    : quoted_path(path, screen.options.quote_paths);
}

}  // namespace

void write_name_only(const Report& report, const Screen& screen) {
  for (const FileDiff* file : differing_files(report)) {
    screen.out << listed_path(path_of(file->pair), screen) << '\n';
  }
}

void write_name_status(const Report& report, const Screen& screen) {
  for (const FileDiff* file : differing_files(report)) {
    const FilePair& pair = file->pair;
    screen.out << status_letter(pair.status);
    if (has_two_paths(pair)) {
      const std::string score = std::to_string(pair.similarity);
      screen.out << std::string(3 - score.size(), '0') << score << '\t'
                 << listed_path(old_path_of(pair), screen) << '\t'
                 << listed_path(path_of(pair), screen) << '\n';
    } else {
      screen.out << '\t' << listed_path(old_path_of(pair), screen) << '\n';
    }
  }
}

}  // namespace swapdiff
