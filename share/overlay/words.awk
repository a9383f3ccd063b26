# SPDX-License-Identifier: GPL-2.0-only
# Takes the words of a wiring. Line I of a signal is line[SIGNAL, I] of on[SIGNAL, I],
# and was given by word_of[SIGNAL, I].

function fail(word, message) {
	print "intdisp-overlay: " visible(word) ": " message >"/dev/stderr"
	exit 1
}

function warn(message) {
	if (!quiet)
		print "intdisp-overlay: warning: " message >"/dev/stderr"
}

function visible(text,    i, c, out) {
	for (i = 1; i <= length(text); i++) {
		c = substr(text, i, 1)
		out = out (byte[c] < 32 || byte[c] == 127 ? sprintf("\\x%02x", byte[c]) : c)
	}
	return out
}

# Decimal or 0x hex; -1 for anything else
function number(text,    i, n) {
	if (text ~ /^[0-9]+$/ && length(text) < 10)
		return text + 0
	if (text !~ /^0[xX][0-9a-fA-F][0-9a-fA-F]?$/)
		return -1
	for (i = 3; i <= length(text); i++)
		n = 16 * n + index("0123456789abcdef", tolower(substr(text, i, 1))) - 1
	return n
}

# Fills list[] from such as 4,7-9,3-0, and returns its length.
function numbers(word, text, list,    pieces, ends, i, n, value, count) {
	if (text !~ /^[0-9]+(-[0-9]+)?(,[0-9]+(-[0-9]+)?)*$/ || text ~ /[0-9][0-9][0-9][0-9]/)
		fail(word, "needs numbers below 1000 or ranges of them, such as 4,7-9")
	n = split(text, pieces, ",")
	for (i = 1; i <= n; i++) {
		if (split(pieces[i], ends, "-") == 1)
			ends[2] = ends[1]
		for (value = ends[1] + 0; value != ends[2] + 0; value += value < ends[2] + 0 ? 1 : -1)
			list[++count] = value
		list[++count] = value
	}
	return count
}

# For a controller that has no @
function default_place(name, otherwise) {
	placed[name]
	return name in setting ? setting[name] : otherwise
}

function place_on_bus(word, kind, text,    place, id) {
	if (kind ~ /^(mcp23017|pcf857[45])$/) {
		place = text == "" ? default_place("addr", 32) : number(text)
		if (!(place >= 32 && place <= 39 || kind == "pcf8574" && place >= 56 && place <= 63))
			fail(word, "needs an address from 0x20 to 0x27" \
				(kind == "pcf8574" ? ", or 0x38 to 0x3f for a PCF8574A" : ""))
		id = sprintf("0x%02x", place)
	} else {
		place = text == "" ? default_place("cs", 0) : number(text)
		if (place != 0 && place != 1)
			fail(word, "needs chip select 0 or 1")
		id = "CS" place
	}

	if (id in kind_of && kind_of[id] != kind)
		fail(word, id " is taken by " word_for[id] "; give another, as in on=" kind "@" \
			(id ~ /^CS/ ? 1 - place : sprintf("0x%02x", place % 8 == 7 ? place - 1 : place + 1)))
	if (kind ~ /^(74hc595|spi)$/) {
		if (display_bus != "" && display_bus != id)
			fail(word, "a display has one chip select, and this one has " word_for[display_bus])
		display_bus = id
	}
	place_of[id] = place
	return id
}

function take_controller(word, text,    kind, id) {
	kind = tolower(text)
	sub(/@.*/, "", kind)
	sub(/^74hct/, "74hc", kind)
	if (text ~ /^&[A-Za-z_][A-Za-z0-9_]*$/) {
		id = text == "&gpio" ? "gpio" : text
		kind = id == "gpio" ? id : "label"
	} else if (tolower(text) == "gpio") {
		id = "gpio"
	} else if (kind in size_of && kind != "gpio" && kind != "label") {
		id = place_on_bus(word, kind, substr(text, index(text "@", "@") + 1))
	} else {
		fail(word, "needs gpio, mcp23017, mcp23s17, pcf8574, pcf8575, 74hc595, spi or &label")
	}

	if (kind == "spi" && parallel)
		fail(word, "the " part_name " is a parallel part; put it behind on=74hc595")
	if (kind == "74hc595" && !parallel)
		fail(word, "the " part_name " is a serial part; use on=spi")
	if (!(id in kind_of)) {
		controllers[++num_controllers] = id
		word_for[id] = word
	}
	kind_of[id] = kind
	# SPI has no lines to give, so those that follow it are the header's.
	controller = kind == "spi" ? "gpio" : id
}

