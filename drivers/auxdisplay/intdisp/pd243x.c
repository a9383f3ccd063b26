// SPDX-License-Identifier: GPL-2.0-only
/*
 * PD243x, PD353x and PD443x: four 5x7 characters, each with an attribute bit
 */

#include "pd243x.h"

#define PD243X_CELLS		4
#define PD243X_ROM_SIZE		128

#define PD243X_CONTROL		0
/* Digit 0 is the rightmost. */
#define PD243X_CHARACTER(cell)	(BIT(2) | (PD243X_CELLS - 1 - (cell)))

#define PD243X_MARKED		BIT(7)

#define PD243X_BLANK		0
#define PD243X_ATTRIBUTE(mode)	(BIT(4) | (mode) << 2)
#define PD243X_BLINK		BIT(5)
#define PD243X_LAMP_TEST	BIT(6)

/* The sheet gives RST no minimum, so it gets TCLR. It must stay under 1 ms. */
#define PD243X_RESET_NS		PD243X_TCLR_NS

static const struct intdisp_timing pd243x_timing = {
	.setup = 10,		/* TAS, TRS */
	.pulse = 90,		/* TW, which covers TDS */
	.hold = 40,		/* TAH, TDH, TRH, TWS */
	.read_pulse = 200,	/* TR, which covers TDD */
	.read_release = 50,	/* TTRI, TWH */
};

static const struct intdisp_lines pd243x_lines[INTDISP_NUM_SIGNALS] = {
	[INTDISP_DATA] = { 7, 8 },
	[INTDISP_ADDRESS] = { 3, 3 },
	[INTDISP_WR] = { 1, INTDISP_MAX_MODULES },
	[INTDISP_CE] = { 0, INTDISP_MAX_MODULES },
	[INTDISP_SELECT] = { 0, INTDISP_MAX_SELECT },
	[INTDISP_RST] = { 0, 1 },
	[INTDISP_RD] = { 0, 1 },
};

static const struct intdisp_level pd243x_levels[] = {
	{ 0, PD243X_BLANK }, { 2500, 1 }, { 5000, 2 }, { 10000, 3 },
};

static const u8 pd243x_attributes[] = {
	[INTDISP_CURSOR] = PD243X_ATTRIBUTE(0),
	[INTDISP_FLASH] = PD243X_ATTRIBUTE(1),
	[INTDISP_CURSOR_BLINK] = PD243X_ATTRIBUTE(2),
	[INTDISP_CURSOR_ALTERNATE] = PD243X_ATTRIBUTE(3),
};

/* Codes 00-1F; 20-7E are ASCII. */
static const u16 pd243x_rom[] = {
	0x00ec, 0x2191, 0x2192, 0x2193, 0x2190, 0x00bf, 0x00e0, 0x00d8,
	0x00f8, 0x00f2, 0x00f9, 0x00d1, 0x00e7, 0x00ea, 0x00c9, 0x00e9,
	0x00e8, 0x00c6, 0x00e6, 0x00c5, 0x00e5, 0x00c4, 0x00e4, 0x00d6,
	0x00f6, 0x00dc, 0x00fc, 0x2103, 0x2109, 0x00df, 0x00a3, 0x00a5,
};

#define PD243X_CHEQUERBOARD	0x7f
#define MEDIUM_SHADE		0x2592

static bool pd243x_find(u32 cp, u64 *glyph)
{
	*glyph = cp == MEDIUM_SHADE ? PD243X_CHEQUERBOARD : cp;
	if (cp == MEDIUM_SHADE || (cp >= ' ' && cp <= '~'))
		return true;

	for (*glyph = 0; *glyph < ARRAY_SIZE(pd243x_rom); ++*glyph) {
		if (pd243x_rom[*glyph] == cp)
			return true;
	}

	return false;
}

/* Clear is no help, since it fills the memory with a visible character. */
static void pd243x_init(struct intdisp_hw *hw)
{
	struct intdisp_parallel *bus = hw->priv;

	intdisp_parallel_reset(bus, PD243X_RESET_NS, 0);
	/* The chip may have come up with Clear set. */
	intdisp_parallel_update_all(bus, PD243X_CONTROL, PD243X_BLANK);
	intdisp_pins_wait(&hw->pins, PD243X_TCLR_NS);
}

