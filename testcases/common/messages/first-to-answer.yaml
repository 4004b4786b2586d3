# A private call to several users, which the first to answer gets.
format: 1
messages:

  # The server sets the commencement mode, so the client's is not checked.
  invite:
    derive: ue/invite
    fields:
      mcptt-info/session-type: first-to-answer
      resource-lists/entry/@uri: [{count: 2}, {includes: [$users.b, $users.c]}]
    strict:
      mcptt-info/mcptt-request-uri: {any: true}

  winner:
    status: 200
    derive: ss/200-invite
    fields:
      Content-Type: multipart/mixed
      mcptt-info/mcptt-called-party-id: $users.c

  ss-invite:
    derive: ss/invite
    clause: TS 24.379 11.1.1.4.1
    fields:
      Answer-Mode: {absent: true}
      Priv-Answer-Mode: Manual
      mcptt-info/session-type: first-to-answer
