#include "render/file_key.h"

#include "report/queries.h"
#include "system/digest.h"
#include "wording/file_phrases.h"
#include "wording/phrases.h"

namespace swapdiff {

std::optional<std::string> key_of_file(const FileDiff& file) {
  const FilePair& pair = file.pair;
  const bool is_known = pair.content_kind != ContentKind::too_large && !is_content_unknown(pair) &&
                        !only_stored_form_differs(pair) && pair.status != FileStatus::unmerged;
  Digest digest;
  for (const std::string& notice : file_notices(file)) digest << notice;
  for (const std::optional<FileVersion>& version : {pair.old_file, pair.new_file}) {
    digest << (version ? version->path + ' ' + octal(version->mode) : "");
    if (!version) continue;
    if (!is_known && version->object_id.find_first_not_of('0') == std::string::npos)
      return std::nullopt;
    digest << (is_known ? version->content.view() : std::string_view(version->object_id));
  }
  return digest.finish();
}

}  // namespace swapdiff
