// SPDX-License-Identifier: GPL-2.0-only
/*
 * What has been written to a display, and the part of it that is in sight
 */

#include <linux/string.h>

#include "content.h"

static u64 glyph_of(const struct intdisp_content *content, const struct intdisp_charset *charset,
		    u32 cp)
{
	if (!cp)
		return intdisp_blank(charset);
	if (cp - INTDISP_LCD_GLYPH_BASE < INTDISP_LCD_GLYPHS && charset->font)
		return content->lcd_glyphs[cp - INTDISP_LCD_GLYPH_BASE];

	return intdisp_glyph(charset, content->charmap, cp);
}

/* Fills the cells of the view. */
void intdisp_content_look(struct intdisp_content *content, const struct intdisp_charset *charset,
			  unsigned int columns, unsigned int rows)
{
	u64 *cell = content->view.cells;
	unsigned int row, column;

	if (content->dots) {
		memcpy(cell, content->dots, rows * columns * sizeof(*cell));
		return;
	}

	for (row = 0; row < rows; row++) {
		struct intdisp_row window = content->layout[row];
		bool flash;

		for (column = 0; column < columns; column++, cell++) {
			*cell = glyph_of(content, charset, intdisp_row_next(&window, &flash));
			if (flash)
				*cell |= INTDISP_FLASHES;
		}
	}
}
