#include <algorithm>
#include <array>
#include <liakada/common/notice.hpp>
#include <liakada/common/text.hpp>
#include <liakada/formats/files/encoding.hpp>

namespace liakada::files {
namespace {

constexpr std::size_t kSniffed = 4096;

bool is_high(char byte) { return static_cast<unsigned char>(byte) >= 0x80; }

void refuse_known_binary(std::string_view bytes) {
  constexpr std::array<std::pair<std::string_view, const char*>, 7> kSignatures = {
      {{"%PDF", "PDF"},
       {"\x89PNG", "PNG"},
       {"\xFF\xD8\xFF", "JPEG"},
       {"GIF8", "GIF"},
       {"\xD0\xCF\x11\xE0", "XLS"},
       {"\x1F\x8B", "gzip"},
       {"Rar!", "RAR"}}};
  for (const auto& [signature, name] : kSignatures) {
    if (bytes.starts_with(signature))
      refuse("unsupported-file", "",
             "this is a {format} file, which cannot be read; save the data as CSV or XLSX",
             {{"format", name}});
  }
}

std::string from_utf16(std::string_view bytes, bool is_little) {
  const auto unit = [&](std::size_t at) {
    return static_cast<char32_t>(static_cast<unsigned char>(bytes[at + (is_little ? 1 : 0)]) << 8 |
                                 static_cast<unsigned char>(bytes[at + (is_little ? 0 : 1)]));
  };
  std::string text;
  text.reserve(bytes.size() / 2);
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    const char32_t code = unit(at);
    append_utf8(text, code >= 0xD800 && code < 0xE000 ? 0xFFFD : code);
  }
  return text;
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const bool is_replacement = text.starts_with("\xEF\xBF\xBD");
    if (take_code_point(text) == 0xFFFD && !is_replacement) return false;
  }
  return true;
}

/// Greek words are runs of high bytes; in Western text an accented letter stands among plain ones.
std::string from_code_page(std::string_view bytes) {
  const bool is_greek = std::search_n(bytes.begin(), bytes.end(), 3, 0,
                                      [](char byte, int) { return is_high(byte); }) != bytes.end();
  std::string text;
  for (const char byte : bytes) {
    char32_t code = static_cast<unsigned char>(byte);
    if (code == 0x80) code = U'€';
    if (code == 0x96 || code == 0x97) code = '-';
    if (is_greek && code == 0xA2) code = U'Ά';
    if (is_greek && code >= 0xB8 && code <= 0xFE) code += U'Έ' - 0xB8;
    append_utf8(text, code);
  }
  return text;
}

/// East Asian keyboards type letters, digits and marks in full width. A comma stays, since as a
/// plain one it would split its cell.
std::string narrowed(std::string_view text) {
  constexpr char32_t kWidening = 0xFEE0;
  std::string narrow;
  narrow.reserve(text.size());
  while (!text.empty()) {
    const char32_t code = take_code_point(text);
    const bool is_wide =
        code >= U'！' && code <= U'～' && code != U'，' && code != U'；' && code != U'＂';
    append_utf8(narrow, is_wide ? code - kWidening : code == U'\u3000' ? U' ' : code);
  }
  return narrow;
}

}  // namespace

void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const int following = 1 + static_cast<int>(code >= 0x800) + static_cast<int>(code >= 0x10000);
  text += static_cast<char>(0xFF80U >> following | code >> (6 * following));
  for (int i = following - 1; i >= 0; --i)
    text += static_cast<char>(0x80 | (code >> (6 * i) & 0x3F));
}

std::string decode_text(std::string bytes) {
  refuse_known_binary(bytes);
  if (bytes.size() >= 4) {
    const bool is_little =
        bytes.starts_with("\xFF\xFE") || (bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0);
    if (is_little || bytes.starts_with("\xFE\xFF") ||
        (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0))
      bytes = from_utf16(bytes, is_little);
  }
  if (std::string_view(bytes).substr(0, kSniffed).find('\0') != std::string_view::npos)
    refuse("binary-file", "", "this is not a text file or a workbook");
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.erase(0, 3);
  if (!is_utf8(bytes)) bytes = from_code_page(bytes);
  if (bytes.find("\xEF\xBC") != std::string::npos || bytes.find("\xEF\xBD") != std::string::npos)
    bytes = narrowed(bytes);
  // DOS programs end a file with Ctrl+Z.
  if (bytes.ends_with('\x1A')) bytes.pop_back();
  if (bytes.find_first_not_of(" \t\r\n") == std::string::npos)
    refuse("empty-file", "", "the file is empty");
  return bytes;
}

}  // namespace liakada::files
