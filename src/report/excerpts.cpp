#include "report/excerpts.h"

#include <algorithm>

#include "document/document.h"
#include "report/prepare.h"

namespace swapdiff {
namespace {

void shift_by(const Region& start, Region& region) {
  region = {{region.lines.begin + start.lines.begin, region.lines.end + start.lines.begin},
            {region.bytes.begin + start.bytes.begin, region.bytes.end + start.bytes.begin}};
}

void shift_by(Sides<Region> starts, std::vector<Change>& changes) {
  for (Change& change : changes) {
    shift_by(starts.old_side, change.old_region);
    shift_by(starts.new_side, change.new_region);
  }
}

std::shared_ptr<const Document> document_of_excerpt(const Text& text, const Document& whole) {
  return std::make_shared<const Document>(text, whole.language(), std::vector<ByteOffset>{0});
}

Region decoded_region(const Text& text, ByteSpan stored) {
  const auto decoded = [&](ByteOffset offset) {
    return std::min(offset - std::min(offset, text.bom_size()),
                    static_cast<ByteOffset>(text.str().size()));
  };
  return text.region(ByteSpan{decoded(stored.begin), decoded(stored.end)});
}

}  // namespace

bool has_gaps(const FilePair& pair) {
  if (!pair.excerpts || pair.excerpts->empty()) return false;
  return pair.excerpts->back().old_bytes.begin > 0 || pair.excerpts->back().new_bytes.begin > 0;
}

std::vector<KnownPart> known_parts(const FileDiff& file) {
  const auto all = [](const Text& text) { return text.region(LineSpan{0, text.line_count()}); };
  if (!has_gaps(file.pair)) return {{{all(file.old_text), all(file.new_text)}, {}}};
  std::vector<KnownPart> parts;
  for (const Excerpt& each : *file.pair.excerpts) {
    parts.push_back({{decoded_region(file.old_text, each.old_bytes),
                      decoded_region(file.new_text, each.new_bytes)},
                     each.heading});
  }
  return parts;
}

void number_excerpts(FileDiff& file) {
  if (!has_gaps(file.pair)) return;
  for (const Excerpt& each : *file.pair.excerpts) {
    const auto note = [](Text& text, ByteSpan bytes, std::uint32_t missing) {
      text.note_missing_lines(decoded_region(text, bytes).lines.begin, missing);
    };
    note(file.old_text, each.old_bytes, each.old_missing);
    note(file.new_text, each.new_bytes, each.new_missing);
  }
}

ExcerptsApart::ExcerptsApart(Report& report, const DiffOptions& options) : report_(report) {
  if (std::ranges::none_of(report.files, has_gaps, &FileDiff::pair)) return;
  whole_files_ = std::exchange(report.files, {});
  for (std::uint32_t index = 0; index < whole_files_.size(); ++index) {
    FileDiff& file = whole_files_[index];
    if (!has_gaps(file.pair) || !read_texts(file, options)) {
      report.files.push_back(file);
      origins_.push_back({FileId{index}, {}});
      continue;
    }
    FilePair pair = file.pair;
    pair.excerpts = {{pair.excerpts->back()}};
    for (const KnownPart& part : known_parts(file)) {
      FileDiff& apart = report.files.emplace_back();
      apart.pair = pair;
      apart.old_text = file.old_text.part(part.regions.old_side.lines);
      apart.new_text = file.new_text.part(part.regions.new_side.lines);
      apart.old_document = document_of_excerpt(apart.old_text, *file.old_document);
      apart.new_document = document_of_excerpt(apart.new_text, *file.new_document);
      origins_.push_back({FileId{index}, part.regions});
    }
  }
}

void ExcerptsApart::put_together() {
  if (origins_.empty()) return;
  for (std::size_t index = 0; index < origins_.size(); ++index) {
    FileDiff& part = report_.files[index];
    const auto& [id, regions] = origins_[index];
    FileDiff& file = whole_files_[static_cast<std::size_t>(id)];
    if (!has_gaps(part.pair)) {
      file = std::move(part);
      continue;
    }
    shift_by(regions, part.changes);
    if (part.pair.content_kind != file.pair.content_kind) {
      part.changes = {{regions.old_side, regions.new_side}};
      part.numstat = {regions.old_side.lines.size(), regions.new_side.lines.size()};
    }
    file.numstat.deleted += part.numstat.deleted;
    file.numstat.inserted += part.numstat.inserted;
    file.engine = file.changes.empty() || file.engine == part.engine ? part.engine : Engine::myers;
    file.changes.insert(file.changes.end(), part.changes.begin(), part.changes.end());
  }
  for (Move& move : report_.moves) shift(move);
  for (Copy& copy : report_.copies) shift(copy);
  report_.files = std::move(whole_files_);
}

void ExcerptsApart::shift(Move& move) const {
  const Origin& from = origins_[static_cast<std::size_t>(move.from.file)];
  const Origin& to = origins_[static_cast<std::size_t>(move.to.file)];
  move.from.file = from.file;
  move.to.file = to.file;
  shift_by(from.regions.old_side, move.from.region);
  shift_by(to.regions.new_side, move.to.region);
  shift_by({from.regions.old_side, to.regions.new_side}, move.edits);
}

}  // namespace swapdiff
