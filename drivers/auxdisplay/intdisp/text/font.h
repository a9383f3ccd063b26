/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_FONT_H
#define INTDISP_FONT_H

#include "glyph.h"

/**
 * struct intdisp_font - characters for a part that takes dots
 * @rows: of dots in a cell
 * @find: looks up a code point; finds at least all of printable ASCII
 */
struct intdisp_font {
	unsigned int rows;
	bool (*find)(u32 cp, u64 *glyph);
};

extern const struct intdisp_font intdisp_font5x7;

#endif
