// SPDX-License-Identifier: GPL-2.0-only
/*
 * replay NETLIST <TRACE
 *
 * Plays QEMU's trace of the writes to a Pi's GPIO and SPI registers into the
 * models, and prints what each module then shows and any rule broken. A trace
 * has the order of the edges but not their times, so each gets plenty.
 */

#include <err.h>

#include "../../models/sim.h"
#include "faces.h"

#define GPFSEL_END	0x18
#define GPSET0		0x1c
#define GPCLR0		0x28
#define SPI_FIFO	0x04
#define MOSI		10
#define SCLK		11
#define HEADER_LINES	28

static struct sim sim;

static struct net *pin(unsigned int line)
{
	return sim_numbered_net(&sim, "pi", line);
}

static void step(void)
{
	sim_settle(&sim);
	sim_wait(&sim, NS(10000));
}

static void drive(unsigned int line, bool on, bool level)
{
	sim_drive(&sim, pin(line), &pin(line)->host, on, level);
}

static void gpio_write(unsigned int reg, u32 value)
{
	unsigned int line;

	for (line = 0; line < HEADER_LINES; line++) {
		if (line == MOSI || line == SCLK)
			continue;
		if (reg < GPFSEL_END && line / 10 == reg / 4)
			drive(line, (value >> line % 10 * 3 & 7) == 1, pin(line)->host.level);
		if ((reg == GPSET0 || reg == GPCLR0) && value & BIT(line))
			drive(line, pin(line)->host.on, reg == GPSET0);
	}
	step();
}

static void spi_write(u8 byte)
{
	unsigned int bit;

	for (bit = 8; bit--;) {
		drive(MOSI, true, byte >> bit & 1);
		step();
		drive(SCLK, true, true);
		step();
		drive(SCLK, true, false);
		step();
	}
}

static void report(void)
{
	char view[VIEW_SIZE];
	struct face face;
	unsigned int i;

	for (i = 0; i < sim.num_parts; i++) {
		if (!sim_look(&sim, &sim.parts[i], &face))
			continue;
		describe(&face, 1, PHASE_LIT, view);
		printf("%s: %s\n", face.board, view);
	}
	for (i = 0; i < sim.num_broken; i++)
		printf("broken: %s\n", sim.broken[i]);
}

int main(int argc, char **argv)
{
	FILE *netlist = argc == 2 ? fopen(argv[1], "r") : NULL;
	unsigned long long address, value;
	char line[512], device[32];

	if (!netlist)
		errx(2, "usage: replay NETLIST <TRACE");

	sim_init(&sim, 1);
	drive(SCLK, true, false);
	while (fgets(line, sizeof(line), netlist)) {
		line[strcspn(line, "\n")] = '\0';
		if (!sim_command(&sim, line))
			errx(2, "%s has a bad line", argv[1]);
	}

	while (fgets(line, sizeof(line), stdin)) {
		const char *fields = strstr(line, " addr ") ?: "";

		if (sscanf(fields, " addr %llx value %llx size %*u name '%31[^']",
			   &address, &value, device) != 3)
			continue;

		if (strstr(device, "_gpio"))
			gpio_write(address & 0xfff, value);
		else if (strstr(device, "-spi") && (address & 0xfff) == SPI_FIFO)
			spi_write(value);
	}

	report();
	return 0;
}
