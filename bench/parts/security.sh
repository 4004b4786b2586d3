# What protection adds to the SS's part of a private call's set-up. Each run is a fresh process, so nothing is warm
# but what the sign-in has used.
need jq jq

# The SS's part: from each of the client's set-up messages to the SS's reaction, and the making of its own INVITE.
share='.cases[0] | [.trace[] | select(.note == "" and (.summary | test("^(INVITE|ACK|200 OK \\(INVITE)")))] as $sip
  | if $sip[0].kind == "FROM_UE" then $sip[1].micros - $sip[0].micros
    else ($sip[0].step as $first | .steps[] | select(.label == $first) | $sip[0].micros - .startMicros)
      + $sip[2].micros - $sip[1].micros end
  | . / 1000'

for run in $(seq "$runs"); do
  for case in 6.2.3 6.2.4; do
    timed /dev/null "$suite" --out "off-$case-$run" --time-scale 0.1 --set ue.preamble=full "$case"
    timed /dev/null "$suite" --out "on-$case-$run" --time-scale 0.1 --set security.media=true "$case"
    for mode in off on; do
      jq "$share" "$mode-$case-$run/results.json" >>"$mode-$case"
    done
  done
done

heading "The SS's part of a call set-up, in ms" "in clear"
for case in 6.2.3 6.2.4; do
  [ "$case" = 6.2.3 ] && who="The client calls" || who="The SS calls"
  on=$(percentile 50 "on-$case")
  off=$(percentile 50 "off-$case")
  row "$who ($case): median" "$(calc 1 "$on")" "$(calc 1 "$off")"
  row "  added by protection" "$(calc 1 "$on - $off")" - 100
  row "  worst" "$(calc 1 "$(percentile 100 "on-$case")")" "$(calc 1 "$(percentile 100 "off-$case")")"
done
