# Whether a verdict depends on what else the machine does. The waits are shortened; the client's own times are not.
need jq jq
verdicts='[.cases[] | {id, verdict, purposes}] | sort_by(.id) | .[]'
overlap='[.cases[] | (.started | sub("\\.\\d+Z"; "Z") | fromdate) as $from | [$from, $from + .durationMillis / 1000]]
  | . as $all | map(.[0] as $time | $all | map(select(.[0] <= $time and $time + 1 < .[1])) | length) | max'
cores=$(getconf _NPROCESSORS_ONLN)

# Exit 1 is a figure here, not a fault of the benchmark.
run() { timed "$1" sh -c '"$@"; [ $? -le 1 ]' sh "$suite" --time-scale 0.1 --out "$1.out" "${@:2}"; }

run crowd --jobs 200
# Cases start only as fast as the cores allow, so it takes a long one to have 200 under way at one instant.
timed copies "$suite" --out copies.out --jobs 200 --repeat 200 private-call/refresh-by-client
run single --jobs 1
for _ in $(seq $(((cores + 1) / 2))); do
  while :; do :; done &
done
run loaded --repeat 20

differing=$(diff <(jq -c "$verdicts" single.out/results.json) <(jq -c "$verdicts" crowd.out/results.json) | grep -c '^>' || true)
heading "Steadiness of $(jq '.cases | length' single.out/results.json) cases" -
row "Side by side: verdicts unlike those of one at a time" "$differing" - 0
row "  peak memory in MB" "$(calc 0 "$(percentile 100 crowd 2)")" - 1000
row "200 copies of a case, all passing: under way at once" "$(jq "$overlap" copies.out/results.json)" -
row "  peak memory in MB" "$(calc 0 "$(percentile 100 copies 2)")" - 1000
row "Twenty runs with half the cores kept busy: flaky cases" "$(jq '.flaky | length' loaded.out/results.json)" - 0
jq -r '.cases[] | select(.verdict != "PASS") | "\(.verdict) \(.id) at step \(.step): \(.reason)"' loaded.out/results.json
