# Keys from the SS, and the client's refusals. Protection itself is added and checked below the tables.
format: 1
messages:

  # The SS puts a MIKEY message with a fresh key in place of the word.
  new-csk:
    method: MESSAGE
    key: [mikey/purpose]
    fields:
      P-Asserted-Identity: <${ss.psi}>
      P-Asserted-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
      Accept-Contact: '*;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit'
      mikey: CSK
      mikey/purpose: CSK

  not-verified:
    status: 403
    derive: ue/response
    clause: TS 24.379 6.6.3
    fields:
      Warning/mcptt-code: 139

  not-decrypted:
    status: 403
    derive: ue/response
    clause: TS 24.379 6.6.2
    fields:
      Warning/mcptt-code: 140

  # No answer is laid down for a key that the client does not have, but it cannot take the call.
  no-key:
    status: 403
    derive: ue/answer
    clause: TS 24.379 6.6.2 and 6.6.3
    fields:
      Status-Code: {range: {min: 400, max: 699}}
    advice:
      Warning/mcptt-code: {one-of: [139, 140]}

  bad-mikey:
    status: 488
    derive: ue/response
    clause: TS 24.379 11.1.1.2.1.2
    fields:
      Warning/mcptt-code: 136
