# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# Wirings from intdisp-overlay, on boards soldered from its tables. Each is either
# refused with its cause, or shows text with no rule broken. A kernel that can takes
# them at run time, beside another display; the others take one a boot.

# shellcheck source=tests/lab/wiring.sh
. "$top/tests/lab/wiring.sh"

grep -qs '^CONFIG_OF_OVERLAY=y' "$build/config" && at_run_time=1 || at_run_time=''
[ -n "$at_run_time" ] && count=14 || count=0
cat >wirings <<'END'
hpdl1414 D=20-26 A=12,13 WR=4-6
dl2416t D=20-26 A=12,13 WR=4 SEL=16-18 CU=19 modules=6 rows=2
hpdl1414 on=pcf8574 D=0-6 on=pcf8574@0x21 A=0,1 WR=2,3
hdsp2112 on=mcp23s17 D=0-7 A=8-12 WR=13 CE=14 RST=15
hpdl1414 on=74hc595 D=0-6 A=7,8 WR=9-18
pd2435 on=74hc595 D=0-7 A=8-10 WR=11 on=gpio VCC=16
pd2437 on=&slow D=0-7 A=8-10 WR=11 RD=12 on=74hc595 CE=0,1
END
awk -v seed="${SEED:-1}" -v count="${WIRINGS:-$count}" -f "$top/tests/lab/random-wiring.awk" >>wirings

mkdir guest
cat >guest/try.sh <<'END'
# try BOARD DISPLAYS: it is the last of that many.
try() {
	board=$1 sys=/sys/class/intdisp/intdisp$(($2 - 1))
	start_overlay "$2"
	text=$(seq 100 210 | tr -d '\n' | cut -c "1-$(cat $sys/num_chars)")
	sets text "$(echo "$text" | fold -w "$(cat $sys/columns)")"
	[ ! -e $sys/self_test ] || put self_test 1 | grep -v EOPNOTSUPP >>/tmp/errors
	check "$(cat /words/$1)" "$text " "$(see) $(cat $LAB/rules /tmp/errors 2>/dev/null)"
}
END
mkdir guest/words
echo '. /try.sh; plug sce-fast' >guest/case.sh

n=0 shown=0
while read -r wiring; do
	n=$((n + 1))
	echo "$wiring" >guest/words/w$n
	set -f
	# shellcheck disable=SC2086
	if ! build_wiring guest w$n $wiring 2>err; then
		word=$(sed -n 's/^intdisp-overlay: \([^ ]*\): .*/\1/p' err | grep -v warning | tr -d -)
		contains "refused, naming a word: $wiring" " $(echo "${word:-?}" | tr '[:upper:]' '[:lower:]') " \
			" $(echo "$wiring" | tr -d - | tr '[:upper:]' '[:lower:]') "
		continue
	fi
	set +f
	shown=$((shown + 1))
	check "applies at run time: $wiring" "" "$(run_time_faults guest/w$n.dtbo)"

	if [ -n "$at_run_time" ]; then
		cat >>guest/case.sh <<-END
			wire w$n
			lab put \$LAB/overlay - </w$n.dtbo
			try w$n 2
			echo >\$LAB/overlay
			lab_do dismantle w$n
			lab_do brown-out
			lab_do zero
		END
	else
		echo ". /try.sh; wire w$n; try w$n 1" >guest/case.sh
		OVERLAYS=guest/w$n.dtbo in_guest guest
	fi
done <wirings
set +f
holds "most of the $n were accepted" test $((2 * shown)) -gt $n

[ -n "$at_run_time" ] || return 0
echo 'finish sce-fast' >>guest/case.sh
in_guest guest
