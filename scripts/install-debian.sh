#!/bin/sh
# Installs those of the named Debian packages that are missing. Fails, asking for no password, where it cannot.
set -eu

command -v apt-get >/dev/null || { echo "There is no apt-get here. Install the equivalents of: $*" >&2; exit 1; }

missing=
for package; do
  dpkg-query --show --showformat '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

as_root=
[ "$(id -u)" = 0 ] || as_root="sudo -n"
$as_root true 2>/dev/null || { echo "Run: sudo apt-get install$missing" >&2; exit 1; }

echo "Installing$missing"
apt="$as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=60"
$apt update || echo "Some package lists could not be updated." >&2
$apt install --yes --no-install-recommends $missing >/dev/null
