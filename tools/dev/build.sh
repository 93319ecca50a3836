# Every step is incremental.

build_data() {
  need_node_modules
  npx tsx tools/pack-data.ts
  npx tsx tools/compile-texts.ts
}

# Debian's Emscripten finds its own JavaScript tools only through NODE_PATH.
build_wasm() {
  need_compiler emcmake:emscripten
  local -x NODE_PATH=/usr/share/nodejs${NODE_PATH:+:$NODE_PATH}
  [[ -f build/wasm/build.ninja ]] || emcmake cmake -S . -B build/wasm -G Ninja -DLIAKADA_UNITS=FEW
  cmake --build build/wasm -j "$(nproc)" "$@"
}

# Takes a folder of build/, and CMake's options for it.
build_natively() {
  need_compiler c++:g++ gtest/gtest.h:libgtest-dev
  [[ -f build/$1/build.ninja ]] || cmake -S . -B "build/$1" -G Ninja -DLIAKADA_TESTS=ON -DLIAKADA_UNITS=FEW "${@:2}"
  cmake --build "build/$1" -j "$(nproc)"
}

build_native() { build_natively native -DLIAKADA_DRAFT=ON; }

build_sanitized() {
  need_sanitizers
  build_natively "$@" -DCMAKE_CXX_COMPILER=clang++ -DLIAKADA_SANITIZE=ON
}

build_package() {
  once build_data
  build_wasm
  npx tsc -p tsconfig.build.json
  chmod +x dist/cli/main.js
}

build_all() {
  build_package
  npx vite build --logLevel warn
  cp web/study/embedding/types.ts dist/element.d.ts
}
