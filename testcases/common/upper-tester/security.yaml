# What a step can ask of the SS's keys. docs/security.md lists the ways to spoil a packet.
format: 1

network:
  spoil: {args: [how], text: "Spoil the protection of the SS's next packet: ${how}."}
  group-key-taken: {args: [group], text: "Wait until the client has confirmed the key of ${group}."}
  replace-group-key: {args: [group], text: "Send a new key for ${group}, and wait until the client has confirmed it."}
