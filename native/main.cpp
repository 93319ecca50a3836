/// `liakada_native METHOD [OPTIONS] < input.json` prints the native engine's answer, for comparing
/// with the WebAssembly build's.
#include <iostream>

#include "load_packs.hpp"

int main(int argc, char** argv) try {
  if (argc < 2) {
    std::cerr << "usage: liakada_native METHOD [OPTIONS] < input.json\n";
    return 2;
  }
  liakada::Service service;
  liakada::load_packs(service, LIAKADA_PACKS_DIR);
  std::ostringstream input;
  input << std::cin.rdbuf();
  std::cout << service.call(argv[1], input.str(), argc > 2 ? argv[2] : "{}") << '\n';
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
