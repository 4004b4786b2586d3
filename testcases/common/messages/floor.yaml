# Floor control and the control of a pre-established session (TS 24.380).
# The conditions EMERGENCY, IMMINENT-PERIL and BROADCAST give the kind of call; with none, it is a normal one.
format: 1
messages:

  # From the UE

  indicated:
    method: FLOOR
    key: [floor/type]
    when:
      not EMERGENCY and not IMMINENT-PERIL and not BROADCAST:
        strict:
          floor/indicator/call-type: normal
      BROADCAST:
        strict:
          floor/indicator/call-type: broadcast
      IMMINENT-PERIL:
        strict:
          floor/indicator/call-type: imminent-peril
      EMERGENCY:
        strict:
          floor/indicator/call-type: emergency
      pics.floor-queueing:
        strict:
          floor/indicator/queueing: true
      not pics.floor-queueing:
        strict:
          floor/indicator/queueing: false
      MULTI-TALKER: {}
      DUAL: {}
      TEMPORARY: {}
    strict:
      floor/indicator: {present: true}
      floor/user-id: {absent: true}
      floor/track-info: {absent: true}

  # Only here does TS 24.380 ask for the kind of call. Early clients send no indicator at all, which only warns.
  request:
    derive: floor/indicated
    clause: TS 24.380 8.2.4
    fields:
      floor/type: request
      floor/ack-required: {equal: false, clause: TS 24.380 8.2.2.1}
    strict:
      floor/functional-alias: {absent: true}
    when:
      not EMERGENCY and not IMMINENT-PERIL and not BROADCAST:
        clause: TS 24.380 6.2.4.3.5 and 8.2.3.15
        fields:
          floor/indicator/call-type: {not: [emergency, imminent-peril], optional: true}
        strict:
          floor/indicator/call-type: normal
      IMMINENT-PERIL:
        clause: TS 24.380 6.2.4.3.5 and 8.2.3.15
        fields:
          floor/indicator/call-type: {includes: imminent-peril, optional: true}
        strict:
          floor/indicator/call-type: imminent-peril
      EMERGENCY:
        clause: TS 24.380 6.2.4.3.5 and 8.2.3.15
        fields:
          floor/indicator/call-type: {includes: emergency, optional: true}
        strict:
          floor/indicator/call-type: emergency

  release:
    derive: floor/indicated
    clause: TS 24.380 8.2.7
    fields:
      floor/type: release

  queue-position-request:
    method: FLOOR
    key: [floor/type]
    clause: TS 24.380 8.2.11
    fields:
      floor/type: queue-position-request
      floor/ack-required: {equal: false, clause: TS 24.380 8.2.2.1}

  # Message Type is that of the SS's last message. Older clients leave its acknowledgement bit set.
  ack:
    method: FLOOR
    key: [floor/type]
    clause: TS 24.380 8.2.13
    params: {of: granted}
    fields:
      floor/type: ack
      floor/source: 0
      floor/message-type: $of
    advice:
      floor/message-type/ack-required: false

  connect-ack:
    method: FLOOR
    key: [floor/type]
    clause: TS 24.380 8.3.6
    params: {reason: 0}
    fields:
      floor/type: connect-ack
      floor/reason-code: $reason

  # From the SS

  ss:
    method: FLOOR
    key: [floor/type]
    fields:
      floor/sender: $media.floor-sender
    when:
      ACK:
        fields: {floor/ack-required: true}

  ss-indicated:
    derive: floor/ss
    fields:
      floor/indicator/call-type: normal
      floor/indicator/queueing: true
    when:
      BROADCAST:
        fields: {floor/indicator/call-type: broadcast}
      IMMINENT-PERIL:
        fields: {floor/indicator/call-type: imminent-peril}
      EMERGENCY:
        fields: {floor/indicator/call-type: emergency}
      DUAL:
        fields: {floor/indicator/dual: true}
      TEMPORARY:
        fields: {floor/indicator/temporary: true}
      MULTI-TALKER:
        fields: {floor/indicator/multi-talker: true}

  granted:
    derive: floor/ss-indicated
    clause: TS 24.380 8.2.5
    params: {duration: 128}
    fields:
      floor/type: granted
      floor/duration: $duration
      floor/ssrc: $media.ue-ssrc

  # With several talkers it has no List of Locations: none is known, and tshark cannot read one of empty entries.
  taken:
    derive: floor/ss-indicated
    clause: TS 24.380 8.2.9
    params: {talker: $users.b, permission: 1}
    fields:
      floor/type: taken
      floor/permission: $permission
      floor/sequence: $media.floor-sequence
    when:
      not MULTI-TALKER:
        fields:
          floor/granted-party: $talker
          floor/ssrc: $media.ss-ssrc
          floor/location: 0
      MULTI-TALKER:
        fields:
          floor/granted-users: [$ue.mcptt-id, $talker]
          floor/ssrcs: [$media.ue-ssrc, $media.ss-ssrc]

  deny:
    derive: floor/ss-indicated
    clause: TS 24.380 8.2.6
    params: {cause: 1}
    fields:
      floor/type: deny
      floor/cause: $cause
    when:
      DENY-PHRASE:
        fields: {floor/phrase: Denied}
      NO-INDICATOR-IN-REFUSALS:
        fields: {floor/indicator: {absent: true}}

  revoke:
    derive: floor/ss-indicated
    clause: TS 24.380 8.2.10
    params: {cause: 4}
    fields:
      floor/type: revoke
      floor/cause: $cause
    when:
      NO-INDICATOR-IN-REFUSALS:
        fields: {floor/indicator: {absent: true}}

  idle:
    derive: floor/ss-indicated
    clause: TS 24.380 8.2.8
    fields:
      floor/type: idle
      floor/sequence: $media.floor-sequence

  queue-position-info:
    derive: floor/ss-indicated
    clause: TS 24.380 8.2.12
    params: {position: 1, priority: 0}
    fields:
      floor/type: queue-position-info
      floor/queue-position: $position
      floor/queue-priority: $priority

  ss-ack:
    derive: floor/ss
    clause: TS 24.380 8.2.13
    params: {of: release}
    fields:
      floor/type: ack
      floor/source: 2
      floor/message-type: $of

  release-multi-talker:
    derive: floor/ss-indicated
    conditions: [MULTI-TALKER]
    clause: TS 24.380 8.2.14
    params: {talker: $users.b}
    fields:
      floor/type: release-multi-talker
      floor/user-id: $talker

  # session-type: 1 private, 3 pre-arranged, 4 chat. answer-state: 0 unconfirmed, 1 confirmed.
  disconnect:
    derive: floor/ss
    conditions: [ACK]
    clause: TS 24.380 8.3.5
    params: {session-type: 3, session: "sip:call-in-session@${ss.domain}"}
    fields:
      floor/type: disconnect
      floor/session-type: $session-type
      floor/session-identity: $session

  connect:
    derive: floor/disconnect
    clause: TS 24.380 8.3.4
    params: {answer-state: 1}
    fields:
      floor/type: connect
      floor/media-streams: 1
      floor/control-channel: 2
      floor/answer-state: $answer-state
