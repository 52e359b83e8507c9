#pragma once

#include <algorithm>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "definitions/phrase_bag.h"
#include "document/members.h"
#include "record/record.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// A definition on one side of the comparison.
struct MemberId {
  FileId file{};
  MemberIndex index = 0;

  friend bool operator==(MemberId, MemberId) = default;
  friend bool operator<(MemberId one, MemberId other) {
    return std::pair(one.file, one.index) < std::pair(other.file, other.index);
  }
};

/// The definitions in some parts of one side of a file, and what is learnt about each.
class Inventory {
 public:
  Inventory() = default;
  Inventory(const FileDiff& file, Side side, const std::vector<Sides<LineSpan>>& parts);

  [[nodiscard]] const std::vector<Member>& members() const { return members_; }
  [[nodiscard]] MemberIndex size() const { return static_cast<MemberIndex>(members_.size()); }
  [[nodiscard]] const Member& operator[](MemberIndex index) const { return members_[index]; }
  [[nodiscard]] const Document& document() const { return *document_; }
  [[nodiscard]] std::span<const ChangedLine> changed_lines(LineSpan within) const {
    return lines_within(changed_lines_, within);
  }

  /// Those that lie right inside one, or inside none.
  [[nodiscard]] std::vector<MemberIndex> children(std::optional<MemberIndex> parent) const;
  /// Those that are named in some lines, after those that hold the first of them.
  [[nodiscard]] std::vector<MemberIndex> touching(LineSpan lines) const;
  /// Without the comment above it.
  [[nodiscard]] LineSpan proper_lines(MemberIndex index) const;
  /// What follows its name and its parameters.
  [[nodiscard]] ByteSpan body_bytes(MemberIndex index) const;
  [[nodiscard]] const PhraseBag& body(MemberIndex index);
  /// Whether some line of it was changed or moved.
  [[nodiscard]] bool is_touched(MemberIndex index) const;

  /// What it is on the other side.
  std::vector<std::optional<MemberId>> partners;

 private:
  const Document* document_ = nullptr;
  std::vector<Member> members_;
  std::span<const ChangedLine> changed_lines_;
  std::vector<std::optional<PhraseBag>> bodies_;
};

/// The inventories of all files, on both sides.
class Inventories {
 public:
  explicit Inventories(std::size_t files) : files_(files) {}

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(files_.size()); }
  [[nodiscard]] bool is_empty() const {
    return std::ranges::all_of(files_, [](const Sides<Inventory>& file) {
      return file.old_side.size() + file.new_side.size() == 0;
    });
  }
  [[nodiscard]] Inventory& of(Side side, FileId file) {
    return files_[static_cast<std::size_t>(file)][side];
  }
  [[nodiscard]] const Member& member(Side side, MemberId id) { return of(side, id.file)[id.index]; }
  [[nodiscard]] const PhraseBag& body(Side side, MemberId id) {
    return of(side, id.file).body(id.index);
  }
  [[nodiscard]] std::optional<MemberId>& partner(Side side, MemberId id) {
    return of(side, id.file).partners[id.index];
  }

  [[nodiscard]] std::optional<MemberId> parent(Side side, MemberId id);
  /// Whether an old and a new definition lie in the same definition, or in none of the same file.
  [[nodiscard]] bool keeps_parent(Sides<MemberId> ids);
  /// Whether some line of either was changed or moved.
  [[nodiscard]] bool is_touched(Sides<MemberId> ids);

  template <class Visit>
  void for_each(Side side, const Visit& visit) {
    for (std::uint32_t file = 0; file < size(); ++file) {
      for (MemberIndex index = 0; index < files_[file][side].size(); ++index)
        visit(MemberId{FileId{file}, index});
    }
  }

 private:
  std::vector<Sides<Inventory>> files_;
};

}  // namespace swapdiff
