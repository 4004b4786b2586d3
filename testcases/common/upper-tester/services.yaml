# What a step can ask of the user in the services that are not calls. "reset" also ends the user's subscriptions,
# affiliations, aliases and alerts, and drops the selected group and the location configuration.
format: 1

actions:
  # "target" is another user; without it the user's own status is meant. "client" is that other user's client ID.
  watch-affiliation: {optional: [target], text: Ask to be kept informed of the affiliation status.}
  unwatch-affiliation: {optional: [target], text: Stop following the affiliation status.}
  fetch-affiliation: {optional: [target], text: "Ask for the affiliation status, just once."}
  affiliate: {args: [group], optional: [target, client], text: "Affiliate to ${group}."}
  deaffiliate: {args: [group], optional: [target, client], text: "De-affiliate from ${group}."}
  request-affiliation: {args: [target, group], text: "Ask ${target} to affiliate to ${group} (negotiated mode)."}
  request-deaffiliation: {args: [target, group], text: "Ask ${target} to de-affiliate from ${group} (negotiated mode)."}
  accept-affiliation-request: {text: Accept the request to change your groups.}
  decline-affiliation-request: {text: Decline the request to change your groups.}

  watch-aliases: {text: Ask to be kept informed of your functional aliases.}
  unwatch-aliases: {text: Stop following your functional aliases.}
  activate-alias: {args: [alias], text: "Activate the functional alias ${alias}."}
  take-over-alias: {args: [alias], text: "Take the functional alias ${alias} over from the user who has it."}
  deactivate-alias: {args: [alias], text: "Deactivate the functional alias ${alias}."}
  bind-alias: {args: [alias, group], text: "Bind the functional alias ${alias} to ${group}."}
  unbind-alias: {args: [alias, group], text: "Unbind the functional alias ${alias} from ${group}."}

  emergency-alert: {args: [group], text: "Send an emergency alert to ${group}."}
  # target: the user whose alert it is, if not one's own. end-emergency: the group's emergency is to end too.
  cancel-emergency-alert: {args: [group], optional: [target, end-emergency], text: "Cancel the emergency alert in ${group}."}

  select-group: {args: [group], text: "Select the group ${group}."}
  # A pre-arranged call in automatic commencement, with no implicit floor request.
  call-selected-group: {text: Call the group that is selected.}
  change-selected-group: {args: [target, group], text: "Make ${group} the selected group of ${target}."}

  # In degrees, north and east positive. The reply comes once the client has the new position.
  move: {args: [latitude, longitude], text: "Set the client's position to ${latitude} north, ${longitude} east."}
  # An ECGI: 6 decimal digits, then 28 binary ones.
  change-cell: {args: [cell], text: "Make ${cell} the client's serving cell."}

checks:
  # These four ask how things are now.
  affiliated: {args: [group], optional: [target], text: "Does the client now show an affiliation to ${group}?"}
  alias-active: {args: [alias], text: "Does the client now show ${alias} as active?"}
  own-alert: {text: "Does the client now show that the user has an alert out?"}
  selected-group: {args: [group], text: "Is ${group} now the selected group?"}

  affiliation-refused: {text: "Is the user told that the affiliation was refused?"}
  affiliation-request: {args: [group], text: "Is the user asked whether to join or leave ${group}?"}
  affiliation-request-delivered: {text: "Is the user told that the request has reached the other user?"}
  alias-refused: {text: "Is the user told that the functional alias was refused?"}
  alias-in-use: {text: "Is the user told that the functional alias can be taken over?"}
  emergency-alert: {optional: [peer, group, organisation], text: "Is the user told of an emergency alert?"}
  alert-cancelled: {optional: [peer, group], text: "Is the user told that an emergency alert was cancelled?"}
  alert-refused: {text: "Is the user told that the alert, or its cancel, was refused?"}
  group-emergency: {args: [group], text: "Is the user told that ${group} is in an emergency?"}
  group-emergency-ended: {args: [group], text: "Is the user told that the emergency of ${group} is over?"}
  group-imminent-peril: {args: [group], text: "Is the user told that ${group} is in imminent peril?"}
  group-imminent-peril-ended: {args: [group], text: "Is the user told that the imminent peril of ${group} is over?"}
  group-change-succeeded: {text: "Is the user told that the other user's group was changed?"}
  group-change-failed: {text: "Is the user told that the other user's group was not changed?"}
