// SPDX-License-Identifier: GPL-2.0-only
/*
 * SCE578x: eight 5x7 characters, written dot by dot over a serial bus
 */

#include <linux/bitops.h>
#include <linux/overflow.h>
#include <linux/property.h>

#include "font5x7.h"
#include "serial.h"

#define SCE578X_CELLS		8

#define SCE578X_ADDRESS(cell)	(0xa0 | (cell))
#define SCE578X_CLEAR		0xc0
#define SCE578X_CONTROL		0xe0
#define SCE578X_POWER_DOWN	0xef

/* The prose has this bit the other way round; the reset state and the example do not. */
#define SCE578X_LOW_CURRENT	BIT(3)
#define SCE578X_PRESCALER	BIT(4)

#define SCE578X_TRC_NS		600
#define SCE578X_MAX_HZ		5000000
#define SCE578X_MIN_HZ		100000

static const struct intdisp_serial_timing sce578x_timing = {
	.half_clock = 100,	/* half TSDCLK, which covers TSDCW, TLDS, TDS and TDH */
	.between = 600,		/* TBL; with eight clocks it makes TWR */
};

static const struct intdisp_lines sce578x_lines[INTDISP_NUM_SIGNALS] = {
	[INTDISP_DATA] = { 1, 1 },
	[INTDISP_SDCLK] = { 1, 1 },
	[INTDISP_LOAD] = { 1, INTDISP_MAX_MODULES },
	[INTDISP_RST] = { 0, 1 },
};

static const struct intdisp_lines sce578x_spi_lines[INTDISP_NUM_SIGNALS] = {
	[INTDISP_LOAD] = { 0, INTDISP_MAX_MODULES },
	[INTDISP_RST] = { 0, 1 },
};

static const struct intdisp_level sce578x_levels[] = {
	{ 0, SCE578X_LOW_CURRENT | 7 },
	{ 83, SCE578X_LOW_CURRENT | 6 },
	{ 163, SCE578X_LOW_CURRENT | 5 },
	/* Both 2 % and 3 % are a shade nearer another level. */
	{ 250, SCE578X_LOW_CURRENT | 4, .setting = 3 },
	{ 338, SCE578X_LOW_CURRENT | 3 },
	{ 500, SCE578X_LOW_CURRENT | 2 },
	{ 660, 6 },
	{ 663, SCE578X_LOW_CURRENT | 1 },
	{ 1250, SCE578X_LOW_CURRENT | 0 },
	{ 1300, 5 }, { 2000, 4 }, { 2700, 3 }, { 4000, 2 }, { 5300, 1 }, { 10000, 0 },
};

/* Any brighter, and all 280 dots would come near the 1.7 W limit. */
static const struct intdisp_level sce578x_lamp_test_level = { 4000, 2 };

/**
 * struct sce578x - one display
 * @timing: of its bus
 * @prescaler: SCE578X_PRESCALER, or 0
 * @level: what the chips have
 * @glyphs: what their RAM holds
 */
struct sce578x {
	struct intdisp_serial_timing timing;
	u8 prescaler;
	struct intdisp_level level;
	u64 glyphs[];
};

static void sce578x_send(struct intdisp_hw *hw, u32 modules, u8 byte)
{
	struct sce578x *sce = hw->priv;

	intdisp_serial_write(hw, &sce->timing, modules, byte);
}

static void sce578x_set_level(struct intdisp_hw *hw, struct intdisp_level level)
{
	struct sce578x *sce = hw->priv;

	sce578x_send(hw, intdisp_all_modules(hw),
		     level.permyriad ? SCE578X_CONTROL | sce->prescaler | level.code :
				       SCE578X_POWER_DOWN);
	sce->level = level;
}

static void sce578x_init(struct intdisp_hw *hw)
{
	struct sce578x *sce = hw->priv;

	if (intdisp_wired(hw, INTDISP_RST)) {
		intdisp_pins_set(&hw->pins, INTDISP_PIN_RST, true, SCE578X_TRC_NS);
		intdisp_pins_set(&hw->pins, INTDISP_PIN_RST, false, 0);
	}

	/* Clear lasts until the next byte, so that byte is a control word. */
	sce578x_send(hw, intdisp_all_modules(hw), SCE578X_CLEAR);
	sce578x_set_level(hw, sce578x_levels[0]);
	memset64(sce->glyphs, 0, hw->modules * SCE578X_CELLS);
}

