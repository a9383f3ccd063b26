# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# Each overlay boots, on a board soldered from its netlist, and shows text.
# not brief

# shellcheck source=tests/lab/manual.sh
. "$top/tests/lab/manual.sh"

make -s -C "$top/dts" O="$PWD"
mkdir -p guest/boards
for overlay in intdisp-*.dtbo; do
	name=${overlay%.dtbo}
	netlist "$name" >guest/boards/board
	cat >guest/case.sh <<-END
		board=board sys=/sys/class/intdisp/intdisp0
		wire board
		start_overlay
		echo 'W7?Z' >/dev/intdisp0
		sets cursor 3
		sets flash 0
		check "$name: text, flash and cursor" " 7?#|W7?#" "\$(views | sed 's/_/#/g; s/█/#/g')"
		check "$name: no rule broken" "" "\$(cat \$LAB/rules)"
	END
	OVERLAYS=$overlay in_guest guest
done
