# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# A kernel without charlcd, such as Debian's own, still gets everything else.

kernel=$("$top/tests/lab/kernel" "${build##*/}")
# Only Debian's packages lack the option.
[ -e "$kernel/build-without-charlcd" ] || return 0

mkdir guest
copy_drivers plain
holds "builds without CONFIG_CHARLCD" cross_make "$kernel/build-without-charlcd" "$PWD/plain"
cp plain/drivers/auxdisplay/intdisp/intdisp*.ko guest
cat >guest/case.sh <<'END'
insmod /intdisp.ko && insmod /intdisp-pdsp211x.ko
plug pdsp-pi
echo Plain >$dev
shows Plain "works without charlcd"
holds "which is not loaded" test ! -e /sys/module/charlcd -a ! -e /dev/lcd
finish
END
in_guest guest
