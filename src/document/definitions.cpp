#include "document/definitions.h"

#include <algorithm>

#include "document/words.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

using Found = std::optional<Definition>;

constexpr std::size_t longest_header = 300;
constexpr std::size_t longest_parameters = 2000;
constexpr LineIndex longest_typedef = 300;

constexpr std::string_view function_words = "cdef cpdef def fn fun func function proc sub";
constexpr std::string_view type_words =
    "class enum extension impl interface macro_rules mixin mod module namespace newtype object "
    "protocol record struct trait type union";
constexpr std::string_view modifiers =
    "abstract annotation async case companion const data declare default export extern fileprivate "
    "final implicit infix inline inner internal let local mutating open operator override partial "
    "private protected pub public readonly sealed static suspend typedef unsafe var virtual";
constexpr std::string_view statement_words =
    "assert await case catch do elif else except for foreach if lock match new raise return "
    "super switch throw try until using while with yield";
constexpr std::string_view test_words =
    "RSpec SCENARIO SECTION TEST_CASE context describe it scenario specify subtest suite test "
    "test_expect_failure test_expect_success test_perf";
/// What may start the line after the name of a type, or after a list of parameters.
constexpr std::string_view trailing_words =
    "async const extends final implements noexcept override permits requires throws where with";

/// Removes a name, in which words may be joined by "$", and the spaces after it from `rest`.
std::string_view take_name(std::string_view& rest) {
  ByteOffset end = 0;
  while (end < rest.size() && (rest[end] == '$' || is_name_or_number(rest.substr(end, 4))))
    end = end_of_word(rest, end);
  const std::string_view name = rest.substr(0, end);
  rest = trim_start(rest.substr(end));
  return name;
}

/// Removes a part such as Rust's `<T>` or Go's receiver from the start of `rest`, and returns it.
std::string_view take_bracketed(std::string_view& rest, std::string_view brackets) {
  int depth = 0;
  for (std::size_t at = 0; rest.starts_with(brackets.front()) && at < rest.size(); ++at) {
    const bool is_arrow = at > 0 && is_one_of(rest[at - 1], "-=");
    depth += rest[at] == brackets.front() ? 1 : rest[at] == brackets.back() && !is_arrow ? -1 : 0;
    if (depth == 0) return std::exchange(rest, trim_start(rest.substr(at + 1))).substr(1, at - 1);
  }
  return {};
}

std::string_view spanning_views(std::string_view first, std::string_view last) {
  return {first.data(), last.data() + last.size()};
}

/// The same as `take_name`, for one such as `Cart.total`, `List<T>.sum`, `git-add` or `empty?`.
std::string_view take_path(std::string_view& rest) {
  std::string_view path = take_name(rest);
  while (!path.empty()) {
    std::string_view next = rest;
    take_bracketed(next, "<>");
    const bool is_joined = rest.data() == path.data() + path.size();
    const std::size_t joint = std::min(next.find_first_not_of(".:-"), next.size());
    if (is_joined && joint == 0 && !next.empty() && is_one_of(next.front(), "?!")) {
      rest = trim_start(next.substr(1));
      return spanning_views(path, next.substr(0, 1));
    }
    next.remove_prefix(joint);
    const std::string_view more = take_name(next);
    if (!is_joined || joint == 0 || more.empty()) break;
    path = spanning_views(path, more);
    rest = next;
  }
  return path;
}

/// Reads the line that may start a definition, and looks below it only where that decides.
class HeaderReader {
 public:
  HeaderReader(const Text& text, const Language& language, const Syntax& syntax, LineIndex index,
               Declarations declarations)
      : text_(text),
        language_(language),
        syntax_(syntax),
        index_(index),
        counts_declarations_(declarations == Declarations::count) {}

