#!/bin/sh
# Fuzzes on a stable toolchain, without a sanitizer: fuzz/run.sh SECONDS [TARGET...]
set -eu
cd "$(dirname "$0")"
seconds=${1:?usage: fuzz/run.sh SECONDS [TARGET...]}
shift
[ $# -gt 0 ] || set -- $(ls examples | sed 's/\.rs$//')

# Naming the target keeps the instrumentation out of build scripts and macros.
host=$(rustc -vV | sed -n 's/^host: //p')
RUSTFLAGS="--cfg fuzzing -Cpasses=sancov-module -Cllvm-args=-sanitizer-coverage-level=4 \
  -Cllvm-args=-sanitizer-coverage-inline-8bit-counters -Cllvm-args=-sanitizer-coverage-pc-table \
  -Cllvm-args=-sanitizer-coverage-trace-compares" cargo build --release $(printf -- '--example %s ' "$@") \
  --target "$host" --target-dir target

for target; do
  mkdir -p "corpus/$target" "artifacts/$target"
  "target/$host/release/examples/$target" -max_total_time="$seconds" -max_len=4096 -timeout=5 -rss_limit_mb=512 \
    -dict=tokens.dict -artifact_prefix="artifacts/$target/" "corpus/$target" ../tests/samples ../tests/typed \
    ../tests/readings
done
