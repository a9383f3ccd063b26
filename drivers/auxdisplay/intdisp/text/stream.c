// SPDX-License-Identifier: GPL-2.0-only
/*
 * A stream of bytes to the text that it leaves on the display. The state
 * depends only on the bytes so far, never on how they were split.
 */

#include <linux/errno.h>
#include <linux/overflow.h>
#include <linux/stddef.h>
#include <linux/string.h>

#include "stream.h"
#include "unicode.h"

static const char flash_on[] = "\033[5m";
static const char flash_off[] = "\033[25m";

static struct intdisp_line *line_at(struct intdisp_stream *stream, unsigned int age)
{
	return &stream->lines[(stream->first + age) % (stream->rows + 1)];
}

static struct intdisp_line *open_line(struct intdisp_stream *stream)
{
	return line_at(stream, stream->finished);
}

static void copy_line(struct intdisp_line *to, const struct intdisp_line *from)
{
	memcpy(to, from, offsetof(struct intdisp_line, bytes) + from->len);
}

size_t intdisp_stream_size(unsigned int rows)
{
	return size_add(sizeof(struct intdisp_stream),
			array_size(rows + 1, sizeof(struct intdisp_line)));
}

void intdisp_stream_init(struct intdisp_stream *stream, unsigned int rows)
{
	*stream = (struct intdisp_stream) { .rows = rows };
	stream->lines[0].len = 0;
	stream->lines[0].flash_in = false;
}

void intdisp_stream_copy(struct intdisp_stream *to, struct intdisp_stream *from)
{
	unsigned int age;

	*to = *from;
	for (age = 0; age <= from->finished; age++)
		copy_line(line_at(to, age), line_at(from, age));
}

static void end_line(struct intdisp_stream *stream, u8 byte)
{
	struct intdisp_line *line = open_line(stream);
	struct intdisp_reader reader = { line->bytes, line->bytes + line->len, line->flash_in };
	bool has_cells = false;

	while (intdisp_text_read(&reader))
		has_cells = true;
	line->flash_out = reader.flash;

	if (byte == '\f') {
		stream->finished = 0;
	} else if (stream->replace) {
		if (has_cells)
			copy_line(line_at(stream, stream->finished - 1), line);
	} else if (!has_cells && byte == '\r') {
		/* Nothing to show yet, and nothing to replace later */
		goto start_next;
	} else if (stream->finished < stream->rows) {
		stream->finished++;
	} else {
		stream->first = (stream->first + 1) % (stream->rows + 1);
	}
	stream->replace = byte == '\r';
	stream->started = true;

start_next:
	line = open_line(stream);
	line->len = 0;
	line->flash_in = reader.flash;
}

/* After an error @stream is fit only to be overwritten. */
int intdisp_stream_feed(struct intdisp_stream *stream, const u8 *bytes, size_t len)
{
	struct intdisp_line *line = open_line(stream);

	for (; len; len--, bytes++) {
		if (*bytes == '\n' || *bytes == '\r' || *bytes == '\f') {
			end_line(stream, *bytes);
			line = open_line(stream);
			continue;
		}

		if (line->len == sizeof(line->bytes))
			return -EMSGSIZE;
		line->bytes[line->len++] = *bytes;
		if (line->len <= 4 && intdisp_text_is_utf16(line->bytes, line->len))
			return -EILSEQ;
	}

	return 0;
}

/* Bytes at the end that cannot be shown until it is known what follows them */
static unsigned int held_back(struct intdisp_stream *stream)
{
	const struct intdisp_line *line = open_line(stream);

	/* Half a UTF-16 byte-order mark, perhaps */
	if (line->len == 1 && line->bytes[0] >= 0xfe)
		return 1;

	return intdisp_unfinished(line->bytes, line->len);
}

/* Keeps what is on show of the unfinished line, until the next characters replace it. */
void intdisp_stream_abandon_line(struct intdisp_stream *stream)
{
	open_line(stream)->len -= held_back(stream);
	end_line(stream, '\r');
}

/* No more bytes will come. Returns whether that changes the text. */
bool intdisp_stream_close(struct intdisp_stream *stream)
{
	if (!held_back(stream))
		return false;

	end_line(stream, '\r');
	return true;
}

/* The most that intdisp_stream_text() can give */
size_t intdisp_stream_text_size(struct intdisp_stream *stream)
{
	unsigned int age;
	size_t size = 0;

	for (age = 0; age <= stream->finished; age++)
		size += sizeof(flash_off) + line_at(stream, age)->len;

	return size;
}

/* Joins the lines to show. Returns the length, or -ENODATA before the first cell. */
ssize_t intdisp_stream_text(struct intdisp_stream *stream, u8 *text)
{
	const struct intdisp_line *line = open_line(stream);
	unsigned int open_len = line->len - held_back(stream);
	struct intdisp_reader reader = { line->bytes, line->bytes + open_len };
	bool show_open = intdisp_text_read(&reader), flash = false;
	unsigned int age = show_open && !stream->replace && stream->finished == stream->rows;
	size_t len = 0;

	if (!show_open && !stream->started)
		return -ENODATA;

	for (; age < stream->finished + show_open; age++) {
		unsigned int line_len;

		if (show_open && stream->replace && age == stream->finished - 1)
			continue;

		/* The escape that set the flash may be on a line that has gone. */
		line = line_at(stream, age);
		if (line->flash_in != flash) {
			const char *escape = flash ? flash_off : flash_on;

			memcpy(text + len, escape, strlen(escape));
			len += strlen(escape);
		}

		line_len = age < stream->finished ? line->len : open_len;
		memcpy(text + len, line->bytes, line_len);
		len += line_len;
		text[len++] = '\n';
		flash = age < stream->finished && line->flash_out;
	}

	return len;
}
