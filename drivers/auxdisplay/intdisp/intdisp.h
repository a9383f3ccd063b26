/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the core offers a family of Intelligent Displays, and asks of it
 */
#ifndef INTDISP_H
#define INTDISP_H

#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>
#include <linux/types.h>

#include "charset.h"
#include "compat.h"
#include "pins.h"

struct intdisp_hw;
struct regulator;

enum intdisp_effect {
	INTDISP_PLAIN,
	INTDISP_CURSOR,
	/* The rest change with time. */
	INTDISP_FLASH,
	INTDISP_CURSOR_BLINK,
	INTDISP_CURSOR_ALTERNATE,
};

/**
 * struct intdisp_level - a brightness that the part has
 * @permyriad: light output in hundredths of a percent; 0 is dark
 * @code: the family's value for it; the percentage if the part is stepless
 * @setting: if not 0, a percentage that picks this level although another is nearer
 */
struct intdisp_level {
	u16 permyriad;
	u8 code;
	u8 setting;
};

/**
 * struct intdisp_frame - what to show, using only what struct intdisp_hw offers
 * @glyphs: one for each cell, module after module, each from the left
 * @effects: an enum intdisp_effect for each cell
 * @level: the brightness
 * @blink: the whole display blinks; no cell then has an effect that changes with time
 * @lamp_test: light everything; there is then no effect and no @blink
 * @standby: a blank, dark frame before suspend or removal
 */
struct intdisp_frame {
	u64 *glyphs;
	u8 *effects;
	struct intdisp_level level;
	bool blink;
	bool lamp_test;
	bool standby;
};

/* How many lines a signal may have. With @max 0 the part has no such pin. */
struct intdisp_lines {
	u8 min;
	u8 max;
};

/**
 * struct intdisp_family - parts that speak one protocol
 * @cells: characters in a module
 * @lines: the pins, indexed by enum intdisp_signal
 * @spi_lines: replaces @lines for a part that is itself an SPI device. Without
 *	it, a part under an SPI controller sits behind shift registers.
 * @spi_max_hz: the part's fastest clock, with @spi_lines
 * @spi_words: the most SPI words that @init and @draw together send to a module
 * @probe: fills in the rest of struct intdisp_hw. It must not move a pin.
 * @init: brings the chips from any state to one that @draw can start from
 * @draw: sends whatever differs from the last frame
 * @self_test: optional; returns -EIO for a fault. @init follows it.
 *
 * Errors in @init and @draw go to intdisp_pins_fail().
 */
struct intdisp_family {
	unsigned int cells;
	const struct intdisp_lines *lines;
	const struct intdisp_lines *spi_lines;
	unsigned int spi_max_hz;
	unsigned int spi_words;
	int (*probe)(struct intdisp_hw *hw);
	void (*init)(struct intdisp_hw *hw);
	void (*draw)(struct intdisp_hw *hw, const struct intdisp_frame *frame);
	int (*self_test)(struct intdisp_hw *hw);
};

#define INTDISP_NUM_SUPPLIES	2

/**
 * struct intdisp_hw - one display's modules and how they are wired
 * @dev: the platform or SPI device
 * @spi: the same if it is an SPI device, else NULL
 * @family: the protocol
 * @pins: the pins
 * @modules: modules in all
 * @rows: rows of them
 * @select_values: what the select lines carry for each module
 * @supplies: VCC and VLL, each NULL if the device tree has none
 * @supplies_on: how many of them have been switched on
 * @priv: the family's own
 * @charset: the characters
 * @levels: the brightness levels, rising from dark; NULL for just off and on
 * @num_levels: how many
 * @stepless: any percentage is a level
 * @can_darken: a dark level needs no help; otherwise the core sends blanks
 * @can_blink: the chips blink the whole display by themselves
 * @can_lamp_test: the wiring allows a lamp test
 * @lamp_test_ms: if not 0, the core ends the lamp test after this long
 * @effects: BIT() of each effect that the chips show by themselves
 * @one_effect: a module can show only one of them at a time
 *
 * The core fills in everything before @priv, and the family's probe the rest.
 */
struct intdisp_hw {
	struct device *dev;
	struct spi_device *spi;
	const struct intdisp_family *family;
	struct intdisp_pins pins;
	unsigned int modules;
	unsigned int rows;
	u8 select_values[INTDISP_MAX_MODULES];
	struct regulator *supplies[INTDISP_NUM_SUPPLIES];
	unsigned int supplies_on;

	void *priv;
	struct intdisp_charset charset;
	const struct intdisp_level *levels;
	unsigned int num_levels;
	bool stepless;
	bool can_darken;
	bool can_blink;
	bool can_lamp_test;
	unsigned int lamp_test_ms;
	unsigned int effects;
	bool one_effect;
};

static inline bool intdisp_wired(const struct intdisp_hw *hw, enum intdisp_signal signal)
{
	return hw->pins.count[signal];
}

static inline u32 intdisp_all_modules(const struct intdisp_hw *hw)
{
	return GENMASK(hw->modules - 1, 0);
}

/**
 * struct intdisp_driver - binds a family as a platform device and as an SPI device
 * @name: the driver's name on both buses
 * @of_ids: the parts; each entry's data is its struct intdisp_family
 * @spi_ids: the same parts, for the module's SPI aliases
 * @platform: private to the core
 * @spi: private to the core
 */
struct intdisp_driver {
	const char *name;
	const struct of_device_id *of_ids;
	const struct spi_device_id *spi_ids;
	struct platform_driver platform;
	struct spi_driver spi;
};

int intdisp_read_number(struct device *dev, const char *property, u32 min, u32 max, u32 *value);

void intdisp_prepare_driver(struct intdisp_driver *driver);

/* Inline, so that the drivers belong to the family's module */
static inline int intdisp_register_driver(struct intdisp_driver *driver)
{
	int ret;

	intdisp_prepare_driver(driver);
	ret = platform_driver_register(&driver->platform);
	if (ret)
		return ret;

	ret = spi_register_driver(&driver->spi);
	if (ret)
		platform_driver_unregister(&driver->platform);

	return ret;
}

static inline void intdisp_unregister_driver(struct intdisp_driver *driver)
{
	spi_unregister_driver(&driver->spi);
	platform_driver_unregister(&driver->platform);
}

#define module_intdisp_driver(driver) \
	module_driver(driver, intdisp_register_driver, intdisp_unregister_driver)

#endif
