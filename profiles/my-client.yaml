# One client, and the network that the SS plays for it. Only "format" is required.
# docs/profile.md explains every key. Check this file with: run-suite.sh validate FILE
format: 1
name: my-client

ss:
  host: 127.0.0.1                 # the SS listens here only; for a handset, this machine's address on its network
  sip-port: 5060                  # UDP and TCP: the client's outbound proxy
  # tls-port: 5061                # the client must trust what "run-suite.sh ca" prints
  # advertise: 10.0.2.2           # where the client reaches the SS, from an emulator or a container
  psi: sip:participating@mcptt.example.org
  # realm: ims.example.org        # by default the domain of ue.public-id

ue:
  mcptt-id: sip:user-a@mcptt.example.org
  public-id: sip:user-a@ims.example.org
  # client-id: urn:uuid:00000000-0000-0000-0000-000000000000
  preamble: register              # none | register | authorise (adds service authorisation) | full (adds sign-in, documents)
  # address: 127.0.0.1:5062       # for a client that does not register
  transport: udp                  # udp | tcp | tls
  max-calls: 2                    # 1 skips the cases with simultaneous calls
  # start: [./my-client]          # the harness starts it, keeps its log and ends it
  auth:
    scheme: none                  # none | digest | aka
    # user: user-a@ims.example.org
    # password: ${UE_PASSWORD}    # for digest; AKA takes k, and op or opc

users:                            # the other users, whom the SS plays
  b: sip:user-b@mcptt.example.org
  c: sip:user-c@mcptt.example.org

groups:
  a: sip:group-a@mcptt.example.org

pics:                             # a service that is not named counts as supported
  # forwarding: false
  # transfer: false
  # others: false                 # then only the services set to true count, such as "private-call: true"

upper-tester:                     # with no url and no command, you act on the client and answer at the terminal
  # url: http://127.0.0.1:8081/
  # command: [python3, ./adapter.py]
  # checks: false                 # the adapter cannot see the screen

timers:
  reply: 5s                       # how long the client may take over a message
  sign-in: 30s                    # and over its whole preamble

# Sections to add when you need them:
#   web: {user: user-a, password: "${LOGIN_PASSWORD}"}      the login, for the preamble full (docs/sign-in.md)
#   security: {}                                            protects signalling and media (docs/security.md)
#   off-network: {interface: eth1, ue: 192.0.2.7}           calls with no server (docs/off-network.md)
#   waivers: [{field: Answer-Mode, reason: Ticket 12}]      goes on past a known fault (docs/profile.md)
