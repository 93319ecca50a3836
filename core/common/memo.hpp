#pragma once

#include <optional>
#include <utility>

namespace liakada {

/// Remembers the value of the last key, since a visitor changes one input at a time.
template <typename Key, typename Value>
class Memo {
 public:
  template <typename Compute>
  Value& get(const Key& key, Compute compute) {
    if (!last_ || !(last_->first == key)) last_.emplace(key, compute(key));
    return last_->second;
  }

 private:
  std::optional<std::pair<Key, Value>> last_;
};

}  // namespace liakada
