# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# The KUnit tests of the pure code

modprobe charlcd
modprobe kunit enable=1 autorun=1
insmod /intdisp-with-kunit.ko
results=/sys/kernel/debug/kunit/intdisp/results
sed -n 's/^ *\(\(not \)\?ok\) [0-9]* /\1 - kunit: /p' $results
check "the suite ran and passed" "ok 1 intdisp" "$(tail -n 1 $results)"
grep -A 3 EXPECTATION $results | sed 's/^/# /'
rmmod intdisp
