# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# The KUnit tests of the pure code

modprobe intdisp-lcd
modprobe kunit enable=1 autorun=1
insmod /intdisp-with-kunit.ko
for suite in intdisp-text intdisp-frame; do
	results=/sys/kernel/debug/kunit/$suite/results
	sed -n 's/^ *\(\(not \)\?ok\) [0-9]* /\1 - kunit: /p' $results
	check "$suite ran and passed" "ok $suite" "$(tail -n 1 $results | sed 's/ [0-9]* / /')"
	grep -A 3 EXPECTATION $results | sed 's/^/# /'
done
rmmod intdisp
