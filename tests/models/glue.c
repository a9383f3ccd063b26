// SPDX-License-Identifier: GPL-2.0-only
/*
 * Ideal registers and decoders of any size, for tests/boards. They have no delay and no rules.
 */

#include "sim.h"

struct glue {
	struct net *outputs[PART_OUTPUTS];
	u64 shift[2];
};

static void claim_outputs(struct sim *sim, struct glue *glue, const char *stem, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++) {
		glue->outputs[i] = sim_numbered_net(sim, stem, i);
		sim_drive(sim, glue->outputs[i], &glue->outputs[i]->chip, false, false);
	}
}

#define PIN_SER		BIT(1)
#define PIN_SRCLK	BIT(2)
#define PIN_RCLK	BIT(3)

/* A chain of 74HC595s, whose outputs sr0, sr1... stay off until the first latch */
static void hc595_power_up(struct sim *sim, struct part *part)
{
	claim_outputs(sim, (struct glue *)part->state, "sr", PART_OUTPUTS);
}

static void hc595_update(struct sim *sim, struct part *part, u32 before)
{
	struct glue *glue = (struct glue *)part->state;
	u32 rose = part->levels & ~before;
	unsigned int i;

	for (i = 0; rose & PIN_RCLK && i < PART_OUTPUTS; i++) {
		if (glue->outputs[i]->pins)
			sim_drive(sim, glue->outputs[i], &glue->outputs[i]->chip, true,
				  glue->shift[i / 64] >> i % 64 & 1);
	}

	if (rose & PIN_SRCLK) {
		glue->shift[1] = glue->shift[1] << 1 | glue->shift[0] >> 63;
		glue->shift[0] = glue->shift[0] << 1 | !!(before & PIN_SER);
	}
}

#define DECODER_OUTPUTS	32

#define PIN_G		BIT(6)

/* Up to four 74HC138s: while G is low, so is one of dec0, dec1... */
static void hc138_update(struct sim *sim, struct part *part, u32 before)
{
	struct glue *glue = (struct glue *)part->state;
	unsigned int i;

	for (i = 0; i < DECODER_OUTPUTS; i++)
		sim_drive(sim, glue->outputs[i], &glue->outputs[i]->chip, true,
			  part->levels & PIN_G || i != part->levels >> 1);
}

static void hc138_power_up(struct sim *sim, struct part *part)
{
	claim_outputs(sim, (struct glue *)part->state, "dec", DECODER_OUTPUTS);
	hc138_update(sim, part, 0);
}

const struct part_type glue_types[] = {
	{
		.name = "hc595",
		.pin_names = { "VCC", "SER", "SRCLK", "RCLK" },
		.power_up = hc595_power_up,
		.update = hc595_update,
	},
	{
		.name = "hc138",
		.pin_names = { "VCC", "SEL0", "SEL1", "SEL2", "SEL3", "SEL4", "G" },
		.power_up = hc138_power_up,
		.update = hc138_update,
	},
	{ }
};
