#!/usr/bin/env bash
# Runs the built programs in a minimal Debian with no Python, as a user with no rights, from a
# read-only mount. Needs root, on Debian 12 or older, and `python start.py build` first.
set -euo pipefail
cd "$(dirname "$0")/.."
source build/debian_root.sh

root=${SURGSCHED_SCRATCH:-/tmp}/surgsched-debian/root
folder="/opt/手术 排程"
# What any desktop has: the X client library and a font.
make_root "$root" bookworm libxcb1 fontconfig-config fonts-dejavu-core
if [ -n "$(find "$root/usr/bin" "$root/usr/lib" -name '*python[0-9]*')" ]; then
    echo "$root has Python." >&2
    exit 1
fi
rm -rf "${root:?}$folder" "$root/tmp/shot.png"
cp -a dist/surgsched "$root$folder"

as_nobody() {
    # shellcheck disable=SC2016
    in_root "$root" sh -ec 'mount --bind -o ro "$0" "$0"
        exec setpriv --reuid=nobody --regid=nogroup --clear-groups env -i "$@"' "$folder" "$@"
}
as_nobody "$folder/surgsched" solve "$folder/examples/patients.csv" \
    --resources "$folder/examples/resources.csv" --seconds 1 --simulate 100
as_nobody "$folder/surgsched" solve "$folder/examples/patients.csv" \
    --resources "$folder/examples/resources.csv" --seconds 1 --objective smooth
install -m 644 build/booked.csv "$root/tmp/"
as_nobody "$folder/surgsched" check /tmp/booked.csv --rooms 1 --beds 2 --simulate 100

# The X server runs outside, so that its packages do not supply libraries that the folder lacks.
exec 3< <(exec Xvfb -displayfd 1 -screen 0 1366x768x24)
trap "kill $!" EXIT
read -r display <&3
as_nobody DISPLAY=":$display" "$folder/surgsched-gui" --self-test /tmp/shot.png
cp "$root/tmp/shot.png" dist/self-test-debian.png
