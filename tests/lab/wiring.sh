# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# Boards from the words of intdisp-overlay

# build_wiring DIR BOARD PART WORD...: DIR/BOARD.dtbo and, from the table, DIR/boards/BOARD
build_wiring() {
	wiring_dir=$1 wiring_board=$2
	shift 2
	mkdir -p "$wiring_dir/boards"
	wiring_source=$("$top/scripts/intdisp-overlay" "$@") || return
	printf '%s\n' "$wiring_source" | dtc -q -@ -o "$wiring_dir/$wiring_board.dtbo" -
	wiring_part=$(printf '%s\n' "$wiring_source" | sed -n 's/.*compatible = "\(siemens\|avago\),\(.*\)";/\2/p')
	"$top/scripts/intdisp-overlay" --table "$@" 2>/dev/null |
		"$top/tests/lab/solder" "$wiring_board" "$wiring_part" >"$wiring_dir/boards/$wiring_board"
}

# usual_wiring PART: the words that share/packages gives it
usual_wiring() {
	"$top/scripts/intdisp-overlay" "$1" 2>&1 | sed -n 's/.*needs its pins, such as //p'
}
