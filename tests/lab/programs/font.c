// SPDX-License-Identifier: GPL-2.0-only
/*
 * font 5|7 [list]: draws that font on the terminal, or prints it as a charmap
 */

#include <linux/kernel.h>

#include "text/font.h"

#define PER_LINE	16

static void draw(const u64 *glyphs, unsigned int count)
{
	static const char * const halves[] = { " ", "▀", "▄", "█" };
	unsigned int y, i, x;

	for (y = 0; y < 8; y += 2) {
		for (i = 0; i < count; i++) {
			u64 rows = glyphs[i] << 8 >> 8 * (6 - y);

			for (x = 6; x--;)
				fputs(halves[(rows >> (8 + x) & 1) | (rows >> x & 1) << 1], stdout);
		}
		putchar('\n');
	}
}

int main(int argc, char **argv)
{
	unsigned int cp, count = 0;
	const struct intdisp_font *font = *argv[1] == '5' ? &intdisp_font5x5 : &intdisp_font5x7;
	u64 glyphs[PER_LINE];

	for (cp = 0; cp <= 0xffff; cp++) {
		if (!font->find(cp, &glyphs[count]))
			continue;

		if (argc > 2) {
			printf("U+%04X %0*llx\n", cp, 2 * font->rows, glyphs[count]);
		} else if (++count == PER_LINE) {
			draw(glyphs, count);
			count = 0;
		}
	}
	if (count)
		draw(glyphs, count);

	return 0;
}
