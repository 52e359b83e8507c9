#include "render/html/table.h"

#include <array>
#include <set>

#include "folds/highlights.h"
#include "render/html/definition_list.h"
#include "render/html/file_text.h"
#include "render/row_painter.h"
#include "report/queries.h"
#include "rows/make_rows.h"
#include "wording/definitions.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

/// The browser lays out only the chunks that are near the screen.
constexpr std::uint32_t rows_per_chunk = 64;
constexpr std::uint32_t tab_width = 4;

std::string_view side_class(Side side) {
  return side == Side::old_side ? "old" : "new";
}

std::string_view kind_class(RowKind kind) {
  switch (kind) {
    case RowKind::changed:
      return " changed";
    case RowKind::copied:
      return " changed copied";
    case RowKind::indented:
      return " indented";
    case RowKind::reworded:
      return " reworded";
    case RowKind::mechanical:
      return " mechanical";
    default:
      return "";
  }
}

/// The columns by which the rest of a line is indented if it wraps.
std::uint32_t hanging_indent(const Cell& cell, std::uint32_t tab_size) {
  constexpr std::size_t longest_unwrapped = 24;
  constexpr std::uint32_t deepest = 24;
  std::uint32_t columns = 0;
  std::size_t size = 0;
  bool is_in_indentation = true;
  for (const Piece& piece : cell.pieces) {
    size += piece.text.size();
    for (const char blank : is_in_indentation ? leading_space(piece.text) : "")
      columns += blank == '\t' ? tab_size - columns % tab_size : 1;
    is_in_indentation = is_in_indentation && is_blank(piece.text);
  }
  // Tab stops count from the indented edge, so that must be one of them.
  const std::uint32_t most = deepest - deepest % tab_size;
  return size + columns <= longest_unwrapped ? 0 : std::min(columns, most);
}

class Table final : public RowPainter {
 public:
  /// `opened` has the same rows with all gaps open, or is null.
  Table(const TableSource& source, const Rows* opened, std::uint32_t tab_size, Output& out)
      : report_(source.report),
        file_(source.file),
        anchors_(source.anchors),
        targets_(source.report, source.file, source.anchors),
        short_paths_(source.short_paths),
        colorizer_(source.colorizer),
        opened_(opened),
        tab_size_(std::max(tab_size, 1U)),
        out_(out) {}

  void row(const Row& row) override {
    const bool both = shows_old_side(report_, row);
    if (!both && row.new_cell.is_absent()) return;
    const bool is_stop = !std::exchange(follows_reading_, row.needs_reading) && row.needs_reading;
    open_row(row.frame,
             std::string(kind_class(row.kind)) + (row.is_read_for_place() ? " placed" : "") +
                 (is_stop ? " stop" : ""),
             row.kind == RowKind::changed || row.kind == RowKind::reworded);
    // The other side of a move has the lines of another place.
    for (const Side side : both_sides) {
      const std::optional<LineIndex> line = row.cell(side).line;
      if (line && (!row.frame.move || side == row.frame.own_side(report_)))
        targets_.reach(side, *line);
    }
    if (both) write_cell(row.old_cell, row.frame, Side::old_side, row.new_cell.is_absent());
    write_cell(row.new_cell, row.frame, Side::new_side, true);
    close_row();
  }

  void gap(std::string_view heading) override { rows_ << "<p>@@ " << Escaped{heading} << "</p>"; }

  void unchanged_text(const Fold& lines) override {
    follows_reading_ = false;
    if (opened_ == nullptr && lines.kind != FoldKind::gap) return;
    open_row({}, lines.mechanical.empty() ? " gap" : " gap repeats-fold");
    gap(lines.heading);
    if (opened_ != nullptr) write_lines_of_gap(lines.id);
    close_row();
  }

  void note(Frame frame, Side side, std::string_view text) override {
    open_row(frame, " note");
    rows_ << "<p class=" << side_class(side) << '>' << Escaped{text} << "</p>";
    close_row();
  }

  void departure(Frame frame, LineIndex line) override {
    targets_.reach(Side::old_side, line);
    write_label(frame, Side::old_side);
  }

  void banner(Frame frame) override { write_label(frame, frame.own_side(report_)); }

  void statement(Frame frame, std::string_view text) override {
    open_row(frame, " statement");
    rows_ << "<p>" << Escaped{text} << "</p>";
    close_row();
  }

  void fold(Frame frame, std::string_view what) override {
    close_chunk();
    out_ << "<details class=\"fold " << color_class(frame) << "\"><summary class=\"row framed\">"
         << "<span class=\"" << (frame.is_open() ? side_class(frame.own_side(report_)) : "wide")
         << "\">" << Escaped{what} << "</span></summary>\n";
  }

  void end_fold() override {
    close_chunk();
    out_ << "</details>\n";
  }

  void finish() {
    close_chunk();
    targets_.write_rest(out_);
  }

