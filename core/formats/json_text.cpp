#include <cmath>
#include <liakada/formats/json_text.hpp>
#include <utility>

namespace liakada {
namespace {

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
    if (json.type() == Json::value_t::number_integer)
      return put(std::to_string(json.get<long long>()));
    if (!json.is_structured() || json.empty()) return dump(json);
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

  void put(std::string_view text) { size_ += text.copy(room_for(text.size()), text.size()); }

  void dump(const Json& json) { put(json.dump(-1, ' ', false, Json::error_handler_t::replace)); }

  void write_text(const std::string& text) {
    char* next = room_for(text.size() + 2);
    *next++ = '"';
    for (const char c : std::string_view(text)) {
      if (c < ' ' || c > '~' || c == '"' || c == '\\') return dump(text);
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
