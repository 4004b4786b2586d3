# A private call over a pre-established session.
format: 1
messages:

  # The text spells the automatic mode in two ways.
  refer:
    derive: session/call
    clause: TS 24.379 11.1.1.2.2.1
    fields:
      resource-lists/entry/@uri/mcptt-info/session-type: private
      resource-lists/entry/@uri/mcptt-info/emergency-ind: {equal: false, optional: true}
    when:
      not MANUAL: {fields: {resource-lists/entry/@uri/Answer-Mode: {one-of: [Auto, Automatic]}}}
      MANUAL: {fields: {resource-lists/entry/@uri/Answer-Mode: Manual}}
      WITHOUT_MEDIACONTROL: {fields: {resource-lists/entry/@uri/sdp/application/a=fmtp;mc_no_floor_ctrl: {present: true}}}
      not WITHOUT_MEDIACONTROL:
        fields:
          resource-lists/entry/@uri/sdp/application/a=fmtp;mc_no_floor_ctrl:
            {absent: true, if: {resource-lists/entry/@uri/sdp/application: {present: true}}}

  # The SS's re-INVITE for a call in manual commencement.
  manual-call:
    derive: [ss/invite, session/ice]

  connect:
    derive: floor/connect
    with: {session-type: 1}

  # For a call to the UE.
  invitation:
    derive: session-private/connect
    fields:
      floor/inviting-user: $users.b

  disconnect:
    derive: floor/disconnect
    with: {session-type: 1}
