cpp_files() { find core native wasm tests -name '*.cpp' -o -name '*.hpp'; }

format_all() {
  need clang-format:clang-format
  need_node_modules
  cpp_files | xargs clang-format -i
  npx prettier --write --log-level warn .
}

# Runs a step, unless this command has already run it.
declare -A done_steps
once() {
  [[ -n ${done_steps[$1]:-} ]] || "$1"
  done_steps[$1]=1
}

lint_files() {
  local cpp scripts
  mapfile -t cpp < <(printf '%s\n' "$@" | grep -E '\.[ch]pp$')
  mapfile -t scripts < <(printf '%s\n' "$@" | grep -E '\.[jt]s$')
  ((${#cpp[@]} == 0)) || clang-format --dry-run --Werror "${cpp[@]}"
  (($# == 0)) || npx prettier --check --ignore-unknown --log-level warn "$@"
  ((${#scripts[@]} == 0)) || npx eslint --max-warnings 0 --no-warn-ignored "${scripts[@]}"
}

check_lint() {
  need clang-format:clang-format
  once build_data
  cpp_files | xargs clang-format --dry-run --Werror
  npx prettier --check --log-level warn .
  npx eslint --max-warnings 0
  npx tsc
}

check_native() {
  once build_data
  once build_native
  build/native/tests/liakada_tests --gtest_brief=1
}

node_tests() {
  find "$@" -name '*.test.js' -print0 |
    xargs -0 node --import tsx --test --test-concurrency="$(nproc)" --test-reporter=spec
}

check_api() {
  once build_all
  once build_native
  LIAKADA_SEEDS=$PWD/build/corpus node_tests tests/api tests/web
  done_steps[seed_from_tests]=1
}

check_browser() {
  need_browser
  once build_all
  once build_native
  npx playwright test
}

check_firefox() {
  need_firefox
  once build_all
  node_tests tests/firefox
}

check_package() {
  need_browser
  once build_all
  once build_native
  node --test --test-reporter=spec tests/package/package.test.js
}

check_sanitize() {
  build_sanitized sanitize -DLIAKADA_DRAFT=ON
  fuzz sanitize -runs=0
  build/sanitize/tests/liakada_tests --gtest_brief=1
}

check_tidy() {
  need clang-tidy:clang-tidy
  once build_native
  once build_all
  npx tsx tools/tidy.ts
}

# For a small change: what differs from the last commit is linted, and its side is tested.
check_quick() {
  need clang-format:clang-format
  local changed
  mapfile -t changed < <(git diff --name-only --diff-filter=d HEAD && git ls-files --others --exclude-standard)
  once build_data
  { lint_files "${changed[@]}" && npx tsc --incremental --tsBuildInfoFile build/tsc.json; } &
  local linting=$!
  if printf '%s\n' "${changed[@]}" | grep -qE '^(core|data|native|tests/core)/'; then check_native; fi
  node_tests tests/web
  wait $linting
}

check_parts() {
  local part
  for part in "$@"; do
    echo "== $part"
    "check_$part"
  done
}

# Runs a command in whatever time the others leave. `finish NAME` waits for it and prints its output.
declare -A background
begin() {
  mkdir -p build
  # Job control gives it a process group, so that a failure elsewhere stops its compilers too.
  set -m
  (
    renice -n 15 -p $BASHPID >/dev/null
    "${@:2}"
  ) </dev/null >"build/$1.log" 2>&1 &
  background[$1]=$!
  set +m
  trap 'for job in "${background[@]}"; do kill -- "-$job" 2>/dev/null || true; done' EXIT
}

finish() {
  local status=0
  wait "${background[$1]}" || status=$?
  unset "background[$1]"
  cat "build/$1.log"
  return $status
}

check_everything() {
  need_browser
  need_firefox
  need clang-tidy:clang-tidy clang-format:clang-format
  need_sanitizers
  begin sanitized-build build_sanitized sanitize -DLIAKADA_DRAFT=ON
  check_parts lint
  once build_all
  once build_native
  # Packing builds dist/ again, so nothing may read it meanwhile.
  check_parts package
  begin tidy check_parts tidy
  check_parts native api
  finish sanitized-build
  begin sanitize check_parts sanitize
  check_parts browser firefox
  finish tidy
  finish sanitize
}

check() {
  if (($#)); then check_parts "$@"; else check_everything; fi
}
