# The default session descriptions. WITHOUT_MEDIACONTROL leaves out floor control: the whole m=application section.
# ANY_MEDIACONTROL leaves the choice to the UE, unless WITH_MEDIACONTROL demands it after all.
# IMPLICIT_GRANT_REQUESTED: the UE's offer asks for the floor, and the SS's answer takes the request. With
# IMPLICIT_FLOOR_GRANTED the answer also grants it, and with IMPLICIT_REQUEST_REFUSED it leaves the request out.
# NO_IMPLICIT_REQUEST: the offer must not ask. With neither, an offer may ask, and is refused.
format: 1
messages:

  # TS 36.579-1 table 5.5.3.1.1-1.
  ue:
    clause: RFC 4566 5
    fields:
      sdp: {count: 1, clause: RFC 3261 13.2.1}
      sdp/v: 0
      sdp/o: {present: true}
      sdp/s: {present: true}
      sdp/t: {present: true}
      sdp/audio: {present: true, clause: TS 24.379 6.2.1}
      sdp/audio/port: {range: {min: 1}, clause: RFC 3264 5.1 and 6}
      sdp/audio/address: {present: true, clause: RFC 4566 5.7}
    strict:
      sdp/audio/address: $link.ue-host
      sdp/audio/protocol: RTP/AVP
      sdp/audio/i: speech
      sdp/audio/b: {pattern: '(AS|RS|RR):\d+', means: "bandwidths AS, RS and RR, or AS alone"}
      sdp/audio/AMR-WB[1];mode-change-capability: {present: true}
      sdp/audio/AMR-WB[1];max-red: 0
      sdp/audio/a=ptime: {present: true}
      sdp/audio/a=maxptime: {present: true}
      sdp/audio/a=rtcp: {absent: true}
      sdp/audio/direction: sendrecv
      sdp/application/protocol: {equal: udp, optional: true}
      sdp/application/formats: {equal: MCPTT, optional: true}
      sdp/application/a=fmtp;mc_priority: {range: {min: 1, max: 255}, if: {sdp/application: {present: true}}}
      sdp/application/a=fmtp;mc_ssrc: {absent: true, if: {sdp/application: {present: true}}}
      sdp/application/a=fmtp:
        pattern: '(?i)MCPTT(\s|[;:]|mc_(queueing|granted|implicit_request|no_floor_ctrl)|mc_(priority|ssrc|floor_ssrc)=\d+)*'
        means: only the parameters of TS 24.380 clause 14
        if: {sdp/application/a=fmtp: {present: true}}
    when:
      PROTECTED-MEDIA: {strict: {sdp/audio/protocol: RTP/SAVP}}
      pics.floor-queueing and not ANY_MEDIACONTROL:
        strict:
          sdp/application/a=fmtp;mc_queueing: {present: true, if: {sdp/application: {present: true}}}
      not pics.floor-queueing and not ANY_MEDIACONTROL:
        strict:
          sdp/application/a=fmtp;mc_queueing: {absent: true, if: {sdp/application: {present: true}}}

  ue-offer:
    derive: sdp/ue
    strict:
      sdp/audio/AMR-WB: {present: true}
      sdp/audio/AMR-WB[1]/clock-rate: 16000
      sdp/audio/AMR-WB[1]/channels: 1
    when:
      WITHOUT_MEDIACONTROL and not ANY_MEDIACONTROL:
        fields:
          sdp/application: {absent: true, clause: TS 24.379 11.1.2.2}
      not WITHOUT_MEDIACONTROL and not ANY_MEDIACONTROL:
        fields:
          sdp/application: {count: 1, clause: TS 24.379 11.1.1.2.1.1}
        strict:
          sdp/media: [audio, application]
      WITH_MEDIACONTROL:
        fields:
          sdp/application: {count: 1, clause: TS 24.379 6.2.1}
      IMPLICIT_GRANT_REQUESTED:
        fields:
          sdp/application/a=fmtp;mc_implicit_request: {present: true, clause: TS 24.379 6.4}
      NO_IMPLICIT_REQUEST:
        fields:
          sdp/application/a=fmtp;mc_implicit_request: {absent: true, clause: TS 24.379 6.4}
      not IN-DIALOG:
        strict:
          sdp/application/a=fmtp;mc_granted: {present: true, if: {sdp/application: {present: true}}}
      IN-DIALOG:
        strict:
          sdp/application/a=fmtp;mc_granted: {absent: true, if: {sdp/application: {present: true}}}

  ue-answer:
    derive: sdp/ue
    clause: RFC 3264 6
    fields:
      sdp/media: $request/sdp/media
      sdp/audio: {count: 1}
      sdp/audio/AMR-WB: {present: true, clause: RFC 3264 6.1}
      sdp/audio/AMR-WB[1]/clock-rate: {equal: 16000, clause: RFC 4867 8.3}
    strict:
      sdp/audio/AMR-WB[1]/channels: 1
      sdp/application/a=fmtp;mc_priority: {equal: $request/sdp/application/a=fmtp;mc_priority, if: {sdp/application: {present: true}}}
      sdp/application/a=fmtp;mc_granted: {absent: true, if: {sdp/application: {present: true}}}
      sdp/application/a=fmtp;mc_implicit_request: {absent: true, if: {sdp/application: {present: true}}}
    when:
      HOLD:
        fields:
          sdp/audio/direction: {one-of: [recvonly, inactive], clause: RFC 3264 6.1}
      WITHOUT_MEDIACONTROL:
        fields:
          sdp/media: {any: true}
          sdp/video: {absent: true}
          sdp/application: {absent: true, clause: "TS 24.379 11.1.2.2; TS 36.579-2 table 6.2.12.3.3-14"}

  # TS 36.579-1 table 5.5.3.1.2-1. An answer has only the sections of its offer, and so has a later offer.
  ss:
    fields:
      sdp/v: 0
      sdp/o: "- ${media.session-id} ${media.version} ${media.connection}"
      sdp/s: "-"
      sdp/b: AS:38
      sdp/t: 0 0
      sdp/audio: ${media.audio-port} ${media.protocol} ${media.payload-type}
      sdp/audio/i: speech
      sdp/audio/c: $media.connection
      sdp/audio/b: ["AS:38", "RS:0", "RR:2000"]
      sdp/audio/a=rtpmap: ${media.payload-type} AMR-WB/16000
      sdp/audio/a=fmtp: ${media.payload-type} ${media.format}
      sdp/audio/a=ptime: 20
      sdp/audio/a=maxptime: 240
      sdp/audio/direction: $media.direction
      sdp/application: ${media.floor-port} udp MCPTT
      sdp/application/c: $media.connection
      sdp/application/a=fmtp: MCPTT ${media.floor-format}
    when:
      IMPLICIT_GRANT_REQUESTED and not IMPLICIT_REQUEST_REFUSED:
        fields:
          sdp/application/a=fmtp: MCPTT ${media.floor-format-taken}
      # An answer adds no mc_granted that the offer lacks (TS 24.380 14), so a case then sends Floor Granted.
      IMPLICIT_FLOOR_GRANTED:
        fields:
          sdp/application/a=fmtp: MCPTT ${media.floor-format-granted}
      WITHOUT_MEDIACONTROL and not ANY_MEDIACONTROL:
        fields:
          sdp/application: {absent: true}
