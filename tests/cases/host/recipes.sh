# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# The manual's recipes work as printed, and the ABI file has every attribute.
# not brief

# shellcheck source=tests/lab/manual.sh
. "$top/tests/lab/manual.sh"

mkdir guest
code_block interface.md 'A clock' sh 1 >guest/clock
code_block interface.md 'The IP address at boot' sh 1 >guest/address
code_block interface.md 'A bar graph' sh 1 >guest/bar
code_block interface.md 'Your own characters' sh 1 >guest/glyphs
sed -n 's|^What:.*/||p' "$top/Documentation/ABI/testing/sysfs-class-intdisp" | sort >guest/abi

cat >guest/case.sh <<'END'
plug sce-spi
date -s 12:34:56 >/dev/null
sh /clock &
contains "the clock" "12:34:57|12:34:58" "$(lab film sce-spi 2900)"
kill $!

sets scroll_step_ms 0
sh /address &
sleep 1
shows "No IP" "the address recipe waits"
ip addr add 10.0.0.7/32 dev lo scope global
wait $!
shows 10.0.0.7 "and then shows the address"

sh /bar
shows "████▍" "the bar graph has 22 of 40 columns"
sh /glyphs
shows "I<000a1f1f0e0400><04060504041c1c>" "own characters"

attributes() {
	find "$sys/" -maxdepth 1 -type f ! -name dev ! -name uevent | sed 's|.*/||'
}
attributes >/tmp/attributes
finish
plug pd-read
check "the ABI file" "$(attributes | sort -u - /tmp/attributes)" "$(sort /abi)"
finish
END
in_guest guest