  [[nodiscard]] Found read(std::string_view line) const {
    if (language_.has(any_case)) return after_command(line);
    if (language_.has(type_signatures)) return in_haskell(line);
    if (is_one_of(line.front(), "-+")) return objective_c_method(line);
    line = without_attributes(line);
    if (line.empty() || !(is_one_of(line.front(), "$~*#") || is_name_or_number(line.substr(0, 4))))
      return std::nullopt;
    if (const Found found = after_defining_word(line)) return found;
    if (const Found found = titled_test(line)) return found;
    return language_.has(bare_functions) ? before_parameters(line) : std::nullopt;
  }

 private:
  [[nodiscard]] Found named(DefinitionKind kind, std::string_view name,
                            std::string_view owner = {}) const {
    return name.empty() || is_digit(name.front()) ? Found() : Definition{kind, name, index_, owner};
  }

  /// Skips `@Override`, `[[nodiscard]]`, `template <class T>` and Java's `<T>`.
  [[nodiscard]] std::string_view without_attributes(std::string_view line) const {
    for (std::size_t size = 0; std::exchange(size, line.size()) != line.size();) {
      if (take_prefix(line, "@")) {
        std::string_view rest = line;
        if (has_item("function interface mixin", take_path(rest))) break;
        take_bracketed(line = rest, "()");
      } else if (language_.has(character_literals)) {
        if (take_prefix(line, "template")) line = trim_start(line);
        take_bracketed(line, line.starts_with('[') ? "[]" : "<>");
      }
    }
    return line;
  }

  /// The code from some point of the line on, past white space and comments.
  [[nodiscard]] std::string_view code_from(const char* point) const {
    const std::string_view all = text_.str();
    std::string_view rest = trim_start(all.substr(point - all.data(), longest_parameters));
    while (rest.starts_with("//") || rest.starts_with("/*") || rest.starts_with('#')) {
      const ByteSpan span =
          syntax_.span_at(static_cast<ByteOffset>(rest.data() - all.data())).bytes;
      const std::size_t size =
          rest.front() == '#' ? rest.find('\n') : all.data() + span.end - rest.data();
      rest = trim_start(rest.substr(std::min(size, rest.size())));
    }
    return rest;
  }

  /// The code after the bracket that closes the one at `open`, which may be in a later line.
  [[nodiscard]] std::string_view after_parameters(const char* open) const {
    const std::string_view all = text_.str();
    const auto begin = static_cast<std::size_t>(open - all.data());
    int depth = 0;
    for (std::size_t at = begin; at < std::min(all.size(), begin + longest_parameters); ++at) {
      if (is_one_of(all[at], "\"'`/")) {
        const SyntaxSpan& span = syntax_.span_at(static_cast<ByteOffset>(at));
        if (span.kind != SyntaxKind::code) at = span.bytes.end - 1;
      } else if (all[at] == '(') {
        ++depth;
      } else if (all[at] == ')' && --depth == 0) {
        return all.substr(at + 1, longest_parameters);
      }
    }
    return {};
  }

  /// What ends a signature after its parameters: '{' for a body, ';' for none, or else 0.
  [[nodiscard]] char end_of_signature(std::string_view tail) const {
    if (tail.empty()) return 0;
    const std::string_view next = code_from(tail.data());
    if (next.empty()) return 0;
    const bool goes_on = is_one_of(next.front(), "{;:&") || next.starts_with("->") ||
                         next.starts_with("= ") || has_item(trailing_words, first_token(next));
    // Any other word is a macro, if it is in capitals and on the same line.
    const bool is_macro = next.front() >= 'A' && next.front() <= 'Z' &&
                          std::string_view(tail.data(), next.data()).find('\n') == tail.npos;
    if (next.starts_with("=>")) return language_.has(assigned_functions) ? 0 : '{';
    if (!goes_on && !is_macro) return 0;
    const std::size_t end = next.find_first_of("{;");
    return end == next.npos || next.substr(0, end).find("\n\n") != next.npos ? '\0' : next[end];
  }

