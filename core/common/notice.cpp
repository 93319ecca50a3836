#include <array>
#include <cstdio>
#include <liakada/common/notice.hpp>

namespace liakada {

std::string number_text(double value) {
  std::array<char, 32> buffer{};
  const bool is_large_whole = value > -1e15 && value < 1e15 && (value >= 1e8 || value <= -1e8);
  std::snprintf(buffer.data(), buffer.size(), is_large_whole ? "%.0f" : "%.8g", value);
  return buffer.data();
}

Notice make_notice(const char* code, const std::string& path, const char* text,
                   std::vector<Param> params) {
  std::string message = path.empty() ? "" : path + ": ";
  std::string_view rest = text;
  for (auto open = rest.find('{'); open != std::string_view::npos; open = rest.find('{')) {
    const auto close = rest.find('}', open);
    message += rest.substr(0, open);
    for (const Param& param : params) {
      if (param.name != rest.substr(open + 1, close - open - 1)) continue;
      const double* number = std::get_if<double>(&param.value);
      message += number ? number_text(*number) : std::get<std::string>(param.value);
    }
    rest.remove_prefix(close + 1);
  }
  message += rest;
  return {code, path, std::move(message), std::move(params)};
}

void refuse(const char* code, const std::string& path, const char* text,
            std::vector<Param> params) {
  throw InputError(make_notice(code, path, text, std::move(params)));
}

void refuse_range(const std::string& path, double min, double max, double value) {
  refuse("out-of-range", path, "must be between {min} and {max}, not {value}",
         {{"min", min}, {"max", max}, {"value", value}});
}

void refuse_line(const char* code, int line, const char* text, std::vector<Param> params) {
  Notice notice = make_notice(code, "", text, std::move(params));
  notice.line = line;
  notice.message = "line " + std::to_string(line) + ": " + notice.message;
  throw InputError(std::move(notice));
}

}  // namespace liakada
