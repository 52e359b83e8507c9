#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "swapdiff/report.h"
#include "wording/short_paths.h"

// The words for what happened to functions, types, tests and sections, which every view shares.

namespace swapdiff {

[[nodiscard]] std::string_view name_of(DefinitionVerb verb);
[[nodiscard]] std::string_view name_of(DefinitionKind kind);

/// The definitions of a file to which one thing happened. Those with most to read come first.
struct VerbGroup {
  DefinitionVerb verb = DefinitionVerb::edited;
  std::vector<DefinitionId> definitions;
};

/// What is worth saying about one of the report's files.
[[nodiscard]] std::vector<VerbGroup> verb_groups(const Report& report, const FileDiff& file);

/// A part of a phrase. All are printable, but only those that are not quoted are our own words.
struct PhrasePart {
  std::string text;
  bool is_quoted = false;
};

/// What follows the verb: "Cart.shipping from Cart.checkout", or "Cart.reserve +2 -2". The first
/// part is a name.
[[nodiscard]] std::vector<PhrasePart> definition_phrase(const Report& report, DefinitionId id,
                                                        const ShortPaths& short_paths,
                                                        std::string_view arrow,
                                                        bool cuts_nothing = false);

/// "flour 1.2.0 → 1.3.0" and "sugar 2.0.0 added" for a lock file, those with a new version first.
[[nodiscard]] std::vector<std::vector<PhrasePart>> dependency_phrases(const FileDiff& file,
                                                                      std::string_view arrow);

[[nodiscard]] std::string plain_text(std::span<const PhrasePart> parts);

/// For a banner: "shipping, extracted from checkout", "moved within parse_args", a name or nothing.
[[nodiscard]] std::string subject_of(const Report& report, const Move& link);

}  // namespace swapdiff
