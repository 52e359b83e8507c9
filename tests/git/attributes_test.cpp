#include "git/paths/attributes.h"

#include <gmock/gmock.h>

#include "git/oracle.h"

namespace swapdiff::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string as_check_attr_prints(const git::AttributeValue& value) {
  const Words states = {"unspecified", "set", "unset", value.text};
  return states[static_cast<int>(value.state)];
}

TEST(GitAttributeFiles, AgreeWithCheckAttr) {
  ScratchRepository repo;
  repo.write("../home/.config/git/attributes", "* z=user\n[attr]both x y\n*.md both\n");
  repo.write(".gitattributes",
             "\xEF\xBB\xBF*.c x=1 y\r\n"
             "  # comment x\n"
             "[attr]nested both -z\n"
             "/top.c x=top !y\n"
             "dir/ x=never\n"
             "dir/* y=child\n"
             "**/deep/** z=deep\n"
             "a/**/b.txt nested\n"
             "\"with space\\t\\303\\251\" x=quoted\n"
             "!negated x\n"
             "\\#hash x=hash\n"
             "[A-C]?.[[:digit:]] x=class\n"
             "invalid x b@d\n"
             "*.bin binary x x=last -nested\n");
  repo.write("dir/.gitattributes", "*.c -x\n[attr]local y=no\nsub/*.c local x=sub\n");
  repo.write(".git/info/attributes", "forced.c x=info\n");
  for (const char* ignore_case : {"false", "true"}) {
    repo.git({"config", "core.ignoreCase", ignore_case});
    const EnterSandbox inside(repo);
    const Config config = Config::load();
    git::Attributes attributes(git::find_directories(config), config);
    for (const std::string path :
         {"a.c", "A.C", "top.c", "other/top.c", "dir/a.c", "dir/sub/a.c", "dir/sub/more/a.c",
          "dir/forced.c", "x/deep/y/z", "deep", "a/b.txt", "a/1/2/b.txt", "with space\t\xC3\xA9",
          "negated", "#hash", "Bx.1", "invalid", "a.bin", "read.md"}) {
      std::string ours;
      for (const char* name : {"x", "y", "z", "diff"}) {
        ours += path + '\0' + name + '\0' + as_check_attr_prints(attributes.of(path)[name]) + '\0';
      }
      EXPECT_EQ(ours, repo.git({"check-attr", "-z", "x", "y", "z", "diff", "--", path}));
    }
  }
}

class GitAttributes : public EachBackend {
 protected:
  std::string new_content(const Words& words) {
    return std::string(compare(repo, words).at(0).new_file->content.view());
  }
};
SWAPDIFF_ON_EACH_BACKEND(GitAttributes);

TEST_P(GitAttributes, DeclareFilesBinaryOrText) {
  repo.write(".gitattributes", "a -diff\nb binary\nc diff\nd diff=opaque\n");
  repo.git({"config", "diff.opaque.binary", "true"});
  repo.commit();
  for (const char* name : {"a", "b", "c", "d", "e"}) repo.write(name, name);
  repo.git({"add", "."});
  repo.remove(".gitattributes");  // The staged one counts then.
  const auto kinds = [&](const SourceOptions& options) {
    std::vector<ContentKind> result;
    for (const auto& pair : compare(repo, {"--cached"}, options))
      result.push_back(pair.content_kind);
    return result;
  };

  EXPECT_THAT(kinds({}), ElementsAre(ContentKind::binary, ContentKind::binary, ContentKind::text,
                                     ContentKind::binary, ContentKind::detect));
  EXPECT_THAT(kinds({.force_text = true}), testing::Each(ContentKind::text));
}

TEST_P(GitAttributes, Textconv) {
  repo.write(".gitattributes", "*.x diff=shout\n");
  repo.write_executable("shout",
                        "#!/bin/sh\ntr -d '\\0' <\"$1\" | tr a-z A-Z; echo \"${1##*.}\"\n");
  repo.git({"config", "diff.shout.textconv", "./shout"});
  repo.git({"config", "diff.shout.cachetextconv", "true"});
  const std::string path = "dir/it's $HOME.x";
  repo.write(path, std::string("o\0ld\n", 5));
  repo.commit();
  repo.write(path, "new\n");
  repo.change_directory("dir");

  const FilePair pair = compare(repo, {}).at(0);
  EXPECT_EQ(pair.old_file->content.view(), "OLD\nx\n");
  EXPECT_EQ(pair.new_file->content.view(), "NEW\nx\n");
  EXPECT_EQ(pair.content_kind, ContentKind::text);
  EXPECT_EQ(new_content({"-R"}), "OLD\nx\n");
  EXPECT_EQ(compare(repo, {}, {.textconv = false}).at(0).new_file->content.view(), "new\n");
  EXPECT_EQ(repo.git({"for-each-ref", "refs/notes"}), "");
  repo.git({"config", "diff.shout.textconv", "false"});
  EXPECT_THAT(error_of(repo, {}), HasSubstr("'false' failed on '" + path + "'"));
}

TEST_P(GitAttributes, LineEndsAreConvertedAsForACommit) {
  repo.write("kept", "one\r\n");
  repo.commit();
  repo.write("auto", "one\n");
  repo.write("declared", "one\n");
  repo.write("exempt", "one\n");
  repo.write(".gitattributes", "declared eol=crlf\nexempt -text\n");
  repo.commit();
  for (const char* name : {"auto", "declared", "exempt"}) repo.write(name, "one\r\n");
  EXPECT_THAT(name_status(compare(repo, {})), ElementsAre("M auto", "M exempt"));
  repo.git({"config", "core.autocrlf", "true"});
  EXPECT_THAT(name_status(compare(repo, {})), ElementsAre("M exempt"));
  for (const char* name : {"auto", "kept"}) repo.write(name, "two\r\n");
  EXPECT_EQ(new_content({"auto"}), "two\n");
  // Git leaves alone a file that was committed with CRLF.
  EXPECT_EQ(new_content({"kept"}), "two\r\n");
  expect_same_as_git(repo, {});
}

TEST_P(GitAttributes, FiltersIdentAndEncoding) {
  repo.write(".gitattributes",
             "filtered filter=case diff=plain\nident ident\nwide working-tree-encoding=UTF-16LE\n");
  repo.git({"config", "filter.case.clean", "tr A-Z a-z"});
  repo.git({"config", "filter.case.smudge", "tr a-z A-Z"});
  repo.write("filtered", "ONE\n");
  repo.write("ident", "$Id$\n");
  repo.write("wide", std::string("a\0\n\0", 4));
  repo.commit();
  repo.remove("ident");
  repo.git({"checkout", "ident"});
  repo.check({"touch", "-d", "2020-01-01", "filtered", "ident", "wide"});
  EXPECT_THAT(name_status(compare(repo, {})), ElementsAre());

  repo.write("filtered", "TWO\n");
  repo.write("ident", repo.read("ident") + "more\n");
  repo.write("wide", std::string("b\0\n\0", 4));
  EXPECT_EQ(new_content({"filtered"}), "two\n");
  EXPECT_EQ(new_content({"ident"}), "$Id$\nmore\n");
  EXPECT_EQ(new_content({"wide"}), "b\n");
  expect_same_as_git(repo, {"HEAD"});
  // Textconv is given each side as it would be checked out.
  repo.git({"config", "diff.plain.textconv", "cat"});
  EXPECT_EQ(new_content({"filtered"}), "TWO\n");
  EXPECT_EQ(new_content({"-R", "filtered"}), "ONE\n");
}

}  // namespace
}  // namespace swapdiff::test
