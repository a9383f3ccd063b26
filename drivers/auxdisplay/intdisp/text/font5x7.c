// SPDX-License-Identifier: GPL-2.0-only
/*
 * A 5x7 font: ASCII, Latin-1, arrows, bar-graph blocks and a few symbols.
 * Glyphs are written as in the charmap attribute; "make font" draws them.
 */

#include <linux/export.h>
#include <linux/kernel.h>

#include "../compat.h"
#include "charset.h"

static const u64 ascii[] = {
	0x00000000000000ULL,	/* space */
	0x04040404040004ULL,	/* ! */
	0x0a0a0a00000000ULL,	/* " */
	0x0a0a1f0a1f0a0aULL,	/* # */
	0x040f140e051e04ULL,	/* $ */
	0x19190204081313ULL,	/* % */
	0x0814140815120dULL,	/* & */
	0x04040400000000ULL,	/* ' */
	0x02040808080402ULL,	/* ( */
	0x08040202020408ULL,	/* ) */
	0x00150e1f0e1500ULL,	/* * */
	0x0004041f040400ULL,	/* + */
	0x000000000c0408ULL,	/* , */
	0x0000001f000000ULL,	/* - */
	0x00000000000c0cULL,	/* . */
	0x01010204081010ULL,	/* / */
	0x0e11131519110eULL,	/* 0 */
	0x040c140404041fULL,	/* 1 */
	0x0e11010608101fULL,	/* 2 */
	0x1e01010e01011eULL,	/* 3 */
	0x02060a121f0202ULL,	/* 4 */
	0x1f10101e01011eULL,	/* 5 */
	0x0e10101e11110eULL,	/* 6 */
	0x1f010202040404ULL,	/* 7 */
	0x0e11110e11110eULL,	/* 8 */
	0x0e11110f01010eULL,	/* 9 */
	0x000c0c000c0c00ULL,	/* : */
	0x000c0c000c0408ULL,	/* ; */
	0x01020408040201ULL,	/* < */
	0x00001f001f0000ULL,	/* = */
	0x10080402040810ULL,	/* > */
	0x0e110106040004ULL,	/* ? */
	0x0e11171517100fULL,	/* @ */
	0x040a11111f1111ULL,	/* A */
	0x1e11111e11111eULL,	/* B */
	0x0e11101010110eULL,	/* C */
	0x1e11111111111eULL,	/* D */
	0x1f10101e10101fULL,	/* E */
	0x1f10101e101010ULL,	/* F */
	0x0e11101311110fULL,	/* G */
	0x1111111f111111ULL,	/* H */
	0x0e04040404040eULL,	/* I */
	0x0701010101110eULL,	/* J */
	0x11121418141211ULL,	/* K */
	0x1010101010101fULL,	/* L */
	0x111b1515111111ULL,	/* M */
	0x11191915131311ULL,	/* N */
	0x0e11111111110eULL,	/* O */
	0x1e11111e101010ULL,	/* P */
	0x0e11111115120dULL,	/* Q */
	0x1e11111e121111ULL,	/* R */
	0x0e11100e01110eULL,	/* S */
	0x1f040404040404ULL,	/* T */
	0x1111111111110eULL,	/* U */
	0x1111110a0a0404ULL,	/* V */
	0x11111115151b11ULL,	/* W */
	0x11110a040a1111ULL,	/* X */
	0x11110a04040404ULL,	/* Y */
	0x1f01020408101fULL,	/* Z */
	0x0e08080808080eULL,	/* [ */
	0x10100804020101ULL,	/* \ */
	0x0e02020202020eULL,	/* ] */
	0x040a1100000000ULL,	/* ^ */
	0x0000000000001fULL,	/* _ */
	0x08040200000000ULL,	/* ` */
	0x00000e010f110fULL,	/* a */
	0x10101e1111111eULL,	/* b */
	0x00000f1010100fULL,	/* c */
	0x01010f1111110fULL,	/* d */
	0x00000e111f100fULL,	/* e */
	0x06081e08080808ULL,	/* f */
	0x00000f110f011eULL,	/* g */
	0x10101e11111111ULL,	/* h */
	0x04000c0404040eULL,	/* i */
	0x0200060202120cULL,	/* j */
	0x101011121c1211ULL,	/* k */
	0x0c040404040406ULL,	/* l */
	0x00001e15151515ULL,	/* m */
	0x00001e11111111ULL,	/* n */
	0x00000e1111110eULL,	/* o */
	0x00001e111e1010ULL,	/* p */
	0x00000f110f0101ULL,	/* q */
	0x00001718101010ULL,	/* r */
	0x00000f100e011eULL,	/* s */
	0x08081e08080807ULL,	/* t */
	0x0000111111110fULL,	/* u */
	0x000011110a0a04ULL,	/* v */
	0x0000111115150aULL,	/* w */
	0x0000110a040a11ULL,	/* x */
	0x000011110f011eULL,	/* y */
	0x00001f0204081fULL,	/* z */
	0x03040418040403ULL,	/* { */
	0x04040404040404ULL,	/* | */
	0x18040403040418ULL,	/* } */
	0x00000815020000ULL,	/* ~ */
};

