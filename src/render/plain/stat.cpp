#include "render/plain/stat.h"

#include <algorithm>
#include <span>
#include <vector>

#include "render/plain/names.h"
#include "report/queries.h"
#include "wording/glyph.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

struct Entry {
  const FileDiff* file = nullptr;
  std::string name;
  std::uint64_t inserted = 0;
  std::uint64_t deleted = 0;

  [[nodiscard]] std::uint64_t total() const { return inserted + deleted; }
};

struct Widths {
  std::size_t name = 0;
  std::size_t number = 1;
  std::size_t bar = 0;
  std::uint64_t largest_total = 0;
};

// "src/{old => new}/file.c": the folders that both paths share are named once.
std::string rename_label(std::string_view from, std::string_view to) {
  std::size_t prefix = 0;
  for (std::size_t i = 0; i < std::min(from.size(), to.size()) && from[i] == to[i]; ++i) {
    if (from[i] == '/') prefix = i + 1;
  }
  // The slash that ends the prefix may also start the suffix.
  const std::size_t room = std::min(from.size(), to.size()) - prefix + (prefix > 0 ? 1 : 0);
  std::size_t suffix = 0;
  for (std::size_t i = 1; i <= room && from[from.size() - i] == to[to.size() - i]; ++i) {
    if (from[from.size() - i] == '/') suffix = i;
  }
  const auto middle = [&](std::string_view path) {
    return std::string(path.substr(prefix, path.size() - std::min(path.size(), prefix + suffix)));
  };
  std::string change = middle(from) + " => " + middle(to);
  if (prefix + suffix == 0) return change;
  return std::string(from.substr(0, prefix)) + '{' + change + '}' +
         std::string(from.substr(from.size() - suffix));
}

Entry entry_of(const FileDiff& file, const Screen& screen) {
  Entry entry{&file, screen.path(path_of(file.pair))};
  if (const std::string from = screen.path(old_path_of(file.pair)); from != entry.name) {
    const bool quoted = from.starts_with('"') || entry.name.starts_with('"');
    entry.name = quoted ? from + " => " + entry.name : rename_label(from, entry.name);
  }
  for (const Change& change : file.changes) {
    if (change.kind == ChangeKind::ignored) continue;
    entry.inserted += change.new_region.lines.size();
    entry.deleted += change.old_region.lines.size();
  }
  return entry;
}

// What stands in place of a bar, for a file that has no lines to count.
std::string remark_on(const FilePair& pair, Style old_style = {}, Style new_style = {}) {
  if (!content_differs(pair) || is_content_unknown(pair)) return {};
  if (pair.content_kind == ContentKind::too_large) return "differs, too large";
  const auto size = [](Style style, const std::optional<FileVersion>& version) {
    return std::string(style) + std::to_string(content_of(version).size()) +
           std::string(style.empty() ? "" : reset_style);
  };
  return size(old_style, pair.old_file) + " -> " + size(new_style, pair.new_file) + " bytes";
}

// When all does not fit, bars get at most three eighths of the width and names the rest.
Widths widths_for(std::span<const Entry> entries, const ViewOptions& options) {
  constexpr std::size_t punctuation = 6;
  Widths widths;
  for (const Entry& entry : entries) {
    widths.name = std::max(widths.name, display_width(entry.name));
    widths.largest_total = std::max(widths.largest_total, entry.total());
    if (entry.file->pair.status == FileStatus::unmerged) {
      widths.bar = std::max<std::size_t>(widths.bar, 4);
    } else if (!is_text(*entry.file)) {
      widths.number = 3;
      widths.bar = std::max(widths.bar, remark_on(entry.file->pair).size());
    }
  }
  widths.number = std::max(widths.number, std::to_string(widths.largest_total).size());
  widths.bar = std::max(widths.bar, widths.largest_total);
  const std::size_t fixed = widths.number + punctuation;
  const std::size_t width = std::max<std::size_t>(options.width, fixed + 16);
  if (options.stat_name_width > 0)
    widths.name = std::min<std::size_t>(widths.name, options.stat_name_width);
  if (widths.name + fixed + widths.bar <= width) return widths;
  if (widths.bar + fixed > width * 3 / 8) widths.bar = std::max(width * 3 / 8, fixed + 6) - fixed;
  widths.name = std::min(widths.name, width - fixed - widths.bar);
  widths.bar = width - fixed - widths.name;
  return widths;
}

