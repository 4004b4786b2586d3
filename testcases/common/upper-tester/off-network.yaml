# Before each off-network case the user is asked to "go-off-network": with groups.a selected, and joining group calls
# unasked. "reset" brings the client back. The actions and checks of calls and alerts are the same as on the network.
format: 1

actions:
  ask-before-joining: {text: Set the client to ask you before it joins a group call.}