 private:
  /// The script shows these on demand. It makes the old cell of a row where that has the same text.
  void write_lines_of_gap(FoldId id) {
    const auto fold_at = [&](std::size_t index) {
      return std::get_if<Fold>((*opened_)[index].label);
    };
    while (fold_at(next_opened_) == nullptr || fold_at(next_opened_)->id != id) ++next_opened_;
    rows_ << "<template>";
    for (std::uint32_t left = fold_at(next_opened_)->row_count; left > 0; --left) {
      const Row& row = (*opened_)[++next_opened_];
      if (row.label != nullptr) continue;
      const std::optional<LineIndex> before = row.old_cell.line;
      const std::optional<LineIndex> after = row.new_cell.line;
      const bool is_same = before && after && row.new_cell.pieces.size() == 1 &&
                           file_.old_text.line(*before) == file_.new_text.line(*after);
      rows_ << "<div class=\"row" << kind_class(row.kind) << '"';
      if (is_same) rows_ << " data-old=" << file_.old_text.number(*before).value;
      rows_ << '>';
      if (!is_same) write_cell(row.old_cell, {}, Side::old_side);
      write_cell(row.new_cell, {}, Side::new_side);
      rows_ << "</div>";
    }
    rows_ << "</template>";
  }

  // A chunk states its number of rows, so that the page has its height before it is laid out.
  void close_chunk() {
    if (row_count_ == 0) return;
    set_run(false);
    out_ << "<div class=chunk style=\"--rows:" << std::exchange(row_count_, 0) << "\">\n";
    rows_.flush();
    out_ << std::exchange(chunk_, {}) << "</div>\n";
  }

  // In one column, a run of changed rows has all its old lines first.
  void set_run(bool is_in_run) {
    if (std::exchange(is_in_run_, is_in_run) != is_in_run)
      rows_ << (is_in_run ? "<div class=run>" : "</div>");
  }

  void open_row(Frame frame, std::string_view classes, bool is_in_run = false) {
    set_run(is_in_run);
    rows_ << "<div class=\"row" << classes;
    if (frame.is_open()) rows_ << " framed " << color_class(frame);
    rows_ << "\">";
  }

  void close_row() {
    rows_ << "</div>\n";
    if (++row_count_ == rows_per_chunk) close_chunk();
  }

  void write_cell(const Cell& cell, Frame frame, Side side, bool takes_targets = false) {
    if (cell.is_absent()) return;
    rows_ << "<code class=" << side_class(side);
    if (cell.line)
      rows_ << " data-line=" << text_of_rows(report_, file_, frame, side).number(*cell.line).value;
    // At the other end of a move, the number is that of a line of the file there.
    if (frame.has_block() && side != frame.own_side(report_))
      rows_ << " data-of=" << anchors_.file(report_.file(end_on(frame.block(report_), side).file));
    if (const LineIndex more = further_lines(cell); more > 0) rows_ << " data-more=" << more;
    if (cell.is_error) rows_ << " data-error";
    if (const std::uint32_t columns = hanging_indent(cell, tab_size_); columns > 0)
      rows_ << " style=--hang:" << columns;
    rows_ << '>';
    if (takes_targets) targets_.write_reached(rows_);
    for (const Piece& piece : cell.pieces) write_piece(piece, side);
    rows_ << "</code>";
  }

  void write_element(std::string_view tag, std::string_view classes, const Piece& piece) {
    if (piece.text.empty()) return;
    rows_ << '<' << tag;
    if (!classes.empty()) rows_ << " class=\"" << classes << '"';
    rows_ << '>';
    write_text(piece);
    rows_ << "</" << tag << '>';
  }

  void write_text(const Piece& piece) {
    if (piece.is_encoded) {
      rows_ << "<samp>" << Escaped{encoded_phrase(piece.text, "…")} << "</samp>";
      return;
    }
    if (!piece.shows_blanks) {
      constexpr std::array<std::string_view, 5> tags{"", "<i class=c>", "<i class=s>",
                                                     "<i class=k>", "<i class=n>"};
      return colorizer_.for_each_run(piece.text, [&](std::string_view text, SyntaxColor kind) {
        rows_ << tags.at(static_cast<std::size_t>(kind)) << Escaped{text, piece.spells}
              << (kind == SyntaxColor::plain ? "" : "</i>");
      });
    }
    std::string shown;
    for (const char byte : piece.text)
      shown += byte == '\n' ? std::string("¶") : std::string(1, byte);
    rows_ << (piece.is_error ? "<span class=\"space error\">" : "<span class=space>")
          << Escaped{shown} << "</span>";
  }

