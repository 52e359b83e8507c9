#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "view/render.h"

namespace swapdiff::test {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

/// A format of lock file. In its entry, NAME, VERSION and HASH stand for those of a package.
struct LockFormat {
  std::string path;
  std::string start;
  std::string entry;
  std::string end{};

  [[nodiscard]] std::string package(const std::string& name, const std::string& version) const {
    std::string text = entry;
    const std::string hash = "hash" + std::to_string(std::hash<std::string>()(name + version));
    for (const auto& [word, value] :
         {std::pair{"NAME", name}, {"VERSION", version}, {"HASH", hash}}) {
      while (text.find(word) != text.npos) text = replaced(text, word, value);
    }
    return text;
  }
  [[nodiscard]] std::string before() const {
    return start + package("flour", "1.2.0") + package("yeast", "3.0.0") + end;
  }
  [[nodiscard]] std::string after() const {
    return start + package("flour", "1.3.0") + package("sugar", "2.0.0") +
           package("yeast", "3.0.0") + end;
  }
};

std::vector<LockFormat> lock_formats() {
  const std::string python = "[[package]]\nname = \"NAME\"\nversion = \"VERSION\"\n";
  return {
      {"package-lock.json", "{\n  \"packages\": {\n",
       "    \"node_modules/NAME\": {\n      \"version\": \"VERSION\",\n"
       "      \"resolved\": \"https://good.example/NAME/-/NAME-VERSION.tgz\",\n"
       "      \"integrity\": \"HASH\"\n    },\n",
       "    \"\": {}\n  }\n}\n"},
      {"pnpm-lock.yaml", "packages:\n\n", "  NAME@VERSION:\n    resolution: {integrity: HASH}\n\n"},
      {"yarn.lock", "",
       "NAME@^VERSION:\n  version \"VERSION\"\n"
       "  resolved \"https://good.example/NAME/-/NAME-VERSION.tgz\"\n  integrity HASH\n\n"},
      {"Cargo.lock", "",
       python + "source = \"registry+https://good.example\"\nchecksum = \"HASH\"\n\n"},
      {"uv.lock", "",
       python +
           "sdist = { url = \"https://good.example/p/NAME-VERSION.tar.gz\", hash = \"HASH\" }\n\n"},
      {"poetry.lock", "",
       python + "files = [\n    {file = \"NAME-VERSION.tar.gz\", hash = \"HASH\"},\n]\n\n"},
      {"go.sum", "", "NAME VERSION h1:HASH\n"},
      {"Gemfile.lock", "GEM\n  remote: https://good.example/\n  specs:\n", "    NAME (VERSION)\n"},
      {"composer.lock", "{\n  \"packages\": [\n",
       "    {\n      \"name\": \"NAME\",\n      \"version\": \"VERSION\",\n      \"dist\": {\n"
       "        \"shasum\": \"HASH\"\n      }\n    },\n",
       "    {}\n  ]\n}\n"}};
}

/// Expects the lines with some text to be shown in each view, and to need reading.
void expect_shown(const LockFormat& format, const std::string& after, const std::string& text) {
  for (const Unit unit : {Unit::line, Unit::word}) {
    const Report report = compare({modified(format.path, format.before(), after)}, unit);
    for (const Format kind : {Format::unified, Format::side_by_side, Format::html}) {
      ViewOptions options = view(kind);
      options.width = 400;
      EXPECT_THAT(render(report, options), HasSubstr(text)) << format.path;
    }
    EXPECT_GT(nlohmann::json::parse(render(report, view(Format::json)))["reading"]["to_read"], 0)
        << format.path;
  }
}

TEST(LockFiles, AreTheirVersions) {
  for (const LockFormat& format : lock_formats()) {
    SCOPED_TRACE(format.path);
    const Report report = compare({modified(format.path, format.before(), format.after())});
    const auto fields = nlohmann::json::parse(render(report, view(Format::json)));
    const auto none = nlohmann::json::array();
    EXPECT_EQ(
        fields["dependencies"],
        nlohmann::json(
            {{{"path", format.path}, {"name", "flour"}, {"old", {"1.2.0"}}, {"new", {"1.3.0"}}},
             {{"path", format.path}, {"name", "sugar"}, {"old", none}, {"new", {"2.0.0"}}}}));
    EXPECT_EQ(fields["reading"]["to_read"], 0);
    for (const Format kind : {Format::unified, Format::summary}) {
      const std::string shown = render(report, view(kind));
      EXPECT_THAT(shown, HasSubstr("flour 1.2.0 → 1.3.0"));
      EXPECT_THAT(shown, HasSubstr("sugar 2.0.0 added"));
      EXPECT_THAT(shown, Not(HasSubstr("hash")));
    }
  }
}

TEST(LockFiles, ShowANewHashForAnOldVersion) {
  for (const LockFormat& format : lock_formats()) {
    const std::string yeast = format.package("yeast", "3.0.0");
    const std::size_t at = yeast.rfind("hash");
    if (at == yeast.npos) continue;
    const std::string forged = yeast.substr(0, at) + "forged" +
                               yeast.substr(yeast.find_first_not_of("0123456789", at + 4));
    expect_shown(format, replaced(format.after(), yeast, forged), "forged");
  }
}

TEST(LockFiles, ShowAnotherHostOrName) {
  for (const LockFormat& format : lock_formats()) {
    const std::string after = format.after();
    if (after.find("good.example") != after.npos)
      expect_shown(format, replaced(after, "good", "evil"), "evil");
    if (after.find("sugar-2") != after.npos)
      expect_shown(format, replaced(after, "sugar-2", "evil-2"), "evil");
  }
}

TEST(LockFiles, ShowALineThatIsNotUnderstood) {
  for (const LockFormat& format : lock_formats()) {
    const std::string sugar = format.package("sugar", "2.0.0");
    const std::size_t second = sugar.find('\n') + 1;
    const std::string indent(sugar.find_first_not_of(' ', second) - second < 9
                                 ? sugar.find_first_not_of(' ', second) - second
                                 : 0,
                             ' ');
    const std::string odd =
        sugar.substr(0, second) + indent + "\"evil\": true,\n" + sugar.substr(second);
    expect_shown(format, replaced(format.after(), sugar, odd), "evil");
  }
}

TEST(LockFiles, ThatCannotBeReadAreOrdinary) {
  const LockFormat npm = lock_formats().front();
  const Report report = compare({modified(npm.path, npm.before(), npm.after() + "}\n")});
  EXPECT_TRUE(report.files.front().dependencies.empty());
  EXPECT_THAT(render(report, view(Format::unified)), HasSubstr("sugar-2.0.0.tgz"));
}

}  // namespace
}  // namespace swapdiff::test
