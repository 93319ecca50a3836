cpp_files() { find core native wasm tests -name '*.cpp' -o -name '*.hpp'; }

format_all() {
  need clang-format:clang-format
  need_node_modules
  cpp_files | xargs clang-format -i
  npx prettier --write --log-level warn .
}

check_lint() {
  need clang-format:clang-format
  build_data
  cpp_files | xargs clang-format --dry-run --Werror
  npx prettier --check --log-level warn .
  npx eslint --max-warnings 0
  npx tsc
}

check_native() {
  build_data
  build_native
  ctest --test-dir build/native -j "$(nproc)" --output-on-failure --no-tests=error
}

check_api() {
  build_all
  build_native
  find tests/api tests/web -name '*.test.js' -print0 | xargs -0 node --import tsx --test --test-reporter=spec
}

check_browser() {
  need_browser
  build_all
  build_native
  npx playwright test
}

check_package() {
  need_browser
  build_all
  build_native
  node --test --test-reporter=spec tests/package/package.test.js
}

check_sanitize() {
  fuzz -runs=0
  ctest --test-dir build/sanitize -j "$(nproc)" --output-on-failure --no-tests=error
}

check_tidy() {
  need clang-tidy:clang-tidy
  build_data
  build_native
  build_wasm
  npx tsx tools/tidy.ts
}

check() {
  local part parts=("$@")
  (($#)) || parts=(lint native api browser package sanitize tidy)
  for part in "${parts[@]}"; do
    echo "== $part"
    "check_$part"
  done
}
