#include "wording/file_phrases.h"

#include "report/queries.h"
#include "system/format.h"
#include "wording/escape.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

std::string_view kind_of_entry(FileMode mode) {
  if (mode == FileMode::symlink) return "symbolic link";
  return mode == FileMode::submodule ? "submodule" : "file";
}

std::string mode_phrase(const FilePair& pair) {
  const FileMode before = pair.old_file.value().mode;
  const FileMode after = pair.new_file.value().mode;
  if (kind_of_entry(before) == kind_of_entry(after)) {
    return "mode " + octal(before) + " to " + octal(after);
  }
  return std::string(kind_of_entry(before)) + " became " + std::string(kind_of_entry(after));
}

std::string conversion_phrase(const Conversion& conversion) {
  const std::string_view subject = conversion.aspect == Conversion::Aspect::line_ends ? "line ends"
                                   : conversion.aspect == Conversion::Aspect::encoding
                                       ? "encoding"
                                       : "byte-order mark";
  return std::string(subject) + " changed from " + printable(conversion.from) + " to " +
         printable(conversion.to);
}

std::string binary_phrase(const FilePair& pair) {
  const std::size_t before = content_of(pair.old_file).size();
  const std::size_t after = content_of(pair.new_file).size();
  if (!pair.old_file || !pair.new_file) return "binary file, " + counted(before + after, "byte");
  return "binary file differs: " + std::to_string(before) + " to " + counted(after, "byte");
}

std::vector<std::string> conflict_traits(const FilePair& pair) {
  if (!pair.conflicts.empty()) return {"conflict resolved"};
  if (pair.status == FileStatus::unmerged) return {"unmerged"};
  return {};
}

std::vector<std::string> file_traits(const FilePair& pair) {
  std::vector<std::string> traits = conflict_traits(pair);
  if (pair.status == FileStatus::unmerged) return traits;
  if (pair.status != FileStatus::modified && pair.status != FileStatus::type_changed) {
    traits.emplace_back(name_of(pair.status));
  }
  if (has_two_paths(pair) && content_differs(pair)) {
    traits.push_back(std::to_string(pair.similarity) + "% similar");
  }
  const FileMode mode = pair.new_file ? pair.new_file->mode : pair.old_file.value().mode;
  if (mode_changed(pair)) {
    traits.push_back(mode_phrase(pair));
  } else if (mode == FileMode::symlink || mode == FileMode::submodule) {
    traits.emplace_back(kind_of_entry(mode));
  } else if (mode == FileMode::executable && !pair.old_file) {
    traits.emplace_back("executable");
  }
  return traits;
}

std::string engine_phrase(const FileDiff& file) {
  std::string phrase(name_of(file.engine));
  if (!file.distance) return phrase + " diff";
  const Distance& distance = *file.distance;
  std::vector<std::string> parts;
  if (distance.swaps > 0) {
    parts.push_back((distance.optimal() ? "" : "at most ") + counted(distance.swaps, "swap"));
  }
  if (distance.insertions > 0) parts.push_back(counted(distance.insertions, "insertion"));
  if (distance.deletions > 0) parts.push_back(counted(distance.deletions, "deletion"));
  return parts.empty() ? phrase : phrase + ": " + joined(parts);
}

std::vector<std::string> content_notices(const FileDiff& file) {
  const FilePair& pair = file.pair;
  if (is_content_unknown(pair)) {
    return {pair.content_kind == ContentKind::binary ? "binary file differs"
                                                     : "differs, but the patch does not say how"};
  }
  if (only_stored_form_differs(pair)) return {"differs, but not in its converted text"};
  if (pair.status == FileStatus::unmerged || !content_differs(pair)) return pair.notes;
  if (pair.content_kind == ContentKind::too_large) return {"differs, too large to compare"};
  if (pair.content_kind == ContentKind::binary) return {binary_phrase(pair)};
  std::vector<std::string> notices = pair.notes;
  for (const Conversion& conversion : file.conversions) {
    notices.push_back(conversion_phrase(conversion));
  }
  if ((!pair.old_file || !pair.new_file) && file.changes.empty()) {
    notices.emplace_back("empty file");
  }
  return notices;
}

}  // namespace

std::string file_description(const FileTally& each, bool explain) {
  const FileDiff& file = *each.file;
  std::vector<std::string> traits = file_traits(file.pair);
  if (each.in_conflict) traits.emplace(traits.begin(), "unmerged");
  if (file.pair.generated) traits.emplace_back("generated");
  if (std::string blocks = blocks_phrase(each.tally); !blocks.empty())
    traits.push_back(std::move(blocks));
  if (each.tally.changed > 0) {
    traits.push_back(formatted("+{} -{}, {}", file.numstat.inserted, file.numstat.deleted,
                               to_read_phrase(each.tally)));
  }
  if (explain && is_text(file)) traits.push_back(engine_phrase(file));
  return joined(traits);
}

std::vector<std::string> file_notices(const FileDiff& file) {
  std::vector<std::string> notices = file.pair.conflicts;
  std::ranges::move(content_notices(file), std::back_inserter(notices));
  return notices;
}

std::vector<std::string> uncounted_changes(const FileDiff& file) {
  const FilePair& pair = file.pair;
  std::vector<std::string> changes = conflict_traits(pair);
  if (pair.status == FileStatus::unmerged) return changes;
  if (pair.status == FileStatus::copied) changes.emplace_back("copied");
  if (mode_changed(pair)) changes.push_back(mode_phrase(pair));
  if (is_content_unknown(pair)) {
    changes.emplace_back(pair.content_kind == ContentKind::binary ? "binary" : "not in the patch");
    return changes;
  }
  if (only_stored_form_differs(pair)) changes.emplace_back("same converted text");
  if (!content_differs(pair)) return changes;
  if (pair.content_kind == ContentKind::binary) changes.emplace_back("binary");
  if (pair.content_kind == ContentKind::too_large) changes.emplace_back("differs, too large");
  if (is_text(file) && (!pair.old_file || !pair.new_file) && file.changes.empty()) {
    changes.emplace_back("empty");
  }
  for (const Conversion& conversion : file.conversions) {
    changes.push_back(conversion_phrase(conversion));
  }
  return changes;
}

bool needs_reading_as_whole(const FileTally& tally) {
  return tally.in_conflict || !uncounted_changes(*tally.file).empty();
}

std::string file_remarks(const FileTally& tally) {
  const FileDiff& file = *tally.file;
  std::vector<std::string> remarks = uncounted_changes(file);
  if (tally.in_conflict) remarks.emplace_back("unmerged");
  if (file.pair.generated) remarks.emplace(remarks.begin(), "generated");
  if (file.pair.status == FileStatus::added || file.pair.status == FileStatus::deleted) {
    remarks.emplace(remarks.begin(), name_of(file.pair.status));
  }
  return joined(remarks);
}

}  // namespace swapdiff
