# What a step can ask of the SS's own network. All that it changes ends with the case, or at "restore".
format: 1

network:
  attach: {text: Wait until the client is signed in.}
  detach: {text: Wait until the client is no longer registered.}
  registered: {optional: [within], text: Wait until the registrar has accepted a REGISTER.}
  authorised: {optional: [within], text: Wait until the client is authorised for the service.}
  logged-off: {optional: [within], text: Wait until the client has logged off.}
  grant: {args: [expires], text: "Grant a registration for at most ${expires} s."}
  shorten: {args: [expires], text: "Tell the client that its registration ends in ${expires} s."}
  deregister: {args: [event], text: "End the registration, with the event ${event}."}
  challenge: {args: [kind], text: "Make the next challenge one of the kind ${kind}."}
  refuse-credentials: {text: Refuse the answer to the registrar's challenge.}
  refuse-token: {text: Refuse the access token in a service authorisation.}
  restore: {text: Take back all that this case has changed in the network.}

  login-begun: {text: Wait until the client has reached the identity server.}
  logged-in: {text: Wait until the identity server has accepted the user's password.}
  refuse-password: {text: Refuse the user's password at the identity server.}
  change-document: {args: [document, element, value], text: "Set ${element} to ${value} in ${document}."}
  regroup: {args: [group, temporary, by], text: "Regroup ${group} into ${temporary}."}
  documents-fetched: {text: Wait until the client has fetched every changed document.}
