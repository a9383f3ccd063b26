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

# unbind BOARD: plugs it in, and leaves it without its driver.
unbind() {
	plug "$1"
	driver=$(readlink -f "$node/driver")
	echo "${node##*/}" >"$driver/unbind"
	# A supply has a line of its own.
	tally requested
	other_lines=$figure left=''
}

# Notes anything that a failed probe left, and undoes one that succeeded.
settle() {
	local state=disabled
	[ ! -e "$node/driver" ] || echo "${node##*/}" >"$driver/unbind"
	tally requested
	[ "$figure" = "$other_lines" ] || left="$left $1:line"
	[ ! -e "$sys" ] && [ ! -e "/sys/class/leds/${sys##*/}::backlight" ] || left="$left $1:device"
	if [ "$other_lines" = 0 ]; then
		tally strobes_active
		[ "$figure" = 0 ] || left="$left $1:strobe"
	else
		read -r state <"$supply/state"
		[ "$state" = disabled ] || left="$left $1:supply"
	fi
}

# Binds with allocation $n failing, and sets $result. Fails if there were not that many.
bind_failing() {
	lab_do zero
	fail-nth "$n" "$driver/bind" "${node##*/}" >/tmp/result && read -r result </tmp/result &&
		[ "$result" != untouched ]
}

# allocation_faults: once the chips have been started, the rest is the same on
# every board, so only the first goes on from there.
allocation_faults() {
	n=1
	while bind_failing; do
		settle $n
		n=$((n + 1))
		tally chip_writes
		[ -z "$allocations" ] || [ "$result" = ok ] || [ "$figure" = 0 ] || break
	done
	settle last
	check "$board: each of $n allocations fails" "" "$left"
	holds "$board: that reached into probe" test $n -gt 20
	: "${allocations:=$n}"
}

still_binds() {
	sets "$driver/bind" "${node##*/}"
	sets text OK
	shows OK "binds after all that"
	# A transfer cut short latches garbage, whatever the driver does.
	lab_do zero
	finish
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

# For now, since /dev/lcd is registered only once
modprobe intdisp charlcd=off
allocations=''
for name in dl-pwm pd-read-slow pdsp-595-rst sce-spi4; do
	unbind $name
	allocation_faults
	controller_faults 5 1
	controller_faults 517 7
	still_binds
done

unbind sce-vcc
supply=$(echo /sys/bus/platform/devices/*sce-vcc:supply/regulator/*)
allocation_faults
check "no failure cut the supply under a driven pin" "" "$(grep -o latch-up "$LAB/rules")"
still_binds

# The first probe that wants /dev/lcd registers with charlcd, as its last step.
unbind dl-pwm
echo 0 >/sys/bus/platform/drivers_autoprobe
unload_drivers
modprobe intdisp-dl2416
n=$((allocations - 5)) refused=0
while [ ! -e /dev/lcd ] && bind_failing; do
	[ -e /dev/lcd ] || refused=$((refused + 1))
	settle $n
	n=$((n + 1))
done
settle last
echo 1 >/sys/bus/platform/drivers_autoprobe
check "each allocation for /dev/lcd fails, up to $n" "" "$left"
holds "$refused of them kept it from registering" test $refused -gt 3
check "the misc list is sound" 1 "$(head -n 100 /proc/misc | grep -c lcd)"
still_binds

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
