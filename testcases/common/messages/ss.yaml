# The default messages from the SS. The engine adds Via, From, To, Call-ID, CSeq, routes and lengths.
# In a response, "if" looks at the request.
format: 1
messages:

  # Who speaks, and to whom.
  parties:
    params: {peer: $users.b}
    fields:
      P-Asserted-Identity: <${ss.psi}>
      Content-Type: multipart/mixed
      mcptt-info/mcptt-request-uri: $ue.mcptt-id
      mcptt-info/mcptt-calling-user-id: $peer

  # TS 36.579-1 table 5.5.2.7.2-1.
  message:
    method: MESSAGE
    derive: ss/parties
    key: [mcptt-info/anyExt/request-type, mcptt-info/anyExt/response-type]
    fields:
      P-Asserted-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
      Accept-Contact: '*;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit'
    when:
      PRIVATE-CALL:
        fields:
          mcptt-info/session-type: private

  session:
    fields:
      Contact: '<${dialog.ss-contact}>;+g.3gpp.mcptt;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";audio;isfocus'

  # TS 36.579-1 table 5.5.2.5.2-1, for a private call. Require: sec-agree goes only with IPsec, so it is left out.
  invite:
    method: INVITE
    derive: [ss/session, ss/parties, sdp/ss]
    fields:
      P-Called-Party-ID: <${ue.public-id}>
      Accept-Contact:
        - '*;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit'
        - '*;+g.3gpp.mcptt;require;explicit'
      Accept: application/sdp, application/vnd.3gpp.mcptt-info+xml
      Supported: 100rel, timer, tdialog, norefersub
      Session-Expires: 1800
      P-Early-Media: inactive
      mcptt-info/session-type: private
    when:
      not IN-DIALOG: {fields: {Answer-Mode: Auto}}
      MANUAL and not IN-DIALOG: {fields: {Answer-Mode: Manual}}
      FORCE and not IN-DIALOG: {fields: {Priv-Answer-Mode: Auto;require, Answer-Mode: {absent: true}}}
      IN-DIALOG: {fields: {Session-Expires: 1800;refresher=uas}}
      EMERGENCY-CALL: {fields: {mcptt-info/emergency-ind: true, mcptt-info/alert-ind: false}}
      # The floor tables' name for the same, so that one condition serves a whole call.
      EMERGENCY: {fields: {mcptt-info/emergency-ind: true, mcptt-info/alert-ind: false}}
      EMERGENCY-CANCEL: {fields: {mcptt-info/emergency-ind: false, mcptt-info/alert-ind: false}}
      HOLD: {fields: {sdp/audio/direction: sendonly}}

  ack: {method: ACK}
  prack: {method: PRACK}
  cancel: {method: CANCEL}
  bye: {method: BYE}

  bye-with-reason:
    method: BYE
    params: {reason: administrator-action}
    fields:
      Content-Type: multipart/mixed
      mcptt-info/anyExt/release-reason: $reason

  response: {}

  180-invite:
    derive: ss/session
    fields:
      Supported: norefersub

  # A client that has not offered the session timer gets none, and no interval is raised (RFC 4028 9).
  200-update:
    derive: [ss/session, sdp/ss]
    conditions: [ANY_MEDIACONTROL]
    params: {interval: $request/Session-Expires}
    fields:
      Supported: norefersub, tdialog, explicitsub, nosub
      Require: {equal: timer, if: {Supported: {includes: timer}, Session-Expires: {present: true}}}
      Session-Expires: {equal: "${interval};refresher=uac", if: {Supported: {includes: timer}, Session-Expires: {present: true}}}

  200-invite: {derive: ss/200-update}

  200-refer:
    fields:
      Refer-Sub: "false"

  # A success with an MCPTT warning (TS 24.379 4.4).
  success-with-warning:
    status: 200
    derive: ss/200-invite
    params: {warning: 123 MCPTT session already exists}
    fields:
      Warning: 399 ${ss.domain} "${warning}"

  # A failure with an MCPTT warning (TS 24.379 4.4).
  refusal:
    status: 403
    params: {warning: 107 user not authorised to make private calls}
    fields:
      Warning: 399 ${ss.domain} "${warning}"

  unavailable: {status: 480, derive: ss/refusal}
