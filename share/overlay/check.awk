# SPDX-License-Identifier: GPL-2.0-only
# Refuses a wiring that cannot work, by the drivers' own rules, and warns of what may not.

function last_word(signal) {
	return word_of[signal, count[signal] - 1]
}

function is_shifted(signal) {
	return count[signal] && kind_of[on[signal, 0]] == "74hc595"
}

function check_count(signal, fewest, limit,    i, name) {
	name = signal in name_of ? name_of[signal] : signal
	if (!count[signal] && fewest)
		fail(part_name, "needs " name ", as in " example)
	for (i = 0; i < count[signal]; i++) {
		if (!((signal, i) in line))
			fail(last_word(signal), "needs " signal i " too")
		if ((kind_of[on[signal, i]] == "74hc595") != is_shifted(signal))
			fail(word_of[signal, i], "all of " name " must be on the 74HC595s, or none")
	}
	if (count[signal] < fewest || count[signal] > limit)
		fail(last_word(signal), name " needs " (limit == 1 ? "one line" : fewest == limit ? limit \
			" lines" : (fewest ? fewest : 1) " to " limit " lines") ", and has " count[signal])
}

function check_counts(    i, signal) {
	for (i = 1; i <= num_signals; i++) {
		signal = signals[i]
		if (on_spi && count[signal] && (signal ~ /^(DATA|SDCLK)$/ || signal == "CE" && chained))
			fail(last_word(signal), "with on=spi this pin goes to the SPI bus; leave it out")
		if (signal == "D" && parallel)
			check_count(signal, 7, most["D"])
		else if (signal == "A" && parallel)
			check_count(signal, least["A"], most["A"])
		else if (signal == "SEL")
			check_count(signal, 0, 5)
		else if (signal ~ /^(WR|LOAD)$/ || signal == "CE" && parallel)
			check_count(signal, signal != "CE" && signal in most && !on_spi, MOST_MODULES)
		else
			check_count(signal, signal in most && (signal == "RS" ||
				signal ~ /^(DATA|SDCLK|CE)$/ && !on_spi), 1)
	}
}

function count_by_decoder(    i, taken) {
	if (count["WR"] > 1 || count["CE"])
		fail(last_word("SEL"), "a decoder picks the module, so give one WR and no CE")
	modules = "modules" in setting ? setting["modules"] : 2 ^ count["SEL"]
	if ("values" in setting)
		modules = numbers(word_for["values"], setting["values"], select_value)
	if (modules > 2 ^ count["SEL"])
		fail(last_word("SEL"), modules " modules need more select lines")

	for (i = 1; i <= modules; i++) {
		if (!("values" in setting))
			select_value[i] = i - 1
		if (select_value[i] >= 2 ^ count["SEL"] || select_value[i] in taken)
			fail(word_for["values"], "needs different numbers below " 2 ^ count["SEL"])
		taken[select_value[i]]
	}
	# With no CE, or one that must pulse, WR enables the decoder and its outputs are the strobes.
	gated = !("CE" in most) || "ce-pulses" in trait
}

function take_columns(    count_) {
	count_ = setting["columns"] / cells * ("rows" in setting ? setting["rows"] : 1)
	if (setting["columns"] % cells || count_ > MOST_MODULES)
		fail(word_for["columns"], "needs whole modules of " cells " cells, " MOST_MODULES " at most")
	if ("modules" in setting && setting["modules"] != count_)
		fail(word_for["columns"], "makes " count_ " modules, unlike " word_for["modules"])
	setting["modules"] = count_
	word_for["modules"] = word_for["columns"]
}

function count_modules(    strobe) {
	strobe = parallel ? "WR" : "LOAD"
	if ("columns" in setting)
		take_columns()
	if (count["SEL"]) {
		count_by_decoder()
	} else if ("values" in setting) {
		fail(word_for["values"], "needs a decoder: give SEL")
	} else if (chained) {
		modules = "modules" in setting ? setting["modules"] : "rows" in setting ? setting["rows"] : 1
	} else {
		if (count["WR"] > 1 && count["CE"] > 1 && count["CE"] != count["WR"])
			fail(last_word("CE"), "needs a line for each of the " count["WR"] " WR lines")
		modules = count["CE"] > count[strobe] ? count["CE"] : count[strobe] ? count[strobe] : 1
	}

	if ("modules" in setting && setting["modules"] != modules)
		fail(word_for["modules"], "the lines given pick " modules "; each module needs its own " \
			strobe ("CE" in most ? " or CE" : "") (parallel ? ", or a decoder on SEL" : ""))
	rows = "rows" in setting ? setting["rows"] : 1
	if (modules % rows)
		fail(word_for["rows"], "needs to divide the number of modules, " modules)
}

