# shellcheck shell=sh
# Functions for the launchers. bin/fsig and the launcher of a checkout each call find_java, and then launch.

fail() {
  echo "fsig: $1" >&2
  exit 1
}

find_java() {
  wanted=${JAVA_HOME:+$JAVA_HOME/bin/}java
  java=$(command -v "$wanted") || fail "Java 17 or later is needed, and $wanted was not found"
}

# Java decodes arguments and file names by the locale. In the C locale, which also stands in for one that is not
# installed, it would lose every letter outside ASCII. The pattern with a space matches any complaint from locale.
choose_locale() {
  case $(locale charmap 2>&1) in
    ANSI_X3.4-1968 | *ASCII | *' '*) export LC_ALL=C.UTF-8 ;;
  esac
}

# Java does not start with two collectors. If the user has chosen one, $collector turns off the one in jvm.options.
choose_collector() {
  case "${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} ${JAVA_OPTS:-}" in
    *+UseG1GC* | *+UseParallelGC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC*) collector=-XX:-UseSerialGC ;;
    *) collector= ;;
  esac
}

# locked FOLDER COMMAND: both ends of a pipe may get here at once; one does the work and the other waits.
locked() {
  (
    if command -v flock >/dev/null; then flock 9 || true; fi
    "$2"
  ) 9>"$1/launcher.lock"
}

# shellcheck disable=SC3013 # Every sh has -nt.
unarchived() {
  [ ! -f "$archive" ] || [ "$jar" -nt "$archive" ]
}

# An archive of the classes that a rehearsal loads shortens every start. It is a static one, since a dynamic one leaves
# out picocli, whose class files are too old. If it cannot be made, an empty file keeps that from being tried again.
archive_classes() {
  unarchived || return 0
  # The archive serves later runs too, so it must not depend on this run's options. Only a subshell gets here.
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  new=$archive.$$
  if ! {
    "$java" "@$options" -XX:DumpLoadedClassList="$new.list" -cp "$classpath" org.fsig.cli.CdsTrainingRun &&
      "$java" "@$options" -Xlog:all=warning -Xshare:dump -XX:SharedClassListFile="$new.list" \
        -XX:ErrorFile="$archive.crash" -XX:SharedArchiveFile="$new" -cp "$classpath"
  } </dev/null >"$cache/archive.log" 2>&1; then
    rm -f "$new"
    : >"$new"
  fi
  # A second file notes that the native kernel runs on this machine.
  rm -f "$archive.native"
  if "$java" "@$options" -cp "$classpath" org.fsig.cli.Main --version </dev/null | grep -q '^kernel: [^j]'; then
    : >"$archive.native"
  fi
  mv -f "$new" "$archive"
  rm -f "$new.list"
}

