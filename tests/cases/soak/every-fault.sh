# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# intdisp-check against every stuck line, and every swap of two

every_line=1
# shellcheck source=tests/cases/guest/wiring-help.sh
. /cases/guest/wiring-help.sh
