<?xml version="1.0" encoding="UTF-8"?>
<scenario name="register">
  <send retrans="500"><![CDATA[
    REGISTER sip:ims.example.org SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From: <sip:user-a@ims.example.org>;tag=1
    To: <sip:user-a@ims.example.org>
    Call-ID: [call_id]
    CSeq: 1 REGISTER
    Contact: <sip:user-a@[local_ip]:[local_port]>
    Content-Length: 0

  ]]></send>
  <recv response="401" auth="true"/>
  <send retrans="500"><![CDATA[
    REGISTER sip:ims.example.org SIP/2.0
    Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
    From: <sip:user-a@ims.example.org>;tag=1
    To: <sip:user-a@ims.example.org>
    Call-ID: [call_id]
    CSeq: 2 REGISTER
    Contact: <sip:user-a@[local_ip]:[local_port]>
    [authentication username=user-a password=secret aka_K=0123456789abcdef aka_OP=fedcba9876543210 aka_AMF=AB]
    Content-Length: 0

  ]]></send>
  <recv response="200"/>
</scenario>
