// SPDX-License-Identifier: GPL-2.0-only
/*
 * Learns from the device tree which line each pin is on, and claims the lines
 */

#include <linux/bitfield.h>
#include <linux/ctype.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/jiffies.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "hardware.h"

#define SHIFT_OUTPUTS		"siemens,shift-outputs"
/* What a 74HC595 manages at 4.5 V and 85 degrees */
#define SHIFT_MAX_HZ		20000000

#define SHARED_LINE(pin)	__bf_shf(pin)
#define MODULE_LINE(word)	(32 * (word))

/**
 * struct signal - the names of a signal
 * @property: its GPIOs
 * @output: its name on a shift register; NULL if it cannot be on one
 * @line: the number of its first line
 * @active_low: its polarity on a shift register
 */
struct signal {
	const char *property;
	const char *output;
	u8 line;
	bool active_low;
};

static const struct signal signals[INTDISP_NUM_SIGNALS] = {
	[INTDISP_DATA]    = { "data-gpios", "D", SHARED_LINE(INTDISP_PIN_DATA) },
	[INTDISP_ADDRESS] = { "address-gpios", "A", SHARED_LINE(INTDISP_PIN_ADDRESS) },
	[INTDISP_SELECT]  = { "select-gpios", "SEL", SHARED_LINE(INTDISP_PIN_SELECT) },
	[INTDISP_FL]      = { "flash-gpios", "FL", SHARED_LINE(INTDISP_PIN_FL), true },
	[INTDISP_CU]      = { "cursor-gpios", "CU", SHARED_LINE(INTDISP_PIN_CU), true },
	[INTDISP_CUE]     = { "cursor-enable-gpios", "CUE", SHARED_LINE(INTDISP_PIN_CUE) },
	[INTDISP_BL]      = { "blank-gpios", "BL", SHARED_LINE(INTDISP_PIN_BL), true },
	[INTDISP_RST]     = { "reset-gpios", "RST", SHARED_LINE(INTDISP_PIN_RST), true },
	[INTDISP_SDCLK]   = { "clock-gpios", NULL, SHARED_LINE(INTDISP_PIN_SDCLK) },
	[INTDISP_RD]      = { "read-gpios", NULL, SHARED_LINE(INTDISP_PIN_RD) },
	[INTDISP_WR]      = { "write-gpios", "WR", MODULE_LINE(INTDISP_STROBES), true },
	[INTDISP_LOAD]    = { "load-gpios", NULL, MODULE_LINE(INTDISP_STROBES) },
	[INTDISP_CE]      = { "ce-gpios", "CE", MODULE_LINE(INTDISP_ENABLES), true },
};

static bool behind_registers(const struct intdisp_hw *hw)
{
	return hw->spi && !hw->family->spi_lines;
}

static const struct intdisp_lines *allowed_lines(const struct intdisp_hw *hw)
{
	return hw->spi && hw->family->spi_lines ? hw->family->spi_lines : hw->family->lines;
}

static bool is_shifted(const struct intdisp_pins *pins, unsigned int line)
{
	return pins->shifted[line / 32] & BIT(line % 32);
}

/* The property that gives a signal, or should */
const char *intdisp_signal_property(const struct intdisp_hw *hw, enum intdisp_signal signal)
{
	const char *gpios = signals[signal].property;

	return behind_registers(hw) && !device_property_present(hw->dev, gpios) ?
	       SHIFT_OUTPUTS : gpios;
}

/* The gpiod calls take a property's name without "-gpios". */
static const char *gpio_function(enum intdisp_signal signal, char *buf, size_t size)
{
	const char *property = signals[signal].property;

	snprintf(buf, size, "%.*s", (int)(strlen(property) - strlen("-gpios")), property);
	return buf;
}

/* Reads a name such as "D3" or "WR". Returns the signal, or an error. */
static int parse_output(const struct intdisp_lines *allowed, const char *name, u8 *index)
{
	unsigned int signal;

	for (signal = 0; signal < INTDISP_NUM_SIGNALS; signal++) {
		const char *number, *stem = signals[signal].output;

		if (!stem || !strstarts(name, stem))
			continue;

		number = name + strlen(stem);
		*index = 0;
		if (*number && (!isdigit(*number) || kstrtou8(number, 10, index)))
			continue;
		if (*index < allowed[signal].max)
			return signal;
	}

	return -EINVAL;
}

