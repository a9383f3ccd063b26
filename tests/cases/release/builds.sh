# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# Plain "make" has no warning on the architectures that the lab does not boot. Its own builds
# fail on one.

need_cross armhf arm-linux-gnueabihf
need_cross amd64 x86-64-linux-gnu

for triple in armhf:arm:arm-linux-gnueabihf- amd64:x86_64:x86_64-linux-gnu-; do
	name=${triple%%:*}
	kernel=$("$top/tests/lab/kernel" "$name")
	copy_drivers "$name"
	cp -r "$top/Makefile" "$top/scripts" "$name"
	make -s -j "$jobs" -C "$name" KDIR="$kernel/build" W=1 CROSS_COMPILE="${triple##*:}" \
		ARCH="$(echo "$triple" | cut -d : -f 2)" >log 2>&1 || echo failed >>log
	check "$name: no warning" "" "$(cat log)"
	check "$name: every module" "$(dkms_modules)" "$(modules_in "$name")"
done

find amd64 -name '*.ko' -delete
set -- make -s -j "$jobs" -C amd64 KDIR="$kernel/build" W=1 CROSS_COMPILE=x86_64-linux-gnu- ARCH=x86_64
holds "WITHOUT builds" "$@" WITHOUT='pd243x sce578x'
check "and leaves those families out" "$(dkms_modules | grep -vE 'pd243x|sce578x')" "$(modules_in amd64)"
contains "a wrong name gets the list" dl2416 "$("$@" WITHOUT=pd 2>&1 || true)"

make -s -C amd64 clean
check "make clean leaves only source" "" \
	"$(find amd64/drivers -type f ! -name '*.[ch]' ! -name Makefile ! -name Kconfig)"
contains "without headers, make names the package" "apt install linux-headers-rpi-v8" \
	"$(make -s -C amd64 KDIR=/lib/modules/6.12.47+rpt-rpi-v8/build 2>&1 || true)"
