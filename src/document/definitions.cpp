#include "document/definitions.h"

#include <algorithm>

#include "document/code_reader.h"
#include "document/words.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

using Found = std::optional<Definition>;
using enum DefinitionKind;

constexpr std::size_t longest_first_line = 400;
constexpr std::size_t longest_head = 4000;
constexpr LineIndex longest_typedef = 300;

/// In a known language any word may be a modifier. In a file that may hold prose, only these.
constexpr std::string_view common_modifiers =
    "abstract async const default export extern final inline internal let local mut override "
    "private protected pub public readonly static val var";
constexpr std::string_view statement_words =
    "assert await case catch defer do echo elif else elseif except for foreach from go guard if "
    "import lock match new raise return super switch throw try until use using while with yield";
constexpr std::string_view test_words =
    "RSpec SCENARIO SECTION TEST_CASE context describe it scenario specify subtest suite test "
    "test_expect_failure test_expect_success test_perf";
/// What may follow the name of a type, or a list of parameters.
constexpr std::string_view trailing_words =
    "async const extends final implements noexcept override permits requires rethrows sync throw "
    "throws try where with";

bool is_in_capitals(std::string_view name) {
  return !name.empty() && !is_digit(name.front()) && std::ranges::all_of(name, [](char c) {
    return (c >= 'A' && c <= 'Z') || c == '_' || is_digit(c);
  });
}

/// Reads the head that a line may start:
///
///     @Test public static <T> List<T> sorted(List<T> items) throws Oops {
///     attributes  modifiers and result  name  parameters    tail
///
/// Each kind of head is tried on a copy of the reader.
class HeadReader {
 public:
  HeadReader(const Text& text, const Language& language, const Syntax& syntax, LineIndex index,
             Scope scope)
      : text_(text), language_(language), syntax_(syntax), index_(index), scope_(scope) {}

  [[nodiscard]] Found read() {
    CodeReader code(text_.str(), syntax_,
                    text_.str().substr(text_.line_start(index_), longest_head));
    if (language_.has(any_case)) return after_command(code);
    if (language_.has(type_signatures)) return in_haskell(code);
    if (code.is_at_any("-+")) return objective_c_method(code);
    if (code.is_at("#") && language_.has(directives)) return macro(code);
    skip_attributes(code);
    begin_ = code.next_offset();
    if (!is_in_first_line(code) || !(code.is_at_name() || code.is_at_any("~*#[(:\"'"))) return {};
    Found found = after_keyword(code);
    if (!found) found = titled_test(code);
    if (!found && language_.has(assigned_functions)) found = assigned_function(code);
    if (!found && language_.has(bare_functions)) found = before_parameters(code);
    return found || scope_ == Scope::any ? found : constant_or_property(code);
  }

 private:
  /// How a head ends.
  enum class Ending : std::uint8_t { body, no_body, no_head };

  [[nodiscard]] bool is_script() const {
    return language_.has(assigned_functions) && language_.has(bare_functions) &&
           language_.is_known();
  }
  [[nodiscard]] bool is_c_like() const { return language_.has(bare_functions) && !is_script(); }
  [[nodiscard]] bool closes_with_end() const { return has_item(language_.keywords, "end"); }
  [[nodiscard]] bool opens_with_colon() const { return has_item(language_.keywords, "lambda"); }
  [[nodiscard]] bool is_in_first_line(const CodeReader& code) const {
    return code.next_offset() < text_.line_start(index_ + 1);
  }

  [[nodiscard]] Found named(DefinitionKind kind, std::string_view name) const {
    return name.empty() ? Found() : Definition{kind, name, index_};
  }

  /// Skips `@Override`, `[[nodiscard]]`, `#[inline]`, `template <class T>` and Java's `<T>`.
  void skip_attributes(CodeReader& code) const {
    for (CodeReader ahead = code; is_in_first_line(code); code = ahead) {
      if (ahead.take("@")) {
        // These are keywords of Java and SCSS.
        if (has_item("function interface mixin", ahead.next())) return void(code = ahead);
        ahead.take_path();
        if (ahead.is_joined()) ahead.take_group();
        continue;
      }
      if (ahead.is_at("#[")) {
        ahead.take("#");
      } else if (!is_c_like() || !(ahead.take("template") || ahead.is_at_any("[<"))) {
        return;
      }
      if (ahead.take_group().empty()) return;
    }
  }

