// SPDX-License-Identifier: GPL-2.0-only
/*
 * Port expanders for the kernel's own drivers, byte by byte: MCP23017, MCP23S17,
 * PCF8574 and PCF8575. The pins of the one at "reg" 0x20 are the nets x20-0,
 * x20-1... Each port of eight changes when its byte arrives.
 */

#include <linux/of.h>

#include "lab.h"

#define MCP_IODIR	0x00
#define MCP_GPIO	0x12
#define MCP_OLAT	0x14
#define MCP_REGISTERS	0x16
#define MAX_PLACES	0x40

/**
 * struct expander - one chip
 * @node: what it is; NULL until it is first addressed
 * @nets: its pins
 * @is_mcp: it has registers
 * @header: bytes of a transfer that come before the data: opcode and register
 * @ports: how many
 * @registers: an MCP's, or in the first two a PCF's outputs
 * @position: bytes of this transfer so far
 * @next: the register for the next byte
 */
struct expander {
	const struct device_node *node;
	struct net *nets[16];
	bool is_mcp;
	unsigned int header;
	unsigned int ports;
	u8 registers[MCP_REGISTERS];
	unsigned int position;
	unsigned int next;
};

static struct expander expanders[MAX_PLACES];

/* A PCF's high is only a weak pull-up, which anything may overcome. */
static void drive_port(struct expander *chip, unsigned int port)
{
	u8 levels = chip->registers[chip->is_mcp ? MCP_OLAT + port : port];
	u8 inputs = chip->is_mcp ? chip->registers[MCP_IODIR + port] : levels;
	unsigned int bit;

	for (bit = 0; bit < 8; bit++) {
		struct net *net = chip->nets[8 * port + bit];

		net->pulled_up = !chip->is_mcp;
		sim_drive(&lab.sim, net, &net->host, !(inputs & BIT(bit)), levels & BIT(bit));
	}
	sim_settle(&lab.sim);
}

static void reset(struct expander *chip)
{
	unsigned int port;

	memset(chip->registers, 0, sizeof(chip->registers));
	for (port = 0; port < chip->ports; port++) {
		chip->registers[port] = 0xff;
		drive_port(chip, port);
	}
}

/* As after a power cut */
void lab_reset_expanders(void)
{
	struct expander *chip;

	for (chip = expanders; chip < expanders + MAX_PLACES; chip++) {
		if (chip->node)
			reset(chip);
	}
}

/* Returns the chip that @node describes, or NULL if it is no expander. Takes the lab's lock. */
struct expander *lab_expander(const struct device_node *node)
{
	bool on_spi = of_device_is_compatible(node, "microchip,mcp23s17");
	bool is_mcp = on_spi || of_device_is_compatible(node, "microchip,mcp23017");
	bool wide = is_mcp || of_device_is_compatible(node, "nxp,pcf8575");
	struct expander *chip;
	unsigned long flags;
	unsigned int line;
	char stem[8];
	u32 place;

	if (!wide && !of_device_is_compatible(node, "nxp,pcf8574") &&
	    !of_device_is_compatible(node, "nxp,pcf8574a"))
		return NULL;
	if (of_property_read_u32(node, "reg", &place) || place >= MAX_PLACES)
		return NULL;

	chip = &expanders[place];
	snprintf(stem, sizeof(stem), "x%02x-", place);
	flags = lab_lock();
	if (chip->node != node || chip->is_mcp != is_mcp || chip->ports != 1 + wide) {
		*chip = (struct expander) { node, { }, is_mcp, is_mcp + on_spi, 1 + wide };
		for (line = 0; line < ARRAY_SIZE(chip->nets); line++)
			chip->nets[line] = sim_numbered_net(&lab.sim, stem, line);
		reset(chip);
	}
	lab_unlock(flags);

	return chip;
}

void lab_expander_start(struct expander *chip)
{
	chip->position = 0;
	if (!chip->is_mcp)
		chip->next = 0;
}

static unsigned int advance(struct expander *chip)
{
	return chip->next++ % (chip->is_mcp ? MCP_REGISTERS : chip->ports);
}

void lab_expander_write(struct expander *chip, u8 byte)
{
	unsigned int reg;

	if (chip->position++ < chip->header) {
		chip->next = byte;
		return;
	}

	reg = advance(chip);
	/* Microchip has made the MCP23017's GPA7 and GPB7 output-only. */
	if (chip->header == 1 && (reg & ~1) == MCP_IODIR && byte & ~chip->registers[reg] & BIT(7))
		sim_break(&lab.sim, "GPx7-input");

	chip->registers[(reg & ~1) == MCP_GPIO ? MCP_OLAT + reg % 2 : reg] = byte;
	drive_port(chip, reg % 2);
}

u8 lab_expander_read(struct expander *chip)
{
	unsigned int bit, reg = advance(chip);
	u8 value = 0;

	if (chip->is_mcp && (reg & ~1) != MCP_GPIO)
		return chip->registers[reg];

	for (bit = 0; bit < 8; bit++)
		value |= chip->nets[8 * (reg % 2) + bit]->level << bit;

	return value;
}