static void pd243x_draw(struct intdisp_hw *hw, const struct intdisp_frame *frame)
{
	u8 codes[INTDISP_MAX_MODULES], controls[INTDISP_MAX_MODULES];
	struct intdisp_parallel *bus = hw->priv;
	unsigned int cell, module;

	memset(controls, frame->level.code | (frame->blink ? PD243X_BLINK : 0) |
	       (frame->lamp_test ? PD243X_LAMP_TEST : 0), hw->modules);

	for (cell = 0; cell < PD243X_CELLS; cell++) {
		for (module = 0; module < hw->modules; module++) {
			unsigned int i = module * PD243X_CELLS + cell;

			codes[module] = frame->glyphs[i] | (frame->effects[i] ? PD243X_MARKED : 0);
			controls[module] |= pd243x_attributes[frame->effects[i]];
		}
		intdisp_parallel_update(bus, PD243X_CHARACTER(cell), codes);
	}

	intdisp_parallel_update(bus, PD243X_CONTROL, controls);
}

static int pd243x_check_read_wiring(struct intdisp_hw *hw)
{
	if (hw->pins.shifted[INTDISP_SHARED] & INTDISP_PIN_DATA)
		return dev_err_probe(hw->dev, -EINVAL,
				     "read-gpios: needs the data lines on GPIOs\n");

	/* Or every module would drive the data lines at once. */
	if (hw->pins.count[INTDISP_CE] < hw->modules && hw->modules > 1 &&
	    !intdisp_wired(hw, INTDISP_SELECT))
		return dev_err_probe(hw->dev, -EINVAL, "read-gpios: needs a CE for each module\n");

	return 0;
}

static int pd243x_probe(struct intdisp_hw *hw)
{
	hw->priv = intdisp_parallel_new(hw, &pd243x_timing);
	if (!hw->priv)
		return -ENOMEM;

	hw->charset.find = pd243x_find;
	hw->charset.rom_size = PD243X_ROM_SIZE;
	hw->charset.rom_reach = PD243X_ROM_SIZE;
	hw->levels = pd243x_levels;
	hw->num_levels = ARRAY_SIZE(pd243x_levels);
	hw->can_darken = true;
	hw->can_blink = true;
	hw->can_lamp_test = true;
	hw->one_effect = true;
	if (hw->pins.count[INTDISP_DATA] == 8)
		hw->effects = GENMASK(INTDISP_CURSOR_ALTERNATE, INTDISP_CURSOR);

	return intdisp_wired(hw, INTDISP_RD) ? pd243x_check_read_wiring(hw) : 0;
}

static const struct intdisp_family pd243x_family = {
	.cells = PD243X_CELLS,
	.lines = pd243x_lines,
	.spi_words = INTDISP_LATCHES(PD243X_CELLS + 2),
	.probe = pd243x_probe,
	.init = pd243x_init,
	.draw = pd243x_draw,
	.self_test = pd243x_self_test,
};

static const struct of_device_id pd243x_of_ids[] = {
	{ .compatible = "siemens,pd2435", .data = &pd243x_family },
	{ .compatible = "siemens,pd2436", .data = &pd243x_family },
	{ .compatible = "siemens,pd2437", .data = &pd243x_family },
	{ .compatible = "siemens,pd3535", .data = &pd243x_family },
	{ .compatible = "siemens,pd3536", .data = &pd243x_family },
	{ .compatible = "siemens,pd3537", .data = &pd243x_family },
	{ .compatible = "siemens,pd4435", .data = &pd243x_family },
	{ .compatible = "siemens,pd4436", .data = &pd243x_family },
	{ .compatible = "siemens,pd4437", .data = &pd243x_family },
	{ }
};
MODULE_DEVICE_TABLE(of, pd243x_of_ids);

static const struct spi_device_id pd243x_spi_ids[] = {
	{ .name = "pd2435" },
	{ .name = "pd2436" },
	{ .name = "pd2437" },
	{ .name = "pd3535" },
	{ .name = "pd3536" },
	{ .name = "pd3537" },
	{ .name = "pd4435" },
	{ .name = "pd4436" },
	{ .name = "pd4437" },
	{ }
};
MODULE_DEVICE_TABLE(spi, pd243x_spi_ids);

static struct intdisp_driver pd243x_driver = {
	.name = "intdisp-pd243x",
	.of_ids = pd243x_of_ids,
	.spi_ids = pd243x_spi_ids,
};
module_intdisp_driver(pd243x_driver);

MODULE_DESCRIPTION("Siemens/OSRAM PD243x/353x/443x Intelligent Display");
MODULE_IMPORT_NS(INTDISP_NS);
MODULE_LICENSE("GPL");
