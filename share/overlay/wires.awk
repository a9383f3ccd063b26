# SPDX-License-Identifier: GPL-2.0-only
# Works out every wire, for the table and the picture. Wire N goes from pin wire_pin[N]
# of wire_module[N] (0 for all of them) to wire_to[N]. That is "CHIP<tab>PIN", where a
# pin of the header is its number, or else some words.

function add_wire(pin, module, to) {
	wire_pin[++num_wires] = pin
	wire_module[num_wires] = module
	wire_to[num_wires] = to
}

function chip_name(id, n) {
	if (kind_of[id] == "74hc595")
		return "74HC595 no. " (int(n / 8) + 1)
	return kind_of[id] == "label" ? id : toupper(kind_of[id]) (place_of[id] >= 56 ? "A " : " ") id
}

function line_name(kind, n) {
	if (kind ~ /^mcp/)
		return (n < 8 ? "GPA" : "GPB") n % 8
	if (kind == "pcf8575")
		return "P" int(n / 8) n % 8
	return kind == "pcf8574" ? "P" n : kind == "74hc595" ? "Q" n % 8 : "line " n
}

function header(bcm) {
	bcm_on[header_pin(bcm)] = bcm
	return "header\t" header_pin(bcm)
}

function line_end(signal, i,    id) {
	id = on[signal, i]
	if (id == "gpio")
		return header(line[signal, i])
	return chip_name(id, line[signal, i]) "\t" line_name(kind_of[id], line[signal, i])
}

function decoder_output(module,    value) {
	value = select_value[module]
	return "74HC138 no. " (int(value / 8) + 1) "\tY" value % 8
}

function in_words(to,    end) {
	if (split(to, end, "\t") == 1)
		return to
	if (end[1] != "header")
		return end[1] " " end[2]
	return (to == VOLTS_5 ? "5 V" : to == VOLTS_3 ? "3.3 V" : to == GROUND ? "ground" : \
		"BCM " bcm_on[end[2]]) ", header pin " end[2]
}

function wire_each(pin, signal,    module) {
	for (module = 1; module <= count[signal]; module++)
		add_wire(pin, count[signal] > 1 ? module : 0, line_end(signal, module - 1))
}

function wire_to_decoder(pin,    module) {
	for (module = 1; module <= modules; module++)
		add_wire(pin, module, decoder_output(module))
}

# The host feeds the last module of a chain, which is the rightmost.
function wire_chain(pin,    module) {
	for (module = 1; module < modules; module++)
		add_wire(pin, module, "DOUT of module " (module + 1))
	add_wire(pin, modules > 1 ? modules : 0, on_spi ? header(10) : line_end("DATA", 0))
}

function tie_for(role) {
	if (role == "CUE")
		return count["CU"] ? supply : GROUND
	if (role == "D7" && count["RD"])
		return "ground through 10 kΩ, since a read drives it"
	return role ~ /^(D7|CE)$/ ? GROUND : supply
}

function wire_signal(pin, role,    signal, i) {
	signal = signal_of(role)
	i = signal != role ? substr(role, 2) : 0

	if (count["SEL"] && (role == "CE" || role == "WR" && gated))
		wire_to_decoder(pin)
	else if (role == "CE" && !count["CE"] && "ce-pulses" in trait)
		wire_each(pin, "WR")
	else if (role == "DATA" && chained)
		wire_chain(pin)
	else if (on_spi && role ~ /^(DATA|SDCLK|LOAD|CE)$/ && !count[signal])
		add_wire(pin, 0, header(role == "DATA" ? 10 : role == "SDCLK" ? 11 : 8 - place_of[display_bus]))
	else if (role == "BL" && "bl_pwm" in setting)
		add_wire(pin, 0, header(18 + setting["bl_pwm"] % 2))
	else if (i + 0 >= count[signal])
		add_wire(pin, 0, tie_for(role))
	else if (signal != role)
		add_wire(pin, 0, line_end(signal, i))
	else
		wire_each(pin, signal)
}

