/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_STREAM_H
#define INTDISP_STREAM_H

#include <linux/types.h>

#include "text.h"

/**
 * struct intdisp_line - a line of a stream, as it was written
 * @len: bytes in use
 * @flash_in: ESC[5m was in force where the line began
 * @flash_out: the same where it ended; valid for finished lines
 * @bytes: the line less its line end
 */
struct intdisp_line {
	u16 len;
	bool flash_in;
	bool flash_out;
	u8 bytes[INTDISP_MAX_TEXT];
};

/**
 * struct intdisp_stream - the last lines written through one open file
 * @rows: how many finished lines are kept
 * @first: the oldest of them in @lines
 * @finished: how many there are; the unfinished line follows them
 * @replace: a CR ended the last finished line, so the next takes its place
 * @started: a line has ended or a form feed has come
 * @lines: a ring of @rows + 1
 */
struct intdisp_stream {
	unsigned int rows;
	unsigned int first;
	unsigned int finished;
	bool replace;
	bool started;
	struct intdisp_line lines[];
};

size_t intdisp_stream_size(unsigned int rows);
void intdisp_stream_init(struct intdisp_stream *stream, unsigned int rows);
void intdisp_stream_copy(struct intdisp_stream *to, struct intdisp_stream *from);
int intdisp_stream_feed(struct intdisp_stream *stream, const u8 *bytes, size_t len);
void intdisp_stream_abandon_line(struct intdisp_stream *stream);
bool intdisp_stream_close(struct intdisp_stream *stream);
size_t intdisp_stream_text_size(struct intdisp_stream *stream);
ssize_t intdisp_stream_text(struct intdisp_stream *stream, u8 *text);

#endif
