// SPDX-License-Identifier: GPL-2.0-only
/*
 * PDSP211x (5x7) and PLCD558x (5x5): eight characters with a flash memory
 */

#include "parallel.h"

#define PDSP211X_CELLS		8
#define PDSP211X_ROM_SIZE	256

#define PDSP211X_CONTROL	0
#define PDSP211X_CHARACTER(cell)	(BIT(3) | (cell))
/* A3 does not matter here; high, it need not move. */
#define PDSP211X_FLASH_BIT(cell)	(INTDISP_REG_FL | BIT(3) | (cell))

#define PDSP211X_BLANK		7
#define PDSP211X_FLASH		BIT(3)
#define PDSP211X_BLINK		BIT(4)
#define PDSP211X_LAMP_TEST	BIT(6)

#define PDSP211X_TRC_NS		300
#define PDSP211X_AFTER_RESET_NS	300	/* note 1 to Trc */
#define PDSP211X_TCLR_NS	3000

static const struct intdisp_timing pdsp211x_timing = {
	.setup = 10,	/* Tas */
	.pulse = 100,	/* Tw, which covers Tds */
	.hold = 20,	/* Tah, Tdh; with Tas it makes Tbw */
};

static const struct intdisp_lines pdsp211x_lines[INTDISP_NUM_SIGNALS] = {
	[INTDISP_DATA] = { 7, 8 },
	[INTDISP_ADDRESS] = { 3, 4 },
	[INTDISP_WR] = { 1, INTDISP_MAX_MODULES },
	[INTDISP_CE] = { 0, INTDISP_MAX_MODULES },
	[INTDISP_SELECT] = { 0, INTDISP_MAX_SELECT },
	[INTDISP_RST] = { 0, 1 },
	[INTDISP_FL] = { 0, 1 },
};

static const struct intdisp_level pdsp211x_levels[] = {
	{ 0, PDSP211X_BLANK }, { 1300, 6 }, { 2000, 5 }, { 2700, 4 },
	{ 4000, 3 }, { 5300, 2 }, { 8000, 1 }, { 10000, 0 },
};

/* No chart of the rest of the ROM is known, and it is mask-programmable. */
static bool pdsp211x_find(u32 cp, u64 *glyph)
{
	*glyph = cp;

	return cp >= ' ' && cp <= '~';
}

/* With A3 tied high the control word keeps its reset value. */
static bool pdsp211x_has_control(const struct intdisp_hw *hw)
{
	return hw->pins.count[INTDISP_ADDRESS] == 4;
}

static void pdsp211x_init(struct intdisp_hw *hw)
{
	struct intdisp_parallel *bus = hw->priv;

	intdisp_parallel_reset(bus, PDSP211X_TRC_NS, PDSP211X_AFTER_RESET_NS);
	if (!pdsp211x_has_control(hw))
		return;

	/* Dark while the memory is filled. Without a reset, Clear may have been set. */
	intdisp_parallel_update_all(bus, PDSP211X_CONTROL, PDSP211X_BLANK);
	if (!intdisp_wired(hw, INTDISP_RST))
		intdisp_pins_wait(&hw->pins, PDSP211X_TCLR_NS);
}

static void pdsp211x_draw(struct intdisp_hw *hw, const struct intdisp_frame *frame)
{
	struct intdisp_parallel *bus = hw->priv;
	u8 values[INTDISP_MAX_MODULES], control = frame->level.code;
	unsigned int cell, module;

	for (cell = 0; cell < PDSP211X_CELLS; cell++) {
		for (module = 0; module < hw->modules; module++)
			values[module] = frame->glyphs[module * PDSP211X_CELLS + cell];
		intdisp_parallel_update(bus, PDSP211X_CHARACTER(cell), values);
	}

	/* The flash memory matters only while it is enabled. */
	if (memchr(frame->effects, INTDISP_FLASH, hw->modules * PDSP211X_CELLS)) {
		control |= PDSP211X_FLASH;
		for (cell = 0; cell < PDSP211X_CELLS; cell++) {
			for (module = 0; module < hw->modules; module++)
				values[module] = !!frame->effects[module * PDSP211X_CELLS + cell];
			intdisp_parallel_update(bus, PDSP211X_FLASH_BIT(cell), values);
		}
	}

	if (frame->blink)
		control |= PDSP211X_BLINK;
	if (frame->lamp_test)
		control |= PDSP211X_LAMP_TEST;
	if (pdsp211x_has_control(hw))
		intdisp_parallel_update_all(bus, PDSP211X_CONTROL, control);
}

