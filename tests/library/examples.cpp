#include "library/examples.h"

#include <array>
#include <stdexcept>

#include "library/soundness.h"

namespace swapdiff::test {
namespace {

void describe(const std::vector<Change>& changes, const Text& old_text, const Text& new_text,
              Lines& lines) {
  constexpr std::array kinds = {"content", "indentation", "form",
                                "spacing", "whitespace",  "ignored"};
  for (const Change& change : changes) {
    if (change.kind == ChangeKind::moved_in || change.kind == ChangeKind::moved_out) continue;
    std::string line = kinds.at(static_cast<std::size_t>(change.kind));
    line.append(" -").append(old_text.str(change.old_region.bytes));
    lines.push_back(line.append("+").append(new_text.str(change.new_region.bytes)));
  }
}

}  // namespace

std::string function(const std::string& name, int statements) {
  std::string text = "/* Computes " + name + ". */\nint " + name + "(int input) {\n";
  for (int step = 0; step < statements; ++step) {
    text += "    input = " + name + "_step(input, " + std::to_string(step) + ");\n";
  }
  return text + "    return " + name + "_result(input);\n}\n\n";
}

std::string indented(const std::string& text, const std::string& by) {
  std::string result;
  char previous = '\n';
  for (const char c : text) {
    if (previous == '\n' && c != '\n') result += by;
    result += previous = c;
  }
  return result;
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  std::size_t at = text.find(from);
  if (at == std::string::npos) throw std::logic_error("the example has no " + from);
  for (; at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::string to_utf16(const std::string& ascii, Encoding encoding) {
  const bool little = encoding == Encoding::utf16le;
  std::string units = little ? "\xFF\xFE" : "\xFE\xFF";
  for (const char c : ascii) units += {little ? c : '\0', little ? '\0' : c};
  return units;
}

FilePair file_pair(const std::string& path, std::optional<std::string> old_content,
                   std::optional<std::string> new_content) {
  FilePair pair;
  if (old_content) pair.old_file = {path, Bytes(std::move(*old_content)), FileMode::regular, {}};
  if (new_content) pair.new_file = {path, Bytes(std::move(*new_content)), FileMode::regular, {}};
  if (!pair.old_file) pair.status = FileStatus::added;
  if (!pair.new_file) pair.status = FileStatus::deleted;
  return pair;
}

Report sound_diff(std::vector<FilePair> pairs, const DiffOptions& options) {
  Report report = diff(std::move(pairs), options);
  const std::string broken = find_unsoundness(report);
  if (!broken.empty()) throw std::logic_error("broken promise: " + broken);
  return report;
}

Report sound_diff(const std::string& old_content, const std::string& new_content,
                  const DiffOptions& options) {
  return sound_diff({file_pair("file", old_content, new_content)}, options);
}

DiffOptions by_word() {
  DiffOptions options;
  options.unit = Unit::word;
  return options;
}

Lines moved_texts(const Report& report) {
  Lines texts;
  for (const Move& move : report.moves) {
    texts.emplace_back(report.file(move.to.file).new_text.str(move.to.region.bytes));
  }
  return texts;
}

Lines other_changes(const Report& report) {
  Lines lines;
  for (const FileDiff& file : report.files) {
    describe(file.changes, file.old_text, file.new_text, lines);
  }
  return lines;
}

Lines edits_of(const Report& report, const Move& move) {
  Lines lines;
  describe(move.edits, report.file(move.from.file).old_text, report.file(move.to.file).new_text,
           lines);
  return lines;
}

}  // namespace swapdiff::test
