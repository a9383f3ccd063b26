/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_TEXT_H
#define INTDISP_TEXT_H

#include <linux/types.h>

/* Bytes in a text, or in one line of a stream, not counting the line end */
#define INTDISP_MAX_TEXT	2048

/**
 * struct intdisp_reader - a place in a text
 * @pos: the next byte
 * @end: one past the last byte
 * @flash: ESC[5m is in force
 */
struct intdisp_reader {
	const u8 *pos;
	const u8 *end;
	bool flash;
};

/**
 * struct intdisp_row - a row as an endless run of cells, decoded on demand
 * @start: the beginning of the row
 * @next: where the next cell comes from
 * @blanks: blanks given since the text ran out
 * @scrolls: the row is too long to fit, so it repeats
 */
struct intdisp_row {
	struct intdisp_reader start;
	struct intdisp_reader next;
	u8 blanks;
	bool scrolls;
};

bool intdisp_text_is_utf16(const u8 *text, size_t len);
size_t intdisp_text_trim(const u8 *text, size_t len);
u32 intdisp_text_read(struct intdisp_reader *reader);
bool intdisp_text_layout(const u8 *text, size_t len, unsigned int columns,
			 struct intdisp_row *rows, unsigned int num_rows);
u32 intdisp_row_next(struct intdisp_row *row, bool *flash);

#endif
