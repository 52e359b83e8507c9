#include "git/objects/object_store.h"

#include "support/fields.h"
#include "system/error.h"
#include "system/format.h"

namespace swapdiff::git {
namespace {

constexpr std::size_t generation_bytes = std::size_t{4} << 20;
constexpr std::size_t bookkeeping_bytes = 256;
constexpr std::uint64_t any_size = std::numeric_limits<std::uint64_t>::max();

void require_type(const ObjectId& id, const Object& object, ObjectType wanted) {
  if (object.type == wanted) return;
  throw Error(
      formatted("object {} is a {}, not a {}", id.hex(), name_of(object.type), name_of(wanted)));
}

}  // namespace

Bytes ObjectStore::read(const ObjectId& id, ObjectType type) {
  Object object = fetch(id, any_size);
  require_type(id, object, type);
  return std::move(*object.content);
}

std::optional<Bytes> ObjectStore::read_blob_up_to(const ObjectId& id, std::uint64_t max_size) {
  Object object = fetch(id, max_size);
  require_type(id, object, ObjectType::blob);
  if (object.content && object.content->view().size() > max_size) return std::nullopt;
  return std::move(object.content);
}

ObjectType ObjectStore::type_of(const ObjectId& id) {
  return fetch(id, generation_bytes).type;
}

ObjectId ObjectStore::peel_tags(ObjectId id) {
  while (type_of(id) == ObjectType::tag) {
    const Bytes tag = read(id, ObjectType::tag);
    std::string_view text = tag.view();
    if (!take_prefix(text, "object ")) throw_corrupt(id);
    const auto target = ObjectId::from_hex(take_field(text, '\n'));
    if (!target || target->empty()) throw_corrupt(id);
    id = *target;
  }
  return id;
}

Object ObjectStore::fetch(const ObjectId& id, std::uint64_t max_size) {
  if (id == empty_blob_) return {ObjectType::blob, Bytes()};
  if (id == empty_tree_) return {ObjectType::tree, Bytes()};
  if (const auto found = held_.find(id); found != held_.end()) return found->second;
  std::optional<Object> object = recall(id);
  if (!object) object = backend_.read(id, max_size);
  if (object->content && object->type != ObjectType::commit) remember(id, *object);
  return std::move(*object);
}

std::optional<Object> ObjectStore::recall(const ObjectId& id) {
  const std::lock_guard lock(mutex_);
  for (const Generation* generation : {&young_, &old_}) {
    if (const auto found = generation->find(id); found != generation->end()) return found->second;
  }
  return std::nullopt;
}

void ObjectStore::remember(const ObjectId& id, const Object& object) {
  const std::size_t size = object.content->view().size() + bookkeeping_bytes;
  if (size > generation_bytes) return;
  Generation dropped;  // Freed after the lock is released.
  const std::lock_guard lock(mutex_);
  if (young_.try_emplace(id, object).second) young_bytes_ += size;
  if (young_bytes_ > generation_bytes) {
    dropped = std::exchange(old_, std::exchange(young_, {}));
    young_bytes_ = 0;
  }
}

}  // namespace swapdiff::git
