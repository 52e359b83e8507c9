#include "review/sheet.h"

#include "render/terminal/interdiff_lead.h"
#include "render/terminal/side_by_side.h"
#include "render/terminal/unified.h"
#include "report/queries.h"
#include "review/note_list.h"
#include "support/fields.h"

namespace swapdiff {

Sheet::Painter::Painter(const Report& report, ViewOptions view_options)
    : options(std::move(view_options)),
      view(options.format == Format::side_by_side ? make_side_by_side_view(report, screen)
                                                  : make_unified_view(report, screen)) {}

Sheet::Sheet(const ReviewedChange& change, ReviewStore& store)
    : change_(change), store_(store), sections_(1) {
  for (const FileTally& tally : tally_files(change.report)) sections_.push_back({tally});
  std::stable_sort(
      sections_.begin() + 1, sections_.end(),
      [](const Section& one, const Section& other) { return one.tally.role < other.tally.role; });
  set_layout(change.view.format, change.view.width);
  read_notes();
}

std::optional<std::size_t> Sheet::section_of(const FileDiff* file) const {
  const auto found =
      std::ranges::find(sections_, file, [](const Section& each) { return each.tally.file; });
  return file != nullptr && found != sections_.end() ? std::optional(found - sections_.begin())
                                                     : std::nullopt;
}

void Sheet::set_layout(Format format, std::uint32_t width) {
  // The folds of two columns are not quite those of one.
  if (painter_ && painter_->options.format != format) {
    contents_.clear();
    for (Section& section : sections_) section.open_folds.clear();
  }
  for (auto& [section, content] : contents_) content.painted.clear();
  ViewOptions options = change_.view;
  options.format = format;
  options.width = width;
  options.wraps = true;
  options.keeps_blanks = false;
  options.link_format.clear();
  painter_ = std::make_unique<Painter>(report(), std::move(options));
}

void Sheet::read_notes() {
  notes_ = place_notes(store_.notes(), report(), change_.comparison, change_.commit_of_log());
  contents_.clear();
}

Spot Sheet::set_open(std::size_t section, FoldId fold, bool is_open) {
  sections_[section].open_folds.erase(fold);
  if (is_open) sections_[section].open_folds.insert(fold);
  contents_.erase(section);
  const std::vector<Item>& all = items(section);
  const auto own = std::ranges::find_if(
      all, [&](const Item& each) { return each.fold() != nullptr && each.fold()->id == fold; });
  return {section, own != all.end() ? static_cast<std::size_t>(own - all.begin()) : 0};
}

void Sheet::toggle_expanded(std::size_t section) {
  sections_[section].is_expanded = !sections_[section].is_expanded;
  sections_[section].open_folds.clear();
  contents_.erase(section);
}

void Sheet::keep_only(std::size_t first, std::size_t last) {
  constexpr std::size_t spare_sections = 8;
  constexpr std::size_t most_painted = 2000;
  if (contents_.size() > last - first + spare_sections)
    std::erase_if(contents_,
                  [&](const auto& each) { return each.first < first || each.first > last; });
  for (auto& [section, content] : contents_) {
    if (content.painted.size() > most_painted) content.painted.clear();
  }
}

Sheet::Content& Sheet::content(std::size_t section) {
  const auto [found, is_new] = contents_.try_emplace(section, Content{Rows(report())});
  Content& content = found->second;
  if (!is_new) return content;
  const Section& own = sections_[section];
  content.items.push_back({section == 0 ? Item::Kind::lead : Item::Kind::header});
  if (const FileDiff* file = own.tally.file;
      file != nullptr && (own.is_expanded ? is_text(*file) : has_rows(*file, painter_->options))) {
    RowOptions options = painter_->view->row_options();
    options.opens = [&](const Fold& fold) { return own.open_folds.contains(fold.id); };
    options.shortens_nothing |= own.is_expanded;
    options.expands_moves |= own.is_expanded;
    content.rows = make_rows(report(), *file, options);
    for (const Row& row : content.rows) content.items.push_back({Item::Kind::row, &row});
  }
  add_notes(section, content.items);
  if (section > 0) content.items.push_back({Item::Kind::blank});
  // A lead with nothing to say takes no line.
  if (section == 0 && content.items.size() == 1 && lines({}).empty()) content.items.clear();
  return content;
}

const std::vector<Sheet::Item>& Sheet::items(std::size_t section) {
  return content(section).items;
}

void Sheet::add_notes(std::size_t section, std::vector<Item>& items) {
  const FileDiff* const file = tally(section).file;
  std::multimap<std::size_t, const PlacedNote*, std::greater<>> below;
  for (const PlacedNote& each : notes_) {
    const FileDiff* const home = home_of(each);
    const bool has_lines = each.place && !each.place->lines.empty();
    if (section == 0 ? !section_of(home) : home == file)
      below.emplace(has_lines && file != nullptr
                        ? find_line(*file, items, each.place->side, each.place->lines.end - 1)
                        : 0,
                    &each);
    // The old lines of a move are shown in the file that it went to.
    for (std::size_t index = 0;
         has_lines && home != file && each.place->side == Side::old_side && index < items.size();
         ++index) {
      const Row* row = items[index].row;
      if (row != nullptr && row->frame.move && row->old_cell.line == each.place->lines.end - 1 &&
          &report().file(row->frame.block(report()).from.file) == home)
        below.emplace(index, &each);
    }
  }
  for (const auto& [index, note] : below) {
    const auto after =
        std::find_if(items.begin() + static_cast<std::ptrdiff_t>(index) + 1, items.end(),
                     [](const Item& each) { return each.note == nullptr; });
    items.insert(after, {Item::Kind::note, nullptr, note});
  }
}

std::size_t Sheet::find_line(const FileDiff& file, const std::vector<Item>& items, Side side,
                             LineIndex line) const {
  std::size_t nearest = 0;
  std::optional<std::size_t> folded;
  for (std::size_t index = 0; index < items.size(); ++index) {
    const Row* row = items[index].row;
    if (row == nullptr) continue;
    const bool is_own_text =
        &text_of_rows(report(), file, row->frame, side) == &text_on(file, side);
    const Fold* fold = items[index].fold();
    if (is_own_text && row->cell(side).line == line) return index;
    if (is_own_text && fold != nullptr && !fold->is_open && fold->lines[side].contains(line))
      folded = index;
    if (row->place[side] < line ||
        (row->place[side] == line && (nearest == 0 || items[nearest].row->place[side] < line)))
      nearest = index;
  }
  return folded.value_or(nearest);
}

Spot Sheet::find_line(std::size_t section, Side side, LineIndex line) {
  return {section, find_line(*tally(section).file, items(section), side, line)};
}

LinePlace Sheet::line_at(Spot at) {
  while (at.item > 0 && item(at).row == nullptr) --at.item;
  const FileDiff* file = tally(at.section).file;
  const Row* row = item(at).row;
  if (row == nullptr) return {file};
  const bool is_old = row->label != nullptr ? std::holds_alternative<Departure>(*row->label) ||
                                                  file->new_text.line_count() == 0
                                            : !row->new_cell.line;
  const Side side = is_old ? Side::old_side : Side::new_side;
  if (row->cell(side).line && row->frame.has_block())
    file = &report().file(end_on(row->frame.block(report()), side).file);
  const LineIndex end = std::min(row->cell(side).line.value_or(row->place[side]) + 1,
                                 text_on(*file, side).line_count());
  return {file, side, {end - std::min(end, 1U), end}};
}

const std::vector<std::string>& Sheet::lines(Spot at) {
  Content& own = content(at.section);
  const auto [found, is_new] = own.painted.try_emplace(at.item);
  if (!is_new) return found->second;
  const Item& each = own.items[at.item];
  if (each.kind == Item::Kind::lead) paint_lead();
  if (each.kind == Item::Kind::header) painter_->view->write_file_header(tally(at.section));
  if (each.row != nullptr) painter_->view->write_row(*tally(at.section).file, *each.row);
  if (each.note != nullptr) paint_note(*each.note);
  painter_->out.flush();
  for (std::string_view rest = painter_->text; !rest.empty();)
    found->second.emplace_back(take_field(rest, '\n'));
  painter_->text.clear();
  if (found->second.empty() && (each.kind != Item::Kind::lead || own.items.size() > 1))
    found->second.emplace_back();
  return found->second;
}

void Sheet::paint_lead() const {
  const Screen& to = screen();
  if (change_.commit && change_.text.empty()) write_commit_header(*change_.commit, to);
  for (std::string_view rest = change_.text; !rest.empty();)
    to.write_line({}, take_field(rest, '\n'));
  write_interdiff_lead(report(), std::numeric_limits<std::size_t>::max(), to);
  write_remarks(to);
  if (sections_.size() == 1) to.write_line({}, "No files to show.");
}

void Sheet::paint_note(const PlacedNote& placed) const {
  const ListedNote listed(placed);
  const Screen& to = screen();
  const std::string rail = "    " + std::string(to.drawing.divider) + ' ';
  TextBox box(to.palette, 4);
  const auto write = [&](Style style, std::string_view text) {
    while (!text.empty()) {
      box.start(std::max(to.options.width, 8U) - 6);
      box.put(style, take_field(text, '\n'));
      box.finish();
      for (std::size_t index = 0; index < box.line_count(); ++index) {
        to.write(to.palette.commit, rail);
        to.out << box.line(index).text << '\n';
      }
    }
  };
  write(to.palette.faint, "note on " + listed.place() +
                              (listed.is_gone ? ", which is gone from this comparison:" : ""));
  if (listed.is_gone) write(to.palette.faint, listed.code);
  write(to.palette.commit, placed.note.text);
}

}  // namespace swapdiff
