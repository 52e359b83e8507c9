#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "swapdiff/file_pair.h"
#include "swapdiff/kinds.h"
#include "swapdiff/options.h"
#include "swapdiff/swap_insert.h"
#include "swapdiff/symbols.h"
#include "swapdiff/text.h"

namespace swapdiff {

// What the library has worked out for its own views. These are not part of its interface.
class Document;
struct LinkEdits;
struct LockChange;
struct ReadParts;
class Record;

enum class FileId : std::uint32_t {};         ///< An index into `Report::files`.
enum class MoveId : std::uint32_t {};         ///< An index into `Report::moves`.
enum class CopyId : std::uint32_t {};         ///< An index into `Report::copies`.
enum class ReorderingId : std::uint32_t {};   ///< An index into `Report::reorderings`.
enum class DefinitionId : std::uint32_t {};   ///< An index into `Report::definitions`.
enum class RepeatId : std::uint32_t {};       ///< An index into `Report::repeats`.
enum class ReplacementId : std::uint32_t {};  ///< An index into `Report::replacements`.

enum class ChangeKind : std::uint8_t {
  /// The old region was deleted and the new one inserted. One of them may be empty.
  content,
  /// The same lines, one for one, but for their leading white space.
  indentation,
  /// The same text, one line for one, but for its line ends, byte-order mark or encoding.
  form,
  /// Blank lines that came or went right beside an end of a move.
  spacing,
  /// By word: different white space around the same words. Soundness does not cover it.
  whitespace,
  /// Lines that an ignore option hides.
  ignored,
  /// The old region is the start of `Change::move`. The new region is empty.
  moved_out,
  /// The new region is the destination of `Change::move`. The old region is empty.
  moved_in,
};

/// One place where the sides differ. Both regions have a place even when they are empty, and the
/// symbols between one change and the next are the same on both sides.
struct Change {
  Region old_region;
  Region new_region;
  ChangeKind kind = ChangeKind::content;
  MoveId move{};  ///< Only for `moved_out` and `moved_in`.
  /// Set for `content` that is all of a copy's own text. The other region is then empty.
  std::optional<CopyId> copy{};
};

enum class StretchKind : std::uint8_t {
  /// The same words, with other white space where that has no meaning.
  layout,
  /// The replacements in each old line turn it into its new line. Inside a move, that leaves out
  /// the indentation.
  replaced,
  /// Lines of a lock file that its `dependencies` account for.
  packages,
};

/// Whole lines whose change is mechanical. They are still among the changes.
struct Stretch {
  Region old_region;
  Region new_region;
  StretchKind kind = StretchKind::layout;
};

/// A changed line, and the line that it became.
struct LinePair {
  LineIndex old_line = 0;
  LineIndex new_line = 0;
};

/// How to read a list of changes with the least work.
struct Reading {
  /// In order on both sides. A line where a replacement needs reading is not among them.
  std::vector<Stretch> mechanical;
  /// By word: the list again, cut as a person would mark it. Here a `whitespace` change spans whole
  /// lines. Empty where the list itself will do.
  std::vector<Change> word_changes;
  /// In order on both sides.
  std::vector<LinePair> line_pairs{};
  std::shared_ptr<const LinkEdits> link_edits{};
};

enum class MoveKind : std::uint8_t {
  exact,       ///< The same bytes; by word, the same words.
  reindented,  ///< The same but for leading white space.
  edited,
};

struct MoveEnd {
  FileId file{};
  Region region;
};

struct Move {
  MoveEnd from;  ///< In the old text of its file.
  MoveEnd to;    ///< In the new text of its file.
  MoveKind kind = MoveKind::exact;
  /// Set where the move only shuffles a list, or hops over a few lines.
  std::optional<ReorderingId> reordering;
  /// The function, class or heading that it holds, else its first real line. It points into the
  /// new text, so it is as untrusted and as long as any content.
  std::string_view name;
  /// For an edited move, what changed inside it, in order: `content`, `indentation` or `form`.
  std::vector<Change> edits;
  Reading reading{};
  /// False where `name` is only its first real line.
  bool is_named = false;
  /// The first definition that was moved, renamed, extracted or inlined by it.
  std::optional<DefinitionId> definition{};
  /// Otherwise, the definitions that it left and entered, if any.
  std::string_view old_host{};
  std::string_view new_host{};
};

/// A line of an added copy's model that the copy lacks, or from which it drops words.
struct Omission {
  LineIndex old_line = 0;
  /// The new line before which it would stand.
  LineIndex new_line = 0;
  bool is_whole_line = true;
};

/// Like a move, but only one end changed, and that end is still a `content` change of its file.
struct Copy : Move {
  CopyRole role = CopyRole::added;
  /// What differs inside its edits, as for a file.
  std::vector<ByteSpan> old_highlights;
  std::vector<ByteSpan> new_highlights;
  std::vector<Omission> omissions{};
};

/// A stretch of one file whose entries were put in another order by exact moves.
/// Other changes may lie inside it too.
struct Reordering {
  FileId file{};
  Region old_region;
  Region new_region;
  std::uint32_t move_count = 0;
};

/// The same words replaced by the same words, three times or more, which folds some line.
struct Replacement {
  static constexpr std::uint32_t most_listed = 100;
  struct Place {
    MoveEnd from;
    MoveEnd to;
  };

