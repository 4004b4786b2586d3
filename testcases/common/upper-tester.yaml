# What a step can ask of the user. An adapter gets the name and the arguments; an operator reads the text.
format: 1

actions:
  request-call-back: {args: [target], text: "Ask ${target} to call you back."}
  cancel-call-back: {args: [target], text: "Cancel your call-back request to ${target}."}
  return-call-back: {args: [target], text: "Return the call-back that ${target} asked for."}
  accept-call: {optional: [peer], text: Accept the call.}
  decline-call: {optional: [peer], text: Decline the call.}
  hold-call: {optional: [peer], text: Put the call on hold.}
  forward-call: {args: [target], optional: [functional-alias], text: "Forward the ringing call to ${target}."}
  transfer-call: {args: [target], optional: [peer, functional-alias], text: "Transfer the call to ${target}."}

checks:
  incoming-call: {optional: [peer], text: "Is the user told of an incoming call?"}
  call-established: {optional: [peer], text: "Is the user told that the call is up?"}
  call-failed: {optional: [peer], text: "Is the user told that the call failed?"}
  emergency-call: {optional: [peer], text: "Is the user told that this is an emergency call?"}
  emergency-ended: {optional: [peer], text: "Is the user told that the emergency is over?"}
  call-back-request: {optional: [peer], text: "Is the user told of a call-back request?"}
  call-back-cancelled: {optional: [peer], text: "Is the user told that the call-back request was cancelled?"}
  call-back-refused: {optional: [peer], text: "Is the user told that the call-back request was refused?"}
  call-forwarding: {text: "Is the user told that the call is being forwarded?"}
  forwarding-succeeded: {text: "Is the user told that the forwarding succeeded?"}
  forwarding-failed: {text: "Is the user told that the forwarding failed?"}
  call-transfer: {text: "Is the user told that the call is being transferred?"}
  transfer-succeeded: {text: "Is the user told that the transfer succeeded?"}
  transfer-failed: {text: "Is the user told that the transfer failed?"}
