#include <gmock/gmock.h>

#include "git/oracle.h"

namespace swapdiff::test {
namespace {

/// Every file differs between each two of HEAD~, HEAD, the index and the work tree.
class GitPathspec : public EachBackend {
 protected:
  GitPathspec() {
    repo.write(".gitattributes", "*.h header\nsrc/*.c kind=source\n");
    for (const std::string version : {"1", "2", "3", "4"}) {
      for (const std::string path : {"a.c", "a*c", "Big.C", "src.c", "src/a.c", "src/a.h",
                                     "src/deep/er/b.c", "srcs/c.c", "d[i]r/x", "dir/x"}) {
        repo.write(path, path + version);
      }
      if (version < "3") repo.commit();
      if (version == "3") repo.git({"add", "."});
    }
  }

  void expect_same_paths(const Words& pathspecs) {
    for (Words words : std::vector<Words>{{"HEAD~", "HEAD"}, {"--cached"}, {}, {"HEAD"}}) {
      words.emplace_back("--");
      words.insert(words.end(), pathspecs.begin(), pathspecs.end());
      std::string paths;
      for (const FilePair& pair : compare(repo, words)) paths += pair.new_file->path + '\n';
      words.insert(words.begin(), {"diff", "--name-only"});
      EXPECT_EQ(paths, repo.git(words)) << testing::PrintToString(words);
    }
  }
};
SWAPDIFF_ON_EACH_BACKEND(GitPathspec);

TEST_P(GitPathspec, FromTheTop) {
  for (const char* pathspec : {".",
                               "src",
                               "src/",
                               "sr",
                               "a.c/",
                               "src//deep/../a.c",
                               "*.c",
                               "src*",
                               "s?c/*.h",
                               "a*c",
                               "a\\*c",
                               "[ab].c",
                               "[!a]*",
                               "*/er/*",
                               "d[i]r",
                               "d[i]r/x",
                               ":!src",
                               ":^*.c",
                               ":(exclude)src/deep",
                               ":(literal)a*c",
                               ":(glob)*.c",
                               ":(glob)**/*.c",
                               ":(glob)src/**",
                               ":(glob)src/**/b.c",
                               ":(glob)s*/*.c",
                               ":(icase)big.c",
                               ":(icase)SRC/*.H",
                               ":(glob,icase)*.c",
                               ":/",
                               ":",
                               ":(attr:header)",
                               ":(attr:kind=source)src",
                               ":(attr:!header)"}) {
    expect_same_paths({pathspec});
  }
  expect_same_paths({"src", "a.c", ":!*.h"});
  expect_same_paths({repo.path("src/deep")});
}

TEST_P(GitPathspec, FromASubdirectory) {
  repo.change_directory("src");
  expect_same_paths({});
  for (const char* pathspec : {".", "..", "a.c", "*.c", "../*.c", "../srcs", ":/a.c", ":(top)dir",
                               ":!a.c", ":/!src", ":(icase)A.C", ":(glob)*"}) {
    expect_same_paths({pathspec});
  }
  repo.change_directory("d[i]r");
  expect_same_paths({"*"});
}

TEST_P(GitPathspec, ThroughALinkToTheWorkTree) {
  repo.symlink("../link", repo.path());
  expect_same_paths({repo.path("../link/src")});
}

TEST_P(GitPathspec, GlobalOptions) {
  for (const char* variable : {"GIT_LITERAL_PATHSPECS", "GIT_GLOB_PATHSPECS",
                               "GIT_NOGLOB_PATHSPECS", "GIT_ICASE_PATHSPECS"}) {
    repo.set_variable(variable, "1");
    expect_same_paths({"a*c", "*.c", ":/dir"});
    repo.set_variable(variable, std::nullopt);
  }
}

TEST_P(GitPathspec, RelativeAndOrderFile) {
  repo.write("../order", "# Headers first\n*.h\n\nsrc/deep\ndir\n");
  repo.git({"config", "diff.orderFile", "../order"});
  repo.change_directory("src");
  expect_same_paths({});
  repo.git({"config", "diff.relative", "true"});
  expect_same_paths({});
}

}  // namespace
}  // namespace swapdiff::test
