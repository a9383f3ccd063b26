# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# Reads the manual, so that cases can do what it says.

# table OVERLAY: what the manual says to wire for it
table() {
	# shellcheck disable=SC2046
	"$top/scripts/intdisp-overlay" --table $("$top/dts/make-overlay" words "$1") 2>/dev/null
}

# netlist OVERLAY: the board that someone builds from that table
netlist() {
	table "$1" | "$top/tests/lab/solder" board \
		"$("$top/dts/make-overlay" source "$1" | sed -n 's/.*compatible = "\(siemens\|avago\),\(.*\)";/\2/p')"
}

# code_block FILE HEADING LANGUAGE N: the Nth fenced block in that language under that heading
code_block() {
	awk -v heading="$2" -v fence="\`\`\`$3" -v wanted="$4" '
		!inside && /^#/ { here = substr($0, index($0, " ") + 1) == heading }
		$1 == "```" { inside = 0 }
		inside && here && count == wanted { print substr($0, indent) }
		$1 == fence { inside = 1; count += here; indent = index($0, "`") }' \
		"$top/Documentation/$1"
}
