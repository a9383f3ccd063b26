# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# Plain "make" has no warning on any supported kernel and architecture.

need_cross armhf arm-linux-gnueabihf
need_cross armel arm-linux-gnueabi
need_cross amd64 x86-64-linux-gnu

for triple in 6.1:arm64:aarch64-linux-gnu- 6.12:arm64:aarch64-linux-gnu- \
	newest:arm64:aarch64-linux-gnu- armhf:arm:arm-linux-gnueabihf- \
	armel:arm:arm-linux-gnueabi- amd64:x86_64:x86_64-linux-gnu-; do
	name=${triple%%:*}
	kernel=$("$top/scripts/lab/kernel" "$name")
	copy_drivers "$name"
	cp -r "$top/Makefile" "$top/scripts" "$name"
	make -s -j "$jobs" -C "$name" KDIR="$kernel/build" W=1 CROSS_COMPILE="${triple##*:}" \
		ARCH="$(echo "$triple" | cut -d : -f 2)" >log 2>&1 || echo failed >>log
	check "$name: no warning" "" "$(cat log)"
	check "$name: five modules" 5 "$(find "$name" -name '*.ko' | wc -l)"
done

make -s -C 6.12 clean
check "make clean leaves only source" "" \
	"$(find 6.12/drivers -type f ! -name '*.[ch]' ! -name Makefile ! -name Kconfig)"
contains "without headers, make names the package" "apt install linux-headers-rpi-v8" \
	"$(make -s -C 6.12 KDIR=/lib/modules/6.12.47+rpt-rpi-v8/build 2>&1 || true)"
