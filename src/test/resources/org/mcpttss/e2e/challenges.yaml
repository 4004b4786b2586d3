format: 1
id: challenges
title: A SIM meets two bad challenges
origin: {kind: derived, from: RFC 3310}
purposes: {1: Registers in the end.}
steps:
  - {st: 1, network: challenge, kind: old-sqn}
  - {st: 2, network: deregister, event: deactivated}
  - {st: 3, network: registered, tp: 1, verdict: P}
  - {st: 4, network: challenge, kind: stale}
  - {st: 5, network: shorten, expires: 1}
  - {st: 6, network: registered, tp: 1, verdict: P}
