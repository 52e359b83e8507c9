#include "render/html/file_text.h"

#include <nlohmann/json.hpp>

#include "document/characters.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

std::vector<bool> shown_lines(const TableSource& source, const Rows& rows, Side side) {
  const Text& text = text_on(source.file, side);
  std::vector<bool> is_shown(text.line_count());
  for (const Row& row : rows) {
    const Cell& cell = row.cell(side);
    if (!cell.line || &text_of_rows(source.report, source.file, row.frame, side) != &text) continue;
    std::fill_n(is_shown.begin() + *cell.line,
                std::min(further_lines(cell) + 1, text.line_count() - *cell.line), true);
  }
  return is_shown;
}

}  // namespace

LineIndex further_lines(const Cell& cell) {
  std::ptrdiff_t count = 0;
  for (const Piece& piece : cell.pieces) count += std::ranges::count(piece.text, '\n');
  return static_cast<LineIndex>(count);
}

void write_file_text(const TableSource& source, const Rows& rows, bool is_whole, Output& out) {
  constexpr std::size_t longest_line = std::size_t{1} << 20;
  nlohmann::json sides;
  for (const Side side : both_sides) {
    const Text& text = text_on(source.file, side);
    const std::vector<bool> is_shown =
        is_whole ? std::vector(text.line_count(), true) : shown_lines(source, rows, side);
    nlohmann::json& runs = sides[side == Side::old_side ? "old" : "new"] = nlohmann::json::object();
    nlohmann::json* run = nullptr;
    for (LineIndex line = 0; line < text.line_count(); ++line) {
      if (!is_shown[line] || text.line(line).size() > longest_line) {
        run = nullptr;
        continue;
      }
      if (run == nullptr) run = &runs[std::to_string(text.number(line).value)];
      std::string decoded;
      source.colorizer.for_each_run(text.line(line),
                                    [&](std::string_view part, SyntaxColor) { decoded += part; });
      run->push_back(decoded.append(text.line_end(line)));
    }
  }
  out << "<template data-text='";
  for (const char byte : sides.dump(-1, ' ', true, nlohmann::json::error_handler_t::replace)) {
    if (is_one_of(byte, "'&<")) {
      out << "&#" << static_cast<unsigned>(byte) << ';';
    } else {
      out << byte;
    }
  }
  out << "'></template>\n";
}

}  // namespace swapdiff
