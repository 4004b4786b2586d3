# What a step can ask of the user in calls and floor control. An optional flag that is left out is false.
# "peer" or "group" says which call is meant, if several are up.
format: 1

actions:
  # implicit-floor-request: the user holds the push-to-talk button while calling, until ptt-release.
  # pre-established: the call goes over the pre-established session.
  private-call:
    args: [target, commencement, floor-control]
    optional: [emergency, functional-alias, announce-transfer, implicit-floor-request, pre-established]
    text: Make a private call to ${target}.
  # In manual commencement, with floor control.
  first-to-answer-call:
    args: [target, second-target]
    text: Call ${target} and ${second-target} at once; the first to answer gets the call.
  # type is remote-init (the user listens) or local-init (the user is listened to).
  ambient-listening:
    args: [target, type]
    text: Start ambient listening of the type ${type} with ${target}.
  # A pre-arranged call in automatic commencement, unless chat or manual says otherwise.
  # alias: the user's own functional alias, which is active. constituent-group: "group" is a temporary group made of it.
  # alert: an emergency call raises an alert too.
  group-call:
    args: [group]
    optional: [chat, manual, implicit-floor-request, emergency, alert, imminent-peril, broadcast, pre-established, alias, constituent-group]
    text: Call the group ${group}.
  rejoin-call: {args: [group], text: "Go back into the call of ${group} that you left."}
  # Over a pre-established session it leaves the call and keeps the session.
  end-call: {optional: [peer, group], text: End the call.}
  # In a call with floor control the upgrade asks for the floor too, until ptt-release.
  upgrade-call: {optional: [peer, group], text: Make the call an emergency call.}
  downgrade-call: {optional: [peer, group], text: Cancel the emergency and keep the call.}
  upgrade-to-imminent-peril: {optional: [group], text: Make the call an imminent peril call.}
  cancel-imminent-peril: {optional: [group], text: Cancel the imminent peril and keep the call.}
  watch-participants: {args: [group], text: "Ask to be kept told who is in the call of ${group}."}

  # priority: the floor priority to ask for, from 0 to 255.
  ptt-press: {optional: [peer, group, priority], text: "Press the push-to-talk button, hold it, and speak when you may."}
  ptt-release: {optional: [peer, group], text: Let go of the push-to-talk button.}
  ask-queue-position: {text: Ask for your place in the queue.}
  # A client that takes a queued grant by itself, because the button is still held, replies "done".
  accept-floor: {text: "Take the floor that you were queued for, and speak."}

  # With floor control, and no implicit floor request.
  establish-session: {text: Set up a pre-established session.}
  modify-session: {text: Change the pre-established session so that a call over it asks for the floor.}
  release-session: {text: Release the pre-established session.}

  # notify: the remote user is told of the request.
  request-remote-private-call:
    args: [target, called, notify]
    text: Make the client of ${target} call ${called}.
  request-remote-group-call:
    args: [target, group, notify]
    text: Make the client of ${target} call the group ${group}.

# A check asks about what is new since the same check was last made.
checks:
  call-ended: {optional: [peer], text: "Is the user told that the call has ended?"}
  imminent-peril-call: {text: "Is the user told that this is an imminent peril call?"}
  imminent-peril-ended: {text: "Is the user told that the imminent peril is over?"}
  broadcast-call: {text: "Is the user told that this is a broadcast call?"}
  participant: {args: [peer], text: "Is the user shown that ${peer} is in the call?"}
  floor-granted: {text: "Is the user told that they may speak?"}
  floor-denied: {text: "Is the user told that the request to speak was denied?"}
  floor-revoked: {text: "Is the user told that the permission to speak was taken away?"}
  floor-queued: {text: "Is the user told that the request to speak is queued?"}
  queue-position: {text: "Is the user told the place in the queue?"}
  floor-taken: {optional: [peer], text: "Is the user told that another user is speaking?"}
  floor-request-failed: {text: "Is the user told that the request to speak got no answer?"}
  multi-talker: {text: "Is the user told that several users are speaking at once?"}
  talker-released: {optional: [peer], text: "Is the user told that one of the speakers has let go?"}
  remote-call-request: {text: "Is the user told that another user has asked for this call?"}
  remote-call-succeeded: {text: "Is the user told that the remote client made the call?"}
  remote-call-failed: {text: "Is the user told that the remote client did not make the call?"}