  /// They point into the texts.
  std::string_view old_words;
  std::string_view new_words;
  /// By file, then by position in the new text.
  std::vector<Place> places{};
  /// How often the old words still stand in the new text of the report's files, and the first
  /// `most_listed` of those places. Punctuation alone is not looked for.
  std::uint32_t remaining_count = 0;
  std::vector<MoveEnd> remaining{};
  /// Those of them that a rename may have missed: a few uses of the same kind, in the same scope.
  std::vector<MoveEnd> missed{};
};

/// The same lines deleted and the same inserted, in several files.
struct Repeat {
  /// By file, then by position. Only those in the first file need reading.
  std::vector<Replacement::Place> places;
};

struct RepeatedHunk {
  LineIndex old_line = 0;
  LineIndex new_line = 0;
  RepeatId repeat{};
  /// Whether the lines above and below it are as at the first place.
  bool is_among_like_lines = true;
};

struct ReplacedWords {
  ByteSpan bytes;
  ReplacementId replacement{};
};

struct LineCounts {
  std::uint64_t deleted = 0;
  std::uint64_t inserted = 0;
};

/// What happened to a definition: the first of these that applies.
enum class DefinitionVerb : std::uint8_t {
  extracted,  ///< It is new, holds text that left its hosts, and they now call it.
  inlined,    ///< The reverse.
  renamed,
  moved,
  added,
  deleted,
  edited,
};

/// What happened to the place of some statements inside their function.
enum class StatementShift : std::uint8_t {
  reordered,
  entered_condition,
  left_condition,
  entered_loop,
  left_loop,
  entered_try,
  left_try,
};

struct NamedPlace : MoveEnd {
  /// A member has the names around it in front, as in "Cart.refund". It is as untrusted as any
  /// content.
  std::string name;
};

/// All of a definition's head but its decorators, on one line.
struct SignatureChange {
  std::string old_text;
  std::string new_text;
};

/// A parameter, a decorator, other words of a head, or a short value. An empty one came or went.
struct HeadEdit {
  std::string old_text;
  std::string new_text;
};

/// A function, type, test, section, constant or key that a change touches.
struct DefinitionChange {
  DefinitionVerb verb = DefinitionVerb::edited;
  DefinitionKind kind = DefinitionKind::function;
  /// With its comment and decorators.
  std::optional<NamedPlace> from;
  std::optional<NamedPlace> to;
  /// The functions that it was extracted from, or inlined into.
  std::vector<std::string> hosts{};
  /// Without the lines that only moved. A definition that is on both sides leaves out its members.
  LineCounts lines{};
  std::uint64_t to_read = 0;
  /// Whether it says nothing that the rest of the report does not. So it is with a method of a new
  /// class, and with a function whose lines all change by stated replacements.
  bool is_implied = false;
  /// Sorted, and each only once.
  std::vector<StatementShift> shifts{};
  /// Set if its parameters, result or visibility changed.
  std::optional<SignatureChange> signature{};
  std::vector<HeadEdit> head_edits{};
  /// Only where its file has another function of its name: its parameters, with their brackets.
  std::string overload{};