static const u64 latin1[] = {
	0x00000000000000ULL,	/* no-break space */
	0x04000404040404ULL,	/* ¡ */
	0x04040f14140f04ULL,	/* ¢ */
	0x0609081e08081fULL,	/* £ */
	0x00110e0a0e1100ULL,	/* ¤ */
	0x110a041f041f04ULL,	/* ¥ */
	0x04040400040404ULL,	/* ¦ */
	0x0f100e110e011eULL,	/* § */
	0x0a000000000000ULL,	/* ¨ */
	0x0e11171917110eULL,	/* © */
	0x0e120e001e0000ULL,	/* ª */
	0x00050a140a0500ULL,	/* « */
	0x0000001f010100ULL,	/* ¬ */
	0x0000000e000000ULL,	/* soft hyphen */
	0x0e111d1d1b110eULL,	/* ® */
	0x1f000000000000ULL,	/* ¯ */
	0x0c12120c000000ULL,	/* ° */
	0x04041f0404001fULL,	/* ± */
	0x0c02040e000000ULL,	/* ² */
	0x0e06020c000000ULL,	/* ³ */
	0x02040000000000ULL,	/* ´ */
	0x00001212121d10ULL,	/* µ */
	0x0f1d1d0d050505ULL,	/* ¶ */
	0x0000000c0c0000ULL,	/* · */
	0x0000000004020cULL,	/* ¸ */
	0x040c040e000000ULL,	/* ¹ */
	0x0c120c001e0000ULL,	/* º */
	0x00140a050a1400ULL,	/* » */
	0x10101205030701ULL,	/* ¼ */
	0x10101601020407ULL,	/* ½ */
	0x18081805030701ULL,	/* ¾ */
	0x0400040c10110eULL,	/* ¿ */
	0x08040e111f1111ULL,	/* À */
	0x02040e111f1111ULL,	/* Á */
	0x040a040a111f11ULL,	/* Â */
	0x0d160e111f1111ULL,	/* Ã */
	0x11040a111f1111ULL,	/* Ä */
	0x0e0a0e111f1111ULL,	/* Å */
	0x0f14141f141417ULL,	/* Æ */
	0x0f1010100f040cULL,	/* Ç */
	0x08041f101e101fULL,	/* È */
	0x02041f101e101fULL,	/* É */
	0x040a1f101e101fULL,	/* Ê */
	0x0a001f101e101fULL,	/* Ë */
	0x08041f0404041fULL,	/* Ì */
	0x02041f0404041fULL,	/* Í */
	0x040a1f0404041fULL,	/* Î */
	0x0a001f0404041fULL,	/* Ï */
	0x0e09091d09090eULL,	/* Ð */
	0x0d161119151311ULL,	/* Ñ */
	0x08040e1111110eULL,	/* Ò */
	0x02040e1111110eULL,	/* Ó */
	0x040a0e1111110eULL,	/* Ô */
	0x0d160e1111110eULL,	/* Õ */
	0x110e111111110eULL,	/* Ö */
	0x00110a040a1100ULL,	/* × */
	0x0d121315190916ULL,	/* Ø */
	0x0804111111110eULL,	/* Ù */
	0x0204111111110eULL,	/* Ú */
	0x040a001111110eULL,	/* Û */
	0x0a00111111110eULL,	/* Ü */
	0x0204110a040404ULL,	/* Ý */
	0x10101e111e1010ULL,	/* Þ */
	0x0c121214121116ULL,	/* ß */
	0x08040e010f110fULL,	/* à */
	0x02040e010f110fULL,	/* á */
	0x040a0e010f110fULL,	/* â */
	0x0d160e010f110fULL,	/* ã */
	0x0a000e010f110fULL,	/* ä */
	0x04000e010f110fULL,	/* å */
	0x00001a050f140bULL,	/* æ */
	0x000f10100f040cULL,	/* ç */
	0x08040e111f100fULL,	/* è */
	0x02040e111f100fULL,	/* é */
	0x040a0e111f100fULL,	/* ê */
	0x0a000e111f100fULL,	/* ë */
	0x0804000c04040eULL,	/* ì */
	0x0204000c04040eULL,	/* í */
	0x040a000c04040eULL,	/* î */
	0x0a000c0404040eULL,	/* ï */
	0x0a040a010f110eULL,	/* ð */
	0x0d16001e111111ULL,	/* ñ */
	0x0804000e11110eULL,	/* ò */
	0x0204000e11110eULL,	/* ó */
	0x040a000e11110eULL,	/* ô */
	0x0d16000e11110eULL,	/* õ */
	0x0a000e1111110eULL,	/* ö */
	0x0004001f000400ULL,	/* ÷ */
	0x00000d12150916ULL,	/* ø */
	0x0804111111110fULL,	/* ù */
	0x0204111111110fULL,	/* ú */
	0x040a001111110fULL,	/* û */
	0x0a00111111110fULL,	/* ü */
	0x020411110f011eULL,	/* ý */
	0x00101e11111e10ULL,	/* þ */
	0x0a0011110f011eULL,	/* ÿ */
};

