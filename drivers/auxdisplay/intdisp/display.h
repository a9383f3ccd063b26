/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The state of a display, as the ways in see it
 */
#ifndef INTDISP_DISPLAY_H
#define INTDISP_DISPLAY_H

#include <linux/bitmap.h>
#include <linux/cdev.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "intdisp.h"
#include "text.h"

#define INTDISP_MAX_CELLS	(8 * INTDISP_MAX_MODULES)
#define INTDISP_MAX_BRIGHTNESS	100

/* /dev/lcd's user glyphs travel in the text as these noncharacters. */
#define INTDISP_LCD_GLYPH_BASE	0xfdd0
#define INTDISP_LCD_GLYPHS	8

/**
 * struct intdisp_lcd_state - what /dev/lcd shows besides text, until other text comes
 * @glyphs: the user glyphs
 * @cursor_cell: where its cursor is
 * @cursor: what that looks like; INTDISP_PLAIN for none
 * @off: the display is switched off
 */
struct intdisp_lcd_state {
	u64 glyphs[INTDISP_LCD_GLYPHS];
	unsigned int cursor_cell;
	enum intdisp_effect cursor;
	bool off;
};

/**
 * struct intdisp - a display. Open files keep it after its hardware has gone.
 * @dev: intdispN in the class; its reference count is the display's
 * @cdev: /dev/intdispN
 * @led: the brightness as an LED
 * @led_name: intdispN::backlight
 * @part: the compatible less its vendor
 * @label: from the device tree, or ""
 * @columns: cells in a row
 * @rows: rows
 * @cells: cells in all
 * @lock: guards everything below it, and the pins
 * @hw: NULL once the display is gone
 * @text: as it was written
 * @text_len: its length
 * @text_serial: counts the texts and frames of dots written
 * @layout: a place in @text for each row
 * @scrolls: some row is too long to fit
 * @dots: shown in place of @text, or NULL
 * @lcd: what /dev/lcd adds to @text
 * @charmap: the user's mappings, or NULL
 * @scroll_step_ms: the setting
 * @brightness: the setting
 * @level: the level that it comes to
 * @blink: the setting
 * @lamp_test: the setting
 * @flash: the setting
 * @cursor: the setting
 * @cursor_mode: the setting
 * @frame: built afresh for each use
 * @timer: runs at the first of the deadlines below that is in use
 * @next_scroll: in jiffies
 * @next_phase: in jiffies
 * @lamp_test_end: in jiffies
 * @timer_blinks: the timer, not the chips, is making something flash or blink
 * @off_phase: and that is now dark
 * @needs_init: the chips' state is unknown
 * @failing: the last frame ended in an error
 * @suspended: keep changes for the resume
 */
struct intdisp {
	struct device dev;
	struct cdev cdev;
	struct led_classdev led;
	char led_name[24];
	const char *part;
	const char *label;
	unsigned int columns;
	unsigned int rows;
	unsigned int cells;

	struct mutex lock; /* see above */
	struct intdisp_hw *hw;

	u8 *text;
	size_t text_len;
	unsigned long text_serial;
	struct intdisp_row *layout;
	bool scrolls;
	u64 *dots;
	struct intdisp_lcd_state lcd;
	struct intdisp_charmap *charmap;

	unsigned int scroll_step_ms;
	unsigned int brightness;
	struct intdisp_level level;
	bool blink;
	bool lamp_test;
	DECLARE_BITMAP(flash, INTDISP_MAX_CELLS);
	DECLARE_BITMAP(cursor, INTDISP_MAX_CELLS);
	enum intdisp_effect cursor_mode;

	struct intdisp_frame frame;
	struct delayed_work timer;
	unsigned long next_scroll;
	unsigned long next_phase;
	unsigned long lamp_test_end;
	bool timer_blinks;
	bool off_phase;
	bool needs_init;
	bool failing;
	bool suspended;
};

static inline struct intdisp *to_intdisp(struct device *dev)
{
	return container_of(dev, struct intdisp, dev);
}

/*
 * display.c. A change is intdisp_lock(), then fields or intdisp_set_*(), then
 * intdisp_commit(), which drives the pins and unlocks.
 */
int intdisp_lock(struct intdisp *disp);
void intdisp_unlock(struct intdisp *disp);
int intdisp_commit(struct intdisp *disp);
void intdisp_set_text(struct intdisp *disp, u8 *text, size_t len);
void intdisp_set_dots(struct intdisp *disp, u64 *dots);
void intdisp_set_scroll_step(struct intdisp *disp, unsigned int ms);
void intdisp_set_brightness(struct intdisp *disp, unsigned int percent);
void intdisp_set_lamp_test(struct intdisp *disp, bool on);

int intdisp_refresh(struct intdisp *disp);
int intdisp_self_test(struct intdisp *disp);
int intdisp_refuse(struct intdisp *disp, int error);

int intdisp_display_init(struct intdisp *disp, struct intdisp_hw *hw);
void intdisp_display_free(struct intdisp *disp);
int intdisp_display_start(struct intdisp *disp);
void intdisp_display_stop(struct intdisp *disp, bool retain);
void intdisp_display_suspend(struct intdisp *disp);
void intdisp_display_resume(struct intdisp *disp);

/* frame.c */
struct intdisp_level intdisp_nearest_level(const struct intdisp_hw *hw, unsigned int percent);
void intdisp_frame_content(struct intdisp *disp);
bool intdisp_frame_build(struct intdisp *disp);
void intdisp_frame_blank(struct intdisp *disp);

/* The ways in */
extern const struct attribute_group *intdisp_groups[];
extern const struct file_operations intdisp_fops;

#if IS_REACHABLE(CONFIG_LEDS_CLASS)
int intdisp_led_register(struct intdisp *disp, struct device *owner);
#else
static inline int intdisp_led_register(struct intdisp *disp, struct device *owner)
{
	return 0;
}
#endif

#ifdef CONFIG_INTDISP_CHARLCD
int intdisp_lcd_offer(struct intdisp *disp, struct device *owner);
void intdisp_lcd_exit(void);
#else
static inline int intdisp_lcd_offer(struct intdisp *disp, struct device *owner)
{
	return 0;
}

static inline void intdisp_lcd_exit(void)
{
}
#endif

#endif
