#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>

#include "swapdiff/bytes.h"

namespace swapdiff {

/// All of a file, pipe or device, following links.
/// Like everything here, it throws an Error that names the path.
[[nodiscard]] Bytes read_file(const std::string& path);

/// All of a file, or nothing if it has more than `max_size` bytes.
[[nodiscard]] std::optional<Bytes> read_file_up_to(const std::string& path, std::uint64_t max_size);

/// For a file that nobody named as an operand: a pipe has no writer, so reading it would never end.
void refuse_named_pipe(const std::string& path);

/// All of a file, or nothing where there is no such file. It refuses a pipe.
[[nodiscard]] std::optional<Bytes> read_file_if_present(const std::string& path);

/// Gives a file new content all at once. After a failure or a kill it has its old content.
/// With `is_precious`, it waits until the content is on the disk.
void replace_file(const std::string& path, std::string_view content, bool is_precious = false);

/// Whether two regular files hold the same bytes. It takes little memory whatever their size.
[[nodiscard]] bool have_same_content(const std::string& first, const std::string& second);

/// The names in a directory, without "." and "..".
[[nodiscard]] std::set<std::string> list_directory(const std::string& path);

/// The target of a symbolic link.
[[nodiscard]] std::string read_link(const std::string& path);

}  // namespace swapdiff
