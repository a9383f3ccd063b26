// SPDX-License-Identifier: GPL-2.0-only
/*
 * An I2C bus with an MCP23017 at address 0x20, for the kernel's own driver.
 * Its pins are the nets mcp0 to mcp15, and port B changes after port A.
 */

#include <linux/i2c.h>
#include <linux/of.h>

#include "lab.h"

#define MCP_ADDRESS	0x20
#define MCP_IODIR	0x00
#define MCP_GPIO	0x12
#define MCP_OLAT	0x14
#define MCP_REGISTERS	0x16

static u8 registers[MCP_REGISTERS] = { 0xff, 0xff };
static struct net *nets[16];
static bool resetting;

static void write_register(unsigned int reg, u8 value)
{
	unsigned int bit, port = reg & 1;

	/* Microchip has made GPA7 and GPB7 output-only. */
	if ((reg & ~1) == MCP_IODIR && value & ~registers[reg] & BIT(7) && !resetting)
		sim_break(&lab.sim, "GPx7-input");

	registers[(reg & ~1) == MCP_GPIO ? MCP_OLAT + port : reg] = value;
	for (bit = 0; bit < 8; bit++) {
		struct net *net = nets[8 * port + bit];

		sim_drive(&lab.sim, net, &net->host, !(registers[MCP_IODIR + port] & BIT(bit)),
			  registers[MCP_OLAT + port] & BIT(bit));
	}
	sim_settle(&lab.sim);
}

/* As after a power cut */
void lab_reset_expanders(void)
{
	unsigned int reg;

	resetting = true;
	for (reg = 0; nets[0] && reg < MCP_REGISTERS; reg++)
		write_register(reg, reg < 2 ? 0xff : 0);
	resetting = false;
}

static u8 read_register(unsigned int reg)
{
	unsigned int bit;
	u8 value = 0;

	if ((reg & ~1) != MCP_GPIO)
		return registers[reg];

	for (bit = 0; bit < 8; bit++)
		value |= nets[8 * (reg & 1) + bit]->level << bit;

	return value;
}

static int lab_smbus(struct i2c_adapter *adapter, u16 address, unsigned short client_flags,
		     char direction, u8 reg, int size, union i2c_smbus_data *data)
{
	unsigned long flags;

	if (address != MCP_ADDRESS || size != I2C_SMBUS_WORD_DATA || reg + 1 >= MCP_REGISTERS)
		return -ENXIO;

	flags = lab_lock();
	lab.counts.transactions++;
	if (direction == I2C_SMBUS_READ) {
		data->word = read_register(reg) | read_register(reg + 1) << 8;
	} else {
		write_register(reg, data->word);
		write_register(reg + 1, data->word >> 8);
	}
	lab_unlock(flags);

	return 0;
}

static u32 lab_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_SMBUS_WORD_DATA;
}

static const struct i2c_algorithm lab_algorithm = {
	.smbus_xfer = lab_smbus,
	.functionality = lab_functionality,
};

static int lab_i2c_probe(struct platform_device *pdev)
{
	struct i2c_adapter *adapter = devm_kzalloc(&pdev->dev, sizeof(*adapter), GFP_KERNEL);
	unsigned int i;

	if (!adapter)
		return -ENOMEM;

	for (i = 0; i < ARRAY_SIZE(nets); i++)
		nets[i] = lab_net("mcp", i);

	strscpy(adapter->name, "lab", sizeof(adapter->name));
	adapter->algo = &lab_algorithm;
	adapter->dev.parent = &pdev->dev;
	adapter->dev.of_node = pdev->dev.of_node;

	return devm_i2c_add_adapter(&pdev->dev, adapter);
}

static const struct of_device_id lab_i2c_ids[] = { { .compatible = "lab,i2c" }, { } };

struct platform_driver lab_i2c_driver = {
	.driver = { .name = "lab-i2c", .of_match_table = lab_i2c_ids },
	.probe = lab_i2c_probe,
};
