format: 1
title: The group's document lets two users talk at once; without sign-in, nothing happens
from: TS 24.481 7.2
params: {group: $groups.a}

steps:
  - if: pics.sign-in
    steps:
      - {st: 1, network: change-document, document: $group, element: list-service/multi-talker-control, value: "true"}
      - {st: 2, network: change-document, document: $group, element: list-service/max-number-simultaneous-talkers, value: "2"}
      - {st: 3, network: documents-fetched}
      - {st: 4, wait: 500ms, text: The client reads what it has fetched.}
