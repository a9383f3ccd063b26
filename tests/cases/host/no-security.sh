# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# On a machine whose apt has no security source, the lab says which line to add.
# not brief

cache=$PWD
# shellcheck source=tests/lab/debian.sh
. "$top/tests/lab/debian.sh"

debian_mirrors() {
	own_mirrors | grep -v -e -security
}
debian_use arm64
contains "a package that is not there" "deb http://security.debian.org/debian-security " \
	"$( (debian_newest linux-headers-0-arm64) 2>&1 || true)"
