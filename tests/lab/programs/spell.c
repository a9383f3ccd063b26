// SPDX-License-Identifier: GPL-2.0-only
/*
 * Prints how a part with only ASCII shows each code point: hex, a tab, the cells
 */

#include <linux/kernel.h>

#include "text/spell.h"
#include "text/unicode.h"

int main(void)
{
	static const struct intdisp_rom ascii = { .size = 128, .last_ascii = '~' };
	static const struct intdisp_charset charset = { &ascii, 128 };
	struct intdisp_spelling spelling;
	unsigned int i;
	u32 cp;

	for (cp = ' '; cp < 0x20000; cp++) {
		if (!intdisp_takes_cell(cp))
			continue;

		intdisp_spell(&charset, &cp, 0, 1, &spelling);
		printf("%04X\t", cp);
		for (i = 0; i < spelling.count; i++)
			putchar(spelling.cps[i]);
		putchar('\n');
	}

	return 0;
}
