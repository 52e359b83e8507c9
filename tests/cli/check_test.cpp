// --check-moves-only must fail closed.
#include <functional>
#include <random>

#include "cli/fixture.h"

namespace swapdiff::test {
namespace {

class CheckTest : public ProgramTest {
 protected:
  [[nodiscard]] ProcessResult check_moves(const Words& selection, const Words& config = {}) const {
    return run(Words{"git"} + config + Words{"swapdiff", "--check-moves-only"} + selection);
  }

  void set_submodules(char first, char second) {
    git({"update-index", "--add", "--cacheinfo", "160000," + std::string(40, first) + ",module",
         "--cacheinfo", "160000," + std::string(40, second) + ",other"});
  }

  /// Stages all but the submodules, which have no work tree.
  void stage() const { git({"add", "--all", "--", ":!module", ":!other"}); }
  void commit_staged() const { git({"commit", "--quiet", "--allow-empty", "--message=A change"}); }

  void start_with_every_kind_of_entry() {
    for (const std::string name : {"main.txt", "topic.txt", "edited.txt", "folder/kept.txt"}) {
      write(name, lines(name, 12));
    }
    write("converted.x", lines("converted", 3));
    write("image.bin", std::string("\0one", 4));
    symlink("link", "/etc/application/production.conf");
    symlink("twin", "/etc/application/development.conf");
    write(".gitattributes", "*.x diff=blind\n");
    write(".gitmodules", "[submodule \"module\"]\npath = module\nurl = ./m\nignore = all\n");
    stage();
    set_submodules('1', '2');
    commit_staged();
    git({"tag", "base"});
  }

  void move_a_line_of(const std::string& name) const {
    const std::string text = read(name);
    const std::size_t cut = text.find('\n') + 1;
    write(name, text.substr(cut) + text.substr(0, cut));
  }

  /// Changes the work tree or the index in a way that is no move.
  void smuggle(std::size_t kind) {
    const std::vector<std::function<void()>> edits = {
        [&] { write("edited.txt", read("edited.txt") + "x\n"); },
        [&] { write("edited.txt", read("edited.txt").substr(1)); },
        [&] { write("edited.txt", " " + read("edited.txt")); },
        [&] { write("converted.x", read("converted.x") + "x\n"); },
        [&] { write("image.bin", std::string("\0two", 4)); },
        [&] { write("empty", ""); },
        [&] { write("copy.txt", read("edited.txt")); },
        [&] { remove("edited.txt"); },
        [&] {
          check({"chmod", "+x", "edited.txt"});
        },
        [&] {
          check({"sh", "-c", "mv edited.txt run && chmod +x run"});
        },
        [&] {
          check({"sh", "-c", R"(printf '\357\273\277' | cat - edited.txt >marked; rm edited.txt)"});
        },
        [&] {
          check({"sh", "-c", "mv link spare && mv twin link && mv spare twin"});
        },
        [&] {
          check({"sh", "-c", "printf %s $(readlink link) >plain && rm link"});
        },
        [&] { set_submodules('2', '1'); },
        [&] { set_submodules('3', '2'); },
    };
    edits.at(kind)();
  }
  static constexpr std::size_t kinds_of_edit = 15;

