bench() {
  need_browser
  {
    build_all
    build_natively bench
    cmake --build build/bench --target liakada_bench
    build_wasm --target bench
  } >&2
  node tests/bench/run.js
}

seed_from_tests() {
  LIAKADA_SEEDS=build/corpus node --test tests/api/files/*.test.js tests/api/quotations/tuning.test.js >/dev/null
}

# The seeds are the project's examples and the files that the readers' tests write.
seed_fuzzers() {
  local seed corpus=build/corpus
  once seed_from_tests
  mkdir -p $corpus/project
  for seed in $(find data/examples tests/fixtures tests/fuzz/seeds -name '*.json'); do
    cp "$seed" "$corpus/project/${seed//\//-}"
  done
}

# Takes a sanitized folder of build/, and libFuzzer's options.
fuzz() {
  once build_all
  once seed_fuzzers
  local folder=build/$1 corpus=build/corpus
  shift
  ls $corpus | xargs -P "$(nproc)" -I{} sh -c \
    "$folder/tests/fuzz/fuzz_{} $corpus/{} $* -entropic=0 -timeout=60 -artifact_prefix=$folder/ \
      2>$folder/{}.log || { tail -40 $folder/{}.log; exit 1; }; echo {}: \$(tail -1 $folder/{}.log)"
}

# Short inputs run several times faster, and long ones reach workbooks and whole projects.
fuzz_short_then_long() {
  local half=$((($1 + 1) / 2))
  build_sanitized fuzz
  fuzz fuzz -max_len=700 -max_total_time=$half
  fuzz fuzz -max_len=6000 -max_total_time=$half
}

validate() {
  build_package >&2
  npx tsx tools/validation/write.ts "$1"
  npx prettier --write --log-level warn docs/validation.md
}
