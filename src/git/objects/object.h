#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "swapdiff/bytes.h"

namespace swapdiff::git {

inline constexpr std::size_t sha1_size = 20;
inline constexpr std::size_t sha256_size = 32;

/// The name of an object, by either hash function. The default one names nothing.
class ObjectId {
 public:
  ObjectId() = default;

  /// `raw` has the size of one of the two hashes.
  [[nodiscard]] static ObjectId from_raw(std::string_view raw);
  /// Returns nothing unless `hex` is a whole id. Git's id of zeros gives the default one.
  [[nodiscard]] static std::optional<ObjectId> from_hex(std::string_view hex);

  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] std::string_view raw() const { return {bytes_.data(), size_}; }
  [[nodiscard]] std::string hex() const;

  friend bool operator==(const ObjectId&, const ObjectId&) = default;

  struct Hash {
    std::size_t operator()(const ObjectId& id) const noexcept {
      std::size_t leading_bytes = 0;
      std::memcpy(&leading_bytes, id.bytes_.data(), sizeof leading_bytes);
      return leading_bytes;
    }
  };

 private:
  std::array<char, sha256_size> bytes_{};
  std::uint8_t size_ = 0;
};

/// The lines of a text that are ids.
[[nodiscard]] std::vector<ObjectId> parse_ids(std::string_view lines);

/// Git knows these two objects whether or not a repository stores them.
[[nodiscard]] ObjectId empty_tree_id(std::size_t id_size);
[[nodiscard]] ObjectId empty_blob_id(std::size_t id_size);

/// Numbered as in a pack.
enum class ObjectType : std::uint8_t { commit = 1, tree, blob, tag };

[[nodiscard]] std::string_view name_of(ObjectType type);
[[nodiscard]] std::optional<ObjectType> parse_object_type(std::string_view name);

struct Object {
  ObjectType type = ObjectType::blob;
  /// Absent where it is larger than the reader asked for.
  std::optional<Bytes> content;
};

/// Throws the Error for an object whose content makes no sense.
[[noreturn]] void throw_corrupt(const ObjectId& id);

}  // namespace swapdiff::git
