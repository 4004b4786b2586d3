format: 1
title: The user profile grants or denies one permission; without sign-in, nothing happens
from: TS 24.484 8.3
params: {name: "", value: "true"}

steps:
  - if: pics.sign-in
    steps:
      - {st: 1, network: change-document, document: user-profile, element: "actions/anyExt/${name}", value: $value}
      - {st: 2, network: documents-fetched}
      - {st: 3, wait: 500ms, text: The client reads what it has fetched.}
