#include "document/languages.h"

#include <algorithm>
#include <array>
#include <string>
#include <unordered_map>

#include "document/characters.h"
#include "document/words.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

using enum LayoutRules;

constexpr std::string_view c_keywords =
    "auto bool break case catch char class concept const consteval constexpr continue decltype "
    "default delete do double else enum explicit extern false final float for friend goto if "
    "inline int long mutable namespace new noexcept nullptr NULL operator override private "
    "protected public register requires return short signed sizeof static struct switch template "
    "this throw true try typedef typename union unsigned using virtual void volatile while";
constexpr std::string_view jvm_keywords =
    "abstract as break case catch class companion continue data def do else enum extends false "
    "final finally for fun if implicit import in interface internal is match new null object open "
    "override package private protected public return sealed super suspend this throw trait true "
    "try val var when while with";
constexpr std::string_view python_keywords =
    "and as assert async await break class continue def del elif else except False finally for "
    "from global if import in is lambda None nonlocal not or pass raise return True try while with "
    "yield";
constexpr std::string_view script_keywords =
    "abstract as async await break case catch class const continue debugger declare default delete "
    "do else enum export extends false finally for from function if implements import in "
    "instanceof interface let new null of private protected public readonly return static super "
    "switch this throw true try type typeof undefined var void while yield";

constexpr std::string_view script_types = "class enum interface module namespace type";

