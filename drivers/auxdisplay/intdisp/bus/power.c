// SPDX-License-Identifier: GPL-2.0-only
/*
 * The optional supplies
 */

#include <linux/regulator/consumer.h>

#include "power.h"

/* The logic comes up before the LEDs and goes down after them. */
static const char * const supply_names[INTDISP_NUM_SUPPLIES] = { "vcc", "vll" };

int intdisp_power_on(struct intdisp_bus *bus)
{
	for (; bus->supplies_on < INTDISP_NUM_SUPPLIES; bus->supplies_on++) {
		struct regulator *supply = bus->supplies[bus->supplies_on];
		int ret = supply ? regulator_enable(supply) : 0;

		if (ret)
			return ret;
	}

	return 0;
}

static void disable_supplies(void *data)
{
	struct intdisp_bus *bus = data;

	while (bus->supplies_on) {
		struct regulator *supply = bus->supplies[--bus->supplies_on];

		if (supply)
			regulator_disable(supply);
	}
}

/* Returns true if that let go of the pins, and yet VCC is still on. */
bool intdisp_power_off(struct intdisp_bus *bus)
{
	struct regulator *vcc = bus->supplies_on ? bus->supplies[0] : NULL;

	/* First, since a high input can latch up a chip whose supply is falling. */
	if (vcc)
		intdisp_pins_let_go(&bus->pins);
	disable_supplies(bus);

	return vcc && regulator_is_enabled(vcc) > 0;
}

/* Leaves the supplies on, since they must come up before any pin is driven. */
int intdisp_get_supplies(struct intdisp_bus *bus)
{
	unsigned int i;
	int ret;

	for (i = 0; i < INTDISP_NUM_SUPPLIES; i++) {
		struct regulator *supply = devm_regulator_get_optional(bus->dev, supply_names[i]);

		if (!IS_ERR(supply))
			bus->supplies[i] = supply;
		else if (PTR_ERR(supply) != -ENODEV)
			return dev_err_probe(bus->dev, PTR_ERR(supply),
					     "%s-supply: needs a regulator\n",
					     supply_names[i]);
	}

	ret = devm_add_action_or_reset(bus->dev, disable_supplies, bus);
	if (ret)
		return ret;

	ret = intdisp_power_on(bus);
	if (ret)
		return dev_err_probe(bus->dev, ret, "%s-supply: needs to switch on\n",
				     supply_names[bus->supplies_on]);

	return 0;
}
