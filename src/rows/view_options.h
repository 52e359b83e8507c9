#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "input/commit.h"
#include "input/warning.h"

namespace swapdiff {

class PatchLayout;

enum class Format : std::uint8_t {
  unified,
  side_by_side,
  summary,
  markdown,
  patch,  ///< Needs a report by line, made with `Decoding::none` and without moves.
  json,
  html,
  stat,  ///< Needs the same report as `patch`.
  name_only,
  name_status,
  nothing,  ///< Only the commits.
};

[[nodiscard]] constexpr bool is_for_people(Format format) {
  return format <= Format::markdown || format == Format::html;
}

enum class CommitHeader : std::uint8_t {
  full,
  one_line,
  none,  ///< For a patch, which brings its own.
};

enum class ColorDepth : std::uint8_t { basic, indexed, direct };

/// Of the terminal's background.
enum class Theme : std::uint8_t { unknown, dark, light };

/// Of deleted and of inserted text.
enum class Hues : std::uint8_t { red_green, orange_blue };

/// The parts of `Format::stat`.
struct StatParts {
  bool numbers = false;
  bool bars = false;
  bool totals = false;
};

/// A diff driver's `xfuncname` or `funcname`: regular expressions, one a line.
struct HeadingPatterns {
  std::string lines;
  bool extended = true;
};

/// What is left of the size that a description of a pull request may have.
struct MarkdownRoom {
  /// GitHub's holds 65,536 characters.
  std::size_t bytes = 64'000;
  std::size_t commits_left_out = 0;
  std::size_t warnings_left_out = 0;
};

/// What the reports of one web page share.
struct PageState {
  /// For the unchanged text of files.
  std::size_t room = std::size_t{4} << 20;
  /// The entries of its list of commits, as markup.
  std::vector<std::string> commits{};
};

struct ViewOptions {
  Format format = Format::unified;
  bool color = false;
  /// From `color.diff.SLOT`: the slot in lower case, and the colour as git's config spells it.
  std::map<std::string, std::string> color_slots;
  /// Where there is colour: for comments, strings, keywords and numbers.
  bool syntax = false;
  ColorDepth color_depth = ColorDepth::indexed;
  Theme theme = Theme::unknown;
  Hues hues = Hues::red_green;
  /// Where a place leads, with "{path}" and "{line}". Empty for no hyperlinks.
  std::string link_format;
  /// The directory that the paths start from.
  std::string link_root;
  /// Of text that is not UTF-8. Empty to guess.
  std::string code_page;
  /// Absent where the view decides.
  std::optional<std::uint32_t> tab_width;
  /// Whether the unified view writes tabs and spaces as they are, for copying.
  bool keeps_blanks = false;
  /// Git's `core.whitespace`.
  std::string whitespace_rules;
  /// Whether a header names the engine and the distance.
  bool explain = false;
  /// False outside UTF-8 locales.
  bool unicode = true;
  /// Whether a person sees the output directly or through a pager. Only then is a patch escaped.
  bool to_terminal = false;
  std::uint32_t context_lines = 3;
  std::uint32_t width = 80;
  std::uint32_t height = 24;
  /// Whether the unified view breaks long lines itself, as the one in two columns always does.
  bool wraps = false;
  bool expand_moves = false;
  /// Whether even a very long line is shown whole.
  bool whole_lines = false;
  /// Git's `core.quotePath`.
  bool quote_paths = true;
  /// Whether a patch carries binary content.
  bool binary_patch = false;
  /// Whether the sides were exchanged. A patch then exchanges its prefixes too.
  bool reversed = false;
  std::string old_prefix = "a/";
  std::string new_prefix = "b/";
  /// Of the object ids in a patch.
  std::uint32_t id_digits = 7;
  /// Whether a patch gives a submodule's commits in place of its ids.
  bool lists_submodule_commits = false;
  StatParts stat = {false, true, false};
  /// The most columns for a name in it, and the most files. Zero is no limit.
  std::uint32_t stat_name_width = 0;
  std::uint32_t stat_count = 0;
  /// Whether the entries of a list end with NUL, and their paths are not quoted.
  bool nul_terminated = false;
  bool whole_functions = false;
  /// By the name of the driver.
  std::map<std::string, HeadingPatterns> heading_patterns;
  /// Threads to use. The output does not depend on it.
  unsigned jobs = 1;
  CommitHeader commit_header = CommitHeader::full;
  /// Set where the old side is an earlier version of the same change.
  std::optional<Interdiff> interdiff;
  /// Lines to stand below the report. Untrusted.
  std::vector<std::string> remarks;
  std::vector<Warning> warnings;
  /// Shared by all the reports of one text of Markdown, which must then be written in order.
  std::shared_ptr<MarkdownRoom> markdown_room;
  /// Shared by all the reports of one page. Without it, a page has only the hunks.
  std::shared_ptr<PageState> page;
  /// Set where the files come from a patch.
  const PatchLayout* patch = nullptr;
};

}  // namespace swapdiff
