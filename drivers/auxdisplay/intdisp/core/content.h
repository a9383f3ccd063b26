/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_CONTENT_H
#define INTDISP_CONTENT_H

#include "../text/text.h"
#include "frame.h"

/* /dev/lcd's user glyphs travel in the text as these noncharacters. */
#define INTDISP_LCD_GLYPH_BASE	0xfdd0
#define INTDISP_LCD_GLYPHS	8

/**
 * struct intdisp_content - what has been written to a display
 * @text: as it was written
 * @text_len: its length
 * @serial: counts the texts and frames of dots written
 * @layout: a place in @text for each row
 * @scrolls: some row is too long to fit
 * @dots: shown in place of @text, or NULL
 * @lcd_glyphs: /dev/lcd's user glyphs
 * @charmap: the user's mappings, or NULL
 * @view: what is in sight
 */
struct intdisp_content {
	u8 *text;
	size_t text_len;
	unsigned long serial;
	struct intdisp_row *layout;
	bool scrolls;
	u64 *dots;
	u64 lcd_glyphs[INTDISP_LCD_GLYPHS];
	struct intdisp_charmap *charmap;
	struct intdisp_view view;
};

void intdisp_content_look(struct intdisp_content *content, const struct intdisp_charset *charset,
			  unsigned int columns, unsigned int rows);

#endif
