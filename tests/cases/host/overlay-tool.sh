# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# The unit tests of intdisp-overlay, in tests/tool, and its completion
# not brief

need device-tree-compiler
tool=$top/scripts/intdisp-overlay
status=0
(cd "$top/tests/tool" && /usr/bin/python3 -B -m unittest -v) >log 2>&1 || status=$?
sed -n 's/^test_\([a-z0-9_]*\) .* ok$/ok - \1/p' log | tr _ ' '
check "the unit tests" "" "$([ "$status" = 0 ] || grep -v ' ok$' log | tail -n 100)"

# completes WORD...: the last is the one in hand.
completes() {
	# shellcheck disable=SC2016
	bash -c '. "$0.bash"; COMP_WORDS=("$0" "$@") COMP_CWORD=$#; _intdisp_overlay; echo "${COMPREPLY[*]}"' \
		"$tool" "$@"
}
check "bash completes options, parts, words and controllers" "--table HPDL-1414 label= pcf8574 pcf8575" \
	"$(completes --t) $(completes --table hpdl-1) $(completes dl1414 la) $(completes dl1414 on = pcf)"
check "also an option after the words, and buffer=" "--netlist on off" \
	"$(completes dl1414 WR = 4 --n) $(completes dl1414 buffer =)"
