/// Any bytes, read as the kind of file that `LIAKADA_KIND` names and as whatever they look like.
#include <cstdint>
#include <liakada/formats/file_service.hpp>

#include "answer_check.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string bytes(data, data + size);
  check_answer(liakada::inspect_file(bytes, size % 2 ? "{}" : R"({"kind":")" LIAKADA_KIND R"("})"));
  return 0;
}
