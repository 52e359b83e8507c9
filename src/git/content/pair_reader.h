#pragma once

#include <vector>

#include "git/change.h"
#include "git/content/listing_rules.h"
#include "git/paths/attributes.h"
#include "git/workspace.h"
#include "input/source_options.h"
#include "swapdiff/file_pair.h"

namespace swapdiff::git {

/// Turns a list of changes into the pairs of files to compare: reads them, finds renames and
/// applies attributes.
class PairReader {
 public:
  PairReader(Workspace& workspace, const SourceOptions& options, Snapshot index = {});

  [[nodiscard]] Attributes& attributes() { return attributes_; }

  [[nodiscard]] ListingRules& rules() { return rules_; }
  [[nodiscard]] bool is_partial_clone() const { return is_partial_clone_; }

  /// May be called from several threads at once.
  [[nodiscard]] std::vector<FilePair> read(Comparison comparison);

  /// Adds what the attributes say of how to show each file. `read` does that too.
  void describe(std::vector<FilePair>& pairs, const Comparison& comparison);

 private:
  struct Batch;

  [[nodiscard]] bool needs_content(const Change& change, const Batch& batch) const;
  [[nodiscard]] FilePair read_pair(const Change& change, const Batch& batch);
  [[nodiscard]] std::optional<Bytes> content_of(const Version& version, const Batch& batch);
  [[nodiscard]] PathAttributes attributes_of(const FileVersion& file);
  [[nodiscard]] ContentKind declared_kind(const FilePair& pair);
  /// Returns false if the file has no textconv command.
  bool convert_to_text(FileVersion& file, bool in_work_tree);
  void apply_textconv(FilePair& pair, const Batch& batch);
  void mark_generated(std::vector<FilePair>& pairs, const Comparison& comparison);
  void prefetch(const std::vector<Change>& changes, const Batch& batch);

  Workspace& workspace_;
  SourceOptions options_;
  Attributes attributes_;
  ListingRules rules_;
  bool has_textconv_;
  bool is_partial_clone_;
};

}  // namespace swapdiff::git
