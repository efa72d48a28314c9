#!/usr/bin/env bash
# The picture of the page on the report. It needs Chromium.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

./rowcol drive pattern:crosstalk panel=stn-128x64 gray=frc gray.levels=4 \
  simulator.effects=dynamics,electrodes -o "$scratch/out" >/dev/null

flags=(--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
  --disable-component-update --disable-sync --hide-scrollbars --user-data-dir="$scratch/profile")
if [ "$(id -u)" = 0 ]; then
  flags+=(--no-sandbox)
fi
chromium "${flags[@]}" --window-size=1100,1000 --screenshot=docs/images/report.png "$scratch/out/report.html" 2>/dev/null
