# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# Reads the manual, so that cases can do what it says.

# wiring OVERLAY: a line "SIGNAL CONTROLLER LINE HEADER-PIN PARAMETER" for each
# row of its table, with the models' names for the signals
wiring() {
	family=${1#intdisp-}
	case $1 in
	*-74hc595 | *-mcp23017)
		[ "${1##*-}" = mcp23017 ] && controller=mcp || controller=sr
		awk -F ' *[|] *' -v family="\`${family%-*}\`" -v controller="$controller" '
			$2 == "Line" { for (i = 3; i < NF; i++) if ($i == family) column = i }
			column && $2 ~ /^[0-9]+$/ && $column != "" { print $column, controller, $2 }' \
			"$top/Documentation/cascades.md"
		;;
	*)
		awk -F ' *[|] *' -v name="\`$1\`" '
			/^#/ { wanted = /Wiring for/ && index($0, name) }
			wanted && $2 ~ /^[0-9]+$/ { gsub(/`/, "", $6); print $3, "pi", $4, $5, $6 }' \
			"$top"/Documentation/*.md
		;;
	esac | sed 's/^CE[01]/CE/; s/^CLR/RST/'
}

# netlist OVERLAY: the board that someone builds from that table
netlist() {
	family=${1#intdisp-}
	case $1 in *-74hc595) echo "part board hc595 SER=pi10 SRCLK=pi11 RCLK=pi8" ;; esac
	echo "part board ${family%%-*}$(wiring "$1" | awk '{ printf " %s=%s%s", $1, $2, $3 }')"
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
