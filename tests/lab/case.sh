# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Runs the $cases, a list with commas, in the guest, then looks for harm done to the kernel.

# shellcheck source=tests/lab/lib.sh
. /lab/lib.sh
# shellcheck source=tests/lab/check.sh
. /lab/check.sh

# shows TEXT DESCRIPTION: the board in use shows that, trailing blanks aside.
shows() {
	check "$board: $2" "$1" "$(see)"
}

# alternates VIEWS DESCRIPTION: it shows just those views, sorted and joined by "|".
alternates() {
	check "$board: $2" "$1" "$(views)"
}

# sets ATTRIBUTE VALUE: a write that has to succeed
sets() {
	local error
	error=$(put "$1" "$2")
	[ -z "$error" ] || check "$board: writing '$2' to $1" "" "$error"
}

# refuses ERROR ATTRIBUTE VALUE
refuses() {
	check "$board: $2 refuses '$(printf %.24s "$3")'" "$1" "$(put "$2" "$3")"
}

reads() {
	check "$board: $1 reads '$(printf %.24s "$2")'" "$2" "$(cat "$sys/$1")"
}

# Ends the work on a board.
finish() {
	unplug "$@"
	check "${1:-$board}: no rule broken" "" "$(cat $LAB/rules)"
	lab_do zero
}

# The driver's log lines since the last call
logged() {
	dmesg -c | tee -a /log | grep -E 'intdisp' | sed 's/^\[[^]]*\] //'
}

unload_drivers() {
	local module
	for module in dl2416 pd243x pdsp211x sce578x; do
		[ ! -e /sys/module/intdisp_$module ] || rmmod intdisp_$module
	done
	[ ! -e /sys/module/intdisp ] || rmmod intdisp
}

is_debug_kernel() {
	[ -e /sys/kernel/debug/kmemleak ]
}

for case in $(echo "${cases:?}" | tr , ' '); do
	unload_drivers
	lab_do zero
	logged >/dev/null
	# shellcheck source=/dev/null
	(. "/$case.sh"; : >/tmp/ended)
	holds "$case reached its end" rm /tmp/ended
done

if is_debug_kernel; then
	# kmemleak reports nothing younger than five seconds, or seen only once.
	sleep 6
	echo scan >/sys/kernel/debug/kmemleak
	echo scan >/sys/kernel/debug/kmemleak
	check "nothing leaked" "" "$(cat /sys/kernel/debug/kmemleak)"
	check "lockdep is still on" 1 "$(sed -n 's/^ *debug_locks: *//p' /proc/lockdep_stats)"
fi
dmesg >>/log
check "the kernel reported nothing" "" \
	"$(grep -A 25 -E 'BUG|WARNING|UBSAN|Oops|Call trace|blocked for more' /log | head -n 60)"
echo "end of case"
