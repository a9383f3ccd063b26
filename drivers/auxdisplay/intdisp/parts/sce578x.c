// SPDX-License-Identifier: GPL-2.0-only
/*
 * SCE578x: eight 5x7 characters, written dot by dot over a serial bus
 */

#include <linux/bitops.h>
#include <linux/overflow.h>
#include <linux/property.h>

#include "../api/driver.h"
#include "../bus/serial.h"

#define SCE578X_CELLS		8

#define SCE578X_ADDRESS(cell)	(0xa0 | (cell))
#define SCE578X_CLEAR		0xc0
#define SCE578X_CONTROL		0xe0
#define SCE578X_POWER_DOWN	0xef

/* The prose has this bit the other way round; the reset state and the example do not. */
#define SCE578X_LOW_CURRENT	BIT(3)
#define SCE578X_PRESCALER	BIT(4)

#define SCE578X_MAX_HZ		5000000

static const struct intdisp_timing sce578x_timing = {
	.half_clock = 100,	/* half TSDCLK, which covers TSDCW, TLDS, TDS and TDH */
	.between = 600,		/* TBL; with eight clocks it makes TWR */
	.reset = 600,		/* TRC */
};

static const struct intdisp_lines sce578x_spi_lines[INTDISP_NUM_SIGNALS] = {
	[INTDISP_LOAD] = { 0, INTDISP_MAX_MODULES },
	[INTDISP_RST] = { 0, 1 },
};

static const struct intdisp_pinout sce578x_pinout = {
	.lines = {
		[INTDISP_DATA] = { 1, 1 },
		[INTDISP_SDCLK] = { 1, 1 },
		[INTDISP_LOAD] = { 1, INTDISP_MAX_MODULES },
		[INTDISP_RST] = { 0, 1 },
	},
	.spi_lines = sce578x_spi_lines,
	.spi_max_hz = SCE578X_MAX_HZ,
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
	{ }
};

/**
 * struct sce578x - one display
 * @timing: of its bus
 * @prescaler: SCE578X_PRESCALER, or 0
 * @level: what the chips have
 * @glyphs: what their RAM holds
 */
struct sce578x {
	struct intdisp_timing timing;
	u8 prescaler;
	struct intdisp_level level;
	u64 glyphs[];
};

static void sce578x_send(struct intdisp_hw *hw, u32 modules, u8 byte)
{
	struct sce578x *sce = hw->priv;

	intdisp_serial_write(&hw->bus, &sce->timing, modules, byte);
}

static void sce578x_set_level(struct intdisp_hw *hw, struct intdisp_level level)
{
	struct sce578x *sce = hw->priv;

	sce578x_send(hw, intdisp_all_modules(&hw->bus),
		     level.permyriad ? SCE578X_CONTROL | sce->prescaler | level.code :
				       SCE578X_POWER_DOWN);
	sce->level = level;
}

static void sce578x_init(struct intdisp_hw *hw)
{
	struct sce578x *sce = hw->priv;

	if (intdisp_wired(&hw->bus, INTDISP_RST)) {
		intdisp_pins_set(&hw->bus.pins, INTDISP_PIN_RST, true, sce->timing.reset);
		intdisp_pins_set(&hw->bus.pins, INTDISP_PIN_RST, false, 0);
	}

	/* Clear lasts until the next byte, so that byte is a control word. */
	sce578x_send(hw, intdisp_all_modules(&hw->bus), SCE578X_CLEAR);
	sce578x_set_level(hw, sce578x_levels[0]);
	memset64(sce->glyphs, 0, hw->bus.modules * SCE578X_CELLS);
}

/* Sends @cell to each module where it differs, stopping after the last row that does. */
static void sce578x_draw_cell(struct intdisp_hw *hw, const struct intdisp_frame *frame,
			      unsigned int cell)
{
	struct sce578x *sce = hw->priv;
	u64 glyphs[INTDISP_MAX_MODULES];
	unsigned int module, other, row;

	for (module = 0; module < hw->bus.modules; module++)
		glyphs[module] = frame->glyphs[module * SCE578X_CELLS + cell];

	for (module = 0; module < hw->bus.modules; module++) {
		u64 glyph = glyphs[module], changes = 0;
		u32 alike = 0;

		if (sce->glyphs[module * SCE578X_CELLS + cell] == glyph)
			continue;

		for (other = module; other < hw->bus.modules; other++) {
			u64 *held = &sce->glyphs[other * SCE578X_CELLS + cell];

			if (glyphs[other] != glyph || *held == glyph)
				continue;
			changes |= *held ^ glyph;
			*held = glyph;
			alike |= BIT(other);
		}

		sce578x_send(hw, alike, SCE578X_ADDRESS(cell));
		for (row = hw->part->font->rows; row > __ffs64(changes) / 8; row--)
			sce578x_send(hw, alike, glyph >> 8 * (row - 1));
	}
}

static void sce578x_draw(struct intdisp_hw *hw, const struct intdisp_frame *frame)
{
	struct intdisp_level level = frame->level;
	struct sce578x *sce = hw->priv;
	unsigned int cell;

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

	sce = devm_kzalloc(hw->bus.dev, struct_size(sce, glyphs, hw->can.cells), GFP_KERNEL);
	if (!sce)
		return -ENOMEM;

	if (device_property_read_bool(hw->bus.dev, "siemens,clock-prescaler"))
		sce->prescaler = SCE578X_PRESCALER;

	hw->priv = sce;
	hw->bus.spi_words = SCE578X_CELLS * (1 + hw->part->font->rows) + 3;
	hw->can.darken = true;

	return intdisp_serial_timing(&hw->bus, hw->part->timing, &sce->timing);
}

static const struct intdisp_protocol sce578x_protocol = {
	.probe = sce578x_probe,
	.init = sce578x_init,
	.draw = sce578x_draw,
};

static const struct intdisp_part sce578x = {
	.protocol = &sce578x_protocol,
	.pinout = &sce578x_pinout,
	.timing = &sce578x_timing,
	.font = &intdisp_font5x7,
	.levels = sce578x_levels,
	.cells = SCE578X_CELLS,
	/* 1.7 W, which is the limit up to 70 degrees. The lamp test keeps well below that. */
	.max_dots = 160,
	.lamp_percent = 40,
};

#define SCE578X_PARTS(id) { \
	id##_ROW("sce5780", "siemens", sce578x), \
	id##_ROW("sce5781", "siemens", sce578x), \
	id##_ROW("sce5782", "siemens", sce578x), \
	id##_ROW("sce5783", "siemens", sce578x), \
	id##_ROW("sce5784", "siemens", sce578x), \
	id##_ROW("sce5785", "siemens", sce578x), \
	{ } \
}

static const struct of_device_id sce578x_of_ids[] = SCE578X_PARTS(INTDISP_OF);
MODULE_DEVICE_TABLE(of, sce578x_of_ids);

static const struct spi_device_id sce578x_spi_ids[] = SCE578X_PARTS(INTDISP_SPI);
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
