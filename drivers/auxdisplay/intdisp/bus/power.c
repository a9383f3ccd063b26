// SPDX-License-Identifier: GPL-2.0-only
/*
 * The optional supplies, and the PWM on BL
 */

#include <linux/pwm.h>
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

/* BL is active low, so the duty cycle is the brightness. */
int intdisp_dim(struct intdisp_bus *bus, unsigned int percent, bool running)
{
	struct pwm_state state;

	pwm_init_state(bus->pwm, &state);
	pwm_set_relative_duty_cycle(&state, percent, 100);
	/* A stopped PWM may rest high, which a part with no supply cannot bear. */
	state.enabled = running || intdisp_has_vcc(bus);

	return pwm_apply_might_sleep(bus->pwm, &state);
}
EXPORT_SYMBOL_NS_GPL(intdisp_dim, INTDISP_NS);

/* A high input can latch up a chip whose supply is falling. After an error one may be high. */
int intdisp_let_go(struct intdisp_bus *bus)
{
	int ret;

	if (!intdisp_has_vcc(bus) || !bus->supplies_on)
		return 0;

	ret = bus->pwm ? intdisp_dim(bus, 0, true) : 0;
	return intdisp_pins_let_go(&bus->pins) ?: ret;
}

/* Only after intdisp_let_go(), since whoever else has the supply may cut it at any time */
void intdisp_power_off(struct intdisp_bus *bus)
{
	while (bus->supplies_on) {
		struct regulator *supply = bus->supplies[--bus->supplies_on];

		if (supply)
			regulator_disable(supply);
	}
}

bool intdisp_vcc_is_on(const struct intdisp_bus *bus)
{
	return regulator_is_enabled(bus->supplies[0]) > 0;
}

static void disable_supplies(void *bus)
{
	intdisp_power_off(bus);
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