static int read_shift_outputs(struct intdisp_hw *hw)
{
	struct intdisp_pins *pins = &hw->pins;
	const char **names;
	int count, output, ret = 0;

	count = device_property_string_array_count(hw->dev, SHIFT_OUTPUTS);
	if (count < 1 || count > INTDISP_MAX_OUTPUTS)
		return dev_err_probe(hw->dev, -EINVAL, "%s: needs 1 to %d pin names\n",
				     SHIFT_OUTPUTS, INTDISP_MAX_OUTPUTS);

	names = kcalloc(count, sizeof(*names), GFP_KERNEL);
	if (!names)
		return -ENOMEM;
	device_property_read_string_array(hw->dev, SHIFT_OUTPUTS, names, count);
	pins->queue.width = DIV_ROUND_UP(count, 8);

	for (output = 0; output < count; output++) {
		unsigned int line;
		int signal;
		u8 index;

		if (!*names[output])
			continue;

		signal = parse_output(hw->family->lines, names[output], &index);
		if (signal < 0) {
			ret = dev_err_probe(hw->dev, -EINVAL,
					    "%s: this part has no pin \"%.16s\"\n",
					    SHIFT_OUTPUTS, names[output]);
			break;
		}

		line = signals[signal].line + index;
		if (is_shifted(pins, line)) {
			ret = dev_err_probe(hw->dev, -EINVAL, "%s: %s may appear only once\n",
					    SHIFT_OUTPUTS, names[output]);
			break;
		}

		pins->shifted[line / 32] |= BIT(line % 32);
		pins->outputs[line] = output;
		pins->count[signal] = max_t(u8, pins->count[signal], index + 1);
		if (signals[signal].active_low)
			pins->idle_word[pins->queue.width - 1 - output / 8] |= BIT(output % 8);
	}

	memcpy(pins->latched_word, pins->idle_word, sizeof(pins->idle_word));
	kfree(names);
	return ret;
}

static int check_shifted_signal(struct intdisp_hw *hw, enum intdisp_signal signal)
{
	unsigned int i, count = max(hw->pins.count[signal], hw->family->lines[signal].min);

	for (i = 0; i < count; i++) {
		if (!is_shifted(&hw->pins, signals[signal].line + i))
			return dev_err_probe(hw->dev, -EINVAL, "%s: needs %s%u\n",
					     SHIFT_OUTPUTS, signals[signal].output, i);
	}

	return 0;
}

static int count_lines(struct intdisp_hw *hw, enum intdisp_signal signal)
{
	const struct intdisp_lines *allowed = &allowed_lines(hw)[signal];
	const char *property = signals[signal].property;
	char function[16];
	int count;

	if (!allowed->max)
		return 0;

	if (!device_property_present(hw->dev, property)) {
		if (behind_registers(hw))
			return check_shifted_signal(hw, signal);
		if (!allowed->min)
			return 0;
	} else if (intdisp_wired(hw, signal)) {
		return dev_err_probe(hw->dev, -EINVAL, "%s: needs %s to be left out of %s\n",
				     property, signals[signal].output, SHIFT_OUTPUTS);
	}

	count = gpiod_count(hw->dev, gpio_function(signal, function, sizeof(function)));
	if (count >= allowed->min && count >= 1 && count <= allowed->max) {
		hw->pins.count[signal] = count;
		return 0;
	}

	if (allowed->max == 1 || allowed->max == allowed->min)
		return dev_err_probe(hw->dev, -EINVAL, "%s: needs exactly %u, has %d\n",
				     property, allowed->max, max(count, 0));

	return dev_err_probe(hw->dev, -EINVAL, "%s: needs %u to %u GPIOs, has %d\n",
			     property, allowed->min ?: 1, allowed->max, max(count, 0));
}

/* Counts the lines without touching any, so that a bad node leaves the display alone. */
int intdisp_read_wiring(struct intdisp_hw *hw)
{
	unsigned int signal;
	int ret = 0;

	if (behind_registers(hw))
		ret = read_shift_outputs(hw);

	for (signal = 0; signal < INTDISP_NUM_SIGNALS && !ret; signal++)
		ret = count_lines(hw, signal);

	return ret;
}

static struct intdisp_port *port_of(struct intdisp_hw *hw, struct gpio_desc *gpio)
{
	const struct gpio_chip *chip = gpiod_to_chip(gpio);
	struct intdisp_pins *pins = &hw->pins;
	struct intdisp_port *ports;
	unsigned int i;

	for (i = 0; i < pins->num_ports; i++) {
		if (pins->ports[i].chip == chip)
			return &pins->ports[i];
	}

