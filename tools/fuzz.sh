#!/usr/bin/env bash
# Fuzzes the parsers with Jazzer, one after the other.
#   tools/fuzz.sh [SECONDS [PARSER...]]     default: 30 seconds for each parser
# The corpus, the logs and any input that breaks a parser stay in target/fuzz/. Exits 1 if there is such an input.
set -euo pipefail
cd "$(dirname "$0")/.."

version=0.24.0
seconds=${1:-30}
[[ $seconds =~ ^[1-9][0-9]*$ ]] || { echo "usage: tools/fuzz.sh [SECONDS [PARSER...]]" >&2; exit 2; }
parsers=("${@:2}")
[ ${#parsers[@]} -gt 0 ] || parsers=(sip stream mime xml sdp rtp floor monp refer http mikey yaml capture)
work=target/fuzz

# A build of its own, so that a test run cannot pull the classes away.
mvn -B -q -Dlint.skip -Dbuild.folder="$PWD/$work/build" test-compile dependency:build-classpath -Dmdep.outputFile=$work/classpath
classpath=$work/build/classes:$work/build/test-classes:$(cat $work/classpath)
for jar in jazzer jazzer-api; do
  [ -f $work/$jar-$version.jar ] ||
    mvn -B -q dependency:copy -Dartifact=com.code-intelligence:$jar:$version -DoutputDirectory=$work
  classpath=$work/$jar-$version.jar:$classpath
done

status=0
for parser in "${parsers[@]}"; do
  mkdir -p "$work/$parser"
  if java -Xmx256m -XX:+UseSerialGC -XX:-OmitStackTraceInFastThrow -cp "$classpath" \
    -Dfuzz.parser="$parser" -Dfuzz.corpus="$work/$parser" com.code_intelligence.jazzer.Jazzer \
    --target_class=org.mcpttss.fuzz.FuzzTarget --reproducer_path=$work \
    --instrumentation_includes='org.mcpttss.**:org.snakeyaml.**:tools.jackson.dataformat.**' \
    -max_total_time="$seconds" -timeout=5 -max_len=4096 -artifact_prefix="$work/$parser-" \
    "$work/$parser" >"$work/$parser.log" 2>&1; then
    echo "$parser: nothing found. $(grep '^Done' "$work/$parser.log")"
  else
    echo "$parser: failed; see $work/$parser.log"
    status=1
  fi
done
exit $status
