#pragma once

#include <memory>

#include "git/backend/backend.h"
#include "git/backend/cat_file.h"
#include "support/pool.h"

namespace swapdiff::git {

/// Reads whatever the installed git can read. It starts no process until it is asked something.
class PlumbingBackend final : public Backend {
 public:
  explicit PlumbingBackend(Directories directories) : directories_(std::move(directories)) {}

  [[nodiscard]] const Directories& directories() const override { return directories_; }
  [[nodiscard]] bool has_plain_format() const override { return false; }
  [[nodiscard]] std::optional<ObjectId> resolve(const std::string& revision) override;
  [[nodiscard]] std::vector<ObjectId> merge_bases(const ObjectId& one,
                                                  const ObjectId& other) override;
  [[nodiscard]] Object read(const ObjectId& id, std::uint64_t max_size) override;
  [[nodiscard]] std::optional<Object> find(const std::string& abbreviated_id) override;
  void prefetch(const std::vector<ObjectId>& ids) override;
  [[nodiscard]] std::optional<ObjectId> hash_blob(std::string_view /*content*/) override {
    return std::nullopt;
  }

 private:
  Directories directories_;
  Pool<std::unique_ptr<CatFile>> readers_;
};

}  // namespace swapdiff::git
