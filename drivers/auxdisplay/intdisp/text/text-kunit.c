// SPDX-License-Identifier: GPL-2.0-only
/*
 * KUnit tests for the pure code: text, streams, glyphs and their parsers
 */

#include <kunit/test.h>

#include "charmap.h"
#include "stream.h"
#include "text.h"
#include "unicode.h"

#define COLUMNS		4
#define MAX_ROWS	2

/* @cells of each row in UTF-8, rows joined by "|", with "*" after a cell that flashes */
static char *render(struct kunit *test, const u8 *text, size_t len, unsigned int num_rows,
		    unsigned int cells)
{
	char *start = kunit_kzalloc(test, 128, GFP_KERNEL), *out = start;
	struct intdisp_row rows[MAX_ROWS];
	unsigned int row, cell;
	bool flash;

	KUNIT_ASSERT_NOT_NULL(test, start);
	intdisp_text_layout(text, len, COLUMNS, rows, num_rows);
	for (row = 0; row < num_rows; row++) {
		if (row)
			*out++ = '|';
		for (cell = 0; cell < cells; cell++) {
			out += intdisp_encode(intdisp_row_next(&rows[row], &flash) ?: ' ', out);
			if (flash)
				*out++ = '*';
		}
	}

	return start;
}

struct example {
	const char *input;
	unsigned int rows;
	const char *shown;
};

static void text_becomes_cells(struct kunit *test)
{
	static const struct example examples[] = {
		{ "ab\n", 1, "ab      " },
		{ "abcd\r\n", 1, "abcd    " },
		{ "abcd\n\033[m", 1, "abcd    " },
		{ "abcd\n\n", 1, "abcd    " },
		{ "abcde", 1, "abcde   " },
		{ "a\tb\nc", 1, "a b c   " },
		{ "a\r\nb\nc\n", 2, "a       |b c     " },
		{ "\357\273\277e\xcc\x81\a\xe2\x80\x8b!", 1, "e!      " },
		{ "\xe9\x80\xc3\xa9\x81", 1, "é€é     " },
		{ "\xc0\xaf\xe2\x82", 1, "À¯â‚    " },
		{ "\xed\xa0\x80", 1, "í\xc2\xa0€     " },
		{ "\xf0\x9f\x98\x80", 1, "\xf0\x9f\x98\x80       " },
		{ "a\033[5mb\nc\033[25md", 2, "ab*      |c*d      " },
		{ "\033[1;5ma\033[0mb\033[5mc\033[md", 1, "a*bc*d    " },
		{ "\033[38;5;196ma\033[5;48;2;0;0;0mb", 1, "ab*      " },
		{ "\033[5:1ma\033[?5mb\033[4294967301mc", 1, "abc     " },
		{ "\033(B\033]8;;x\033\\a\033]0;t\ab\033[2Kc\033[3", 1, "abc     " },
		{ "a\033[1\nb", 2, "a       |b       " },
	};
	const struct example *e;

	for (e = examples; e < examples + ARRAY_SIZE(examples); e++)
		KUNIT_EXPECT_STREQ(test, render(test, e->input, strlen(e->input), e->rows, 8),
				   e->shown);
}

static void only_long_rows_repeat(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, render(test, "abcde\nabcd", 10, 2, 10), "abcde   ab|abcd      ");
	KUNIT_EXPECT_STREQ(test, render(test, "a\033[5mbcde", 9, 1, 10), "ab*c*d*e*   ab*");
}

static void utf16_is_recognised(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, intdisp_text_is_utf16("\xff\xfe", 2));
	KUNIT_EXPECT_TRUE(test, intdisp_text_is_utf16("\xfe\xff", 2));
	KUNIT_EXPECT_TRUE(test, intdisp_text_is_utf16("H\0i\0", 4));
	KUNIT_EXPECT_TRUE(test, intdisp_text_is_utf16("\0H\0i", 4));
	KUNIT_EXPECT_FALSE(test, intdisp_text_is_utf16("\xff\xff", 2));
	KUNIT_EXPECT_FALSE(test, intdisp_text_is_utf16("A\0\0\0", 4));
}

static char *stream_shows(struct kunit *test, const struct example *e, size_t split)
{
	struct intdisp_stream *stream;
	u8 text[64];
	ssize_t len;

	stream = kunit_kzalloc(test, intdisp_stream_size(e->rows), GFP_KERNEL);
	KUNIT_ASSERT_NOT_NULL(test, stream);
	intdisp_stream_init(stream, e->rows);
	KUNIT_ASSERT_EQ(test, intdisp_stream_feed(stream, e->input, split), 0);
	KUNIT_ASSERT_EQ(test, intdisp_stream_feed(stream, e->input + split,
						  strlen(e->input) - split), 0);
	KUNIT_ASSERT_LE(test, intdisp_stream_text_size(stream), sizeof(text));

	len = intdisp_stream_text(stream, text);
	return len < 0 ? "untouched" : render(test, text, len, e->rows, COLUMNS);
}

