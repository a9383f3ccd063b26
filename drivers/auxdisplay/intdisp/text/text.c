// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text to cells: escape sequences, line ends, rows and scrolling
 */

#include <linux/minmax.h>

#include "text.h"
#include "unicode.h"

#define ESC			0x1b

#define SGR_RESET		0
#define SGR_BLINK		5
#define SGR_STEADY		25
#define SGR_FOREGROUND		38
#define SGR_BACKGROUND		48
#define SGR_UNDERLINE_COLOUR	58
#define SGR_UNKNOWN		1000
#define SGR_COLOUR_RGB		2

#define SCROLL_GAP		3

/* A byte-order mark, or two Latin characters that are each half NUL */
bool intdisp_text_is_utf16(const u8 *text, size_t len)
{
	if (len >= 2 && text[0] >= 0xfe && text[1] >= 0xfe && text[0] != text[1])
		return true;

	return len >= 4 && !text[0] == !text[2] && !text[1] == !text[3] &&
	       !text[0] != !text[1];
}

/* Returns the length less one final LF or CR LF. */
size_t intdisp_text_trim(const u8 *text, size_t len)
{
	if (!len || text[len - 1] != '\n')
		return len;

	return len >= 2 && text[len - 2] == '\r' ? len - 2 : len - 1;
}

static bool accept(struct intdisp_reader *reader, u8 first, u8 last)
{
	if (reader->pos == reader->end || *reader->pos < first || *reader->pos > last)
		return false;

	reader->pos++;
	return true;
}

static unsigned int read_parameter(struct intdisp_reader *list)
{
	unsigned int value = 0;

	while (accept(list, '0', '9'))
		value = min_t(unsigned int, value * 10 + list->pos[-1] - '0', SGR_UNKNOWN);
	while (list->pos < list->end && *list->pos++ != ';')
		value = SGR_UNKNOWN;

	return value;
}

/* @list runs from after "ESC[" to before "m". */
static bool flash_after_sgr(struct intdisp_reader list)
{
	bool ends_empty = list.pos == list.end || list.end[-1] == ';';

	/* Private sequences, such as ESC[>4;5m, set no attributes. */
	if (accept(&list, '<', '?'))
		return list.flash;

	while (list.pos < list.end) {
		switch (read_parameter(&list)) {
		case SGR_BLINK:
			list.flash = true;
			break;
		case SGR_RESET:
		case SGR_STEADY:
			list.flash = false;
			break;
		case SGR_FOREGROUND:
		case SGR_BACKGROUND:
		case SGR_UNDERLINE_COLOUR:
			/* The 5 and the 0 in ESC[38;5;0m name a colour. */
			if (read_parameter(&list) == SGR_COLOUR_RGB) {
				read_parameter(&list);
				read_parameter(&list);
			}
			read_parameter(&list);
			break;
		}
	}

	return list.flash && !ends_empty;
}

/* Skips what follows ESC. No sequence runs past a control character. */
static void read_escape(struct intdisp_reader *reader)
{
	struct intdisp_reader list;

	if (accept(reader, '[', '[')) {
		list = *reader;
		while (accept(reader, ' ', '?'))
			;
		list.end = reader->pos;
		if (accept(reader, '@', '~') && *list.end == 'm')
			reader->flash = flash_after_sgr(list);
	} else if (accept(reader, ']', ']')) {
		/* A title or a hyperlink, ended by BEL or by ESC \ */
		while (accept(reader, ' ', 0xff))
			;
	} else if (accept(reader, '(', ')')) {
		/* "tput sgr0" also chooses a character set. */
		accept(reader, '0', '~');
	} else {
		accept(reader, '\\', '\\');
	}
}

/* Returns the next code point that takes a cell, LF for a line end, or 0 at the end. */
u32 intdisp_text_read(struct intdisp_reader *reader)
{
	while (reader->pos < reader->end) {
		u32 cp = *reader->pos;

		if (cp < 0x80)
			reader->pos++;
		else
			reader->pos += intdisp_decode(reader->pos, reader->end - reader->pos, &cp);

		if ((cp >= ' ' && cp <= '~') || cp == '\n')
			return cp;
		if (cp == '\t')
			return ' ';
		if (cp == ESC)
			read_escape(reader);
		else if (intdisp_takes_cell(cp))
			return cp;
	}

	return 0;
}

/* Points @rows into @text, and returns whether any of them scrolls. */
bool intdisp_text_layout(const u8 *text, size_t len, unsigned int columns,
			 struct intdisp_row *rows, unsigned int num_rows)
{
	struct intdisp_reader reader = { .pos = text, .end = text + len };
	struct intdisp_row *row, *last = &rows[num_rows - 1];
	bool scrolls = false;

	for (row = rows; row <= last; row++) {
		const u8 *line_end = NULL;
		unsigned int width = 0;
		u32 cp;

		row->start = reader;
		while ((cp = intdisp_text_read(&reader))) {
			width++;
			line_end = cp == '\n' ? reader.pos - 1 : NULL;
			if (line_end && row != last)
				break;
		}
		if (line_end) {
			row->start.end = line_end;
			width--;
		}

		row->next = row->start;
		row->blanks = 0;
		row->scrolls = width > columns;
		scrolls |= row->scrolls;
	}

	return scrolls;
}

/* Returns the next cell's code point, or 0 for padding. */
u32 intdisp_row_next(struct intdisp_row *row, bool *flash)
{
	u32 cp = intdisp_text_read(&row->next);

	*flash = cp && row->next.flash;
	if (!cp && row->scrolls && ++row->blanks == SCROLL_GAP) {
		row->next = row->start;
		row->blanks = 0;
	}

	return cp == '\n' ? ' ' : cp;
}
