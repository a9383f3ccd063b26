# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# What is not sent. These are counts, so they do not depend on speed.

# costs ATTRIBUTE VALUE DESCRIPTION FIGURE=N...
costs() {
	local expected="" found="" description="$3" pair
	check "$board: no rule broken" "" "$(cat "$LAB/rules")"
	lab_do zero
	sets "$1" "$2"
	shift 3
	for pair in idle_writes=0 masked_writes=0 "$@"; do
		tally "${pair%=*}"
		expected="$expected $pair"
		found="$found ${pair%=*}=$figure"
	done
	check "$board: $description" "$expected" "$found"
}

for name in dl-pi pd-pi pdsp-pi hdsp-pi hpdl-2416; do
	plug $name
	costs text ABCD "one cycle a character" chip_writes=4
	costs text ABCD "the same text is free" pin_writes=0 waits=0
	costs text ABXD "one cycle for one change" chip_writes=1 waits=3
	costs brightness 100 "the same brightness is free" pin_writes=0
	finish
done

for name in dl-slow pd-slow pdsp-slow hdsp-slow; do
	plug $name
	costs text ABCD "three transactions a character" transactions=12
	finish
done

for name in dl-595 pd-595 pdsp-595 hdsp-595; do
	plug $name
	costs text ABCD "three latches a character, in one message" transactions=12 messages=1
	finish
done

plug pdsp-595-ce4
costs text '\e[5mABCDEFGHIJKLMNOPQRSTUVWXYZ012345' "a cascade is one message too" messages=1
costs refresh 1 "even with its start-up" messages=1
finish

plug sce-spi
costs text ABCDEFGH "eight bytes a cell, in one message" transactions=64 messages=1
holds "without 10 us between the bytes" test "$(count wait_ns)" -lt 64000
sets text 'e'
costs text 'é' "a cell stops after its last changed row" transactions=3
costs brightness 40 "brightness is one byte" transactions=1
finish

plug hdlx-2416
costs brightness 40 "brightness is one cycle" chip_writes=1
finish

plug hdsp-pi
costs text 'Ж' "a new glyph is an index, seven rows and a character" chip_writes=9
costs text ' ЖЖ' "and is used again" chip_writes=3
finish

plug scd-spi
sets text E
costs text F "only rows that change are sent" transactions=2
finish

plug hcms-32
costs text ABC "a chain is one transfer" transactions=1 messages=1
costs text ABC "and the same text is free" transactions=0
costs brightness 40 "brightness is one transfer" transactions=1
finish

plug pdsp-ce32
costs brightness 40 "all modules take a control word at once" waits=3 chip_writes=32
costs text 'A       A       B' "and a character that they share" waits=6 chip_writes=3
finish

plug sce-spi4
costs brightness 40 "all modules take a control word at once" transactions=1 chip_writes=4
costs lamp_test 1 "and the lamp test" transactions=64
finish
