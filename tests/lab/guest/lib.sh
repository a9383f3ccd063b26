# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# What scripts in the guest use to work the lab

LAB=/sys/kernel/debug/lab

lab_do() {
	echo "$*" >$LAB/do
}

# tally NAME: sets $figure to that figure of the traffic since "lab_do zero".
tally() {
	read -r figure <"$LAB/counts/$1" || figure="no $1"
}

# count NAME: prints it.
count() {
	local figure
	tally "$1"
	echo "$figure"
}

# Loads modules by alias, as udev would, for each device under DIR that has no driver.
load_drivers() {
	local file alias
	for _ in bus device; do
		find "$@" -name modalias >/tmp/aliases
		while read -r file; do
			if [ ! -e "${file%modalias}driver" ] && read -r alias <"$file"; then
				modprobe -q "$alias"
			fi
		done </tmp/aliases
	done
	return 0
}

# Loads the drivers for what an overlay has added, and waits for its COUNT displays.
start_overlay() {
	for _ in 1 2 3 4 5 6 7 8 9 10; do
		load_drivers /sys/devices/platform/intdisp* /sys/devices/platform/lab-* 2>/dev/null
		[ ! -e "/dev/intdisp$((${1:-1} - 1))" ] || return 0
		sleep 0.3
	done
	return 1
}

# use BOARD: makes $sys, $dev and $node that board's display, or fails if it has none.
# shellcheck disable=SC2034
use() {
	board=$1
	for sys in /sys/class/intdisp/*; do
		cd -P "$sys/device" 2>/dev/null || continue
		node=$PWD
		cd /
		dev=/dev/${sys##*/}
		case $node in */boards:"$1"/*) return 0 ;; esac
	done
	sys=/none dev=/none/dev
	return 1
}

# wire BOARD: puts its chips on the bench, powered up with random contents.
wire() {
	lab put $LAB/do - <"/boards/$1"
}

# connect BOARD: tells the kernel of it.
connect() {
	lab_do plug "$1"
	use "$1" && return
	load_drivers "/sys/devices/platform/boards:$1"
	use "$1" && return
	# A probe that had to wait for another driver runs in the background.
	sleep 0.3
	use "$1"
}

plug() {
	wire "$1"
	connect "$1"
}

unplug() {
	lab_do unplug "${1:-$board}"
	lab_do dismantle "${1:-$board}"
}

# locate ATTRIBUTE|PATH: sets $file.
locate() {
	case $1 in /*) file=$1 ;; *) file=$sys/$1 ;; esac
}

# put ATTRIBUTE VALUE: one write, with printf's escapes. Prints the error's name, if any.
put() {
	local file
	locate "$1"
	lab put "$file" "$2"
}

# What the board in use shows now; every view of it in two blink cycles; its brightness
# (As functions they would cost a second process in $(...).)
alias see='lab see "$board"' views='lab views "$board"' level='lab level "$board"'
