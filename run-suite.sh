#!/usr/bin/env bash
# Runs mcptt-ss, and in a checkout builds it first when it must. ./run-suite.sh --help lists the commands.
set -euo pipefail

self=${BASH_SOURCE[0]}
while [ -L "$self" ]; do
  link=$(readlink "$self")
  case $link in /*) self=$link ;; *) self=$(dirname "$self")/$link ;; esac
done
case $self in */*) home=${self%/*} ;; *) home=. ;; esac
home=$(CDPATH='' cd -- "$home" && pwd -P)
built=$home/target/launcher
jar=$built/mcptt-ss.jar

# 3 is the exit code of a fault of the set-up; 1 would mean that a client failed.
die() {
  echo "run-suite.sh: $*" >&2
  exit 3
}

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || die "JAVA_HOME is $JAVA_HOME, but it has no bin/java. It must name a JDK 17 or later."
else
  java=$(command -v java) || die "Java is missing. Install a JDK 17 or later (Debian, Ubuntu: apt install default-jdk)."
fi

# In the C locale Java cannot open a file with a name that is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

jvm=(-XX:+UseSerialGC -XX:-UsePerfData -Xshare:auto -Xlog:disable "-Dmcptt-ss.home=$home")
# A run is short and mostly waits, so it gets the quick compiler and a small heap that may grow.
waiting=(-XX:TieredStopAtLevel=1 -Xms32m -Xmn16m -XX:MaxTenuringThreshold=1)
# judge is done before the full compiler has paid for itself. The cap keeps the whole process under 512 MB.
judging=(-XX:TieredStopAtLevel=1 -Xms256m -Xmn96m -Xmx384m)
# selfcheck computes for minutes, so it gets the full compiler. With less inlining that is ready sooner.
computing=(-Xms256m -Xmn96m -XX:MaxInlineLevel=2 -XX:FreqInlineSize=35 -XX:InlineSmallCode=600 -XX:-DoEscapeAnalysis)

newer_than_the_source() {
  [ -f "$1" ] && [ -z "$(find "$home/pom.xml" "$home/src/main" -newer "$1" -print -quit)" ]
}

current() { [ "$built/java" -ef "$java" ] && newer_than_the_source "$built/stamp"; }

check_version() {
  local major
  major=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ "${major:-0}" -ge 17 ] || die "Java ${major:-of an unknown version} is too old. Install a JDK 17 or later."
}

compile() {
  command -v mvn >/dev/null || die "Maven is missing. Install it (Debian, Ubuntu: apt install maven)."
  check_version
  "$java" --list-modules | grep '^jdk.compiler' >/dev/null ||
    die "This Java has no compiler. Install a JDK 17 or later (Debian, Ubuntu: apt install default-jdk)."

  echo "Building mcptt-ss (only after a change to its source)..." >&2
  rm -rf "$work"
  mkdir -p "$work"
  touch "$work/stamp"
  (cd "$home" && mvn -B -q -Dlint.skip -Darchive.skip -Dmaven.test.skip -Dbuild.folder="$work" package) \
    >"$log" 2>&1 </dev/null || {
    tail -n 30 "$log" >&2
    die "The build failed; the whole log is in $log."
  }
}

# A command records the classes that it loads, which halves the start-up. It works without them too.
record() {
  local archive=$1
  shift
  "$java" "${jvm[@]}" "-XX:ArchiveClassesAtExit=$built/$archive.jsa" "$@" >>"$log" 2>&1 </dev/null || true
}

build() {
  local work=$home/target/launcher-build log=$home/target/launcher-build.log
  if newer_than_the_source "$home/target/mcptt-ss.jar"; then
    # mvn package has done the work.
    check_version
    rm -rf "$work"
    mkdir -p "$work"
    touch "$work/stamp"
    cp "$home/target/mcptt-ss.jar" "$work/"
  else
    compile
  fi
  rm -rf "$built"
  mkdir "$built"
  mv "$work/mcptt-ss.jar" "$built/"
  # The class archive fits only the Java that made it, and another may be too old.
  ln -s "$(readlink -f "$java" 2>/dev/null || echo "$java")" "$built/java"
  record catalogue "${waiting[@]}" -jar "$jar" validate &
  record classes "${waiting[@]}" -jar "$jar" --time-scale 0.01 --out "$work/run" 6.2.12
  record judge "${judging[@]}" -jar "$jar" judge --out "$work/judge" "$work/run/6.2.12.pcap"
  wait
  mv "$work/stamp" "$built/"
  rm -rf "$work"
}

if [ -f "$home/mcptt-ss.jar" ] && [ ! -f "$home/pom.xml" ]; then
  # The unpacked archive: nothing to build, and perhaps nowhere to write. Too old a Java would exit with 1.
  jar=$home/mcptt-ss.jar
  check_version
elif ! current; then
  mkdir -p "$home/target" 2>/dev/null || die "Cannot build in $home: it is not writable."
  # Runs that start side by side build once. The link names the process that is building.
  lock=$home/target/launcher.lock
  until ln -s "$$" "$lock" 2>/dev/null; do
    [ -w "$home/target" ] || die "Cannot build in $home: it is not writable."
    if owner=$(readlink "$lock") && ! kill -0 "$owner" 2>/dev/null; then rm -f "$lock"; else sleep 0.2; fi
  done
  trap 'rm -f "$lock"' EXIT
  current || build
  rm -f "$lock"
  trap - EXIT
fi

case ${1:-} in
  judge) jvm+=("${judging[@]}") ;;
  selfcheck) jvm+=("${computing[@]}") ;;
  *) jvm+=("${waiting[@]}") ;;
esac
[ ! -t 0 ] || jvm+=(-Dmcptt-ss.keyboard=true)
[ ! -t 1 ] || jvm+=(-Dmcptt-ss.terminal=true)
case ${1:-} in
  judge) classes=$built/judge.jsa ;;
  list | validate | show) classes=$built/catalogue.jsa ;;
  *) classes=$built/classes.jsa ;;
esac
[ ! -f "$classes" ] || jvm+=("-XX:SharedArchiveFile=$classes")
# shellcheck disable=SC2086 # JAVA_OPTS holds several words.
exec "$java" "${jvm[@]}" ${JAVA_OPTS:-} -jar "$jar" "$@"
