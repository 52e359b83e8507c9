#include <algorithm>
#include <set>

#include "document/calls.h"
#include "document/document.h"
#include "document/imports.h"
#include "document/words.h"
#include "report/queries.h"
#include "support/fields.h"
#include "warnings/warnings.h"

// There is no compiler here to resolve a name, so a use counts only where it can hardly be of
// anything else. A false alarm costs more than a miss, which the build or the tests will find.
namespace swapdiff {
namespace {

constexpr std::size_t most_functions = 100;
constexpr std::string_view template_endings = ".ejs .erb .hbs .html .j2 .jinja .jinja2 .twig";

/// A function that the new side lacks.
struct LostFunction {
  const DefinitionChange* change = nullptr;
  std::string_view name;
  /// Its type, if it has one.
  std::string_view owner;
  std::string_view path;
  const Language* language = nullptr;
  /// No other file can call it.
  bool is_local = false;
};

std::string_view directory_of(std::string_view path) {
  return path.substr(0, path.size() - file_name(path).size());
}

/// What other files call a file: "fees" for "shop/fees.py", and "shop" for its index or in Go.
std::string_view module_of(const LostFunction& lost) {
  std::string_view name = file_name(lost.path);
  name = take_field(name, '.');
  std::string_view directory = directory_of(lost.path);
  take_suffix(directory, "/");
  return has_item("__init__ index mod lib", name) || lost.language->layout == LayoutRules::go
             ? file_name(directory)
             : name;
}

/// As "legacy_fee" and "legacyFee" are, which are less likely to be in a library than "close".
bool is_of_several_words(std::string_view name) {
  const auto is_joint = [](char one, char next) {
    return is_ascii_letter(one) && (next == '_' || (one >= 'a' && next >= 'A' && next <= 'Z'));
  };
  return std::ranges::adjacent_find(name, is_joint) != name.end();
}

/// Whether the files of two languages call each other's functions.
bool are_akin(const Language& one, const Language& other) {
  const auto is_jvm = [](const Language& each) {
    return has_item(each.files, ".java") || has_item(each.files, ".kt");
  };
  return one.keywords == other.keywords || (is_jvm(one) && is_jvm(other));
}

std::optional<LostFunction> as_lost(const Report& report, const DefinitionChange& change) {
  if (change.kind != DefinitionKind::function || !change.from || is_hidden(report, change) ||
      (change.to && change.verb != DefinitionVerb::renamed))
    return std::nullopt;
  const FileDiff& file = report.file(change.from->file);
  const Document& document = *file.old_document;
  const std::string_view whole = change.from->name;
  const std::string_view name = whole.substr(whole.find_last_of(".:#") + 1);
  const std::string_view owner = last_token(
      whole.substr(0, whole.find_last_not_of(".:#", whole.size() - name.size() - 1) + 1));
  LostFunction lost = {&change, name, name.size() < whole.size() ? owner : "",
                       old_path_of(file.pair), &document.language()};
  const std::string_view text = file.old_text.str(change.from->region.bytes);
  const std::string_view head = text.substr(0, find_whole(text, std::string(name) + '('));
  const auto has = [](std::string_view code, std::string_view word) {
    return find_whole(code, word) != code.npos;
  };
  // What overrides a method leaves that one behind, and a constructor is called by its type.
  if (name.size() < 3 || called_name(name).size() + 1 < name.size() || !is_name_or_number(name) ||
      name == lost.owner || name.starts_with("__") ||
      has_item("constructor init initialize main new", name) ||
      has_item(document.language().keywords, name) || has(head, "override") ||
      has(head, "Override") || (!lost.owner.empty() && has(text, "super")))
    return std::nullopt;
  const auto host = document.outline().enclosing(change.from->region.lines.begin);
  if (host && host->kind != DefinitionKind::type) return std::nullopt;
  lost.is_local = document.language().has(cpp_raw_strings) && lost.owner.empty() &&
                  has(head, "static") && !has(head, "inline") &&
                  lost.path.find(".h") == std::string_view::npos;
  return lost;
}

/// Reads the places of one name in one file.
class UseFinder {
 public:
  UseFinder(const LostFunction& lost, std::string_view path, const Document& document)
      : lost_(lost), path_(path), document_(document), text_(document.text().str()) {}

