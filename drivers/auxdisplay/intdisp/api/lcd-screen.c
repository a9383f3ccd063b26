// SPDX-License-Identifier: GPL-2.0-only
/*
 * The screen that programs draw on through /dev/lcd. Each change to it becomes
 * the text of the attached display. With none attached, changes are dropped.
 */

#include <linux/ctype.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../text/chars.h"
#include "../text/spell.h"
#include "lcd-charset.h"
#include "lcd-screen.h"

/* Shifting turns a row round a ring at least as long as an HD44780's. */
#define MIN_RING	40
/* Bytes for a column, enough for a letter with two accents */
#define RUN_BYTES	6

/**
 * struct screen - what has been drawn
 * @disp: where it is shown
 * @drawn: the user glyphs as they were defined, seven rows each
 * @glyphs: the same in the rows that the part has
 * @nearest: the character for each, on a part that takes no dots
 * @off: the display is switched off
 * @x: the column, kept here because charlcd's stands still during ESC[Lk
 * @y: the row
 * @shift: the column shown leftmost
 * @cursor: ESC[LC is in force
 * @blink: ESC[LB is in force
 * @run: the bytes printed since anything else happened. Each new one may change
 *	what those before it mean, so they are all drawn again.
 * @run_len: how many
 * @run_x: the column where they start
 * @under: the row as it was before them
 * @scratch: room for the characters of @run, or of the whole screen
 * @cells: characters, row by row; 0 where nothing has been printed
 */
struct screen {
	struct intdisp *disp;
	u64 drawn[INTDISP_LCD_GLYPHS];
	u64 glyphs[INTDISP_LCD_GLYPHS];
	u32 nearest[INTDISP_LCD_GLYPHS];
	bool off;
	unsigned int x;
	unsigned int y;
	unsigned int shift;
	bool cursor;
	bool blink;
	u8 run[RUN_BYTES * INTDISP_MAX_CELLS];
	unsigned int run_len;
	unsigned int run_x;
	u32 under[INTDISP_MAX_CELLS];
	u32 scratch[RUN_BYTES * INTDISP_MAX_CELLS];
	u32 cells[INTDISP_MAX_CELLS];
};

/* charlcd serves one display, which has a screen once it is used. The lock comes before its own. */
static struct intdisp *attached;
static struct screen *screen;
static DEFINE_MUTEX(screen_lock);

static unsigned int ring_size(void)
{
	return max_t(unsigned int, screen->disp->columns, MIN_RING);
}

static bool is_user_glyph(u32 character)
{
	return intdisp_code_point(character) - INTDISP_LCD_GLYPH_BASE < INTDISP_LCD_GLYPHS;
}

static unsigned int screen_text(u32 *chars)
{
	unsigned int x, y, len = 0, columns = screen->disp->columns;

	for (y = 0; y < screen->disp->rows; y++) {
		for (x = 0; x < columns; x++) {
			unsigned int column = (x + screen->shift) % ring_size();
			u32 cp = column < columns ? screen->cells[y * columns + column] : 0;

			if (is_user_glyph(cp) && !screen->disp->content.charset.font)
				cp = screen->nearest[cp - INTDISP_LCD_GLYPH_BASE];
			chars[len++] = (cp ?: ' ') | INTDISP_CHAR_ALONE;
		}
		chars[len++] = '\n';
	}

	return len - 1;
}

static void place_cursor(struct intdisp_view *view)
{
	unsigned int columns = screen->disp->columns;
	unsigned int x = (min(screen->x, columns - 1) + ring_size() - screen->shift) % ring_size();

	view->cursor_cell = screen->y * columns + x;
	if (x >= columns || screen->y >= screen->disp->rows)
		view->cursor = INTDISP_PLAIN;
	else if (screen->blink)
		view->cursor = INTDISP_CURSOR_ALTERNATE;
	else
		view->cursor = screen->cursor ? INTDISP_CURSOR : INTDISP_PLAIN;
}

