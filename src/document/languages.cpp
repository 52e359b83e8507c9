#include "document/languages.h"

#include <algorithm>
#include <array>
#include <unordered_map>

namespace swapdiff {
namespace {

using enum Breaks;
using enum Gaps;

constexpr bool indented = true;
constexpr bool free_form = false;

constexpr std::string_view script_keywords =
    "abstract as async await break case catch class const continue debugger declare default delete "
    "do else enum export extends false finally for from function if implements import in "
    "instanceof interface let new null of private protected public readonly return static super "
    "switch this throw true try type typeof undefined var void while yield";

constexpr Language unknown = {
    "",       "// #",      "/* */", "\" '", "", "", marks_start_words | bare_apostrophes,
    indented, in_brackets, fixed};

// clang-format off
constexpr auto languages = std::to_array<Language>({
    {".c .h .cc .cpp .cxx .hh .hpp .hxx .inl .ipp .tcc .cu .m .mm",
     "//", "/* */", "\"", "", "", character_literals | raw_strings | directives,
     free_form, anywhere, optional,
     "auto bool break case catch char class concept const consteval constexpr continue decltype "
     "default delete do double else enum explicit extern false final float for friend goto if inline "
     "int long mutable namespace new noexcept nullptr NULL operator override private protected "
     "public register requires return short signed sizeof static struct switch template this throw "
     "true try typedef typename union unsigned using virtual void volatile while"},
    {".java", "//", "/* */", "\"", R"(""" """)", "", character_literals,
     free_form, anywhere, optional,
     "abstract assert boolean break byte case catch char class continue default do double else enum "
     "extends false final finally float for if implements import instanceof int interface long "
     "native new null package private protected public record return short static super switch "
     "synchronized this throw throws transient true try var void volatile while"},
    {".cs", "//", "/* */", "\"", "", R"(""" """ @" ")", character_literals | directives,
     free_form, anywhere, optional,
     "abstract as async await base bool break case catch class const continue default do double "
     "else enum false finally for foreach if in int interface internal is long namespace new null "
     "object out override private protected public readonly record ref return sealed static string "
     "struct switch this throw true try typeof using var virtual void while yield"},
    {".kt .kts .scala .groovy .gradle", "//", "/* */", "\" '", "", R"(""" """ ''' ''')",
     nested_comments, free_form, mid_statement, optional,
     "abstract as break case catch class companion continue data def do else enum extends false "
     "final finally for fun if implicit import in interface internal is match new null object open "
     "override package private protected public return sealed super suspend this throw trait true "
     "try val var when while with"},
    {".swift", "//", "/* */", "\"", R"(""" """)", "", nested_comments | directives,
     free_form, mid_statement, padding,
     "as async await break case catch class continue default defer do else enum extension false for "
     "func guard if import in init internal is let nil override private protocol public return self "
     "static struct super switch throw throws true try var where while"},
    {".dart", "//", "/* */", "\" '", R"(""" """ ''' ''')", "", nested_comments,
     free_form, anywhere, optional,
     "abstract as async await break case catch class const continue default do else enum extends "
     "false final for if import in is late new null required return static super switch this throw "
     "true try var void while with"},
    {".go", "//", "/* */", "\"", "", "` `", character_literals, free_form, mid_statement, optional,
     "break case chan const continue default defer else fallthrough false for func go goto if "
     "import interface map nil package range return select struct switch true type var"},
    {".rs", "//", "/* */", "", "\" \"", "", character_literals | raw_strings | nested_comments,
     free_form, anywhere, optional,
     "as async await break const continue crate dyn else enum extern false fn for if impl in let "
     "loop match mod move mut pub ref return self Self static struct super trait true type unsafe "
     "use where while"},
    {".js .mjs .cjs .ts .mts .cts", "//", "/* */", "\" '", "` `", "", regex_literals,
     free_form, mid_statement, optional, script_keywords},
    {".jsx .tsx", "//", "/* */", "\" '", "` `", "", regex_literals | bare_apostrophes,
     free_form, mid_statement, padding, script_keywords},
    {".py .pyi .pyx .bzl .bazel SConstruct", "#", "", "\" '", R"(""" """ ''' ''')", "", 0,
     indented, in_brackets, optional,
     "and as assert async await break class continue def del elif else except False finally for "
     "from global if import in is lambda None nonlocal not or pass raise return True try while with "
     "yield"},
    {".rb .rake .gemspec Gemfile Rakefile", "#", "", "", "\" \" ' '", "",
     here_documents | regex_literals, free_form, in_brackets, padding,
     "alias and begin break case class def do else elsif end ensure false for if in module next nil "
     "not or require rescue return self super then true unless until when while yield"},
    {".php", "// #", "/* */", "", "\" \" ' '", "", here_documents | bare_apostrophes,
     free_form, anywhere, padding,
     "abstract array as break case catch class const continue default do echo else elseif extends "
     "false final finally fn for foreach function if implements interface namespace new null "
     "private protected public return static switch throw trait true try use while"},
    {".pl .pm .perl .t", "#", "", "\" '", "", "",
     here_documents | regex_literals | marks_start_words | bare_apostrophes,
     free_form, in_brackets, elastic,
     "and die do else elsif eq for foreach if last local my ne next not or our package require "
     "return sub undef unless until use while"},
    {".lua", "--", "--[[ ]]", "\" '", "", "[[ ]] [=[ ]=]", 0, free_form, anywhere, optional,
     "and break do else elseif end false for function goto if in local nil not or repeat return "
     "then true until while"},
    {".sh .bash .zsh .bashrc .zshrc .profile", "#", "", "", "\" \"", "' '",
     here_documents | marks_start_words, free_form, nowhere, elastic,
     "break case continue do done elif else esac exit export fi for function if in local readonly "
     "return then until while"},
    {".sql", "--", "/* */", "\"", "", "' ' $$ $$", any_case, free_form, anywhere, padding,
     "add all alter and as asc begin between by case create default delete desc distinct drop else "
     "end exists foreign from group having in index inner insert into is join key left like limit "
     "not null on or order primary references select set table then union unique update values "
     "view when where with"},
    {".hs", "--", "{- -}", "\"", "", "", character_literals | nested_comments,
     indented, nowhere, fixed,
     "case class data deriving do else if import in instance let module newtype of then type where"},
    {".css .scss .less", "", "/* */", "\" '", "", "", styles, free_form, anywhere, padding},
    {".html .htm .xhtml", "", "<!-- -->", "\"", "",
     "<pre </pre> <textarea </textarea> <script </script>", 0, free_form, anywhere, elastic},
    {".xml .svg .xsd .xsl .plist .csproj", "", "<!-- -->", "\"", "", "<![CDATA[ ]]>", 0,
     free_form, nowhere, fixed},
    {".json .jsonc .ipynb", "//", "/* */", "\"", "", "", 0, free_form, anywhere, optional,
     "false null true"},
    {".toml Cargo.lock poetry.lock uv.lock", "#", "", "\" '", R"(""" """)", "''' '''", 0,
     free_form, in_brackets, optional, "false true"},
    {".yml .yaml", "#", "", "\" '", "", "", block_scalars | marks_start_words | bare_apostrophes,
     indented, nowhere, fixed, "false null true"},
    {".ini .cfg .conf .gitconfig .editorconfig", "# ;", "", "\"", "", "", marks_start_words,
     indented, nowhere, fixed},
    {".mk .mak Makefile makefile GNUmakefile", "#", "", "", "", "", marks_start_words,
     indented, nowhere, fixed, "define else endef endif export ifdef ifeq ifndef ifneq include"},
    {".cmake CMakeLists.txt", "#", "#[[ ]]", "", "\" \"", "[[ ]] [=[ ]=]", any_case,
     free_form, in_brackets, elastic,
     "else elseif endforeach endfunction endif endmacro foreach function if macro set"},
    {"Dockerfile", "#", "", "\" '", "", "", marks_start_words | bare_apostrophes,
     indented, nowhere, fixed,
     "ADD ARG CMD COPY ENTRYPOINT ENV EXPOSE FROM LABEL RUN USER VOLUME WORKDIR"},
    {".md .markdown .rst .adoc .txt README COPYING LICENSE", "", "", "`", "",
     "``` ``` ~~~ ~~~", 0, indented, mid_paragraph, elastic},
});
// clang-format on

std::unordered_map<std::string_view, const Language*> index_by_name() {
  std::unordered_map<std::string_view, const Language*> index;
  for (const Language& language : languages) {
    for (std::string_view rest = language.files; !rest.empty();) index[take_item(rest)] = &language;
  }
  return index;
}

}  // namespace

const Language& language_of(std::string_view path) {
  static const auto index = index_by_name();
  const std::string_view name = path.substr(path.rfind('/') + 1);
  auto found = index.find(name);
  if (found == index.end()) found = index.find(name.substr(std::min(name.rfind('.'), name.size())));
  return found != index.end() ? *found->second : unknown;
}

std::string_view take_item(std::string_view& list) {
  const std::string_view item = list.substr(0, list.find(' '));
  list.remove_prefix(std::min(item.size() + 1, list.size()));
  return item;
}

}  // namespace swapdiff
