format: 1
title: The group's document makes it a chat group; without sign-in, nothing happens
from: TS 24.481 7.2
params: {group: $groups.a}

steps:
  - if: pics.sign-in
    steps:
      - {st: 1, network: change-document, document: $group, element: list-service/on-network-invite-members, value: "false"}
      - {st: 2, network: documents-fetched}
      - {st: 3, wait: 500ms, text: The client reads what it has fetched.}
