// SPDX-License-Identifier: GPL-2.0-only
/*
 * Checks the models against the datasheets: their worked examples, and each
 * timing rule at its limit and one nanosecond short of it
 */

#include "../../models/sim.h"

static struct sim sim;

static void report(bool ok, const char *what, const char *detail)
{
	printf("%sok - %s%s\n", ok ? "" : "not ", what, detail);
}

/* Every pin is on a net of its own name. */
static void power_up(const struct part_type *type, u64 seed)
{
	char line[512], *end = line + sprintf(line, "part x %s", type->name);
	unsigned int pin;

	sim_init(&sim, seed);
	for (pin = 1; type->pin_names[pin]; pin++) {
		struct net *net = sim_net(&sim, type->pin_names[pin]);

		sim_drive(&sim, net, &net->host, true, strcmp(net->name, "SDCLK"));
		end += sprintf(end, " %s=%s", net->name, net->name);
	}
	sim_command(&sim, line);
}

/* Steps are NAME=HEX, where D and A are whole buses, or a wait in nanoseconds. */
static void run(const char *script)
{
	char copy[1024], *rest = copy, *step;

	snprintf(copy, sizeof(copy), "%s", script);
	while ((step = strsep(&rest, " "))) {
		const char *name = strsep(&step, "=");
		unsigned long bit, value = step ? strtoul(step, NULL, 16) : 0;
		bool is_bus = strlen(name) == 1;

		if (!step)
			sim_wait(&sim, NS(strtoul(name, NULL, 10)));
		for (bit = 0; step && bit < (is_bus ? 8 : 1); bit++) {
			struct net *net = is_bus ? sim_numbered_net(&sim, name, bit) :
						   sim_net(&sim, name);

			sim_drive(&sim, net, &net->host, *step != 'z', value >> bit & 1);
		}
		sim_settle(&sim);
	}
}

static void write_word(unsigned int address, unsigned int data)
{
	char script[64];

	sprintf(script, "A=%x D=%x 100 CE=0 WR=0 100 WR=1 CE=1 3000", address, data);
	run(script);
}

static void send_byte(unsigned int byte)
{
	unsigned int bit;

	run("LOAD=0");
	for (bit = 0; bit < 8; bit++)
		run(byte >> bit & 1 ? "DATA=1 100 SDCLK=1 100 SDCLK=0" :
				      "DATA=0 100 SDCLK=1 100 SDCLK=0");
	run("LOAD=1 600");
}

static struct face look(void)
{
	struct face face;

	sim_look(&sim, &sim.parts[0], &face);
	return face;
}

/* In @lit and @dark, # is a cursor and . a cell that is dark or holds code 0. */
static void expect(const char *lit, const char *dark)
{
	char seen[2][FACE_CELLS + 1] = { };
	struct face face = look();
	unsigned int phase, i;

	for (phase = 0; phase < 2; phase++) {
		for (i = 0; i < face.cells; i++) {
			u64 cell = face.cell[phase][i];

			seen[phase][i] = cell == FACE_ALL_LIT ? '#' : (u8)cell ?: '.';
		}
	}
	report(!strcmp(seen[0], lit) && !strcmp(seen[1], dark ?: lit) && face.level &&
	       !sim.num_broken, "example shows ", lit);
}

static void dl2416_examples(void)
{
	static const char * const to_blue[] = { "GREE", "GRUE", "GLUE", "BLUE" };
	static const char * const cursors[] = { "BEA#", "BE##", "B###", "####" };
	unsigned int i;

	power_up(&dl2416_type, 1);
	run("RST=0 1000 RST=1 1000");
	expect("....", NULL);
	for (i = 0; i < 4; i++)
		write_word(3 - i, "GREY"[i]);
	expect("GREY", NULL);
	for (i = 0; i < 4; i++) {
		write_word(i, "EULB"[i]);
		expect(to_blue[i], NULL);
	}

	for (i = 0; i < 4; i++)
		write_word(3 - i, "BEAR"[i]);
	run("CU=0");
	for (i = 0; i < 4; i++) {
		write_word(i, 1);
		expect(cursors[i], NULL);
	}
	write_word(2, 0);
	expect("#E##", NULL);
	run("CUE=0");
	write_word(3, 0);
	expect("BEAR", NULL);
	run("CUE=1");
	expect("BE##", NULL);
	run("BL=0");
	report(!look().level, "BL blanks", "");
}

