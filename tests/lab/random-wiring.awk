# SPDX-License-Identifier: GPL-2.0-only
# Prints `count` wirings from `seed`, one a line. It knows the parts' pins but none of
# the tool's rules, so a good many are wrong.

# Its own generator, so that every awk gives the same
function below(limit) {
	seed = seed * 16807 % 2147483647
	return int(seed / 7) % limit
}

function pick(choices,    list) {
	return list[1 + below(split(choices, list, " "))]
}

function free_line(controller,    size, line, tries) {
	size = controller == "gpio" ? 28 : controller ~ /pcf8574/ ? 8 : controller ~ /595|&/ ? 40 : 16
	do
		line = below(size)
	while (((controller, line) in taken || controller == "gpio" && line ~ /^([237-9]|1[01])$/) && ++tries < 40)
	taken[controller, line]
	room[controller] = size - ++filled[controller] - 7 * (controller == "gpio")
	return line
}

function wire(pin, lines,    controller, tries) {
	if (!lines || !below(60))
		return
	do
		controller = pick(controllers)
	while (controller in room && room[controller] < lines && ++tries < 10)
	words = words " on=" controller " " pin "=" free_line(controller)
	while (--lines)
		words = words "," free_line(controller)
}

function parallel_part(spec,    pins, n, i, way, modules) {
	n = split(spec, pins, ":")
	words = pins[1]
	wire("D", pins[2] - below(pins[2] - 6))
	wire("A", pins[3] - (pins[3] > 3 && !below(3)))
	modules = 1 + below(4)
	way = pick("WR SEL" (spec ~ /CE/ ? " CE CE" : ""))
	wire("WR", way == "WR" ? modules : 1)
	if (way != "WR")
		wire(way, modules)
	for (i = 4; i <= n; i++)
		wire(pins[i], pins[i] != "CE" && below(3) && (pins[i] != "RD" || below(2)))
}

function serial_part(name,    chained, on_spi) {
	words = name
	chained = name ~ /hcms/
	if ((on_spi = below(2)))
		words = words " on=spi@0"
	wire("DATA", !on_spi)
	wire("SDCLK", !on_spi)
	wire(chained ? "CE" : "LOAD", chained ? !on_spi : below(3) + !on_spi)
	wire("RS", chained)
	wire("RST", below(2))
	if (chained)
		words = words " modules=" (1 + below(3))
}

BEGIN {
	while (count--) {
		split("", taken)
		split("", room)
		split("", filled)
		serial = !below(3)
		controllers = ""
		for (n = 2 + below(2); n; n--)
			controllers = controllers " " pick("gpio gpio mcp23017@0x21 mcp23s17@1 pcf8574 pcf8574@0x3a " \
				"pcf8575@0x27 &slow" (serial ? "" : " 74hc595 74hc595"))
		if (serial)
			serial_part(pick("sce5784 sda5708 scd55101a scdv5540 hcms2902 hcms3917"))
		else
			parallel_part(pick("hpdl1414:7:2 dl1814:7:3:CE:BL dl2416t:7:2:CE:CLR:CU:CUE:BL " \
				"hpdl2416:7:2:CE:CLR:CU:BL hdlo2416:7:2:CE:CLR:CU:CUE dlg3416:7:2:CE:CU slo2016:7:2:CLR:BL " \
				"pd2437:8:3:CE:RST:RD pd3435:8:3:CE:RST:RD pdsp2112:8:4:CE:RST:FL " \
				"hdsp2112:8:5:CE:RST:FL:RD ipd2131:8:5:CE:RST:FL"))
		print words (below(5) ? "" : " rows=2")
	}
}
