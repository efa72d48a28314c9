#!/usr/bin/env bash
# The pictures of the page on inputs.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

draw() {
  local name=$1
  shift
  ./rowcol drive simulator.effects=none "$@" -o "$scratch/out" >/dev/null
  cp "$scratch/out/panel.png" "docs/images/$name.png"
}

for dither in none ordered diffusion; do
  draw dither-$dither pattern:ramp panel=stn-128x64 panel.rows=32 panel.columns=64 gray=none image.dither=$dither
done
draw testcard panel=cstn-128x168 gray=pwm gray.levels=16

LC_ALL=C awk 'BEGIN { print "t,ringing,envelope"; for (t = 0; t <= 200; t++) print t "," exp(-t / 90) * cos(t / 11) "," exp(-t / 90) }' >"$scratch/ringing.csv"
draw input-graph "$scratch/ringing.csv" panel=stn-128x64 panel.rows=63 scheme=correlation scheme.traces=2
draw input-clock clock:10:08:42 panel=tn-32x32 scheme=correlation
draw input-digits digits:1234 panel=tn-32x32 scheme=correlation