function wire_pins(    pin, role, module) {
	for (pin = 1; pin <= num_pins; pin++) {
		role = pin_role[pin]
		if (role ~ /^[A-Z]/)
			wire_signal(pin, role)
		else if (role == "clksel" && shares_clock)
			for (module = 1; module <= modules; module++)
				add_wire(pin, module, module == 1 ? supply : GROUND)
		else if (role == "clkio" && shares_clock)
			add_wire(pin, 0, "the same pin of every module")
		else if (role == "dout" && modules > 1)
			add_wire(pin, 0, "DIN of the module before; on module 1, nothing")
		else
			add_wire(pin, 0, role ~ /^(vcc|clksel)$/ ? supply : role == "5v" ? VOLTS_5 : \
				role == "gnd" ? GROUND : role == "-" ? "" : "nothing")
	}
}

function add_glue(chip, pins, to) {
	glue_chip[++num_glue] = chip
	glue_pins[num_glue] = pins
	glue_to[num_glue] = to
}

function wire_expander(id,    chip, bit, kind) {
	kind = kind_of[id]
	chip = chip_name(id)
	add_glue(chip, kind ~ /^mcp/ ? "VDD, RESET" : "VDD", VOLTS_3)
	add_glue(chip, "VSS", GROUND)
	if (kind == "mcp23s17") {
		add_glue(chip, "SI", header(10))
		add_glue(chip, "SO", header(9))
		add_glue(chip, "SCK", header(11))
		add_glue(chip, "CS", header(8 - place_of[id]))
	} else {
		add_glue(chip, "SDA", header(2))
		add_glue(chip, "SCL", header(3))
	}
	for (bit = 0; bit < 3; bit++)
		add_glue(chip, "A" bit, id ~ /^0x/ && int(place_of[id] / 2 ^ bit) % 2 ? VOLTS_3 : GROUND)
}

function wire_registers(id,    n, last) {
	for (n = 0; n < size_of["74hc595"]; n++) {
		if ((id, n) in user)
			last = n
	}
	add_glue("every 74HC595", "VCC, SRCLR", VOLTS_5)
	add_glue("every 74HC595", "GND, OE", GROUND)
	add_glue("every 74HC595", "SRCLK", header(11))
	add_glue("every 74HC595", "RCLK", header(8 - place_of[id]))
	for (n = 0; n <= last; n += 8)
		add_glue(chip_name(id, n), "SER", n ? "QH' of no. " n / 8 : header(10))
}

# A fourth and a fifth select line choose among the decoders, through their enables.
function wire_decoders(    n, bit, chip, set) {
	add_glue("every 74HC138", "VCC", VOLTS_5)
	add_glue("every 74HC138", "GND", GROUND)
	for (bit = 0; bit < 3; bit++)
		add_glue("every 74HC138", "A" bit, bit < count["SEL"] ? line_end("SEL", bit) : GROUND)
	add_glue("every 74HC138", "E1", gated ? line_end("WR", 0) : GROUND)

	for (n = 0; n == 0 || n < 2 ^ (count["SEL"] - 3); n++) {
		chip = "74HC138 no. " (n + 1)
		add_glue(chip, n % 2 ? "E2 through an inverter" : "E2", count["SEL"] > 3 ? line_end("SEL", 3) : GROUND)
		add_glue(chip, count["SEL"] > 4 && n < 2 ? "E3 through an inverter" : "E3",
			count["SEL"] > 4 ? line_end("SEL", 4) : VOLTS_5)
	}
}

function find_wires(    i, id) {
	VOLTS_3 = "header\t1"
	VOLTS_5 = "header\t2"
	GROUND = "header\t6"
	supply = count["VCC"] ? "the switched supply" : "3.3-volt" in trait ? VOLTS_3 : VOLTS_5
	wire_pins()

	for (i = 2; i <= num_controllers; i++) {
		id = controllers[i]
		if (kind_of[id] == "74hc595")
			wire_registers(id)
		else if (kind_of[id] ~ /^(mcp|pcf)/)
			wire_expander(id)
	}
	if (count["SEL"])
		wire_decoders()
	if (count["VCC"])
		add_glue("the supply's switch", "enable, active high", line_end("VCC", 0))
}

function title() {
	return (modules > 1 ? modules " × " : "") part_name ": " modules / rows * cells " columns" \
		(rows > 1 ? ", " rows " rows" : "")
}

function pin_title(n) {
	return pin_name[wire_pin[n]] (wire_module[n] ? " of module " wire_module[n] : "")
}