  /// Returns false if the file defines the name.
  bool add_uses(std::vector<Warning::Place>& places) const {
    const bool is_template =
        has_item(template_endings, path_.substr(std::min(path_.rfind('.'), path_.size())));
    if (!is_template && !are_akin(document_.language(), *lost_.language)) return true;
    std::vector<ByteOffset> uses;
    bool is_imported = false;
    for (std::size_t at = 0; (at = find_whole(text_, lost_.name, at)) != text_.npos; ++at) {
      const auto offset = static_cast<ByteOffset>(at);
      const SyntaxSpan& span = document_.span_at(offset);
      if (is_template || span.kind != SyntaxKind::code) {
        if (is_interpolated(offset, is_template)) uses.push_back(offset);
      } else if (is_import(document_, document_.text().line_at(offset))) {
        // The name now comes from elsewhere.
        if (!imports_from_its_file(offset)) return true;
        is_imported = true;
        uses.push_back(offset);
      } else if (defines(offset)) {
        return false;
      } else if (is_call(offset)) {
        uses.push_back(offset);
      }
    }
    for (const ByteOffset use : uses) {
      const std::uint32_t line = document_.text().line_at(use) + 1;
      const bool is_listed =
          !places.empty() && places.back().path == path_ && places.back().line == line;
      if (!is_listed &&
          (is_template ? is_of_several_words(lost_.name) : reaches_it(use, is_imported)))
        places.push_back({std::string(path_), line});
    }
    return true;
  }

 private:
  [[nodiscard]] std::string_view line_before(ByteOffset at) const {
    const ByteOffset start = document_.text().line_start(document_.text().line_at(at));
    return text_.substr(start, at - start);
  }
  [[nodiscard]] std::string_view after(ByteOffset at) const {
    const std::string_view rest = text_.substr(at + lost_.name.size(), 80);
    return trim_start(rest.substr(0, rest.find('\n')));
  }

  /// As in f"{name(x)}", `${name(x)}`, "#{name(x)}" and a template's {{ name(x) }}.
  [[nodiscard]] bool is_interpolated(ByteOffset at, bool is_template) const {
    const std::string_view before = line_before(at);
    const std::size_t open =
        std::min(before.rfind('{'), is_template ? before.rfind("<%") : before.npos);
    if (!after(at).starts_with('(') || open == before.npos || before.find('}', open) != before.npos)
      return false;
    const SyntaxSpan& span = document_.span_at(at);
    if (is_template)
      return before[open] == '<' || before.substr(open).starts_with("{%") ||
             before.substr(0, open).ends_with('{');
    if (span.kind == SyntaxKind::comment || at - (before.size() - open) < span.bytes.begin)
      return false;
    return document_.language().has(format_strings)
               ? lower_case(last_token(text_.substr(0, span.bytes.begin))).find('f') < 2
               : open > 0 && is_one_of(before[open - 1], "$#") &&
                     !text_.substr(span.bytes.begin).starts_with('\'') &&
                     (document_.language().layout != LayoutRules::javascript ||
                      text_[span.bytes.begin] == '`');
  }

  [[nodiscard]] bool imports_from_its_file(ByteOffset at) const {
    // The statement may take several lines, and name its source at either end.
    const Text& text = document_.text();
    LineSpan lines = {text.line_at(at), text.line_at(at) + 1};
    const auto is_open = [&] { return bracket_balance(text.str(text.region(lines).bytes)); };
    while (lines.begin > 0 && indentation(text.line(lines.begin)) > 0 &&
           is_import(document_, lines.begin - 1) &&
           !has_item("from import use", first_token(text.line(lines.begin))))
      --lines.begin;
    while (lines.end < text.line_count() && is_open() > 0) ++lines.end;
    const std::string_view statement = text.str(text.region(lines).bytes);
    return path_ != lost_.path &&
           find_whole(statement, lost_.owner.empty() ? module_of(lost_) : lost_.owner) !=
               statement.npos;
  }

  /// Whether it is a definition of any kind, an assignment, a field, a parameter or a symbol.
  [[nodiscard]] bool defines(ByteOffset at) const {
    const LineIndex line = document_.text().line_at(at);
    const std::string_view before = trim_end(line_before(at));
    const std::string_view next = after(at);
    const auto host = document_.outline().enclosing(line);
    const auto defined = document_.outline().definition_at(
        line, !host || host->kind == DefinitionKind::type ? Scope::type : Scope::any);
    if (defined && (lies_in(text_.substr(at, 1), defined->name) ||
                    lies_in(text_.substr(at, 1), defined->parameters))) {
      // A prototype that was left behind defines nothing.
      return !document_.language().has(cpp_raw_strings) || host ||
             !trim_end(document_.text().line(std::max(line, defined->body_line))).ends_with(';');
    }
    // A variable hides a function, but no method.
    if (next.starts_with(":=")) return lost_.owner.empty();
    return (next.starts_with('=') && !next.starts_with("==") && !next.starts_with("=>")) ||
           (next.starts_with(':') && !next.starts_with("::") && !before.ends_with('?') &&
            !before.ends_with('.')) ||
           (line_before(at).ends_with(':') && !before.ends_with("::") &&
            document_.language().has(here_documents)) ||
           before.ends_with("(*") || has_item("as const define let val var", last_token(before));
  }

