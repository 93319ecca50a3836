#pragma once

#include <exception>
#include <string>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

namespace liakada {

/// A named value that a message quotes.
struct Param {
  template <typename Number, typename = std::enable_if_t<std::is_arithmetic_v<Number>>>
  Param(const char* key, Number number) : name(key), value(static_cast<double>(number)) {}
  Param(const char* key, std::string text) : name(key), value(std::move(text)) {}

  std::string name;
  std::variant<double, std::string> value;
};

/// An error or a warning. The page words it in the visitor's language from `code` and `params`.
struct Notice {
  std::string code;
  std::string path;
  std::string message;
  std::vector<Param> params;
  int line = 0;
};

/// A notice whose `{name}` placeholders are filled from `params`, and whose message leads with the
/// path.
Notice make_notice(const char* code, const std::string& path, const char* text,
                   std::vector<Param> params = {});

/// The shortest ordinary spelling of a number, to eight digits.
std::string number_text(double value);

/// Input that cannot be used. The engine throws nothing else on purpose.
class InputError : public std::exception {
 public:
  explicit InputError(Notice notice) : notice_(std::move(notice)) {}
  [[nodiscard]] const Notice& notice() const { return notice_; }
  [[nodiscard]] const char* what() const noexcept override { return notice_.message.c_str(); }

 private:
  Notice notice_;
};

[[noreturn]] void refuse(const char* code, const std::string& path, const char* text,
                         std::vector<Param> params = {});

[[noreturn]] void refuse_range(const std::string& path, double min, double max, double value);

/// Refuses a file because of one of its lines, counted from 1.
[[noreturn]] void refuse_line(const char* code, int line, const char* text,
                              std::vector<Param> params = {});

}  // namespace liakada
