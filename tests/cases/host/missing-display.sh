# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# intdisp-check says why a display is missing.
# not brief

mkdir guest
cat >guest/case.sh <<'END'
report=$(intdisp-check -n)
check "it fails when a display is missing" 1 $?
contains "no module loaded" "intdisp-dl2416 is not loaded" "$report"
contains "a disabled node" "is disabled" "$(echo "$report" | grep -A 1 /off)"
contains "a missing bus" "bus is missing" "$(echo "$report" | grep -A 1 /lab-spi)"

rm /lib/modules/*/intdisp-pd243x.ko
modprobe -a intdisp-dl2416 intdisp-sce578x
sleep 1
report=$(intdisp-check -n)
contains "no module installed" "intdisp-pd243x is not installed" "$report"
contains "a failed probe" "probe failed: data-gpios: needs 7 to 8" "$report"
contains "a pin that is taken" "taken: GPIO 32, in reset-gpios" "$report"
contains "a controller that never comes" "waiting: intdisp-sce578x: load-gpios" "$report"
contains "and a display that works" "is intdisp0." "$report"
check "a pin that the UART has too, and no other" "GPIO 32, in reset-gpios, is also used by 3f201000.serial." \
	"$(echo "$report" | grep -o 'GPIO .* also used.*')"
END
sce='compatible = "siemens,sce5780"; data-gpios = <&gpio 23 0>;'
dtc -q -@ -o faults.dtbo - <<END
/dts-v1/; /plugin/;
&{/} {
	one { $sce clock-gpios = <&gpio 24 0>; load-gpios = <&gpio 5 1>; reset-gpios = <&gpio 32 1>; };
	two { $sce clock-gpios = <&gpio 25 0>; load-gpios = <&gpio 6 1>; reset-gpios = <&gpio 32 1>; };
	waits { $sce clock-gpios = <&gpio 26 0>; load-gpios = <&gpio 999 1>; };
	off { $sce status = "disabled"; };
	short { compatible = "siemens,dl2416t"; };
	other { compatible = "siemens,pd2435"; };
};
&spi0 { display@0 { compatible = "siemens,sce5780"; }; };
END
OVERLAYS=faults.dtbo in_guest guest

cat >guest/case.sh <<'END'
contains "no node" "has no node" "$(intdisp-check)"
END
echo '/dts-v1/; /plugin/; &{/} { };' | dtc -q -o empty.dtbo -
OVERLAYS=empty.dtbo in_guest guest
