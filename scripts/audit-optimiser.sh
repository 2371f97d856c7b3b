#!/usr/bin/env bash
# Runs `node ARGS`, and fails if V8 made a known mistake in any function that it optimised.
#
# On x64, V8 11.3 (Node 20) can break a cycle of register moves with a 32-bit move of a tagged small integer, whose value
# is in the upper half: `movl rsi,r10` and then `shrq rsi,32`, which gives 0. It depends on how registers happen to be
# allocated, so any JavaScript can meet it, and no test of results finds it reliably.
set -o pipefail
stdbuf -oL node --print-opt-code "$@" | awk '
  /^name = / { functions++; name = $3 }
  /^0x/ {
    if (match($0, /movl [a-z0-9]+,r10$/)) { register = substr($0, RSTART + 5, RLENGTH - 9); age = 0 }
    else if (++age <= 8 && register != "" && $0 ~ ("shrq " register ", 32$")) { faults++; print "miscompiled: " name }
  }
  END { print functions + 0 " optimised functions, " faults + 0 " miscompiled"; exit faults > 0 || functions == 0 }'
