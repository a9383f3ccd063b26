// SPDX-License-Identifier: GPL-2.0-only
/*
 * DL2416T: four 16-segment characters with a cursor memory
 */

#include <linux/property.h>
#include <linux/pwm.h>

#include "../api/driver.h"
#include "../bus/parallel.h"

#define DL2416_CELLS		4

/* Digit 0 is the rightmost. */
#define DL2416_CHARACTER(cell)	(DL2416_CELLS - 1 - (cell))
#define DL2416_CURSOR(cell)	(INTDISP_REG_CU | DL2416_CHARACTER(cell))

/* Dimming below 2.5 kHz beats against the multiplexing. */
#define DL2416_MAX_PERIOD_NS	400000

static const struct intdisp_timing dl2416_timing = {
	.setup = 10,	/* TAS, TCUS */
	.pulse = 90,	/* TW, which covers TDS */
	.hold = 40,	/* TAH, TDH, TCUH */
	.reset = 1000,	/* TCLR */
	.recovery = 1000,	/* TCLRD */
};

static const struct intdisp_pinout dl2416_pinout = {
	.lines = {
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
	},
};

/**
 * struct dl2416 - one display
 * @par: its bus
 * @pwm: on BL, or NULL
 * @duty: the percentage that the PWM has, or -1 if unknown
 */
struct dl2416 {
	struct intdisp_parallel *par;
	struct pwm_device *pwm;
	int duty;
};

static void dl2416_init(struct intdisp_hw *hw)
{
	struct dl2416 *dl = hw->priv;

	dl->duty = -1;
	intdisp_parallel_reset(dl->par);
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
	intdisp_pins_fail(&hw->bus.pins, pwm_apply_might_sleep(dl->pwm, &state));
}

static void dl2416_draw(struct intdisp_hw *hw, const struct intdisp_frame *frame)
{
	struct dl2416 *dl = hw->priv;
	u8 codes[INTDISP_MAX_MODULES], cursors[INTDISP_MAX_MODULES];
	unsigned int cell, module;

	for (cell = 0; cell < DL2416_CELLS; cell++) {
		for (module = 0; module < hw->bus.modules; module++) {
			unsigned int i = module * DL2416_CELLS + cell;

			codes[module] = frame->glyphs[i];
			/* D0 alone: the HDLx-2416 takes D1-D6 as brightness and blanking. */
			cursors[module] = frame->lamp_test || frame->effects[i] == INTDISP_CURSOR;
		}

		intdisp_parallel_update(dl->par, DL2416_CHARACTER(cell), codes);
		if (intdisp_wired(&hw->bus, INTDISP_CU))
			intdisp_parallel_update(dl->par, DL2416_CURSOR(cell), cursors);
	}

	/* Without CU the cursor memory stays random, so it must stay hidden. */
	if (intdisp_wired(&hw->bus, INTDISP_CUE))
		intdisp_pins_set(&hw->bus.pins, INTDISP_PIN_CUE,
				 intdisp_wired(&hw->bus, INTDISP_CU), 0);

	if (dl->pwm)
		dl2416_dim(hw, frame);
	else if (intdisp_wired(&hw->bus, INTDISP_BL))
		intdisp_pins_set(&hw->bus.pins, INTDISP_PIN_BL, !frame->level.permyriad, 0);
}

static int dl2416_get_pwm(struct intdisp_hw *hw, struct dl2416 *dl)
{
	struct pwm_state state;

	if (intdisp_wired(&hw->bus, INTDISP_BL))
		return dev_err_probe(hw->bus.dev, -EINVAL,
				     "pwms: needs BL to have no other line\n");

	dl->pwm = devm_pwm_get(hw->bus.dev, NULL);
	if (IS_ERR(dl->pwm))
		return dev_err_probe(hw->bus.dev, PTR_ERR(dl->pwm), "pwms: needs a free PWM\n");

	pwm_init_state(dl->pwm, &state);
	if (!state.period || state.period > DL2416_MAX_PERIOD_NS)
		return dev_err_probe(hw->bus.dev, -EINVAL,
				     "pwms: needs a period of %d ns or less\n",
				     DL2416_MAX_PERIOD_NS);

	return 0;
}

static int dl2416_probe(struct intdisp_hw *hw)
{
	struct dl2416 *dl = devm_kzalloc(hw->bus.dev, sizeof(*dl), GFP_KERNEL);

	if (!dl)
		return -ENOMEM;

	dl->par = intdisp_parallel_new(&hw->bus, hw->part->timing);
	if (!dl->par)
		return -ENOMEM;

	hw->priv = dl;
	hw->bus.spi_words = INTDISP_LATCHES(2 * DL2416_CELLS);
	hw->can.stepless = device_property_present(hw->bus.dev, "pwms");
	hw->can.darken = hw->can.stepless || intdisp_wired(&hw->bus, INTDISP_BL);
	if (intdisp_wired(&hw->bus, INTDISP_CU)) {
		hw->can.effects = BIT(INTDISP_CURSOR);
		hw->can.lamp_test = true;
		hw->can.cursors_heat = hw->part->cursors_ms;
	}

	return hw->can.stepless ? dl2416_get_pwm(hw, dl) : 0;
}

static const struct intdisp_protocol dl2416_protocol = {
	.probe = dl2416_probe,
	.init = dl2416_init,
	.draw = dl2416_draw,
};

static const struct intdisp_rom segment_rom = { .size = 128, .last_ascii = '_' };

static const struct intdisp_part dl2416t = {
	.protocol = &dl2416_protocol,
	.pinout = &dl2416_pinout,
	.timing = &dl2416_timing,
	.rom = &segment_rom,
	.cells = DL2416_CELLS,
	/* Four lit cursors are rated for 60 s. */
	.cursors_ms = 30000,
};

#define DL2416_PARTS(id) { \
	id##_ROW("dl2416t", "siemens", dl2416t), \
	{ } \
}

static const struct of_device_id dl2416_of_ids[] = DL2416_PARTS(INTDISP_OF);
MODULE_DEVICE_TABLE(of, dl2416_of_ids);

static const struct spi_device_id dl2416_spi_ids[] = DL2416_PARTS(INTDISP_SPI);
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
