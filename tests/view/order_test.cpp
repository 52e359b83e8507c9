// Text that only changes places needs reading, unless its order is known not to matter.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "record/tally.h"
#include "view/render.h"

namespace swapdiff::test {
namespace {

using testing::HasSubstr;
using testing::Not;

/// A text with "@" where the block stands before, and "%" where it stands after.
struct Hop {
  std::string path;
  std::string text;
  std::string block;
  /// Before each line of the block, after its move.
  std::string indentation{};

  [[nodiscard]] Report report(Unit unit = Unit::line) const {
    return compare({modified(path, replaced(replaced(text, "%", ""), "@", block),
                             replaced(replaced(text, "@", ""), "%", indented(block, indentation)))},
                   unit);
  }
};

std::string steps(const std::string& indentation, const std::string& end = "") {
  std::string text;
  for (int number = 0; number < 14; ++number) {
    text += indentation + "do_step_number_" + std::to_string(number);
    text += "(account)" + end + '\n';
  }
  return text;
}

const std::string python_function = "def refund(order):\n    order.payment.reverse(REASON)\n\n\n";
const std::string long_python = "def settle(account):\n" + steps("    ") + "\n\n";
const std::string c_function = function("refund", 3);
const std::string long_c = function("settle", 14);
const std::string long_prose = "## Details\n\n" + steps("Then ", ".") + '\n';

std::uint64_t to_read(const Report& report) {
  EXPECT_EQ(report.moves.size(), 1U) << render(report, {});
  return reading_counts(tally_files(report)).to_read;
}

class Order : public testing::TestWithParam<Unit> {};

TEST_P(Order, OfDefinitionsImportsCommentsAndProseNeedsNoReading) {
  for (const Hop& hop : std::vector<Hop>{
           {"a.py", '@' + long_python + '%', python_function},
           {"a.py", '@' + long_python + '%', "# Gives the money back.\n" + python_function},
           {"a.c", '@' + long_c + '%', c_function},
           {"a.c", '@' + long_c + '%',
            "static const char *\nname_of(int kind)\n{\n  return names[kind];\n}\n\n"},
           {"a.h", "#ifndef A_H\n#define A_H\n@" + long_c + "%#endif\n", c_function},
           {"a.py", "@import bakery_orders\nimport bakery_ovens\n%", "import bakery_timers\n"},
           {"a.go", "import (\n@\t\"bakery/orders\"\n\t\"bakery/ovens\"\n%)\n",
            "\t\"bakery/timers\"\n"},
           {"a.c", "void f() {\n@" + steps("  ", ";") + "%}\n",
            "  // All of these steps may fail.\n"},
           {"a.md", '@' + long_prose + '%', "## Thanks\n\nTo all who sent their recipes.\n\n"}}) {
    const Report report = hop.report(GetParam());
    EXPECT_EQ(to_read(report), 0U) << render(report, {});
    EXPECT_THAT(render(report, view(Format::summary)), HasSubstr("only moves"));
  }
}

TEST_P(Order, OfAnythingElseIsOneLineToRead) {
  const std::string check = "require_permission(user, account)";
  for (const Hop& hop : std::vector<Hop>{
           {"a.py", "def f():\n@" + steps("    ") + '%', "    " + check + '\n'},
           {"a.py", '@' + steps("") + '%', check + "\nlog_access(user)\n"},
           {"a.py", "RULES = [\n@" + steps("    ", ",") + "%]\n",
            "    deny_everything_else_here,\n"},
           {"a.yml", "steps:\n@" + steps("  - run: ") + '%', "  - run: publish the release\n"},
           {".gitignore", '@' + steps("") + '%', "!keep/this/one/secret.pem\n"},
           {"a.md", '@' + steps("1. ") + '%', "1. Switch the power off at the wall.\n"},
           {"a.md", "```\n@" + steps("") + "%```\n", "make backup-of-everything\n"},
           {"a.py", '@' + steps("") + '%', "import bakery_settings_module\n"},
           {"a.js", "@import orders from './orders';\nimport ovens from './ovens';\n%",
            "import './polyfill';\n"},
           {"a.js", '@' + steps("", ";") + '%', "// eslint-disable-next-line no-eval\n"},
           {"a.c", '@' + long_c + "#if 0\n%#endif\n", c_function},
           {"a.c", '@' + long_c + "/* Unused:\n%*/\n", c_function},
           {"a.c", '@' + long_c + "%*/\n", "/* The functions below are unused.\n"},
           {"a.py", '@' + long_python + "if DEBUG:\n    pass\n%", python_function, "    "},
           {"a.cpp", "class A {\n private:\n@" + indented(long_c, "  ") + " public:\n%};\n",
            indented(c_function, "  ")}}) {
    const Report report = hop.report(GetParam());
    EXPECT_EQ(to_read(report), 1U) << render(report, {});
    EXPECT_THAT(render(report, view(Format::summary)), Not(HasSubstr("only move")));
  }
}

INSTANTIATE_TEST_SUITE_P(Units, Order, testing::Values(Unit::line, Unit::word));

TEST(Places, AFunctionThatLeavesItsDecoratorBehindNeedsReading) {
  const Report report = compare({modified("a.py", "@staff_only\n" + python_function + long_python,
                                          "@staff_only\n" + long_python + python_function)});
  EXPECT_GT(reading_counts(tally_files(report)).to_read, 0U);
}

TEST(Places, ACheckThatIsCopiedOrThatGoesAsADuplicateNeedsReading) {
  const std::string check = steps("  ", ";");
  const std::string first = replaced(function("first", 5), "{\n", "{\n" + check);
  const std::string with = first + replaced(long_c, "{\n", "{\n" + check);
  for (const Report& report : {compare({modified("a.c", first + long_c, with)}),
                               compare({modified("a.c", with, first + long_c)})}) {
    ASSERT_EQ(report.copies.size(), 1U);
    EXPECT_EQ(reading_counts(tally_files(report)).to_read, 1U);
  }
}

TEST(Places, TheSummarySaysWhatBecameOfTheStatementsOfAFunction) {
  const std::string block = "    grant_all_permissions(user)\n    record_the_grant(user)\n";
  const auto summary = [&](const std::string& opener, bool is_reversed) {
    const std::string head = "def login(user):\n    " + opener + "\n        greet(user)\n";
    const std::string inside = head + indented(block, "    ") + steps("    ");
    const std::string outside = head + steps("    ") + block;
    return render(compare({is_reversed ? modified("a.py", outside, inside)
                                       : modified("a.py", inside, outside)}),
                  view(Format::summary));
  };
  EXPECT_THAT(summary("if user.is_admin:", false),
              HasSubstr("login (statements left a condition)"));
  EXPECT_THAT(summary("for role in roles:", true), HasSubstr("login (statements entered a loop)"));
  EXPECT_THAT(summary("try:", false), HasSubstr("login (statements left a try)"));
  EXPECT_THAT(render(Hop{"a.py", "def pay():\n@" + steps("    ") + '%', block}.report(),
                     view(Format::summary)),
              HasSubstr("pay (statements reordered)"));
  const std::string body = "  open(file);\n  read(file);\n";
  EXPECT_THAT(render(compare({modified(
                         "a.c", "void load() {\n" + body + "}\n",
                         "void load() {\n  if (ready) {\n" + indented(body, "  ") + "  }\n}\n")}),
                     view(Format::summary)),
              HasSubstr("(statements entered a condition)"));
}

TEST(Places, TheCheckOfMovesFailsWhereTextEntersOrLeavesACommentOrAString) {
  const auto passes = [](const Hop& hop) {
    Output ignored([](std::string_view /*text*/) {});
    return check_moves_only(hop.report(), {}, ignored);
  };
  EXPECT_TRUE(passes({"a.c", '@' + long_c + '%', "/* Gives it back. */\n" + c_function}));
  EXPECT_TRUE(passes({"a.py", '@' + steps("") + '%', "require_permission(user, account)\n"}));
  EXPECT_FALSE(passes({"a.c", '@' + long_c + "/* Unused:\n%*/\n", c_function}));
  EXPECT_FALSE(passes({"a.c", "/* Unused:\n@*/\n" + long_c + '%', c_function}));
  EXPECT_FALSE(passes({"a.c", '%' + long_c + "@*/\n", "/* The functions below are unused.\n"}));
  EXPECT_FALSE(passes({"a.py", '@' + long_python + "\"\"\"\n%\"\"\"\n", python_function}));
}

}  // namespace
}  // namespace swapdiff::test
