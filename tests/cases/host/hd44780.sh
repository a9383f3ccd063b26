# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# An HD44780 keeps /dev/lcd, whichever driver comes first.

dtc -q -@ -o hd44780.dtbo - <<'END'
/dts-v1/; /plugin/;
&{/} {
	lcd {
		compatible = "hit,hd44780";
		data-gpios = <&slow 0 0>, <&slow 1 0>, <&slow 2 0>, <&slow 3 0>;
		enable-gpios = <&slow 4 0>;
		rs-gpios = <&slow 5 0>;
		display-height-chars = <2>;
		display-width-chars = <16>;
	};
};
END
mkdir guest
cat >guest/case.sh <<'END'
keeps_lcd() {
	sets text MINE
	lab_do zero
	echo theirs >/dev/lcd
	check "$1: /dev/lcd goes to the HD44780" "MINE 0" "$(see) $(count chip_writes)"
	holds "$1: whose lines move" test "$(count transactions)" -gt 0
	check "$1: the misc list is sound" 1 "$(head -n 100 /proc/misc | grep -c lcd)"
	finish
	unload_drivers
}
plug pdsp-fast
modprobe hd44780
keeps_lcd "intdisp first"
modprobe intdisp charlcd='"front panel"'
plug pdsp-dim
keeps_lcd "hd44780 first, and a label"
END
OVERLAYS="$build/boards.dtbo hd44780.dtbo" in_guest guest
