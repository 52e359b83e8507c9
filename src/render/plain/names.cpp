#include "render/plain/names.h"

#include "input/file_kinds.h"
#include "report/queries.h"
#include "system/format.h"
#include "wording/escape.h"

namespace swapdiff {
// Scripts read these lists, so only a terminal gets more escaping than git's.
std::string listed_path(std::string_view path, const Screen& screen) {
  if (screen.options.to_terminal) return screen.path(path);
  return screen.options.nul_terminated ? std::string(path)
                                       : quoted_path(path, screen.options.quote_paths);
}

void write_name_only(const Report& report, const Screen& screen) {
  for (const FileDiff* file : differing_files(report)) {
    screen.out << listed_path(path_of(file->pair), screen)
               << (screen.options.nul_terminated ? '\0' : '\n');
  }
}

void write_name_status(const Report& report, const Screen& screen) {
  const char between = screen.options.nul_terminated ? '\0' : '\t';
  for (const FileDiff* file : differing_files(report)) {
    const FilePair& pair = file->pair;
    screen.out << status_letter(pair.status);
    if (has_two_paths(pair)) screen.out << formatted("{:03}", pair.similarity);
    screen.out << between << listed_path(old_path_of(pair), screen);
    if (has_two_paths(pair)) screen.out << between << listed_path(path_of(pair), screen);
    screen.out << (screen.options.nul_terminated ? '\0' : '\n');
  }
}

}  // namespace swapdiff