// The columns are those of `Language`.
// clang-format off
constexpr auto languages = std::to_array<Language>({
    {".c .h .cc .cpp .cxx .hh .hpp .hxx .inl .ipp .tcc .cu", free_form,
     "//", "/* */", "\"", "", "", character_literals | cpp_raw_strings | directives | bare_functions,
     c_keywords, "", "class enum namespace struct union"},
    {".java", free_form,
     "//", "/* */", "\"", R"(""" """)", "", character_literals | bare_functions | early_escapes,
     "abstract assert boolean break byte case catch char class continue default do double else enum "
     "extends false final finally float for if implements import instanceof int interface long "
     "native new null package private protected public record return short static super switch "
     "synchronized this throw throws transient true try var void volatile while",
     "", "class enum interface record"},
    {".kt .kts", kotlin,
     "//", "/* */", "\"", "", R"(""" """ ` `)",
     character_literals | nested_comments | dollar_braces, jvm_keywords,
     "constructor fun init", "class interface object"},
    {".go", go,
     "//", "/* */", "\"", "", "` `", character_literals,
     "break case chan const continue default defer else fallthrough false for func go goto if "
     "import interface map nil package range return select struct switch true type var",
     "func", "type"},
    {".rs", free_form,
     "//", "/* */", "", "\" \"", "", character_literals | rust_raw_strings | nested_comments,
     "as async await break const continue crate dyn else enum extern false fn for if impl in let "
     "loop match mod move mut pub ref return self Self static struct super trait true type unsafe "
     "use where while",
     "fn macro_rules", "enum impl mod struct trait type union"},
    {".js .mjs .cjs .jsx .tsx #!node #!nodejs", javascript,
     "//", "/* */", "\" '", "` `", "",
     regex_literals | dollar_braces | jsx | bare_functions | assigned_functions, script_keywords,
     "function", script_types},
    {".ts .mts .cts #!ts-node #!tsx #!deno #!bun", javascript,
     "//", "/* */", "\" '", "` `", "",
     regex_literals | dollar_braces | bare_functions | assigned_functions, script_keywords,
     "function", script_types},
    {".py .pyi .pyw .bzl .bazel SConstruct #!python #!pypy", python,
     "#", "", "\" '", R"(""" """ ''' ''')", "", format_strings, python_keywords,
     "def", "class"},
    {".json .jsonc .ipynb", json,
     "//", "/* */", "\" '", "", "", data | keys, "false null true"},
    {".css", css,
     "", "/* */", "\" '", "", "", css_tokens | data},
    {".md .markdown", markdown,
     "", "", "", "", "", titles | prose},

    {".m .mm", none,
     "//", "/* */", "\"", "", "", character_literals | directives | bare_functions, c_keywords,
     "", "class enum struct union"},
    {".cs", none,
     "//", "/* */", "\"", "", R"(""" """ @" ")", character_literals | directives | bare_functions,
     "abstract as async await base bool break case catch class const continue default do double "
     "else enum false finally for foreach if in int interface internal is long namespace new null "
     "object out override private protected public readonly record ref return sealed static string "
     "struct switch this throw true try typeof using var virtual void while yield",
     "", "class enum interface namespace record struct"},
    {".vue .svelte", none,
     "//", "/* */ <!-- -->", "\" '", "` `", "",
     bare_apostrophes | dollar_braces | bare_functions | assigned_functions, script_keywords,
     "function", script_types},
    {".groovy #!groovy", none,
     "//", "/* */", "\" '", "", R"(""" """ ''' ''')", bare_functions, jvm_keywords,
     "def", "class enum interface trait"},
    {".scala .gradle", none,
     "//", "/* */", "\" '", "", R"(""" """ ''' ''')", nested_comments, jvm_keywords,
     "def", "class enum object trait"},
    {".swift", none,
     "//", "/* */", "\"", R"(""" """)", "", nested_comments | directives,
     "as async await break case catch class continue default defer do else enum extension false for "
     "func guard if import in init internal is let nil override private protocol public return self "
     "static struct super switch throw throws true try var where while",
     "deinit func init subscript", "actor class enum extension protocol struct"},
    {".dart", none,
     "//", "/* */", "\" '", R"(""" """ ''' ''')", "",
     nested_comments | dollar_braces | bare_functions,
     "abstract as async await break case catch class const continue default do else enum extends "
     "false final for if import in is late new null required return static super switch this throw "
     "true try var void while with",
     "", "class enum extension mixin"},
    {".pyx .pxd", none,
     "#", "", "\" '", R"(""" """ ''' ''')", "", 0, python_keywords,
     "cdef cpdef def", "class"},
    {".rb .rake .gemspec Gemfile Rakefile #!ruby", none,
     "#", "", "\" '", "", "", here_documents | regex_literals,
     "alias and begin break case class def do else elsif end ensure false for if in module next nil "
     "not or require rescue return self super then true unless until when while yield",
     "def", "class module"},
    {".php #!php", none,
     "// #", "/* */", "", "\" \" ' '", "", here_documents | bare_apostrophes | hash_attributes,
     "abstract array as break case catch class const continue default do echo else elseif extends "
     "false final finally fn for foreach function if implements interface namespace new null "
     "private protected public return static switch throw trait true try use while",
     "function", "class enum interface trait"},
    {".pl .pm .perl .t #!perl", none,
     "#", "", "\" '", "", "",
     here_documents | regex_literals | comments_start_words | bare_apostrophes,
     "and die do else elsif eq for foreach if last local my ne next not or our package require "
     "return sub undef unless until use while",
     "sub", ""},
    {".lua #!lua #!luajit", none,
     "--", "--[[ ]]", "\" '", "", "[[ ]] [=[ ]=]", assigned_functions,
     "and break do else elseif end false for function goto if in local nil not or repeat return "
     "then true until while",
     "function", ""},
    {".sh .bash .zsh .bashrc .zshrc .profile #!sh #!bash #!zsh #!dash #!ksh #!ash", none,
     "#", "", "", "\" \"", "' '", here_documents | comments_start_words | bare_functions,
     "break case continue do done elif else esac exit export fi for function if in local readonly "
     "return then until while",
     "function", ""},
    {".sql", none,
     "--", "/* */", "\"", "", "' ' $$ $$", any_case,
     "add all alter and as asc begin between by case create default delete desc distinct drop else "
     "end exists foreign from group having in index inner insert into is join key left like limit "
     "not null on or order primary references select set table then union unique update values "
     "view when where with"},
    {".hs #!runghc", none,
     "--", "{- -}", "\"", "", "", character_literals | nested_comments | type_signatures,
     "case class data deriving do else if import in instance let module newtype of then type where"},
    {".scss .less", none,
     "//", "/* */", "\" '", "", "", css_tokens, "", "function mixin"},
    {".html .htm .xhtml", none,
     "", "<!-- -->", "\"", "", "<pre </pre> <textarea </textarea> <script </script>", data},
    {".xml .svg .xsd .xsl .plist .csproj", none,
     "", "<!-- -->", "\"", "", "<![CDATA[ ]]>", data},
    {".toml Cargo.lock poetry.lock uv.lock", none,
     "#", "", "\" '", R"(""" """)", "''' '''", data | tables, "false true"},
    {".yml .yaml", none,
     "#", "", "\" '", "", "", block_scalars | comments_start_words | bare_apostrophes | data | keys,
     "false null true"},
    {".ini .cfg .conf .gitconfig .editorconfig", none,
     "# ;", "", "\"", "", "", comments_start_words | data | tables},
    {".mk .mak Makefile makefile GNUmakefile #!make", none,
     "#", "", "", "", "", comments_start_words,
     "define else endef endif export ifdef ifeq ifndef ifneq include"},
    {".cmake CMakeLists.txt", none,
     "#", "#[[ ]]", "", "\" \"", "[[ ]] [=[ ]=]", any_case,
     "else elseif endforeach endfunction endif endmacro foreach function if macro set"},
    {"Dockerfile", none,
     "#", "", "\" '", "", "", comments_start_words | bare_apostrophes | data,
     "ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE FROM LABEL RUN USER VOLUME WORKDIR"},
    {".rst .adoc .mdx README COPYING LICENSE", none,
     "", "", "`", "", "``` ```", titles | prose},
});
// clang-format on

/// A file that may hold anything: a line is a comment if it would be one in some language.
constexpr Language anything_with(std::uint32_t quirks) {
  return {"",
          none,
          "// # -- ; %",
          "/* */ <!-- -->",
          "",
          "",
          "",
          comments_start_lines | bare_functions | assigned_functions | quirks,
          "",
          "def defp fn fun func function proc sub",
          "class enum interface module object record struct trait"};
}
constexpr Language unknown = anything_with(0);
constexpr Language plain_text = anything_with(titles);

const Language* find_language(std::string_view key) {
  static const auto index = [] {
    std::unordered_map<std::string_view, const Language*> all;
    for (const Language& language : languages) {
      for (std::string_view rest = language.files; !rest.empty();) all[take_item(rest)] = &language;
    }
    return all;
  }();
  const auto found = index.find(key);
  return found != index.end() ? found->second : nullptr;
}

/// "python" for "#!/usr/bin/env -S python3.12 -u".
std::string_view interpreter_of(std::string_view text) {
  if (!take_prefix(text, "#!")) return {};
  for (std::string_view rest = take_field(text, '\n'); !rest.empty();) {
    const std::string_view word = trim(take_item(rest));
    const std::string_view name = file_name(word);
    if (name.empty() || name == "env" || word.starts_with('-') || is_one_of('=', word)) continue;
    return name.substr(0, name.find_last_not_of("0123456789.") + 1);
  }
  return {};
}

}  // namespace

std::span<const Language> all_languages() {
  return languages;
}

const Language& language_of(std::string_view path, std::string_view text) {
  const std::string_view name = file_name(path);
  const std::string_view ending = name.substr(std::min(name.rfind('.'), name.size()));
  // Qt keeps its translations in XML files that end with ".ts".
  const Language* found = find_language(text.starts_with("<?xml") ? ".xml" : name);
  if (found == nullptr) found = find_language(lower_case(ending));
  if (found == nullptr) found = find_language(std::string("#!").append(interpreter_of(text)));
  if (found != nullptr) return *found;
  return ending.empty() || ending == ".txt" ? plain_text : unknown;
}

}  // namespace swapdiff
