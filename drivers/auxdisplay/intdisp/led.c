// SPDX-License-Identifier: GPL-2.0-only
/*
 * The brightness as an LED class device, so that LED triggers work
 */

#include "display.h"

static int intdisp_led_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct intdisp *disp = container_of(led, struct intdisp, led);
	int ret = intdisp_lock(disp);

	if (ret)
		return ret;

	intdisp_set_brightness(disp, brightness);
	/* The display logs a bus error once and retries; the LED core would log each one. */
	intdisp_commit(disp);
	return 0;
}

static enum led_brightness intdisp_led_get(struct led_classdev *led)
{
	return READ_ONCE(container_of(led, struct intdisp, led)->brightness);
}

/*
 * led_classdev_unregister() stops the LED's timer and work before it removes
 * the attributes, so a write in between could start them again.
 */
static void refuse_writes(void *data)
{
	struct led_classdev *led = data;

	mutex_lock(&led->led_access);
	led_sysfs_disable(led);
	mutex_unlock(&led->led_access);
}

int intdisp_led_register(struct intdisp *disp, struct device *owner)
{
	struct led_classdev *led = &disp->led;

	led->name = devm_kasprintf(owner, GFP_KERNEL, "%s::backlight", dev_name(&disp->dev));
	if (!led->name)
		return -ENOMEM;

	led->max_brightness = INTDISP_MAX_BRIGHTNESS;
	led->brightness_set_blocking = intdisp_led_set;
	led->brightness_get = intdisp_led_get;
	led->flags = LED_HW_PLUGGABLE | LED_RETAIN_AT_SHUTDOWN;

	return devm_led_classdev_register(owner, led) ?:
	       devm_add_action_or_reset(owner, refuse_writes, led);
}
