// SPDX-License-Identifier: GPL-2.0-only
/*
 * DL2416T: four 16-segment characters with a cursor memory
 */

#include <linux/property.h>
#include <linux/pwm.h>

#include "parallel.h"

#define DL2416_CELLS		4
#define DL2416_ROM_SIZE		128

/* Digit 0 is the rightmost. */
#define DL2416_CHARACTER(cell)	(DL2416_CELLS - 1 - (cell))
#define DL2416_CURSOR(cell)	(INTDISP_REG_CU | DL2416_CHARACTER(cell))

#define DL2416_TCLR_NS		1000
#define DL2416_TCLRD_NS		1000

/* Four lit cursors are rated for 60 s. */
#define DL2416_LAMP_TEST_MS	30000
/* Dimming below 2.5 kHz beats against the multiplexing. */
#define DL2416_MAX_PERIOD_NS	400000

static const struct intdisp_timing dl2416_timing = {
	.setup = 10,	/* TAS, TCUS */
	.pulse = 90,	/* TW, which covers TDS */
	.hold = 40,	/* TAH, TDH, TCUH */
};

static const struct intdisp_lines dl2416_lines[INTDISP_NUM_SIGNALS] = {
	/* The part has no D7, but a board made for its relatives may. */
	[INTDISP_DATA] = { 7, 8 },
	[INTDISP_ADDRESS] = { 2, 2 },
	[INTDISP_WR] = { 1, INTDISP_MAX_MODULES },
	[INTDISP_CE] = { 0, INTDISP_MAX_MODULES },
	[INTDISP_SELECT] = { 0, INTDISP_MAX_SELECT },
	[INTDISP_RST] = { 0, 1 },
	[INTDISP_CU] = { 0, 1 },
	[INTDISP_CUE] = { 0, 1 },
	[INTDISP_BL] = { 0, 1 },
};

/**
 * struct dl2416 - one display
 * @bus: its bus
 * @pwm: on BL, or NULL
 * @duty: the percentage that the PWM has, or -1 if unknown
 */
struct dl2416 {
	struct intdisp_parallel *bus;
	struct pwm_device *pwm;
	int duty;
};

static bool dl2416_find(u32 cp, u64 *glyph)
{
	*glyph = cp;

	return cp >= ' ' && cp <= '_';
}

static void dl2416_init(struct intdisp_hw *hw)
{
	struct dl2416 *dl = hw->priv;

	dl->duty = -1;
	intdisp_parallel_reset(dl->bus, DL2416_TCLR_NS, DL2416_TCLRD_NS);
}

/* BL is active low, so the duty cycle is the brightness. */
static void dl2416_dim(struct intdisp_hw *hw, const struct intdisp_frame *frame)
{
	struct dl2416 *dl = hw->priv;
	struct pwm_state state;

	if (dl->duty == frame->level.code && !frame->standby)
		return;
	dl->duty = frame->level.code;

	pwm_init_state(dl->pwm, &state);
	pwm_set_relative_duty_cycle(&state, dl->duty, 100);
	/* A stopped PWM may rest at either level, but a running one can block suspend. */
	state.enabled = !frame->standby;
	intdisp_pins_fail(&hw->pins, pwm_apply_might_sleep(dl->pwm, &state));
}

