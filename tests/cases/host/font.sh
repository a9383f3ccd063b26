# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# The SCE578x font is whole, and no two letters look alike.
# not brief

"$top/tests/lab/font" list >font
check "printable ASCII and Latin-1" 191 "$(grep -c '^U+00' font)"
check "arrows, the euro sign and bar-graph blocks" 20 \
	"$(grep -cE '^U\+(219[0-3]|20AC|258[1-9A-F])' font)"
check "every glyph is five dots wide" "" "$(grep -vE ' ([01][0-9a-f]){7}$' font || true)"
check "each of U+0020 to U+00FF is different, but for the no-break space" "" \
	"$(grep '^U+00' font | grep -v U+00A0 | sort -k 2 | uniq -D -f 1)"
