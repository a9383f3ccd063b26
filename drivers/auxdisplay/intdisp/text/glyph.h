/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A glyph is a ROM code with INTDISP_ROM_CODE set, or else rows of five dots.
 * Each row is a byte with bit 4 leftmost, and the bottom row is the lowest byte.
 */
#ifndef INTDISP_GLYPH_H
#define INTDISP_GLYPH_H

#include <linux/bits.h>
#include <linux/types.h>

#define INTDISP_ROM_CODE	BIT_ULL(62)
/* A cell of text is a glyph, with this if it flashes. */
#define INTDISP_FLASHES		BIT_ULL(63)

#define INTDISP_MAX_DOT_ROWS	7

static inline u64 intdisp_all_dots(unsigned int rows)
{
	return 0x1f1f1f1f1f1f1fULL >> 8 * (INTDISP_MAX_DOT_ROWS - rows);
}

#endif
