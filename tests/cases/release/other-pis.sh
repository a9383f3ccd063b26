# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# Text at the pins of a 32-bit Pi Zero and of a Pi 4, on GPIOs and through the
# Pi's own SPI driver. The Zero's kernel has no charlcd, which only /dev/lcd may need.

# shellcheck source=tests/lab/manual.sh
. "$top/tests/lab/manual.sh"

make -s -C "$top/tests/lab/programs" O="$PWD" "$PWD/replay"
make -s -C "$top/dts" O="$PWD"
dtc -q -@ -o others.dtbo - <<'END'
/dts-v1/; /plugin/;
&spidev1 { status = "disabled"; };
&spi0 {
	intdisp@1 {
		compatible = "siemens,sce5780";
		reg = <1>;
		spi-max-frequency = <4000000>;
		label = "sce-spi";
	};
};
&{/} {
	serial-display {
		compatible = "siemens,sce5780";
		data-gpios = <&gpio 2 0>;
		clock-gpios = <&gpio 18 0>;
		load-gpios = <&gpio 3 1>;
		label = "sce-gpio";
	};
};
END
{
	netlist intdisp-pdsp211x
	netlist intdisp-pd243x-74hc595 shifted
	echo 'part sce-gpio sce578x DATA=pi2 SDCLK=pi18 LOAD=pi3'
	echo 'part sce-spi sce578x DATA=pi10 SDCLK=pi11 LOAD=pi7'
} >wires

mkdir guest
cat >guest/steps <<'END'
modprobe -q spi-bcm2835
modprobe -a intdisp-pdsp211x intdisp-pd243x intdisp-sce578x
sleep 1
for display in /sys/class/intdisp/*; do
	echo 0 >$display/scroll_step_ms
	echo "$(uname -m | tail -c 3)é $(cat $display/label)" >/dev/${display##*/}
done
echo "charlcd: $(ls -d /dev/lcd /sys/module/charlcd 2>/dev/null | wc -l)."
dmesg | grep -E 'intdisp-|BUG|Oops'
# Without the drivers' shutdown, which would blank the displays
echo b >/proc/sysrq-trigger
END

for pair in zero:6l 4:64; do
	pi=$("$top/tests/lab/build-pi" "${pair%:*}")
	FILES=guest TRACE=trace LIMIT=600 \
		OVERLAYS='intdisp-pdsp211x.dtbo intdisp-pd243x-74hc595.dtbo others.dtbo' \
		"$top/tests/lab/boot" "$pi" /steps </dev/null >console 2>&1 || true
	[ "${pair%:*}" = zero ] && files=0 || files=2
	contains "Pi ${pair%:*}: charlcd and /dev/lcd follow the kernel's option" "charlcd: $files." "$(cat console)"
	check "Pi ${pair%:*}: the kernel reports nothing" "" "$(grep -E 'intdisp-|BUG|Oops' console || true)"
	check "Pi ${pair%:*}: four displays show their text, with no rule broken" "board: ${pair#*:}e
shifted: ${pair#*:}é
sce-gpio: ${pair#*:}é sce-
sce-spi: ${pair#*:}é sce-" "$(./replay wires <trace)"
done
