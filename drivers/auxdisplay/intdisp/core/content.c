// SPDX-License-Identifier: GPL-2.0-only
/*
 * What has been written to a display. A change that fails leaves it as it was.
 */

#include <linux/jiffies.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../text/charmap.h"
#include "../text/chars.h"
#include "../text/encoding.h"
#include "../text/text.h"
#include "../text/unicode.h"
#include "content.h"

#define DEFAULT_SCROLL_STEP_MS	500
/* Texts that need less than this share one allocation, so a clock's writes need none. */
#define SMALL_SIZE		512

/* Even if this fails, end with intdisp_content_free(). */
int intdisp_content_init(struct intdisp_content *content, const struct intdisp_abilities *can,
			 unsigned int rows)
{
	content->charset = can->charset;
	content->layout.columns = can->cells / rows;
	content->layout.num_rows = rows;
	content->layout.rows = kcalloc(rows, sizeof(*content->layout.rows), GFP_KERNEL);
	content->scroll.pace.step_ms = DEFAULT_SCROLL_STEP_MS;
	content->scroll.columns = content->layout.columns;
	content->scroll.count = 2 * rows + 2;
	content->scroll.places = kcalloc(content->scroll.count, sizeof(*content->scroll.places),
					 GFP_KERNEL);
	content->view.cells = kcalloc(can->cells, sizeof(*content->view.cells), GFP_KERNEL);

	return content->layout.rows && content->scroll.places && content->view.cells ? 0 : -ENOMEM;
}

void intdisp_content_free(struct intdisp_content *content)
{
	kvfree(content->chars);
	kfree(content->written);
	kfree(content->charset.map);
	kfree(content->layout.rows);
	kfree(content->scroll.places);
	kfree(content->dots);
	kfree(content->view.cells);
}

/* Loses the old text, unless it fails. */
static int make_room(struct intdisp_content *content, const u32 *chars, unsigned int len)
{
	size_t chars_size = ALIGN(len * sizeof(*chars), sizeof(u64));
	size_t size = max_t(size_t, chars_size + intdisp_most_cells(chars, len) * sizeof(u64),
			    SMALL_SIZE);

	if (size > content->size || size < content->size / 4) {
		u32 *room = kvmalloc(size, GFP_KERNEL);

		if (!room)
			return -ENOMEM;

		kvfree(content->chars);
		content->chars = room;
		content->size = size;
	}

	content->layout.cells = (void *)content->chars + chars_size;
	return 0;
}

static void lay_out(struct intdisp_content *content, int written)
{
	if (intdisp_lay_out(&content->layout, &content->charset, content->chars, content->len) ||
	    content->scroll.active)
		intdisp_scroll_follow(&content->scroll, &content->layout, written, jiffies);
}

/* Takes over @dots, or with NULL goes back to the text. */
static void take_over(struct intdisp_content *content, u64 *dots)
{
	kfree(content->dots);
	content->dots = dots;
	content->view = (struct intdisp_view) { content->view.cells };
	content->serial++;
}

static int replace_chars(struct intdisp_content *content, const u32 *chars, unsigned int len)
{
	int ret = make_room(content, chars, len);

	if (ret)
		return ret;

	memcpy(content->chars, chars, len * sizeof(*chars));
	content->len = len;
	kfree(content->written);
	content->written = NULL;

	/* Text that dots have hidden has gone, and has no place to come back to. */
	if (content->dots)
		memset(content->scroll.places, 0,
		       content->scroll.count * sizeof(*content->scroll.places));
	take_over(content, NULL);
	return 0;
}

/* Copies @chars, and the user glyphs that they refer to if @lcd_glyphs is not NULL. */
int intdisp_set_chars(struct intdisp_content *content, const u32 *chars, unsigned int len,
		      const u64 *lcd_glyphs)
{
	int ret = replace_chars(content, chars, len);

	if (ret)
		return ret;

	content->charset.lcd_glyphs = lcd_glyphs ? content->lcd_glyphs : NULL;
	if (lcd_glyphs)
		memcpy(content->lcd_glyphs, lcd_glyphs, sizeof(content->lcd_glyphs));

	lay_out(content, INTDISP_ALL_ROWS);
	return 0;
}

