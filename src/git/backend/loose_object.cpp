#include "git/backend/loose_object.h"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <limits>
#include <memory>

#include "support/fields.h"

namespace swapdiff::git {

std::string loose_object_path(const std::string& directory, const ObjectId& id) {
  const std::string hex = id.hex();
  return directory + hex.substr(0, 2) + '/' + hex.substr(2);
}

// The stream holds "TYPE SIZE", a zero byte, and the content.
std::optional<LooseObject> inflate_loose_object(std::string_view file, bool header_only) {
  constexpr std::size_t max_size = std::numeric_limits<uInt>::max();  // Of one call to zlib.
  z_stream stream{};
  if (inflateInit(&stream) != Z_OK) return std::nullopt;
  const std::unique_ptr<z_stream, decltype(&inflateEnd)> owner(&stream, &inflateEnd);
  stream.next_in = reinterpret_cast<const Bytef*>(file.data());
  stream.avail_in = static_cast<uInt>(std::min(file.size(), max_size));
  const auto inflate_into = [&stream](std::string& buffer, std::size_t offset) {
    stream.next_out = reinterpret_cast<Bytef*>(buffer.data() + offset);
    stream.avail_out = static_cast<uInt>(buffer.size() - offset);
    const int status = inflate(&stream, Z_NO_FLUSH);
    buffer.erase(buffer.size() - stream.avail_out);
    return status;
  };

  std::string start(32, '\0');
  inflate_into(start, 0);
  if (start.find('\0') == std::string::npos) return std::nullopt;
  std::string_view rest = start;
  const auto type = parse_object_type(take_field(rest, ' '));
  if (!type) return std::nullopt;
  LooseObject object{*type, leading_number<std::size_t>(take_field(rest, '\0')), {}};
  if (header_only) return object;

  constexpr std::size_t best_compression = 1032;
  if (object.size >= max_size || object.size / best_compression > file.size() ||
      rest.size() > object.size) {
    return std::nullopt;
  }
  object.content = rest;
  object.content.resize(object.size + 1);  // Room to notice that there is too much.
  if (inflate_into(object.content, rest.size()) != Z_STREAM_END ||
      object.content.size() != object.size) {
    return std::nullopt;
  }
  return object;
}

}  // namespace swapdiff::git
