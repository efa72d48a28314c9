#!/usr/bin/env bash
# The pictures of the page on the simulator.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

draw() {
  local name=$1
  shift
  ./rowcol drive "$@" -o "$scratch/out" >/dev/null
  cp "$scratch/out/panel.png" "docs/images/$name.png"
}

fast=(panel=stn-320x240-fast panel.columns=330 scan.rate=60 gray=pwm gray.levels=8)
draw frame-response-iapt "${fast[@]}" scheme=iapt
draw frame-response-mla "${fast[@]}" scheme=mla scheme.lines=7

streaks=(pattern:white panel=cstn-128x168 panel.color=mono panel.columns=330 panel.response=50ms
  scan.rate=30 scheme=reduced-mla scheme.lines=7 matrix=walsh gray=none)
draw streaks "${streaks[@]}"
draw streaks-rotated "${streaks[@]}" scan.rotate=2

draw ghost pattern:crosstalk panel.columns=330 gray=frc gray.levels=4 simulator.effects=electrodes
cp "$scratch/out/crosstalk.png" docs/images/ghost-map.png
