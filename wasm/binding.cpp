/// The whole JavaScript surface of the engine: text in, text out. `wasm/api/` gives it types.
#include <emscripten/bind.h>

#include <liakada/formats/service.hpp>
#include <string>

namespace {

/// Each instance of the module has one engine, so that callers have nothing to delete.
liakada::Service& service() {
  static liakada::Service instance;
  return instance;
}

std::string add_pack(const std::string& name, const std::string& bytes) {
  return service().add_pack(name, bytes);
}

/// The reply's bytes hold until the next call. Embind would decode a string far more slowly.
emscripten::val call(const std::string& method, const std::string& input,
                     const std::string& options, const emscripten::val& progress) {
  static std::string reply;
  const auto report = [&](double done) { progress(done); };
#ifdef LIAKADA_TOOLS
  reply = service().call(method, input, options, report);
#else
  reply = service().call_without_tools(method, input, options, report);
#endif
  return emscripten::val(emscripten::typed_memory_view(
      reply.size(), reinterpret_cast<const unsigned char*>(reply.data())));
}

}  // namespace

EMSCRIPTEN_BINDINGS(liakada) {
  emscripten::function("addPack", &add_pack);
  emscripten::function("call", &call);
}
