#include <gmock/gmock.h>

#include "git/oracle.h"

namespace swapdiff::test {
namespace {

using testing::HasSubstr;

class GitDamage : public EachBackend {
 protected:
  GitDamage() {
    for (const char* version : {"old", "new"}) {
      repo.write("dir/file", lines_about(version, 200));
      repo.commit();
    }
  }

  static std::string loose_path(const std::string& id) {
    return ".git/objects/" + id.substr(0, 2) + '/' + id.substr(2);
  }

  void replace(const std::string& path, const std::string& content) {
    repo.remove(path);
    repo.write(path, content);
  }
};
SWAPDIFF_ON_EACH_BACKEND(GitDamage);

TEST_P(GitDamage, AMissingOrCorruptObjectIsNamed) {
  for (const char* name : {"HEAD:dir/file", "HEAD:dir", "HEAD~"}) {
    const std::string id = repo.id_of(name);
    const Words words = {repo.id_of("HEAD~"), "HEAD"};
    const std::string intact = repo.read(loose_path(id));
    std::string flipped = intact;
    flipped[intact.size() - 8] ^= 0x10;
    repo.remove(loose_path(id));
    EXPECT_THAT(error_of(repo, words), HasSubstr(id));
    for (const std::string& damaged : {std::string(), std::string("not zlib"), flipped,
                                       intact.substr(0, intact.size() - 10), intact.substr(0, 9)}) {
      replace(loose_path(id), damaged);
      EXPECT_THAT(error_of(repo, words), HasSubstr(id)) << name << ' ' << damaged.size();
    }
    replace(loose_path(id), intact);
  }
}

TEST_P(GitDamage, ADamagedPackNamesTheObject) {
  const std::string id = repo.id_of("HEAD:dir/file");
  std::string name = repo.git({"pack-objects", "-q", ".git/objects/pack/pack"}, id + '\n');
  name.pop_back();
  repo.remove(loose_path(id));
  const std::string path = ".git/objects/pack/pack-" + name + ".pack";
  replace(path, repo.read(path).replace(100, 8, "DAMAGED!"));
  EXPECT_THAT(error_of(repo, {"HEAD~", "HEAD"}), HasSubstr(id));
}

TEST_P(GitDamage, AMalformedTreeIsNamed) {
  for (const std::string& content : {std::string("100644 no-end"), std::string("100644 a\0id", 11),
                                     std::string("mode a\0", 7) + std::string(32, 'x')}) {
    std::string id =
        repo.git({"hash-object", "-w", "--literally", "-t", "tree", "--stdin"}, content);
    id.pop_back();
    EXPECT_THAT(error_of(repo, {"HEAD", id}), HasSubstr(id));
  }
}

TEST_P(GitDamage, ADamagedIndexIsAnError) {
  replace(".git/index", "DIRC" + std::string(100, 'x'));
  EXPECT_THAT(error_of(repo, {}), HasSubstr("index"));
}

TEST_P(GitDamage, ABrokenHeadIsNotTakenForAnUnbornBranch) {
  const std::string id = repo.id_of("HEAD");
  repo.remove(loose_path(id));
  EXPECT_THAT(error_of(repo, {"--cached"}), HasSubstr(id));
}

TEST_P(GitDamage, ComparingWritesNothing) {
  repo.write(".gitattributes", "* text eol=crlf diff=plain\n");
  repo.git({"config", "diff.plain.textconv", "cat"});
  repo.git({"config", "diff.plain.cachetextconv", "true"});
  repo.write("touched", "same\n");
  repo.commit();
  repo.check({"touch", "-d", "2020-01-01", "touched"});
  repo.write("dir/file", "edited\r\n");
  const auto snapshot = [&] { return repo.check({"find", ".git", "-printf", "%p %s %T@\n"}); };
  const std::string before = snapshot();
  for (const Words& words : std::vector<Words>{{}, {"HEAD"}, {"--cached", "HEAD~2"}}) {
    EXPECT_FALSE(compare(repo, words).empty());
  }
  EXPECT_EQ(walk(repo, {}).size(), 3U);
  EXPECT_EQ(snapshot(), before);
}

}  // namespace
}  // namespace swapdiff::test