function add_line(word, signal, index_, value) {
	if ((signal, index_) in line)
		fail(word, (signal ~ /^[DA]$/ ? signal index_ : signal) " is already given by " \
			word_of[signal, index_])
	if (value >= size_of[kind_of[controller]])
		fail(word, controller == "gpio" ? "BCM " value " is not on the header, which has 0 to 27" : \
			word_for[controller] " has lines 0 to " size_of[kind_of[controller]] - 1)
	if ((controller, value) in user)
		fail(word, "line " value " is already used by " user[controller, value])

	user[controller, value] = word
	used[controller]++
	on[signal, index_] = controller
	line[signal, index_] = value
	word_of[signal, index_] = word
	if (index_ >= count[signal])
		count[signal] = index_ + 1
}

function list_pins(    i, out) {
	for (i = 1; i <= num_signals; i++) {
		if (signals[i] in most || signals[i] == "SEL" && parallel)
			out = out (out == "" ? "" : ", ") (signals[i] in name_of ? name_of[signals[i]] : signals[i])
	}
	return out
}

function take_pin(word, name, text,    role, signal, list, n, i, first) {
	role = name in role_of ? role_of[name] : name ~ /^(CLR|RESET)$/ ? "RST" : \
		name ~ /^(DIN|DATA)$/ ? (parallel ? "D" : "DATA") : name ~ /^(CLK|CLOCK)$/ ? "SDCLK" : name
	signal = signal_of(role)
	if (!(role in name_of || role ~ /^[DA]$/ && parallel || role == "SEL" && parallel || role == "VCC"))
		fail(word, "the " part_name " has no such pin to drive; it has " list_pins())

	if (text == "off")
		return
	if (signal == "BL" && text ~ /^pwm[0-3]$/) {
		take_setting(word, "bl_pwm", substr(text, 4))
		return
	}
	n = numbers(word, text, list)
	first = role != signal ? substr(role, 2) + 0 : count[signal] + 0
	for (i = 1; i <= n; i++)
		add_line(word, signal, first + i - 1, list[i])
}

function take_setting(word, name, text,    range, value) {
	if (name in setting)
		fail(word, name " is already set by " word_for[name])
	word_for[name] = word
	split(range_of[name], range, " ")
	value = number(text)

	if (range[1] == "flag") {
		if (text !~ /^(on|off|yes|no|true|false|1|0)$/)
			fail(word, "needs on or off")
		value = text ~ /^(on|yes|true|1)$/
	} else if (range[1] == "text") {
		if (length(text) > range[2])
			fail(word, "needs " range[2] " bytes at most")
		value = text
	} else if (value < range[1] || value > range[2] || name == "rotate" && value % 180) {
		fail(word, "needs " (name == "rotate" ? "0 or 180" : "a number from " range[1] " to " range[2]))
	}
	setting[name] = value
}

function take_word(word,    name, text) {
	name = substr(word, 1, index(word "=", "=") - 1)
	text = index(word, "=") ? substr(word, length(name) + 2) : "on"

	if (!index(word, "=") && range_of[tolower(name)] != "flag")
		fail(word, "needs to be PIN=LINES, on=CONTROLLER or a setting; see --help")
	if (tolower(name) == "on")
		take_controller(word, text)
	else if (range_of[tolower(name)] != "")
		take_setting(word, tolower(name), text)
	else if (name == "part" || name ~ /[a-z]/ && !(toupper(name) in role_of) && length(name) > 5)
		fail(word, "there is no such setting; see --help")
	else
		take_pin(word, toupper(name), text)
}

# take_words(FIRST): the part is ARGV[FIRST], and the words follow it.
function take_words(first,    i) {
	if (!(plain(ARGV[first]) in part_of))
		fail(ARGV[first], "there is no such part; --list prints them")
	choose_part(ARGV[first])
	take_controller("on=gpio", "gpio")
	if (first + 1 == ARGC)
		fail(ARGV[first], "needs its pins, such as " example)
	for (i = first + 1; i < ARGC; i++) {
		if (ARGV[i] ~ /^(cs|addr)=/)
			take_word(ARGV[i])
	}
	for (i = first + 1; i < ARGC; i++) {
		if (ARGV[i] !~ /^(cs|addr)=/)
			take_word(ARGV[i])
	}
	check_wiring()
}

BEGIN {
	for (i = 1; i < 256; i++)
		byte[sprintf("%c", i)] = i
	n = split("gpio 28 label 1000 mcp23017 16 mcp23s17 16 pcf8574 8 pcf8575 16 74hc595 128 spi 0",
		field, " ")
	for (i = 1; i < n; i += 2)
		size_of[field[i]] = field[i + 1] + 0
	n = split("label:text 255:text:text 2048:values:text 200:retain:flag:prescaler:flag:" \
		"brightness:0 100:rows:1 32:modules:1 32:rotate:0 180:speed:100000 20000000:bl_pwm:0 3:" \
		"columns:4 320:cs:0 1:addr:32 63",
		field, ":")
	for (i = 1; i < n; i += 2)
		range_of[field[i]] = field[i + 1]
}
