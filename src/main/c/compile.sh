#!/bin/sh
# Compiles the kernels of one architecture, and links them with further sources.
#
#     compile.sh COMPILER OUTPUT [SOURCE-OR-OPTION...]
set -eu
here=$(dirname -- "$0") compiler=$1 output=$2
shift 2
objects=$(mktemp -d) count=0
trap 'rm -rf "$objects"' EXIT

# A fused multiply-add would round differently from Java.
options="-std=c11 -O3 -ffp-contract=off -fno-math-errno -fPIC -fvisibility=hidden -Wall ${KERNEL_CFLAGS:-}"

# kernel NAME OPTION...
kernel() {
  name=$1 count=$((count + 1))
  shift
  # shellcheck disable=SC2086 # It is a list of words.
  "$compiler" $options "$@" -c "$here/$name.c" -o "$objects/$count.o"
}

case $("$compiler" -dumpmachine) in
  x86_64-*)
    kernel avx512 -mavx512bw -mavx512vnni -DZEN
    kernel avx512 -mavx512bw -mavx512vnni
    kernel avx2 -mavx2
    ;;
  *) kernel neon -march=armv8.2-a+dotprod ;;
esac
# shellcheck disable=SC2086
"$compiler" $options -I"$here" "$here/processor.c" "$objects"/*.o "$@" -o "$output"
