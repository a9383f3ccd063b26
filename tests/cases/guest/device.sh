# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# /dev/intdispN as a stream of lines

# leaves SHOWN WRITE...: those writes through one open file, and the same a byte at a time
leaves() {
	local shown="$1" found
	shift
	sets text '#'
	found=$(lab put "$dev" "$@")$(see)
	sets text '#'
	check "$board: $*" "$shown/$shown" "$found/$(lab trickle "$dev" "$(printf %s "$@")")$(see)"
}

plug pd-3x1
leaves 'a   b' 'a\n' 'b'
leaves 'b   c   d' 'a\nb\n' 'c\nd\n'
leaves 'c   d   e' 'a\r\nb\r' '\nc\nd\ne'
leaves 'a       b' 'a\n\nb\n'
leaves 'top 5%' 'top\n' '100%\r' '5%'
leaves 'top' 'top\n' '100%\r\e[K'
leaves '20%' '10%\b\b\b20%'
leaves '20%' '10%\e[2K\e[1G20%'
leaves 'a   1X' 'a\n1ßé\e[2DX'
leaves 'a   X' 'a\nb\e[99D\bX'
leaves 'ab' 'abc\b\e[K'
leaves 'abc' 'abc\b\e[G\e[1K\e[5G'
leaves '' '30%\r\e[K'
leaves '' '\e[H\e[2J\e[3J'
leaves '' 'a\nb\e[H\e[J'
leaves 'a   b' 'a\nb\e[J\e[H'
leaves 'c   d' 'a\nb\nx\e[1;1Hc\nd'
leaves 'NEW' 'old\n\ecNEW'
leaves 'top 2%  end' 'top\n\r1%' '\r2%' '\n' 'end'
leaves 'c' 'a\nb' '\f' 'c'
leaves '' 'a\n\f'
leaves '#' '\357\273\277'
# blanks SHOWN WRITE...: blank lines, for which the split matters
blanks() {
	local shown="$1"
	shift
	check "$board: $*" "$shown" "$(lab put "$dev" "$@")$(see)"
}
blanks 'b   c   d' 'a\nb\nc\nd\n\n \r\n\n\n\n  '
blanks 'y   a' 'x\ny\n' 'a\n\n'
blanks 'a       b' 'a\n\n' 'b'
blanks '' 'a\n' '\n\n\n'
blanks '        b' 'a\n\n\n\n\nb'
sets "$dev" '\e[5ma\nb\nc\nd\e[me\n'
alternates "         e|b   c   de" "flash outlasts the line that began it"

exec 3>"$dev" 4>"$dev"
echo 1a >&3
echo 2a >&4
shows 2a "each open file has its own lines"
echo 1b >&3
shows '1a  1b' "and the last writer owns the text"
reads text "1a
1b"
printf '\n\303' >&4
shows 2a "half a sequence is not shown"
sets text mine
exec 4>&-
shows mine "nor does closing take the display back"
exec 3>&-

check "after a refused line, the file works on" "EMSGSIZE ok" \
	"$(lab put "$dev" "$(printf %2040s x)" 'too much for one line' 'ok\n') $(see)"
check "a refused write leaves no line behind" "EMSGSIZE a   c" \
	"$(lab put "$dev" 'a\n' "b\n$(printf %2049s x)" 'c') $(see)"
long=$(printf %2047s '')
sets "$dev" "x$long\ny$long\nz$long\n"
shows 'x   y   z' "the size limit is for each line"
finish

plug pdsp-fast
: >/tmp/log
tail -f /tmp/log >"$dev" &
echo first >>/tmp/log
sleep 1.5
echo second >>/tmp/log
sleep 1.5
shows second "tail -f"
kill $!

for writer in 1 2 3 4 5 6 7 8; do
	for _ in 1 2 3 4 5; do
		echo $writer$writer$writer$writer$writer$writer$writer$writer
	done >"$dev" &
done
wait
check "eight writers leave one whole text" 1 "$(see | grep -c '^\(.\)\1\{7\}$')"

kernel_kib() {
	awk '/^(SUnreclaim|VmallocUsed)/ { sum += $2 } END { print sum }' /proc/meminfo
}
size=10000000
[ -z "$brief" ] || size=2000000
yes 'a line of fifty bytes, or thereabouts, with its LF' | head -c "$size" >/tmp/big
printf '\nthe end\n' >>/tmp/big
before=$(kernel_kib)
exec 3>"$dev"
cat /tmp/big >&3
shows 'the end' "$size bytes go through"
holds "in bounded memory" test $(($(kernel_kib) - before)) -lt 2048
exec 3>&-
if [ -z "$brief" ]; then
	sets scroll_step_ms 0
	yes "$(printf '\033[38;5;1m\033]0;title\007\033[2Kщщщ\r')" | head -n 340000 >"$dev"
	shows shchshch "and so do ten megabytes of escapes and of letters that expand"
fi
check "Ctrl-C cuts even a single huge write short" interrupted "$(lab interrupt "$dev" </tmp/big)"
finish