static void pd243x_example(void)
{
	static const struct { u8 address, data; const char *lit, *dark; } steps[] = {
		{ 0, 0x03, "...." }, { 7, 0x53, "S..." }, { 6, 0x54, "ST.." }, { 5, 0x4f, "STO." },
		{ 4, 0x50, "STOP" }, { 5, 0xcf, "STOP" }, { 0, 0x17, "STOP", "ST.P" },
		{ 7, 0xd3, "STOP", ".T.P" }, { 0, 0x1f, "#T#P", "STOP" },
		{ 0, 0x23, "STOP", "...." },
	};
	unsigned int i;

	power_up(&pd243x_type, 1);
	write_word(0, 0x80);
	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		write_word(steps[i].address, steps[i].data);
		expect(steps[i].lit, steps[i].dark);
	}

	run("D=z A=7 CE=0 RD=0 174");
	report(!sim_net(&sim, "D0")->level, "data is not valid before TDD", "");
	run("1");
	report(sim_net(&sim, "D0")->level && !sim_net(&sim, "D2")->level, "and then reads D3", "");
}

static void pdsp211x_tables(const struct part_type *type)
{
	unsigned int i;

	power_up(type, 1);
	run("RST=0 300 RST=1 300");
	expect("        ", NULL);
	for (i = 0; i < 8; i++)
		write_word(8 + i, '0' + i);
	run("FL=0");
	write_word(3, 1);
	run("FL=1");
	expect("01234567", NULL);
	write_word(0, 0x08 | 3);
	expect("01234567", "012.4567");
	report(look().level == 4000, "code 3 is 40 %", "");
	write_word(0, 0x10);
	expect("01234567", "........");
	write_word(0, 0x40);
	expect("########", NULL);
	write_word(0, 0x80);
	write_word(0, 0x08);
	expect("        ", NULL);
}

static void sce578x_example(void)
{
	/* The sheet's "ABCDEFGH" listing */
	static const u64 letters[] = {
		0x040a111f111111, 0x1f11111e11111f, 0x07081010100807, 0x1e11111111111e,
		0x1f10101e10101f, 0x1f10101e101010, 0x0e11101013110e, 0x1111111f111111,
	};
	unsigned int cell, row;

	power_up(&sce578x_type, 1);
	send_byte(0xc0);
	send_byte(0xe0);
	for (cell = 0; cell < 8; cell++) {
		send_byte(0xa0 + cell);
		for (row = 7; row--;)
			send_byte(letters[cell] >> 8 * row & 0xff);
	}
	report(!memcmp(look().cell[0], letters, sizeof(letters)) && look().level == 10000 &&
	       !sim.num_broken, "example shows ", "ABCDEFGH");

	send_byte(0xa3);
	send_byte(0x01);
	report(look().cell[0][3] == 0x0111111111111e, "a short character keeps its lower rows", "");
	send_byte(0xef);
	report(!look().level, "EF is power-down", "");
}

#define WRITE		"WR=0 100 WR=1 "
#define CLOCK		"100 SDCLK=1 100 SDCLK=0 "

