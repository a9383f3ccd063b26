# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# boot: OBJECT_CHECKS=1
# Every step of probe fails in turn. The end of the case looks for leaks.

echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
echo 0 >/sys/kernel/debug/failslab/verbose
# The checkers' own allocations must not fail.
echo Y >/sys/kernel/debug/failslab/cache-filter
for cache in /sys/kernel/slab/*; do
	case $cache in */kmemleak* | */debug_objects*) ;; *) echo 1 >"$cache/failslab" ;; esac
done

# Notes anything that a failed probe left, and undoes one that succeeded.
settle() {
	[ ! -e "$node/driver" ] || echo "${node##*/}" >"$driver/unbind"
	for held in requested strobes_active; do
		tally $held
		[ "$figure" = 0 ] || left="$left $1:$held"
	done
	[ ! -e "$sys" ] && [ ! -e "/sys/class/leds/${sys##*/}::backlight" ] || left="$left $1:device"
}

# controller_faults ERRNO
controller_faults() {
	local point=0 unspent=0
	left=''
	echo "$1" >"$LAB/fail_errno"
	while [ "$unspent" = 0 ]; do
		echo $point >"$LAB/fail_after"
		echo 1 >"$LAB/fail_count"
		# Not "bind": the kernel leaks the reason for a deferral that comes that way.
		echo "${node##*/}" 2>/dev/null >"$driver/../../drivers_probe"
		read -r unspent <"$LAB/fail_count"
		echo 0 >"$LAB/fail_count"
		[ ! -e "$node/driver" ] || [ "$unspent" != 0 ] || left="$left $point:ignored"
		settle $point
		point=$((point + $2))
	done
	check "$board: error $1 from the controllers, up to call $point" "" "$left"
}

for name in dl-pwm pd-read-slow pdsp-595-rst sce-spi4; do
	plug $name
	driver=$(readlink -f "$node/driver")
	echo "${node##*/}" >"$driver/unbind"

	n=1 left=''
	lab_do zero
	while fail-nth $n "$driver/bind" "${node##*/}" >/tmp/result && read -r result </tmp/result &&
		[ "$result" != untouched ]; do
		settle $n
		n=$((n + 1))
		# Once the chips have been started, the rest is the same on every board.
		tally chip_writes
		[ $name = dl-pwm ] || [ "$result" = ok ] || [ "$figure" = 0 ] || break
		lab_do zero
	done
	settle last
	check "$name: each of $n allocations fails" "" "$left"
	holds "$name: that reached into probe" test $n -gt 20

	controller_faults 5 1
	controller_faults 517 7

	sets "$driver/bind" "${node##*/}"
	sets text OK
	shows OK "binds after all that"
	# A transfer cut short latches garbage, whatever the driver does.
	lab_do zero
	finish
done

# A controller that comes late
echo aux >/sys/bus/platform/drivers/lab-gpio/unbind
plug dl-mixed
check "without its controller there is no display, and no line is kept" 0 \
	"$(ls /sys/class/intdisp)$(count requested)"
echo aux >/sys/bus/platform/drivers/lab-gpio/bind
sleep 1
use dl-mixed
sets text LATE
shows LATE "the deferred probe succeeds"
finish

plug sce-spi
for pair in "$dev=new" "$sys/text=new" "$sys/charmap=U+41 01010101010101" /dev/lcd=n; do
	n=1 left=''
	until [ "$result" = untouched ] && [ $n -gt 1 ]; do
		sets text old
		result=$(fail-nth $n "${pair%=*}" "${pair#*=}")
		case $result in ok | untouched | ENOMEM) ;; *) left="$left $n:$result" ;; esac
		sets text good
		[ "$(see)" = good ] || left="$left $n:$(see)"
		n=$((n + 1))
	done
	check "each allocation of a write to ${pair%=*} fails harmlessly" "" "$left"
done
finish
