# What the radio would tell the client about MBMS. An adapter that cannot fake it replies "unsupported".
# "reset" drops the announced bearers, takes the client out of every service area and restores its coverage.
format: 1

actions:
  # area: an MBMS service area, in hex.
  enter-mbms-area: {args: [area], text: "Put the client into the MBMS service area ${area}."}
  lose-mbms-coverage: {text: Make the client's MBMS reception too bad to use. Unicast stays.}
  regain-mbms-coverage: {text: Make the client's MBMS reception good again.}
  suspend-mbms-bearer: {args: [tmgi], text: "Tell the client that the bearer ${tmgi} is about to be suspended."}
  keep-mbms-bearer: {args: [tmgi], text: "Tell the client that the bearer ${tmgi} will not be suspended after all."}

checks:
  speech-received: {text: "Has speech begun to reach the client since this was last asked?"}
