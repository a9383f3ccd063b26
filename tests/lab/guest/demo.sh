# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The guest's side of "make demo"

# shellcheck source=tests/lab/guest/lib.sh
. /lab/lib.sh

# greet: shows the text, or else the part's name.
greet() {
	if [ -e /text ]; then
		echo 0 >"$sys/scroll_step_ms"
		cat /text >"$dev" || exit
	elif [ -z "$(cat "$sys/text")" ]; then
		cat "$sys/part" >"$dev"
	fi
}

if [ -e /board ]; then
	sys=/sys/class/intdisp/intdisp0 dev=/dev/intdisp0
	wire "$(cat /board)"
	start_overlay 1 || { dmesg | grep intdisp- && exit; }
	greet
else
	for family in pdsp plcd sce dl pd; do
		plug demo-$family || exit
		greet
	done
fi

if [ -e /text ]; then
	lab draw
	sed -n 's/^./Rules broken: &/p' $LAB/rules
	lab picture
	exit
fi

stty rows "${rows:?}" cols "${columns:?}"
printf '\033[2J\033[16r\033[16H'
cat >/tmp/hints <<'END'
The displays are drawn from what the chip models saw on their pins. Try:
  echo Hello > /dev/intdisp0
  echo 0-1 > intdisp0/flash; echo 20 > intdisp0/brightness
  echo 'Long text scrolls by itself' > /dev/intdisp0
Type exit to end.
END
lab live &
# Over the shell's own greeting, which would push the hints out of 24 lines
printf '%s\n' "printf '\033[16H\033[J'; cat /tmp/hints" >/tmp/greet
cd /sys/class/intdisp && ENV=/tmp/greet PS1='pi# ' sh -i
kill $!
