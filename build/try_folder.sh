#!/usr/bin/env bash
# Runs both built programs on Linux with an empty environment, from a read-only folder whose path
# has spaces and Chinese letters. The screenshot is dist/self-test.png.
set -euo pipefail
cd "$(dirname "$0")/.."

work=$(mktemp -d)
trap 'chmod -R u+w "$work"; rm -rf "$work"' EXIT
folder="$work/手术 排程/surgsched"
mkdir "${folder%/*}"
tar -xf dist/surgsched-*-linux-*.tar.gz -C "${folder%/*}"
chmod -R a-w "$folder"
touch "$work/unpacked"

env -i "$folder/surgsched" solve "$folder/examples/patients.csv" \
    --resources "$folder/examples/resources.csv" --seconds 1 --simulate 100 --out "$work/计划.xlsx"
env -i "$folder/surgsched" solve "$folder/examples/patients.csv" \
    --resources "$folder/examples/resources.csv" --seconds 1 --objective smooth
env -i "$folder/surgsched" check build/booked.csv --rooms 1 --beds 2 --simulate 100
# shellcheck disable=SC2016
xvfb-run -a -s "-screen 0 1366x768x24" \
    sh -c 'env -i DISPLAY="$DISPLAY" XAUTHORITY="$XAUTHORITY" "$0" --self-test "$1"' \
    "$folder/surgsched-gui" "$PWD/dist/self-test.png"

# Permissions do not stop root, so look as well.
written=$(find "$folder" -cnewer "$work/unpacked")
[ -z "$written" ] || { echo "The program wrote into its own folder: $written" >&2; exit 1; }
