#!/usr/bin/env bash
# Builds, then runs the project's own tests, the example project and all lint. .ci/run installs the peers first.
set -euo pipefail
cd "$(dirname "$0")"

maven=(mvn -B --no-transfer-progress)

# The jar, the archive and the library. The tests then launch this jar, and need no second build.
"${maven[@]}" -Dlint.skip -DskipTests install

# The tests often wait, and the lint gets that time.
nice -n 5 "${maven[@]}" -Dbuild.folder="$PWD/target/lint" compile >target/lint.log 2>&1 &
lint=$!
trap 'kill "$lint" 2>/dev/null || true' EXIT

status=0
"${maven[@]}" surefire:test -Dtest='*Test,*IT' || status=1
"${maven[@]}" -q -f examples/testng-client/pom.xml test || status=1

if wait "$lint"; then echo "The lint is clean."; else cat target/lint.log && status=1; fi
trap - EXIT
exit "$status"