/* @script has a %u where the wait goes. With @ns 0 the script always breaks the rule. */
static const struct limit {
	const struct part_type *type;
	const char *symbol;
	unsigned int ns;
	const char *script;
} limits[] = {
	{ &dl2416_type, "TAS", 10, "CE=0 A=0 %u WR=0" },
	{ &dl2416_type, "TCUS", 10, "CE=0 CU=0 %u WR=0" },
	{ &dl2416_type, "TW", 90, "CE=0 WR=0 %u WR=1" },
	{ &dl2416_type, "TDS", 50, "CE=0 WR=0 100 D=0 %u WR=1" },
	{ &dl2416_type, "TAH", 40, "CE=0 " WRITE "%u A=0" },
	{ &dl2416_type, "TDH", 40, "CE=0 " WRITE "%u D=0" },
	{ &dl2416_type, "TCUH", 40, "CE=0 " WRITE "%u CU=0" },
	{ &dl2416_type, "TCLR", 1000, "RST=0 %u RST=1" },
	{ &dl2416_type, "TCLRD", 1000, "RST=0 1000 RST=1 %u CE=0 WR=0" },
	{ &dl2416_type, "TCES", 0, "WR=0 CE=0" },
	{ &dl2416_type, "TCEH", 0, "CE=0 WR=0 100 CE=1" },
	{ &dl2416_type, "TAH", 0, "CE=0 WR=0 100 A=0" },
	{ &dl2416_type, "floating", 0, "D=z 100 CE=0 WR=0" },
	{ &dl2416_type, "HDLx-cursor-data", 0, "CU=0 100 CE=0 " WRITE },
	{ &pd243x_type, "TAS", 10, "CE=0 A=0 %u WR=0" },
	{ &pd243x_type, "TW", 90, "CE=0 WR=0 %u WR=1" },
	{ &pd243x_type, "TDS", 50, "CE=0 WR=0 100 D=0 %u WR=1" },
	{ &pd243x_type, "TAH", 40, "CE=0 " WRITE "%u A=0" },
	{ &pd243x_type, "TDH", 40, "CE=0 " WRITE "%u D=0" },
	{ &pd243x_type, "TRS", 10, "RD=0 100 RD=1 %u CE=0 WR=0" },
	{ &pd243x_type, "TRH", 40, "CE=0 " WRITE "CE=1 %u RD=0" },
	{ &pd243x_type, "TWS", 40, "CE=0 " WRITE "%u RD=0" },
	{ &pd243x_type, "TCLR", 1000, "A=0 100 CE=0 " WRITE "%u WR=0" },
	{ &pd243x_type, "TCLRD", 1000, "A=0 D=0 100 CE=0 " WRITE "%u WR=0" },
	{ &pd243x_type, "TR", 200, "D=z CE=0 RD=0 %u RD=1" },
	{ &pd243x_type, "TWH", 50, "D=z CE=0 RD=0 200 RD=1 %u WR=0" },
	{ &pd243x_type, "contention", 50, "D=z CE=0 RD=0 200 RD=1 %u D=0" },
	{ &pd243x_type, "PD3435-data", 0, "CE=0 WR=0 D=0" },
	{ &pd243x_type, "RST-1ms", 0, "RST=0 1000000 RST=1" },
	{ &pdsp211x_type, "Tas", 10, "CE=0 A=0 %u WR=0" },
	{ &pdsp211x_type, "Tas", 10, "CE=0 FL=0 %u WR=0" },
	{ &pdsp211x_type, "Tw", 100, "CE=0 WR=0 %u WR=1" },
	{ &pdsp211x_type, "Tds", 50, "CE=0 WR=0 100 D=0 %u WR=1" },
	{ &pdsp211x_type, "Tah", 20, "CE=0 " WRITE "%u A=0" },
	{ &pdsp211x_type, "Tdh", 20, "CE=0 " WRITE "%u D=0" },
	{ &pdsp211x_type, "Tbw", 30, "CE=0 " WRITE "%u WR=0" },
	{ &pdsp211x_type, "Trc", 300, "RST=0 %u RST=1" },
	{ &pdsp211x_type, "Trc-note1", 300, "RST=0 300 RST=1 %u CE=0 WR=0" },
	{ &pdsp211x_type, "Tclr", 2900, "A=0 D=0 100 CE=0 " WRITE "100 A=8 %u " WRITE },
	{ &sce578x_type, "TRC", 600, "RST=0 %u RST=1" },
	{ &sce578x_type, "TLDS", 50, "LOAD=0 %u SDCLK=1" },
	{ &sce578x_type, "TDS", 50, "LOAD=0 100 DATA=0 %u SDCLK=1" },
	{ &sce578x_type, "TDH", 25, "LOAD=0 100 SDCLK=1 %u DATA=0" },
	{ &sce578x_type, "TSDCW", 70, "LOAD=0 100 SDCLK=1 %u SDCLK=0" },
	{ &sce578x_type, "TSDCW", 70, "LOAD=0 100 SDCLK=1 200 SDCLK=0 %u SDCLK=1" },
	{ &sce578x_type, "TSDCLK", 100, "LOAD=0 " CLOCK "%u SDCLK=1" },
	{ &sce578x_type, "TBL", 600, "LOAD=0 LOAD=1 %u LOAD=0" },
	{ &sce578x_type, "TWR", 1600, "LOAD=0 LOAD=1 600 LOAD=0 %u LOAD=1" },
	{ &sce578x_type, "eight-clocks", 0, "LOAD=0 " CLOCK "LOAD=1" },
};