static int pdsp211x_probe(struct intdisp_hw *hw)
{
	hw->priv = intdisp_parallel_new(hw, &pdsp211x_timing);
	if (!hw->priv)
		return -ENOMEM;

	hw->charset.find = pdsp211x_find;
	hw->charset.rom_size = PDSP211X_ROM_SIZE;
	hw->charset.rom_reach = BIT(hw->pins.count[INTDISP_DATA]);
	if (!pdsp211x_has_control(hw))
		return 0;

	hw->levels = pdsp211x_levels;
	hw->num_levels = ARRAY_SIZE(pdsp211x_levels);
	hw->can_darken = true;
	hw->can_blink = true;
	hw->can_lamp_test = true;
	if (intdisp_wired(hw, INTDISP_FL))
		hw->effects = BIT(INTDISP_FLASH);

	return 0;
}

static const struct intdisp_family pdsp211x_family = {
	.cells = PDSP211X_CELLS,
	.lines = pdsp211x_lines,
	.spi_words = INTDISP_LATCHES(2 * PDSP211X_CELLS + 2),
	.probe = pdsp211x_probe,
	.init = pdsp211x_init,
	.draw = pdsp211x_draw,
};

static const struct of_device_id pdsp211x_of_ids[] = {
	{ .compatible = "siemens,pdsp2110", .data = &pdsp211x_family },
	{ .compatible = "siemens,pdsp2111", .data = &pdsp211x_family },
	{ .compatible = "siemens,pdsp2112", .data = &pdsp211x_family },
	{ .compatible = "siemens,pdsp2113", .data = &pdsp211x_family },
	{ .compatible = "siemens,pdsp2114", .data = &pdsp211x_family },
	{ .compatible = "siemens,plcd5580", .data = &pdsp211x_family },
	{ .compatible = "siemens,plcd5581", .data = &pdsp211x_family },
	{ .compatible = "siemens,plcd5582", .data = &pdsp211x_family },
	{ .compatible = "siemens,plcd5583", .data = &pdsp211x_family },
	{ .compatible = "siemens,plcd5584", .data = &pdsp211x_family },
	{ }
};
MODULE_DEVICE_TABLE(of, pdsp211x_of_ids);

static const struct spi_device_id pdsp211x_spi_ids[] = {
	{ .name = "pdsp2110" },
	{ .name = "pdsp2111" },
	{ .name = "pdsp2112" },
	{ .name = "pdsp2113" },
	{ .name = "pdsp2114" },
	{ .name = "plcd5580" },
	{ .name = "plcd5581" },
	{ .name = "plcd5582" },
	{ .name = "plcd5583" },
	{ .name = "plcd5584" },
	{ }
};
MODULE_DEVICE_TABLE(spi, pdsp211x_spi_ids);

static struct intdisp_driver pdsp211x_driver = {
	.name = "intdisp-pdsp211x",
	.of_ids = pdsp211x_of_ids,
	.spi_ids = pdsp211x_spi_ids,
};
module_intdisp_driver(pdsp211x_driver);

MODULE_DESCRIPTION("Siemens/OSRAM PDSP211x and PLCD558x Intelligent Display");
MODULE_IMPORT_NS(INTDISP_NS);
MODULE_LICENSE("GPL");
