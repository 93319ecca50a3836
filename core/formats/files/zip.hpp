#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace liakada::files {

inline constexpr std::size_t kMaxFileBytes = 200'000'000;

/// A ZIP archive. All that is taken from it together may be as large as a file.
class Zip {
 public:
  explicit Zip(std::string_view bytes);

  [[nodiscard]] std::vector<std::string_view> names() const;
  /// Empty if there is no such member.
  std::string extract(std::string_view name);

 private:
  struct Member {
    std::string_view name;
    std::size_t method = 0;
    std::size_t packed_size = 0;
    std::size_t size = 0;
    std::size_t offset = 0;
    std::size_t checksum = 0;
  };

  std::string_view bytes_;
  std::vector<Member> members_;
  std::size_t unpacked_ = 0;
};

}  // namespace liakada::files
