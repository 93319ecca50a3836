#pragma once

#include <cstdlib>
#include <iostream>
#include <string>

/// Bad input is refused by name. An internal error is a fault.
inline void check_answer(const std::string& answer) {
  if (!answer.starts_with(R"({"error":{"code":"internal")")) return;
  std::cerr << answer << '\n';
  std::abort();
}
