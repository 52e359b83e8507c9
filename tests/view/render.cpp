#include "view/render.h"

namespace swapdiff::test {
namespace {

FileVersion version(const std::string& path, std::string content) {
  return {path, Bytes(std::move(content)), FileMode::regular, {}};
}

}  // namespace

FilePair modified(const std::string& path, std::string before, std::string after) {
  return {version(path, std::move(before)), version(path, std::move(after))};
}

FilePair added(const std::string& path, std::string content) {
  return {std::nullopt, version(path, std::move(content)), FileStatus::added};
}

FilePair deleted(const std::string& path, std::string content) {
  return {version(path, std::move(content)), std::nullopt, FileStatus::deleted};
}

FilePair renamed(const std::string& from, const std::string& to, const std::string& content) {
  return {version(from, content), version(to, content), FileStatus::renamed, ContentKind::detect,
          100};
}

Report compare(std::vector<FilePair> pairs, Unit unit) {
  DiffOptions options;
  options.unit = unit;
  return diff(std::move(pairs), options);
}

Report compare_plainly(std::vector<FilePair> pairs) {
  DiffOptions options;
  options.decoding = Decoding::none;
  options.find_moves = false;
  return diff(std::move(pairs), options);
}

ViewOptions view(Format format) {
  ViewOptions options;
  options.format = format;
  return options;
}

std::string render(const Report& report, const ViewOptions& options, const Commit* commit) {
  std::string text;
  Output out([&](std::string_view piece) { text += piece; });
  write_prologue(options, out);
  write_report(report, commit, options, out);
  write_epilogue(options, out);
  out.flush();
  return text;
}

std::string without_colors(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const std::size_t end =
        text.starts_with("\x1b[") ? text.find_first_not_of("0123456789;", 2) : 0;
    if (end > 0 && end < text.size() && text[end] == 'm') {
      text.remove_prefix(end + 1);
    } else {
      plain += text.front();
      text.remove_prefix(1);
    }
  }
  return plain;
}

std::vector<std::string> lines_of(std::string_view text) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    lines.emplace_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(text.size(), lines.back().size() + 1));
  }
  return lines;
}

std::string indented(const std::string& text, const std::string& by) {
  std::string result;
  for (const std::string& line : lines_of(text)) result += (line.empty() ? "" : by) + line + '\n';
  return result;
}

std::size_t occurrences(std::string_view text, std::string_view part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != text.npos; at = text.find(part, at + 1)) ++count;
  return count;
}

std::string function(const std::string& name, int size) {
  std::string text = "int " + name + "(int input) {\n";
  for (int i = 1; i <= size; ++i) {
    text += "  input += " + name + "_step_" + std::to_string(i) + "(input);\n";
  }
  return text + "}\n\n";
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  return text.replace(text.find(from), from.size(), to);
}

}  // namespace swapdiff::test
