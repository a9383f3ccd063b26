// SPDX-License-Identifier: GPL-2.0-only
/*
 * Decides which display is /dev/lcd, and registers with the charlcd core.
 *
 * charlcd cannot be unregistered while /dev/lcd is open, so the registration
 * lasts until this module goes, and displays attach to it and detach from it.
 */

#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/reboot.h>
#include <linux/string.h>

#include "lcd-screen.h"
#include "lcd.h"

static char *choice = "auto";
module_param_named(charlcd, choice, charp, 0444);
MODULE_PARM_DESC(charlcd, "The display behind /dev/lcd: auto, off or a label");

/* Guards the two below. charlcd calls into the screen while this is held. */
static DEFINE_MUTEX(registration_lock);
static struct charlcd *registered;
static bool attached;

static const struct of_device_id other_charlcds[] = {
	{ .compatible = "hit,hd44780" },
	{ .compatible = "modtronix,lcd2s" },
	{ }
};

/* A second charlcd_register(), ours or another driver's, corrupts the misc device list. */
static bool charlcd_is_taken(void)
{
	static const struct file_operations no_fops = { .owner = THIS_MODULE };
	struct miscdevice trial = { .minor = LCD_MINOR, .name = "lcd", .fops = &no_fops };
	struct device_node *node;

	for_each_matching_node(node, other_charlcds) {
		if (of_device_is_available(node)) {
			of_node_put(node);
			return true;
		}
	}

	/* Some have no node. Asking for the minor ourselves fails harmlessly. */
	if (misc_register(&trial))
		return true;
	misc_deregister(&trial);

	return false;
}

/* charlcd is about to print its farewell, which must not replace retained text. */
static int before_reboot(struct notifier_block *block, unsigned long action, void *data)
{
	intdisp_lcd_detach();
	return NOTIFY_DONE;
}

static struct notifier_block reboot_notifier = {
	.notifier_call = before_reboot,
	.priority = 1,
};

/* No display is attached yet, so charlcd's greeting goes nowhere. */
static int register_charlcd(void)
{
	struct charlcd *lcd = charlcd_alloc(0);
	int ret;

	if (!lcd)
		return -ENOMEM;

	lcd->ops = &intdisp_lcd_ops;
	lcd->width = 1;
	lcd->height = 1;
	ret = charlcd_register(lcd);
	if (ret) {
		charlcd_free(lcd);
		return ret;
	}

	register_reboot_notifier(&reboot_notifier);
	registered = lcd;
	return 0;
}

static void withdraw(void *unused)
{
	mutex_lock(&registration_lock);
	intdisp_lcd_detach();
	attached = false;
	mutex_unlock(&registration_lock);
}

static bool is_chosen(const struct intdisp *disp)
{
	return !strcmp(choice, "auto") || (strcmp(choice, "off") && !strcmp(choice, disp->label));
}

/* Returns 1 if @disp is now /dev/lcd, 0 if it is not the one, or an error. */
static int try_attach(struct intdisp *disp)
{
	int ret;

	if (attached || !is_chosen(disp))
		return 0;

	if (!registered) {
		if (charlcd_is_taken()) {
			dev_info(disp->dev, "/dev/lcd belongs to another driver\n");
			return 0;
		}

		ret = register_charlcd();
		if (ret)
			return ret;
	}

	intdisp_lcd_attach(registered, disp);
	attached = true;
	return 1;
}

/* Makes @disp /dev/lcd, if it is the one, until @owner is unbound. */
int intdisp_lcd_offer(struct intdisp *disp, struct device *owner)
{
	int ret;

	mutex_lock(&registration_lock);
	ret = try_attach(disp);
	mutex_unlock(&registration_lock);

	return ret > 0 ? devm_add_action_or_reset(owner, withdraw, NULL) : ret;
}

void intdisp_lcd_exit(void)
{
	if (!registered)
		return;

	unregister_reboot_notifier(&reboot_notifier);
	charlcd_unregister(registered);
	charlcd_free(registered);
}