  /// Whether the line that comes next is still part of a head.
  [[nodiscard]] bool head_goes_on(const CodeReader& code) const {
    if (closes_with_end() || opens_with_colon()) return false;
    if (code.is_at("{")) return true;
    if (code.line_breaks() > 1) return false;
    if (code.is_at(":") || (has_item(trailing_words, code.next()) && !code.is_at("const")) ||
        indentation(text_.line(text_.line_at(code.next_offset()))) >
            indentation(text_.line(index_)))
      return true;
    // Kotlin's first constructor may stand below the name of its class.
    if (code.since(begin_).find('(') != std::string_view::npos) return false;
    const std::string_view line = text_.line(text_.line_at(code.next_offset()));
    return language_.layout == LayoutRules::kotlin && find_whole(line, "constructor") != line.npos;
  }

  /// Whether a brace belongs to a type or a value in a head, as in `(): { a: T } {`.
  [[nodiscard]] bool is_inner_brace(const CodeReader& code, bool has_initializers) const {
    const std::string_view before = code.since(begin_);
    if (has_initializers) return code.is_joined() && !is_one_of(before.back(), ")}");
    return (is_script() && is_one_of(before.back(), ":|&")) ||
           (language_.layout == LayoutRules::go && code.is_joined());
  }

  /// Reads what follows a name or its parameters, and completes the definition.
  Ending read_tail(CodeReader& code, Definition& found, bool is_lambda = false) const {
    bool has_initializers = false;
    for (found.head = code.since(begin_); !code.next().empty() && !code.is_at(";");) {
      if (code.line_breaks() > 0 && !head_goes_on(code)) break;
      if (code.is_at_any(")]}")) return Ending::no_head;
      const bool is_arrow_of_type = is_script() && code.is_at("=>") && !is_lambda;
      if ((code.is_at("{") && !is_inner_brace(code, has_initializers)) ||
          (code.is_at("=") && !is_arrow_of_type) ||
          (code.is_at(":") && opens_with_colon() && found.kind != constant)) {
        found.body_line = text_.line_at(code.next_offset());
        return Ending::body;
      }
      has_initializers |= is_c_like() && found.kind == function && code.is_at(":") &&
                          !code.is_at("::") && found.head.ends_with(')');
      // In Ruby's `class A < B` it is no bracket.
      const bool is_less = code.is_at("<") && !code.is_joined();
      if ((is_less || code.take_group().empty()) && !code.take("->") && !code.take("=>") &&
          !code.take("::"))
        code.take();
      if (!has_initializers) found.head = code.since(begin_);
    }
    found.body_line =
        text_.line_at(begin_ + static_cast<ByteOffset>(code.since(begin_).size()) - 1);
    return Ending::no_body;
  }

  /// As in `def name(`, `pub(crate) struct Name {` or `actual override fun name(`.
  [[nodiscard]] Found after_keyword(CodeReader code) const {
    const auto defines = [&](std::string_view word) {
      return has_item(language_.function_words, word) || has_item(language_.type_words, word);
    };
    while (code.is_at_name() && is_in_first_line(code)) {
      const std::string_view word = code.take();
      if (has_item("init deinit constructor subscript", word) && defines(word))
        return code.is_at_any("(?!<{") ? function_from(word, code) : Found();
      // As in `class func`, `enum class` and `case class`.
      const bool is_modifier = defines(code.next()) && code.line_breaks() == 0 && word != "def";
      if (defines(word) && !is_modifier) {
        return has_item(language_.function_words, word) ? function_after(word, code)
                                                        : type_after(word, code);
      }
      if ((has_item(statement_words, word) && !(word == "case" && is_modifier)) ||
          (!language_.is_known() && !is_modifier && !has_item(common_modifiers, word)))
        break;
      if (code.is_at("\"") && word == "extern") code.take();
      if (code.is_joined() && code.is_at("(") && has_item("pub private internal", word))
        code.take_group();
      skip_attributes(code);
    }
    return {};
  }

