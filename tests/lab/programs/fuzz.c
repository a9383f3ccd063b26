// SPDX-License-Identifier: GPL-2.0-only
/*
 * libFuzzer's entry to the text, stream, charmap and dots code. Beyond what
 * the sanitizers find, a stream must not depend on how it is split, and a
 * charmap that parses must give glyphs that the part can take.
 */

#include <assert.h>

#include <linux/kernel.h>

#include "text/charmap.h"
#include "text/stream.h"
#include "text/unicode.h"

#define MAX_ROWS	4
#define COLUMNS		8

static const struct intdisp_charset charsets[] = {
	{ &intdisp_rom_european, 128 }, { .font = &intdisp_font5x7 },
};

static void fuzz_text(const u8 *text, size_t len, unsigned int num_rows,
		      const struct intdisp_charset *charset, const struct intdisp_charmap *map)
{
	struct intdisp_row rows[MAX_ROWS];
	unsigned int row, cell;
	u8 bytes[INTDISP_MAX_UTF8];
	bool flash;

	assert(intdisp_text_trim(text, len) + 2 >= len);
	intdisp_text_layout(text, len, COLUMNS, rows, num_rows);
	for (row = 0; row < num_rows; row++) {
		for (cell = 0; cell < 8 * COLUMNS; cell++) {
			u32 again, cp = intdisp_row_next(&rows[row], &flash);
			u64 glyph = intdisp_glyph(charset, map, cp);

			assert(!cp || intdisp_takes_cell(cp));
			intdisp_decode(bytes, intdisp_encode(cp, bytes), &again);
			assert(again == cp);
			assert(charset->rom ? (glyph ^ INTDISP_ROM_CODE) < charset->rom_reach :
					      !(glyph & ~intdisp_all_dots(7)));
		}
	}
}

/* Returns the text's length or an error. The caller frees @text. */
static ssize_t stream_text(const u8 *data, size_t size, size_t split, unsigned int rows, u8 **text)
{
	struct intdisp_stream *first = malloc(intdisp_stream_size(rows));
	struct intdisp_stream *second = malloc(intdisp_stream_size(rows));
	ssize_t ret;

	intdisp_stream_init(first, rows);
	ret = intdisp_stream_feed(first, data, split);
	intdisp_stream_copy(second, first);
	ret = ret ?: intdisp_stream_feed(second, data + split, size - split);
	if (size % 2)
		intdisp_stream_close(second);

	*text = malloc(intdisp_stream_text_size(second));
	ret = ret ?: intdisp_stream_text(second, *text);
	intdisp_stream_abandon_line(second);
	free(first);
	free(second);

	return ret;
}

/* fuzz.sh gives this the name that libFuzzer looks for. */
int fuzz_one(const u8 *data, size_t size)
{
	const struct intdisp_charset *charset;
	struct intdisp_charmap *map = NULL;
	unsigned int rows, split;
	u8 *whole, *pieces;
	ssize_t len, other_len;
	u64 dots[MAX_ROWS];
	int count;

	if (size < 2)
		return 0;

	rows = 1 + data[0] % MAX_ROWS;
	charset = &charsets[data[0] >> 7];
	split = data[1] % (size - 1);
	data += 2;
	size -= 2;

	count = intdisp_charmap_parse((const char *)data, size, charset, NULL);
	if (count >= 0) {
		map = malloc(sizeof(*map) + count * sizeof(map->entries[0]));
		intdisp_charmap_parse((const char *)data, size, charset, map);
		assert(count <= INTDISP_CHARMAP_SIZE && map->count == (unsigned int)count);
	}
	if (!intdisp_dots_parse((const char *)data, size, 7, dots, rows))
		assert(!(dots[rows - 1] & ~intdisp_all_dots(7)));
	fuzz_text(data, size, rows, charset, map);

	len = stream_text(data, size, 0, rows, &whole);
	other_len = stream_text(data, size, split, rows, &pieces);
	assert(len == other_len);
	if (len >= 0) {
		assert(!memcmp(whole, pieces, len));
		fuzz_text(whole, len, rows, charset, map);
	}

	free(whole);
	free(pieces);
	free(map);
	return 0;
}