  /// As in `def name(`, `pub struct Name {` or `const name = (x) =>`.
  [[nodiscard]] Found after_defining_word(std::string_view line) const {
    std::string_view rest = line;
    std::string_view word = take_path(rest);
    bool is_typedef = false;
    while (has_item(modifiers, word) && !rest.empty() && !is_one_of(rest.front(), "=:")) {
      is_typedef = is_typedef || word == "typedef";
      if (word == "pub") take_bracketed(rest, "()");
      if (take_prefix(rest, "\"C\"")) rest = trim_start(rest);
      word = take_path(rest);
    }
    take_suffix(word, "!");
    if (word == "class" && has_item(function_words, first_token(rest))) word = take_name(rest);
    const bool is_declaration = line.ends_with(';') && !line.ends_with("};");
    if (has_item(function_words, word))
      return is_declaration && !counts_declarations_ ? Found() : function_named(rest);
    if (word == "impl") return implementation(line.substr(word.data() - line.data()), rest);
    if (is_typedef && rest == "{") return anonymous_type();
    if (has_item(type_words, word) && !is_declaration) return type_named(word, rest);
    if (has_item("init deinit constructor", word) && line.ends_with('{') && !rest.starts_with('='))
      return named(DefinitionKind::function, word);
    return language_.has(assigned_functions) ? assigned_function(word, rest) : std::nullopt;
  }

  [[nodiscard]] Found function_named(std::string_view rest) const {
    if (take_prefix(rest, "*") || take_prefix(rest, "&")) rest = trim_start(rest);
    take_bracketed(rest, "<>");
    std::string_view receiver = take_bracketed(rest, "()");
    if (take_prefix(rest, "`")) return named(DefinitionKind::test, take_field(rest, '`'));
    std::string_view name = take_path(rest);
    // Cython puts a type first.
    if (!language_.has(bare_functions) && is_name_or_number(rest.substr(0, 4)) &&
        rest.ends_with(':')) {
      name = take_path(rest);
    }
    const bool has_parameters = !rest.empty() && is_one_of(rest.front(), "([<");
    if (!has_parameters &&
        (!receiver.empty() || !(rest.empty() || is_one_of(rest.front(), "{:=#"))))
      return std::nullopt;
    if (name == "func") return std::nullopt;
    take_prefix(name, "self.");
    return named(DefinitionKind::function, name, last_token(take_field(receiver, '[')));
  }

  [[nodiscard]] Found type_named(std::string_view word, std::string_view rest) const {
    std::string_view name = take_path(rest);
    if (has_item(type_words, name) && is_name_or_number(rest.substr(0, 4))) name = take_path(rest);
    if (word == "macro_rules") return named(DefinitionKind::function, name);
    // In C, "struct entry" may be all that a function returns, or start a variable.
    const bool is_c_like = language_.has(bare_functions) && language_.is_known();
    if (is_c_like && rest.empty() && !name.empty()) rest = code_from(name.data() + name.size());
    const bool opens_body =
        rest.empty() ? !is_c_like
        : rest.starts_with('(')
            ? !is_c_like || word == "record"
            : is_one_of(rest.front(), "{:<[") || has_item(trailing_words, first_token(rest)) ||
                  (word == "type" && (!is_c_like || rest.starts_with('='))) ||
                  (rest.ends_with('{') && rest.find_first_of("(=\n") == rest.npos);
    const bool is_array = is_c_like && rest.starts_with('[');
    return opens_body && !is_array ? named(DefinitionKind::type, name) : std::nullopt;
  }

  /// Rust's `impl Shape for Circle` goes by all that, since a type has many.
  [[nodiscard]] Found implementation(std::string_view line, std::string_view rest) const {
    take_bracketed(rest, "<>");
    if (const std::size_t at = rest.find(" for "); at != rest.npos) rest.remove_prefix(at + 5);
    const std::string_view owner = take_path(rest);
    const std::string_view name =
        trim_end(line.substr(0, std::min(line.find('{'), line.find(" where"))));
    return line.ends_with(';') || line.ends_with(',') ? Found()
                                                      : named(DefinitionKind::type, name, owner);
  }