static void streams_ignore_splits(struct kunit *test)
{
	static const struct example examples[] = {
		{ "\xef\xbb\xbf\033[K\r", 1, "untouched" },
		{ "a\nb\n", 1, "b   " },
		{ "a\n\n", 1, "    " },
		{ "a\r\nb\r\nc", 2, "b   |c   " },
		{ "top\n10%\r5%", 2, "top |5%  " },
		{ "top\n10%\r\033[K", 2, "top |10% " },
		{ "a\nb\fc", 2, "c   |    " },
		{ "\033[5ma\nb\nc\033[m\rd", 2, "b*   |d   " },
		{ "a\xc3\xa9\xe2\x82", 1, "aé  " },
	};
	const struct example *e;
	size_t split;

	for (e = examples; e < examples + ARRAY_SIZE(examples); e++) {
		for (split = 0; split <= strlen(e->input); split++)
			KUNIT_EXPECT_STREQ(test, stream_shows(test, e, split), e->shown);
	}
}

static const struct intdisp_rom capitals = {
	.size = 256, .last_ascii = '_', .low = { 0xd1, 0x141 },
};

static const struct intdisp_charset rom = { &capitals, 128 };
static const struct intdisp_charset dots = { .font = &intdisp_font5x7 };

static void glyphs_fall_back_in_order(struct kunit *test)
{
	static const u32 expected[][2] = {
		{ 'A', 'A' }, { 'a', 'A' }, { 0xf1, 0 }, { 0x142, 1 }, { 0xe9, 'E' },
		{ 0x17e, 'Z' }, { 0x201c, '"' }, { 0x2014, '-' }, { 0x4e2d, '?' }, { '{', '?' },
		{ 0xf07f, 0x7f }, { 0xf080, '?' },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(expected); i++)
		KUNIT_EXPECT_EQ(test, (u8)intdisp_glyph(&rom, NULL, expected[i][0]),
				expected[i][1]);
}

static int parse(const char *text, const struct intdisp_charset *charset,
		 struct intdisp_charmap *map)
{
	return intdisp_charmap_parse(text, strlen(text), charset, map);
}

static void charmaps_are_checked(struct kunit *test)
{
	struct intdisp_charmap *map = kunit_kzalloc(test, struct_size(map, entries, 3), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, map);
	KUNIT_ASSERT_EQ(test, parse("U+0041 01\r\n\nu+c4\t2\nU+0041 03", &rom, map), 3);
	KUNIT_EXPECT_EQ(test, (u8)intdisp_glyph(&rom, map, 'A'), 3);
	KUNIT_EXPECT_EQ(test, (u8)intdisp_glyph(&rom, map, 0xe4), 2);

	KUNIT_EXPECT_EQ(test, parse("U+0041 80", &rom, NULL), -EOPNOTSUPP);
	KUNIT_EXPECT_EQ(test, parse("U+0041 100", &rom, NULL), -EINVAL);
	KUNIT_EXPECT_EQ(test, parse("U+0041\n01", &rom, NULL), -EINVAL);
	KUNIT_EXPECT_EQ(test, parse("U+110000 01", &rom, NULL), -EINVAL);
	KUNIT_EXPECT_EQ(test, parse("U+2665 000a1f1f0e0400", &dots, NULL), 1);
	KUNIT_EXPECT_EQ(test, parse("U+2665 000a1f1f0e0420", &dots, NULL), -EINVAL);
	KUNIT_EXPECT_EQ(test, parse("U+2665 df", &dots, NULL), -EINVAL);
}

static void dots_fill_the_frame_exactly(struct kunit *test)
{
	static const char frame[] = "0102030405060 7\n1f1f1f1f1f1f1f\n";
	u64 glyphs[3];

	KUNIT_ASSERT_EQ(test, intdisp_dots_parse(frame, strlen(frame), 7, glyphs, 2), 0);
	KUNIT_EXPECT_EQ(test, glyphs[0], 0x01020304050607);
	KUNIT_EXPECT_EQ(test, intdisp_dots_parse(frame, strlen(frame), 7, glyphs, 1), -EINVAL);
	KUNIT_EXPECT_EQ(test, intdisp_dots_parse(frame, strlen(frame), 7, glyphs, 3), -EINVAL);
}

static struct kunit_case intdisp_cases[] = {
	KUNIT_CASE(text_becomes_cells),
	KUNIT_CASE(only_long_rows_repeat),
	KUNIT_CASE(utf16_is_recognised),
	KUNIT_CASE(streams_ignore_splits),
	KUNIT_CASE(glyphs_fall_back_in_order),
	KUNIT_CASE(charmaps_are_checked),
	KUNIT_CASE(dots_fill_the_frame_exactly),
	{ }
};

static struct kunit_suite intdisp_suite = {
	.name = "intdisp-text",
	.test_cases = intdisp_cases,
};

kunit_test_suite(intdisp_suite);
