format: 1
title: The user watches their functional aliases, and activates one
from: TS 36.579-1 5.3.36 and 5.3.37
params: {alias: $aliases.a}

steps:
  - {st: 1, procedure: watch-aliases, verdict: P}
  - {st: 2, procedure: publish-alias, with: {alias: $alias}, verdict: P}
