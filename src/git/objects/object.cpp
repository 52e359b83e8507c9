#include "git/objects/object.h"

#include <charconv>

#include "support/fields.h"
#include "system/error.h"

namespace swapdiff::git {

ObjectId ObjectId::from_raw(std::string_view raw) {
  ObjectId id;
  id.size_ = static_cast<std::uint8_t>(raw.copy(id.bytes_.data(), id.bytes_.size()));
  return id;
}

std::optional<ObjectId> ObjectId::from_hex(std::string_view hex) {
  if (hex.size() != 2 * sha1_size && hex.size() != 2 * sha256_size) return std::nullopt;
  ObjectId id;
  for (std::size_t at = 0; at < hex.size(); at += 2) {
    std::uint8_t byte = 0;
    const char* digits = hex.data() + at;
    if (std::from_chars(digits, digits + 2, byte, 16).ptr != digits + 2) return std::nullopt;
    id.bytes_[at / 2] = static_cast<char>(byte);
  }
  if (id != ObjectId()) id.size_ = static_cast<std::uint8_t>(hex.size() / 2);
  return id;
}

std::string ObjectId::hex() const {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string text(2 * std::size_t{size_}, '0');
  for (std::size_t at = 0; at < size_; ++at) {
    const auto byte = static_cast<unsigned char>(bytes_[at]);
    text[2 * at] = digits[byte >> 4];
    text[2 * at + 1] = digits[byte & 15];
  }
  return text;
}

std::vector<ObjectId> parse_ids(std::string_view lines) {
  std::vector<ObjectId> ids;
  while (!lines.empty()) {
    if (const auto id = ObjectId::from_hex(take_field(lines, '\n'))) ids.push_back(*id);
  }
  return ids;
}

ObjectId empty_tree_id(std::size_t id_size) {
  return *ObjectId::from_hex(
      id_size == sha1_size ? "4b825dc642cb6eb9a060e54bf8d69288fbee4904"
                           : "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321");
}

ObjectId empty_blob_id(std::size_t id_size) {
  return *ObjectId::from_hex(
      id_size == sha1_size ? "e69de29bb2d1d6434b8b29ae775ad8c2e48c5391"
                           : "473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813");
}

std::string_view name_of(ObjectType type) {
  constexpr std::array<std::string_view, 4> names = {"commit", "tree", "blob", "tag"};
  return names.at(static_cast<std::size_t>(type) - 1);
}

std::optional<ObjectType> parse_object_type(std::string_view name) {
  for (const auto type :
       {ObjectType::commit, ObjectType::tree, ObjectType::blob, ObjectType::tag}) {
    if (name == name_of(type)) return type;
  }
  return std::nullopt;
}

void throw_corrupt(const ObjectId& id) {
  throw Error("object " + id.hex() + " is corrupt");
}

}  // namespace swapdiff::git
