#include "cli/fixture.h"
#include "cli/options/flags.h"
#include "system/file.h"

namespace swapdiff::test {
namespace {

const std::string packaging = SWAPDIFF_SOURCE_DIRECTORY "/src/packaging/";

/// Every spelling that starts with `prefix` of the flags that serve a command. As in the help,
/// `Command::compare` stands for all commands.
Words spellings(const std::string& prefix, Command command = Command::compare) {
  Words found;
  for (const FlagGroup& group : flag_groups()) {
    if (command != Command::compare && !group.serves(command)) continue;
    for (const Flag& flag : group.flags) {
      found.emplace_back(flag.first_name());
      found.emplace_back(flag.name());
    }
  }
  std::erase_if(found, [&](const std::string& name) { return !name.starts_with(prefix); });
  return found;
}

void expect_every_flag_and_key(const std::string& text) {
  for (const std::string& name : spellings("-")) {
    EXPECT_TRUE(::testing::Value(text, ::testing::ContainsRegex("[^-]" + name + "[^-a-z]")))
        << name;
  }
  for (const FlagGroup& group : flag_groups()) {
    for (const Flag& flag : group.flags) {
      EXPECT_NE(text.find(flag.config_key), std::string::npos) << flag.config_key;
    }
  }
}

TEST(Manual, ManPageCoversEveryFlag) {
  std::string page(read_file(packaging + "git-swapdiff.1").view());
  std::erase(page, '\\');
  // Without its backslash, a change of font would look like more letters of a flag.
  for (std::size_t at = 0; (at = page.find("fR", at)) != std::string::npos;)
    page.replace(at, 2, " ");
  for (std::size_t at = 0; (at = page.find("fI", at)) != std::string::npos;)
    page.replace(at, 2, " ");
  expect_every_flag_and_key(page);
}

TEST(Manual, UsagePageCoversEveryFlag) {
  expect_every_flag_and_key(
      std::string(read_file(SWAPDIFF_SOURCE_DIRECTORY "/docs/usage.md").view()));
}

class CompletionTest : public ProgramTest {
 protected:
  /// What bash offers for the last word of `git swapdiff WORDS`, each followed by a space.
  [[nodiscard]] std::string bash_offers(const Words& words) const {
    const std::string script = R"(
      . /usr/share/bash-completion/bash_completion; _completion_loader git; . "$0"
      COMP_WORDS=(git swapdiff "$@") COMP_CWORD=$(($# + 1)) COMP_LINE="git swapdiff $*"
      COMP_POINT=${#COMP_LINE}
      __git_wrap__git_main
      printf ' %s ' "${COMPREPLY[@]%=}")";
    return run(Words{"bash", "-c", script, packaging + "completion.bash"} + words).out;
  }

  /// What a real zsh shows when TAB is pressed after `git swapdiff TYPED`.
  [[nodiscard]] std::string zsh_offers(const std::string& typed) const {
    symlink("../functions/_git-swapdiff", packaging + "completion.zsh");
    write("../home/.zshrc", R"(
      fpath=(~/../functions $fpath); autoload compinit; compinit -u -D
      LISTMAX=999; PS1='ready> '; stty rows 200 columns 200)");
    const std::string script = R"(
      zmodload zsh/zpty; zpty shell zsh -d -i; zpty -r shell seen '*ready> *'
      zpty -n -w shell "git swapdiff $0"$'\t\C-uexit\n'
      zpty -r shell)";
    return run({"timeout", "60", "zsh", "-f", "-c", script, typed}).out;
  }
};

TEST_F(CompletionTest, BashOffersFlagsValuesCommandsAndRevisions) {
  if (shell("test -e /usr/share/bash-completion/completions/git").status != 0) GTEST_SKIP();
  commit();
  const std::string all = bash_offers({"--"}) + bash_offers({"--no-"}) + bash_offers({"--sta"});
  for (const std::string& name : spellings("--")) EXPECT_THAT(all, HasSubstr(" " + name + " "));
  EXPECT_THAT(bash_offers({"install", "--"}), Not(HasSubstr("--unit")));
  EXPECT_THAT(bash_offers({"--format=si"}), HasSubstr("side-by-side"));
  EXPECT_THAT(bash_offers({"un"}), HasSubstr("uninstall"));
  EXPECT_THAT(bash_offers({"show", "ma"}), HasSubstr("main"));
}

TEST_F(CompletionTest, ZshOffersFlagsValuesCommandsAndRevisions) {
  if (shell("command -v zsh").status != 0) GTEST_SKIP();
  commit();
  const std::string all = zsh_offers("log -");
  for (const std::string& name : spellings("-", Command::log)) EXPECT_THAT(all, HasSubstr(name));
  EXPECT_THAT(all, Not(HasSubstr("--hook")));
  EXPECT_THAT(zsh_offers("--format=si"), HasSubstr("de-by-side"));
  EXPECT_THAT(zsh_offers("un"), HasSubstr("install"));
  EXPECT_THAT(zsh_offers("log HEAD..m"), HasSubstr("ain"));
}

}  // namespace
}  // namespace swapdiff::test
