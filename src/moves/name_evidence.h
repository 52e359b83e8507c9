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

  /// What the names add to the score of a link, or take from it.
  [[nodiscard]] Points evidence(const Link& link, bool ends_inside_block) const;

  /// Whether the names show the two ends to be one function, however much was rewritten.
  [[nodiscard]] bool vouches_for(const Link& link) const;

  /// Whether each end holds the line that names its definition.
  [[nodiscard]] bool holds_signatures(const Link& link) const;

 private:
  const Sides<FileSide>& sides_;
  bool related_;
  /// The lines that name the definitions that the seed is in, or else those that follow it.
  std::optional<Sides<Position>> signatures_;
  bool enclose_seed_ = true;
  bool same_name_ = false;
  bool name_is_extended_ = false;
  /// The function around one end is called where the other end stands: it was extracted or inlined.
  bool extracted_ = false;
};

}  // namespace swapdiff
