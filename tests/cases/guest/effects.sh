# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# Flash, blink, cursors, the lamp test and refresh on every wiring of one module

# Sets $figure to all the traffic so far.
traffic() {
	local pin_writes
	tally pin_writes
	pin_writes=$figure
	tally transactions
	figure="$pin_writes $figure"
}

# is_quiet: no pin moves for a while
is_quiet() {
	local before
	traffic
	before=$figure
	sleep 0.6
	traffic
	[ "$before" = "$figure" ]
}

# driven_by WHAT chip|timer
driven_by() {
	local source=timer
	! is_quiet || source=chip
	check "$board: $1 comes from the $2" "$2" $source
}

# effects BOARD CURSOR FLASH-FROM BLINK-FROM LAMP-TEST
effects() {
	local c="$2"
	in_scope "$1" || return 0
	plug "$1"
	sets text ABCD
	sets flash 1,3
	alternates "A C|ABCD" flash
	driven_by flash "$3"
	sets cursor 0
	alternates "$c C|${c}BCD" "flash with a solid cursor"
	sets cursor_mode alternate
	alternates "A C|${c}BCD" "flash in step with an alternating cursor"
	sets flash '\n'
	alternates "ABCD|${c}BCD" "an alternating cursor"
	sets cursor_mode blink
	alternates " BCD|${c}BCD" "a blinking cursor"
	sets cursor_mode solid
	sets blink 1
	alternates "|${c}BCD" blink
	driven_by blink "$4"

	sets brightness 0
	alternates "" "brightness 0"
	holds "$board: no traffic while dark" is_quiet
	if [ "$5" = none ]; then
		refuses EOPNOTSUPP lamp_test 1
	else
		sets lamp_test 1
		alternates "$5" "the lamp test"
	fi
	sets lamp_test 0
	sets brightness 100
	alternates "|${c}BCD" "text and settings survive"

	sets blink 0
	lab_do scramble "$board"
	sets refresh 1
	alternates "${c}BCD" "refresh repairs a scrambled chip"
	holds "$board: no traffic while nothing moves" is_quiet
	finish
}

four=████ eight=████████
effects dl-pi █ timer timer $four
effects dl-bare _ timer timer none
effects dl-no-cu _ timer timer none
effects dl-no-cue █ timer timer $four
effects dl-no-clr █ timer timer $four
effects dl-595-pwm █ timer timer $four
effects pd-pi █ chip chip $four
effects pd-no-rst █ chip chip $four
effects pd-bare _ timer chip $four
effects pdsp-pi _ chip chip $eight
effects pdsp-bare _ timer timer none
effects pdsp-no-a3 _ timer timer none
effects pdsp-no-fl _ timer chip $eight
effects pdsp-no-rst _ chip chip $eight
effects pdsp-no-d7 _ chip chip $eight
effects plcd-595 _ chip chip $eight
effects sce-spi █ timer timer $eight
effects sce-bare █ timer timer $eight
effects hpdl-1414 _ timer timer none
effects hpdl-2416 █ timer timer $four
effects dl1814 _ timer timer none
effects hdlx-2416 █ timer timer $four
effects hdlx-no-bl █ timer timer $four
effects hdlx-no-cu _ timer timer none
effects pd3435 █ chip chip $four
effects hdsp-pi █ chip chip $eight
effects hdsp-595 █ chip chip $eight
effects hdsp-bare _ timer chip none
effects scd-spi █ timer timer $eight
effects hcms-pi █ timer timer $eight
effects hcms-spi █ timer timer $eight

plug pd-fast
sets text ABCD
sets cursor 2
for mode in blink alternate; do
	sets cursor_mode $mode
	driven_by "the $mode cursor" chip
done
finish

plug sce-spi
sets text 'ON'
sets blink 1
lit=$(lab film "$board" 5000 | grep -o ON | wc -l)
holds "the timer runs at 2 Hz" test "$lit" -ge 10 -a "$lit" -le 11
sets lamp_test 1
check "SCE578x: the lamp test runs at 40 %" 4000 "$(level)"
finish

plug dl-fast
sets text TEST
sets lamp_test 1
sleep 20
sets lamp_test 1
sleep 8
shows $four "the lamp test lasts"
sleep 6
shows TEST "but ends after 30 s, even if asked for again"
reads lamp_test 0
finish
