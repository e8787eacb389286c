#!/bin/sh
# Install those of the named Debian packages that are missing, and say so.
set -eu
if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so make sure of these yourself: $*" >&2
    exit 0
fi
missing=
for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
done
[ -n "$missing" ] || exit 0
echo "Installing the missing Debian packages:$missing"
[ "$(id -u)" = 0 ] && as_root= || as_root=sudo
$as_root apt-get update -qq || echo "Some package lists could not be updated; trying with the others." >&2
# shellcheck disable=SC2086
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing >/dev/null
