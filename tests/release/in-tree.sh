# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# The driver folder drops into a kernel tree, as the manual says, and builds there.

kernel=$("$top/scripts/lab/kernel" newest)
export ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-

# A tree of links, but for the folder that changes
mkdir -p linux/drivers
for entry in "$kernel"/source/* "$kernel"/source/drivers/*; do
	case $entry in
	*/source/drivers) ;;
	*/auxdisplay | */source/Makefile) cp -r "$entry" "linux/${entry#"$kernel"/source/}" ;;
	*) ln -s "$entry" "linux/${entry#"$kernel"/source/}" ;;
	esac
done
folder=linux/drivers/auxdisplay
cp -r "$top/drivers/auxdisplay/intdisp" $folder
manual_line() {
	grep "^| .drivers/auxdisplay/$1" "$top/Documentation/getting-started.md" | cut -d '`' -f "$2"
}
last=$(grep -n '^endif' $folder/Kconfig | tail -n 1 | cut -d : -f 1)
sed -i "${last}i $(manual_line Kconfig 6)" $folder/Kconfig
manual_line Makefile 4 >>$folder/Makefile

# configure y|m: the lab's kernel, less its checkers and all that is slow to build
configure() {
	sed '/^CONFIG_FTRACE/,$d' "$top/tests/lab/source-kernel.config" |
		grep -vE '^#|NET=|UNIX|HD44780' >seed
	echo CONFIG_INTDISP_CHARLCD=y >>seed
	for symbol in '' _DL2416 _PD243X _PDSP211X _SCE578X; do
		echo "CONFIG_INTDISP$symbol=$1"
	done >>seed
	quietly make -C linux O="$PWD/out" KCONFIG_ALLCONFIG="$PWD/seed" allnoconfig
}

configure y
holds "built in: the kernel links" make -s -j "$jobs" -C out Image
check "built in: with no warning" "" "$holds_output"

make -s -C "$top/dts" O="$PWD"
mkdir built-in guest
cp "$build/base.dtb" "$build/initramfs" out/arch/arm64/boot/Image built-in
cat >guest/init <<'END'
#!/bin/busybox sh
/bin/busybox --install -s /bin
mount -t sysfs sysfs /sys
mount -t devtmpfs dev /dev
echo 'Built in' >/dev/lcd
echo "text: $(cat /sys/class/intdisp/intdisp0/text)"
reboot -f
END
chmod +x guest/init
contains "built in: it binds, and takes text from /dev/lcd" "text: Built in" \
	"$(FILES=guest OVERLAYS=intdisp-pdsp211x.dtbo LIMIT=300 "$top/scripts/lab/boot" built-in none </dev/null)"

configure m
holds "as modules: they link" make -s -j "$jobs" -C out vmlinux modules
check "as modules: with no warning" "" "$holds_output"
check "as modules: all five" 5 "$(find out -name 'intdisp*.ko' | wc -l)"
