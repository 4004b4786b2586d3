#!/usr/bin/env python3
"""An upper tester for baresip's control socket (the module ctrl_tcp), which speaks JSON in netstrings."""
import json
import os
import socket
import sys
import time

PORT = int(os.environ.get("BARESIP_CONTROL", "4444"))
STATES = {"incoming-call": "INCOMING", "call-established": "ESTABLISHED"}


def command(name, params=""):
    """Returns the reply. Events share the connection, and may come first."""
    with socket.create_connection(("127.0.0.1", PORT), timeout=5) as link, link.makefile("rb") as replies:
        text = json.dumps({"command": name, "params": params}).encode()
        link.sendall(b"%d:%s," % (len(text), text))
        while True:
            length = b"".join(iter(lambda: replies.read(1).strip(b":"), b""))
            message = json.loads(replies.read(int(length) + 1)[:-1])
            if message.get("response"):
                return message


def has_call(*states):
    calls = command("listcalls")["data"]
    return any(state in calls for state in states)


def comes_to(state):
    for _ in range(20):
        if has_call(state):
            return True
        time.sleep(0.1)
    return False


def outcome(name, params=""):
    return "done" if command(name, params)["ok"] else "not-offered"


def perform(action, args):
    if action == "reset":
        for _ in range(4):
            if has_call("OUTGOING", "RINGING", "EARLY", *STATES.values()):
                command("hangup")
        return "done"
    if action == "private-call":
        return outcome("dial", args["target"])
    if action in ("accept-call", "decline-call"):
        return outcome("accept" if action == "accept-call" else "hangup") if comes_to("INCOMING") else "not-offered"
    if action == "end-call":
        return outcome("hangup")
    if action == "check" and args["shown"] in STATES:
        return "yes" if comes_to(STATES[args["shown"]]) else "no"
    return "unsupported"  # This includes sign-in: baresip registers when it starts, and the SS waits for that.


request = json.load(sys.stdin)
json.dump({"result": perform(request["action"], request["args"])}, sys.stdout)
