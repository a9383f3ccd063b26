# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# Everything that a release offered is still there: tests/released/*/interface
# not brief

# lacks KIND: the released names of that kind that standard input does not have
lacks() {
	cat >present
	sed -n "s/^$1 //p" "$top"/tests/released/*/interface >released
	holds "a release had some ${1}s" test -s released
	check "every released $1 is still there" "" "$(grep -vxFf present released || true)"
}

modules_in "$build/root" | lacks module
modules=$(echo "$build"/root/lib/modules/*)
modinfo -F parm "$modules/intdisp.ko" | sed 's/:.*//; s/^/intdisp./' | lacks parameter
modinfo -F alias "$modules"/intdisp*.ko | sed -n 's/^of:N\*T\*C//p' | lacks compatible
sed -n 's/^  \([a-z,-]*\):.*/\1/p' "$top"/Documentation/devicetree/bindings/auxdisplay/* |
	lacks property
make -s -C "$top" -qp help | sed -n 's/^\([a-z-]*\):.*/\1/p' | lacks target

make -s -C "$top/dts" O="$PWD"
for overlay in *.dtbo; do
	fdtget -p "$overlay" /__overrides__ | sed "s/^/${overlay%.dtbo} /"
done >parameters
for overlay in *.dtbo; do
	sed -n "s/^overlay ${overlay%.dtbo} //p" "$top"/tests/released/*/interface | tr ' ' '\n' |
		sed "s/^/${overlay%.dtbo} /"
done >wanted
check "every released overlay parameter is still there" "" "$(grep -vxFf parameters wanted || true)"
check "and so is every overlay" "" "$(sed -n 's/^overlay \([^ ]*\).*/\1/p' \
	"$top"/tests/released/*/interface | while read -r name; do [ -e "$name.dtbo" ] || echo "$name"; done)"

# defaults_of DTB: the display's path and properties, a line each. Of a GPIO, just line and flags.
defaults_of() {
	node=$(fdtget "$1" /__symbols__ display)
	for property in $(fdtget -p "$1" "$node" | grep -v phandle | sort); do
		case $property in
		*-gpios) value=$(fdtget "$1" "$node" "$property" | sed 's/[0-9]* \([0-9]* [0-9]\)/\1/g') ;;
		compatible | *-outputs) value=$(fdtget -t s "$1" "$node" "$property") ;;
		*) value=$(fdtget "$1" "$node" "$property") ;;
		esac
		echo "$node $property $value"
	done
}

for overlay in *.dtbo; do
	fdtoverlay -i "$build/base.dtb" -o merged.dtb "$overlay"
	defaults_of merged.dtb | sed "s/^/${overlay%.dtbo} /"
done >defaults
check "every released overlay keeps its defaults" "" \
	"$(grep -hv '^#' "$top"/tests/released/*/overlay-defaults | grep -vxFf defaults || true)"

mkdir guest
sed -n 's/^file //p' "$top"/tests/released/*/interface >guest/files
cp "$top"/tests/released/1.0.0/sce578x.* guest
cat >guest/case.sh <<'END'
plug sce-spi
for format in charmap dots; do
	cat /sce578x.$format >$sys/$format
	reads $format "$(cat /sce578x.$format)"
done
shows '<01020304050607>      █' "stored dots are shown"
plug pd-read
check "every released attribute and node is still there" "" "$(while read -r mode file; do
	has=$(stat -c %a $file 2>/dev/null)
	[ $((0$has & 0$mode)) = $((0$mode)) ] || echo "$mode $file"
done </files)"
finish
finish sce-spi
END
in_guest guest
