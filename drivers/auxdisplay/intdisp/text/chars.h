/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A text is an array of characters: code points with these flags. LF parts its
 * lines, and its only other control characters are U+0001 to U+0007.
 */
#ifndef INTDISP_CHARS_H
#define INTDISP_CHARS_H

#include <linux/bits.h>
#include <linux/types.h>

#define INTDISP_CHAR_FLASHES	BIT(24)
/* It belongs to the character before it, as an accent or the rest of an emoji does. */
#define INTDISP_CHAR_JOINED	BIT(25)
/* It takes exactly one cell, whatever its neighbours are. */
#define INTDISP_CHAR_ALONE	BIT(26)

static inline u32 intdisp_code_point(u32 character)
{
	return character & (INTDISP_CHAR_FLASHES - 1);
}

/**
 * struct intdisp_span - where a row is in a text
 * @start: its first character
 * @len: how many it has
 * @missing: the line ends that the text is short of, if it ends before that row
 */
struct intdisp_span {
	unsigned int start;
	unsigned int len;
	unsigned int missing;
};

struct intdisp_span intdisp_find_row(const u32 *chars, unsigned int len, unsigned int row,
				     unsigned int rows);
u32 intdisp_joined(const u32 *line, unsigned int len, u32 cp);
unsigned int intdisp_trim_blanks(const u32 *chars, unsigned int len);
size_t intdisp_chars_encode(const u32 *chars, unsigned int len, u8 *bytes, size_t size);

#endif