  /// A topic branch of three commits of moves, of which the second merges main.
  void make_topic(const std::function<void(std::size_t)>& before_commit) {
    git({"checkout", "--quiet", "-B", "topic", "base"});
    for (std::size_t place = 0; place < 3; ++place) {
      if (place == 1) {
        git({"merge", "--quiet", "--no-commit", "--no-ff", "main"});
      } else {
        move_a_line_of("topic.txt");
      }
      before_commit(place);
      stage();
      commit_staged();
    }
  }
};

TEST_F(CheckTest, FailsAfterAnyEditAnywhereInARangeUnderAnyDisplaySetting) {
  const std::vector<std::string> settings = {"diff.relative=true",
                                             "diff.ignoreSubmodules=all",
                                             "submodule.module.ignore=all",
                                             "diff.renames=false",
                                             "diff.renames=copies",
                                             "diff.blind.textconv=true",
                                             "swapdiff.unit=word",
                                             "swapdiff.moves=false",
                                             "swapdiff.format=json",
                                             "log.diffMerges=off",
                                             "diff.context=0",
                                             "log.showRoot=false"};
  const std::vector<Words> selections = {{"log", "main..topic"},
                                         {"show", "main..topic"},
                                         {"show", "-4"},
                                         {"log", "main..topic", "--", ":/"},
                                         {"main...topic"}};
  start_with_every_kind_of_entry();
  move_a_line_of("main.txt");
  stage();
  commit_staged();
  const bool can_merge_again = run({"git", "show", "--remerge-diff"}).status == 0;
  make_topic([](std::size_t /*place*/) {});
  for (const Words& selection : selections) {
    EXPECT_TRUE(!can_merge_again || check_moves(selection).status == 0) << selection[0];
  }

  std::mt19937 random(1);
  for (std::size_t round = 0; round < 3 * kinds_of_edit; ++round) {
    make_topic([&](std::size_t place) {
      if (place == round % 3) smuggle(round / 3);
    });
    for (const Words& selection : selections) {
      Words config = {"-C", "folder"};
      for (const std::string& setting : settings) {
        if (random() % 2 == 0) config = config + Words{"-c", setting};
      }
      EXPECT_EQ(check_moves(selection, config).status, 1)
          << "round " << round << ": " << testing::PrintToString(config + selection);
    }
  }
}

TEST_F(CheckTest, FailsOnABlankLineThatCutsAContinuedLine) {
  const std::string block = lines("echo a line that moves", 3);
  write("clean.sh", block + lines("echo stays", 9) + "rm -r build \\\n  --interactive\n");
  commit();
  write("clean.sh", lines("echo stays", 9) + "rm -r build \\\n  --interactive\n\n" + block);
  EXPECT_EQ(check_moves({}).status, 0);
  write("clean.sh", lines("echo stays", 9) + "rm -r build \\\n\n" + block + "  --interactive\n");
  EXPECT_EQ(check_moves({}).status, 1);
}

TEST_F(CheckTest, NamesWhatAMergeDropped) {
  write("file", "one\n");
  commit();
  git({"branch", "topic"});
  write("file", "a fix\n");
  commit();
  git({"checkout", "--quiet", "topic"});
  git({"merge", "--quiet", "--no-ff", "--strategy=ours", "--no-edit", "main"});
  for (const Words& paths : {Words(), Words{"--", "file"}}) {
    EXPECT_THAT(check_moves(Words{"log", "main..topic"} + paths).out,
                HasSubstr("file: not from an automatic merge"));
  }
}

TEST_F(CheckTest, SeesAnIgnoredSubmoduleWhereGitListsTheIndex) {
  start_with_every_kind_of_entry();
  git({"config", "extensions.worktreeConfig", "true"});
  set_submodules('3', '2');
  EXPECT_EQ(check_moves({"--cached"}).status, 1);
}

TEST_F(CheckTest, ACommitWithoutItsParentNeverPasses) {
  write("file", "one\n");
  commit();
  EXPECT_EQ(check_moves({"HEAD^!"}).status, 1);
  write("file", "two\n");
  commit();
  git({"clone", "--quiet", "--depth=1", "file://" + path(), "../shallow"});
  change_directory("../shallow");
  for (const Words& selection :
       {Words{"HEAD^!"}, Words{"HEAD^-"}, Words{"HEAD^@"}, Words{"show"}, Words{"log"},
        Words{"HEAD~", "HEAD"}, Words{"log", "HEAD~..HEAD"}}) {
    const ProcessResult result = check_moves(selection);
    EXPECT_EQ(result.status, 2) << selection[0];
    EXPECT_THAT(result.err, HasSubstr("git fetch --deepen=1")) << selection[0];
  }
  git({"fetch", "--quiet", "--deepen=1"});
  EXPECT_EQ(check_moves({"HEAD^!"}).status, 1);
}

TEST_F(CheckTest, FailsAsAnExternalDiffToo) {
  make_a_move();
  set_variable("GIT_EXTERNAL_DIFF", "git-swapdiff --check-moves-only");
  EXPECT_EQ(run({"git", "diff"}).status, 0);
  write("moved.txt", "rewritten\n");
  EXPECT_NE(run({"git", "diff"}).status, 0);
}

TEST_F(CheckTest, AGitThatFailsIsAFailureThoughTheCallerIgnoresItsChildren) {
  make_a_move();
  EXPECT_EQ(run({"env", "--ignore-signal=CHLD", "git-swapdiff", "log", "--grep=a\\(",
                 "--check-moves-only"})
                .status,
            2);
}

}  // namespace
}  // namespace swapdiff::test
