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
  - table: remote-call/private-request
    if: {mcptt-info/anyExt/request-type: remotely-initiated-private-call-request}
    fields: {mcptt-info/anyExt/notify-remote-user: {one-of: [true, false]}}
  - table: remote-call/group-request
    if: {mcptt-info/anyExt/request-type: remotely-initiated-group-call-request}
    fields: {mcptt-info/anyExt/notify-remote-user: {one-of: [true, false]}, mcptt-info/mcptt-request-uri: {present: true}}
  - table: remote-call/private-result
    if: {mcptt-info/anyExt/response-type: remotely-initiated-private-call-response}
    fields: {mcptt-info/anyExt/remotely-initiated-call-outcome: {one-of: [success, fail]}}
  - table: remote-call/group-result
    if: {mcptt-info/anyExt/response-type: remotely-initiated-group-call-response}
    fields: {mcptt-info/anyExt/remotely-initiated-call-outcome: {one-of: [success, fail]}, mcptt-info/mcptt-request-uri: {present: true}}
  - {table: selection/request, if: {mcptt-info/anyExt/request-type: group-selection-change-request}}
  - {table: selection/request, if: {mcptt-info/request-type: group-selection-change-request}}
  - table: selection/response
    if: {mcptt-info/anyExt/response-type: group-selection-change-response}
    fields: {mcptt-info/anyExt/selected-group-change-outcome: {one-of: [success, fail]}}
  - table: alias/binding
    if: {mcptt-info/anyExt/request-type: fa-group-binding-req, mcptt-info/anyExt/binding-ind: false}
    conditions: [UNBINDING]
    fields: {resource-lists/entry/@uri: {present: true}}
  - table: alias/binding
    if: {mcptt-info/anyExt/request-type: fa-group-binding-req}
    fields: {resource-lists/entry/@uri: {present: true}}
  - table: affiliation/command
    if: {affiliation-command/affiliate: {present: true}}
    fields: {affiliation-command/affiliate/group: {present: true}, affiliation-command/de-affiliate: {any: true}}
  - table: affiliation/command
    if: {affiliation-command: {present: true}}
    conditions: [LEAVING]
    fields: {affiliation-command/de-affiliate/group: {present: true}}
  # A location report may ride in it.
  - {table: mbms/report, if: {mbms-usage-info: {present: true}}, fields: {Request-URI: {present: true}}}
  - {table: alert/raise, if: {mcptt-info/alert-ind: true}}
  - table: location/report
    if: {location-info/Report: {present: true}, mcptt-info/alert-ind: {absent: true}}
    fields: {Request-URI: {present: true}, location-info/Report/@ReportType: {one-of: [Emergency, NonEmergency]}}
  # Any MESSAGE may say that there is no alert, so a cancel is one that says nothing else.
  - table: alert/cancel
    if:
      mcptt-info/alert-ind: false
      mcptt-info/mcptt-request-uri: {not: $ue.mcptt-id}
      mcptt-info/anyExt/request-type: {absent: true}
      mcptt-info/anyExt/response-type: {absent: true}
    fields: {mcptt-info/originated-by: {any: true}}

  - table: call/upgrade
    if: {To;tag: {present: true}, mcptt-info/emergency-ind: true, mcptt-info/session-type: private}
    conditions: [ANY_MEDIACONTROL]
  - table: group/upgrade
    if: {To;tag: {present: true}, mcptt-info/emergency-ind: true, mcptt-info/session-type: {one-of: [prearranged, chat]}}
    conditions: [ANY_MEDIACONTROL, EMERGENCY]
    fields: {mcptt-info/session-type: {any: true}}
  - table: group/upgrade
    if: {To;tag: {present: true}, mcptt-info/imminentperil-ind: true}
    conditions: [ANY_MEDIACONTROL, IMMINENT-PERIL]
    fields: {mcptt-info/session-type: {any: true}}
  - {table: call/own-change, if: {To;tag: {present: true}, sdp: {present: true}}}
  - {table: call/group, if: {mcptt-info/session-type: {one-of: [prearranged, chat]}, To;tag: {absent: true}}}
  - table: first-to-answer/invite
    if: {mcptt-info/session-type: first-to-answer, To;tag: {absent: true}}
    conditions: [ANY_MEDIACONTROL]
    fields: {resource-lists/entry/@uri: {present: true}}
  - table: ambient/invite
    if: {mcptt-info/anyExt/ambient-listening-type: local-init, To;tag: {absent: true}}
    conditions: [ANY_MEDIACONTROL, WITH_MEDIACONTROL, LOCAL_INIT]
  - table: ambient/invite
    if: {mcptt-info/session-type: ambient-listening, To;tag: {absent: true}}
    conditions: [ANY_MEDIACONTROL, WITH_MEDIACONTROL]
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
  # The lack of mcptt-info marks a pre-established session.
  - table: session/invite
    if: {sdp/application/formats: MCPTT, mcptt-info: {absent: true}, To;tag: {absent: true}}
    conditions: [ANY_MEDIACONTROL]
    fields: {sdp/application/a=fmtp;mc_implicit_request: {any: true}}

  # A REFER has a Call-ID of its own, so its session is not known here.
  - table: session/leave
    if: {Refer-To/method: {present: true}}
    fields: {Request-URI: {present: true}, Target-Dialog: {present: true}, To: {present: true}, Refer-To/target: {present: true}}
  - table: session/group-call
    if: {resource-lists/entry/@uri/mcptt-info/session-type: {one-of: [prearranged, chat]}}
    fields:
      Request-URI: {present: true}
      Target-Dialog: {present: true}
      To: {present: true}
      location-info: {any: true}
      resource-lists/entry/@uri/sdp: {any: true}
      resource-lists/entry/@uri/mcptt-info/session-type: {any: true}
      resource-lists/entry/@uri/mcptt-info/emergency-ind: {any: true}
      resource-lists/entry/@uri/mcptt-info/imminentperil-ind: {any: true}
      resource-lists/entry/@uri/mcptt-info/broadcast-ind: {any: true}
  - table: session-private/refer
    if: {resource-lists/entry/@uri/mcptt-info/session-type: private}
    fields:
      Request-URI: {present: true}
      Target-Dialog: {present: true}
      To: {present: true}
      resource-lists/entry/@uri/Answer-Mode: {one-of: [Auto, Automatic, Manual], optional: true}
      resource-lists/entry/@uri/mcptt-info/emergency-ind: {any: true}
      resource-lists/entry/@uri/sdp/application/a=fmtp;mc_no_floor_ctrl: {any: true}

  - {table: sign-in/any-register}
  - {table: ue/reg-subscribe, if: {Event: reg}}
  - {table: sign-in/publish, if: {Event: poc-settings, poc-settings: {present: true}, SIP-If-Match: {absent: true}}}
  - {table: sign-in/subscribe-documents, if: {Event: xcap-diff, To;tag: {absent: true}}}
  - {table: conference/subscribe, if: {Event: conference, To;tag: {absent: true}}, fields: {Expires: {one-of: [0, 4294967295]}}}
  - table: alias/subscribe
    if: {Event: presence, mcptt-info/anyExt/request-type: {present: true}}
    fields: {Expires: {one-of: [0, 4294967295]}}
  - table: affiliation/subscribe
    if: {Event: presence}
    fields: {Expires: {one-of: [0, 4294967295]}, simple-filter: {any: true}}
  - table: alias/publish
    if: {Event: presence, Expires: 0, pidf/p-id-fa: {present: true}}
    conditions: [ENDING]
    fields: {pidf/tuple/status/functionalAlias/@functionalAliasID: {any: true}}
  - {table: alias/publish, if: {Event: presence, pidf/tuple/status/functionalAlias: {present: true}, Expires: {not: 0}}}
  - {table: affiliation/publish, if: {Event: presence, Expires: 0, mcptt-info: {present: true}}, conditions: [ENDING]}
  - {table: affiliation/publish, if: {Event: presence, pidf: {present: true}}}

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
  - {table: group/progress, if: {CSeq/method: INVITE}}
  - table: ue/200-invite
    status: 200
    if: {CSeq/method: INVITE}
    conditions: [ANY_MEDIACONTROL]
    fields: {sdp/audio/direction: {any: true}}
  - {table: ue/200-cancel, status: 200, if: {CSeq/method: CANCEL}}
  - {table: ue/decline, if: {CSeq/method: INVITE, Warning/mcptt-code: 110}}
  # 603 says that the user declined, and MCPTT has another answer for that.
  - {table: ue/decline, status: 603, if: {CSeq/method: INVITE}, fields: {Status-Code: 480}}
  - {table: ue/final-response, if: {CSeq/method: {pattern: ".*"}}, status: final}
  - {table: monp/probe, if: {monp/type: group-call-probe}}
  - {table: monp/announcement, if: {monp/type: group-call-announcement}, fields: {sdp/audio/AMR-WB: {present: true}}}
  - {table: monp/group-accept, if: {monp/type: group-call-accept}}
  - {table: monp/emergency-end, if: {monp/type: group-call-emergency-end}}
  - {table: monp/peril-end, if: {monp/type: group-call-imminent-peril-end}}
  - {table: monp/broadcast, if: {monp/type: group-call-broadcast}}
  - {table: monp/broadcast-end, if: {monp/type: group-call-broadcast-end}}
  - {table: monp/alert, if: {monp/type: group-emergency-alert}}
  - {table: monp/alert-ack, if: {monp/type: group-emergency-alert-ack}}
  - {table: monp/alert-cancel, if: {monp/type: group-emergency-alert-cancel}}
  - {table: monp/alert-cancel-ack, if: {monp/type: group-emergency-alert-cancel-ack}}
  - table: monp/setup
    if: {monp/type: private-call-setup-request}
    fields: {monp/mode: {one-of: [automatic, manual]}, monp/call-type: {one-of: [private, emergency-private]}}
  - {table: monp/ringing, if: {monp/type: private-call-ringing}, fields: {monp/callee: $ue.mcptt-id}}
  - {table: monp/accept, if: {monp/type: private-call-accept}, fields: {monp/callee: $ue.mcptt-id}}
  - {table: monp/accept-ack, if: {monp/type: private-call-accept-ack}, fields: {monp/caller: $ue.mcptt-id}}
  - table: monp/reject
    if: {monp/type: private-call-reject}
    fields: {monp/callee: $ue.mcptt-id, monp/reason: {one-of: [reject, media-failure, busy, security-failure, failed]}}
  - {table: monp/release, if: {monp/type: private-call-release}}
  - {table: monp/release-ack, if: {monp/type: private-call-release-ack}}
  - {table: monp/emergency-cancel, if: {monp/type: private-emergency-call-cancel}}
  - {table: monp/emergency-cancel-ack, if: {monp/type: private-emergency-call-cancel-ack}}
  - {table: peer-floor/request, off-network: true, if: {floor/type: request}}
  - {table: peer-floor/release, off-network: true, if: {floor/type: release}}
  - {table: peer-floor/taken, off-network: true, if: {floor/type: taken}}
  - {table: peer-floor/queue-position-request, off-network: true, if: {floor/type: queue-position-request}}
  - {table: peer-floor/granted, off-network: true, if: {floor/type: granted}, fields: {floor/ssrc: {present: true}}}
  - {table: peer-floor/deny, off-network: true, if: {floor/type: deny}, fields: {floor/cause: {present: true}}}
  - table: peer-floor/queue-position-info
    off-network: true
    if: {floor/type: queue-position-info}
    fields: {floor/queue-position: {present: true}}