int intdisp_set_text(struct intdisp_content *content, const char *bytes, size_t len)
{
	u32 *chars = kmalloc_array(len, sizeof(*chars), GFP_KERNEL);
	u8 *written = kmemdup(bytes, len, GFP_KERNEL);
	int ret = chars && written ? intdisp_text_read(bytes, len, chars) : -ENOMEM;

	if (ret >= 0)
		ret = intdisp_set_chars(content, chars, ret, NULL);

	/* UTF-16 reads back as UTF-8, so that the line end that is added makes sense. */
	if (!ret && !intdisp_has_utf16_mark(bytes, len)) {
		swap(content->written, written);
		content->written_len = intdisp_text_trim(bytes, len);
	}

	kfree(written);
	kfree(chars);
	return ret;
}

int intdisp_set_row(struct intdisp_content *content, unsigned int row, const char *bytes,
		    size_t len)
{
	unsigned int old_len = content->dots ? 0 : content->len, rows = content->layout.num_rows;
	u32 *chars = kvmalloc_array(old_len + rows + len, sizeof(*chars), GFP_KERNEL);
	int ret = -ENOMEM;

	if (chars)
		ret = intdisp_text_read_row(bytes, len, row, rows, content->chars, old_len, chars);
	if (ret >= 0)
		ret = replace_chars(content, chars, ret);
	if (!ret)
		lay_out(content, row);

	kvfree(chars);
	return ret;
}

size_t intdisp_get_row(const struct intdisp_content *content, unsigned int row, u8 *bytes,
		       size_t size)
{
	struct intdisp_span span = intdisp_find_row(content->chars, content->len, row,
						    content->layout.num_rows);
	size_t at, len = intdisp_chars_encode(content->chars + span.start, span.len, bytes, size);

	for (at = 0; at < len; at++) {
		if (bytes[at] == '\n')
			bytes[at] = ' ';
	}

	return len;
}

/* Returns the length, without a final line end. Several long lines may not all fit. */
size_t intdisp_get_text(const struct intdisp_content *content, u8 *bytes, size_t size)
{
	if (!content->written)
		return intdisp_chars_encode(content->chars, content->len, bytes, size);

	size = min(size, content->written_len);
	memcpy(bytes, content->written, size);
	return size;
}

int intdisp_set_dots(struct intdisp_content *content, const char *text, size_t len)
{
	unsigned int cells = content->layout.columns * content->layout.num_rows;
	u64 *dots = kmalloc_array(cells, sizeof(*dots), GFP_KERNEL);
	int ret;

	if (!dots)
		return -ENOMEM;

	ret = intdisp_dots_parse(text, len, content->charset.font->rows, dots, cells);
	if (ret)
		kfree(dots);
	else
		take_over(content, dots);

	return ret;
}

int intdisp_set_charmap(struct intdisp_content *content, const char *text, size_t len)
{
	int count = intdisp_charmap_parse(text, len, &content->charset, NULL);
	struct intdisp_charmap *map;
	u8 controls = 0;

	if (count < 0)
		return count;

	map = kmalloc(struct_size(map, entries, count), GFP_KERNEL);
	if (!map)
		return -ENOMEM;

	intdisp_charmap_parse(text, len, &content->charset, map);
	kfree(content->charset.map);
	content->charset.map = map;
	while (count--) {
		if (intdisp_is_glyph_control(map->entries[count].cp))
			controls |= BIT(map->entries[count].cp);
	}
	WRITE_ONCE(content->glyph_controls, controls);
	if (content->chars)
		lay_out(content, INTDISP_SAME_TEXT);

	return 0;
}

/* Only rows that do not scroll are moved. */
void intdisp_set_align(struct intdisp_content *content, enum intdisp_align align)
{
	content->layout.align = align;
	if (content->chars)
		intdisp_lay_out(&content->layout, &content->charset, content->chars, content->len);
}

/* Brings the cells of the view up to date. */
void intdisp_content_look(struct intdisp_content *content)
{
	const struct intdisp_layout *layout = &content->layout;
	u64 *cells = content->view.cells;

	if (content->dots)
		memcpy(cells, content->dots, layout->num_rows * layout->columns * sizeof(*cells));
	else
		intdisp_scroll_look(&content->scroll, layout, intdisp_blank(&content->charset),
				    cells);
}
