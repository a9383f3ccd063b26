# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# intdisp-check against every stuck line and every pair of swapped ones

mkdir guest
printf 'every_line=1\n. /cases/wiring-help.sh\n' >guest/case.sh
in_guest guest