  /// C's `typedef struct {` is named where it ends.
  [[nodiscard]] Found anonymous_type() const {
    const int depth = indentation(text_.line(index_));
    for (LineIndex at = index_ + 1; at < std::min(index_ + longest_typedef, text_.line_count());
         ++at) {
      std::string_view line = trim(text_.line(at));
      if (indentation(text_.line(at)) == depth && take_prefix(line, "}"))
        return named(DefinitionKind::type, last_token(take_field(line, ';')));
    }
    return std::nullopt;
  }

  /// As in `name = function (`, `name: (x) => {` or, outermost, `name = wrap((x) => {`.
  [[nodiscard]] Found assigned_function(std::string_view name, std::string_view rest) const {
    const std::size_t equals = rest.find("= ");
    const bool is_assigned =
        equals != rest.npos &&
        (equals == 0 || (rest.starts_with(':') && rest.substr(0, equals).find('(') == rest.npos));
    if (!is_assigned && !(rest.starts_with(':') && rest.ends_with('{'))) return std::nullopt;
    std::string_view value = trim_start(rest.substr(is_assigned ? equals + 1 : 1));
    if (take_prefix(value, "async")) value = trim_start(value);
    take_bracketed(value, "<>");
    const auto is_function = [&] {
      if (value.starts_with('(')) {
        const std::string_view tail = trim_start(after_parameters(value.data()));
        return tail.starts_with("=>") ||
               (tail.starts_with(':') && tail.substr(0, tail.find('\n')).find("=>") != tail.npos) ||
               value.starts_with("(function");
      }
      if (take_name(value) == "function" || value.starts_with("=>")) return true;
      return indentation(text_.line(index_)) == 0 &&
             (value.ends_with("=> {") ||
              (value.ends_with('{') && value.find("function") != value.npos));
    };
    return is_function() ? named(DefinitionKind::function, name) : std::nullopt;
  }

  /// As in `static int name(void) {`, for languages that have no word for it.
  [[nodiscard]] Found before_parameters(std::string_view line) const {
    const std::size_t operator_at = line.find("operator");
    const std::size_t open = line.find(
        '(', operator_at < line.find('(') && line.substr(operator_at).starts_with("operator()")
                 ? operator_at + 10
                 : 0);
    if (open == line.npos ||
        (line.ends_with(';') && !counts_declarations_ && language_.has(assigned_functions)))
      return std::nullopt;
    std::string_view head = trim_end(line.substr(0, open));
    const bool is_operator = operator_at < open && is_token_boundary(line, operator_at + 8);
    if (head.ends_with('>') && !is_operator) head = head.substr(0, head.rfind('<'));
    const std::string_view start = is_operator ? head.substr(0, operator_at) : head;
    if (start.find_first_of("=\"'{;/|") != head.npos || start.starts_with("# "))
      return std::nullopt;
    std::string_view words = head;
    const std::string_view first = take_name(words);
    const std::size_t before = start.find_last_of(" \t*&>");
    std::string_view name = before == head.npos ? head : head.substr(before + 1);
    // As in "Box<T>::open".
    if (name.starts_with("::")) name.remove_prefix(2);
    if (name.empty() || has_item(statement_words, first) || name == "synchronized" ||
        name == "function" || name.find('.') != name.npos || line.substr(open).starts_with("(*") ||
        (!is_operator && !is_name_or_number(last_token(name)) && !name.ends_with('$'))) {
      return std::nullopt;
    }
    const bool is_bare = before == head.npos;
    const char end = end_of_signature(after_parameters(&line[open]));
    if (end != '{' &&
        !(end == ';' && counts_declarations_ && (!is_bare || language_.has(assigned_functions))))
      return std::nullopt;
    // A macro such as TEST(Suite, Case) is only told from the next by its arguments.
    const bool is_macro = is_bare && language_.layout != LayoutRules::javascript &&
                          !line.substr(open).starts_with("()") &&
                          std::ranges::none_of(name, [](char c) { return c >= 'a' && c <= 'z'; });
    const std::size_t close = line.find(')');
    if (!is_macro || close == line.npos)
      return Definition{DefinitionKind::function, name, index_, {}, is_bare};
    const bool is_test = name.find("TEST") != name.npos;
    return Definition{is_test ? DefinitionKind::test : DefinitionKind::function,
                      line.substr(0, close + 1),
                      index_,
                      {},
                      true};
  }

