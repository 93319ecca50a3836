#include <algorithm>
#include <array>
#include <cstdint>
#include <liakada/common/notice.hpp>
#include <liakada/formats/files/zip.hpp>

// Of stb_image, only the inflater.
#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_ZLIB
#define STBI_SUPPORT_ZLIB
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_SIMD
#define STBI_ASSERT(condition)
#include <stb/stb_image.h>

namespace liakada::files {
namespace {

[[noreturn]] void refuse_damaged() {
  refuse("damaged-workbook", "", "the workbook or archive is damaged, cut off or locked");
}

std::string_view slice(std::string_view bytes, std::size_t at, std::size_t size) {
  if (at > bytes.size() || size > bytes.size() - at) refuse_damaged();
  return bytes.substr(at, size);
}

std::size_t little_endian(std::string_view bytes, std::size_t at, std::size_t size) {
  std::size_t value = 0;
  const std::string_view field = slice(bytes, at, size);
  for (std::size_t i = 0; i < field.size(); ++i)
    value |= std::size_t{static_cast<unsigned char>(field[i])} << 8 * i;
  return value;
}

std::uint32_t crc32_of(std::string_view bytes) {
  std::array<std::uint32_t, 256> table{};
  for (std::uint32_t i = 0; i < table.size(); ++i) {
    table[i] = i;
    for (int bit = 0; bit < 8; ++bit) table[i] = table[i] >> 1 ^ (table[i] % 2 * 0xEDB88320U);
  }
  std::uint32_t crc = ~0U;
  for (const char byte : bytes)
    crc = crc >> 8 ^ table[(crc ^ static_cast<unsigned char>(byte)) & 0xFF];
  return ~crc;
}

}  // namespace

Zip::Zip(std::string_view bytes) : bytes_(bytes) {
  const std::size_t end = bytes.rfind("PK\x05\x06");
  if (end == std::string_view::npos) refuse_damaged();
  std::size_t at = little_endian(bytes, end + 16, 4);
  for (std::size_t left = little_endian(bytes, end + 10, 2); left > 0; --left) {
    if (slice(bytes, at, 4) != "PK\x01\x02") refuse_damaged();
    const auto field = [&](std::size_t offset, std::size_t size) {
      return little_endian(bytes, at + offset, size);
    };
    members_.push_back({slice(bytes, at + 46, field(28, 2)), field(10, 2), field(20, 4),
                        field(24, 4), field(42, 4), field(16, 4)});
    at += 46 + field(28, 2) + field(30, 2) + field(32, 2);
  }
}

std::vector<std::string_view> Zip::names() const {
  std::vector<std::string_view> names;
  names.reserve(members_.size());
  for (const Member& member : members_) names.push_back(member.name);
  return names;
}

std::string Zip::extract(std::string_view name) {
  constexpr std::size_t kDeflated = 8;
  const auto member = std::find_if(members_.begin(), members_.end(),
                                   [&](const Member& one) { return one.name == name; });
  if (member == members_.end()) return {};
  if (member->size > kMaxFileBytes - unpacked_)
    refuse("unpacks-too-large", "", "the workbook unpacks to more than the limit of {max} MB",
           {{"max", kMaxFileBytes / 1'000'000}});
  unpacked_ += member->size;
  const std::string_view header = slice(bytes_, member->offset, 30);
  const std::size_t start =
      member->offset + header.size() + little_endian(header, 26, 2) + little_endian(header, 28, 2);
  std::string content(slice(bytes_, start, member->packed_size));
  if (member->method == kDeflated) {
    // The inflater reads a little ahead, and writes no more than the size that the archive states.
    const std::string_view packed = slice(bytes_, start, member->packed_size + 4);
    content.assign(member->size, '\0');
    if (stbi_zlib_decode_noheader_buffer(content.data(), static_cast<int>(content.size()),
                                         packed.data(), static_cast<int>(packed.size())) < 0)
      refuse_damaged();
  }
  if (crc32_of(content) != member->checksum) refuse_damaged();
  return content;
}

}  // namespace liakada::files