static bool breaks(const struct limit *limit, unsigned int ns)
{
	char script[256];
	unsigned int i;

	power_up(limit->type, 1);
	snprintf(script, sizeof(script), limit->script, ns);
	run(script);
	for (i = 0; i < sim.num_broken; i++) {
		if (!strcmp(sim.broken[i], limit->symbol))
			return true;
	}

	return false;
}

static bool only_broken(const char *symbol)
{
	return sim.num_broken == 1 && !strcmp(sim.broken[0], symbol);
}

static void ratings(void)
{
	char supply[] = "part y pd243x VCC=vcc WR=wr";
	unsigned int i;

	power_up(&sce578x_type, 1);
	send_byte(0xc0);
	send_byte(0xe0);
	for (i = 0; i < 32; i++) {
		if (i % 7 == 0)
			send_byte(0xa0 + i / 7);
		send_byte(0x1f);
	}
	report(!sim.num_broken, "sce578x bears 160 dots", "");
	send_byte(0x01);
	report(only_broken("PD"), "and reports one more", "");

	power_up(&dl2416_type, 1);
	run("RST=0 1000 RST=1 1000 CU=0");
	for (i = 0; i < 4; i++)
		write_word(i, 1);
	sim.wall_ms += 60000;
	run("0");
	report(!sim.num_broken, "dl2416 bears four cursors for a minute", "");
	sim.wall_ms++;
	run("0");
	report(only_broken("cursors-60s"), "and reports longer", "");

	sim_init(&sim, 1);
	sim_command(&sim, supply);
	run("wr=z vcc=0 vcc=1 wr=1");
	report(!sim.num_broken, "a supply may go once the inputs float", "");
	run("vcc=0");
	report(only_broken("latch-up"), "but not before", "");
}

int main(void)
{
	const struct limit *limit;
	struct face first;
	char what[64];

	dl2416_examples();
	pd243x_example();
	pdsp211x_tables(&pdsp211x_type);
	pdsp211x_tables(&plcd558x_type);
	sce578x_example();

	for (limit = limits; limit < limits + ARRAY_SIZE(limits); limit++) {
		sprintf(what, "%s reports ", limit->type->name);
		report(breaks(limit, limit->ns - 1) && (!limit->ns || !breaks(limit, limit->ns)),
		       what, limit->symbol);
	}

	ratings();

	power_up(&pdsp211x_type, 1);
	first = look();
	power_up(&pdsp211x_type, 2);
	report(memcmp(first.cell, look().cell, sizeof(first.cell)), "power-up is random", "");

	return 0;
}