  [[nodiscard]] Found function_after(std::string_view keyword, CodeReader code) const {
    const bool has_operators = keyword == "def" || keyword == "func";
    if (!has_operators && (code.is_at_any("*&") || keyword == "macro_rules")) code.take();
    std::string_view receiver;
    if (keyword == "func" && code.is_at("(") && !code.is_joined()) receiver = code.take_group();
    if (code.is_at("<") && !has_operators) code.take_group();
    if (code.is_at("`") && language_.layout == LayoutRules::kotlin) {
      const std::string_view title = code.take();
      return named(test, title.substr(1, title.size() - 2));
    }
    if (code.is_at("self.") && code.take("self")) code.take(".");
    const ByteOffset begin = code.next_offset();
    const bool is_quoted = code.take("`");
    std::string_view name = code.take_path(".:-");
    if (is_quoted) code.take("`");
    // Cython puts a type first.
    while (keyword.starts_with('c') && code.line_breaks() == 0 && code.is_at_name())
      name = code.take_path();
    // As in `empty?`, `size=`, `[]=` and `==`.
    const std::string_view marks = name.empty() ? "[]<>=!+-*/%&|^~@?" : "?!=";
    while (has_operators && code.is_at_any(marks) && (code.is_joined() || name.empty())) {
      code.take(code.next());
      name = code.since(begin);
    }
    Found found = function_from(name, code);
    if (found && !receiver.empty())
      found->owner =
          last_token(take_field(receiver = receiver.substr(0, receiver.size() - 1), '['));
    return found;
  }

  [[nodiscard]] Found function_from(std::string_view name, CodeReader code) const {
    Found found = named(function, name);
    if (code.is_at_any("?!") && code.is_joined()) code.take();
    if (code.is_at_any("<[")) code.take_group();
    if (!found || (code.line_breaks() == 0 && !code.is_at_any("({:=;") && !code.next().empty() &&
                   !closes_with_end()))
      return {};
    if (code.is_at("(") && code.line_breaks() == 0) found->parameters = code.take_group();
    // TypeScript declares each overload by itself. In Perl, that only announces a function.
    const bool is_declared =
        read_tail(code, *found) == Ending::no_body && code.is_at(";") && !closes_with_end();
    return !is_declared || scope_ == Scope::type || (scope_ == Scope::outermost && is_script())
               ? found
               : Found();
  }

  [[nodiscard]] Found type_after(std::string_view keyword, CodeReader code) const {
    if (keyword == "impl") return implementation(code);
    if (code.is_at("{") && code.since(begin_).starts_with("typedef")) return anonymous_type();
    if (code.line_breaks() > 0) return {};
    skip_attributes(code);
    Found found = named(type, code.take_path(is_c_like() ? ":" : ".:"));
    // As in `class EXPORT Shelf`.
    while (found && language_.has(directives) && is_in_capitals(found->name) && code.is_at_name() &&
           code.line_breaks() == 0 && !has_item(trailing_words, code.next()))
      found->name = code.take_path(":");
    if (!found) return {};
    // In C, `struct entry` may be all that a function returns, or start a variable.
    const bool may_follow = language_.has(cpp_raw_strings) || is_script()
                                ? code.is_at_any(keyword == "type" ? "=<" : "{:<")
                                : code.is_at_any("{:<([=;") || code.line_breaks() > 0 ||
                                      keyword == "type" || code.next().empty() ||
                                      code.take("constructor") ||
                                      (code.is_at_name() && !is_c_like());
    if (!may_follow && !has_item(trailing_words, code.next())) return {};
    const Ending ending = read_tail(code, *found);
    const bool is_whole = !code.is_at(";") || (scope_ != Scope::any && keyword != "mod");
    return ending == Ending::body ||
                   (ending == Ending::no_body && is_whole && !language_.has(cpp_raw_strings))
               ? found
               : Found();
  }

  /// Rust's `impl Shape for Circle` goes by all that, since a type has many.
  [[nodiscard]] Found implementation(CodeReader code) const {
    const std::string_view line = trim(text_.line(index_));
    const std::size_t begin = line.find("impl");
    Found found = named(
        type, trim_end(line.substr(begin, std::min(line.find('{'), line.find(" where")) - begin)));
    code.take_group();
    const std::string_view first = code.take_path();
    if (code.is_at_any("<(")) code.take_group();
    found->owner = code.take("for") ? code.take_path() : first;
    return read_tail(code, *found) == Ending::body ? found : Found();
  }

  /// C's `typedef struct {` is named where it ends.
  [[nodiscard]] Found anonymous_type() const {
    const int depth = indentation(text_.line(index_));
    for (LineIndex at = index_ + 1; at < std::min(index_ + longest_typedef, text_.line_count());
         ++at) {
      std::string_view line = trim(text_.line(at));
      if (indentation(text_.line(at)) == depth && take_prefix(line, "}"))
        return named(type, last_token(take_field(line, ';')));
    }
    return {};
  }