/* Draws the run over the row, with the display locked. */
static void draw_run(void)
{
	unsigned int columns = screen->disp->columns, at, next, i, len;
	u32 *row = &screen->cells[screen->y * columns], *chars = screen->scratch;
	struct intdisp_spelling spelling;

	memcpy(row, screen->under, columns * sizeof(*row));
	screen->x = screen->run_x;
	len = intdisp_lcd_decode(screen->run, screen->run_len, chars);

	for (at = 0; at < len && screen->x < columns; at = next) {
		next = intdisp_spell(&screen->disp->content.charset, chars, at, len, &spelling);
		/* What the part lacks is kept, for a user glyph or a later charmap to supply. */
		if (spelling.count == 1 && (spelling.cps[0] == '?' || is_user_glyph(chars[at])))
			spelling.cps[0] = intdisp_code_point(chars[at]);

		for (i = 0; i < spelling.count && screen->x < columns; i++)
			row[screen->x++] = spelling.cps[i];
	}
}

/* Locks the screen and its display, if there are any. */
static bool begin_print(void)
{
	mutex_lock(&screen_lock);
	if (attached && !screen)
		screen = kvzalloc(sizeof(*screen), GFP_KERNEL);

	if (screen && !intdisp_lock(attached)) {
		screen->disp = attached;
		return true;
	}

	mutex_unlock(&screen_lock);
	return false;
}

/* The same for any other change, which ends the run. */
static bool begin(struct charlcd *lcd)
{
	if (!begin_print())
		return false;

	if (screen->run_len)
		lcd->addr.x = screen->x;
	screen->run_len = 0;
	return true;
}

/* Shows the screen and unlocks both. charlcd passes no error on to the writer. */
static int end(void)
{
	struct intdisp_content *content = &screen->disp->content;
	int ret = intdisp_set_chars(content, screen->scratch, screen_text(screen->scratch),
				    content->charset.font ? screen->glyphs : NULL);

	if (!ret) {
		content->view.off = screen->off;
		place_cursor(&content->view);
	}

	intdisp_finish(screen->disp, ret);
	mutex_unlock(&screen_lock);
	return 0;
}

/* charlcd moves on by one column when this returns 0, and so does its loop for a line end. */
static int lcd_print(struct charlcd *lcd, int byte)
{
	unsigned int columns;
	bool moves_on;

	if (!begin_print())
		return 0;

	columns = screen->disp->columns;
	if (screen->y < screen->disp->rows) {
		if (!screen->run_len || screen->run_len == RUN_BYTES * columns) {
			memcpy(screen->under, &screen->cells[screen->y * columns],
			       columns * sizeof(*screen->under));
			screen->run_x = screen->x;
			screen->run_len = 0;
		}
		screen->run[screen->run_len++] = byte;
		draw_run();
	} else {
		screen->x = columns;
	}

	/* It stays short of the edge, or it would keep the rest of the last character from us. */
	moves_on = screen->x && screen->x < columns;
	lcd->addr.x = screen->x - !!screen->x;
	end();

	return !moves_on;
}

static int lcd_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	/* charlcd checks neither, and from a huge column ESC[Lk would run for hours. */
	lcd->addr.x = min_t(unsigned long, lcd->addr.x, lcd->width);
	lcd->addr.y = min_t(unsigned long, lcd->addr.y, lcd->height);

	if (!begin_print())
		return 0;

	screen->run_len = 0;
	screen->x = lcd->addr.x;
	screen->y = lcd->addr.y;
	return end();
}

static void go_home(struct charlcd *lcd)
{
	lcd->addr.x = 0;
	lcd->addr.y = 0;
	screen->x = 0;
	screen->y = 0;
	screen->shift = 0;
}

static void wipe(struct charlcd *lcd)
{
	memset32(screen->cells, 0, screen->disp->cells);
	go_home(lcd);
}

static int lcd_home(struct charlcd *lcd)
{
	if (!begin(lcd))
		return 0;

	go_home(lcd);
	return end();
}

static int lcd_clear(struct charlcd *lcd)
{
	if (!begin(lcd))
		return 0;

	wipe(lcd);
	return end();
}

/* charlcd then believes that cursor and blink are on, but LCDproc relies on their being off. */
static int lcd_init(struct charlcd *lcd)
{
	if (!begin(lcd))
		return 0;

	screen->cursor = false;
	screen->blink = false;
	screen->off = false;
	wipe(lcd);
	return end();
}

static int lcd_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir direction)
{
	if (!begin(lcd))
		return 0;

	screen->x = min_t(unsigned long, lcd->addr.x + (direction == CHARLCD_SHIFT_LEFT ? -1 : 1),
			  lcd->width);
	return end();
}

