#!/bin/sh
# Runs baresip on loopback, with no sound card, against the SS that has started it.
set -eu
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
trap 'exit 0' INT TERM

cat >"$folder/config" <<END
sip_listen 127.0.0.1:0
net_interface 127.0.0.1
dns_server 127.0.0.1:5353
module_path /usr/lib/baresip/modules
module amr.so
module aubridge.so
audio_source aubridge,call
audio_player aubridge,call
audio_alert aubridge,alert
module_app account.so
module_app menu.so
module_app ctrl_tcp.so
ctrl_tcp_listen 127.0.0.1:${BARESIP_CONTROL:-4444}
END

cat >"$folder/accounts" <<END
<sip:user-a@ims.example.org>;auth_user=user-a;auth_pass=not-a-secret;regint=600;answermode=manual;outbound="sip:$MCPTT_SS_PROXY;transport=$MCPTT_SS_TRANSPORT"
END

baresip -4 -f "$folder"
