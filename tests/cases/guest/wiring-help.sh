# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# intdisp-check, answered by a user who types what the models show
# not brief

mkfifo /tmp/answers

# consult [fully]: prints the verdict.
consult() {
	local line
	# shellcheck disable=SC2094
	intdisp-check "${sys##*/}" </tmp/answers 2>&1 | while read -r line; do
		case $line in
		What*) lab type "$board" >&3 ;;
		Which*) see | sed 's/\(.\).../\1/g' >&3 ;;
		Nothing* | *buffer*) [ "${1:-}" != fully ] || echo "$line" ;;
		Fault* | *right.) echo "$line" ;;
		esac
	done 3>/tmp/answers
}

# Either of these two faults can leave a PD243x dark whatever is written.
verdict() {
	consult | sed 's/probably //; s/\(D7 is stuck high\), or A2 is stuck high/\1/'
}

# rewire SED-SCRIPT: the same board with its netlist edited, the driver still bound
rewire() {
	lab_do remove "$board"
	sed "$1" "/boards/$board" >"$LAB/do"
}

# faults BOARD LINE...: each line stuck at each level, and swapped with the next, or
# with $every_line with any other
faults() {
	local a b
	plug "$1"
	shift
	sets text 'Old\e[5m'
	sets brightness 50
	sets flash 1
	check "$board: sound wiring passes" "The data and address lines are right." "$(consult)"
	check "$board: and gets its settings back" "Old 50 1" \
		"$(cut -c 1-3 "$sys/text" "$sys/brightness" "$sys/flash" | xargs)"

	while [ $# != 0 ]; do
		a=$1
		shift
		rewire ''
		for b in low:0 high:1; do
			sets refresh 1
			lab_do stuck "$(sed -n "s/.* $a=\([^ ]*\).*/\1/p" "/boards/$board")" "${b#*:}"
			check "$board: $a stuck ${b%:*}" "Fault: $a is stuck ${b%:*}." "$(verdict)"
			lab_do mend
		done
		for b; do
			rewire "s/ $a=/ X=/; s/ $b=/ $a=/; s/ X=/ $b=/"
			check "$board: $a and $b swapped" "Fault: $a and $b are swapped." "$(verdict)"
			[ -n "${every_line:-}" ] || break
		done
	done
	rewire 's/ WR=[^ ]*/ WR=high/'
	contains "$board: a fault may lie at a buffer" buffer "$(consult fully)"
	contains "$board: a dead WR is not blamed on one line alone" WR "$(consult fully)"
	# Crossed wires break the chips' rules; that is not the driver's doing.
	unplug
	lab_do zero
}

# tests/cases/soak/every-fault.sh takes all the lines.
if [ -n "${every_line:-}" ]; then
	faults dl-fast D0 D1 D2 D3 D4 D5 D6 A0 A1
	faults pd-fast D0 D1 D2 D3 D4 D5 D6 D7 A0 A1 A2
	faults pdsp-595 D0 D1 D2 D3 D4 D5 D6 D7 A0 A1 A2 A3
	return
fi
faults dl-fast D0
faults pd-fast A2
faults pdsp-595 D7 A3
faults hdsp-253x D1
faults hdsp-212x D4 D5
faults dl1814 A2
faults hdlx-1414 D5

for name in dl-bare pd-bare pdsp-bare sce-spi hdsp-bare hdsp-no-a3 scdv554x hcms-32; do
	plug $name
	check "$name: sound wiring passes" "The data and address lines are right." "$(consult)"
	finish
done

plug pd-fast
sets text Old
printf '%s\n' '' 'too long' 'ì↑?A' q | intdisp-check --rom intdisp0 /tmp/rom >/dev/null
check "--rom writes what the user types" "U+00EC 04 U+2191 05 U+0041 07" "$(grep -v '^#' /tmp/rom | xargs)"
shows Old "and puts the text back"
cat /tmp/rom >"$sys/charmap"
sets text A
shows Ø "its file loads"
contains "it replaces no file" exists "$(intdisp-check --rom intdisp0 /tmp/rom 2>&1)"
finish

plug pdsp-fast
# shellcheck disable=SC2094
intdisp-check --rom intdisp0 /tmp/rom2 </tmp/answers | while read -r line; do
	case $line in What*) see >>/tmp/pages && echo >&3 ;; esac
done 3>/tmp/answers
check "--rom shows all 256 codes" "32 @ABCDEFG <f8><f9><fa><fb><fc><fd><fe><ff>" \
	"$(wc -l </tmp/pages) $(sed -n '9p; $p' /tmp/pages | xargs)"
finish

plug sce-fast
rewire 's/ DATA=/ X=/; s/ SDCLK=/ DATA=/; s/ X=/ SDCLK=/'
contains "SCE578x: crossed lines" "check DATA, SDCLK and LOAD" "$(consult)"
contains "or its buffer" "buffer" "$(consult fully)"
unplug

plug pd-read
lab_do stuck fast3 0
check "read-back needs no questions" "Fault: self-test: module 0: D3 is stuck low." "$(consult)"
lab_do mend
unplug

plug dl-ce4
check "a sound cascade passes" "The data and address lines are right." "$(consult)"
rewire 's/CE=fast11/CE=X/; s/CE=fast12/CE=fast11/; s/CE=X/CE=fast12/'
contains "crossed CE lines" "should be ABCD" "$(consult)"
unplug
