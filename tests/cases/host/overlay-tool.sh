# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# intdisp-overlay without a guest: its mistakes, warnings, quoting and installing
# not brief

need libxml2-utils
tool=$top/scripts/intdisp-overlay
small='hpdl1414 D=20-26 A=12,13'

# refuses WORD-AT-FAULT WIRING: the wiring is one string of words.
refuses() {
	# shellcheck disable=SC2086
	"$tool" $2 >out 2>err && echo accepted >out
	contains "refuses $2" "intdisp-overlay: $1: " "$(cat out err | head -n 1)"
}

while read -r word wiring; do
	refuses "$word" "$wiring"
done <<END
hd44780 hd44780 D=1
HPDL-1414 $small
WR=20 $small WR=20
WR=28 $small WR=28
WR=4- $small WR=4-
WR=99999999999 $small WR=99999999999
CE=5 $small WR=4 CE=5
D=20-25 hpdl1414 D=20-25 A=12,13 WR=4
A=12-14 hpdl1414 D=20-26 A=12-14 WR=4
D2=22 hpdl1414 D0=20 D2=22 A=12,13 WR=4
colour=red $small WR=4 colour=red
oops $small WR=4 oops
brightness=101 $small WR=4 brightness=101
rows=2 $small WR=4-6 rows=2
modules=4 $small WR=4-6 modules=4
rotate=180 $small WR=4 rotate=180
speed=1000000 $small WR=4 speed=1000000
values=1,1 $small WR=4 SEL=5 values=1,1
SEL=5 $small WR=4 SEL=5 modules=3
on=spi $small on=spi WR=4
on=mcp23017@0x50 $small on=mcp23017@0x50 WR=4
on=pcf8574 $small WR=4 on=pcf8574
on=pcf8574 hpdl1414 on=mcp23017 D=0-6 on=pcf8574 A=0,1 WR=2
WR=8 hpdl1414 on=pcf8574 D=0-6 WR=8
WR=3 hpdl1414 on=mcp23017 D=0-6 A=8,9 on=gpio WR=3
WR=7 hpdl1414 on=74hc595 D=0-6 A=8,9 on=gpio WR=7
D=20-22 hpdl1414 on=74hc595 D=0-3 A=8,9 WR=10 on=gpio D=20-22
WR=0-32 hpdl1414 D=20-26 A=12,13 on=74hc595 WR=0-32
CE=7,8 dl2416t D=20-26 A=12,13 WR=4-6 CE=7,8
BL=pwm0 hpdl2416 D=20-26 A=12,13 WR=4 BL=pwm0
RD=5 pd2435 on=74hc595 D=0-7 A=8-10 WR=11 on=gpio RD=5
RD=6 pd2435 D=20-27 A=12,13,16 WR=4,5 RD=6
RD=6 hdsp2112 D=20-27 A=12,13,16-18 WR=4 RD=6
DATA=23 sce5780 on=spi DATA=23
LOAD=0,1 sce5780 on=spi on=mcp23s17@1 LOAD=0,1
on=74hc595 sce5780 on=74hc595 DATA=0 SDCLK=1 LOAD=2
prescaler sda5708 on=spi prescaler
HCMS-2912 hcms2912 on=spi
modules=33 hcms2912 on=spi RS=4 modules=33
columns=12 hcms2912 on=spi RS=4 columns=12
columns=8 $small WR=4 columns=8
cs=1 $small WR=4 cs=1
END

while IFS=: read -r warning wiring; do
	# shellcheck disable=SC2086
	contains "warns of $warning" "$warning" "$("$tool" $wiring 2>&1 >/dev/null)"
done <<END
UART:$small WR=14
ID pin:$small WR=0
rests low:$small WR=17
RD is active:pd2435 D=20-27 A=12,13,16 WR=4 RD=19
will damage a Pi:pd2435 D=20-27 A=12,13,16 WR=4 RD=5
pull-ups to 5 V:$small WR=4
3.5 V:sda5708 on=spi
output-only:pd2435 on=mcp23017 D=0-7 A=8-10 WR=12 RD=15
END
check "behind 74HC595s no 3.3 V hazard applies" "" "$("$tool" hpdl1414 on=74hc595 D=0-6 A=8,9 WR=10 2>&1 >/dev/null)"
check "a part and its pins have many spellings" \
	"$("$tool" HCMS-2912 DATA=23 SDCLK=24 CE=5 RS=25 RST=6 2>&1)" \
	"$("$tool" hcms2912 din=23 CLK=24 CE=5 RS=25 CLR=6 2>&1)"
