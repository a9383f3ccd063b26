# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# Results come by the console, so it must lose nothing when a quiet guest ends.

mkdir guest
# Whether a line is lost is a race, so it also tells the cause. 6.1 has no such files.
cat >guest/steps <<'END'
sleep 2
asleep=$(cat /sys/bus/serial-base/devices/*/power/runtime_status 2>/dev/null | grep -c suspend)
echo "ports asleep: $asleep"
echo b >/proc/sysrq-trigger
END
contains "an idle console stays awake, and its last line arrives" "ports asleep: 0" \
	"$(FILES=guest LIMIT=300 "$top/tests/lab/boot" "$build" /steps </dev/null)"
