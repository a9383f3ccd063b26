// SPDX-License-Identifier: GPL-2.0-only
/*
 * The serial buses. Bits go out on rising clocks, and take effect when LOAD or
 * CE is released.
 */

#include <linux/bitrev.h>
#include <linux/sched.h>

#include "property.h"
#include "serial.h"

#define MIN_HZ		100000

/* Below 4.5 V the sheets give no timing, so a slower clock stretches every wait. */
int intdisp_serial_timing(const struct intdisp_bus *bus, const struct intdisp_timing *fastest,
			  struct intdisp_timing *timing)
{
	u32 max_hz = bus->pinout->spi_max_hz, hz = max_hz;
	int ret = intdisp_read_number(bus->dev, "clock-frequency", MIN_HZ, max_hz, &hz);

	if (ret)
		return ret;

	if (bus->spi && bus->spi->max_speed_hz)
		hz = clamp_t(u32, bus->spi->max_speed_hz, MIN_HZ, hz);

	timing->half_clock = DIV_ROUND_UP(fastest->half_clock * max_hz, hz);
	timing->between = DIV_ROUND_UP(fastest->between * max_hz, hz);
	timing->reset = DIV_ROUND_UP(fastest->reset * max_hz, hz);
	return 0;
}
EXPORT_SYMBOL_NS_GPL(intdisp_serial_timing, INTDISP_NS);

static void write_by_gpio(struct intdisp_pins *pins, const struct intdisp_timing *timing,
			  u32 loads, u8 byte)
{
	unsigned int bit, data = 0;

	for (bit = 0; bit < BITS_PER_BYTE; bit++) {
		data = byte >> bit & 1;
		intdisp_pins_drive(pins, data, loads, 0, timing->half_clock);
		intdisp_pins_drive(pins, data | INTDISP_PIN_SDCLK, loads, 0, timing->half_clock);
	}
	intdisp_pins_drive(pins, data, 0, 0, timing->between);
	cond_resched();
}

/* No Raspberry Pi's SPI controller sends the least significant bit first. */
static void write_by_chip_select(struct intdisp_pins *pins,
				 const struct intdisp_timing *timing, u8 byte)
{
	u8 *word = intdisp_pins_queue(pins, timing->between);

	if (word)
		*word = bitrev8(byte);
}

static void write_by_spi_and_load(struct intdisp_bus *bus, const struct intdisp_timing *timing,
				  u32 loads, u8 byte)
{
	struct intdisp_pins *pins = &bus->pins;
	struct spi_transfer transfer = { .tx_buf = pins->queue.words, .len = 1 };
	struct spi_message message;

	pins->queue.words[0] = bitrev8(byte);
	spi_message_init_with_transfers(&message, &transfer, 1);

	/* While LOAD is active, another device's traffic would be shifted in too. */
	spi_bus_lock(bus->spi->controller);
	intdisp_pins_drive(pins, 0, loads, 0, timing->half_clock);
	if (!pins->error)
		intdisp_pins_fail(pins, spi_sync_locked(bus->spi, &message));
	intdisp_pins_drive(pins, 0, 0, 0, timing->between);
	spi_bus_unlock(bus->spi->controller);
	cond_resched();
}

/* Sends @byte to all of @modules at once, least significant bit first. */
void intdisp_serial_write(struct intdisp_bus *bus, const struct intdisp_timing *timing,
			  u32 modules, u8 byte)
{
	if (!bus->spi)
		write_by_gpio(&bus->pins, timing, modules, byte);
	else if (intdisp_wired(bus, INTDISP_LOAD))
		write_by_spi_and_load(bus, timing, modules, byte);
	else
		write_by_chip_select(&bus->pins, timing, byte);
}

static void block_by_gpio(struct intdisp_pins *pins, const struct intdisp_timing *timing,
			  u32 shared, const u8 *bytes, unsigned int len)
{
	unsigned int bit;

	for (; len; len--, bytes++) {
		for (bit = BITS_PER_BYTE; bit--;) {
			shared = (shared & ~1) | (*bytes >> bit & 1);
			intdisp_pins_drive(pins, shared, 0, 1, timing->half_clock);
			intdisp_pins_drive(pins, shared | INTDISP_PIN_SDCLK, 0, 1,
					   timing->half_clock);
		}
		/* The registers are static, so the clock may stand still. */
		cond_resched();
	}
	intdisp_pins_drive(pins, shared, 0, 0, 0);
}

/* Sends @bytes under one CE, most significant bit first. They must be fit for DMA. */
void intdisp_serial_block(struct intdisp_bus *bus, const struct intdisp_timing *timing, bool rs,
			  const u8 *bytes, unsigned int len)
{
	struct intdisp_pins *pins = &bus->pins;

	intdisp_pins_set(pins, INTDISP_PIN_RS, rs, timing->between);
	if (!bus->spi)
		block_by_gpio(pins, timing, pins->level[INTDISP_SHARED], bytes, len);
	else if (!pins->error)
		intdisp_pins_fail(pins, spi_write(bus->spi, bytes, len));
}
EXPORT_SYMBOL_NS_GPL(intdisp_serial_block, INTDISP_NS);