  /// Takes the modifiers of a script, and returns the name after them: `a.b`, `#a`, `"a"` or `[a]`.
  std::string_view take_script_name(CodeReader& code) const {
    for (CodeReader ahead = code;
         has_item(common_modifiers, ahead.next()) || has_item("declare get set *", ahead.next());
         code = ahead) {
      if (ahead.take(); !ahead.is_at_name() && !ahead.is_at_any("*#[\"'")) break;
    }
    const ByteOffset begin = code.next_offset();
    // A method may be called `catch` or `delete`.
    if (has_item(scope_ == Scope::type ? "for if switch while" : statement_words, code.next()))
      return {};
    if (code.is_at_any("\"'")) return code.take();
    if (code.is_at("[")) return code.take_group();
    code.take("#");
    return code.take_path(".").empty() ? std::string_view() : code.since(begin);
  }

  /// Takes a function up to its body: `async (x): T =>`, `x =>` or `function (x)`.
  bool take_lambda(CodeReader& code, Definition& found) const {
    code.take("async");
    if (code.is_at("(function")) code.take("(");
    const bool has_keyword = code.take("function");
    if (has_keyword) code.take("*");
    if (has_keyword && code.is_at_name()) code.take();
    if (code.is_at("<")) code.take_group();
    found.parameters = code.is_at("(") ? code.take_group() : code.is_at_name() ? code.take() : "";
    return !found.parameters.empty() && (has_keyword || code.is_at("=>") || code.is_at(":")) &&
           read_tail(code, found, !has_keyword) != Ending::no_head &&
           (has_keyword || code.take("=>"));
  }

  /// As in `name = function (`, `name: (x) => {` or, outermost, `name = wrap((x) => {`.
  [[nodiscard]] Found assigned_function(CodeReader code) const {
    Found found = named(constant, take_script_name(code));
    if (!found || !code.is_at_any(":=") || code.is_at("==") || code.is_at("=>")) return {};
    // A colon is followed by a type if a value comes after that.
    CodeReader typed = code;
    const bool is_key =
        code.is_at(":") && (read_tail(typed, *found) != Ending::body || !typed.is_at("="));
    if (code.is_at(":") && !is_key) code = typed;
    code.take();
    found->kind = function;
    if (CodeReader value = code; take_lambda(value, *found)) {
      // Inside a type, `name: (x) => T` is only a field.
      const bool has_block = value.is_at("{") || !code.is_at_any("(<");
      return !is_key || has_block || scope_ == Scope::outermost ? found : Found();
    }
    if (is_key || (indentation(text_.line(index_)) > 0 && scope_ != Scope::type &&
                   !code.is_at("useCallback") && !code.is_at("React.useCallback")))
      return {};
    return wrapped_function(*found, code);
  }

  /// As in `Name = memo(forwardRef<T>((x) => {`, or `name = route("/", (x) => {`.
  [[nodiscard]] Found wrapped_function(Definition found, CodeReader code) const {
    for (bool is_inside = false; !code.next().empty() && !code.is_at_any(");");) {
      // The callback in `sizes = items.map((x) => x.size)` is no function of its own.
      if (CodeReader value = code; is_inside && take_lambda(value, found))
        return value.is_at_any("{(<") || is_in_capitals(found.name.substr(0, 1)) ? found : Found();
      const bool is_name = !code.take_path(".").empty();
      if (is_name && code.is_at("<")) code.take_group();
      if (is_name && code.take("(")) {
        is_inside = true;
      } else if (!is_inside || (code.is_at_any("([{") && code.take_group().empty())) {
        break;
      } else if (!is_name && !code.is_at_any(");")) {
        code.take();
      }
    }
    return {};
  }

  /// Takes the name of a function in a language of C's family: `Box<T>::~Box` or `operator()`.
  std::string_view take_declared_name(CodeReader& code) const {
    const ByteOffset begin = code.next_offset();
    code.take("~");
    const std::string_view path = code.take_path(language_.has(here_documents) ? ".:-" : ".:");
    if (last_token(path) == "operator") {
      code.take("()");
      while (!code.next().empty() && !code.is_at_any("(;{")) code.take(code.next());
    }
    return path.empty() ? path : code.since(begin);
  }

