# The default messages from the UE. Rows under "fields" are must, the others have the level of their section.
# The engine sets IN-DIALOG and NON-2XX by itself.
format: 1
messages:

  any:
    fields:
      Content-Length: {present: true, if: {"Via[1]/transport": tcp}, clause: RFC 3261 18.3}
    strict:
      mcptt-info: {absent: true}
      resource-lists: {absent: true}
      location-info: {absent: true}
      affiliation-command: {absent: true}
      pidf: {absent: true}
      poc-settings: {absent: true}
      simple-filter: {absent: true}

  request:
    derive: ue/any
    clause: RFC 3261 8.1.1
    fields:
      Via: {present: true}
      Via[1]/transport: {equal: $link.transport, clause: RFC 3261 18.1.1}
      Via[1];branch: {pattern: "(?i)z9hG4bK.*", means: a branch that starts with z9hG4bK, clause: RFC 3261 8.1.1.7}
      From: {present: true}
      From;tag: {pattern: ".+", means: a tag, clause: RFC 3261 8.1.1.3}
      To: {present: true}
      Call-ID: {pattern: '\S+', means: an identifier}
      CSeq: {present: true}
      CSeq/method: {equal: $link.method, clause: RFC 3261 8.1.1.5}
      Max-Forwards: {range: {min: 0, max: 255}}
    advice:
      Max-Forwards: {not: 0, clause: RFC 3261 8.1.1.6}
    when:
      not IN-DIALOG:
        fields:
          From: {present: true}
          To: {present: true}
          To;tag: {absent: true, clause: RFC 3261 8.1.1.2}
        strict:
          From: $ue.public-id
          To: $ss.psi
          P-Preferred-Identity: {includes: $ue.public-id, optional: true}
      IN-DIALOG:
        clause: RFC 3261 12.2.1.1
        fields:
          Request-URI: $dialog.ss-contact
          Route: $dialog.route
          From: $dialog.ue-uri
          From;tag: $dialog.ue-tag
          To: $dialog.ss-uri
          To;tag: $dialog.ss-tag
          Call-ID: $dialog.call-id
          CSeq/number: $dialog.next-cseq

  # The official suite wants every element absent that a message has no use for.
  mcptt-info:
    fields:
      mcptt-info: {valid: true, clause: TS 24.379 F.1}
    strict:
      mcptt-info/mcptt-access-token: {absent: true}
      mcptt-info/session-type: {absent: true}
      mcptt-info/mcptt-request-uri: {absent: true}
      mcptt-info/mcptt-calling-user-id: {equal: $ue.mcptt-id, optional: true}
      mcptt-info/mcptt-called-party-id: {absent: true}
      mcptt-info/mcptt-calling-group-id: {absent: true}
      mcptt-info/required: {absent: true}
      mcptt-info/emergency-ind: {equal: false, optional: true}
      mcptt-info/alert-ind: {equal: false, optional: true}
      mcptt-info/imminentperil-ind: {equal: false, optional: true}
      mcptt-info/broadcast-ind: {equal: false, optional: true}
      mcptt-info/mc-org: {absent: true}
      mcptt-info/floor-state: {absent: true}
      mcptt-info/associated-group-id: {absent: true}
      mcptt-info/originated-by: {absent: true}
      mcptt-info/MKFC-GKTPs: {absent: true}
      mcptt-info/mcptt-client-id: {absent: true}
      mcptt-info/alert-ind-rcvd: {absent: true}

  # The one user whom a request is for. "entry" finds it in a nested list too.
  resource-lists:
    params: {target: $users.b}
    when:
      RESOURCE_LISTS:
        fields:
          resource-lists: {valid: true}
          resource-lists/entry/@uri: $target
        strict:
          resource-lists/list: {count: 1}
          resource-lists/list/@name: {absent: true}
          resource-lists/list/display-name: {absent: true}
          resource-lists/entry/display-name: {absent: true}

  # TS 36.579-1 table 5.5.2.7.1-1. Its rows take the clause of the table that derives from it.
  message:
    method: MESSAGE
    derive: [ue/request, ue/mcptt-info, ue/service, ue/resource-lists]
    key: [mcptt-info/anyExt/request-type, mcptt-info/anyExt/response-type]

  service:
    fields:
      Request-URI: $ss.psi
      P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
      Accept-Contact:
        - {params: {+g.3gpp.icsi-ref: "urn:urn-7:3gpp-service.ims.icsi.mcptt", require: true, explicit: true}}
        - {pattern: '\*', means: an asterisk before the parameters, optional: true, clause: RFC 3841 10}
    strict:
      Accept-Contact;+g.3gpp.icsi-ref: {pattern: "[^:]*", means: the ICSI with each colon written as %3A}
      Content-Type: multipart/mixed

  contact:
    fields:
      Contact:
        - {count: 1, clause: RFC 3261 8.1.1.8 and 12.1.1}
        - {params: {+g.3gpp.mcptt: true, +g.3gpp.icsi-ref: "urn:urn-7:3gpp-service.ims.icsi.mcptt"}}
    strict:
      Contact: {params: {audio: true}}

  # TS 36.579-1 table 5.5.2.5.1-1: what every first INVITE has. Its rows take the clause of the table that derives from it.
  any-invite:
    method: INVITE
    derive: [ue/request, ue/mcptt-info, ue/service, ue/contact, sdp/ue-offer]
    fields:
      Accept-Contact:
        - {params: {+g.3gpp.mcptt: true, require: true, explicit: true}}
        - {params: {+g.3gpp.icsi-ref: "urn:urn-7:3gpp-service.ims.icsi.mcptt", require: true, explicit: true}}
        - {pattern: '\*', means: an asterisk before the parameters, optional: true, clause: RFC 3841 10}
    strict:
      Supported: {includes: timer}
      Session-Expires: {present: true}
      Accept: {includes: [application/sdp, application/vnd.3gpp.mcptt-info+xml]}

  # For a private call.
  invite:
    conditions: [RESOURCE_LISTS]
    derive: [ue/any-invite, ue/resource-lists]
    clause: TS 24.379 11.1.1.2.1.1
    fields:
      mcptt-info/session-type: private
      mcptt-info/emergency-ind: {equal: false, optional: true}
      mcptt-info/anyExt/call-forwarding-ind: {equal: false, optional: true}
      mcptt-info/anyExt/call-transfer-ind: {equal: false, optional: true}
    strict:
      mcptt-info/mcptt-request-uri: {equal: $target, optional: true}
      mcptt-info/mcptt-client-id: {pattern: "(?i)urn:uuid:.+", means: "urn:uuid: and a UUID", optional: true}
    params: {target: $users.b}
    when:
      AUTO:
        fields: {Answer-Mode: Auto, Priv-Answer-Mode: {equal: Auto, optional: true}}
        strict: {Priv-Answer-Mode: {absent: true}}
      MANUAL:
        fields: {Answer-Mode: Manual, Priv-Answer-Mode: {equal: Manual, optional: true}}
        strict: {Priv-Answer-Mode: {absent: true}}
      FORCE:
        fields: {Priv-Answer-Mode: Auto}
        strict: {Priv-Answer-Mode: {params: {require: true}}, Answer-Mode: {absent: true}}

  # What an INVITE or a re-INVITE adds to start an emergency.
  emergency:
    clause: TS 24.379 6.2.8.3
    fields:
      Resource-Priority: {includes: $ss.emergency-priority}
      mcptt-info/emergency-ind: true
      mcptt-info/alert-ind: {one-of: [true, false]}
      location-info: {present: true, if: {mcptt-info/alert-ind: true}}
    strict:
      location-info: {absent: true, if: {mcptt-info/alert-ind: false}}
      mcptt-info/mcptt-client-id: {pattern: "(?i)urn:uuid:.+", means: "urn:uuid: and a UUID"}

  # The official suite wants the first INVITE's rows again; only the dialog and the change itself are a "shall".
  re-invite:
    method: INVITE
    derive: [ue/request, sdp/ue-offer]
    fields:
      Contact: {count: 1, clause: RFC 3261 8.1.1.8}
      mcptt-info: {valid: true, optional: true, clause: TS 24.379 F.1}
      resource-lists: {any: true}
    strict:
      Contact: {params: {+g.3gpp.mcptt: true, +g.3gpp.icsi-ref: "urn:urn-7:3gpp-service.ims.icsi.mcptt", audio: true}}
      Answer-Mode: {absent: true}
      Priv-Answer-Mode: {absent: true}

  # What the official suite wants again in a re-INVITE that changes a call's priority.
  service-again:
    strict:
      P-Preferred-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
      Accept-Contact:
        - {params: {+g.3gpp.mcptt: true, require: true, explicit: true}}
        - {params: {+g.3gpp.icsi-ref: "urn:urn-7:3gpp-service.ims.icsi.mcptt", require: true, explicit: true}}
      Accept: {includes: [application/sdp, application/vnd.3gpp.mcptt-info+xml]}
      Supported: {includes: timer}

  ack:
    method: ACK
    derive: ue/request
    clause: RFC 3261 13.2.2.4
    fields:
      CSeq/number: $request/CSeq/number
    when:
      NON-2XX:
        clause: RFC 3261 17.1.1.3
        fields:
          Request-URI: $request/Request-URI
          Via[1];branch: $request/Via[1];branch
          Route: $request/Route

  cancel:
    method: CANCEL
    derive: ue/request
    clause: RFC 3261 9.1
    fields:
      Request-URI: $request/Request-URI
      Via: $request/Via[1]
      Via[1];branch: $request/Via[1];branch
      Route: $request/Route
      From: $request/From
      From;tag: $request/From;tag
      To: $request/To
      To;tag: $request/To;tag
      Call-ID: $request/Call-ID
      CSeq/number: $request/CSeq/number

  bye: {method: BYE, derive: ue/request}

  # To the state of the UE's own registration. It is for the registrar, not the participating function.
  reg-subscribe:
    method: SUBSCRIBE
    derive: ue/request
    fields:
      Event: {equal: reg, clause: RFC 3680 4.1}
      Contact: {count: 1, clause: RFC 3261 8.1.1.8}
    when:
      not IN-DIALOG: {fields: {To: {present: true, clause: RFC 3261 8.1.1}}}

  update:
    method: UPDATE
    derive: ue/request
    strict:
      Contact: {params: {+g.3gpp.mcptt: true, audio: true}}

  answer:
    derive: ue/any
    clause: RFC 3261 8.2.6.2
    fields:
      Via: $request/Via
      Via;branch: $request/Via;branch
      From: $request/From
      From;tag: $request/From;tag
      To: $request/To
      To;tag: [{pattern: ".+", means: a tag}, {equal: $dialog.ue-tag}]
      Call-ID: $request/Call-ID
      CSeq: $request/CSeq

  # Any response that has no table of its own below.
  response:
    derive: ue/answer
    strict:
      Content-Type: {absent: true}

  # For a request to which no particular answer is laid down.
  final-response:
    status: 200
    derive: ue/answer
    fields:
      Status-Code: {range: {min: 200, max: 699}, clause: RFC 3261 8.2.6}

  # It concerns one hop and decides nothing, so nothing in it is checked.
  100-invite: {}

  # The tags of these two need not agree (RFC 3261 9.2).
  200-cancel:
    derive: ue/response
    fields:
      To;tag: {pattern: ".+", means: a tag, clause: RFC 3261 8.2.6.2}

  # TS 36.579-1 table 5.5.2.16.2.1-1.
  180-invite:
    derive: [ue/answer, ue/contact]
    clause: TS 24.379 6.2.3.2.1
    fields:
      Record-Route: {equal: $request/Record-Route, clause: RFC 3261 12.1.1}
      RSeq: {range: {min: 1, max: 2147483647}, if: {Require: {includes: 100rel}}, clause: RFC 3262 3}
    strict:
      Supported: {includes: norefersub}

  # TS 36.579-1 table 5.5.2.17.1.1-1. Case 6.2.12 has bare SDP here and the official suite a multipart: both pass.
  200-invite:
    derive: [ue/answer, ue/contact, sdp/ue-answer]
    clause: TS 24.379 6.2.3.1.1
    fields:
      Content-Type: {one-of: [application/sdp, multipart/mixed]}
      mcptt-info: {valid: true, optional: true, clause: TS 24.379 F.1}
    strict:
      mcptt-info/session-type: {absent: true}
      mcptt-info/mcptt-request-uri: {absent: true}
      mcptt-info/mcptt-called-party-id: {equal: $ue.mcptt-id, optional: true}
      mcptt-info/mcptt-client-id: {absent: true}
    when:
      not IN-DIALOG:
        fields:
          Record-Route: {equal: $request/Record-Route, clause: RFC 3261 12.1.1}
          Require: {includes: timer}
          Session-Expires: {present: true}
          Session-Expires;refresher: uas
        strict:
          Session-Expires: $request/Session-Expires
      IN-DIALOG:
        fields:
          Contact: {count: 1, clause: RFC 3261 12.1.1}
        strict:
          Contact: {params: {+g.3gpp.mcptt: true, +g.3gpp.icsi-ref: "urn:urn-7:3gpp-service.ims.icsi.mcptt", audio: true}}
          Require: {includes: timer}
          Session-Expires: $request/Session-Expires

  200-update:
    derive: ue/answer

  # TS 36.579-1 table 5.5.2.19.4-1.
  decline:
    status: 480
    derive: ue/response
    clause: TS 24.379 6.2.3.2.1
    fields:
      Warning/mcptt-code: 110
    strict:
      Warning/code: 399
      Warning/text: 110 user declined the call invitation

  rtp:
    method: RTP
    clause: RFC 3550 5.1
    fields:
      rtp/version: 2
      rtp/payload-type: {equal: $media.payload-type, clause: RFC 3264 5.1 and 6.1}
