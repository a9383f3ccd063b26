# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# A short, repeatable run of tests/lab/programs/fuzz.c. FUZZ_SECONDS asks for a long one.
# not brief

need clang libclang-rt-dev
driver=$top/drivers/auxdisplay/intdisp
# shellcheck disable=SC2046
set -- $(find "$driver/text" -name '*.c' ! -name '*-kunit.c')
clang -g -O1 -Wall -Wno-pointer-sign -Werror -fsanitize=fuzzer,address,undefined \
	-fno-sanitize-recover=all -funsigned-char -Dfuzz_one=LLVMFuzzerTestOneInput \
	'-DEXPORT_SYMBOL_NS_GPL(...)=' -I"$top/tests/lab/include" -I"$driver" -o fuzz \
	"$top/tests/lab/programs/fuzz.c" "$@"

mkdir corpus
printf '\001\005caf\303\251\r\n\033[38;5;1;5m\360\237\230\200\033]0;x\007\f\r%2050s' x >corpus/text
printf '\102\011a\b\033[2K\033[H\033[J21°C щ1½ 🇩🇪 e\314\243\314\202\n\n \033P\033c' >corpus/terminal
printf '\301\003\377\376H\000\075\330\000\336\n\000' >corpus/utf16
printf '\000\000U+00B0 5f\r\nu+41 01\n' >corpus/codes
printf '\200\000\357\273\277U+0055 000a1f1f0e0400\n' >corpus/glyphs
printf '\001\000%s' '0102030405060 7 1f1f1f1f1f1f1f' >corpus/dots

length=-runs=30000
[ -z "${FUZZ_SECONDS:-}" ] || length=-max_total_time=$FUZZ_SECONDS
status=0
./fuzz -seed=1 -max_len=5000 "$length" corpus >log 2>&1 || status=$?
[ "$status" = 0 ] && lines=2 || lines=40
tail -n "$lines" log | sed 's/^/# /'
check "the fuzzer finds nothing" 0 "$status"
