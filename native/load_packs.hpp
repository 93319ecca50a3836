#pragma once

#include <filesystem>
#include <fstream>
#include <liakada/formats/service.hpp>
#include <sstream>
#include <stdexcept>
#include <string>

namespace liakada {

/// Gives a native program's engine every data pack in a folder. The core itself reads no files.
inline void load_packs(Service& service, const std::filesystem::path& folder) {
  for (const auto& file : std::filesystem::directory_iterator(folder)) {
    std::ostringstream bytes;
    bytes << std::ifstream(file.path(), std::ios::binary).rdbuf();
    const std::string reply = service.add_pack(file.path().stem().string(), bytes.str());
    if (!reply.starts_with(R"({"value")"))
      throw std::runtime_error(file.path().string() + ": " + reply);
  }
}

}  // namespace liakada
