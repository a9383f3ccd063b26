// SPDX-License-Identifier: GPL-2.0-only
/*
 * Core of the Siemens/OSRAM Intelligent Display drivers: binding, the intdisp
 * class and the life of a display
 */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "display.h"
#include "hardware.h"

#define MAX_DISPLAYS	256

static dev_t first_devt;
static DEFINE_IDA(minors);

static struct class intdisp_class = {
	.name = "intdisp",
	.dev_groups = intdisp_groups,
};

static void release_display(struct device *dev)
{
	struct intdisp *disp = to_intdisp(dev);

	intdisp_display_free(disp);
	kfree(disp);
}

static void put_display(void *data)
{
	struct intdisp *disp = data;

	put_device(&disp->dev);
}

/* Open files may keep the display after @hw->dev is unbound, so it is not devm memory. */
static struct intdisp *new_display(struct intdisp_hw *hw)
{
	struct intdisp *disp = kzalloc(sizeof(*disp), GFP_KERNEL);

	if (!disp)
		return NULL;

	device_initialize(&disp->dev);
	disp->dev.class = &intdisp_class;
	disp->dev.parent = hw->dev;
	disp->dev.release = release_display;
	device_set_pm_not_required(&disp->dev);
	cdev_init(&disp->cdev, &intdisp_fops);
	disp->cdev.owner = THIS_MODULE;

	if (intdisp_display_init(disp, hw)) {
		put_display(disp);
		return NULL;
	}

	return devm_add_action_or_reset(hw->dev, put_display, disp) ? NULL : disp;
}

static int read_settings(struct intdisp *disp, struct device *dev)
{
	u32 brightness = INTDISP_MAX_BRIGHTNESS;
	const char *compatible = "", *comma;
	int ret;

	device_property_read_string(dev, "compatible", &compatible);
	comma = strchr(compatible, ',');
	disp->part = comma ? comma + 1 : compatible;

	disp->label = "";
	if (device_property_present(dev, "label") &&
	    device_property_read_string(dev, "label", &disp->label))
		return dev_err_probe(dev, -EINVAL, "label: needs a string\n");

	ret = intdisp_read_number(dev, "default-brightness", 0, INTDISP_MAX_BRIGHTNESS,
				  &brightness);
	if (ret)
		return ret;

	intdisp_set_brightness(disp, brightness);
	return 0;
}

static int add_device(struct intdisp *disp)
{
	int minor, ret;

	minor = ida_alloc_max(&minors, MAX_DISPLAYS - 1, GFP_KERNEL);
	if (minor < 0)
		return minor;

	disp->dev.devt = first_devt + minor;
	ret = dev_set_name(&disp->dev, "intdisp%d", minor);
	if (!ret)
		ret = cdev_device_add(&disp->cdev, &disp->dev);
	if (ret)
		ida_free(&minors, minor);

	return ret;
}

static void remove_display(void *data)
{
	struct intdisp *disp = data;

	cdev_device_del(&disp->cdev, &disp->dev);
	ida_free(&minors, MINOR(disp->dev.devt));
	intdisp_display_stop(disp, false);
}

static int add_display(struct intdisp *disp, struct device *dev)
{
	int ret;

	ret = intdisp_display_start(disp);
	if (ret)
		return dev_err_probe(dev, ret, "cannot reach the display\n");

	ret = add_device(disp);
	if (ret) {
		intdisp_display_stop(disp, false);
		return ret;
	}

	ret = devm_add_action_or_reset(dev, remove_display, disp);
	if (ret)
		return ret;

	ret = intdisp_led_register(disp, dev);
	if (ret)
		return ret;

	return intdisp_lcd_offer(disp, dev);
}

static int intdisp_probe(struct device *dev, struct spi_device *spi)
{
	struct intdisp_hw *hw;
	struct intdisp *disp;
	int ret;

	hw = devm_kzalloc(dev, sizeof(*hw), GFP_KERNEL);
	if (!hw)
		return -ENOMEM;

	hw->dev = dev;
	hw->spi = spi;
	hw->family = device_get_match_data(dev);
	if (!hw->family)
		return dev_err_probe(dev, -ENODEV, "compatible: needs a known part\n");

	ret = intdisp_read_wiring(hw);
	if (ret)
		return ret;

	ret = intdisp_read_geometry(hw);
	if (ret)
		return ret;

	ret = hw->family->probe(hw);
	if (ret)
		return ret;

	disp = new_display(hw);
	if (!disp)
		return -ENOMEM;
	dev_set_drvdata(dev, disp);

	ret = read_settings(disp, dev);
	if (ret)
		return ret;

	/* Up to here a bad node has moved no supply and no pin. */
	ret = intdisp_get_supplies(hw);
	if (ret)
		return ret;

	ret = intdisp_claim_pins(hw);
	if (ret)
		return ret;

	return add_display(disp, dev);
}

static void intdisp_shutdown(struct device *dev)
{
	intdisp_display_stop(dev_get_drvdata(dev),
			     device_property_read_bool(dev, "retain-state-shutdown"));
}

/* A display that cannot be reached is no reason to keep the system awake. */
static int intdisp_suspend(struct device *dev)
{
	intdisp_display_suspend(dev_get_drvdata(dev));
	return 0;
}

static int intdisp_resume(struct device *dev)
{
	intdisp_display_resume(dev_get_drvdata(dev));
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(intdisp_pm_ops, intdisp_suspend, intdisp_resume);

static int intdisp_platform_probe(struct platform_device *pdev)
{
	return intdisp_probe(&pdev->dev, NULL);
}

static void intdisp_platform_shutdown(struct platform_device *pdev)
{
	intdisp_shutdown(&pdev->dev);
}

static int intdisp_spi_probe(struct spi_device *spi)
{
	return intdisp_probe(&spi->dev, spi);
}

static void intdisp_spi_shutdown(struct spi_device *spi)
{
	intdisp_shutdown(&spi->dev);
}

void intdisp_prepare_driver(struct intdisp_driver *driver)
{
	const struct device_driver common = {
		.name = driver->name,
		.of_match_table = driver->of_ids,
		.pm = pm_sleep_ptr(&intdisp_pm_ops),
	};

	driver->platform.driver = common;
	driver->platform.probe = intdisp_platform_probe;
	driver->platform.shutdown = intdisp_platform_shutdown;

	driver->spi.driver = common;
	driver->spi.id_table = driver->spi_ids;
	driver->spi.probe = intdisp_spi_probe;
	driver->spi.shutdown = intdisp_spi_shutdown;
}
EXPORT_SYMBOL_NS_GPL(intdisp_prepare_driver, INTDISP_NS);

static int __init intdisp_init(void)
{
	int ret;

	ret = alloc_chrdev_region(&first_devt, 0, MAX_DISPLAYS, "intdisp");
	if (ret)
		return ret;

	ret = class_register(&intdisp_class);
	if (ret)
		unregister_chrdev_region(first_devt, MAX_DISPLAYS);

	return ret;
}
subsys_initcall(intdisp_init);

static void __exit intdisp_exit(void)
{
	intdisp_lcd_exit();
	class_unregister(&intdisp_class);
	unregister_chrdev_region(first_devt, MAX_DISPLAYS);
}
module_exit(intdisp_exit);

MODULE_DESCRIPTION("Core of the Siemens/OSRAM Intelligent Display drivers");
MODULE_LICENSE("GPL");
