#pragma once

#include <optional>
#include <span>
#include <vector>

#include "document/syntax.h"
#include "folds/highlights.h"
#include "folds/hunks.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// The changes of one file, or those inside one move or copy, as they are worked through.
class Subject {
 public:
  /// A segment, and what is known of it.
  struct Part {
    Segment segment;
    std::vector<Occurrence> occurrences{};
    std::optional<StretchKind> kind{};
  };

  Subject(const Report& report, FileId file);
  Subject(const Report& report, const Move& block);

  [[nodiscard]] Sides<FileId> files() const { return files_; }
  [[nodiscard]] Sides<const Text*> texts() const { return texts_; }
  [[nodiscard]] std::span<Part> parts() { return parts_; }

  /// Cuts the changes into parts. Given the syntax of both texts, it finds those that are layout.
  void compare(std::optional<Sides<Syntax*>> syntax);

  /// Call these once the occurrences are settled. A replacement's first place is not folded.
  void find_replaced_lines();
  [[nodiscard]] Reading reading() const;
  [[nodiscard]] Highlights highlights() const;

 private:
  struct Group {
    Hunk hunk;
    std::size_t parts_end = 0;
  };

  [[nodiscard]] std::vector<Segment> segments_of(const Hunk& hunk) const;
  [[nodiscard]] bool has_same_line_ends(const Segment& segment) const;
  [[nodiscard]] bool differ_in_space(Sides<ByteSpan> bytes) const;
  [[nodiscard]] bool is_replaced(const Part& part) const;
  [[nodiscard]] std::span<const Part> parts_of(std::size_t group) const;
  [[nodiscard]] std::vector<Stretch> stretches() const;
  [[nodiscard]] std::vector<Change> word_changes() const;

  const Report* report_;
  Sides<FileId> files_;
  Sides<const Text*> texts_;
  Sides<ByteSpan> bounds_;
  std::span<const Change> changes_;
  bool is_block_ = false;
  std::vector<Group> groups_;
  std::vector<Part> parts_;
};

/// By the name of the file on that side, or on the other where it has none.
[[nodiscard]] const Language& language_of(const FilePair& pair, Side side);

}  // namespace swapdiff