  void write_piece(const Piece& piece, Side side) {
    const Frame frame{piece.move, std::nullopt};
    switch (piece.mark) {
      case Mark::none:
        return write_text(piece);
      case Mark::emphasis:
      case Mark::removed:
      case Mark::added:
        return write_element(side == Side::old_side ? "del" : "ins", piece.is_quiet ? "quiet" : "",
                             piece);
      case Mark::rewrapped:
        return write_element("small", {}, piece);
      case Mark::moved:
        return write_element("mark", color_class(frame), piece);
      case Mark::reordered:
        return write_element("mark", "order", piece);
      case Mark::departure:
      case Mark::arrival:
        open_link(frame, side);
        write_way(frame, side);
        close_link(frame);
        break;
      case Mark::departure_end:
      case Mark::arrival_end:
        break;
      case Mark::cut:
        return write_element("small", {}, {cut_phrase(piece.text, "…")});
      case Mark::tag:
        return write_element("samp", {}, piece);
    }
  }

  /// Whether its other end has no rows: it is the model of a copy, or lies in a hidden file.
  [[nodiscard]] bool is_lone(Frame frame) const {
    if (!frame.move) return frame.copy.has_value();
    const MoveEnd& other = end_on(frame.block(report_), opposite(frame.own_side(report_)));
    return report_.file(other.file).pair.is_hidden;
  }

  // Moves that travel together may have left several places.
  void open_link(Frame frame, Side side) {
    rows_ << (is_lone(frame) ? "<span" : "<a") << " class=\"end " << side_class(side) << ' '
          << color_class(frame) << '"';
    if (frame.companions == 0 || side == Side::new_side || departed_.insert(frame.move).second) {
      rows_ << " id=\"" << anchors_.end(frame, side) << '"';
    }
    if (is_lone(frame)) {
      rows_ << " tabindex=0";
    } else {
      rows_ << " href=\"#" << anchors_.end(frame, opposite(side)) << '"';
    }
    rows_ << '>';
  }

  void close_link(Frame frame) {
    if (is_lone(frame)) write_other_end(frame);
    rows_ << (is_lone(frame) ? "</span>" : "</a>");
  }

  void write_way(Frame frame, Side side) {
    rows_ << "<b>" << way_phrase(report_, frame, side) << "</b> ";
    write_place(location_of(report_, frame, opposite(side)), short_paths_, rows_);
  }

  void write_label(Frame frame, Side side) {
    follows_reading_ = false;
    open_row({}, " label");
    open_link(frame, side);
    targets_.write_reached(rows_);
    if (frame.has_block()) {
      const Move& move = frame.block(report_);
      write_way(frame, side);
      rows_ << (move.kind == MoveKind::edited ? " <em class=edited>" : " <em>")
            << size_and_changes(report_, frame) << "</em>";
      if (const std::string subject = subject_of(report_, move); !subject.empty())
        rows_ << " <q>" << Escaped{subject} << "</q>";
    } else if (frame.reordering) {
      rows_ << reordering_phrase(report_, report_.reordering(*frame.reordering));
    }
    close_link(frame);
    close_row();
  }

  /// The script shows these on demand.
  void write_other_end(Frame frame) {
    constexpr LineIndex most_lines = 300;
    const Move& link = frame.block(report_);
    const Side side = opposite(frame.own_side(report_));
    const Text& text = documents_of(report_, link)[side]->text();
    const LineSpan lines = end_on(link, side).region.lines;
    rows_ << "<template>";
    for (LineIndex line = lines.begin; line < std::min(lines.end, lines.begin + most_lines);
         ++line) {
      const Piece piece = {
          text.line(line).substr(0, character_start(text.line(line), long_line_size))};
      rows_ << "<div class=row>";
      write_cell({line, {&piece, 1}}, frame, side);
      rows_ << "</div>";
    }
    rows_ << "</template>";
  }

  const Report& report_;
  const FileDiff& file_;
  const Anchors& anchors_;
  DefinitionTargets targets_;
  const ShortPaths& short_paths_;
  Colorizer& colorizer_;
  const Rows* opened_;
  std::size_t next_opened_ = 0;
  std::uint32_t tab_size_;
  bool follows_reading_ = false;
  bool is_in_run_ = false;
  Output& out_;
  std::set<std::optional<MoveId>> departed_;
  std::string chunk_;
  Output rows_{[this](std::string_view text) { chunk_ += text; }};
  std::uint32_t row_count_ = 0;
};

}  // namespace

void write_table(const TableSource& source, const ViewOptions& options, bool is_whole,
                 Output& out) {
  RowOptions row_options(options, Columns::two, tab_width);
  row_options.opens = [](const Fold& fold) { return !fold.is_unchanged_text(); };
  const Rows rows = make_rows(source.report, source.file, row_options);
  row_options.opens = [](const Fold& fold) { return fold.is_unchanged_text(); };
  const Rows opened =
      is_whole ? make_rows(source.report, source.file, row_options) : Rows(source.report);
  Table table(source, is_whole ? &opened : nullptr, row_options.tab_width, out);
  table.paint(rows, {source.report, source.file, source.short_paths, "→"});
  table.finish();
  write_file_text(source, rows, is_whole, out);
}

}  // namespace swapdiff
