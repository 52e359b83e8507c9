#include "input/patch/patch_pairs.h"

#include <algorithm>

#include "input/file_kinds.h"
#include "input/path_filters.h"
#include "input/renames.h"
#include "support/parallel.h"
#include "tuning.h"

namespace swapdiff {
namespace {

std::optional<FileVersion>& version_on(Side side, FilePair& pair) {
  return side == Side::old_side ? pair.old_file : pair.new_file;
}

/// The other side, if a text has each hunk's lines of one side where the hunk says.
std::optional<std::string> apply_hunks(std::string_view text, Side side,
                                       const std::vector<PatchHunk>& hunks) {
  const Side other = opposite(side);
  std::string result;
  result.reserve(text.size() + text.size() / 8);
  Sides<LineIndex> line;
  for (const PatchHunk& hunk : hunks) {
    const LineIndex between = hunk.first_line[side] - line[side];
    if (between != hunk.first_line[other] - line[other]) return std::nullopt;
    std::size_t size = 0;
    for (LineIndex count = 0; count < between; ++count) {
      size = text.find('\n', size) + 1;
      if (size == 0) return std::nullopt;
    }
    if (!text.substr(size).starts_with(hunk.text[side])) return std::nullopt;
    result.append(text.substr(0, size)).append(hunk.text[other]);
    text.remove_prefix(size + hunk.text[side].size());
    for (const Side each : both_sides) {
      line[each] = hunk.first_line[each] + hunk.line_count[each];
      if (!text.empty() && !hunk.text[each].empty() && !hunk.text[each].ends_with('\n'))
        return std::nullopt;
    }
  }
  return std::move(result.append(text));
}

/// By its id under either hash function, which may be as short as four digits.
bool is_empty_file(const FileVersion& version) {
  const std::string_view id = std::string_view(version.object_id).substr(0, 12);
  return id.size() >= 4 && (std::string_view("e69de29bb2d1").starts_with(id) ||
                            std::string_view("473a0f4c3be8").starts_with(id));
}

std::optional<Bytes> find_blob(const FileVersion& version, const BlobStore& blobs) {
  if (is_empty_file(version)) return Bytes();
  return blobs.find && !version.object_id.empty() ? blobs.find(version.object_id) : std::nullopt;
}

bool fill_from_blob(const std::vector<PatchHunk>& hunks, const BlobStore& blobs, FilePair& pair) {
  return std::ranges::any_of(both_sides, [&](Side side) {
    const std::optional<Bytes> blob = find_blob(*version_on(side, pair), blobs);
    std::optional<std::string> other = blob ? apply_hunks(blob->view(), side, hunks) : std::nullopt;
    if (!other) return false;
    version_on(side, pair)->content = *blob;
    version_on(opposite(side), pair)->content = Bytes(std::move(*other));
    return true;
  });
}

void fill_from_hunks(const std::vector<PatchHunk>& hunks, FilePair& pair) {
  // Hunks this far apart have nothing to do with each other. More lines would only cost memory.
  constexpr LineIndex widest_gap = tuning::near_in_one_paragraph + 1;
  const Sides<std::string>& sample = hunks.front().text;
  const std::string_view unknown_line =
      (sample.old_side.empty() ? sample.new_side : sample.old_side).ends_with("\r\n") ? "…\r\n"
                                                                                      : "…\n";
  Sides<std::string> texts;
  Sides<LineIndex> line;
  Sides<std::uint32_t> missing;
  std::vector<Excerpt> excerpts;
  for (const PatchHunk& hunk : hunks) {
    const bool adjoins = !excerpts.empty() && hunk.first_line.old_side == line.old_side &&
                         hunk.first_line.new_side == line.new_side;
    if (!adjoins) excerpts.push_back({{}, {}, hunk.heading});
    Excerpt& excerpt = excerpts.back();
    for (const Side side : both_sides) {
      ByteSpan& bytes = side == Side::old_side ? excerpt.old_bytes : excerpt.new_bytes;
      const LineIndex gap = hunk.first_line[side] - line[side];
      for (LineIndex count = std::min(gap, widest_gap); count > 0; --count)
        texts[side] += unknown_line;
      missing[side] += gap - std::min(gap, widest_gap);
      if (!adjoins) bytes.begin = static_cast<ByteOffset>(texts[side].size());
      bytes.end = static_cast<ByteOffset>((texts[side] += hunk.text[side]).size());
      line[side] = hunk.first_line[side] + hunk.line_count[side];
    }
    excerpt.old_missing = missing.old_side;
    excerpt.new_missing = missing.new_side;
  }
  for (const Side side : both_sides) {
    if (auto& version = version_on(side, pair)) version->content = Bytes(std::move(texts[side]));
  }
  // A new file is all there, unless `git log -L` chose among its lines.
  const bool is_whole = (!pair.old_file || !pair.new_file) && excerpts.size() == 1 &&
                        excerpts[0].old_bytes.begin + excerpts[0].new_bytes.begin == 0;
  if (!is_whole && holds_lines(pair)) pair.excerpts = std::move(excerpts);
}

void fill_without_hunks(const std::string& commit, const BlobStore& blobs, FilePair& pair) {
  const bool has_both = pair.old_file && pair.new_file;
  const bool is_binary = pair.content_kind == ContentKind::binary;
  if (has_both && !is_binary && pair.old_file->object_id == pair.new_file->object_id) {
    // It was only renamed, but may be the model of a copy.
    const auto blob =
        blobs.find_in_commit ? blobs.find_in_commit(commit, pair.new_file->path) : std::nullopt;
    pair.old_file->content = pair.new_file->content = blob.value_or(Bytes());
    return;
  }
  Sides<std::optional<Bytes>> found;
  for (const Side side : both_sides) {
    const std::optional<FileVersion>& version = version_on(side, pair);
    // Git leaves out the lines of a text on purpose, as under -D.
    if (is_binary || (!has_both && (!version || is_empty_file(*version))))
      found[side] = version ? find_blob(*version, blobs) : Bytes();
  }
  if (!found.old_side || !found.new_side) {
    pair.excerpts.emplace();
    return;
  }
  if (pair.old_file) pair.old_file->content = *found.old_side;
  if (pair.new_file) pair.new_file->content = *found.new_side;
  // Git takes UTF-16 for binary.
  const auto has_nul = [&](Side side) {
    return found[side]->view().find('\0') != std::string_view::npos;
  };
  if (std::ranges::any_of(both_sides, has_nul)) pair.content_kind = ContentKind::detect;
}

bool join_type_change(FilePair& first, FilePair& second) {
  if (first.new_file || second.old_file || first.old_file->path != second.new_file->path)
    return false;
  first.new_file = std::move(second.new_file);
  first.status = status_between(first.old_file, first.new_file);
  first.content_kind = combined_kind(first.content_kind, second.content_kind);
  if (second.excerpts) first.excerpts.emplace();
  return true;
}

void exchange_sides(FilePair& pair) {
  std::swap(pair.old_file, pair.new_file);
  if (!pair.old_file || !pair.new_file) pair.status = status_between(pair.old_file, pair.new_file);
  if (!pair.excerpts) return;
  for (Excerpt& excerpt : *pair.excerpts) {
    std::swap(excerpt.old_bytes, excerpt.new_bytes);
    std::swap(excerpt.old_missing, excerpt.new_missing);
  }
}

}  // namespace

FilePair pair_from_patch(const FilePatch& patch, const std::string& commit,
                         const BlobStore& blobs) {
  FilePair pair = patch.pair;
  if (patch.hunks.empty()) {
    fill_without_hunks(commit, blobs, pair);
    return pair;
  }
  pair.content_kind = ContentKind::text;
  const bool hunks_hold_all = !pair.old_file || !pair.new_file || !holds_lines(pair);
  if (hunks_hold_all || !fill_from_blob(patch.hunks, blobs, pair))
    fill_from_hunks(patch.hunks, pair);
  return pair;
}

std::vector<FilePair> pairs_from_patch(const PatchPart& part, const BlobStore& blobs,
                                       const SourceOptions& options) {
  std::vector<FilePair> read(part.files.size());
  parallel_for(options.jobs, read.size(), [&](std::size_t index) {
    read[index] = pair_from_patch(part.files[index], part.commit, blobs);
  });
  std::vector<FilePair> pairs;
  for (FilePair& pair : read) {
    if (is_excluded(path_of(pair), options.excluded)) continue;
    if (pairs.empty() || !join_type_change(pairs.back(), pair)) pairs.push_back(std::move(pair));
  }
  if (options.reverse) std::ranges::for_each(pairs, exchange_sides);
  // Git has looked for renames already, or was told not to.
  if (std::ranges::none_of(part.files, &FilePatch::is_from_git)) detect_renames(pairs, options);
  return pairs;
}

}  // namespace swapdiff
