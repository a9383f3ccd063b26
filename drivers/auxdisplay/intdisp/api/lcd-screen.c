// SPDX-License-Identifier: GPL-2.0-only
/*
 * The screen that programs draw on through /dev/lcd. Each change to it becomes
 * the text of the attached display. With none attached, changes are dropped.
 */

#include <linux/ctype.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../text/unicode.h"
#include "lcd-screen.h"

/* Shifting turns a row round a ring at least as long as an HD44780's. */
#define MIN_RING	40

/**
 * struct screen - what has been drawn
 * @disp: where it is shown
 * @glyphs: the user glyphs
 * @off: the display is switched off
 * @x: the column, kept here because charlcd's stands still during ESC[Lk
 * @y: the row
 * @shift: the column shown leftmost
 * @cursor: ESC[LC is in force
 * @blink: ESC[LB is in force
 * @pending: bytes of an unfinished UTF-8 sequence
 * @num_pending: how many
 * @cells: code points, row by row; 0 where nothing has been printed
 */
struct screen {
	struct intdisp *disp;
	u64 glyphs[INTDISP_LCD_GLYPHS];
	bool off;
	unsigned int x;
	unsigned int y;
	unsigned int shift;
	bool cursor;
	bool blink;
	u8 pending[INTDISP_MAX_UTF8];
	unsigned int num_pending;
	u32 cells[];
};

/* charlcd serves one display. The lock is taken before the display's. */
static struct screen *screen;
static DEFINE_MUTEX(screen_lock);

static unsigned int ring_size(void)
{
	return max_t(unsigned int, screen->disp->columns, MIN_RING);
}

static size_t screen_text(u8 *text)
{
	unsigned int x, y, columns = screen->disp->columns;
	size_t len = 0;

	for (y = 0; y < screen->disp->rows; y++) {
		for (x = 0; x < columns; x++) {
			unsigned int column = (x + screen->shift) % ring_size();
			u32 cp = column < columns ? screen->cells[y * columns + column] : 0;

			len += intdisp_encode(cp ?: ' ', text + len);
		}
		text[len++] = '\n';
	}

	return len;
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

/* Prints the pending bytes but the last @keep. Returns the cells that they took. */
static unsigned int print_pending(unsigned int keep)
{
	unsigned int used, done = 0, printed = 0;
	u32 cp;

	for (; done + keep < screen->num_pending; done += used) {
		used = intdisp_decode(screen->pending + done, screen->num_pending - done, &cp);
		if (cp < INTDISP_LCD_GLYPHS)
			cp += INTDISP_LCD_GLYPH_BASE;
		else if (!intdisp_takes_cell(cp))
			continue;

		if (screen->x < screen->disp->columns && screen->y < screen->disp->rows)
			screen->cells[screen->y * screen->disp->columns + screen->x++] = cp;
		printed++;
	}

	memmove(screen->pending, screen->pending + done, keep);
	screen->num_pending = keep;
	return printed;
}

/* Locks the screen, if there is one. */
static bool begin_print(void)
{
	mutex_lock(&screen_lock);
	if (screen)
		return true;

	mutex_unlock(&screen_lock);
	return false;
}

/* The same for any other change, which shows that pending bytes were Windows-1252. */
static bool begin(struct charlcd *lcd)
{
	if (!begin_print())
		return false;

	lcd->addr.x += print_pending(0);
	return true;
}

/* Shows the screen and unlocks it. charlcd passes no error on to the writer. */
static int end(void)
{
	struct intdisp *disp = screen->disp;
	u8 *text = kmalloc(disp->cells * INTDISP_MAX_UTF8 + disp->rows, GFP_KERNEL);

	if (text && !intdisp_lock(disp)) {
		intdisp_set_text(disp, text, screen_text(text));
		memcpy(disp->content.lcd_glyphs, screen->glyphs, sizeof(screen->glyphs));
		disp->content.view.off = screen->off;
		place_cursor(&disp->content.view);
		intdisp_commit(disp);
	} else {
		kfree(text);
	}

	mutex_unlock(&screen_lock);
	return 0;
}

/* charlcd moves on by one column when this returns 0. */
static int lcd_print(struct charlcd *lcd, int byte)
{
	unsigned int printed;

	if (!begin_print())
		return 0;

	screen->pending[screen->num_pending++] = byte;
	printed = print_pending(intdisp_unfinished(screen->pending, screen->num_pending));
	if (printed)
		lcd->addr.x += printed - 1;
	end();

	return !printed;
}

static int lcd_gotoxy(struct charlcd *lcd, unsigned int x, unsigned int y)
{
	/* charlcd checks neither, and from a huge column ESC[Lk would run for hours. */
	lcd->addr.x = min_t(unsigned long, lcd->addr.x, lcd->width);
	lcd->addr.y = min_t(unsigned long, lcd->addr.y, lcd->height);

	if (!begin_print())
		return 0;

	print_pending(0);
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

	screen->x = lcd->addr.x + (direction == CHARLCD_SHIFT_LEFT ? -1 : 1);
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

/* @escape is "G", a slot, two hex digits a row and ";". Returns 1 once it is all there. */
static int lcd_redefine_char(struct charlcd *lcd, char *escape)
{
	unsigned int slot = escape[1] - '0', digits = 0;
	u64 glyph = 0;

	if (!strchr(escape, ';'))
		return 0;
	if (slot >= INTDISP_LCD_GLYPHS || !begin(lcd))
		return 1;

	for (escape += 2; *escape != ';' && digits < 2 * INTDISP_MAX_DOT_ROWS; escape++) {
		if (isxdigit(*escape))
			glyph |= (u64)hex_to_bin(*escape) <<
				 4 * (2 * INTDISP_MAX_DOT_ROWS - ++digits);
	}
	screen->glyphs[slot] = glyph & intdisp_all_dots(INTDISP_MAX_DOT_ROWS);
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

int intdisp_lcd_attach(struct charlcd *lcd, struct intdisp *disp)
{
	struct screen *fresh = kzalloc(struct_size(fresh, cells, disp->cells), GFP_KERNEL);

	if (!fresh)
		return -ENOMEM;

	fresh->disp = disp;

	mutex_lock(&screen_lock);
	screen = fresh;
	lcd->width = disp->columns;
	lcd->height = disp->rows;
	go_home(lcd);
	mutex_unlock(&screen_lock);

	return 0;
}

void intdisp_lcd_detach(void)
{
	mutex_lock(&screen_lock);
	kfree(screen);
	screen = NULL;
	mutex_unlock(&screen_lock);
}
