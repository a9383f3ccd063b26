/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INTDISP_SCROLL_H
#define INTDISP_SCROLL_H

#include "../text/layout.h"

/**
 * struct intdisp_place - how far a long line has scrolled. It outlives the line.
 * @head: a hash of the line's first cells
 * @whole: a hash of all of them
 * @len: how many there are; 0 for a place that was never used
 * @offset: the leftmost cell in sight
 * @row: where the line is, or last was
 * @live: it is still there
 * @seen: its end has been in sight
 * @born: when it started at its beginning, in jiffies
 * @gone: when it went
 * @due: when it takes its next step
 */
struct intdisp_place {
	u64 head;
	u64 whole;
	unsigned int len;
	unsigned int offset;
	u8 row;
	bool live;
	bool seen;
	unsigned long born;
	unsigned long gone;
	unsigned long due;
};

/* The attributes scroll_step_ms, scroll_pause_ms and scroll_mode */
struct intdisp_pace {
	unsigned int step_ms;
	unsigned int pause_ms;
	bool once;
};

/**
 * struct intdisp_scroll - the scrolling of a display
 * @pace: the settings
 * @active: some place is live
 * @count: places: twice the rows and a few more
 * @places: those of the long rows, and of lines that may yet come back
 */
struct intdisp_scroll {
	struct intdisp_pace pace;
	bool active;
	unsigned int count;
	struct intdisp_place *places;
};

void intdisp_scroll_follow(struct intdisp_scroll *scroll, const struct intdisp_layout *layout,
			   bool same_text, unsigned long now);
void intdisp_scroll_set_pace(struct intdisp_scroll *scroll, struct intdisp_pace pace,
			     unsigned int columns, unsigned long now);
void intdisp_scroll_step(struct intdisp_scroll *scroll, unsigned int columns, unsigned long now);
unsigned long intdisp_scroll_delay(const struct intdisp_scroll *scroll, unsigned int columns,
				   unsigned long now);
bool intdisp_scroll_done(const struct intdisp_scroll *scroll);
void intdisp_scroll_look(const struct intdisp_scroll *scroll, const struct intdisp_layout *layout,
			 u64 blank, u64 *cells);

#endif
