#include "config/config_syntax.h"

#include <string>

namespace swapdiff {
namespace {

constexpr std::string_view blanks = " \t";
constexpr std::string_view name_characters =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-";

/// The text that is left to read.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : rest_(text) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }
  [[nodiscard]] bool at_line_end() const { return done() || rest_.front() == '\n'; }

  /// The end of the text reads as a line end.
  char take() { return done() ? '\n' : take_count(1).front(); }

  bool accept(char expected) {
    if (!rest_.starts_with(expected)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  std::string_view take_all_of(std::string_view set) {
    return take_count(rest_.find_first_not_of(set));
  }
  std::string_view take_until(char stop) { return take_count(rest_.find(stop)); }

 private:
  std::string_view take_count(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string_view rest_;
};

/// Reads what follows "[", and returns "section" or "section.subsection".
std::optional<std::string> parse_section(Scanner& text) {
  std::string section(text.take_all_of(name_characters));
  if (section.empty()) return std::nullopt;
  if (!text.take_all_of(blanks).empty()) {
    if (!text.accept('"')) return std::nullopt;
    section += '.';
    while (!text.accept('"')) {
      text.accept('\\');
      if (text.at_line_end()) return std::nullopt;
      section += text.take();
    }
  }
  return text.accept(']') ? std::optional(section) : std::nullopt;
}

bool append_escape(char escaped, std::string& value) {
  if (escaped == '\n') return true;
  const std::size_t known = std::string_view("ntb\\\"").find(escaped);
  if (known == std::string_view::npos) return false;
  value += "\n\t\b\\\""[known];
  return true;
}

/// Reads what follows "=".
std::optional<std::string> parse_value(Scanner& text) {
  std::string value;
  bool quoted = false;
  while (true) {
    const std::string_view gap = quoted ? "" : text.take_all_of(blanks);
    if (!quoted && (text.accept('#') || text.accept(';'))) text.take_until('\n');
    if (text.at_line_end()) return quoted ? std::nullopt : std::optional(value);
    if (!value.empty()) {
      if (gap.find('\t') != std::string_view::npos) return std::nullopt;  // Versions of git differ.
      value += gap;
    }
    if (text.accept('"')) {
      quoted = !quoted;
    } else if (!text.accept('\\')) {
      value += text.take();
    } else if (!append_escape(text.take(), value)) {
      return std::nullopt;
    }
  }
}

std::optional<Config::Entry> parse_entry(Scanner& text, const std::string& section) {
  const std::string_view name = text.take_all_of(name_characters);
  const bool starts_with_letter = !name.empty() && name.front() >= 'A';
  if (section.empty() || !starts_with_letter) return std::nullopt;
  Config::Entry entry{canonical_key(section + "." + std::string(name)), std::nullopt};
  text.take_all_of(blanks);
  if (text.at_line_end()) return entry;
  if (text.accept('=')) entry.value = parse_value(text);
  return entry.value ? std::optional(entry) : std::nullopt;
}

/// Reads a word in a shell's single quotes.
std::optional<std::string> parse_quoted(Scanner& text) {
  std::string word;
  while (text.accept('\'')) {
    word += text.take_until('\'');
    if (!text.accept('\'')) break;
    if (!text.accept('\\')) return word;
    word += text.take();
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::vector<Config::Entry>> parse_config_file(std::string_view text) {
  if (text.find('\r') != std::string_view::npos || text.find('\0') != std::string_view::npos) {
    return std::nullopt;
  }
  std::vector<Config::Entry> entries;
  std::string section;
  Scanner scanner(text);
  for (scanner.take_all_of(" \t\n"); !scanner.done(); scanner.take_all_of(" \t\n")) {
    if (scanner.accept('#') || scanner.accept(';')) {
      scanner.take_until('\n');
    } else if (scanner.accept('[')) {
      auto next = parse_section(scanner);
      if (!next) return std::nullopt;
      section = std::move(*next);
    } else {
      auto entry = parse_entry(scanner, section);
      if (!entry) return std::nullopt;
      entries.push_back(std::move(*entry));
    }
  }
  return entries;
}

std::optional<std::vector<Config::Entry>> parse_config_parameters(std::string_view text) {
  std::vector<Config::Entry> entries;
  for (Scanner scanner(text); !scanner.done(); scanner.take_all_of(blanks)) {
    const auto key = parse_quoted(scanner);
    if (!key || !scanner.accept('=')) return std::nullopt;
    entries.push_back({canonical_key(*key), std::nullopt});
    if (scanner.done() || scanner.accept(' ')) continue;
    entries.back().value = parse_quoted(scanner);
    if (!entries.back().value) return std::nullopt;
  }
  return entries;
}

}  // namespace swapdiff