std::string shortened(const std::string& name, std::size_t width) {
  if (display_width(name) <= width) return name;
  return std::string("...").append(path_ending(name, width - std::min<std::size_t>(width, 3)));
}

void write_bar(const Entry& entry, const Widths& widths, const Screen& screen) {
  std::uint64_t plus = entry.inserted;
  std::uint64_t minus = entry.deleted;
  if (widths.bar <= widths.largest_total) {
    // Any change at all gets a mark.
    const auto scaled = [&](std::uint64_t count) {
      return count == 0 ? 0 : 1 + count * (widths.bar - 1) / widths.largest_total;
    };
    const std::uint64_t total =
        std::max<std::uint64_t>(scaled(plus + minus), plus && minus ? 2 : 0);
    plus = plus < minus ? scaled(plus) : total - scaled(minus);
    minus = total - plus;
  }
  screen.write(screen.palette.added, std::string(plus, '+'));
  screen.write(screen.palette.removed, std::string(minus, '-'));
}

void write_entry(const Entry& entry, const Widths& widths, const Screen& screen) {
  const FilePair& pair = entry.file->pair;
  const std::string name = shortened(entry.name, widths.name);
  screen.out << ' ' << name;
  screen.pad(widths.name - std::min(widths.name, display_width(name)));
  screen.out << " | ";
  if (pair.status == FileStatus::unmerged) {
    screen.out << "Unmerged\n";
    return;
  }
  const std::string number = is_text(*entry.file) ? std::to_string(entry.total()) : "Bin";
  screen.pad(widths.number - number.size());
  screen.out << number;
  if (!is_text(*entry.file)) {
    const std::string remark = remark_on(pair, screen.palette.removed, screen.palette.added);
    screen.out << (remark.empty() ? "" : " ") << remark;
  } else if (entry.total() > 0) {
    screen.out << ' ';
    write_bar(entry, widths, screen);
  }
  screen.out << '\n';
}

void write_numbers(const Entry& entry, const Screen& screen) {
  const FilePair& pair = entry.file->pair;
  if (is_text(*entry.file) || pair.status == FileStatus::unmerged) {
    screen.out << entry.inserted << '\t' << entry.deleted << '\t';
  } else {
    screen.out << "-\t-\t";
  }
  if (!screen.options.nul_terminated) {
    screen.out << entry.name << '\n';
    return;
  }
  if (old_path_of(pair) != path_of(pair))
    screen.out << '\0' << listed_path(old_path_of(pair), screen) << '\0';
  screen.out << listed_path(path_of(pair), screen) << '\0';
}

}  // namespace

void write_stat(const Report& report, const Screen& screen) {
  std::vector<Entry> entries;
  for (const FileDiff* file : differing_files(report)) entries.push_back(entry_of(*file, screen));
  if (entries.empty()) return;
  const StatParts parts = screen.options.stat;
  for (const Entry& entry : entries) {
    if (parts.numbers) write_numbers(entry, screen);
  }
  if (!parts.bars && !parts.totals) return;
  std::span<const Entry> drawn(entries.data(), parts.bars ? entries.size() : 0);
  if (const std::size_t most = screen.options.stat_count; most > 0)
    drawn = drawn.first(std::min(most, drawn.size()));
  const Widths widths = widths_for(drawn, screen.options);
  for (const Entry& entry : drawn) write_entry(entry, widths, screen);
  if (parts.bars && drawn.size() < entries.size()) screen.out << " ...\n";
  Entry sum;
  std::uint64_t files = 0;
  for (const Entry& entry : entries) {
    if (entry.file->pair.status != FileStatus::unmerged) ++files;
    sum.inserted += entry.inserted;
    sum.deleted += entry.deleted;
  }
  screen.out << ' ' << counted(files, "file") << " changed";
  if (files > 0 && (sum.inserted > 0 || sum.deleted == 0)) {
    screen.out << ", " << counted(sum.inserted, "insertion") << "(+)";
  }
  if (files > 0 && (sum.deleted > 0 || sum.inserted == 0)) {
    screen.out << ", " << counted(sum.deleted, "deletion") << "(-)";
  }
  screen.out << '\n';
}

}  // namespace swapdiff
