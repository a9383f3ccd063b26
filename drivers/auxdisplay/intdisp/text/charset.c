// SPDX-License-Identifier: GPL-2.0-only
/*
 * Code points to glyphs, with a fall-back for whatever a part lacks
 */

#include "charset.h"
#include "unicode.h"

/* The Linux console's "straight to font" range */
#define ROM_CODE_BASE	0xf000
#define ROM_CODE_MASK	0x00ff

static bool find(const struct intdisp_charset *charset, const struct intdisp_charmap *map,
		 u32 cp, u64 *glyph)
{
	unsigned int i, code = charset->rom_reach;

	/* Backwards, so that the later of two entries wins */
	for (i = map ? map->count : 0; i--;) {
		if (map->entries[i].cp == cp) {
			*glyph = map->entries[i].glyph;
			return true;
		}
	}

	if ((cp & ~ROM_CODE_MASK) == ROM_CODE_BASE) {
		cp &= ROM_CODE_MASK;
		code = cp;
	} else if (charset->rom) {
		code = intdisp_rom_find(charset->rom, cp);
	}

	*glyph = INTDISP_ROM_CODE | code;
	return code < charset->rom_reach || (charset->font && charset->font->find(cp, glyph));
}

u64 intdisp_glyph(const struct intdisp_charset *charset, const struct intdisp_charmap *map,
		  u32 cp)
{
	u64 glyph;

	if (find(charset, map, cp, &glyph) || find(charset, map, intdisp_capital(cp), &glyph))
		return glyph;

	cp = intdisp_look_alike(cp);
	if (find(charset, map, cp, &glyph) || find(charset, map, intdisp_capital(cp), &glyph))
		return glyph;

	find(charset, map, '?', &glyph);
	return glyph;
}
