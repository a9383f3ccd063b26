# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# boot: CPUS=parallel
# The churn case again, on four cores that really run at once

check "four cores are up" 4 "$(nproc)"
# shellcheck source=tests/debug/churn.sh
. /debug/churn.sh
