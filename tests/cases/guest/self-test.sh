# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# PD243x read-back. On pd-read, D0-D7 are the nets fast0-7 and A0-A2 are fast8-10.

# finds FAULT MESSAGE
finds() {
	local error message
	lab_do "$1"
	put self_test 1 >/tmp/found
	read -r error </tmp/found
	logged >/tmp/found
	read -r message </tmp/found
	check "$board: $1" "EIO $2" "$error ${message#*self-test: }"
	lab_do mend
	# The log allows ten lines in five seconds.
	sleep 0.6
}

for name in pd-read pd-read-slow pd-read-no-d7 pd-ce4 pd-138 pd3435; do
	in_scope $name || continue
	plug $name
	sets text 'Go\e[5mod'
	sets brightness 50
	sets self_test 1
	alternates "Go|Good" "passes and is restored"
	check "$name: with its brightness" 5000 "$(level)"
	finish
done

plug pd-read
sets text Good
forget_log
finds "stuck fast3 0" "module 0: D3 is stuck low"
for level in 0 1; do
	[ -z "$brief" ] || break
	[ $level = 0 ] && word=low || word=high
	for a in 0 1 2 3 4 5 6 7; do
		finds "stuck fast$a $level" "module 0: D$a is stuck $word"
		for b in $(seq $((a + 1)) 7); do
			finds "short fast$a fast$b $level" "module 0: D$a and D$b are shorted"
		done
		for b in 0 1 2; do
			finds "short fast$a fast$((b + 8)) $level" "module 0: D$a and A$b are shorted"
		done
	done
	for a in 0 1 2; do
		finds "stuck fast$((a + 8)) $level" "module 0: A$a is stuck"
		for b in $(seq $((a + 1)) 2); do
			finds "short fast$((a + 8)) fast$((b + 8)) $level" \
				"module 0: A$a and A$b are shorted"
		done
	done
done
finds "stuck fast14 1" "module 0: no answer: check RD, WR, CE and power"
check "the two sides never drove the bus together" "" "$(grep -o contention "$LAB/rules")"
# A broken wire makes the chip see cycles that the driver never made.
lab_do zero
sets self_test 1
shows Good "passes once mended"
finish

plug hdsp-read
sets text 'Жук'
sets self_test 1
shows 'Жyκ' "passes and is restored"
sets text '\n'
finds "stuck fast1 0" "module 0: D1 is stuck low"
finds "stuck fast6 0" "module 0: D6 is stuck low"
finds "short fast4 fast7 0" "module 0: D4 and D7 are shorted"
for pair in 8:A0 9:A1 10:A2 11:A3 12:A4 16:FL; do
	finds "stuck fast${pair%:*} 1" "module 0: ${pair#*:} is stuck or shorted"
done
finds "stuck fast11 0" "module 0: A3 is stuck or shorted"
check "no fault made it start the chip's own test" "" "$(grep -o self-test "$LAB/rules")"
sets refresh 1
lab_do zero
finish

plug pd-ce4
finds "stuck fast14 1" "module 2: no answer: check RD, WR, CE and power"
finish
