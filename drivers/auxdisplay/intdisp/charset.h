/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_CHARSET_H
#define INTDISP_CHARSET_H

#include <linux/types.h>

/*
 * A glyph is a u64: a ROM code or, on a part with no ROM, seven rows of dots.
 * Each row is a byte with bit 4 leftmost, and the top row is the highest byte.
 */
#define INTDISP_DOT_ROWS	7
#define INTDISP_ALL_DOTS	0x1f1f1f1f1f1f1fULL

#define INTDISP_CHARMAP_SIZE	128

/**
 * struct intdisp_charset - the characters that a part has, as it is wired
 * @find: looks up a code point in the ROM or font; finds at least ' ', '?' and '_'
 * @rom_size: codes in the ROM, or 0 for a part that takes dots
 * @rom_reach: codes that the wired data lines can send
 */
struct intdisp_charset {
	bool (*find)(u32 cp, u64 *glyph);
	unsigned int rom_size;
	unsigned int rom_reach;
};

/* Packed, so that a full map fits an allocation of 2 KiB */
struct intdisp_mapping {
	u64 glyph;
	u32 cp;
} __packed __aligned(4);

struct intdisp_charmap {
	unsigned int count;
	struct intdisp_mapping entries[];
};

/* charset.c */
u64 intdisp_glyph(const struct intdisp_charset *charset, const struct intdisp_charmap *map,
		  u32 cp);

/* charmap.c */
int intdisp_charmap_parse(const char *text, size_t len, const struct intdisp_charset *charset,
			  struct intdisp_charmap *map);
int intdisp_dots_parse(const char *text, size_t len, u64 *glyphs, unsigned int cells);

#endif
