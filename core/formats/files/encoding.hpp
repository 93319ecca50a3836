#pragma once

#include <string>

namespace liakada::files {

/// The file as UTF-8, from that, UTF-16, Windows-1253 or Windows-1252. Refuses what is not text.
std::string decode_text(std::string bytes);

void append_utf8(std::string& text, char32_t code);

}  // namespace liakada::files
