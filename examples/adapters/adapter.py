#!/usr/bin/env python3
"""An upper tester to copy. The harness runs it for each user action: a request comes in, a result goes out.

    upper-tester: {command: [python3, ./adapter.py, my-client-cli]}

The arguments are a program that controls the client, such as "adb shell am broadcast ...". Change the two tables to
its commands. Whatever they lack is "unsupported", and so never counts against the client.
"""
import json
import subprocess
import sys
import time

ACTIONS = {
    "reset": ["reset"],
    "sign-in": ["sign-in"],
    "sign-out": ["sign-out"],
    "private-call": ["call", "{target}", "{commencement}"],
    "accept-call": ["accept"],
    "decline-call": ["decline"],
    "end-call": ["hang-up"],
    "ptt-press": ["press"],
    "ptt-release": ["release"],
}

# What the program's command "screen" prints while the user is shown each thing.
SCREEN = {"incoming-call": "ringing", "call-established": "in call"}


def client(*words):
    return subprocess.run([*sys.argv[1:], *words], stdout=subprocess.PIPE, text=True, check=False)


def shows(text):
    for _ in range(20):  # The screen may follow the message by a moment.
        if text in client("screen").stdout:
            return True
        time.sleep(0.1)
    return False


def perform(action, args):
    if action == "check" and args["shown"] in SCREEN:
        return "yes" if shows(SCREEN[args["shown"]]) else "no"
    if action not in ACTIONS:
        return "unsupported"
    code = client(*(word.format(**args) for word in ACTIONS[action])).returncode
    if code not in (0, 1):  # 1 says that the client has no such choice now; any other code is a fault of the set-up.
        sys.exit(f"{action}: the program ended with {code}")
    return "not-offered" if code else "done"


request = json.load(sys.stdin)
json.dump({"result": perform(request["action"], request["args"])}, sys.stdout)
