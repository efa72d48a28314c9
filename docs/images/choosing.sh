#!/usr/bin/env bash
# The README's picture, and that of the page on choosing a drive, which needs Chromium.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

./rowcol drive panel=stn-320x240 panel.color=rgb scheme=mla scheme.lines=7 gray=pwm gray.levels=32 \
  -o "$scratch/front" >/dev/null
cp "$scratch/front/panel.png" docs/images/front.png

./rowcol compare panel=stn-320x240-fast scheme=iapt,mla scheme.lines=7 gray=frc,pwm -o "$scratch/out" >/dev/null
docs/images/screenshot "$scratch/out/report.html" 1100,900 docs/images/compare.png