static const struct intdisp_mapping symbols[] = {
	{ 0x0e1111110a0a1bULL, 0x03a9 },	/* Ω */
	{ 0x00001212121d10ULL, 0x03bc },	/* μ */
	{ 0x00000e0e0e0000ULL, 0x2022 },	/* • */
	{ 0x00000000000015ULL, 0x2026 },	/* … */
	{ 0x07081e081e0807ULL, 0x20ac },	/* € */
	{ 0x18180304040403ULL, 0x2103 },	/* ℃ */
	{ 0x18180704060404ULL, 0x2109 },	/* ℉ */
	{ 0x0004081f080400ULL, 0x2190 },	/* ← */
	{ 0x040e1504040404ULL, 0x2191 },	/* ↑ */
	{ 0x0004021f020400ULL, 0x2192 },	/* → */
	{ 0x04040404150e04ULL, 0x2193 },	/* ↓ */
	{ 0x00000a1f0a0000ULL, 0x2194 },	/* ↔ */
	{ 0x040e1504150e04ULL, 0x2195 },	/* ↕ */
	{ 0x1f1f1f00000000ULL, 0x2580 },	/* ▀ */
	{ 0x0000000000001fULL, 0x2581 },	/* ▁ */
	{ 0x00000000001f1fULL, 0x2582 },	/* ▂ */
	{ 0x000000001f1f1fULL, 0x2583 },	/* ▃ */
	{ 0x0000001f1f1f1fULL, 0x2584 },	/* ▄ */
	{ 0x0000001f1f1f1fULL, 0x2585 },	/* ▅ */
	{ 0x00001f1f1f1f1fULL, 0x2586 },	/* ▆ */
	{ 0x001f1f1f1f1f1fULL, 0x2587 },	/* ▇ */
	{ 0x1f1f1f1f1f1f1fULL, 0x2588 },	/* █ */
	{ 0x1e1e1e1e1e1e1eULL, 0x2589 },	/* ▉ */
	{ 0x1e1e1e1e1e1e1eULL, 0x258a },	/* ▊ */
	{ 0x1c1c1c1c1c1c1cULL, 0x258b },	/* ▋ */
	{ 0x1c1c1c1c1c1c1cULL, 0x258c },	/* ▌ */
	{ 0x18181818181818ULL, 0x258d },	/* ▍ */
	{ 0x10101010101010ULL, 0x258e },	/* ▎ */
	{ 0x10101010101010ULL, 0x258f },	/* ▏ */
	{ 0x11041104110411ULL, 0x2591 },	/* ░ */
	{ 0x150a150a150a15ULL, 0x2592 },	/* ▒ */
	{ 0x0e1b0e1b0e1b0eULL, 0x2593 },	/* ▓ */
};

static bool find(u32 cp, u64 *glyph)
{
	unsigned int i;

	if (cp - ' ' < ARRAY_SIZE(ascii)) {
		*glyph = ascii[cp - ' '];
		return true;
	}

	if (cp - 0xa0 < ARRAY_SIZE(latin1)) {
		*glyph = latin1[cp - 0xa0];
		return true;
	}

	for (i = 0; i < ARRAY_SIZE(symbols); i++) {
		if (symbols[i].cp == cp) {
			*glyph = symbols[i].glyph;
			return true;
		}
	}

	return false;
}

const struct intdisp_font intdisp_font5x7 = { 7, find };
EXPORT_SYMBOL_NS_GPL(intdisp_font5x7, INTDISP_NS);
