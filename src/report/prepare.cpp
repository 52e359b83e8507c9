#include "report/prepare.h"

#include <algorithm>

#include "document/conversions.h"
#include "document/ignore_space.h"
#include "match/symbolize.h"
#include "match/window.h"
#include "report/excerpts.h"
#include "report/numstat.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

constexpr std::uint64_t least_bytes_per_symbol = 16;

// Equal lines that are kept around the changes, so that a change has room to slide.
constexpr LineIndex slack_by_line = 48;
constexpr LineIndex slack_by_word = 8;

Bytes stored_content(const std::optional<FileVersion>& version) {
  return version ? version->content : Bytes();
}

std::uint64_t most_symbols(const DiffOptions& options) {
  // A small limit is about bytes alone: any machine has room for this many symbols.
  constexpr std::uint64_t always_allowed = 1 << 20;
  return std::max(options.max_file_size / least_bytes_per_symbol, always_allowed);
}

bool is_too_large(std::string_view content, const DiffOptions& options) {
  if (content.size() > std::min(options.max_file_size, Text::max_size)) return true;
  // Counted before the table of lines is built, which takes four bytes for each.
  const std::uint64_t most = most_symbols(options);
  return content.size() / 4 > most &&
         static_cast<std::uint64_t>(std::ranges::count(content, '\n')) > most;
}

ContentKind settle_kind(const FilePair& pair, const DiffOptions& options) {
  if (pair.content_kind == ContentKind::binary || pair.content_kind == ContentKind::too_large) {
    return pair.content_kind;
  }
  const Bytes old_content = stored_content(pair.old_file);
  const Bytes new_content = stored_content(pair.new_file);
  if (pair.content_kind == ContentKind::detect &&
      (is_binary(old_content.view(), options.decoding) ||
       is_binary(new_content.view(), options.decoding))) {
    return ContentKind::binary;
  }
  return is_too_large(old_content.view(), options) || is_too_large(new_content.view(), options)
             ? ContentKind::too_large
             : ContentKind::text;
}

Sides<LineSpan> window_of(const FileDiff& file, LineIndex slack) {
  if (marks_differ(file.old_text, file.new_text)) {
    return {{0, file.old_text.line_count()}, {0, file.new_text.line_count()}};
  }
  return differing_lines(file.old_text, file.new_text, slack);
}

/// Says what counts of each unit when units are compared.
class Speller {
 public:
  Speller(const Sides<Units>& units, IgnoreSpace ignore, bool strips_line_ends)
      : ignore_(units.old_side.by_line() ? ignore : IgnoreSpace::none),
        strips_line_ends_(units.old_side.by_line() && strips_line_ends) {
    if (ignore_ < IgnoreSpace::amount) return;
    // The interner keeps views into the storage, so it must never grow.
    const auto size = [](const Units& side) { return side.str({0, side.size()}).size(); };
    storage_.reserve(size(units.old_side) + size(units.new_side));
  }

  std::string_view operator()(const Units& units, Position at) {
    if (ignore_ != IgnoreSpace::none) return significant_part(units.str(at), ignore_, storage_);
    return strips_line_ends_ ? units.text().line(units.line(at)) : units.str(at);
  }

 private:
  IgnoreSpace ignore_;
  bool strips_line_ends_;
  std::string storage_;
};

std::shared_ptr<const Document> make_document(const FileDiff& file, Side side) {
  const Text& text = side == Side::old_side ? file.old_text : file.new_text;
  const std::optional<FileVersion>& version =
      side == Side::old_side ? file.pair.old_file : file.pair.new_file;
  const bool has_language = version && holds_lines(file.pair);
  std::vector<ByteOffset> excerpts;
  for (const KnownPart& part : known_parts(file)) {
    const ByteOffset start = part.regions[side].bytes.begin;
    if (start > 0) excerpts.push_back(start);
  }
  return std::make_shared<const Document>(
      text, has_language ? language_of(version->path, text.str()) : language_of({}, {}),
      std::move(excerpts));
}