check "the shipped overlays' parameters are words too" \
	"$("$tool" hcms2912 on=spi@1 on=pcf8574@0x21 RS=0 modules=4 rows=2 2>&1)" \
	"$("$tool" hcms2912 on=spi on=pcf8574 RS=0 rst=off columns=16 rows=2 cs=1 addr=0x21 2>&1)"

contains "a chain has up to 256 cells" "<256>" "$("$tool" hcms2912 on=spi RS=4 modules=32 2>&1)"
contains "an SCD5510x without A has its lower limit" "max-lit-dots = <128>" "$("$tool" scd55100 on=spi 2>&1)"

# shellcheck source=tests/lab/wiring.sh
. "$top/tests/lab/wiring.sh"
"$tool" --list >parts
# shellcheck disable=SC2046
check "each of $(wc -l <parts) parts has a wiring that passes" "" "$(while read -r part; do
	"$tool" "$part" $(usual_wiring "$part") >/dev/null 2>&1 || echo "$part"
done <parts)"

# shellcheck disable=SC2016
text='a"b\n\ */ <&>; }; $(x) `y` |é'
set -- hpdl1414 D=20-26 A=12,13 WR=4 "label=$text" "text=$text
2"
"$tool" "$@" 2>/dev/null | dtc -q -@ -o quoted.dtbo -
fdtoverlay -i "$build/base.dtb" -o quoted.dtb quoted.dtbo
check "text stays text in the overlay" "$text
$text
2" "$(fdtget -t s quoted.dtb /intdisp-gpio-4 label /intdisp-gpio-4 default-text)"
contains "and in the table" "    label: $text" "$("$tool" --table "$@" 2>/dev/null)"
contains "and in the picture" "label: $text" \
	"$("$tool" --picture "$@" 2>/dev/null | xmllint --xpath 'string(/)' -)"
# shellcheck disable=SC2086
"$tool" --picture $small WR=4 "label=$(printf 'caf\351')" >latin1.svg 2>/dev/null
holds "which stays well-formed whatever the bytes" xmllint --noout latin1.svg

mkdir -p root/boot/firmware/overlays
echo '# mine' >root/boot/firmware/config.txt
echo theirs >root/boot/firmware/overlays/pwm.dtbo
install_as() {
	# shellcheck disable=SC2086
	DESTDIR=$PWD/root "$tool" --install "$1" $small "${2:-WR=4}" 2>err || cat err
}
check "--install prints the line" dtoverlay=front "$(install_as front)"
check "and replaces its own" dtoverlay=front "$(install_as front WR=5)"
cp root/boot/firmware/overlays/front.dtbo before
contains "but not after a mistake" WR=99 "$(install_as front WR=99)"
holds "which leaves the old one" cmp before root/boot/firmware/overlays/front.dtbo
contains "nor another's" "another's overlay" "$(install_as pwm)"
for name in ../x 'a b' .x -x; do
	contains "'$name' is no plain name" "plain name" "$(install_as "$name")"
done
check "nothing else is touched" "config.txt front.dtbo pwm.dtbo # mine theirs" \
	"$({ find root -type f -printf '%f\n' | sort; cat root/boot/*/config.txt root/boot/*/*/pwm.dtbo; } | xargs)"

# completes WORD...: the last is the one in hand.
completes() {
	# shellcheck disable=SC2016
	bash -c '. "$0.bash"; COMP_WORDS=("$0" "$@") COMP_CWORD=$#; _intdisp_overlay; echo "${COMPREPLY[*]}"' \
		"$tool" "$@"
}
check "bash completes options, parts, words and controllers" "--table HPDL-1414 label= pcf8574 pcf8575" \
	"$(completes --t) $(completes --table hpdl-1) $(completes dl1414 la) $(completes dl1414 on = p)"
contains "--help" "PIN=LINES" "$("$tool" --help)"
