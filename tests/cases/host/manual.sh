# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# The manual's tables and pictures are current, and its links and examples lead somewhere.
# not brief

cp -r "$top/Documentation" "$top/dts" .
"$top/scripts/update-manual" "$PWD"
check "make manual would change nothing" "" \
	"$(diff -r "$top/Documentation" Documentation 2>&1; diff "$top/dts/README" dts/README 2>&1)"

# anchors PAGE: as GitHub makes them from the headings
anchors() {
	sed -n 's/^#\{1,\} //p' "$1" | tr '[:upper:] ' '[:lower:]-' | tr -cd 'a-z0-9_\n-'
}

for page in "$top/README.md" "$top"/Documentation/*.md; do
	check "the links of ${page##*/}" "" "$(grep -o ']([^)]*)' "$page" | tr -d ']()' | while read -r link; do
		file=${link%#*}
		file=${page%/*}/${file:-${page##*/}}
		case $link in
		*'#'*) anchors "$file" | grep -qxe "${link#*#}" ;;
		*) [ -e "$file" ] ;;
		esac || echo "$link"
	done)"
done

sed -n 's/^ *\(sudo \)\{0,1\}intdisp-overlay \(--install [a-z]* \)\{0,1\}\([^>]*\).*/\3/p' \
	"$top/README.md" "$top"/Documentation/*.md >examples
holds "the manual has examples of intdisp-overlay" test -s examples
while read -r words; do
	# shellcheck disable=SC2086
	holds "intdisp-overlay $words" "$top/scripts/intdisp-overlay" $words
done <examples
