#!/bin/sh
# Builds the native kernel for each platform that has a C compiler here. Without one, fsig uses plain Java.
#
#     build.sh CLASSES-FOLDER JAVA-HOME
set -eu
here=$(dirname -- "$0") folder=$1/org/fsig/tagger/neural/kernel headers=$2/include
mkdir -p "$folder"
rm -f "$folder"/*.so

for compiler in "${CC:-cc}" x86_64-linux-gnu-gcc aarch64-linux-gnu-gcc; do
  # The names are the first word of Java's os.name, and its os.arch.
  case $("$compiler" -dumpmachine 2>/dev/null) in
    x86_64-*linux*) library=$folder/Linux-amd64.so ;;
    aarch64-*linux*) library=$folder/Linux-aarch64.so ;;
    arm64-apple-* | aarch64-apple-*) library=$folder/Mac-aarch64.so ;;
    *) continue ;;
  esac
  [ -f "$library" ] ||
    sh "$here/compile.sh" "$compiler" "$library" -shared -I"$headers" -I"$headers/linux" -I"$headers/darwin" \
      "$here/jni.c" ||
    echo "warning: $compiler could not build the native kernel, so fsig will use plain Java" >&2
done
