# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# boot: CPUS=counted
# Displays on one switched supply. The models report an input that is high when it goes.

supply() {
	cat /sys/bus/platform/devices/*share-dl:supply/regulator/*/state
}

# each ACTION BOARD...: bind or unbind
each() {
	local action="$1" name
	shift
	for name; do
		read -r device driver <"/tmp/$name"
		echo "$device" >"$driver/$action"
	done
}

echo 0 >/sys/module/suspend/parameters/pm_test_delay
echo devices >/sys/power/pm_test
for order in 'share-595 share-pwm' 'share-pwm share-595'; do
	[ ! -e /tmp/share-dl ] || for name in share-595 share-pwm share-dl; do finish $name; done
	for name in share-dl $order; do
		plug "$name"
		echo "${node##*/} $(readlink -f "$node/driver")" >"/tmp/$name"
		sets text UP
	done

	forget_log
	holds "suspend and resume" sh -c 'echo freeze >/sys/power/state'
	check "$order: the supply went, with no input high" "3 " \
		"$(dmesg | grep -c 'while suspended share.*level 0, unpowered, 0 inputs') $(cat "$LAB/rules")"
	for name in share-dl $order; do
		use "$name"
		shows UP "is restored"
	done

	# shellcheck disable=SC2086
	each unbind $order
	check "$order: unbound, they are dark while the other shows its text" "enabled UP  " \
		"$(supply) $(lab see share-dl) $(lab see share-595) $(lab see share-pwm)"
	plug share-bad
	each unbind share-dl
	check "$order: and the last cuts the supply, after a failed probe too" "disabled " \
		"$(supply) $(cat "$LAB/rules")"
	finish share-bad
	# shellcheck disable=SC2086
	each bind $order share-dl
done
echo "expect later: at restart: 0 rules broken"
