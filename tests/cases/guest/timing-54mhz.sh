# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# boot: TICK=54000000
# The timing case again, at the tick of the Pi 4 and 5
# not brief

contains "the kernel has the faster tick" "54.00MHz" "$(grep arch_timer /log)"
# shellcheck source=tests/cases/guest/timing.sh
. /cases/guest/timing.sh
