#pragma once

#include <optional>

#include "moves/file_side.h"
#include "moves/link.h"

namespace swapdiff {

/// What the definitions around a seed say about the links that hold it.
class NameEvidence {
 public:
  /// `related` says that a large move already joins its two files.
  NameEvidence(const Sides<FileSide>& sides, const Seed& seed, bool related);

  /// What they add to the score of a link, which may be less than nothing.
  [[nodiscard]] Points evidence(const Link& link, bool ends_inside_block) const;

  /// Whether they show the two ends to be one thing, however much of it was rewritten.
  [[nodiscard]] bool vouches_for(const Link& link) const;

 private:
  [[nodiscard]] bool holds_signatures(const Link& link) const;

  const Sides<FileSide>& sides_;
  bool related_;
  /// The lines that name the definitions that the seed is in, or else those that follow it.
  std::optional<Sides<Position>> signatures_;
  bool enclose_seed_ = true;
  bool same_name_ = false;
  bool name_is_extended_ = false;
  /// One of them is called where the block stands on the other side.
  bool extracted_ = false;
};

}  // namespace swapdiff
