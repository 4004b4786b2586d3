format: 1
title: The SS regroups a group into a temporary one; without sign-in, nothing happens
from: TS 36.579-1 5.3.22
params: {group: $groups.a, temporary: $groups.t}

steps:
  - if: pics.sign-in
    steps:
      - {st: 1, network: regroup, group: $group, temporary: $temporary, by: $users.b}
      - {st: 2, network: documents-fetched}
      - {st: 3, wait: 500ms, text: The client reads what it has fetched.}
