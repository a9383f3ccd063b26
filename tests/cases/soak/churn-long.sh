# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# The churn case at full length

: "${rounds:=3000}"
# shellcheck source=tests/cases/debug/churn.sh
. /cases/debug/churn.sh
