# yaml-language-server: $schema=../../../schemas/profile.schema.json
format: 1
name: baresip
ss:
  sip-port: 0
ue:
  preamble: register
  transport: udp                  # or tcp, or tls
  auth: {scheme: digest, user: user-a, password: not-a-secret}
  start: [sh, start.sh]
upper-tester:
  command: [python3, adapter.py]
