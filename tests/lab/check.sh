# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The one form of result, for cases in the guest and on the host

# check DESCRIPTION EXPECTED ACTUAL
check() {
	if [ "$2" = "$3" ]; then
		printf 'ok - %s\n' "$1"
	else
		printf 'not ok - %s\n' "$1"
		printf 'expected [%s]\n   found [%s]\n' "$2" "$3" | sed 's/^/#   /'
	fi
}

# holds DESCRIPTION COMMAND...: the command succeeds.
holds() {
	holds_description=$1
	shift
	if holds_output=$("$@" 2>&1); then
		check "$holds_description" "" ""
	else
		check "$holds_description" success "failure of $*: $(echo "$holds_output" | tail -n 40)"
	fi
}

# contains DESCRIPTION PART WHOLE
contains() {
	case $3 in
	*"$2"*) check "$1" "" "" ;;
	*) check "$1" "...$2..." "$3" ;;
	esac
}
