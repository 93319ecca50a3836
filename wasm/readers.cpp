/// The readers of users' files, as a module of their own, so that a first answer does not wait for
/// them.
#include <emscripten/bind.h>

#include <liakada/formats/file_service.hpp>
#include <string>
#include <utility>

namespace {

std::string inspect(std::string bytes, const std::string& options) {
  return liakada::inspect_file(std::move(bytes), options);
}

}  // namespace

EMSCRIPTEN_BINDINGS(liakada_readers) { emscripten::function("inspect", &inspect); }
