# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# intdisp-check against every pair of swapped lines, not only neighbours

mkdir guest
printf 'all_swaps=1\n. /cases/wiring-help.sh\n' >guest/case.sh
in_guest guest
