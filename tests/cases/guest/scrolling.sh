# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# Long rows, and flashing from within the text

plug pd-fast
sets scroll_step_ms 1000
sets text ABCDE
check "a long row loops with three blanks" "ABCD|BCDE|CDE|DE|E|   A|  AB| ABC|ABCD|BCDE" \
	"$(lab film "$board" 9400)"

sets scroll_step_ms 4000
sets text 123456
sleep 5
sets text '123456\n'
sets "$dev" 123456
shows 2345 "the same text does not restart"
sets scroll_step_ms 0
sleep 5
alternates 2345 "a step of 0 holds still"
sets text 654321
alternates 6543 "and new text starts at its beginning"

sets scroll_step_ms 5000
sets text 'AB\e[5mC\e[25mDE'
alternates "AB D|ABCD" "ESC[5m flashes"
sleep 4.5
alternates "B DE|BCDE" "and the flash moves with its character"
sets text 'ABCD\n'
lab_do zero
sleep 12
check "a row that fits does not scroll" "ABCD 0" "$(see) $(count pin_writes)"
finish

plug pd-3x1
sets scroll_step_ms 1000
sets text 'ab\n12345\nx\ny'
check "only the long row moves" "ab  1234x y|ab  2345x y|ab  345 x y" "$(lab film "$board" 2400)"
finish

plug pd-fast
sets cursor 1-2
sets text 'A\e[5m \n'
alternates 'A █|A██' "a flashing blank counts, but a final line end is no cell"
finish

plug dl-fast
sets text '\e[5mA\e[0mBCDE'
sets scroll_step_ms 0
alternates " BCD|ABCD" "ESC[5m works from the timer too"
finish