  /// Where it is now, or else where it was.
  [[nodiscard]] const NamedPlace& place() const { return to ? *to : from.value(); }
};

/// A package of a lock file, with the versions that only one side has. All is untrusted.
struct Dependency {
  std::string name;
  std::vector<std::string> old_versions;
  std::vector<std::string> new_versions;
};

struct FileDiff {
  /// As it was passed in, with `content_kind` settled. What follows is filled in for text only.
  FilePair pair;
  Text old_text;
  Text new_text;
  Engine engine = Engine::swap_insert;
  /// Absent for `Engine::myers`, and where it was not asked for.
  std::optional<Distance> distance;
  /// In order on both sides.
  std::vector<Change> changes;
  /// Where not empty, these account for every change of kind `form`, unless line ends are "mixed".
  std::vector<Conversion> conversions;
  /// What differs inside changed lines, those of edited moves included: words, white space, or the
  /// characters of a long word. By word, only the last. Sorted.
  std::vector<ByteSpan> old_highlights;
  std::vector<ByteSpan> new_highlights;
  Reading reading{};
  /// The places of the report's replacements in each text. Sorted.
  std::vector<ReplacedWords> old_replaced{};
  std::vector<ReplacedWords> new_replaced{};
  /// As `--numstat` counts: the lines of a plain diff, which knows nothing of moves or words.
  LineCounts numstat{};
  /// Where the places of the report's repeats start. Sorted.
  std::vector<RepeatedHunk> repeated{};
  std::shared_ptr<const Document> old_document{};
  std::shared_ptr<const Document> new_document{};
  std::shared_ptr<const Record> record{};
  /// Of a lock file that could be read, by name.
  std::vector<Dependency> dependencies{};
  std::shared_ptr<const LockChange> lock{};
  std::shared_ptr<const ReadParts> read{};
};

/// All that differs between two sets of files. It cannot hide a change: take `deleted_ranges` and
/// the moves' `from` out of each old file, and `inserted_ranges` and the moves' `to` out of each
/// new one, and what remains is the same, unless an ignore option asked otherwise.
struct Report {
  Unit unit = Unit::line;
  std::vector<FileDiff> files;
  /// In order of arrival: by file, then by position in the new text.
  std::vector<Move> moves;
  std::vector<Reordering> reorderings;
  /// The options under which the text between changes is the same.
  IgnoreSpace ignore_space = IgnoreSpace::none;
  bool ignore_blank_lines = false;
  /// By file, then by the place of their own text.
  std::vector<Copy> copies{};
  /// The most frequent first.
  std::vector<Replacement> replacements{};
  /// In the order of their first places. Only by line.
  std::vector<Repeat> repeats{};
  /// By the file of their `place`. In each, those that have a `to` come first, and by position.
  std::vector<DefinitionChange> definitions{};

  [[nodiscard]] const FileDiff& file(FileId id) const {
    return files[static_cast<std::size_t>(id)];
  }
  [[nodiscard]] const Move& move(MoveId id) const { return moves[static_cast<std::size_t>(id)]; }
  [[nodiscard]] const Copy& copy(CopyId id) const { return copies[static_cast<std::size_t>(id)]; }
  [[nodiscard]] const Replacement& replacement(ReplacementId id) const {
    return replacements[static_cast<std::size_t>(id)];
  }
  [[nodiscard]] const DefinitionChange& definition(DefinitionId id) const {
    return definitions[static_cast<std::size_t>(id)];
  }
  [[nodiscard]] const Repeat& repeat(RepeatId id) const {
    return repeats[static_cast<std::size_t>(id)];
  }
  [[nodiscard]] const Reordering& reordering(ReorderingId id) const {
    return reorderings[static_cast<std::size_t>(id)];
  }
};

/// What left a file, or entered it, other than by a move. In order, and in stored bytes.
[[nodiscard]] std::vector<Range> deleted_ranges(const FileDiff& file);
[[nodiscard]] std::vector<Range> inserted_ranges(const FileDiff& file);

/// What was deleted or inserted inside an edited move or copy.
[[nodiscard]] std::vector<Range> deleted_ranges(const Report& report, const Move& move);
[[nodiscard]] std::vector<Range> inserted_ranges(const Report& report, const Move& move);

/// Whether the sides have the same text but different object ids, as under a textconv filter.
[[nodiscard]] bool only_stored_form_differs(const FilePair& pair);

/// False where a file's only differences are ones that the options ignore, and for a hidden one.
[[nodiscard]] bool differs(const FileDiff& file);

}  // namespace swapdiff
