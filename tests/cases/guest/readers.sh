# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# boot: CPUS=parallel
# A reader never sees a frame that is half built.
# not brief

plug pdsp-ce32
sets brightness 40
sets cursor 0-255
while :; do echo 1 && echo 1; done >"$dev" &
check "actual_brightness is steady beside a writer" 40 "$(lab sample "$sys/actual_brightness")"
kill $!
wait $! 2>/dev/null
finish