  [[nodiscard]] bool is_call(ByteOffset at) const {
    const std::string_view before = trim(line_before(at));
    if (line_before(at).ends_with('-') || text_.substr(at + lost_.name.size()).starts_with('-'))
      return false;
    // Ruby, Perl and the shell call without brackets, and a decorator is a call too.
    if (before == "@" ||
        (document_.language().has(here_documents) && is_of_several_words(lost_.name)))
      return !line_before(at).ends_with('$') && !(before.ends_with('@') && before.size() > 1);
    const bool is_prototype = document_.language().has(cpp_raw_strings) && !before.empty() &&
                              indentation(line_before(at)) == 0;
    return (after(at).starts_with('(') || after(at).starts_with("::<")) && !is_prototype &&
           last_token(before) != "new";
  }

  /// Whether a use can mean the function, by what stands before it.
  [[nodiscard]] bool reaches_it(ByteOffset at, bool is_imported) const {
    std::string_view before = line_before(at);
    const bool is_qualified =
        take_suffix(before, ".") || take_suffix(before, "->") || take_suffix(before, "::");
    const std::string_view qualifier = is_qualified ? last_token(before) : "";
    const bool is_at_home = path_ == lost_.path || (lost_.change->to && is_imported);
    if (lost_.is_local) return path_ == lost_.path && !is_qualified;
    if (lost_.owner.empty()) {
      if (is_qualified)
        return qualifier == module_of(lost_) ||
               (lost_.language->has(cpp_raw_strings) && line_before(at).ends_with("::") &&
                qualifier != "std");
      const bool needs_import = lost_.language->layout == LayoutRules::python ||
                                lost_.language->has(assigned_functions) ||
                                lost_.language->has(rust_raw_strings);
      if (lost_.language->layout == LayoutRules::go)
        return directory_of(path_) == directory_of(lost_.path);
      return is_at_home || is_imported || (!needs_import && is_of_several_words(lost_.name));
    }
    const bool knows_owner = is_at_home || find_whole(text_, lost_.owner) != text_.npos;
    if (qualifier == lost_.owner) return true;
    if (!is_qualified)
      return knows_owner &&
             (lost_.language->has(character_literals) || lost_.language->has(here_documents) ||
              lost_.language->has(nested_comments)) &&
             lost_.language->layout != LayoutRules::go && !lost_.language->has(rust_raw_strings) &&
             (is_at_home || is_of_several_words(lost_.name));
    if (has_item("self this Self cls", qualifier)) return knows_owner;
    return is_of_several_words(lost_.name) && knows_owner;
  }

  const LostFunction& lost_;
  std::string_view path_;
  const Document& document_;
  std::string_view text_;
};

std::vector<LostFunction> lost_functions(const Report& report) {
  std::set<std::string_view> known;
  for (const DefinitionChange& each : report.definitions) {
    if (each.to) known.insert(called_name(each.to->name));
  }
  std::vector<LostFunction> all;
  for (const DefinitionChange& each : report.definitions) {
    const std::optional<LostFunction> lost = as_lost(report, each);
    if (lost && known.insert(called_name(lost->name)).second) all.push_back(*lost);
  }
  return all;
}

std::vector<std::string> globs_for(const std::vector<LostFunction>& functions) {
  std::set<std::string> globs;
  const auto add = [&](std::string_view endings) {
    while (!endings.empty()) {
      const std::string_view ending = take_item(endings);
      if (!ending.starts_with('#')) globs.insert('*' + std::string(ending));
    }
  };
  for (const LostFunction& lost : functions) {
    // A script need have no ending.
    globs.insert('*' + std::string(file_name(lost.path)));
    for (const Language& language : all_languages()) {
      if (are_akin(language, *lost.language)) add(language.files);
    }
    if (!lost.language->has(character_literals)) add(template_endings);
  }
  return {globs.begin(), globs.end()};
}

}  // namespace

std::vector<Warning> warnings_of_callers(const Report& report, const FileSearch& search) {
  const std::vector<LostFunction> functions = lost_functions(report);
  if (functions.empty()) return {};
  std::vector<std::string> names;
  names.reserve(functions.size());
  for (const LostFunction& lost : functions) names.emplace_back(called_name(lost.name));
  const auto files =
      functions.size() <= most_functions ? search(names, globs_for(functions)) : std::nullopt;
  if (!files) return {{Warning::Kind::search_stopped}};

  std::vector<std::optional<Warning>> warnings;
  for (const LostFunction& lost : functions) {
    const std::optional<NamedPlace>& now = lost.change->to;
    warnings.emplace_back(Warning{
        Warning::Kind::still_used, {}, lost.change->from.value().name, now ? now->name : ""});
  }
  for (const FileVersion& file : *files) {
    const Document document(Text(file.content), language_of(file.path, file.content.view()));
    for (std::size_t index = 0; index < functions.size(); ++index) {
      std::optional<Warning>& warning = warnings[index];
      if (warning && !UseFinder(functions[index], file.path, document).add_uses(warning->places))
        warning.reset();
    }
  }
  std::vector<Warning> found;
  for (std::optional<Warning>& warning : warnings) {
    if (warning && !warning->places.empty()) found.push_back(std::move(*warning));
  }
  return found;
}

}  // namespace swapdiff
