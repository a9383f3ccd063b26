# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2154
# The text rules, through the attribute and through the device

# gives INPUT SHOWN: whole through both ways in, and to the device a byte at a time
gives() {
	local found
	sets text '#'
	sets text "$1"
	found=$(see)
	sets text '#'
	sets "$dev" "$1"
	found="$found/$(see)"
	sets text '#'
	found="$found$(lab trickle "$dev" "$1")/$(see)"
	check "$board: '$1'" "$2/$2/$2" "$found"
}

plug sce-spi
for input in 'café €5' 'café €5\n' 'café €5\r\n' '\357\273\277café €5\r\n' 'caf\351 \2005' \
	'\e[1;31mcafé\e(B\e[m \e[38;5;196m€5\n\e[0m' 'café\t€5' 'c\007af\342\200\213é €\0005' \
	'\e]8;;http://x\e\\café\e]8;;\e\\ €5'; do
	gives "$input" 'café €5'
done
gives 'caf\351' 'café'
gives '\377' 'ÿ'
gives 'e\314\201!' 'e!'
gives '←↑→↓▂▄█▍' '←↑→↓▂▄█▍'
gives 'Łódź 中😀' 'Lódz ??'
# Curly quotes and a dash, in Windows-1252 and in UTF-8
gives '\223a\224\226\342\200\230b\342\200\231' "\"a\"-'b'"
gives '\n' ''
gives '\357\201\201' 'A'

sets text Keep
for way in text "$dev"; do
	sets "$way" ''
	shows Keep "an empty write changes nothing"
	forget_log
	refuses EILSEQ "$way" '\377\376H\000i\000\n\000'
	contains "the log names UTF-16" UTF-16 "$(logged)"
	refuses EILSEQ "$way" '\376\377\000H\000i'
	refuses EILSEQ "$way" 'H\000i\000\n\000'
	refuses EMSGSIZE "$way" "$(printf %2049s x)"
	contains "the log names the size" "2048 bytes" "$(logged)"
	refuses EMSGSIZE "$way" "$(printf %9000s x)"
	shows Keep "refused text leaves the old"
	reads text Keep
	sleep 5
done
check "a UTF-16 mark split in two" "EILSEQ Keep" "$(lab trickle "$dev" '\377\376') $(see)"
for way in text "$dev"; do
	sets "$way" "$way$(printf "%$((2048 - ${#way}))s" x)\r\n"
	check "2048 bytes and a line end fit" 2049 "$(wc -c <"$sys/text")"
done
forget_log
for _ in $(seq 100); do
	printf '\377\376' >"$sys/text"
done 2>/dev/null
holds "refusals do not flood the log" test "$(logged | wc -l)" -le 12

sets charmap 'U+2665 000a1f1f0e0400\r\nu+41 01020304050607\n'
reads charmap "U+2665 000a1f1f0e0400
U+0041 01020304050607"
gives '♥A' '<000a1f1f0e0400><01020304050607>'
refuses EINVAL charmap 'U+2665 000a1f1f0e0420'
sets charmap 'U+0042 00000000000001'
shows '?A' "a write replaces the whole map, and redraws"
sets charmap "$(seq 1000 1127 | sed 's/.*/U+& 1f000000000000/')"
check "128 entries fit" 128 "$(wc -l <"$sys/charmap")"

blank=00000000000000
sets text 'scrolling text'
sets dots "0102030405060 7\n$blank $blank $blank $blank $blank $blank 1F1F1F1F1F1F1F\n"
alternates '<01020304050607>      █' "dots stay, and hold the scrolling"
reads dots "01020304050607 $blank $blank $blank $blank $blank $blank 1f1f1f1f1f1f1f"
refuses EINVAL dots $blank
refuses EINVAL dots "$(cat "$sys/dots") 0"
refuses EINVAL dots "$(sed 's/^01/20/' "$sys/dots")"
refuses EINVAL dots "$(sed 's/^01/0g/' "$sys/dots")"
sets text 'scrolling text'
shows scrollin "text takes over again"
finish

plug dl-fast
gives 'aé{_' 'AE?_'
gives '\357\201\201\357\201\241\357\203\201' 'A ?'
finish

plug pd-ce32
rom='ì↑→↓←¿àØøòùÑçêÉéèÆæÅåÄäÖöÜü℃℉ß£¥'
gives "$rom" "$rom"
gives 'ñÌâ▒\357\200\200\357\202\200' 'ÑIa<7f>ì?'
refuses EINVAL charmap 'U+00B0 80'
finish

plug pdsp-fast
gives 'äÄ~°\357\203\237\357\200\200' 'aA~?<df><00>'
sets charmap 'U+00B0 df\nU+00C4 8e'
gives '20°ä' '20<df><8e>'
sets charmap '\n'
reads charmap ""
sets text 'a\nb\r\nc'
shows 'a b c' "line ends are spaces on the last row"
finish

plug pdsp-no-d7
gives '\357\203\237' '?'
refuses EOPNOTSUPP charmap 'U+00B0 df'
finish
