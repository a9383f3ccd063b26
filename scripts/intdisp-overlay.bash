# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Completion for intdisp-overlay(1)

_intdisp_overlay() {
	local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} first=1 choices

	case ${COMP_WORDS[1]} in --install) first=3 ;; --*) first=2 ;; esac
	# Bash splits words at the equals sign.
	[ "$word" != = ] || word='' before=$before=
	[ "$before" != = ] || before=${COMP_WORDS[COMP_CWORD - 2]}=

	if [[ $word = -* ]]; then
		choices='--help --install --list --netlist --picture --table --version'
	elif [ "$COMP_CWORD" = "$first" ]; then
		choices=$("${COMP_WORDS[0]}" --list) word=${word^^}
	elif [ "$before" = on= ]; then
		choices='gpio spi mcp23017 mcp23008 mcp23s17 pcf8574 pcf8575 pca9554 pca9555 74hc595
			74hc164 74hc4094 cd4094'
	elif [ "$before" = buffer= ]; then
		choices='on off'
	elif [ "$COMP_CWORD" -gt "$first" ] && [[ $before != *= ]]; then
		choices='on= D= A= WR= CE= RD= RST= FL= CU= CUE= BL= SEL= DATA= SDCLK= LOAD= RS= VCC=
			label= text= brightness= rows= columns= modules= values= rotate= speed= cs= addr=
			buffer= delay= invert= retain prescaler'
	fi

	mapfile -t COMPREPLY < <(compgen -W "${choices:-}" -- "$word")
	[[ ${COMPREPLY[0]:-} != *= ]] || compopt -o nospace 2>/dev/null || true
}
complete -F _intdisp_overlay intdisp-overlay
