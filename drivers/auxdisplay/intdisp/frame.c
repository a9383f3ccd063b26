// SPDX-License-Identifier: GPL-2.0-only
/*
 * Builds the frame from the display's state, supplying in software whatever
 * the chip or the wiring lacks
 */

#include <linux/math.h>
#include <linux/string.h>

#include "display.h"

#define TIMED_EFFECTS	(BIT(INTDISP_FLASH) | BIT(INTDISP_CURSOR_BLINK) | \
			 BIT(INTDISP_CURSOR_ALTERNATE))

struct intdisp_level intdisp_nearest_level(const struct intdisp_hw *hw, unsigned int percent)
{
	const struct intdisp_level *level, *best;
	int wanted = 100 * percent;

	if (!hw->levels) {
		if (percent && !hw->stepless)
			percent = INTDISP_MAX_BRIGHTNESS;
		return (struct intdisp_level) { .permyriad = 100 * percent, .code = percent };
	}
	if (!percent)
		return hw->levels[0];

	best = &hw->levels[1];
	for (level = best; level < hw->levels + hw->num_levels; level++) {
		if (level->setting == percent)
			return *level;
		if (abs(level->permyriad - wanted) <= abs(best->permyriad - wanted))
			best = level;
	}

	return *best;
}

/* Blanks and cursors are not text, so the charmap leaves them alone. */
static u64 blank_glyph(const struct intdisp_hw *hw)
{
	return hw->charset.rom_size ? ' ' : 0;
}

static u64 cursor_glyph(const struct intdisp_hw *hw)
{
	return hw->charset.rom_size ? '_' : INTDISP_ALL_DOTS;
}

static u64 glyph_of(const struct intdisp *disp, u32 cp)
{
	if (!cp)
		return blank_glyph(disp->hw);
	if (cp - INTDISP_LCD_GLYPH_BASE < INTDISP_LCD_GLYPHS && !disp->hw->charset.rom_size)
		return disp->lcd.glyphs[cp - INTDISP_LCD_GLYPH_BASE];

	return intdisp_glyph(&disp->hw->charset, disp->charmap, cp);
}

/* Fills the frame with the text or the dots, before any setting is applied. */
void intdisp_frame_content(struct intdisp *disp)
{
	struct intdisp_frame *frame = &disp->frame;
	unsigned int row, column, cell = 0;

	if (disp->dots) {
		memcpy(frame->glyphs, disp->dots, disp->cells * sizeof(*disp->dots));
		memset(frame->effects, INTDISP_PLAIN, disp->cells);
		return;
	}

	for (row = 0; row < disp->rows; row++) {
		struct intdisp_row window = disp->layout[row];
		bool flash;

		for (column = 0; column < disp->columns; column++, cell++) {
			frame->glyphs[cell] = glyph_of(disp, intdisp_row_next(&window, &flash));
			frame->effects[cell] = flash ? INTDISP_FLASH : INTDISP_PLAIN;
		}
	}
}

static void put_cursor(struct intdisp *disp, unsigned int cell, enum intdisp_effect mode)
{
	u8 *effect = &disp->frame.effects[cell];

	if (mode == INTDISP_CURSOR && *effect == INTDISP_FLASH)
		mode = INTDISP_CURSOR_BLINK;

	/* With no cursor in the chip, a glyph stands in, and the chip may still flash that. */
	if (!(disp->hw->effects & BIT(INTDISP_CURSOR)) && mode != INTDISP_CURSOR_ALTERNATE) {
		disp->frame.glyphs[cell] = cursor_glyph(disp->hw);
		mode = mode == INTDISP_CURSOR ? INTDISP_PLAIN : INTDISP_FLASH;
	}

	*effect = mode;
}

static void add_effects(struct intdisp *disp)
{
	unsigned int cell;

	for_each_set_bit(cell, disp->flash, disp->cells)
		disp->frame.effects[cell] = INTDISP_FLASH;
	for_each_set_bit(cell, disp->cursor, disp->cells)
		put_cursor(disp, cell, disp->cursor_mode);
	if (disp->lcd.cursor != INTDISP_PLAIN)
		put_cursor(disp, disp->lcd.cursor_cell, disp->lcd.cursor);
}

/* Replaces each effect that changes with time by how it looks in one phase. */
static void freeze_effects(struct intdisp *disp, bool off_phase)
{
	struct intdisp_frame *frame = &disp->frame;
	unsigned int cell;

	for (cell = 0; cell < disp->cells; cell++) {
		enum intdisp_effect effect = frame->effects[cell];

		if (!(BIT(effect) & TIMED_EFFECTS))
			continue;

		frame->effects[cell] = INTDISP_PLAIN;
		if (off_phase && effect != INTDISP_CURSOR_ALTERNATE)
			frame->glyphs[cell] = blank_glyph(disp->hw);
		else if (!off_phase && effect != INTDISP_FLASH)
			put_cursor(disp, cell, INTDISP_CURSOR);
	}
}

/*
 * The chips' phase cannot be read, so the timer could never match it. If one
 * thing needs the timer, everything uses it.
 */
static bool needs_timer(const struct intdisp *disp)
{
	const struct intdisp_hw *hw = disp->hw;
	/* Each module counts for itself, and only a reset lines the counters up. */
	bool in_step = hw->modules == 1 || intdisp_wired(hw, INTDISP_RST);
	const u8 *effect = disp->frame.effects;
	unsigned int module, cell;

	if (disp->frame.blink)
		return !hw->can_blink || !in_step;

	for (module = 0; module < hw->modules; module++) {
		unsigned int used = 0;

		for (cell = 0; cell < hw->family->cells; cell++)
			used |= BIT(*effect++);
		used &= ~BIT(INTDISP_PLAIN);

		if (used & TIMED_EFFECTS &&
		    (!in_step || used & ~hw->effects || (hw->one_effect && hweight8(used) > 1)))
			return true;
	}

	return false;
}

void intdisp_frame_blank(struct intdisp *disp)
{
	struct intdisp_frame *frame = &disp->frame;

	memset64(frame->glyphs, blank_glyph(disp->hw), disp->cells);
	memset(frame->effects, INTDISP_PLAIN, disp->cells);
	frame->level = intdisp_nearest_level(disp->hw, 0);
	frame->blink = false;
	frame->lamp_test = false;
}

static void darken(struct intdisp *disp)
{
	if (disp->hw->can_darken)
		disp->frame.level = intdisp_nearest_level(disp->hw, 0);
	else
		intdisp_frame_blank(disp);
}

/* Returns whether the frame depends on disp->off_phase. */
bool intdisp_frame_build(struct intdisp *disp)
{
	struct intdisp_frame *frame = &disp->frame;

	intdisp_frame_content(disp);
	frame->level = disp->level;
	frame->blink = false;
	frame->lamp_test = disp->lamp_test;

	if (disp->lamp_test) {
		memset(frame->effects, INTDISP_PLAIN, disp->cells);
		frame->level = intdisp_nearest_level(disp->hw, INTDISP_MAX_BRIGHTNESS);
		return false;
	}

	add_effects(disp);
	if (!disp->brightness || disp->lcd.off) {
		freeze_effects(disp, false);
		darken(disp);
		return false;
	}

	/* While the whole display blinks, only the lit phase of a cell can be seen. */
	frame->blink = disp->blink;
	if (frame->blink)
		freeze_effects(disp, false);
	if (!needs_timer(disp))
		return false;

	freeze_effects(disp, disp->off_phase);
	if (frame->blink && disp->off_phase)
		darken(disp);
	frame->blink = false;

	return true;
}
