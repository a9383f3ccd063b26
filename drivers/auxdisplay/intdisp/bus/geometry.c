// SPDX-License-Identifier: GPL-2.0-only
/*
 * Learns from the device tree how many modules there are and how they are laid out
 */

#include <linux/property.h>

#include "geometry.h"
#include "property.h"
#include "wiring.h"

#define WIDTH		"display-width-chars"
#define HEIGHT		"display-height-chars"
#define SELECT_VALUES	"siemens,select-values"

/* A chain is one eight-cell part by default, and 32 at most. */
#define CHAIN_WIDTH	8
#define CHAIN_CELLS	(CHAIN_WIDTH * INTDISP_MAX_MODULES)

/* Returns how many modules have a line or a number of their own, or 0 if none has. */
static int count_modules(struct intdisp_bus *bus)
{
	const u8 *count = bus->pins.count;
	int strobes = count[INTDISP_WR] ?: count[INTDISP_LOAD];
	int modules = max_t(int, strobes, count[INTDISP_CE]);
	int values;

	if (strobes > 1 && count[INTDISP_CE] > 1 && count[INTDISP_CE] != strobes)
		return dev_err_probe(bus->dev, -EINVAL,
				     "%s: needs a CE for each of the %d WR lines\n",
				     intdisp_signal_property(bus, INTDISP_CE), strobes);

	if (!device_property_present(bus->dev, SELECT_VALUES))
		return bus->memory ? bus->modules : modules > 1 ? modules : 0;

	if (!intdisp_wired(bus, INTDISP_SELECT))
		return dev_err_probe(bus->dev, -EINVAL, "%s: needs select lines\n", SELECT_VALUES);

	values = device_property_count_u32(bus->dev, SELECT_VALUES);
	if (values < 1 || values > INTDISP_MAX_MODULES || (modules > 1 && values != modules))
		return dev_err_probe(bus->dev, -EINVAL,
				     "%s: needs a number for each module, %d at most\n",
				     SELECT_VALUES, INTDISP_MAX_MODULES);

	return values;
}

static int read_select_values(struct intdisp_bus *bus)
{
	unsigned int i, limit = BIT(bus->pins.count[INTDISP_SELECT]);
	u32 values[INTDISP_MAX_MODULES], taken = 0;

	if (bus->modules > limit)
		return dev_err_probe(bus->dev, -EINVAL,
				     "%s: needs more select lines for %u modules\n",
				     intdisp_signal_property(bus, INTDISP_SELECT), bus->modules);

	if (device_property_read_u32_array(bus->dev, SELECT_VALUES, values, bus->modules)) {
		for (i = 0; i < bus->modules; i++)
			values[i] = i;
	}

	for (i = 0; i < bus->modules; i++) {
		if (values[i] >= limit || taken & BIT(values[i]))
			return dev_err_probe(bus->dev, -EINVAL,
					     "%s: needs different numbers below %u\n",
					     SELECT_VALUES, limit);
		taken |= BIT(values[i]);
		bus->select_values[i] = values[i];
	}

	return 0;
}

static int set_chain(struct intdisp_bus *bus, unsigned int across, unsigned int rows,
		     unsigned int cells)
{
	if (across * rows * cells > CHAIN_CELLS)
		return dev_err_probe(bus->dev, -EINVAL, "%s: needs to make %d cells at most\n",
				     HEIGHT, CHAIN_CELLS);

	bus->modules = across * rows;
	bus->rows = rows;
	return 0;
}

/* A module has @cells characters. */
int intdisp_read_geometry(struct intdisp_bus *bus, unsigned int cells)
{
	u32 width = 0, height = 1;
	int modules, ret;

	ret = intdisp_read_number(bus->dev, WIDTH, cells,
				  bus->pinout->chained ? CHAIN_CELLS : cells * INTDISP_MAX_MODULES,
				  &width);
	if (ret)
		return ret;
	if (width % cells)
		return dev_err_probe(bus->dev, -EINVAL,
				     "%s: needs a multiple of %u\n", WIDTH, cells);

	ret = intdisp_read_number(bus->dev, HEIGHT, 1, INTDISP_MAX_MODULES, &height);
	if (ret)
		return ret;

	if (bus->pinout->chained)
		return set_chain(bus, (width ?: CHAIN_WIDTH) / cells, height, cells);

	modules = count_modules(bus);
	if (modules < 0)
		return modules;
	/* A decoder need not have a module on every output. */
	if (!modules && width && intdisp_wired(bus, INTDISP_SELECT))
		modules = width / cells * height;
	if (!modules)
		modules = BIT(bus->pins.count[INTDISP_SELECT]);

	if (modules % height)
		return dev_err_probe(bus->dev, -EINVAL,
				     "%s: needs to divide the module count, %d\n", HEIGHT, modules);
	if (width && width != modules / height * cells)
		return dev_err_probe(bus->dev, -EINVAL,
				     "%s: needs to be %u for the modules wired\n",
				     WIDTH, modules / height * cells);

	bus->modules = modules;
	bus->rows = height;

	return intdisp_wired(bus, INTDISP_SELECT) ? read_select_values(bus) : 0;
}
