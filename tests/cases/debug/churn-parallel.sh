# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# boot: CPUS=parallel TICK=500000000
# The churn case again, on cores that really run at once. The kernel is told of a
# tick eight times too fast, or its timer interrupts would take all the real time.

check "four cores are up" 4 "$(nproc)"
# The machine may have only two cores to give.
read -r self _ </proc/self/stat
taskset -p 3 "$self" >/dev/null
: "${rounds:=60}"
# shellcheck source=tests/cases/debug/churn.sh
. /cases/debug/churn.sh
