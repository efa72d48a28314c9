#!/usr/bin/env bash
# The picture of the page on the report. It needs Chromium.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

./rowcol drive pattern:crosstalk panel=stn-128x64 gray=frc gray.levels=4 \
  simulator.effects=dynamics,electrodes -o "$scratch/out" >/dev/null

docs/images/screenshot "$scratch/out/report.html" 1100,1000 docs/images/report.png
