# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# Plain "make" has no warning on any kernel and architecture. "make lint" covers 6.12 on arm64.

need_cross armhf arm-linux-gnueabihf
need_cross armel arm-linux-gnueabi
need_cross amd64 x86-64-linux-gnu

for triple in 6.1:arm64:aarch64-linux-gnu- \
	newest:arm64:aarch64-linux-gnu- armhf:arm:arm-linux-gnueabihf- \
	armel:arm:arm-linux-gnueabi- amd64:x86_64:x86_64-linux-gnu-; do
	name=${triple%%:*}
	kernel=$("$top/tests/lab/kernel" "$name")
	copy_drivers "$name"
	cp -r "$top/Makefile" "$top/scripts" "$name"
	make -s -j "$jobs" -C "$name" KDIR="$kernel/build" W=1 CROSS_COMPILE="${triple##*:}" \
		ARCH="$(echo "$triple" | cut -d : -f 2)" >log 2>&1 || echo failed >>log
	check "$name: no warning" "" "$(cat log)"
	check "$name: every module" "$(dkms_modules)" "$(modules_in "$name")"
done

find 6.1 -name '*.ko' -delete
kernel=$("$top/tests/lab/kernel" 6.1)
holds "WITHOUT builds" cross_make "$kernel/build" "$PWD/6.1" W=1 WITHOUT='pd243x sce578x'
check "and leaves those families out" "$(dkms_modules | grep -vE 'pd243x|sce578x')" "$(modules_in 6.1)"
contains "a wrong name gets the list" dl2416 \
	"$(cross_make "$kernel/build" "$PWD/6.1" W=1 WITHOUT=pd 2>&1 || true)"

make -s -C 6.1 clean
check "make clean leaves only source" "" \
	"$(find 6.1/drivers -type f ! -name '*.[ch]' ! -name Makefile ! -name Kconfig)"
contains "without headers, make names the package" "apt install linux-headers-rpi-v8" \
	"$(make -s -C 6.1 KDIR=/lib/modules/6.12.47+rpt-rpi-v8/build 2>&1 || true)"
