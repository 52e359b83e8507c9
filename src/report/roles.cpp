#include "report/roles.h"

#include <algorithm>

#include "document/words.h"
#include "report/queries.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

/// Each list is separated by spaces, and is in lower case.
struct Convention {
  FileRole role;
  std::string_view directories;
  std::string_view starts;  ///< Of a file's name.
  std::string_view ends;
};

// The first that fits counts.
constexpr auto conventions = std::to_array<Convention>({
    {FileRole::lock, "", "go.sum go.work.sum npm-shrinkwrap.json package.resolved",
     ".lock .lockb .lockfile -lock.json -lock.yaml .lock.json .lock.hcl"},
    {FileRole::generated, "__generated__ dist generated node_modules third_party vendor", "",
     ".designer.cs .g.cs .g.dart .generated.ts .js.map .css.map .min.css .min.js .pb.cc .pb.go "
     ".pb.h _generated.go _pb2.py _pb2_grpc.py"},
    {FileRole::test,
     "__mocks__ __snapshots__ __tests__ cypress e2e fixtures spec t test testdata tests",
     "conftest.py test_",
     ".snap _spec.rb _test.c _test.cc _test.cpp _test.dart _test.exs _test.go _test.py _test.rb "
     "_unittest.cc"},
    {FileRole::config, ".circleci .devcontainer .vscode requirements workflows",
     "cmakelists.txt dockerfile gemfile gnumakefile go.mod justfile makefile meson.build "
     "package.swift "
     "rakefile requirements setup.py manifest.in",
     ".bazel .cfg .cmake .conf .config.cjs .config.js .config.mjs .config.ts .csproj .gemspec "
     ".gradle "
     ".gradle.kts .ini .json .jsonc .mk .properties .props .sln .toml .yaml .yml pom.xml"},
    {FileRole::docs, ".changeset doc docs documentation man", "",
     ".1 .adoc .markdown .md .mdx .rst"},
});

/// For a name without an ending, or a ".txt".
constexpr std::string_view usual_documents =
    "authors changelog changes contributors copying history licence license news notice readme";

template <class Test>
bool any_item(std::string_view list, const Test& test) {
  while (!list.empty()) {
    if (test(take_item(list))) return true;
  }
  return false;
}

/// As in `CartTest.java`, `Shop.Tests/`, `jvmTest/` and `cart.test.ts`.
bool is_named_as_test(std::string_view name) {
  const std::string_view stem = name.substr(0, name.rfind('.'));
  return std::ranges::any_of(std::array{name, stem}, [](std::string_view each) {
    return any_item("Test Tests .test .spec .test-d .stories",
                    [&](std::string_view end) { return each.ends_with(end); });
  });
}

}  // namespace

FileRole role_of(const FilePair& pair) {
  if (pair.role) return *pair.role;
  const std::string_view path = path_of(pair);
  const std::string name = lower_case(file_name(path));
  for (const Convention& each : conventions) {
    if (pair.generated && each.role == FileRole::generated) return each.role;
    bool fits =
        any_item(each.starts, [&](std::string_view start) { return name.starts_with(start); }) ||
        any_item(each.ends, [&](std::string_view end) { return name.ends_with(end); });
    for (std::string_view rest = path; !rest.empty() && !fits;) {
      const std::string_view part = take_field(rest, '/');
      fits = (!rest.empty() && has_item(each.directories, lower_case(part))) ||
             (each.role == FileRole::test && is_named_as_test(part));
    }
    if (fits) return each.role;
  }
  if (name.starts_with('.')) return FileRole::config;
  std::string_view stem = name;
  take_suffix(stem, ".txt");
  return has_item(usual_documents, stem.substr(0, stem.find('-'))) ? FileRole::docs
                                                                   : FileRole::source;
}

}  // namespace swapdiff
