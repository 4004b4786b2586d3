# Floor control with no server (TS 24.380 7). Each user that the SS plays keeps one SSRC: 2002 is B's, and 3003 C's.
format: 1
messages:

  # From the UE

  own:
    method: FLOOR
    key: [floor/type]
    clause: TS 24.380 7.2
    fields:
      floor/user-id: $ue.mcptt-id

  request:
    derive: peer-floor/own
    fields: {floor/type: request}

  release:
    derive: peer-floor/own
    fields: {floor/type: release}

  queue-position-request:
    derive: peer-floor/own
    fields: {floor/type: queue-position-request}

  taken:
    derive: peer-floor/own
    clause: TS 24.380 7.2
    fields:
      floor/type: taken
      floor/ssrc: {present: true}

  deny:
    derive: peer-floor/own
    clause: TS 24.380 7.2
    params: {peer: $users.b}
    fields:
      floor/type: deny
      floor/user-id: $peer
      floor/cause: 1

  granted:
    derive: peer-floor/own
    clause: TS 24.380 7.2
    params: {peer: $users.b, ssrc: 2002}
    fields:
      floor/type: granted
      floor/user-id: $peer
      floor/ssrc: {includes: $ssrc}
      floor/duration: {present: true}

  # The specification puts the queued user now in User ID and now in Queued User ID, so either passes.
  queue-position-info:
    derive: peer-floor/own
    clause: TS 24.380 7.2
    params: {peer: $users.b, position: 1}
    fields:
      floor/type: queue-position-info
      floor/user-id: {one-of: [$ue.mcptt-id, $peer]}
      floor/queued-user-id: {equal: $peer, optional: true}
      floor/queue-position: {present: true}
    advice:
      floor/queue-position: $position

  # From the SS

  ss:
    method: FLOOR
    key: [floor/type]
    clause: TS 24.380 7.2
    params: {by: $users.b, ssrc: 2002, queueing: true}
    fields:
      floor/sender: $ssrc
      floor/user-id: $by
      floor/indicator/call-type: normal
      floor/indicator/queueing: $queueing

  ss-request:
    derive: peer-floor/ss
    fields: {floor/type: request}

  ss-release:
    derive: peer-floor/ss
    fields: {floor/type: release}

  ss-taken:
    derive: peer-floor/ss
    fields: {floor/type: taken, floor/ssrc: 2002}

  ss-deny:
    derive: peer-floor/ss
    fields: {floor/type: deny, floor/user-id: $ue.mcptt-id, floor/cause: 1}

  ss-granted:
    derive: peer-floor/ss
    fields: {floor/type: granted, floor/user-id: $ue.mcptt-id, floor/ssrc: $media.ue-ssrc, floor/duration: 30}

  ss-queue-position-info:
    derive: peer-floor/ss
    fields:
      floor/type: queue-position-info
      floor/queued-user-id: $ue.mcptt-id
      floor/ssrc: $media.ue-ssrc
      floor/queue-position: 1

  # It goes on until the SS's next Floor Release or Floor Granted.
  speech:
    method: RTP
    clause: TS 24.380 7.2
    fields: {rtp/ssrc: 2002}

  last-speech:
    derive: peer-floor/speech
    fields: {rtp/last: true}
