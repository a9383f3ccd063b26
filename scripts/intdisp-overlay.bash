# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Completion for intdisp-overlay(1)

_intdisp_overlay() {
	local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} first=1 choices

	case ${COMP_WORDS[1]} in --install) first=3 ;; --*) first=2 ;; esac
	# Bash splits words at the equals sign.
	[ "$word" != = ] || word='' before=$before=
	[ "$before" != = ] || before=${COMP_WORDS[COMP_CWORD - 2]}=

	if [ "$COMP_CWORD" = 1 ] && [[ $word = -* ]]; then
		choices='--help --install --list --picture --table'
	elif [ "$COMP_CWORD" = "$first" ]; then
		choices=$("${COMP_WORDS[0]}" --list) word=${word^^}
	elif [ "$before" = on= ]; then
		choices='gpio mcp23017 mcp23s17 pcf8574 pcf8575 74hc595 spi'
	elif [ "$COMP_CWORD" -gt "$first" ] && [[ $before != *= ]]; then
		choices='on= D= A= WR= CE= RD= RST= FL= CU= CUE= BL= SEL= DATA= SDCLK= LOAD= RS= VCC=
			label= text= brightness= rows= columns= modules= values= rotate= speed= cs= addr=
			retain prescaler'
	fi

	mapfile -t COMPREPLY < <(compgen -W "${choices:-}" -- "$word")
	[[ ${COMPREPLY[0]:-} != *= ]] || compopt -o nospace 2>/dev/null || true
}
complete -F _intdisp_overlay intdisp-overlay
