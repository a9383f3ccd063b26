# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# Our declaration of charlcd's interface matches this kernel's own header.

cat >layout.c <<'END'
#include <stddef.h>
#include <stdio.h>
#include HEADER

#define FIELD(type, name) printf(#name " %zu %zu\n", offsetof(struct type, name), \
				 sizeof(((struct type *)0)->name))
#define OP(name, result, ...) FIELD(charlcd_ops, name); printf("%d\n", \
	__builtin_types_compatible_p(__typeof__(((struct charlcd_ops *)0)->name), \
				     result (*)(struct charlcd *, ##__VA_ARGS__)))

int main(void)
{
	printf("%zu %zu\n", sizeof(struct charlcd), sizeof(struct charlcd_ops));
	printf("%d %d %d %d\n", CHARLCD_OFF, CHARLCD_ON, CHARLCD_SHIFT_LEFT, CHARLCD_SHIFT_RIGHT);
	FIELD(charlcd, ops); FIELD(charlcd, char_conv); FIELD(charlcd, height);
	FIELD(charlcd, width); FIELD(charlcd, addr.x); FIELD(charlcd, addr.y);
	FIELD(charlcd, drvdata);
	OP(backlight, void, enum charlcd_onoff); OP(print, int, int);
	OP(gotoxy, int, unsigned int, unsigned int); OP(home, int); OP(clear_display, int);
	OP(init_display, int); OP(shift_cursor, int, enum charlcd_shift_dir);
	OP(shift_display, int, enum charlcd_shift_dir); OP(display, int, enum charlcd_onoff);
	OP(cursor, int, enum charlcd_onoff); OP(blink, int, enum charlcd_onoff);
	OP(fontsize, int, enum charlcd_fontsize); OP(lines, int, enum charlcd_lines);
	OP(redefine_char, int, char *);
}
END
kernel=$("$top/tests/lab/kernel" "${build##*/}")
gcc -DHEADER="\"$kernel/source/drivers/auxdisplay/charlcd.h\"" -o theirs layout.c
gcc -DHEADER="\"$top/drivers/auxdisplay/intdisp/api/charlcd-abi.h\"" -o ours layout.c
check "charlcd-abi.h has the layout of charlcd.h" "$(./theirs)" "$(./ours)"