/* Sends @cell to each module where it differs, stopping after the last row that does. */
static void sce578x_draw_cell(struct intdisp_hw *hw, const struct intdisp_frame *frame,
			      unsigned int cell)
{
	struct sce578x *sce = hw->priv;
	u64 glyphs[INTDISP_MAX_MODULES];
	unsigned int module, other, row;

	for (module = 0; module < hw->modules; module++)
		glyphs[module] = frame->lamp_test ? INTDISP_ALL_DOTS :
						    frame->glyphs[module * SCE578X_CELLS + cell];

	for (module = 0; module < hw->modules; module++) {
		u64 glyph = glyphs[module], changes = 0;
		u32 alike = 0;

		if (sce->glyphs[module * SCE578X_CELLS + cell] == glyph)
			continue;

		for (other = module; other < hw->modules; other++) {
			u64 *held = &sce->glyphs[other * SCE578X_CELLS + cell];

			if (glyphs[other] != glyph || *held == glyph)
				continue;
			changes |= *held ^ glyph;
			*held = glyph;
			alike |= BIT(other);
		}

		sce578x_send(hw, alike, SCE578X_ADDRESS(cell));
		for (row = INTDISP_DOT_ROWS; row > __ffs64(changes) / 8; row--)
			sce578x_send(hw, alike, glyph >> 8 * (row - 1));
	}
}

static void sce578x_draw(struct intdisp_hw *hw, const struct intdisp_frame *frame)
{
	struct intdisp_level level = frame->lamp_test ? sce578x_lamp_test_level : frame->level;
	struct sce578x *sce = hw->priv;
	unsigned int cell;

	/* Dim first and brighten last, so that the lamp test never runs at full power. */
	if (level.permyriad < sce->level.permyriad)
		sce578x_set_level(hw, level);

	for (cell = 0; cell < SCE578X_CELLS; cell++)
		sce578x_draw_cell(hw, frame, cell);

	if (level.permyriad > sce->level.permyriad)
		sce578x_set_level(hw, level);
}

static int sce578x_probe(struct intdisp_hw *hw)
{
	struct sce578x *sce;
	u32 hz = SCE578X_MAX_HZ;
	int ret;

	ret = intdisp_read_number(hw->dev, "clock-frequency", SCE578X_MIN_HZ, SCE578X_MAX_HZ, &hz);
	if (ret)
		return ret;

	sce = devm_kzalloc(hw->dev, struct_size(sce, glyphs, hw->modules * SCE578X_CELLS),
			   GFP_KERNEL);
	if (!sce)
		return -ENOMEM;

	/* Below 4.5 V the sheet gives no timing, so a slower clock stretches all of it. */
	sce->timing.half_clock = DIV_ROUND_UP(sce578x_timing.half_clock * SCE578X_MAX_HZ, hz);
	sce->timing.between = DIV_ROUND_UP(sce578x_timing.between * (u32)SCE578X_MAX_HZ, hz);
	if (device_property_read_bool(hw->dev, "siemens,clock-prescaler"))
		sce->prescaler = SCE578X_PRESCALER;

	hw->priv = sce;
	hw->charset.find = intdisp_font5x7_find;
	hw->levels = sce578x_levels;
	hw->num_levels = ARRAY_SIZE(sce578x_levels);
	hw->can_darken = true;
	hw->can_lamp_test = true;

	return 0;
}

static const struct intdisp_family sce578x_family = {
	.cells = SCE578X_CELLS,
	.lines = sce578x_lines,
	.spi_lines = sce578x_spi_lines,
	.spi_max_hz = SCE578X_MAX_HZ,
	.spi_words = SCE578X_CELLS * (1 + INTDISP_DOT_ROWS) + 3,
	.probe = sce578x_probe,
	.init = sce578x_init,
	.draw = sce578x_draw,
};

static const struct of_device_id sce578x_of_ids[] = {
	{ .compatible = "siemens,sce5780", .data = &sce578x_family },
	{ .compatible = "siemens,sce5781", .data = &sce578x_family },
	{ .compatible = "siemens,sce5782", .data = &sce578x_family },
	{ .compatible = "siemens,sce5783", .data = &sce578x_family },
	{ .compatible = "siemens,sce5784", .data = &sce578x_family },
	{ .compatible = "siemens,sce5785", .data = &sce578x_family },
	{ }
};
MODULE_DEVICE_TABLE(of, sce578x_of_ids);

static const struct spi_device_id sce578x_spi_ids[] = {
	{ .name = "sce5780" },
	{ .name = "sce5781" },
	{ .name = "sce5782" },
	{ .name = "sce5783" },
	{ .name = "sce5784" },
	{ .name = "sce5785" },
	{ }
};
MODULE_DEVICE_TABLE(spi, sce578x_spi_ids);

static struct intdisp_driver sce578x_driver = {
	.name = "intdisp-sce578x",
	.of_ids = sce578x_of_ids,
	.spi_ids = sce578x_spi_ids,
};
module_intdisp_driver(sce578x_driver);

MODULE_DESCRIPTION("Siemens/OSRAM SCE578x Intelligent Display");
MODULE_IMPORT_NS(INTDISP_NS);
MODULE_LICENSE("GPL");
