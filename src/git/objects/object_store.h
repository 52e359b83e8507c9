#pragma once

#include <cstdint>
#include <limits>
#include <mutex>
#include <optional>
#include <unordered_map>

#include "git/backend/backend.h"
#include "git/objects/object.h"

namespace swapdiff::git {

/// Reads objects through a cache of bounded size, from any thread. In a log, the old side of one
/// commit is soon the new side of another.
class ObjectStore {
 public:
  explicit ObjectStore(Backend& backend) : backend_(backend) {}

  [[nodiscard]] std::size_t id_size() const { return backend_.directories().id_size; }

  /// Each throws an Error unless the object is there and of the type wanted.
  [[nodiscard]] Bytes read(const ObjectId& id, ObjectType type);
  [[nodiscard]] std::optional<Bytes> read_blob_up_to(const ObjectId& id, std::uint64_t max_size);

  [[nodiscard]] ObjectType type_of(const ObjectId& id);

  /// Adds an object that the repository does not have. Call it before any thread reads.
  void hold(const ObjectId& id, Object object) { held_.insert_or_assign(id, std::move(object)); }
  [[nodiscard]] bool holds(const ObjectId& id) const { return held_.contains(id); }

  /// Follows tags to the object that they are for.
  [[nodiscard]] ObjectId peel_tags(ObjectId id);

 private:
  using Generation = std::unordered_map<ObjectId, Object, ObjectId::Hash>;

  [[nodiscard]] Object fetch(const ObjectId& id, std::uint64_t max_size);
  [[nodiscard]] std::optional<Object> recall(const ObjectId& id);
  void remember(const ObjectId& id, const Object& object);

  Backend& backend_;
  ObjectId empty_blob_ = empty_blob_id(id_size());
  ObjectId empty_tree_ = empty_tree_id(id_size());
  Generation held_;
  std::mutex mutex_;
  /// When the young generation is full it becomes the old one, and the old one is dropped.
  Generation young_;
  Generation old_;
  std::size_t young_bytes_ = 0;
};

}  // namespace swapdiff::git
