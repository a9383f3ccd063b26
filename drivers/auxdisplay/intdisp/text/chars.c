// SPDX-License-Identifier: GPL-2.0-only
/*
 * Arrays of characters
 */

#include <linux/string.h>

#include "chars.h"
#include "encoding.h"
#include "unicode.h"

#define ZERO_WIDTH_JOINER	0x200d

static bool is_half_a_flag(u32 cp)
{
	return cp >= 0x1f1e6 && cp <= 0x1f1ff;
}

static bool is_pictograph(u32 cp)
{
	return (cp >= 0x2190 && cp <= 0x2bff) || (cp >= 0x1f000 && cp <= 0x1faff);
}

/* The last of the @rows has all the lines that are left. */
struct intdisp_span intdisp_find_row(const u32 *chars, unsigned int len, unsigned int row,
				     unsigned int rows)
{
	struct intdisp_span span = { .missing = row };

	while (span.missing && span.start < len)
		span.missing -= chars[span.start++] == '\n';
	if (row == rows - 1)
		span.len = len - span.start;
	while (span.start + span.len < len && chars[span.start + span.len] != '\n')
		span.len++;

	return span;
}

/* Returns INTDISP_CHAR_JOINED if @cp needs it when it follows @line, else 0. */
u32 intdisp_joined(const u32 *line, unsigned int len, u32 cp)
{
	u32 last = len ? line[len - 1] & ~INTDISP_CHAR_FLASHES : 0;

	if (!intdisp_takes_cell(cp) || (is_half_a_flag(cp) && is_half_a_flag(last)) ||
	    (is_pictograph(cp) && intdisp_code_point(last) == ZERO_WIDTH_JOINER))
		return INTDISP_CHAR_JOINED;

	return 0;
}

/* Returns the length without the spaces and line ends that come last. */
unsigned int intdisp_trim_blanks(const u32 *chars, unsigned int len)
{
	while (len && (chars[len - 1] & INTDISP_CHAR_JOINED || chars[len - 1] == '\n' ||
		       intdisp_code_point(chars[len - 1]) == ' '))
		len--;

	return len;
}

/* Writes UTF-8 that would give these characters, or as many as fit. Returns its length. */
size_t intdisp_chars_encode(const u32 *chars, unsigned int len, u8 *bytes, size_t size)
{
	static const char * const escapes[] = { "\033[25m", "\033[5m" };
	const u32 *end = chars + len;
	bool flashes = false;
	size_t used = 0;

	for (; chars < end && used + strlen(escapes[0]) + INTDISP_MAX_UTF8 <= size; chars++) {
		if (*chars != '\n' && flashes != !!(*chars & INTDISP_CHAR_FLASHES)) {
			flashes = !flashes;
			memcpy(bytes + used, escapes[flashes], strlen(escapes[flashes]));
			used += strlen(escapes[flashes]);
		}
		used += intdisp_encode(intdisp_code_point(*chars), bytes + used);
	}

	return used;
}
