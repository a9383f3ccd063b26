// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which part of each row is in sight. The time is always passed in.
 */

#include <linux/math.h>
#include <linux/minmax.h>

#include "deadline.h"
#include "scroll.h"

#define GAP		3
/* An update is within this many cells of the line's length, and this soon after it. */
#define UPDATE_CELLS	2
#define UPDATE_MS	200

static u64 hash(const u64 *cells, unsigned int len)
{
	u64 sum = 0;

	while (len--)
		sum = (sum ^ sum >> 29 ^ (*cells++ & ~INTDISP_FLASHES)) * 0x9e3779b97f4a7c15ULL + 1;

	return sum;
}

static bool is_recent(unsigned long then, unsigned long now)
{
	return now - then <= msecs_to_jiffies(UPDATE_MS);
}

static unsigned long wait_at(const struct intdisp_pace *pace, unsigned int offset)
{
	return msecs_to_jiffies(pace->step_ms + (offset ? 0 : pace->pause_ms));
}

/* Keeps the offset within a line that may have shrunk, and notes whether its end is in sight. */
static void settle(struct intdisp_place *place, bool once, unsigned int columns)
{
	unsigned int end = place->len - columns;

	place->offset = once ? min(place->offset, end) : place->offset % (place->len + GAP);
	place->seen |= place->offset == end;
}

/*
 * How well @place suits a line, or 0 if it does not. A line that arrives in
 * pieces leaves young places on its way, which must not win over the old one.
 */
static unsigned int fitness(const struct intdisp_place *place, const struct intdisp_place *line,
			    bool same_text, unsigned long now)
{
	if (place->live || !place->len || !is_recent(place->gone, now))
		return 0;
	if (same_text)
		return place->gone == now && place->row == line->row;
	if (place->head != line->head || abs((int)(place->len - line->len)) > UPDATE_CELLS)
		return 0;

	return 1 + 4 * !is_recent(place->born, now) + 2 * (place->whole == line->whole) +
	       (place->row == line->row);
}

/* One that has lapsed, or else the youngest */
static struct intdisp_place *spare_place(struct intdisp_scroll *scroll, unsigned long now)
{
	struct intdisp_place *place, *spare = NULL;

	for (place = scroll->places; place < scroll->places + scroll->count; place++) {
		if (place->live)
			continue;
		if (!place->len || !is_recent(place->gone, now))
			return place;
		if (!spare || time_after(place->born, spare->born))
			spare = place;
	}

	return spare;
}

static void find_place(struct intdisp_scroll *scroll, const struct intdisp_layout *layout,
		       unsigned int row, bool same_text, unsigned long now)
{
	const struct intdisp_row *cells = &layout->rows[row];
	struct intdisp_place *place, *best = NULL, line = {
		.head = hash(cells->cells, layout->columns),
		.whole = hash(cells->cells, cells->len),
		.len = cells->len,
		.row = row,
		.live = true,
		.born = now,
		.due = now + wait_at(&scroll->pace, 0),
	};
	unsigned int fit, best_fit = 0;

	for (place = scroll->places; place < scroll->places + scroll->count; place++) {
		fit = fitness(place, &line, same_text, now);
		if (fit > best_fit) {
			best_fit = fit;
			best = place;
		}
	}

	if (best) {
		line.offset = best->offset;
		line.born = best->born;
		line.due = best->due;
		line.seen = best->seen && (same_text || best->whole == line.whole);
	}
	settle(&line, scroll->pace.once, layout->columns);
	*(best ?: spare_place(scroll, now)) = line;
}

/* Gives each long row of a new layout its place. With @same_text only the glyphs are new. */
void intdisp_scroll_follow(struct intdisp_scroll *scroll, const struct intdisp_layout *layout,
			   bool same_text, unsigned long now)
{
	unsigned int i;

	for (i = 0; scroll->active && i < scroll->count; i++) {
		if (scroll->places[i].live)
			scroll->places[i].gone = now;
		scroll->places[i].live = false;
	}

	scroll->active = false;
	for (i = 0; i < layout->num_rows; i++) {
		if (layout->rows[i].scrolls) {
			find_place(scroll, layout, i, same_text, now);
			scroll->active = true;
		}
	}
}

void intdisp_scroll_set_pace(struct intdisp_scroll *scroll, struct intdisp_pace pace,
			     unsigned int columns, unsigned long now)
{
	struct intdisp_place *place;

	/* A script that repeats its settings with each text must not hold the text still. */
	if (pace.step_ms == scroll->pace.step_ms && pace.pause_ms == scroll->pace.pause_ms &&
	    pace.once == scroll->pace.once)
		return;

	scroll->pace = pace;
	for (place = scroll->places; place < scroll->places + scroll->count; place++) {
		if (place->live)
			settle(place, pace.once, columns);
		place->due = now + wait_at(&pace, place->offset);
	}
}

static bool moves(const struct intdisp_scroll *scroll, const struct intdisp_place *place,
		  unsigned int columns)
{
	return place->live && scroll->pace.step_ms &&
	       !(scroll->pace.once && place->offset == place->len - columns);
}

/* Moves on each row that is due, without drift but also without catching up. */
void intdisp_scroll_step(struct intdisp_scroll *scroll, unsigned int columns, unsigned long now)
{
	struct intdisp_place *place;

	for (place = scroll->places; place < scroll->places + scroll->count; place++) {
		if (!moves(scroll, place, columns) || time_before(now, place->due))
			continue;

		place->offset++;
		settle(place, scroll->pace.once, columns);
		place->due = intdisp_next_deadline(place->due,
						   wait_at(&scroll->pace, place->offset), now);
	}
}

/* Returns the jiffies to the next step, or INTDISP_NEVER if nothing moves. */
unsigned long intdisp_scroll_delay(const struct intdisp_scroll *scroll, unsigned int columns,
				   unsigned long now)
{
	unsigned long delay = INTDISP_NEVER;
	unsigned int i;

	for (i = 0; scroll->active && i < scroll->count; i++) {
		const struct intdisp_place *place = &scroll->places[i];

		if (moves(scroll, place, columns))
			delay = intdisp_sooner(delay, place->due, now);
	}

	return delay;
}

bool intdisp_scroll_done(const struct intdisp_scroll *scroll)
{
	unsigned int i;

	for (i = 0; scroll->active && i < scroll->count; i++) {
		if (scroll->places[i].live && !scroll->places[i].seen)
			return false;
	}

	return true;
}

static unsigned int offset_of(const struct intdisp_scroll *scroll, unsigned int row)
{
	const struct intdisp_place *place = scroll->places;

	while (!place->live || place->row != row)
		place++;

	return place->offset;
}

/* Copies what is in sight to @cells. */
void intdisp_scroll_look(const struct intdisp_scroll *scroll, const struct intdisp_layout *layout,
			 u64 blank, u64 *cells)
{
	unsigned int i, column, at;

	for (i = 0; i < layout->num_rows; i++) {
		struct intdisp_row row = layout->rows[i];
		unsigned int period = row.scrolls ? row.len + GAP : 0;

		at = row.scrolls ? offset_of(scroll, i) : 0;
		for (column = layout->columns; column; column--) {
			*cells++ = at < row.len ? row.cells[at] : blank;
			if (++at == period)
				at = 0;
		}
	}
}
