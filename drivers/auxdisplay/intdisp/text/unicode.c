// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the driver knows of Unicode: UTF-8, widths, capitals and look-alikes
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "unicode.h"
#include "zero-width.h"

/* Windows-1252 differs from Latin-1 only at 80-9F. */
static const u16 windows_1252[32] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

static const char base_letters[] =
	"AAAAAAACEEEEIIIIDNOOOOOxOUUUUY?s"	/* U+00C0 */
	"aaaaaaaceeeeiiiidnooooo?ouuuuy?y"	/* U+00E0 */
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg"	/* U+0100 */
	"GgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL"	/* U+0120 */
	"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSs"	/* U+0140 */
	"SsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";	/* U+0160 */

/* The length of the sequence that @lead starts; 1 if it starts none */
static unsigned int sequence_length(u8 lead)
{
	if (lead < 0xc2 || lead > 0xf4)
		return 1;

	return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/* How many of @bytes fit the sequence that the first one starts */
static unsigned int valid_length(const u8 *bytes, size_t len)
{
	/* The second byte rules out overlong forms, surrogates and too large a value. */
	u8 low = bytes[0] == 0xe0 ? 0xa0 : bytes[0] == 0xf0 ? 0x90 : 0x80;
	u8 high = bytes[0] == 0xed ? 0x9f : bytes[0] == 0xf4 ? 0x8f : 0xbf;
	unsigned int i;

	for (i = 1; i < len && i < sequence_length(bytes[0]); i++) {
		if (bytes[i] < low || bytes[i] > high)
			break;
		low = 0x80;
		high = 0xbf;
	}

	return i;
}

/* Decodes UTF-8, or else one byte of Windows-1252. Returns the bytes used. */
unsigned int intdisp_decode(const u8 *bytes, size_t len, u32 *cp)
{
	unsigned int i, length = sequence_length(bytes[0]);

	if (length == 1 || valid_length(bytes, len) < length) {
		*cp = (bytes[0] & 0xe0) == 0x80 ? windows_1252[bytes[0] - 0x80] : bytes[0];
		return 1;
	}

	*cp = bytes[0] & (0x7f >> length);
	for (i = 1; i < length; i++)
		*cp = *cp << 6 | (bytes[i] & 0x3f);

	return length;
}

unsigned int intdisp_encode(u32 cp, u8 *bytes)
{
	unsigned int i, length = cp < 0x80 ? 1 : cp < 0x800 ? 2 : cp < 0x10000 ? 3 : 4;

	for (i = length - 1; i; i--, cp >>= 6)
		bytes[i] = 0x80 | (cp & 0x3f);
	bytes[0] = length == 1 ? cp : (0xff00 >> length) | cp;

	return length;
}

/* How many bytes at the end are a UTF-8 sequence that more bytes could finish */
unsigned int intdisp_unfinished(const u8 *bytes, size_t len)
{
	unsigned int tail;

	for (tail = 1; tail < INTDISP_MAX_UTF8 && tail <= len; tail++) {
		const u8 *lead = bytes + len - tail;

		if (sequence_length(*lead) > tail && valid_length(lead, tail) == tail)
			return tail;
	}

	return 0;
}

static int compare_to_range(const void *key, const void *element)
{
	const u32 *cp = key, *range = element;

	return *cp < range[0] ? -1 : *cp > range[1];
}

bool intdisp_takes_cell(u32 cp)
{
	return !bsearch(&cp, zero_width, ARRAY_SIZE(zero_width), sizeof(zero_width[0]),
			compare_to_range);
}

/* Covers Latin to U+017F, Greek and Russian. Returns @cp if it has no capital. */
u32 intdisp_capital(u32 cp)
{
	switch (cp) {
	case 'a' ... 'z':
	case 0x00e0 ... 0x00f6:
	case 0x00f8 ... 0x00fe:
	case 0x03b1 ... 0x03c1:
	case 0x03c3 ... 0x03cb:
	case 0x0430 ... 0x044f:
		return cp - 0x20;
	case 0x00ff:
		return 0x0178;
	case 0x0100 ... 0x012f:
	case 0x0132 ... 0x0137:
	case 0x014a ... 0x0177:
		return cp & ~1;
	case 0x0139 ... 0x0148:
	case 0x0179 ... 0x017e:
		return (cp - 1) | 1;
	case 0x03c2:
		return 0x03a3;
	case 0x0450 ... 0x045f:
		return cp - 0x50;
	default:
		return cp;
	}
}

/* Returns the ASCII character that can stand for @cp, or else @cp. */
u32 intdisp_look_alike(u32 cp)
{
	switch (cp) {
	case 0x00c0 ... 0x017f:
		return base_letters[cp - 0x00c0];
	case 0x00a0:
	case 0x2000 ... 0x200a:
	case 0x202f:
	case 0x205f:
	case 0x3000:
		return ' ';
	case 0x2010 ... 0x2015:
	case 0x2212:
		return '-';
	case 0x00b4:
	case 0x02bc:
	case 0x2018 ... 0x201b:
	case 0x2032:
		return '\'';
	case 0x00ab:
	case 0x00bb:
	case 0x201c ... 0x201f:
	case 0x2033:
		return '"';
	default:
		return cp;
	}
}