	/*
	 * The display must suspend and unbind before its controller. Linux 6.1 does
	 * not always infer that from the device tree, and crashes if the lines go.
	 */
	if (chip->parent && chip->parent->driver)
		device_link_add(hw->dev, chip->parent, DL_FLAG_AUTOREMOVE_CONSUMER);

	ports = krealloc_array(pins->ports, i + 1, sizeof(*ports), GFP_KERNEL);
	if (!ports)
		return NULL;

	ports[i] = (struct intdisp_port) { .chip = chip, .can_sleep = gpiod_cansleep(gpio) };
	pins->ports = ports;
	pins->num_ports++;
	return &ports[i];
}

static int request_gpio(struct intdisp_hw *hw, enum intdisp_signal signal, unsigned int index)
{
	unsigned int line = signals[signal].line + index;
	struct intdisp_port *port;
	struct gpio_desc *gpio;
	char function[16];

	gpio = gpiod_get_index(hw->dev, gpio_function(signal, function, sizeof(function)), index,
			       GPIOD_OUT_LOW);
	if (IS_ERR(gpio))
		return dev_err_probe(hw->dev, PTR_ERR(gpio),
				     "%s: entry %u needs a GPIO that is %s\n",
				     signals[signal].property, index,
				     PTR_ERR(gpio) == -EBUSY ? "not taken" : "available");
	hw->pins.gpios[line] = gpio;

	port = port_of(hw, gpio);
	if (!port)
		return -ENOMEM;

	port->lines[line / 32] |= BIT(line % 32);
	hw->pins.on_gpios[line / 32] |= BIT(line % 32);
	return 0;
}

/* The strobes go last. Not devm_gpiod_*(), which takes 192 bytes a line on arm64. */
static void release_gpios(void *data)
{
	struct intdisp_pins *pins = data;
	unsigned int line;

	for (line = 0; line < INTDISP_LINES; line++) {
		if (pins->gpios[line])
			gpiod_put(pins->gpios[line]);
	}
	kfree(pins->ports);
}

static bool strobes_change_together(const struct intdisp_pins *pins)
{
	const struct intdisp_port *port;
	unsigned int places = !!(pins->shifted[INTDISP_STROBES] | pins->shifted[INTDISP_ENABLES]);

	for (port = pins->ports; port < pins->ports + pins->num_ports; port++) {
		if (!port->lines[INTDISP_STROBES] && !port->lines[INTDISP_ENABLES])
			continue;
		/* Only an expander is worth it, and only if it does not set lines one by one. */
		if (!port->can_sleep || !port->chip->set_multiple)
			return false;
		places++;
	}

	return places == 1;
}

static int set_up_spi(struct intdisp_hw *hw)
{
	u32 max_hz = hw->family->spi_max_hz ?: SHIFT_MAX_HZ;
	struct spi_device *spi = hw->spi;
	int ret;

	spi->mode &= ~(SPI_MODE_X_MASK | SPI_LSB_FIRST);
	spi->bits_per_word = 8;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, max_hz);
	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(hw->dev, ret, "spi-max-frequency: needs mode 0 at %u Hz\n",
				     spi->max_speed_hz);

	/* With LOAD on GPIOs each byte is a message of its own. */
	return intdisp_queue_init(&hw->pins.queue, spi, hw->pins.queue.width ?: 1,
				  intdisp_wired(hw, INTDISP_LOAD) ?
				  1 : hw->family->spi_words * hw->modules);
}

int intdisp_request_pins(struct intdisp_hw *hw)
{
	struct intdisp_pins *pins = &hw->pins;
	unsigned int signal, index;
	int ret;

	/*
	 * ndelay() rounds down to whole ticks of its counter and starts in the
	 * middle of one, so it can fall short by anything under two.
	 */
	pins->margin_ns = 2 * DIV_ROUND_UP(TICK_NSEC, loops_per_jiffy);

	ret = devm_add_action_or_reset(hw->dev, release_gpios, pins);
	if (ret)
		return ret;

	/* Backwards: once CE and WR are inactive, the rest can move without a write. */
	for (signal = INTDISP_NUM_SIGNALS; signal--;) {
		if (is_shifted(pins, signals[signal].line))
			continue;

		for (index = 0; index < pins->count[signal]; index++) {
			ret = request_gpio(hw, signal, index);
			if (ret)
				return ret;
		}
	}
	pins->strobes_together = strobes_change_together(pins);

	return hw->spi ? set_up_spi(hw) : 0;
}