static int lcd_shift_display(struct charlcd *lcd, enum charlcd_shift_dir direction)
{
	if (!begin(lcd))
		return 0;

	screen->shift += direction == CHARLCD_SHIFT_LEFT ? 1 : ring_size() - 1;
	screen->shift %= ring_size();
	return end();
}

static int lcd_display(struct charlcd *lcd, enum charlcd_onoff state)
{
	if (!begin(lcd))
		return 0;

	screen->off = state == CHARLCD_OFF;
	return end();
}

static int lcd_cursor(struct charlcd *lcd, enum charlcd_onoff state)
{
	if (!begin(lcd))
		return 0;

	screen->cursor = state == CHARLCD_ON;
	return end();
}

static int lcd_blink(struct charlcd *lcd, enum charlcd_onoff state)
{
	if (!begin(lcd))
		return 0;

	screen->blink = state == CHARLCD_ON;
	return end();
}

/* The parts have one font and a fixed number of rows, but charlcd calls these unchecked. */
static int lcd_fontsize(struct charlcd *lcd, enum charlcd_fontsize size)
{
	return 0;
}

static int lcd_lines(struct charlcd *lcd, enum charlcd_lines count)
{
	return 0;
}

/* A part with five rows takes the first five, unless the glyph was drawn for more. */
static u64 fit_rows(u64 dots, unsigned int rows, unsigned int rows_given)
{
	if (rows == INTDISP_MAX_DOT_ROWS)
		return dots;
	if (rows_given <= rows)
		return dots >> 8 * (INTDISP_MAX_DOT_ROWS - rows);

	/* Without the second row and the last but one */
	return (dots >> 16 & 0xff00000000) | (dots >> 8 & 0xffffff00) | (dots & 0xff);
}

/* @escape is "G", a slot, two hex digits a row and ";". Returns 1 once it is all there. */
static int lcd_redefine_char(struct charlcd *lcd, char *escape)
{
	unsigned int slot = escape[1] - '0', digits = 0, shift;
	const struct intdisp_charset *charset;
	u64 row = 0, *dots;

	if (!strchr(escape, ';'))
		return 0;
	if (slot >= INTDISP_LCD_GLYPHS || !begin(lcd))
		return 1;

	dots = &screen->drawn[slot];
	for (escape += 2; *escape != ';' && digits < 2 * INTDISP_MAX_DOT_ROWS; escape++) {
		if (!isxdigit(*escape))
			continue;

		row = row << 4 | hex_to_bin(*escape);
		shift = 8 * (INTDISP_MAX_DOT_ROWS - 1 - digits / 2);
		if (digits++ % 2)
			*dots = (*dots & ~(0xffULL << shift)) | (row & 0x1f) << shift;
	}

	charset = &screen->disp->content.charset;
	if (charset->font)
		screen->glyphs[slot] = fit_rows(*dots, charset->font->rows, digits / 2);
	else
		screen->nearest[slot] = intdisp_nearest_character(charset, *dots);
	end();

	return 1;
}

/* No backlight: charlcd would switch it off after four seconds. */
const struct charlcd_ops intdisp_lcd_ops = {
	.print = lcd_print,
	.gotoxy = lcd_gotoxy,
	.home = lcd_home,
	.clear_display = lcd_clear,
	.init_display = lcd_init,
	.shift_cursor = lcd_shift_cursor,
	.shift_display = lcd_shift_display,
	.display = lcd_display,
	.cursor = lcd_cursor,
	.blink = lcd_blink,
	.fontsize = lcd_fontsize,
	.lines = lcd_lines,
	.redefine_char = lcd_redefine_char,
};

void intdisp_lcd_attach(struct charlcd *lcd, struct intdisp *disp)
{
	mutex_lock(&screen_lock);
	attached = disp;
	lcd->width = disp->columns;
	lcd->height = disp->rows;
	lcd->addr.x = 0;
	lcd->addr.y = 0;
	mutex_unlock(&screen_lock);
}

void intdisp_lcd_detach(void)
{
	mutex_lock(&screen_lock);
	kvfree(screen);
	screen = NULL;
	attached = NULL;
	mutex_unlock(&screen_lock);
}
