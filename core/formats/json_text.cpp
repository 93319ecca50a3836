#include <cmath>
#include <liakada/common/text.hpp>
#include <liakada/formats/json_text.hpp>
#include <utility>

namespace liakada {
namespace {

/// Whether UTF-8 writes the code point in this many bytes.
bool is_well_formed(char32_t code, std::size_t bytes) {
  const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
  const std::size_t needed = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  return bytes == needed && code <= 0x10FFFF && code != 0xFFFD && !is_surrogate;
}

/// It writes through a pointer, since each append to a `std::string` is a call.
class TextWriter {
 public:
  void write(const Json& json) {
    if (json.is_string()) return write_text(json.get_ref<const std::string&>());
    if (json.is_number_float() && std::isfinite(json.get<double>())) {
      constexpr std::size_t kLongest = 32;
      char* const first = room_for(kLongest);
      size_ += nlohmann::detail::to_chars(first, first + kLongest, json.get<double>()) - first;
      return;
    }
    if (json.is_number_unsigned()) return put(std::to_string(json.get<unsigned long long>()));
    if (json.is_number_integer()) return put(std::to_string(json.get<long long>()));
    if (json.is_boolean()) return put(json.get<bool>() ? "true" : "false");
    if (!json.is_structured()) return put("null");
    if (json.empty()) return put(json.is_array() ? "[]" : "{}");
    char before = json.is_array() ? '[' : '{';
    if (json.is_array()) {
      for (const Json& item : json.get_ref<const Json::array_t&>()) {
        put(std::exchange(before, ','));
        write(item);
      }
      return put(']');
    }
    for (const auto& [key, value] : json.get_ref<const Json::object_t&>()) {
      put(std::exchange(before, ','));
      write_text(key);
      put(':');
      write(value);
    }
    put('}');
  }

  std::string take() {
    text_.resize(size_);
    return std::move(text_);
  }

 private:
  char* room_for(std::size_t count) {
    if (size_ + count > text_.size()) text_.resize(2 * (size_ + count));
    return &text_[size_];
  }

  void put(char mark) {
    *room_for(1) = mark;
    ++size_;
  }

  [[gnu::noinline]] void put(std::string_view text) {
    size_ += text.copy(room_for(text.size()), text.size());
  }

  [[gnu::noinline]] void write_escaped(std::string_view text) {
    constexpr std::string_view kHex = "0123456789abcdef";
    constexpr std::string_view kEscaped = "\"\\\b\f\n\r\t";
    constexpr std::string_view kLetters = "\"\\bfnrt";
    put('"');
    while (!text.empty()) {
      const std::string_view rest = text;
      const char32_t code = take_code_point(text);
      const std::string_view bytes = rest.substr(0, rest.size() - text.size());
      if (const auto at = kEscaped.find(bytes.front()); at != std::string_view::npos) {
        put('\\');
        put(kLetters[at]);
      } else if (code < ' ' && bytes.size() == 1) {
        put("\\u00");
        put(kHex[code / 16]);
        put(kHex[code % 16]);
      } else {
        put(is_well_formed(code, bytes.size()) ? bytes : "\uFFFD");
      }
    }
    put('"');
  }

  void write_text(const std::string& text) {
    char* next = room_for(text.size() + 2);
    *next++ = '"';
    for (const char c : std::string_view(text)) {
      if (c < ' ' || c > '~' || c == '"' || c == '\\') return write_escaped(text);
      *next++ = c;
    }
    *next = '"';
    size_ += text.size() + 2;
  }

  std::string text_;
  std::size_t size_ = 0;
};

}  // namespace

std::string json_text(const Json& json) {
  TextWriter writer;
  writer.write(json);
  return writer.take();
}

}  // namespace liakada