  /// As in `static int name(void) {`, for languages that have no word for it.
  [[nodiscard]] Found before_parameters(CodeReader code) const {
    if (is_script()) {
      const std::string_view name = take_script_name(code);
      code.take("?");
      if (code.is_at("<")) code.take_group();
      const bool is_call = name.find('.') != name.npos && !name.starts_with('[');
      return is_call || has_item("async function", name) ? Found() : with_parameters(name, code);
    }
    if (has_item(statement_words, code.next()) && (code.next() != "new" || scope_ != Scope::type))
      return {};
    for (; is_in_first_line(code); skip_attributes(code)) {
      const std::string_view name = take_declared_name(code);
      if (code.is_at("<") && code.take_group().empty()) break;
      if (Found found = with_parameters(name, code)) return found;
      // Brackets may be part of the result or of an attribute, as in `EXPORT(int) name(`.
      const bool may_skip =
          code.is_at("[") ||
          (code.is_at("(") && (name.empty() || is_in_capitals(name) || name.starts_with("__") ||
                               has_item(language_.keywords, name)));
      if (may_skip ? code.take_group().empty()
                   : name.empty() && !code.take("::") &&
                         !(code.is_at_any("*&?^\"") && !code.take().empty()))
        break;
    }
    return {};
  }

  [[nodiscard]] Found with_parameters(std::string_view name, CodeReader code) const {
    Found found = named(function, name);
    if (!found || !code.is_at("(") || code.is_at("(*") || name == "synchronized") return {};
    found->is_bare = name.data() == &text_.str()[begin_];
    found->parameters = code.take_group();
    const std::string_view whole = code.since(begin_);
    if (language_.has(here_documents))
      return trim(found->parameters) == "()" && code.is_at_any("{(") && found->is_bare ? found
                                                                                       : Found();
    const bool has_tail = code.is_at_any("{;:") ||
                          (is_script() ? code.line_breaks() > 0 && scope_ == Scope::type
                                       : code.is_at_any("&=[") || code.is_at("->") ||
                                             has_item(trailing_words, code.next()) ||
                                             (is_in_capitals(code.next()) && !found->is_bare));
    if (found->parameters.empty() || !has_tail || code.is_at("==")) return {};
    const Ending ending = read_tail(code, *found);
    // C++ writes `= default` or `= 0` for a body. In other languages, that is an assignment.
    const bool is_assigned = ending == Ending::body && code.is_at("=") && !code.is_at("=>");
    const bool is_declared =
        ending == Ending::no_body && scope_ == Scope::type && (!found->is_bare || is_script());
    if (is_assigned
            ? !language_.has(cpp_raw_strings) || (scope_ != Scope::type && !code.is_at("= default"))
            : ending != Ending::body && !is_declared)
      return {};
    if (!found->is_bare || is_script()) return found;
    // The last of a constructor's initializers, or a call such as `list.each(x) {`.
    const std::string_view above = index_ > 0 ? trim_end(text_.line(index_ - 1)) : "";
    if (above.ends_with(',') || above.ends_with(" :") ||
        (name.find('.') != name.npos && scope_ != Scope::type))
      return {};
    // A macro such as TEST(Suite, Case) is only told from the next by its arguments.
    if (is_in_capitals(name) && found->parameters != "()") {
      found->kind = name.find("TEST") != name.npos ? test : function;
      found->name = whole;
      found->head = found->parameters = {};
    }
    return found;
  }

  /// As in `LIMIT = 5`, `static const char *names[] = {` or, in a type, `int Size { get`.
  [[nodiscard]] Found constant_or_property(CodeReader code) const {
    if (scope_ == Scope::outermost && indentation(text_.line(index_)) > 0 && !is_c_like() &&
        language_.layout != LayoutRules::go)
      return {};
    Definition found = {constant, {}, index_};
    std::size_t names = 0;
    bool is_fixed = false;
    while (is_in_first_line(code) && (code.is_at_name() || code.is_at_any("*&?<["))) {
      if (has_item(statement_words, code.next())) return {};
      const std::string_view word = code.take_path();
      if (word.empty() && code.take_group().empty()) code.take();
      const bool is_modifier = has_item(common_modifiers, word) || word == "constexpr";
      is_fixed = is_fixed || has_item("__version__ const constexpr final let static val var", word);
      // Only in C's family does the type come first.
      if (!word.empty() && !is_modifier && (names++ == 0 || is_c_like() || code.is_at(":")))
        found.name = word;
    }
    if (found.name.empty() || !code.is_at_any(":={") || code.is_at("==") ||
        read_tail(code, found) != Ending::body)
      return {};
    if (code.is_at("{") || code.is_at("=>")) {
      found.kind = function;
      const bool has_properties = language_.has(directives) && !language_.has(cpp_raw_strings);
      return has_properties && scope_ == Scope::type && (names > 1 || is_fixed) ? found : Found();
    }
    const bool is_outermost = scope_ == Scope::outermost && indentation(text_.line(index_)) == 0;
    return (is_in_capitals(found.name) && found.name.size() > 1) || (is_fixed && is_outermost)
               ? found
               : Found();
  }

