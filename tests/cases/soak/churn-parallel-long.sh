# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# boot: CPUS=parallel TICK=500000000
# The churn-parallel case at full length

: "${rounds:=3000}"
# shellcheck source=tests/cases/debug/churn-parallel.sh
. /cases/debug/churn-parallel.sh
