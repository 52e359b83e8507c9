#include "git/oracle.h"

#include <sstream>

#include "support/fields.h"
#include "system/error.h"

namespace swapdiff::test {
namespace {

Words joined(Words first, const Words& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Selection parse(const Words& words, bool& cached, SourceOptions& options) {
  Selection selection;
  for (const std::string& word : words) {
    if (selection.pathspecs) {
      selection.pathspecs->push_back(word);
    } else if (word == "--") {
      selection.pathspecs.emplace();
    } else if (!word.starts_with('-')) {
      selection.operands.push_back(word);
    } else {
      cached |= word == "--cached";
      options.reverse |= word == "-R";
      options.find_copies |= word == "-C";
      options.find_renames &= word != "--no-renames";
      if (word.starts_with("-M")) options.rename_threshold = std::stoi(word.substr(2));
      if (word.starts_with("-l")) options.rename_limit = std::stoi(word.substr(2));
    }
  }
  return selection;
}

std::string octal_mode(const std::optional<FileVersion>& file) {
  std::ostringstream text;
  text << std::oct << (file ? static_cast<unsigned>(file->mode) : 0);
  return file ? text.str() : "000000";
}

void expect_same_side(const Sandbox& sandbox, const std::optional<FileVersion>& file,
                      std::string_view mode, std::string_view id) {
  EXPECT_EQ(octal_mode(file), mode);
  if (!file) return;
  // Git lists a file of the work tree with an id of zeros.
  if (id.find_first_not_of('0') != std::string_view::npos) {
    EXPECT_EQ(file->object_id, id);
  }
  if (file->mode == FileMode::submodule) {
    EXPECT_TRUE(file->content.view().starts_with("Subproject commit " + file->object_id));
  } else {
    EXPECT_EQ(sandbox.git({"hash-object", "--stdin"}, file->content.view()),
              file->object_id + '\n');
  }
}

}  // namespace

std::vector<FilePair> compare(const Sandbox& sandbox, const Words& words, SourceOptions options) {
  const EnterSandbox inside(sandbox);
  bool cached = false;
  const Selection selection = parse(words, cached, options);
  return Repository(Config::load()).compare(selection, cached, options).pairs;
}

std::vector<Logged> walk(const Sandbox& sandbox, const Words& words,
                         const HistoryOptions& history) {
  const EnterSandbox inside(sandbox);
  bool cached = false;
  SourceOptions options;
  const Selection selection = parse(words, cached, options);
  std::vector<Logged> log;
  Repository(Config::load())
      .walk(selection, history, options, [&](Commit commit, const ChangeReader& read) {
        log.push_back({std::move(commit), read().pairs});
      });
  return log;
}

Words name_status(const std::vector<FilePair>& pairs) {
  Words lines;
  for (const FilePair& pair : pairs) {
    std::string line(1, "MADRCTU"[static_cast<int>(pair.status)]);
    if (pair.status == FileStatus::renamed || pair.status == FileStatus::copied) {
      line += std::to_string(1000 + pair.similarity).substr(1) + ' ' + pair.old_file->path;
    }
    lines.push_back(line + ' ' + (pair.new_file ? pair.new_file : pair.old_file)->path);
  }
  return lines;
}

void expect_same_as_git(const Sandbox& sandbox, const Words& words, const Words& git_only) {
  SCOPED_TRACE("git diff " + testing::PrintToString(words));
  const std::vector<FilePair> pairs = compare(sandbox, words);  // First: git refreshes the index.
  const std::string output =
      sandbox.git(joined(joined({"diff", "--raw", "-z", "--no-abbrev"}, git_only), words));
  Words expected;
  std::vector<std::string_view> records;
  for (std::string_view rest = output; take_prefix(rest, ":");) {
    const std::string_view record = records.emplace_back(take_field(rest, '\0'));
    std::string line(record.substr(record.rfind(' ') + 1));
    for (int paths = line.size() > 1 ? 2 : 1; paths > 0; --paths) {
      line.append(" ").append(take_field(rest, '\0'));
    }
    expected.push_back(line);
  }
  ASSERT_EQ(name_status(pairs), expected);

  for (std::size_t number = 0; number < pairs.size(); ++number) {
    if (pairs[number].status == FileStatus::unmerged) continue;
    SCOPED_TRACE(expected[number]);
    const auto next = [&] { return take_field(records[number], ' '); };
    const std::vector<std::string_view> fields = {next(), next(), next(), next()};
    expect_same_side(sandbox, pairs[number].old_file, fields[0], fields[2]);
    expect_same_side(sandbox, pairs[number].new_file, fields[1], fields[3]);
  }
}

void expect_same_commits_as_git(const Sandbox& sandbox, const Words& words) {
  std::string ids;
  for (const Logged& entry : walk(sandbox, words)) ids += entry.commit.id + '\n';
  EXPECT_EQ(ids, sandbox.git(joined({"rev-list"}, words))) << testing::PrintToString(words);
}

std::string error_of(const Sandbox& sandbox, const Words& words) {
  try {
    static_cast<void>(compare(sandbox, words));
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

std::string lines_about(const std::string& topic, int count) {
  std::string text;
  for (int line = 1; line <= count; ++line) text += topic + " line " + std::to_string(line) + '\n';
  return text;
}

}  // namespace swapdiff::test
