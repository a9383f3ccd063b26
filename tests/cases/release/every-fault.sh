# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# intdisp-check against every stuck line and swap of neighbours; with ALL_SWAPS=1, of any two

mkdir guest
printf 'every_line=1 all_swaps=%s\n. /cases/guest/wiring-help.sh\n' "${ALL_SWAPS:-}" >guest/case.sh
in_guest guest
