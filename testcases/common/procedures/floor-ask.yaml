format: 1
title: The user presses the button, and the UE asks for the floor
from: TS 24.380 6.2.4.3.5

# The pause keeps the press from overtaking the SS's last floor message.
steps:
  - {st: 1, user: ptt-press, delay: $timers.ringing}
  - {st: 2, expect: floor/request, verdict: P}