static void dl2416_draw(struct intdisp_hw *hw, const struct intdisp_frame *frame)
{
	struct dl2416 *dl = hw->priv;
	u8 codes[INTDISP_MAX_MODULES], cursors[INTDISP_MAX_MODULES];
	unsigned int cell, module;

	for (cell = 0; cell < DL2416_CELLS; cell++) {
		for (module = 0; module < hw->modules; module++) {
			unsigned int i = module * DL2416_CELLS + cell;

			codes[module] = frame->glyphs[i];
			/* D0 alone: the HDLx-2416 takes D1-D6 as brightness and blanking. */
			cursors[module] = frame->lamp_test || frame->effects[i] == INTDISP_CURSOR;
		}

		intdisp_parallel_update(dl->bus, DL2416_CHARACTER(cell), codes);
		if (intdisp_wired(hw, INTDISP_CU))
			intdisp_parallel_update(dl->bus, DL2416_CURSOR(cell), cursors);
	}

	/* Without CU the cursor memory stays random, so it must stay hidden. */
	if (intdisp_wired(hw, INTDISP_CUE))
		intdisp_pins_set(&hw->pins, INTDISP_PIN_CUE, intdisp_wired(hw, INTDISP_CU), 0);

	if (dl->pwm)
		dl2416_dim(hw, frame);
	else if (intdisp_wired(hw, INTDISP_BL))
		intdisp_pins_set(&hw->pins, INTDISP_PIN_BL, !frame->level.permyriad, 0);
}

static int dl2416_get_pwm(struct intdisp_hw *hw, struct dl2416 *dl)
{
	struct pwm_state state;

	if (intdisp_wired(hw, INTDISP_BL))
		return dev_err_probe(hw->dev, -EINVAL, "pwms: needs BL to have no other line\n");

	dl->pwm = devm_pwm_get(hw->dev, NULL);
	if (IS_ERR(dl->pwm))
		return dev_err_probe(hw->dev, PTR_ERR(dl->pwm), "pwms: needs a free PWM\n");

	pwm_init_state(dl->pwm, &state);
	if (!state.period || state.period > DL2416_MAX_PERIOD_NS)
		return dev_err_probe(hw->dev, -EINVAL, "pwms: needs a period of %d ns or less\n",
				     DL2416_MAX_PERIOD_NS);

	return 0;
}

static int dl2416_probe(struct intdisp_hw *hw)
{
	struct dl2416 *dl = devm_kzalloc(hw->dev, sizeof(*dl), GFP_KERNEL);

	if (!dl)
		return -ENOMEM;

	dl->bus = intdisp_parallel_new(hw, &dl2416_timing);
	if (!dl->bus)
		return -ENOMEM;

	hw->priv = dl;
	hw->charset.find = dl2416_find;
	hw->charset.rom_size = DL2416_ROM_SIZE;
	hw->charset.rom_reach = DL2416_ROM_SIZE;
	hw->stepless = device_property_present(hw->dev, "pwms");
	hw->can_darken = hw->stepless || intdisp_wired(hw, INTDISP_BL);
	if (intdisp_wired(hw, INTDISP_CU)) {
		hw->effects = BIT(INTDISP_CURSOR);
		hw->can_lamp_test = true;
		hw->lamp_test_ms = DL2416_LAMP_TEST_MS;
	}

	return hw->stepless ? dl2416_get_pwm(hw, dl) : 0;
}

static const struct intdisp_family dl2416_family = {
	.cells = DL2416_CELLS,
	.lines = dl2416_lines,
	.spi_words = INTDISP_LATCHES(2 * DL2416_CELLS),
	.probe = dl2416_probe,
	.init = dl2416_init,
	.draw = dl2416_draw,
};

static const struct of_device_id dl2416_of_ids[] = {
	{ .compatible = "siemens,dl2416t", .data = &dl2416_family },
	{ }
};
MODULE_DEVICE_TABLE(of, dl2416_of_ids);

static const struct spi_device_id dl2416_spi_ids[] = {
	{ .name = "dl2416t" },
	{ }
};
MODULE_DEVICE_TABLE(spi, dl2416_spi_ids);

static struct intdisp_driver dl2416_driver = {
	.name = "intdisp-dl2416",
	.of_ids = dl2416_of_ids,
	.spi_ids = dl2416_spi_ids,
};
module_intdisp_driver(dl2416_driver);

MODULE_DESCRIPTION("Siemens/OSRAM DL2416T Intelligent Display");
MODULE_IMPORT_NS(INTDISP_NS);
MODULE_LICENSE("GPL");
