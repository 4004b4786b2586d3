# Which table judges a message of a capture when no case is named: the first whose "if" is true of it.
# A message that none fits is listed as not checked. $any.value stands for what only a case could know.
format: 1
messages:
  - {table: call-back/request, if: {mcptt-info/anyExt/request-type: private-call-call-back-request}}
  - {table: call-back/cancel, if: {mcptt-info/anyExt/request-type: private-call-call-back-cancel-request}}
  - {table: call-back/confirmation, if: {mcptt-info/anyExt/response-type: private-call-call-back-response}}
  - {table: call-back/cancel-confirmation, if: {mcptt-info/anyExt/response-type: private-call-call-back-cancel-response}}
  - table: forwarding/request
    if: {mcptt-info/anyExt/request-type: forward-private-call-request}
    fields: {mcptt-info/anyExt/call-to-functional-alias-ind: {any: true}}
  - table: forwarding/result
    if: {mcptt-info/anyExt/response-type: {one-of: [forward-private-call-response, forwarding-private-call-response]}}
    fields: {mcptt-info/anyExt/forwarding-call-outcome: {one-of: [success, fail]}}
  - table: transfer/request
    if: {mcptt-info/anyExt/request-type: transfer-private-call-request}
    fields: {mcptt-info/anyExt/call-to-functional-alias-ind: {any: true}}
  - table: transfer/result
    if: {mcptt-info/anyExt/response-type: transfer-private-call-response}
    fields: {mcptt-info/anyExt/transfer-call-outcome: {one-of: [success, fail]}}

  - {table: call/own-change, if: {To;tag: {present: true}, sdp: {present: true}}}
  - {table: call/group, if: {mcptt-info/session-type: {one-of: [prearranged, chat]}, To;tag: {absent: true}}}
  - table: call/emergency
    if: {mcptt-info/session-type: private, mcptt-info/emergency-ind: true, To;tag: {absent: true}}
    conditions: [ANY_MEDIACONTROL]
    fields: {mcptt-info/anyExt/call-forwarding-ind: {any: true}, mcptt-info/anyExt/call-transfer-ind: {any: true}}
  - table: ue/invite
    if: {mcptt-info/session-type: private, To;tag: {absent: true}}
    conditions: [ANY_MEDIACONTROL]
    fields: {mcptt-info/anyExt/call-forwarding-ind: {any: true}, mcptt-info/anyExt/call-transfer-ind: {any: true}}
  # It names a user to call but not what kind of call it is.
  - table: ue/invite
    if: {resource-lists: {present: true}, mcptt-info/session-type: {absent: true}, To;tag: {absent: true}}
    conditions: [ANY_MEDIACONTROL]

  - {table: sign-in/any-register}
  - {table: sign-in/publish, if: {Event: poc-settings, poc-settings: {present: true}, SIP-If-Match: {absent: true}}}
  - {table: sign-in/subscribe-documents, if: {Event: xcap-diff, To;tag: {absent: true}}}

  # Which kind of call it is, and whether the client queues, only a case or a profile could say.
  - table: floor/request
    if: {floor/type: request}
    fields: {floor/indicator/call-type: {any: true}, floor/indicator/queueing: {any: true}, floor/functional-alias: {any: true}}
  - table: floor/release
    if: {floor/type: release}
    fields: {floor/indicator/call-type: {any: true}, floor/indicator/queueing: {any: true}}
  - {table: floor/queue-position-request, if: {floor/type: queue-position-request}}
  - {table: floor/ack, if: {floor/type: ack}, fields: {floor/message-type: $request/floor/type}}
  - {table: floor/connect-ack, if: {floor/type: connect-ack}, fields: {floor/reason-code: {present: true}}}

  - {table: ue/ack}
  - {table: ue/bye}
  - {table: ue/cancel}
  - {table: ue/update}

  - {table: ue/100-invite, status: 100}
  - {table: ue/180-invite, status: 180, if: {CSeq/method: INVITE}}
  - {table: ue/200-invite, status: 200, if: {CSeq/method: INVITE}, fields: {sdp/audio/direction: {any: true}}}
  - {table: ue/200-cancel, status: 200, if: {CSeq/method: CANCEL}}
  - {table: ue/decline, if: {CSeq/method: INVITE, Warning/mcptt-code: 110}}
  # 603 says that the user declined, and MCPTT has another answer for that.
  - {table: ue/decline, status: 603, if: {CSeq/method: INVITE}, fields: {Status-Code: 480}}
  - {table: ue/final-response, if: {CSeq/method: {pattern: ".*"}}, status: final}