# Sets $archive, and makes that file if it is due and the cache can be written.
find_archive() {
  # An archive suits one JDK and one place, size and time of each jar. Given any other, Java shares no classes at all.
  # shellcheck disable=SC2012 # The listing is not parsed.
  key=$(LC_ALL=C TZ=UTC0 ls -inL "$java" "$jar" "$lib"/*.jar | cksum)
  archive=$cache/classes-${key%% *}.jsa
  if unarchived && mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ]; then
    locked "$cache" archive_classes 2>/dev/null || true
  fi
}

# find_limit ARGUMENT...: sets $limit to the kilobytes of input below which the job ends before the optimising compiler
# has paid for itself. It fails if the work is not in proportion to the input.
find_limit() {
  case " $* " in
    ' parse '*'--limit'*) limit=64 ;;
    *' --rules'* | *' --nbest'* | *' --ambiguity'*) return 1 ;;
    ' cg '* | ' convert '*) limit=8192 ;;
    ' tag '* | ' find '* | ' eval '*)
      case " $* " in *' --weights'[\ =]lexical' '*) limit=4096 && return ;; *' --weights'*) return 1 ;; esac
      limit=8192
      # The network in plain Java needs the optimising compiler's vector instructions.
      [ -n "$archive" ] && [ -e "$archive.native" ] || return 1
      case ${JAVA_OPTS:-} in *fsig.kernel=java* | *java.io.tmpdir*) return 1 ;; esac
      ;;
    *) return 1 ;;
  esac
}

# is_small_job ARGUMENT...: whether the input is below that limit. A pipe may bring any amount, so it is never small.
is_small_job() {
  find_limit "$@" || return 1
  shift
  previous=
  # The first file that cg-proc is given is its grammar.
  case "${1:-} ${2:-}" in '--as cg-proc') grammar_due=1 ;; *) grammar_due= ;; esac
  for argument; do
    shift
    if [ -n "$grammar_due" ] && [ -f "$argument" ]; then grammar_due='' previous=--grammar; fi
    case $previous in
      -o | --output | --output-dir | -g | --grammar | --cg | --model | --lexicon | --word-lists | --rules) ;;
      *) if [ -f "$argument" ] || [ -d "$argument" ]; then set -- "$@" "$argument"; fi ;;
    esac
    previous=$argument
  done
  if [ $# -eq 0 ]; then
    [ ! -t 0 ] || return 0
    [ -f /dev/stdin ] || return 1
    set -- /dev/stdin
  fi
  [ "$(du -ckLs -- "$@" 2>/dev/null | sed -n '$s/[^0-9].*//p')" -lt "$limit" ] 2>/dev/null
}

# choose_heap ARGUMENT...: sets $heap. Tagging on one thread keeps few objects for long, so its heap can start small and
# grow only with what is in use. With more threads or a wider search, that would mean too many collections.
choose_heap() {
  heap=
  case " $* " in
    *' --weights'* | *' --nbest'* | *' --ambiguity'*) ;;
    ' tag'*' --threads'[\ =]'1 '*)
      heap='-XX:InitialRAMPercentage=0 -XX:OldSize=116m -XX:NewSize=24m -XX:NewRatio=5 -XX:MinHeapFreeRatio=10'
      ;;
  esac
  [ -z "$collector" ] || heap=
}

# launch OPTIONS JAR LIB CACHE [ARGUMENT...]: Java's options file, fsig's jar, the folder of the other jars, and a
# folder for the class archive, or '' for none. $launcher is the absolute path of the calling script.
launch() {
  options=$1 jar=$2 lib=$3 cache=$4
  shift 4
  choose_locale
  choose_collector
  choose_heap "$@"

  # By name the dictionary comes first, so looking for it opens no other jar.
  classpath=$jar editing=
  for library in "$lib"/*.jar; do
    case ${library##*/} in
      org.eclipse.* | guava-* | failureaccess-* | gson-*) editing=$editing:$library ;;
      *) [ "$library" = "$jar" ] || classpath=$classpath:$library ;;
    esac
  done
  archive=
  if [ -n "$cache" ]; then find_archive; fi
  # Only the workbench and the language server need these jars, and opening them would slow every start by a tenth.
  case ${1:-} in serve | lsp | @*) classpath=$classpath$editing ;; esac
  compiler=
  if is_small_job "$@"; then compiler=-XX:TieredStopAtLevel=1; fi

  # shellcheck disable=SC2154 # The calling script sets it.
  set -- -Dfsig.launcher="$launcher" -cp "$classpath" org.fsig.cli.Main "$@"
  if [ -s "$archive" ]; then set -- -XX:SharedArchiveFile="$archive" "$@"; fi

  # shellcheck disable=SC2086 # All are lists of words.
  set -- $collector $heap $compiler ${JAVA_OPTS:-} "$@"

  # Where Linux gives huge pages only on request, they save a fresh heap most of its page faults.
  pages=/sys/kernel/mm/transparent_hugepage/enabled
  if [ -r $pages ] && read -r modes <$pages; then
    case $modes in *'[madvise]'*) set -- -XX:+UseTransparentHugePages "$@" ;; esac
  fi
  if [ -t 0 ]; then set -- -Dfsig.stdin.terminal=true "$@"; fi
  if [ -t 1 ]; then set -- -Dfsig.stdout.terminal=true "$@"; fi
  if [ -t 2 ]; then set -- -Dfsig.stderr.terminal=true "$@"; fi

  exec "$java" "@$options" "$@"
}
