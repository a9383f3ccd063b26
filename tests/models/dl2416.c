// SPDX-License-Identifier: GPL-2.0-only
/*
 * DL2416T, from its datasheet's 85 degree column. RST is its CLR.
 */

#include "cycle.h"

#define PIN_CU		PIN_OWN(0)
#define PIN_CUE		PIN_OWN(1)
#define PIN_BL		PIN_OWN(2)
#define BL_INDEX	18

struct dl2416 {
	struct cycle cycle;
	u64 clear_began;
	u64 clear_ended;
	u64 lit_since_ms;
	u8 ram[4];
	bool cursor[4];
};

static const struct cycle_rules rules = {
	.mode_pin = PIN_CU,
	.address_setup = { "TAS", 10 },
	.mode_setup = { "TCUS", 10 },
	.enable_setup = { "TCES" },
	.pulse = { "TW", 90 },
	.data_setup = { "TDS", 50 },
	.enable_hold = { "TCEH" },
	.address_hold = { "TAH", 40 },
	.mode_hold = { "TCUH", 40 },
	.data_hold = { "TDH", 40 },
};

static void power_up(struct sim *sim, struct part *part)
{
	struct dl2416 *chip = (struct dl2416 *)part->state;
	unsigned int digit;

	for (digit = 0; digit < 4; digit++) {
		chip->ram[digit] = sim_random(sim) & 0x7f;
		chip->cursor[digit] = sim_random(sim) & 1;
	}
}

/* All four cursors are rated for a minute. */
static void time_cursors(struct sim *sim, struct part *part)
{
	struct dl2416 *chip = (struct dl2416 *)part->state;

	if (part->timed && sim->wall_ms - chip->lit_since_ms > 60000)
		sim_break(sim, "cursors-60s");
	if (!part->timed)
		chip->lit_since_ms = sim->wall_ms;
	part->timed = !memchr(chip->cursor, false, sizeof(chip->cursor)) &&
		      part->levels & PIN_CUE && part->levels & PIN_BL;
}

static void update(struct sim *sim, struct part *part, u32 before)
{
	struct dl2416 *chip = (struct dl2416 *)part->state;
	enum cycle_event event = cycle_update(sim, part, before, &rules, &chip->cycle);
	unsigned int digit = ADDRESS_OF(before) & 3;

	if (event == CYCLE_ENDED && before & PIN_CU) {
		chip->ram[digit] = DATA_OF(before) & 0x7f;
	} else if (event == CYCLE_ENDED) {
		chip->cursor[digit] = DATA_OF(before) & 1;
		if (DATA_OF(before) & 0x7e)
			sim_break(sim, "HDLx-cursor-data");
	}

	if (before & ~part->levels & PIN_RST)
		chip->clear_began = sim->now;
	if (~before & part->levels & PIN_RST)
		sim_require(sim, chip->clear_began, 1000, "TCLR");
	if (!(before & part->levels & PIN_RST)) {
		memset(chip->ram, 0, sizeof(chip->ram));
		memset(chip->cursor, 0, sizeof(chip->cursor));
		chip->clear_ended = sim->now;
	}

	if (event == CYCLE_STARTED)
		sim_require(sim, chip->clear_ended, 1000, "TCLRD");
	time_cursors(sim, part);
}

static void look(const struct part *part, struct face *face)
{
	const struct dl2416 *chip = (const struct dl2416 *)part->state;
	const struct net *bl = part->pins[BL_INDEX].net;
	unsigned int digit;

	face->kind = FACE_DL2416;
	face->cells = 4;
	if (bl && bl->pwm_period_ns)
		face->level = 10000ULL * bl->pwm_high_ns / bl->pwm_period_ns;
	else
		face->level = part->levels & PIN_BL ? 10000 : 0;

	for (digit = 0; digit < 4; digit++) {
		u64 cell = chip->ram[digit];

		if (cell < 0x20 || cell > 0x5f)
			cell = FACE_DARK;
		if (chip->cursor[digit] && part->levels & PIN_CUE)
			cell = FACE_ALL_LIT;
		face->cell[0][3 - digit] = cell;
		face->cell[1][3 - digit] = cell;
	}
}

const struct part_type dl2416_type = {
	.name = "dl2416",
	.pin_names = { CYCLE_PIN_NAMES, "CU", "CUE", "BL" },
	.tied_high = PIN_RST | PIN_CU | PIN_BL,
	.strobes = PIN_WR | PIN_RST,
	.power_up = power_up,
	.update = update,
	.look = look,
};