/// As in "tests/a.py", "a_test.go", "a.spec.js" and "CartTest.java", but not "latest.c".
bool names_tests(std::string_view path) {
  const std::string lower = '/' + lower_case(path);
  for (const std::string_view mark :
       {"/test", "_test", "-test", ".test", "/spec/", "_spec.", ".spec.", "/t/"}) {
    if (lower.find(mark) != lower.npos) return true;
  }
  return path.find("Test") != path.npos;
}

void report_as_recoded(FileDiff& file, Conversion conversion) {
  const auto whole = [](const Text& text) { return text.region(LineSpan{0, text.line_count()}); };
  file.engine = Engine::myers;
  file.conversions = {std::move(conversion)};
  file.changes = {{whole(file.old_text), whole(file.new_text), ChangeKind::form}};
  file.numstat = count_numstat(file, {}, {});
}

}  // namespace

bool read_texts(FileDiff& file, const DiffOptions& options) {
  file.pair.content_kind = settle_kind(file.pair, options);
  if (file.pair.content_kind != ContentKind::text) return false;
  // A patch cuts a file at single bytes, which leaves no UTF-16 whole.
  const auto read = [&](const std::optional<FileVersion>& version) {
    Text text(stored_content(version), options.decoding);
    return has_gaps(file.pair) && text.encoding() != Encoding::bytes
               ? Text(stored_content(version), Decoding::none)
               : text;
  };
  file.old_text = read(file.pair.old_file);
  file.new_text = read(file.pair.new_file);
  number_excerpts(file);
  file.old_document = make_document(file, Side::old_side);
  file.new_document = make_document(file, Side::new_side);
  return true;
}

std::optional<FileMatch> prepare(FileDiff& file, const DiffOptions& options) {
  const bool is_excerpt = has_gaps(file.pair);
  if (is_excerpt ? file.pair.content_kind != ContentKind::text : !read_texts(file, options))
    return std::nullopt;

  FileMatch match;
  match.documents = documents_of(file);
  match.exists_on_both_sides = file.pair.old_file && file.pair.new_file;
  match.holds_tests = names_tests(path_of(file.pair));
  if (match.exists_on_both_sides && !is_excerpt && options.decoding == Decoding::detect) {
    if (auto conversion = find_code_page_conversion(file.old_text, file.new_text)) {
      report_as_recoded(file, std::move(*conversion));
      return std::nullopt;
    }
    file.conversions = find_conversions(file.old_text, file.new_text, options.ignore_space);
  }

  const Sides<LineSpan> window =
      window_of(file, options.unit == Unit::line ? slack_by_line : slack_by_word);
  const std::uint64_t most = most_symbols(options);
  match.units = {{file.old_text, window.old_side, options.unit, most + 1},
                 {file.new_text, window.new_side, options.unit, most + 1}};
  const Sides<Units>& units = match.units;
  if (std::max(units.old_side.size(), units.new_side.size()) > most) {
    file.old_text = file.new_text = Text();
    file.old_document = file.new_document = nullptr;
    file.conversions.clear();
    file.pair.content_kind = ContentKind::too_large;
    return std::nullopt;
  }
  match.sequences =
      symbolize(units, Speller(units, options.ignore_space, converts_every_line_end(file)));
  match.pairing = Pairing(units.old_side.size(), units.new_side.size());
  return match;
}

StoredLines stored_lines(const FileDiff& file, IgnoreSpace ignore) {
  const Sides<LineSpan> window = window_of(file, 0);
  const Sides<Units> units = {{file.old_text, window.old_side, Unit::line},
                              {file.new_text, window.new_side, Unit::line}};
  Sequences sequences = symbolize(units, Speller(units, ignore, false));
  // A byte-order mark is stored as part of the first line.
  if (marks_differ(file.old_text, file.new_text) && !sequences.symbols.new_side.empty())
    sequences.symbols.new_side.front() = static_cast<Symbol>(sequences.alphabet_size++);
  return {window, std::move(sequences)};
}

}  // namespace swapdiff