  [[nodiscard]] Found macro(CodeReader code) const {
    if (scope_ == Scope::any || !code.take("#") || !code.take("define")) return {};
    const std::string_view name = code.take();
    // One without a value is most often the guard of a header.
    return code.line_breaks() == 0 && !code.next().empty() ? named(constant, name) : Found();
  }

  /// As in `it("title", () => {`, `test "title" do` or `test_expect_success 'title' '`.
  [[nodiscard]] Found titled_test(CodeReader code) const {
    std::string_view method = code.take_path(".");
    const std::string_view word = take_field(method, '.');
    // In JavaScript, `it.skip(`. In Go, `t.Run(`.
    if (word == "t" ? !has_item("Run test", method) : !has_item(test_words, word)) return {};
    // Prerequisites or a table of cases may stand before the title.
    if (CodeReader ahead = code; !ahead.take_group().empty() && ahead.is_at("(")) code = ahead;
    code.take("(");
    while (is_in_first_line(code) && (code.is_at_name() || code.is_at_any(",!"))) code.take();
    if (!code.is_at_any("\"'`")) return {};
    std::string_view rest = text_.str().substr(code.next_offset() + 1, longest_first_line);
    rest = take_field(rest, '\n');
    std::size_t size = 0;
    while (size < rest.size() && rest[size] != code.next().front())
      size += rest[size] == '\\' ? 2 : 1;
    if (size >= rest.size()) return {};
    const std::string_view after = trim_end(rest.substr(size + 1));
    const bool has_body = after.find("=>") != after.npos || after.find("func") != after.npos ||
                          after.ends_with('{') || after.ends_with(" do") || after.ends_with('\\') ||
                          after == " '" || (word.starts_with("test_") && after.starts_with(" ")) ||
                          (after == "," && is_script()) ||
                          (is_in_capitals(word) && after.ends_with(')'));
    return has_body ? named(test, rest.substr(0, size)) : Found();
  }

  /// SQL's `CREATE TABLE name` and CMake's `function(name`.
  [[nodiscard]] Found after_command(CodeReader code) const {
    const std::string command = lower_case(code.take());
    if (has_item("function macro", command) && code.take("("))
      return named(function, code.take_path());
    DefinitionKind kind = type;
    for (bool is_known = false; command == "create";) {
      const std::string_view name = code.take_path();
      const std::string word = lower_case(name);
      if (name.empty() || (is_known && !has_item("exists if not", word))) return named(kind, name);
      if (has_item("function procedure trigger", word)) kind = function;
      is_known = is_known || has_item("function procedure table trigger type view", word);
    }
    return {};
  }

  [[nodiscard]] Found in_haskell(CodeReader code) const {
    if (indentation(text_.line(index_)) > 0) return {};
    const std::string_view word = code.take_path(".");
    if (has_item("data newtype type", word)) return named(type, code.take_path("."));
    return code.is_at("::") ? named(function, word) : Found();
  }

  /// `- (void)name:(int)value {`
  [[nodiscard]] Found objective_c_method(CodeReader code) const {
    const std::string_view line = trim_end(text_.line(index_));
    if (!language_.has(directives) || indentation(line) > 0 || line.ends_with(';')) return {};
    code.take();
    return code.is_at("(") && !code.take_group().empty() ? named(function, code.take_path(""))
                                                         : Found();
  }

  const Text& text_;
  const Language& language_;
  const Syntax& syntax_;
  LineIndex index_;
  Scope scope_;
  ByteOffset begin_ = 0;  // Of the head, after any attributes.
};

}  // namespace

std::optional<Definition> code_definition_at(const Text& text, const Language& language,
                                             const Syntax& syntax, LineIndex index, Scope scope) {
  const std::string_view line = trim(text.line(index));
  if (line.empty() || line.size() > longest_first_line || is_one_of(line.front(), "{})."))
    return {};
  // Most lines are statements, and of those only one with an arrow or a body defines anything.
  if (line.ends_with(';') && scope == Scope::any && !line.ends_with("};") &&
      line.find("=>") == line.npos) {
    return {};
  }
  return HeadReader(text, language, syntax, index, scope).read();
}

}  // namespace swapdiff