  /// As in `it("title", () => {`, `test "title" do` or `test_expect_success 'title' '`.
  [[nodiscard]] Found titled_test(std::string_view line) const {
    std::string_view rest = line;
    const std::string_view word = take_name(rest);
    // In JavaScript, `it.skip(`. In Go, `t.Run(`.
    const std::string_view method = take_prefix(rest, ".") ? take_path(rest) : "";
    if (word == "t" ? !has_item("Run test", method) : !has_item(test_words, word))
      return std::nullopt;
    const std::size_t open = rest.find_first_of("\"'`");
    if (open == rest.npos || rest.substr(0, open).find_first_of("=:.") != rest.npos)
      return std::nullopt;
    std::size_t close = open + 1;
    while (close < rest.size() && rest[close] != rest[open]) close += rest[close] == '\\' ? 2 : 1;
    if (close >= rest.size() || close == open + 1) return std::nullopt;
    const std::string_view after = rest.substr(close + 1);
    const bool has_body = after.find("=>") != after.npos || after.find("func") != after.npos ||
                          after.ends_with('{') || after.ends_with(" do") || after.ends_with('\\') ||
                          after == " '" || (word.starts_with("test_") && after.starts_with(" "));
    return has_body ? Found({DefinitionKind::test, rest.substr(open + 1, close - open - 1), index_})
                    : std::nullopt;
  }

  /// SQL's `CREATE TABLE name` and CMake's `function(name`.
  [[nodiscard]] Found after_command(std::string_view rest) const {
    const std::string command = lower_case(take_name(rest));
    if (has_item("function macro", command) && take_prefix(rest, "("))
      return named(DefinitionKind::function, first_token(rest));
    DefinitionKind kind = DefinitionKind::type;
    for (bool is_known = false; command == "create" && !rest.empty();) {
      const std::string_view name = take_path(rest);
      const std::string word = lower_case(name);
      if (name.empty() || (is_known && !has_item("exists if not", word))) return named(kind, name);
      if (has_item("function procedure trigger", word)) kind = DefinitionKind::function;
      is_known = is_known || has_item("function procedure table trigger type view", word);
    }
    return std::nullopt;
  }

  [[nodiscard]] Found in_haskell(std::string_view rest) const {
    if (indentation(text_.line(index_)) > 0) return std::nullopt;
    const std::string_view word = take_name(rest);
    if (has_item("data newtype type", word)) return named(DefinitionKind::type, take_name(rest));
    return rest.starts_with("::") ? named(DefinitionKind::function, word) : std::nullopt;
  }

  /// `- (void)name:(int)value {`
  [[nodiscard]] Found objective_c_method(std::string_view rest) const {
    if (!language_.has(directives) || indentation(text_.line(index_)) > 0 || rest.ends_with(';'))
      return std::nullopt;
    rest = trim_start(rest.substr(1));
    return take_bracketed(rest, "()").empty() ? Found()
                                              : named(DefinitionKind::function, take_name(rest));
  }

  const Text& text_;
  const Language& language_;
  const Syntax& syntax_;
  LineIndex index_;
  bool counts_declarations_;
};

}  // namespace

std::optional<Definition> code_definition_at(const Text& text, const Language& language,
                                             const Syntax& syntax, LineIndex index,
                                             Declarations declarations) {
  const std::string_view line = trim(text.line(index));
  if (line.empty() || line.size() > longest_header) return std::nullopt;
  // Most lines are statements, and of those only one with an arrow or a body defines anything.
  if (line.ends_with(';') && declarations == Declarations::skip && !line.ends_with("};") &&
      line.find("=>") == line.npos) {
    return std::nullopt;
  }
  return HeaderReader(text, language, syntax, index, declarations).read(line);
}

}  // namespace swapdiff
