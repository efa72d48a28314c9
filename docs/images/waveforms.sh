#!/usr/bin/env bash
# The waveform pictures of the pages on schemes, matrices, grays and scanning.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

draw() {
  local name=$1
  shift
  ./rowcol drive panel.rows=6 panel.columns=8 panel.threshold=2.1 scan.rate=60 image.tone=drive \
    backend=svg "$@" -o "$scratch" >/dev/null
  cp "$scratch/waveform.svg" "docs/images/$name.svg"
}

draw scheme-iapt pattern:checker scheme=iapt svg.rows=2
draw scheme-mla pattern:checker scheme=mla scheme.lines=3 svg.rows=4
draw scheme-overlap pattern:checker scheme=overlap scheme.lines=3 panel.rows=10
draw scheme-correlation clock:12:00:00 scheme=correlation panel.rows=12 panel.columns=11
draw matrix-walsh pattern:checker scheme=mla scheme.lines=7 panel.rows=7 matrix=walsh svg.rows=7
draw gray-pwm pattern:ramp scheme=apt gray=pwm gray.levels=8 svg.rows=1 svg.column=2
draw gray-ppf pattern:ramp scheme=apt gray=ppf gray.levels=32 panel.rows=2 svg.rows=1 svg.column=3
draw gray-successive pattern:ramp scheme=iapt gray=successive gray.levels=8 svg.rows=1 svg.column=5
draw gray-am-virtual pattern:ramp scheme=mla scheme.lines=3 gray=am-virtual svg.rows=1 svg.column=2
draw scan-clustered pattern:checker scheme=mla scheme.lines=3 scan.order=clustered svg.rows=4
