// SPDX-License-Identifier: GPL-2.0-only
/*
 * SCE578x, from its datasheet. Control word D3 = 1 is taken as 12.5 % current.
 */

#include "sim.h"

#define PIN_DATA	BIT(1)
#define PIN_SDCLK	BIT(2)
#define PIN_LOAD	BIT(3)
#define PIN_RST		BIT(4)

#define ROWS		7

struct sce578x {
	u64 data_moved;
	u64 clock_rose;
	u64 clock_fell;
	u64 load_fell;
	u64 load_rose;
	u64 reset_began;
	u8 shift;
	u8 bits;
	u8 control;
	u8 address;
	u8 row;
	bool clearing;
	u8 ram[8][ROWS];
};

static void power_up(struct sim *sim, struct part *part)
{
	struct sce578x *chip = (struct sce578x *)part->state;
	unsigned int i;

	for (i = 0; i < 8 * ROWS; i++)
		chip->ram[i / ROWS][i % ROWS] = sim_random(sim) & 0x1f;
	chip->shift = sim_random(sim);
	chip->control = sim_random(sim) & 0x1f;
	chip->address = sim_random(sim) & 7;
	chip->row = sim_random(sim) % ROWS;
}

static void clear(struct sce578x *chip)
{
	memset(chip->ram, 0, sizeof(chip->ram));
	chip->address = 0;
	chip->row = 0;
}

static u32 level_of(const struct sce578x *chip)
{
	static const u32 levels[] = { 10000, 5300, 4000, 2700, 2000, 1300, 660, 0 };
	u32 level = levels[chip->control & 7];

	return chip->control & 8 ? (level + 4) / 8 : level;
}

static void decode(struct sim *sim, struct sce578x *chip, u8 byte)
{
	if (chip->clearing && byte < 0xc0)
		sim_break(sim, "control-after-clear");
	chip->clearing = byte == 0xc0;

	if (byte == 0xc0) {
		clear(chip);
	} else if (byte >= 0xe0) {
		chip->control = byte & 0x1f;
	} else if (byte >= 0xa0 && byte <= 0xa7) {
		chip->address = byte & 7;
		chip->row = 0;
	} else if (byte < 0x20 && chip->row < ROWS) {
		chip->ram[chip->address][chip->row++] = byte;
	} else {
		sim_break(sim, "opcode");
	}

	/* 160 dots at 100 % is the most that the package can dissipate. */
	if (sim_count_dots(&chip->ram[0][0], 8 * ROWS) * level_of(chip) > 160 * 10000)
		sim_break(sim, "PD");
}

static void update_clock(struct sim *sim, struct part *part, u32 moved)
{
	struct sce578x *chip = (struct sce578x *)part->state;

	if (moved & PIN_DATA)
		sim_require(sim, chip->clock_rose, 25, "TDH");
	if (!(moved & PIN_SDCLK))
		return;

	if (!(part->levels & PIN_SDCLK)) {
		sim_require(sim, chip->clock_rose, 70, "TSDCW");
		return;
	}

	sim_require(sim, chip->clock_fell, 70, "TSDCW");
	sim_require(sim, chip->clock_rose, 200, "TSDCLK");
	sim_require(sim, chip->data_moved, 50, "TDS");
	sim_require(sim, chip->load_fell, 50, "TLDS");
	chip->clock_rose = sim->now;
	chip->shift = chip->shift >> 1 | (part->levels & PIN_DATA ? 0x80 : 0);
	chip->bits++;
}

static void update(struct sim *sim, struct part *part, u32 before)
{
	struct sce578x *chip = (struct sce578x *)part->state;
	u32 moved = before ^ part->levels;

	if (moved & PIN_DATA)
		chip->data_moved = sim->now;
	if (moved & before & PIN_SDCLK)
		chip->clock_fell = sim->now;
	if (moved & before & PIN_LOAD) {
		sim_require(sim, chip->load_rose, 600, "TBL");
		chip->load_fell = sim->now;
		chip->bits = 0;
	}

	if (!(before & part->levels & PIN_LOAD))
		update_clock(sim, part, moved);

	if (moved & part->levels & PIN_LOAD) {
		sim_require(sim, chip->load_rose, 2200, "TWR");
		if (chip->bits != 8)
			sim_break(sim, "eight-clocks");
		chip->load_rose = sim->now;
		decode(sim, chip, chip->shift);
		sim->writes++;
	}

	if (moved & before & PIN_RST)
		chip->reset_began = sim->now;
	if (moved & part->levels & PIN_RST)
		sim_require(sim, chip->reset_began, 600, "TRC");
	if (!(before & part->levels & PIN_RST)) {
		clear(chip);
		chip->control = 0;
	}
}

static void look(const struct part *part, struct face *face)
{
	const struct sce578x *chip = (const struct sce578x *)part->state;
	unsigned int cell, row;

	face->kind = FACE_SCE578X;
	face->cells = 8;
	face->control = 0xe0 | chip->control;
	face->level = level_of(chip);

	for (cell = 0; cell < 8; cell++) {
		for (row = 0; row < ROWS; row++)
			face->cell[0][cell] = face->cell[0][cell] << 8 | chip->ram[cell][row];
		face->cell[1][cell] = face->cell[0][cell];
	}
}

const struct part_type sce578x_type = {
	.name = "sce578x",
	.pin_names = { "VCC", "DATA", "SDCLK", "LOAD", "RST" },
	.tied_high = PIN_RST,
	.strobes = PIN_LOAD | PIN_RST,
	.power_up = power_up,
	.update = update,
	.look = look,
};