function check_reading(    i) {
	if (is_shifted("D"))
		fail(last_word("RD"), "74HC595s cannot be read; leave RD out")
	if (count["CE"] < modules && (modules > 1 && !count["SEL"] || "ce-pulses" in trait))
		fail(last_word("RD"), "reading needs a CE line for each module")
	for (i = 0; i < count["D"]; i++) {
		if (kind_of[on["D", i]] == "mcp23017" && line["D", i] % 8 == 7)
			warn(word_of["D", i] ": GPA7 and GPB7 are output-only, so self_test will be refused")
	}
}

function check_settings(    limit) {
	if ("cs" in setting && !("cs" in placed))
		fail(word_for["cs"], "needs an on=spi, on=74hc595 or on=mcp23s17 that has no @")
	if ("addr" in setting && !("addr" in placed))
		fail(word_for["addr"], "needs an on=mcp23017, on=pcf8574 or on=pcf8575 that has no @")
	if (setting_of("rotate") && parallel)
		fail(word_for["rotate"], "the " part_name " has a ROM, whose characters cannot be turned")
	if (setting_of("prescaler") && !("prescaler" in trait))
		fail(word_for["prescaler"], "the " part_name " has none")
	if ("bl_pwm" in setting && !("pwm" in trait))
		fail(word_for["bl_pwm"], "the " part_name " cannot be dimmed on BL")
	if ("bl_pwm" in setting && count["BL"])
		fail(word_for["bl_pwm"], "BL is already given by " last_word("BL"))

	limit = chained ? 4000000 : !parallel ? 5000000 : display_bus != "" ? 20000000 : 0
	if (setting_of("speed") > limit)
		fail(word_for["speed"], limit ? "needs " limit " at most" : "is only for on=74hc595 or a serial part")
}

function setting_of(name) {
	return name in setting ? setting[name] : 0
}

function reserve(bcm, purpose) {
	if (("gpio", bcm) in user)
		fail(user["gpio", bcm], "BCM " bcm " is " purpose "; choose another")
}

function check_controllers(    i, id, bcm) {
	for (i = 2; i <= num_controllers; i++) {
		id = controllers[i]
		if (!used[id] && kind_of[id] != "spi")
			fail(word_for[id], "has no pins; put them after it")
		for (bcm = 7; id ~ /^CS/ && bcm <= 11; bcm++)
			reserve(bcm, "a pin of the SPI bus, which " word_for[id] " uses")
		for (bcm = 2; id ~ /^0x/ && bcm <= 3; bcm++)
			reserve(bcm, "a pin of the I2C bus, which " word_for[id] " uses")
	}
	if ("bl_pwm" in setting)
		reserve(18 + setting["bl_pwm"] % 2, "the pin of " word_for["bl_pwm"])

	for (i = 0; on_spi && i < count["LOAD"]; i++) {
		if (kind_of[on["LOAD", i]] == "mcp23s17")
			fail(word_of["LOAD", i], "LOAD cannot be on the SPI bus that carries the data; use on=gpio")
	}
	if (is_shifted("RD") || is_shifted("VCC"))
		fail(last_word(is_shifted("RD") ? "RD" : "VCC"), "cannot be on a 74HC595; use on=gpio")
}

function warn_of_pins(    i, n, signal, bcm) {
	for (i = 1; i <= num_signals; i++) {
		signal = signals[i]
		for (n = 0; n < count[signal]; n++) {
			direct = direct || kind_of[on[signal, n]] != "74hc595"
			if (on[signal, n] != "gpio")
				continue
			bcm = line[signal, n]
			if (bcm <= 1)
				warn(word_of[signal, n] ": BCM " bcm " is an ID pin, on which the firmware looks for a HAT")
			if (bcm == 14 || bcm == 15)
				warn(word_of[signal, n] ": BCM " bcm " is the UART's; turn the serial console off")
			if (rests_low(bcm) && signal ~ /^(WR|LOAD|RD|CE)$/)
				warn(word_of[signal, n] ": BCM " bcm " rests low, so " signal " is active until the" \
					" driver starts; use BCM 2 to 8, or a pull-up of 4.7 kΩ to 3.3 V")
		}
	}
}

function find_hazards(    file, row) {
	file = ENVIRON["INTDISP_SHARE"] "/hazards"
	while ((getline row <file) > 0) {
		if (split(row, field, "\t") == 3 && field[1] in trait &&
		    (field[2] == "always" || field[2] == "direct" && (direct || on_spi) || count[field[2]]))
			warn(hazards[++num_hazards] = field[3])
	}
	if (count["A"] < most["A"] && !count["RST"] && !("ce-pulses" in trait))
		warn("with A3 tied and no RST the brightness is random; hold RST low at power-up")
	if (shares_clock && modules > trait["blinks"])
		warn("one module's clock drives " trait["blinks"] " at most; buffer it, or leave RST out")
}

function check_wiring() {
	on_spi = display_bus != "" && !parallel
	check_controllers()
	check_counts()
	count_modules()
	check_settings()
	if (count["RD"])
		check_reading()
	shares_clock = modules > 1 && "blinks" in trait && count["RST"]
	warn_of_pins()
	find_hazards()
}
